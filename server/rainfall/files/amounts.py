"""Rain cells: numbers, and the marks that observers write in their place."""

import re
from typing import Literal

from i18n import Text, _
from server.rainfall.files.options import Options
from server.tables import Cell, Column, read_numbers, text_of
from server.tables.numbers import is_number
from server.tables.sheet import unreadable

Amount = tuple[float | None, bool]

_MISSING: Amount = (None, False)
_TRACE: Amount = (0.0, True)
_DRY: Amount = (0.0, False)
_NO_DATA = (
    "x,xx,xxx,m,na,n/a,#n/a,nan,null,none,missing,?,rusak,alat rusak,kosong,tad,tidak ada data"
)
_MARKS = {
    **dict.fromkeys(["", *_NO_DATA.split(",")], _MISSING),
    **dict.fromkeys(["ttu", "t", "tr", "trace", "tidak terukur"], _TRACE),
    **dict.fromkeys(["tah", "tidak hujan", "tidak ada hujan"], _DRY),
}
_CODES = {8888.0: _TRACE, 9999.0: _MISSING}
# Loggers' ways of saying "no data".
_FILLERS = (-99.0, -99.9, -999.0, -999.9, -9999.0, 999.0, 999.9, 9999.9, 99999.0)
_DASH = re.compile("[-–—−]+")
_UNIT = re.compile(r"(?<=[0-9])\s*mm$", re.IGNORECASE)


def is_amount(cell: Cell) -> bool:
    """Whether the cell is something that a rain column may hold."""
    return _mark(cell) is not None or _is_dash(cell) or is_number(_bare(cell))


def tells_of_rain(cell: Cell) -> bool:
    """Whether leaving this cell out would lose a reading."""
    return _mark(cell) == _TRACE or is_number(_bare(cell))


def read_amounts(
    column: Column,
    options: Options,
    warnings: list[Text],
    *,
    usual_dash: Literal["dry", "missing"],
) -> list[Amount]:
    distinct = list(dict.fromkeys(column.cells))
    amounts = {cell: mark for cell in distinct if (mark := _mark(cell))}
    if dashes := [cell for cell in distinct if _is_dash(cell)]:
        dry = (options.dash or usual_dash) == "dry"
        amounts |= dict.fromkeys(dashes, _DRY if dry else _MISSING)
        if options.dash is None:
            warnings.append(
                _("A dash was read as no rain.")
                if dry
                else _("A dash was read as a missing reading.")
            )
    rest = [cell for cell in distinct if cell not in amounts]
    numbers = Column(
        [_bare(cell) for cell in rest], lambda at: column.address(column.cells.index(rest[at]))
    )
    values = [number or 0.0 for number in read_numbers(numbers, options.decimal)]
    for index, (cell, value) in enumerate(zip(rest, values, strict=True)):
        if value in _CODES and not _is_counted_up_to(value, values):
            amounts[cell] = _CODES[value]
        elif value in _FILLERS and not _is_counted_up_to(value, values):
            amounts[cell] = _MISSING
            warnings.append(_("{number} was read as a missing reading.", number=text_of(value)))
        elif value < 0:
            raise unreadable(_("Cell {cell} is below zero.", cell=numbers.quoted(index)))
        else:
            amounts[cell] = (value, False)
    return [amounts[cell] for cell in column.cells]


def _is_counted_up_to(code: float, values: list[float]) -> bool:
    """A running total honestly passes through 999 and 8888."""
    return code > 0 and sum(0 < abs(value - code) < 50 for value in values) >= 3


def _mark(cell: Cell) -> Amount | None:
    return _MARKS.get(cell.casefold()) if isinstance(cell, str) else None


def _is_dash(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_DASH.fullmatch(cell))


def _bare(cell: Cell) -> Cell:
    return _UNIT.sub("", cell) if isinstance(cell, str) else cell

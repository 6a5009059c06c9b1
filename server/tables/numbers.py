"""A column's numbers. The column as a whole decides what 1.250 means."""

import math
import re
from typing import Literal, NamedTuple

from i18n import _
from server.tables.sheet import Cell, Column, ambiguous, unreadable

DecimalMark = Literal["comma", "point"]

_PLAIN = re.compile(r"[+-]?(?=[.,]?[0-9])[0-9]*([.,]?)[0-9]*([eE][+-]?[0-9]{1,2})?")
_GROUPED = re.compile(
    r"([+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?"
)


class _Spelling(NamedTuple):
    """What a cell is worth under each decimal mark, and the mark that it proves, if it does."""

    with_comma: float
    with_point: float
    proves: str = ""


def is_number(cell: Cell) -> bool:
    return _spelling(cell) is not None


def read_numbers(column: Column, decimal: DecimalMark | None = None) -> list[float | None]:
    """Blank cells are None. A column that leaves 1.250 in doubt is a question about `decimal`."""
    spellings = {}
    for cell in dict.fromkeys(column.cells):
        if spelling := _spelling(cell):
            spellings[cell] = spelling
        elif cell != "":
            quoted = column.quoted(column.cells.index(cell))
            raise unreadable(_("Cell {cell} is not a number.", cell=quoted))
    proven = {spelling.proves for spelling in spellings.values()} - {""}
    if decimal is None and len(proven) == 1:
        decimal = "comma" if proven == {","} else "point"
    values = {}
    for cell, spelling in spellings.items():
        if decimal is None and spelling.with_comma != spelling.with_point:
            question = _(
                "Cell {cell} may hold decimals or thousands. "
                "Say whether the file's decimal mark is a comma or a point.",
                cell=column.quoted(column.cells.index(cell)),
            )
            raise ambiguous(question, "decimal")
        values[cell] = spelling.with_comma if decimal == "comma" else spelling.with_point
    return list(map(values.get, column.cells))


def _spelling(cell: Cell) -> _Spelling | None:
    if isinstance(cell, float):
        return _Spelling(cell, cell) if math.isfinite(cell) else None
    if not isinstance(cell, str) or len(cell) > 40:
        return None
    text = re.sub(r"\s", " ", cell).replace("−", "-").removeprefix("'")
    grouped, plain = _GROUPED.fullmatch(text), _PLAIN.fullmatch(text)
    if grouped:
        value = float(f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}")
        if not plain:
            return _Spelling(value, value, grouped[3] or {".": ",", ",": "."}.get(grouped[2], ""))
        small = float(text.replace(",", "."))
        return _Spelling(small, value) if "," in text else _Spelling(value, small)
    if plain:
        value = float(text.replace(",", "."))
        return _Spelling(value, value, plain[1])
    return None

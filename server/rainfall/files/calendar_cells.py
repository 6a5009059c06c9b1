"""Reading a table in which a cell's place gives its date, and checking the table's own sums."""

import math
import re
from calendar import monthrange
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from i18n import Problem, Text, _
from server.rainfall.files.amounts import read_amounts
from server.rainfall.files.block import Entry, Log, midnight
from server.rainfall.files.options import Options
from server.tables import Cell, Column, Sheet, read_numbers, words_of
from server.tables.sheet import ambiguous

Place = tuple[int, int]

_TOTAL = re.compile(
    r"(jumlah|jml|jmlh|jlh|total|sum)( (curah|hujan|ch|rain|rainfall|bulanan|sebulan|monthly|mm))*"
)
# A table may round its sums to whole millimetres.
_ROUNDING_MM = 0.51


@dataclass(frozen=True)
class Month:
    year: int
    number: int
    days: dict[int, Place]
    total: Place | None


def is_total_label(cell: Cell) -> bool:
    return bool(_TOTAL.fullmatch(words_of(cell)))


def read_months(sheet: Sheet, months: Sequence[Month], options: Options) -> Log:
    warnings: list[Text] = []
    dated = [(month, day) for month in months for day in month.days]
    column = sheet.pick([month.days[day] for month, day in dated])
    lengths = [monthrange(month.year, month.number)[1] for month, _day in dated]
    # Days such as 30 February are struck out in many ways, of which only a number matters.
    cells = [
        cell if day <= length or re.search("[0-9]", str(cell)) else ""
        for cell, (_month, day), length in zip(column.cells, dated, lengths, strict=True)
    ]
    amounts = read_amounts(Column(cells, column.address), options, warnings, usual_dash="dry")
    entries = []
    for index, ((month, day), (amount, trace)) in enumerate(zip(dated, amounts, strict=True)):
        if day <= lengths[index]:
            when = midnight(date(month.year, month.number, day))
            entries.append(Entry(when, amount, trace, column, index))
        elif amount:
            raise _no_such_day(column.quoted(index), month, day, options)
    warnings += _wrong_sums(sheet, months, entries)
    return Log(entries, warnings)


def _no_such_day(cell: Text, month: Month, day: int, options: Options) -> Problem:
    impossible = f"{month.year}-{month.number:02}-{day}"
    text = _(
        "Cell {cell} has rain on {day}, a day that does not exist. Check the cell and the year.",
        cell=cell,
        day=impossible,
    )
    return ambiguous(text, "year" if options.year and (month.number, day) == (2, 29) else None)


def _wrong_sums(sheet: Sheet, months: Sequence[Month], entries: Sequence[Entry]) -> Iterator[Text]:
    depths: dict[tuple[int, int], list[float]] = {}
    for entry in entries:
        depths.setdefault((entry.when.year, entry.when.month), []).append(entry.amount or 0)
    for month in months:
        if month.total is None:
            continue
        cell = sheet.pick([month.total])
        ours = math.fsum(depths.get((month.year, month.number), []))
        stated = _either_way(cell)
        if stated and all(abs(total - ours) > _ROUNDING_MM for total in stated):
            yield _(
                "The sum in cell {cell} is not that of its days, which add up to {total} mm. "
                "The days were used.",
                cell=cell.quoted(0),
                total=ours,
            )


def _either_way(cell: Column) -> list[float]:
    try:
        values = read_numbers(cell, "comma") + read_numbers(cell, "point")
    except Problem:
        return []
    return [value for value in values if value is not None]

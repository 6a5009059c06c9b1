"""A column's dates. The day comes before the month unless the column proves otherwise."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import Literal

from i18n import Text, _
from server.tables.date_spelling import Clock, Day, spelt_clock, spelt_day, split_moment
from server.tables.sheet import Cell, Column, ambiguous, unreadable

DateOrder = Literal["dmy", "mdy"]
_Quote = Callable[[Cell], Text]


@dataclass(frozen=True)
class Dates:
    """One day and one time of day for each cell: None where the cell gives none."""

    days: list[date | None]
    clocks: list[Clock | None]
    warnings: list[Text]


def read_dates(column: Column, order: DateOrder | None = None) -> Dates:
    """A column that leaves the order in real doubt is a question about `date_order`."""
    day_cells, clock_cells = [], []
    for day_cell, clock_cell in map(split_moment, column.cells):
        day_cells.append(day_cell)
        clock_cells.append(clock_cell)

    def quote(day_cell: Cell) -> Text:
        return column.quoted(day_cells.index(day_cell))

    spelt = {}
    for cell in dict.fromkeys(day_cells):
        day = spelt_day(cell)
        if day and (day.on_calendar() or (day.separator and day.on_calendar(swapped=True))):
            spelt[cell] = day
        elif cell != "":
            raise unreadable(_("Cell {cell} is not a date.", cell=quote(cell)))
    warnings: list[Text] = []
    days = _on_calendar(spelt, order or _order(spelt, quote, warnings), quote)
    days = _unscrambled(days, quote, warnings)
    clocks = read_clocks(Column(clock_cells, column.address))
    return Dates(list(map(days.get, day_cells)), clocks, warnings)


def read_clocks(column: Column) -> list[Clock | None]:
    clocks = {cell: spelt_clock(cell) for cell in dict.fromkeys(column.cells) if cell != ""}
    for cell, clock in clocks.items():
        if clock is None:
            quoted = column.quoted(column.cells.index(cell))
            raise unreadable(_("Cell {cell} is not a time of day.", cell=quoted))
    return list(map(clocks.get, column.cells))


def _order(spelt: Mapping[Cell, Day], quote: _Quote, warnings: list[Text]) -> DateOrder:
    open_cells = {cell: day for cell, day in spelt.items() if day.separator}
    day_first = [cell for cell, day in open_cells.items() if day.day > 12]
    month_first = [cell for cell, day in open_cells.items() if day.month > 12]
    doubtful = [cell for cell, day in open_cells.items() if max(day.day, day.month) <= 12]
    doubtful = [cell for cell in doubtful if spelt[cell].day != spelt[cell].month]
    if day_first and month_first:
        raise ambiguous(
            _(
                "Cell {first} has the day first but cell {second} has the month first. "
                "Write the dates one way.",
                first=quote(day_first[0]),
                second=quote(month_first[0]),
            )
        )
    if month_first:
        warnings.append(
            _("Dates were read month first, as cell {cell} shows.", cell=quote(month_first[0]))
        )
        return "mdy"
    if day_first or not doubtful:
        return "dmy"
    as_dmy, as_mdy = (_on_calendar(spelt, order, quote).values() for order in ("dmy", "mdy"))
    if _next_days(as_mdy) > max(_next_days(as_dmy), (len(spelt) - 1) / 2):
        question = _(
            "The dates run day by day only if the month comes first in cell {cell}. "
            "Say whether the day or the month comes first.",
            cell=quote(doubtful[0]),
        )
        raise ambiguous(question, "date_order")
    if _next_days(as_dmy) <= _next_days(as_mdy):
        warnings.append(
            _("Dates such as cell {cell} were read day first.", cell=quote(doubtful[0]))
        )
    return "dmy"


def _on_calendar(spelt: Mapping[Cell, Day], order: str, quote: _Quote) -> dict[Cell, date]:
    days = {}
    for cell, day in spelt.items():
        real = day.on_calendar(swapped=order == "mdy" and bool(day.separator))
        if real is None:
            wrong = _("Cell {cell} is not a date in the order that was chosen.", cell=quote(cell))
            raise unreadable(wrong, "date_order")
        days[cell] = real
    return days


def _unscrambled(days: dict[Cell, date], quote: _Quote, warnings: list[Text]) -> dict[Cell, date]:
    """Undo what a spreadsheet set to another country does: it swaps day and month where it can.

    Only a column that is out of order, and runs day by day once swapped back, is changed.
    """
    if _in_order(days.values()):
        return days
    mended = {
        cell: day.replace(month=day.day, day=day.month) if day.day <= 12 else day
        for cell, day in days.items()
    }
    if not _in_order(mended.values()) or _next_days(mended.values()) < 0.8 * (len(days) - 1):
        return days
    cell = next(cell for cell in days if days[cell] != mended[cell])
    warnings.append(
        _(
            "Day and month have changed places in some dates. To keep the dates in order, "
            "cell {cell} was read as {day}, and others likewise.",
            cell=quote(cell),
            day=mended[cell],
        )
    )
    return mended


def _in_order(days: Iterable[date]) -> bool:
    listed = list(days)
    return sorted(listed) in (listed, listed[::-1])


def _next_days(days: Iterable[date]) -> int:
    return sum(abs((after - before).days) == 1 for before, after in pairwise(days))

"""A rain post's year table: days down, months across. Years may be stacked or side by side."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import pairwise

from i18n import Problem, Text, _
from server.rainfall.files.amounts import tells_of_rain
from server.rainfall.files.block import Block, Log
from server.rainfall.files.calendar_cells import Month, is_total_label, read_months
from server.rainfall.files.options import YEARS, Options
from server.rainfall.files.titles import SUMMARY, Title, whole_number, year_in
from server.tables import Cell, Sheet, text_of, words_of
from server.tables.date_spelling import MONTHS
from server.tables.sheet import ambiguous, unreadable

_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
_TWELVE = list(range(1, 13))
_ROWS_TO_FIRST_DAY = 5


@dataclass(frozen=True)
class _Table:
    """`rows` runs from day 1 to the next table. `months` gives each column's month."""

    title: Title
    header: int
    day_column: int
    months: dict[int, int]
    rows: range


def find_year_tables(sheet: Sheet, options: Options) -> Iterator[Block]:
    tables = list(_tables(sheet))
    for table in tables:
        read = partial(_read, sheet, table, options, alone=len(tables) == 1)
        title = table.title
        yield Block(sheet, read, title.station or title.station_code, title.station_code)


def _tables(sheet: Sheet) -> Iterator[_Table]:
    headers = {row: runs for row, cells in enumerate(sheet.rows) if (runs := _month_runs(cells))}
    for row in [row for row in headers if row - 1 in headers]:
        del headers[row]  # The months are named, and then numbered.
    title_start = 0
    for header, end in pairwise([*headers, len(sheet.rows)]):
        left, above = 0, title_start
        for months in headers[header]:
            columns = slice(left, max(months) + 1 if len(headers[header]) > 1 else None)
            day_column = _day_column(sheet, range(header + 1, end), left, months)
            left = max(months) + 1
            if day_column is None:
                continue
            starts = [
                r for r in range(header + 1, end) if _is_day_one(sheet, r, day_column, months)
            ]
            title_start = above
            for start, stop in pairwise([*starts, end]):
                title = Title(sheet, range(title_start, start), columns)
                yield _Table(title, header, day_column, months, range(start, stop))
                days = (r for r in range(start, stop) if _day(sheet.cell(r, day_column)))
                title_start = max(days) + 1


def _month_runs(cells: Sequence[Cell]) -> list[dict[int, int]]:
    if len(cells) < 4:
        return []
    runs: list[dict[int, int]] = []
    for column, cell in enumerate(cells):
        if month := _month(cell):
            if not runs or month in runs[-1].values():
                runs.append({})
            runs[-1][column] = month
    return [run for run in runs if len(run) >= 3] or _numbered_months(cells)


def _numbered_months(cells: Sequence[Cell]) -> list[dict[int, int]]:
    if len(cells) < 13 or not any(cell in (12.0, "12", "XII", "xii") for cell in cells):
        return []
    words = list(map(words_of, cells))
    numbers = [
        _ROMAN.index(word) + 1 if word in _ROMAN else whole_number(cell)
        for word, cell in zip(words, cells, strict=True)
    ]
    for start in range(1, len(cells) - 11):
        exactly_twelve = numbers[start : start + 12] == _TWELVE and 13 not in numbers
        if exactly_twelve and numbers[start - 1] is None:
            return [dict(enumerate(_TWELVE, start))]
    return []


def _month(cell: Cell) -> int | None:
    """Jan, Jan (mm) and Jan-10, which a spreadsheet turns into a date."""
    if isinstance(cell, date):
        return cell.month if cell.day == 1 else None
    if not isinstance(cell, str) or not cell[:1].isalpha():
        return None
    name, *rest = words_of(cell).split() or [""]
    return MONTHS.get(name) if all(word == "mm" or word.isdigit() for word in rest) else None


def _day(cell: Cell) -> int | None:
    number = whole_number(cell)
    return number if number in range(1, 32) else None


def _is_day_one(sheet: Sheet, row: int, day_column: int, months: dict[int, int]) -> bool:
    if _day(sheet.cell(row, day_column)) != 1:
        return False
    # A form may number its columns (1), (2), (3) … under the headings.
    numbers = [whole_number(sheet.cell(row, column)) for column in months]
    numbered = numbers == list(range(2, len(months) + 2))
    return not numbered or _day(sheet.cell(row + 1, day_column)) == 2


def _day_column(sheet: Sheet, rows: range, left: int, months: dict[int, int]) -> int | None:
    for column in reversed(range(left, min(months))):
        numbers = [whole_number(sheet.cell(row, column)) for row in rows[:40]]
        if sum(number in YEARS for number in numbers if number) > len(numbers) / 2:
            return None  # A summary with a row for each year.
        if any(_is_day_one(sheet, row, column, months) for row in rows[:_ROWS_TO_FIRST_DAY]):
            return column
    return None


def _read(sheet: Sheet, table: _Table, options: Options, *, alone: bool) -> Log:
    _check_months(sheet, table)
    days = _day_rows(sheet, table)
    total = _total_row(sheet, table, days)
    year = _stated_year(sheet, table) or table.title.year(
        options, (table.rows[0], table.day_column), alone=alone
    )
    months = [
        Month(
            year,
            number,
            {day: (row, column) for day, row in days.items()},
            None if total is None else (total, column),
        )
        for column, number in table.months.items()
    ]
    return read_months(sheet, months, options)


def _check_months(sheet: Sheet, table: _Table) -> None:
    """A misspelt month must not drop its column, nor a season's table take a single year."""
    for before, after in pairwise(table.months):
        if table.months[after] != table.months[before] + 1:
            cell = sheet.pick([(table.header, before + 1)]).quoted(0)
            raise _not_next_month(cell)
    for column, month in ((min(table.months) - 1, 1), (max(table.months) + 1, 12)):
        values = sheet.column(column, table.rows[:28]).cells
        heading = sheet.pick([(table.header, column)])
        stray = month not in table.months.values() and column != table.day_column
        if stray and any(map(tells_of_rain, values)) and not _is_summary(heading.cells):
            raise _not_next_month(heading.quoted(0))


def _not_next_month(cell: Text) -> Problem:
    return unreadable(
        _("The months must run in order within one year, but cell {cell} breaks it.", cell=cell)
    )


def _is_summary(cells: Sequence[Cell]) -> bool:
    return any(SUMMARY.search(words_of(cell)) for cell in cells)


def _day_rows(sheet: Sheet, table: _Table) -> dict[int, int]:
    days: dict[int, int] = {}
    for row in table.rows:
        cell = sheet.cell(row, table.day_column)
        day, last = _day(cell), max(days, default=0)
        if day and day > last:
            days[day] = row
        elif last == 31:
            break
        elif day or (_has_rain(sheet, row, table) and not _is_summary(sheet.rows[row])):
            quoted = sheet.pick([(row, table.day_column)]).quoted(0)
            raise ambiguous(_("Cell {cell} should be the next day of the month.", cell=quoted))
    return days


def _has_rain(sheet: Sheet, row: int, table: _Table) -> bool:
    """A number or two after a label is part of the next table's title."""
    label = words_of(" ".join(map(text_of, sheet.rows[row][: min(table.months)])))
    cells = [sheet.cell(row, column) for column in table.months]
    numbers = [cell for cell in cells if tells_of_rain(cell)]
    return len(numbers) > 2 or (bool(numbers) and not re.search("[a-z]{3}", label))


def _total_row(sheet: Sheet, table: _Table, days: dict[int, int]) -> int | None:
    """The month's sum. One that also stands between the days is the sum of ten days."""

    def label(row: int) -> str:
        cells = sheet.rows[row][table.title.columns.start : min(table.months)]
        return words_of(" ".join(map(text_of, cells)))

    last = max(days.values())
    between = {label(row) for row in range(table.rows[0], last)}
    below = range(last + 1, table.rows.stop)[:20]
    return next((r for r in below if is_total_label(label(r)) and label(r) not in between), None)


def _stated_year(sheet: Sheet, table: _Table) -> int | None:
    """A year in the table itself: in a column before the days, or in the months' headings."""
    beside = sheet.rows[table.rows[0]][table.title.columns.start : table.day_column]
    years = [number for number in map(whole_number, beside) if number and number in YEARS]
    return years[0] if years else year_in(sheet.cell(table.header, min(table.months)))

"""The year table on its side: a row for each month, and the days 1 to 31 across."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from i18n import _
from server.rainfall.files.amounts import tells_of_rain
from server.rainfall.files.block import Block, Log
from server.rainfall.files.calendar_cells import Month, is_total_label, read_months
from server.rainfall.files.headings import Role, role_of
from server.rainfall.files.options import YEARS, Options
from server.rainfall.files.titles import SUMMARY, Title, whole_number, year_in
from server.tables import Sheet, text_of, words_of
from server.tables.date_spelling import MONTHS
from server.tables.sheet import unreadable


@dataclass(frozen=True)
class _Table:
    title: Title
    header: int
    days: dict[int, int]
    roles: dict[Role, int]


def find_month_rows(sheet: Sheet, options: Options) -> Iterator[Block]:
    headers = {row: days for row in range(len(sheet.rows)) if (days := _day_columns(sheet, row))}
    title_start = 0
    for header, end in pairwise([*headers, len(sheet.rows)]):
        days = headers[header]
        roles = {
            role_of(text_of(sheet.cell(row, column))): column
            for row in (max(header - 1, 0), header)
            for column in range(days[1])
        }
        table = _Table(Title(sheet, range(title_start, header + 1)), header, days, roles)
        stations: dict[str | None, list[int]] = {}
        station = table.title.station
        for row in range(header + 1, end):
            if _is_month_row(sheet, table, row):
                if Role.STATION in roles:
                    station = text_of(sheet.cell(row, roles[Role.STATION])) or station
                stations.setdefault(station, []).append(row)
                title_start = row + 1
        for station, rows in stations.items():
            yield Block(sheet, partial(_read, sheet, table, rows, options, len(headers)), station)


def _day_columns(sheet: Sheet, row: int) -> dict[int, int]:
    cells = sheet.rows[row]
    if len(cells) < 29:
        return {}
    numbers = list(map(whole_number, cells))
    start = numbers.index(1) if 1 in numbers else 0
    wrong = [day for day in range(1, 29) if numbers[start + day - 1 : start + day] != [day]]
    if not start or len(wrong) > 4:
        return {}
    if wrong:
        cell = sheet.address(row, start + wrong[0] - 1)
        raise unreadable(
            _("Cell {cell} should be the heading of day {day}.", cell=cell, day=wrong[0])
        )
    return {
        day: at for day, at in enumerate(range(start, len(cells))[:31], 1) if numbers[at] == day
    }


def _month(sheet: Sheet, table: _Table, row: int) -> int | None:
    if Role.MONTH not in table.roles and Role.STATION in table.roles:
        return table.title.month  # One month's sheet, with a row for each post.
    cell = sheet.cell(row, table.roles.get(Role.MONTH, table.days[1] - 1))
    number = whole_number(cell) if Role.MONTH in table.roles else None
    return number if number in range(1, 13) else MONTHS.get(words_of(cell).partition(" ")[0])


def _is_month_row(sheet: Sheet, table: _Table, row: int) -> bool:
    labels = sheet.rows[row][: table.days[1]]
    if any(SUMMARY.match(words_of(cell)) for cell in labels):
        return False
    readings = sum(tells_of_rain(sheet.cell(row, column)) for column in table.days.values())
    if _month(sheet, table, row):
        return readings > 0 or sum(cell != "" for cell in sheet.rows[row]) > 20
    if readings > 1:
        cell = sheet.pick([(row, table.roles.get(Role.MONTH, table.days[1] - 1))]).quoted(0)
        raise unreadable(_("Cell {cell} should name the month of its row.", cell=cell))
    return False


def _read(sheet: Sheet, table: _Table, rows: Sequence[int], options: Options, tables: int) -> Log:
    headings = range(max(table.days.values()) + 1, len(sheet.rows[table.header]))
    both_rows = (table.header, max(table.header - 1, 0))
    totals = [at for at in headings for row in both_rows if is_total_label(sheet.cell(row, at))]
    months = []
    for row in rows:
        days = {day: (row, column) for day, column in table.days.items()}
        year = _year(sheet, table, row) or table.title.year(options, (row, 0), alone=tables == 1)
        month = _month(sheet, table, row)
        assert month
        months.append(Month(year, month, days, (row, totals[0]) if totals else None))
    return read_months(sheet, months, options)


def _year(sheet: Sheet, table: _Table, row: int) -> int | None:
    """From the year's column, where it may be written only once, or from beside the month."""
    if Role.YEAR not in table.roles:
        return year_in(sheet.cell(row, table.roles.get(Role.MONTH, table.days[1] - 1)))
    above = sheet.column(table.roles[Role.YEAR], range(row, table.header, -1)[:400])
    for index, cell in enumerate(above.cells):
        if (year := whole_number(cell)) and year in YEARS:
            return year
        if cell != "":
            raise unreadable(_("Cell {cell} is not a year.", cell=above.quoted(index)))
    return None

"""When each row of a dated list is: from one column, from date and time, or from their parts."""

import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta

from i18n import Text, _
from server.rainfall.files.amounts import tells_of_rain
from server.rainfall.files.block import midnight
from server.rainfall.files.headings import Heading, Role
from server.rainfall.files.list_header import Header
from server.rainfall.files.options import Options
from server.rainfall.files.titles import SUMMARY, whole_number
from server.tables import Cell, Column, read_dates, text_of, words_of
from server.tables.date_spelling import UTC_OFFSETS, Clock, is_date, month_named, spelt_clock
from server.tables.dates import read_clocks
from server.tables.sheet import ambiguous, unreadable

_SPAN = re.compile(r"([0-9]{1,2}(?:[:.][0-9]{2})?) ?(?:[-–]|s/?d) ?([0-9]{1,2}(?:[:.][0-9]{2})?)")


def dated_rows(header: Header, rain: Heading, rows: Sequence[int]) -> list[int]:
    """Leave out legends, sums and blank rows, but never a reading."""
    sheet, dates, clocks = header.sheet, header.dates, _clock_column(header)
    days = dates or header.day_numbers
    assert days
    kept = []
    for row, cell in zip(rows, sheet.column(days.position, rows).cells, strict=True):
        if is_date(cell) if dates else whole_number(cell) is not None:
            kept.append(row)
        elif cell == "" and kept and clocks and _is_clock(sheet.cell(row, clocks.position)):
            kept.append(row)  # The date is written once, beside its first hour.
        elif tells_of_rain(sheet.cell(row, rain.position)) and not _is_aside(header, row, days):
            raise unreadable(
                _(
                    "The rain in cell {rain} has no date in cell {cell}.",
                    rain=sheet.address(row, rain.position),
                    cell=sheet.column(days.position, [row]).quoted(0),
                )
            )
    return kept


def _is_aside(header: Header, row: int, days: Heading) -> bool:
    """Whether a row holds a sum, numbers the columns, or is part of the next table's title."""
    texts = [text_of(cell) for cell in header.sheet.rows[row] if cell != ""]
    if [words_of(text) for text in texts] == [str(n + 1) for n in range(len(texts))] and texts[1:]:
        return True
    labels = r"\b(tahun|year|lintang|bujur|elevasi|wmo|nomor|kode)\b"
    if re.search(r"[0-9].*[-/].*[0-9]{4}", text_of(header.sheet.cell(row, days.position))):
        return False
    return any(SUMMARY.search(words) or re.search(labels, words) for words in map(words_of, texts))


def read_times(
    header: Header, rows: Sequence[int], options: Options, warnings: list[Text]
) -> tuple[list[datetime], bool]:
    """Each row's local time, and whether the list has more than one reading a day."""
    clocks: list[Clock | None] = [None] * len(rows)
    if dates := header.dates:
        read = read_dates(header.sheet.column(dates.position, rows), options.date_order)
        days, clocks = _filled_down(read.days), read.clocks
        warnings += read.warnings
    else:
        days = _days_from_parts(header, rows, options)
    if heading := _clock_column(header):
        clocks = _clocks(header, heading, rows, required=len(set(days)) < len(days) / 2)
        days = _past_midnight(header, rows, days, clocks)
    midnights = {day: midnight(day) for day in set(days)}
    times = [
        midnights[day] + clock.since_midnight if clock else midnights[day]
        for day, clock in zip(days, clocks, strict=True)
    ]
    if _is_daily(times, len(midnights)):
        return [midnights[day] for day in days], False
    return _in_local_time(header, times, clocks, options, warnings), True


def _is_daily(times: Sequence[datetime], days: int) -> bool:
    """Daily readings may note their hour, and that hour may wander a little."""
    distinct = set(times)
    if len(distinct) > 1.2 * days:
        return False
    hours = sorted(when.hour for when in distinct)
    usual = [hour for hour in hours if abs(hour - hours[len(hours) // 2]) <= 2]
    return len(usual) >= 0.8 * len(hours)


def _clock_column(header: Header) -> Heading | None:
    for each in header.all(Role.CLOCK, Role.DATE):
        if each not in (header.dates, header.day_numbers) and (
            any(map(_is_clock, header.sample(each)))
        ):
            return each
    return None


def _is_clock(cell: Cell) -> bool:
    return bool(spelt_clock(cell) or _SPAN.fullmatch(text_of(cell)))


def interval_end(cell: Cell) -> Cell:
    """07.00-08.00 ends at 08.00, and 23-00 at 24:00. A workbook keeps 07.30 as the number 7.3."""
    if isinstance(cell, float) and not cell.is_integer():
        return f"{cell:.2f}"
    if span := _SPAN.fullmatch(text_of(cell)):
        return "24:00" if re.fullmatch("[0:.]+", span[2]) else span[2]
    return cell


def _clocks(
    header: Header, heading: Heading, rows: Sequence[int], *, required: bool
) -> list[Clock | None]:
    column = header.sheet.column(heading.position, rows)
    if required and "" in column.cells:
        blank = column.quoted(column.cells.index(""))
        raise unreadable(_("Cell {cell} is not a time of day.", cell=blank))
    ends = {cell: interval_end(cell) for cell in set(column.cells)}
    if all(isinstance(cell, float) and 0 <= cell <= 1 for cell in ends) and len(ends) > 2:
        # Times that have lost their format are fractions of a day.
        ends = {cell: timedelta(minutes=round(float(text_of(cell)) * 1440)) for cell in ends}
    cells = [ends[cell] for cell in column.cells]
    if minutes := header.first(Role.MINUTE):
        parts = zip(cells, header.sheet.column(minutes.position, rows).cells, strict=True)
        cells = [f"{text_of(hour)}:{text_of(minute):0>2}" for hour, minute in parts]
    return read_clocks(Column(cells, column.address))


def _past_midnight(
    header: Header, rows: Sequence[int], days: list[date], clocks: Sequence[Clock | None]
) -> list[date]:
    """Under a date that is written once, hours that start again belong to the next day."""
    heading = header.dates or header.day_numbers
    assert heading
    cells = header.sheet.column(heading.position, rows).cells
    moved, later = list(days), timedelta()
    for index in range(1, len(days)) if "" in cells else ():
        before, clock = clocks[index - 1], clocks[index]
        if cells[index] != "":
            later = timedelta()
        elif (
            before and clock and before.since_midnight - clock.since_midnight > timedelta(hours=12)
        ):
            later += timedelta(days=1)
        moved[index] += later
    return moved


def _filled_down(days: Sequence[date | None]) -> list[date]:
    filled: list[date] = []
    for day in days:
        filled.append(day or filled[-1])
    return filled


def _days_from_parts(header: Header, rows: Sequence[int], options: Options) -> list[date]:
    sheet, numbers = header.sheet, header.day_numbers
    assert numbers
    years, months = header.first(Role.YEAR), header.first(Role.MONTH)
    corner = (header.row, numbers.position)
    year: Cell = "" if years else str(header.title.year(options, corner))
    month: Cell = "" if months else str(header.title.month or "")
    if not (months or month):
        raise ambiguous(
            _(
                "The table at {cell} does not say which month it is for. Write that above it.",
                cell=sheet.address(*corner),
            )
        )
    day: Cell = ""
    spelt = []
    for row in rows:
        year = (sheet.cell(row, years.position) if years else "") or year
        month = (sheet.cell(row, months.position) if months else "") or month
        day = sheet.cell(row, numbers.position) or day
        parts = (whole_number(year), month_named(month) or whole_number(month), whole_number(day))
        spelt.append("{:0>4}-{}-{}".format(*(part or "?" for part in parts)))
    column = Column(spelt, sheet.column(numbers.position, rows).address)
    return _filled_down(read_dates(column).days)


def _in_local_time(
    header: Header,
    times: list[datetime],
    clocks: Sequence[Clock | None],
    options: Options,
    warnings: list[Text],
) -> list[datetime]:
    headings = " ".join(each.text for each in header.all(Role.DATE, Role.CLOCK)).upper()
    zone = re.search(r"(?<![A-Z])(UTC|GMT|WITA|WIB|WIT)(?![A-Z]) ?([+-][0-9:]+)?", headings)
    noon = spelt_clock(f"12:00 {zone[1]}{zone[2] or ''}") if zone else None
    usual = noon.utc_offset if noon else None
    offsets = [usual if c is None or c.utc_offset is None else c.utc_offset for c in clocks]
    if options.zone is None:
        if timedelta() in offsets:
            question = _("The file's times are in UTC. Give the gauge's zone: WIB, WITA or WIT.")
            raise ambiguous(question, "zone")
        return times
    local = UTC_OFFSETS[options.zone]
    if set(offsets) <= {None, local}:
        return times
    warnings.append(_("Times were converted to {zone}.", zone=options.zone))
    return [
        when if offset is None else when + (local - offset)
        for when, offset in zip(times, offsets, strict=True)
    ]

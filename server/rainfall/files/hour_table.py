"""An automatic recorder's sheet: a row for each day, and its 24 hours across."""

import re
from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import partial
from itertools import pairwise

from i18n import Text, _
from server.rainfall.files.amounts import read_amounts
from server.rainfall.files.block import Block, Entry, Log, Measure
from server.rainfall.files.headings import Heading, Role, role_of
from server.rainfall.files.list_header import Header
from server.rainfall.files.list_times import dated_rows, interval_end, read_times
from server.rainfall.files.options import Options
from server.rainfall.files.steps import DAY, HOUR
from server.rainfall.files.titles import Title
from server.tables import Cell, Sheet, text_of
from server.tables.date_spelling import spelt_clock


def find_hour_tables(sheet: Sheet, options: Options) -> Iterator[Block]:
    headers = {row: hours for row, cells in enumerate(sheet.rows) if (hours := _hours(cells))}
    title_start = 0
    for row, end in pairwise([*headers, len(sheet.rows)]):
        hours = headers[row]
        texts = [
            text_of(sheet.cell(row, at) or sheet.cell(max(row - 1, 0), at))
            for at in range(min(hours))
        ]
        headings = [Heading(at, text, role_of(text)) for at, text in enumerate(texts)]
        title = Title(sheet, range(title_start, row))
        header = Header(sheet, row, headings, range(row + 1, end), title)
        if header.dates or header.day_numbers:
            title_start = row + 1
            yield Block(sheet, partial(_read, header, hours, options), title.station)


def _hours(cells: Sequence[Cell]) -> dict[int, timedelta]:
    """Each column's end, counted from the midnight before the first column."""
    if len(cells) < 25:
        return {}
    bare = (re.sub(r"(?i)^(jam|pukul|h) ?", "", c) if isinstance(c, str) else c for c in cells)
    clocks = [spelt_clock(interval_end(cell)) for cell in bare]
    columns = [at for at, clock in enumerate(clocks) if clock]
    ends = [clock.since_midnight for clock in clocks if clock]
    if len(ends) != 24 or any((after - before) % DAY != HOUR for before, after in pairwise(ends)):
        return {}
    return {at: ends[0] + count * HOUR for count, at in enumerate(columns)}


def _read(header: Header, hours: dict[int, timedelta], options: Options) -> Log:
    warnings: list[Text] = []
    # Whichever hour it rained in, a row with rain needs a date.
    checked = [dated_rows(header, Heading(at, "", Role.RAIN), header.rows) for at in hours]
    rows = checked[0]
    days, _timed = read_times(header, rows, options, warnings)
    column = header.sheet.pick([(row, at) for row in rows for at in hours])
    amounts = read_amounts(column, options, warnings, usual_dash="dry")
    times = [day + end for day in days for end in hours.values()]
    if max(hours.values()) > DAY:
        warnings.append(_("Hours after midnight were put on the day after their row's date."))
    entries = [
        Entry(when, amount, trace, column, index)
        for index, (when, (amount, trace)) in enumerate(zip(times, amounts, strict=True))
    ]
    return Log(entries, warnings, Measure(timed=True))

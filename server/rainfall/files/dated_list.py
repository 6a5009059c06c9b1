"""Lists with a date on each row: BMKG exports, long and wide tables, and loggers' files."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from i18n import Text, _, joined
from server.rainfall.files.amounts import is_amount, read_amounts, tells_of_rain
from server.rainfall.files.block import Block, Entry, Log, Measure
from server.rainfall.files.headings import Heading, Role
from server.rainfall.files.list_header import Header, find_headers
from server.rainfall.files.list_times import dated_rows, interval_end, read_times
from server.rainfall.files.options import Options
from server.tables import Sheet, text_of, words_of
from server.tables.date_spelling import month_named, spelt_clock
from server.tables.sheet import ambiguous, column_letters, unreadable


def find_lists(sheet: Sheet, options: Options) -> Iterator[Block]:
    for header in find_headers(sheet):
        columns = _rain_columns(header, options)
        for column, name in zip(columns, _station_names(header, columns), strict=True):
            for (station, code), rows in _rows_by_station(header, column).items():
                read = partial(_read, header, column, rows, options)
                yield Block(sheet, read, name or station, None if name else code)


def _rain_columns(header: Header, options: Options) -> list[Heading]:
    if options.column:
        wanted = words_of(options.column)
        named = [each for each in header.headings if words_of(each.text) == wanted]
        lettered = [h for h in header.headings if column_letters(h.position).lower() == wanted]
        return named or lettered
    if sum(bool(month_named(each.text.rpartition(" ")[2])) for each in header.headings) >= 6:
        return []  # A year table that has lost its days.
    rain, tips = header.all(Role.RAIN), header.all(Role.TIPS)
    known = tips if tips and (options.mm_per_tip or not rain) else rain
    if known:
        # A logger often gives the same rain again as a total or a rate.
        return [each for each in known if not (each.is_running or each.is_rate)] or known
    return [each for each in header.all(Role.UNKNOWN) if _holds_amounts(header, each)]


def _holds_amounts(header: Header, heading: Heading) -> bool:
    cells = set(header.sheet.column(heading.position, header.rows).cells)
    return any(map(tells_of_rain, cells)) and sum(map(is_amount, cells)) > len(cells) / 2


def _station_names(header: Header, columns: Sequence[Heading]) -> Sequence[str | None]:
    """Several rain columns are several stations, unless the table names its station elsewhere."""
    if len(columns) < 2:
        return [None] * len(columns)
    names = [each.text for each in columns]
    if sum(bool(spelt_clock(interval_end(name.replace(" ", "-")))) for name in names) >= 20:
        first = header.sheet.address(header.row, columns[0].position)
        broken = _("The headings from cell {cell} on should be 24 hours in order.", cell=first)
        raise unreadable(broken)
    if len(set(names)) < len(names) or header.first(Role.STATION, Role.STATION_CODE):
        choices = joined(f"{column_letters(each.position)} ({each.text})" for each in columns)
        question = _("Choose the column that holds the rain: {columns}.", columns=choices)
        raise ambiguous(question, "column")
    return names


def _rows_by_station(
    header: Header, rain: Heading
) -> dict[tuple[str | None, str | None], Sequence[int]]:
    title = header.title
    names, codes = header.first(Role.STATION), header.first(Role.STATION_CODE)
    if not (names or codes):
        return {(title.station or title.station_code, title.station_code): header.rows}
    groups = defaultdict[tuple[str | None, str | None], list[int]](list)
    station = (title.station, title.station_code)
    for row in dated_rows(header, rain, header.rows):
        name, code = (
            text_of(header.sheet.cell(row, each.position)) if each else ""
            for each in (names, codes)
        )
        # A name that is written once holds for the rows below it.
        station = (name or code, code or None) if name or code else station
        groups[station].append(row)
    return dict(groups)


def _read(header: Header, rain: Heading, rows: Sequence[int], options: Options) -> Log:
    warnings: list[Text] = []
    rows = dated_rows(header, rain, rows)
    header.sheet.refuse_split_numbers(header.row, rows)
    times, timed = read_times(header, rows, options, warnings)
    column = header.sheet.column(rain.position, rows)
    amounts = read_amounts(column, options, warnings, usual_dash="missing")
    tips = rain.role is Role.TIPS or (rain.role is not Role.RAIN and bool(options.mm_per_tip))
    if options.mm_per_tip and not tips:
        warnings.append(_("The file gives depths, so the size of a tip was not used."))
    if rain.role is Role.UNKNOWN and not (options.column or options.station):
        warnings.append(_("Column {column} was taken to be the rain.", column=_named(rain)))
    if (factor := rain.mm_per_unit) != 1 and not tips:
        amounts = [(value and round(value * factor, 6), trace) for value, trace in amounts]
        warnings.append(_("Column {column} was converted to mm.", column=_named(rain)))
    entries = [
        Entry(when, amount, trace, column, index)
        for index, (when, (amount, trace)) in enumerate(zip(times, amounts, strict=True))
    ]
    return Log(entries, warnings, Measure(timed, tips, rain.is_running, rain.is_rate))


def _named(heading: Heading) -> str:
    return f"{column_letters(heading.position)} ({heading.text})".removesuffix(" ()")

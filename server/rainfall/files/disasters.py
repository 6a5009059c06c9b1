"""A list of past disasters, with a column of dates and whatever else Forms 1 and 3 ask."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from forms import disaster
from forms.fields import load
from i18n import Problem, Text, _, joined
from server.tables import (
    Column,
    DateOrder,
    Sheet,
    Table,
    find_table,
    read_dates,
    read_numbers,
    read_sheets,
    text_of,
    words_of,
)
from server.tables.date_spelling import Clock, spelt_clock, spelt_day, split_moment
from server.tables.sheet import unreadable

_DATE = {"date": ["tanggal", "tgl", "tanggal kejadian", "day", "event date", "datetime", "event"]}
_TIME = ["jam", "pukul", "waktu", "jam kejadian", "waktu kejadian", "hour"]
_WORDS = {
    "failure": ["jenis", "jenis bencana", "bencana", "jenis kejadian", "kind", "type"],
    "stream": ["sungai", "kali", "river"],
    "stream_number": ["nomor sungai", "no sungai"],
    "address": ["alamat", "lokasi", "desa", "location"],
    "sediment": ["sedimen"],
    "damage": ["kerusakan", "dampak"],
    "remarks": ["keterangan", "catatan", "note", "notes"],
    "excluded": ["dikecualikan", "alasan dikecualikan"],
}
# A table of every day, with a mark on those that had a disaster.
_MARK = ["flood", "banjir", "longsor", "landslide"]
_NO, _YES = ("", "0", "no", "tidak", "false"), ("1", "yes", "ya", "true", "x", "v")
_OPTIONAL = {"time": _TIME, "distance_km": ["jarak", "distance"], "mark": _MARK, **_WORDS}
_STATION = {"station": ["stasiun", "nama stasiun", "station name", "pos hujan"]}


@dataclass(frozen=True)
class DisasterFile:
    # As the data of `disaster` records.
    disasters: list[dict[str, Any]]
    warnings: list[Text]


def read_disaster_file(content: bytes, date_order: DateOrder | None = None) -> DisasterFile:
    table = _table(read_sheets(content))
    if len({words_of(name) for name in table.column("station").cells} - {""}) > 1:
        raise unreadable(_("The list is for several stations. Keep the rows of this gauge only."))
    dates = read_dates(table.column("date"), date_order)
    times, distances = table.column("time"), read_numbers(table.column("distance_km"))
    disasters, warnings = [], list(dates.warnings)
    # A spreadsheet gives midnight to every date that has no time.
    timed = any(clock and clock.since_midnight for clock in dates.clocks)
    for row, cells in enumerate(table.records()):
        if "mark" in cells and not _is_marked(table.column("mark"), row):
            continue
        if (day := dates.days[row]) is None:
            raise unreadable(_("Cell {cell} is not a date.", cell=table.column("date").quoted(row)))
        data: dict[str, Any] = {name: cells[name] for name in _WORDS if name in cells}
        data["day"] = day.isoformat()
        if clock := _clock(times, row, warnings) or (dates.clocks[row] if timed else None):
            moment = datetime.fromisoformat(data["day"]) + clock.since_midnight
            data |= {"day": f"{moment:%Y-%m-%d}", "time": f"{moment:%H:%M}"}
        if distances[row] is not None:
            data["distance_km"] = distances[row]
        try:
            disasters.append(load(disaster.DISASTER.schema, data))
        except Problem as problem:
            raise unreadable(joined([table.address(row, "date"), problem.text], ": ")) from problem
        if clock and clock.utc_offset == timedelta():
            raise unreadable(
                _("Cell {cell} is in UTC. Give local times.", cell=table.address(row, "date"))
            )
    return DisasterFile(disasters, warnings)


def _table(sheets: list[Sheet]) -> Table:
    first = sheets[0]
    filled = [row for row, cells in enumerate(first.rows) if any(cell != "" for cell in cells)]
    if len(sheets) == 1 and filled and spelt_day(split_moment(first.cell(filled[0], 0))[0]):
        return Table(first, {"date": 0}, filled, [])  # bare dates, with no heading
    try:
        return find_table(sheets, _DATE, _OPTIONAL | _STATION)
    except Problem as problem:
        if problem.field:
            raise
        try:  # the dates may be headed as times
            return find_table(sheets, {"date": ["time", *_TIME]}, {**_WORDS, **_STATION})
        except Problem:
            raise problem from None


def _is_marked(marks: Column, row: int) -> bool:
    mark = words_of(marks.cells[row])
    if mark not in _NO + _YES:
        raise unreadable(_("Cell {cell} is neither 1 nor 0.", cell=marks.quoted(row)))
    return mark in _YES


def _clock(times: Column, row: int, warnings: list[Text]) -> Clock | None:
    """Lists often say only "malam" or "-"."""
    cell = times.cells[row]
    clock = spelt_clock(cell) if cell != "" else None
    if clock is None and text_of(cell).strip("-? "):
        unknown = _(
            "Cell {cell} is no time of day, so the date alone is used.", cell=times.quoted(row)
        )
        warnings.append(unknown)
    return clock

"""The ways in which one cell spells a date, a time of day, or both."""

import re
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from i18n.times import ZONES
from server.tables.sheet import Cell, text_of, words_of

_MONTH_NAMES = (
    "jan januari january",
    "feb februari february peb pebruari febr",
    "mar maret march mrt",
    "apr april",
    "mei may",
    "jun juni june",
    "jul juli july",
    "agu agustus august aug ags agt agst agust agus",
    "sep september sept",
    "okt oktober october oct",
    "nov november nop nopember",
    "des desember december dec",
)
MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
UTC_OFFSETS = {zone: timedelta(hours=hours) for hours, zone in enumerate(ZONES, 7)}

_WEEKDAY = re.compile(
    r"^(senin|selasa|rabu|kamis|jum'?at|sabtu|minggu|ahad|sen|sel|rab|kam|jum|sab|min"
    r"|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?)\b[,. ]*"
)
_CLOCK_IN_DATE = re.compile(r"(?:(?<=[0-9])T|\s)(?=[0-9]{1,2}(?::|\.[0-9]{2}(?![./-][0-9]{4})))")
_CLOCK = re.compile(
    r"(?P<hour>[0-9]{1,2})(?:[:.]?(?P<minute>[0-9]{2})(?:[:.](?P<second>[0-9]{2})(?:[.,][0-9]+)?)?)?"
    r" ?(?P<half>[AP]M)? ?(?P<zone>WITA|WIB|WIT|Z|UTC|GMT)?"
    r"(?:(?P<sign>[+-])(?P<hours>[01]?[0-9]):?(?P<minutes>[0-5][0-9])?)?"
)
_USUAL_DATE = re.compile(
    r"([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}[-/][0-9]{2}[-/][0-9]{4})($|[ T][0-9])"
)
_SERIAL_ZERO = datetime.combine(date(1899, 12, 30), time())
_SERIALS = (10_000, 73_050)  # 1927 to 2099: a smaller number is more likely a year or a count.


class Day(NamedTuple):
    """A date as written. With a `separator`, the column decides if day and month change places."""

    year: int
    month: int
    day: int
    separator: str = ""

    def on_calendar(self, *, swapped: bool = False) -> date | None:
        month, day = (self.day, self.month) if swapped else (self.month, self.day)
        try:
            return date(self.year, month, day) if 1800 <= self.year <= 2200 else None
        except ValueError:
            return None


class Clock(NamedTuple):
    since_midnight: timedelta
    utc_offset: timedelta | None = None


def split_moment(cell: Cell) -> tuple[Cell, Cell]:
    """A cell's date and its time of day, which is "" when it has none."""
    if isinstance(cell, str):
        if cell[13:14] == ":" and cell[10] in " T":  # By far the commonest, and worth the haste.
            return cell[:10], cell[11:]
        if found := _CLOCK_IN_DATE.search(cell, 6):
            return cell[: found.start()], cell[found.end() :]
        if not (cell[:5].isdecimal() and re.fullmatch(r"[0-9]{5}([.,][0-9]+)?|[0-9]{10,14}", cell)):
            return cell, ""
        cell = float(cell.replace(",", "."))
    if isinstance(cell, float) and _SERIALS[0] <= cell <= _SERIALS[1]:
        cell = _SERIAL_ZERO + timedelta(seconds=round(cell * 86_400))
    if isinstance(cell, datetime):
        return cell.date(), cell.time()
    if packed := re.fullmatch(r"([0-9]{8})([0-9]{2})([0-9]{2})?([0-9]{2})?", text_of(cell)):
        return packed[1], ":".join(packed.groups("00")[1:])
    return cell, ""


def spelt_day(cell: Cell) -> Day | None:
    if isinstance(cell, date):
        return Day(cell.year, cell.month, cell.day)
    text = _WEEKDAY.sub("", text_of(cell).casefold().strip("', "))
    text = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|\b(pukul|jam)$", "", text).strip(", ")
    if packed := re.fullmatch(r"((?:19|20)[0-9]{2})([01][0-9])([0-3][0-9])", text):
        return Day(int(packed[1]), int(packed[2]), int(packed[3]))
    parts = re.fullmatch(
        r"([0-9]{1,4}+|[a-z]++)([-–/., ]*)([0-9]{1,2}+|[a-z]++)([-–/.,' ]*)([0-9]{1,4})\.?", text
    )
    if not parts:
        return None
    first, separator, second, second_separator, third = parts.groups()
    if first in MONTHS and second.isdecimal() and second_separator:
        return _day(third, MONTHS[first], second)
    if not first.isdecimal() or not (second in MONTHS or (separator and second_separator)):
        return None
    month = int(second) if second.isdecimal() else MONTHS.get(second, 0)
    if len(first) == 4:
        return _day(first, month, third)
    return _day(third, month, first, "" if second in MONTHS else separator)


def _day(year: str, month: int, day: str, separator: str = "") -> Day | None:
    if len(year) not in (2, 4):
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 50 else 1900
    return Day(century + int(year), month, int(day), separator)


def spelt_clock(cell: Cell) -> Clock | None:
    """24:00 is the end of the day."""
    if isinstance(cell, time | datetime):
        seconds = cell.hour * 3600 + cell.minute * 60 + cell.second + cell.microsecond / 1e6
        return Clock(timedelta(seconds=round(seconds)))
    if isinstance(cell, timedelta):
        return Clock(cell) if timedelta() <= cell <= timedelta(days=1) else None
    found = _CLOCK.fullmatch(" ".join(text_of(cell).upper().split()).replace(" +", "+"))
    if not found:
        return None
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    if found["half"] and hour <= 12:
        hour = hour % 12 + (12 if found["half"] == "PM" else 0)
    if minute > 59 or second > 59 or (hour, minute, second) > (24, 0, 0):
        return None
    return Clock(timedelta(hours=hour, minutes=minute, seconds=second), _utc_offset(found))


def _utc_offset(clock: re.Match[str]) -> timedelta | None:
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        return -offset if clock["sign"] == "-" else offset
    return UTC_OFFSETS.get(clock["zone"], timedelta()) if clock["zone"] else None


def is_date(cell: Cell) -> bool:
    """Whether the cell is written like a date, even an impossible one."""
    if isinstance(cell, str) and _USUAL_DATE.match(cell):
        return True
    return spelt_day(split_moment(cell)[0]) is not None


def month_named(cell: Cell) -> int | None:
    return MONTHS.get(words_of(cell)) if isinstance(cell, str) else None

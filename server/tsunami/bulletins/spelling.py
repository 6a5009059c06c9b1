"""How BMKG spells times, places, levels and tests."""

import re
import unicodedata
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo

from i18n import Code, Problem, Text, _
from server.sites.levels import Level

WIB = timezone(timedelta(hours=7), "WIB")
ZONES = {
    "WIB": WIB,
    "WITA": timezone(timedelta(hours=8), "WITA"),
    "WIT": timezone(timedelta(hours=9), "WIT"),
    "UTC": UTC,
    "GMT": UTC,
    "Z": UTC,
}
# The first of each is BMKG's own word.
LEVEL_WORDS = {
    Level.EVACUATE: ("AWAS", "MAJOR WARNING"),
    Level.WARNING: ("SIAGA", "WARNING"),
    Level.BEWARE: ("WASPADA", "ADVISORY"),
    Level.NORMAL: ("NO THREAT", "TIDAK ADA ANCAMAN"),
}
_LEVELS = {word: level for level, words in LEVEL_WORDS.items() for word in words}
_MONTH_NAMES = "jan feb/peb mar apr mei/may jun jul agu/agt/ags/aug sep okt/oct nov/nop des/dec"
_MONTHS = {
    name: number
    for number, names in enumerate(_MONTH_NAMES.split(), start=1)
    for name in names.split("/")
}

LEVEL = "|".join(_LEVELS)
# A copied text may have a space inside a number: `10. 00LS`.
NUMBER = r"\d{1,3}(?:(?:\. ?|,)\d{1,8})?"
DATE = r"(?<!\d)(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/ ](?:\d\d?|[a-z]{3,9})[-/ ](?:\d{4}|\d\d))(?!\d)"
CLOCK = r"(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:\.\d{1,6})?)?(?![\d:])"
_CLOCK = re.compile(rf"{CLOCK} ?(WIB|WITA|WIT|UTC|GMT|Z\b|[+-][01]\d:?[0-5]\d)?", re.I)
_MOMENT = re.compile(rf"({DATE})(?:T|,? ?(?:pukul |pkl\.? |jam |time |at )?)(?={CLOCK})", re.I)
_DEGREES = re.compile(rf"([-+]?{NUMBER}) ?°? ?(LU|LS|BT|BB|[NSEW])?", re.I)
_EXERCISE = re.compile(
    r"(?<!bukan )(?<!not a )(?<!not an )"
    r"\b(?:tes|test|testing|latihan|uji ?coba|gladi|exercise|drill|iowave\d*)\b",
    re.I,
)
_RETRACTION = re.compile(
    r"\b(?:mohon maaf|kesalahan|ralat|dibatalkan|abaikan|retract\w*|disregard|in error)\b", re.I
)


def unreadable(reason: Text) -> Problem:
    return Problem(reason, Code.UNREADABLE_FILE)


def squeezed(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).split())


def says_exercise(text: str) -> bool:
    return bool(_EXERCISE.search(text))


def says_retraction(text: str) -> bool:
    return bool(_RETRACTION.search(text))


def says_potential(text: str) -> bool | None:
    if re.search(r"tidak (?:ber)?potensi|no tsunami|tidak ada ancaman", text, re.I):
        return False
    return True if re.search(r"potensi (?:terjadi )?tsunami", text, re.I) else None


def read_level(word: str) -> Level:
    return _LEVELS.get(squeezed(word).upper(), Level.UNKNOWN)


def read_number(text: str) -> float | None:
    """The number at the start of `7,3 SR` or `84 Km`."""
    found = re.match(rf"{NUMBER}(?!\d)", text.strip())
    return float(found[0].replace(",", ".").replace(" ", "")) if found else None


def read_magnitude(text: str) -> float:
    magnitude = read_number(text)
    if magnitude is None or magnitude > 10:
        raise unreadable(_("'{typed}' is not a magnitude.", typed=text[:40]))
    return magnitude


def read_position(lat: str, lon: str) -> tuple[float | None, float | None]:
    """South and west are negative. A latitude beyond 90° is a longitude in the wrong field."""
    north, east = _degrees(lat), _degrees(lon)
    if north is None or east is None:
        return None, None
    if abs(north) > 90:
        north, east = east, north
    return (north, east) if abs(north) <= 90 and abs(east) <= 180 else (None, None)


def read_moment(day: str, clock: str, zone: tzinfo = WIB) -> datetime:
    """A time that names no zone is in `zone`."""
    try:
        return datetime.combine(_date(day), _time(clock, zone))
    except (ValueError, KeyError):
        typed = f"{day} {clock}".strip()[:40]
        raise unreadable(_("'{typed}' is not a date and time.", typed=typed)) from None


def find_moment(text: str) -> datetime | None:
    found = _MOMENT.search(text)
    return read_moment(found[1], text[found.end() :]) if found else None


def next_moment(clock: str, after: datetime, zone: tzinfo = WIB) -> datetime:
    """A time given without its date, which may lie beyond midnight."""
    moment = read_moment(f"{after.astimezone(zone):%Y-%m-%d}", clock, zone)
    return moment + timedelta(days=1) if moment < after - timedelta(hours=1) else moment


def _degrees(text: str) -> float | None:
    found = _DEGREES.fullmatch(text.strip().replace("−", "-"))
    if not found:
        return None
    degrees = float(found[1].replace(",", ".").replace(" ", ""))
    return -abs(degrees) if (found[2] or "").upper() in ("LS", "BB", "S", "W") else degrees


def _date(text: str) -> date:
    day, month, year = re.split(r"[-/ ]", text.strip())
    if len(day) == 4:
        day, year = year, day
    full_year = int(year) + (2000 if len(year) == 2 else 0)
    if not 1900 < full_year < 2200 or len(day) > 2 or len(month) > 9:
        raise ValueError(text)
    return date(full_year, int(month) if month.isdigit() else _MONTHS[month[:3].lower()], int(day))


def _time(text: str, zone: tzinfo) -> time:
    found = _CLOCK.match(text.strip())
    if not found:
        raise ValueError(text)
    if named := found[4]:
        zone = ZONES.get(named.upper()) or datetime.strptime(named, "%z").tzinfo or zone
    return time(int(found[1]), int(found[2]), int(found[3] or 0), tzinfo=zone)

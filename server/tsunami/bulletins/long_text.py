"""The long form, as sent by e-mail and fax, in English or Indonesian."""

import re
from datetime import datetime, tzinfo
from difflib import get_close_matches
from itertools import pairwise

from i18n import Problem, _
from server.tsunami.bulletins import spelling
from server.tsunami.bulletins.bulletin import Bulletin, Kind, Wave, Zone
from server.tsunami.bulletins.provinces import PROVINCES, split_off
from server.tsunami.bulletins.spelling import DATE, LEVEL, NUMBER, unreadable

LONGEST = 100_000
_LONGEST_ROW = 250

_NUMBERED = re.compile(
    r"\b(?:bulletin|buletin|peringatan(?: dini)?|PD) ?[-–] ?([1-4](?:\.\d\d?)?)(?![\d-])", re.I
)
_PARAMETER = re.compile(r"\b(?:origin time|waktu gempa|latitude|lintang|issued date) ?:", re.I)
_CLOCK = r"\d\d?:\d\d(?::\d\d)?(?: ?(?:WIB|WITA|WIT|UTC))?"
_WHEN = rf"(?: (?P<day_first>{DATE}))?(?: (?P<clock>{_CLOCK}))?(?: (?P<day>{DATE}))?"
_ZONE_ROW = re.compile(rf"(?P<names>\S+ .+?) (?P<level>{LEVEL}){_WHEN}", re.I)
_WAVE_ROW = re.compile(
    rf"(?P<place>.+?) (?P<lat>-?{NUMBER}) (?P<lon>-?{NUMBER}){_WHEN} (?P<height>{NUMBER}) ?m\w*",
    re.I,
)
_TABLES = re.compile(r"following areas|di wilayah|^evaluation|^evaluasi", re.I)
_ADVICE = re.compile(r"^\W*(?:advice|saran|arahan)\b", re.I)
_COLUMN_ZONE = re.compile(r"[\[(](WIB|WITA|WIT|UTC)[\])]")
_LOOKS_LIKE_A_ROW = re.compile(rf"{LEVEL}|\d ?meter|^(?:{'|'.join(PROVINCES)}) |\d\d:\d\d")


def looks_like_one(text: str) -> bool:
    flat = spelling.squeezed(text[:LONGEST])
    return bool(_PARAMETER.search(flat) or (_NUMBERED.search(flat) and "InaTEWS" in flat))


def split(text: str) -> list[str]:
    """Several bulletins in one text, each from the line that says when it was issued."""
    starts = [m.start() for m in re.finditer(r"(?im)^[> ]{0,9}(?:issued date|dikeluarkan)", text)]
    cuts = [0, *starts[1:], len(text)]
    return [text[start:end] for start, end in pairwise(cuts)]


def read(text: str) -> Bulletin:
    if len(text) > LONGEST:
        raise unreadable(_("This is too long for a bulletin."))
    flat = spelling.squeezed(text)
    numbered = _NUMBERED.search(flat)
    origin = _origin(flat)
    zones, waves, unread = _tables(text, origin)
    lat, lon = spelling.read_position(
        _value(flat, "latitude|lintang", rf"-?{NUMBER}(?: ?°? ?(?:L[US]|[NS])\b)?"),
        _value(flat, "longitude|bujur", rf"-?{NUMBER}(?: ?°? ?(?:B[TB]|[EW])\b)?"),
    )
    kind = Kind.of_number(numbered[1]) if numbered else Kind.WARNING if zones else Kind.EARTHQUAKE
    return Bulletin(
        kind,
        text.strip(),
        number=numbered[1] if numbered else None,
        exercise=spelling.says_exercise(flat),
        retraction=spelling.says_retraction(flat),
        issued=spelling.find_moment(_value(flat, "issued date|dikeluarkan")),
        origin_time=origin,
        magnitude=spelling.read_magnitude(_value(flat, "magnitud[eo]|kekuatan")),
        lat=lat,
        lon=lon,
        depth_km=spelling.read_number(_value(flat, "depth|kedalaman")),
        place=_value(flat, "location|lokasi", r".{1,80}?(?= remarks| keterangan)"),
        tsunami_potential=spelling.says_potential(flat) if kind == Kind.EARTHQUAKE else None,
        zones=zones,
        waves=waves,
        unread=unread,
    )


def _value(flat: str, label: str, shape: str = ".{1,40}") -> str:
    """What follows a label. Mail programs rewrap lines, so no line's end can be relied on."""
    found = re.search(rf"(?<!issued )(?:{label}) ?:[ :]{{0,3}}({shape})", flat, re.I)
    return found[1] if found else ""


def _origin(flat: str) -> datetime:
    day, clock = _value(flat, "date|tanggal", DATE), _value(flat, "origin time|waktu(?: gempa)?")
    if day and clock:
        return spelling.read_moment(day, clock)
    if origin := spelling.find_moment(_value(flat, "date|tanggal", rf"{DATE}.{{1,20}}")):
        return origin
    raise unreadable(_("It does not say when the earthquake was."))


def _tables(
    text: str, origin: datetime
) -> tuple[tuple[Zone, ...], tuple[Wave, ...], tuple[str, ...]]:
    rows: list[Zone | Wave | str] = []
    # Each table's heading names the zone of its times, and two in one bulletin may differ.
    zone: tzinfo = origin.tzinfo or spelling.WIB
    inside = False
    for written in text.splitlines():
        line = spelling.squeezed(written.replace("|", " ")).strip("> ")
        inside = (inside or bool(_TABLES.search(line))) and not _ADVICE.search(line)
        if named := _COLUMN_ZONE.search(line):
            zone = spelling.ZONES[named[1]]
        elif inside and (row := _row(line, origin, zone)):
            rows.append(row)
    return (
        tuple(dict.fromkeys(row for row in rows if isinstance(row, Zone))),
        tuple(row for row in rows if isinstance(row, Wave)),
        tuple(row for row in rows if isinstance(row, str)),
    )


def _row(line: str, origin: datetime, zone: tzinfo) -> Zone | Wave | str | None:
    """A row of either table, the line itself if it is one that cannot be read, or None."""
    try:
        if len(line) > _LONGEST_ROW:
            pass
        elif (row := _ZONE_ROW.fullmatch(line)) and _is_one_segment(row):
            level = spelling.read_level(row["level"])
            return Zone(*split_off(row["names"]), level, _when(row, origin, zone))
        elif row := _WAVE_ROW.fullmatch(line):
            position = spelling.read_position(row["lat"], row["lon"])
            height = spelling.read_number(row["height"]) or 0
            return Wave(row["place"], height, _when(row, origin, zone), *position)
    except Problem:
        return line
    return line if _LOOKS_LIKE_A_ROW.search(line) else None


def _is_one_segment(row: re.Match[str]) -> bool:
    """Not a sentence that ends in "Warning", nor rows run together, nor a level cut in two."""
    words = row["names"].split()
    misprinted = get_close_matches(words[-1].upper(), ["MAJOR"], cutoff=0.75)
    in_capitals = words[0].isupper() or row["level"].isupper()
    return in_capitals and not (misprinted or re.search(rf"{LEVEL}|MAJOR|<", row["names"]))


def _when(row: re.Match[str], origin: datetime, zone: tzinfo) -> datetime | None:
    if not row["clock"]:
        return None
    if day := row["day"] or row["day_first"]:
        return spelling.read_moment(day, row["clock"], zone)
    return spelling.next_moment(row["clock"], origin, zone)

"""The short form: an SMS, a post, or the headline of a longer bulletin."""

import re
from collections.abc import Iterator
from datetime import datetime

from i18n import _
from server.sites.levels import Level
from server.tsunami.bulletins import spelling
from server.tsunami.bulletins.bulletin import Bulletin, Kind, Wave, Zone
from server.tsunami.bulletins.provinces import shortened
from server.tsunami.bulletins.spelling import NUMBER, unreadable

LONGEST = 4000

_MAGNITUDE = re.compile(r"\b(?:mag(?:nitud[oe])?|kekuatan) ?[:=.]? ?(?=\d)", re.I)
_SIGNATURE = re.compile(r"(?:::|#) ?BMKG", re.I)
_WARNING = re.compile(r"peringatan (?:dini,? )?tsunami|tsunami (?:early )?warning", re.I)
_UPDATE = re.compile(r"pemutak?hiran|terdeteksi|\bupdate", re.I)
_ENDED = re.compile(r"(?:telah|tlh|sudah|dinyatakan) berakhir|has ended|is over", re.I)
_NOT_YET = re.compile(r"\b(?:sampai|hingga|belum|sebelum|until|not)\b", re.I)
_POSITION = re.compile(rf"({NUMBER} ?L[US])[ ,/-]{{0,3}}({NUMBER} ?B[TB])", re.I)
_DEPTH = re.compile(rf"\b(?:ke?dlmn?|kedalaman) ?:? ?({NUMBER})", re.I)
_PLACE = re.compile(r"\(([^()]{0,80}\d ?km [^()]{1,120})\)", re.I)
_PROVINCES = re.compile(r"(?:\bdi\b|wilayah)(.*?)(?:\bgempa\b|\bmag|::|\.\.\.|$)", re.I)
_WAVE = re.compile(rf"([^\W\d][^,():]{{0,60}}?) ?(?:\(([^()]{{4,16}})\))? ?({NUMBER}) ?m\b")
_LEVEL = re.compile(r"\b(awas|siaga|waspada)\b", re.I)


def is_signed(text: str) -> bool:
    return bool(_SIGNATURE.search(text))


def looks_like_one(text: str) -> bool:
    words = _words(text)
    return bool(_WARNING.search(words) or (_MAGNITUDE.search(words) and "gempa" in words.lower()))


def split(text: str) -> list[str]:
    """Several messages pasted together. One may run over lines, or have a remark after it."""
    pieces: list[list[str]] = [[]]
    signed = measured = False
    for line in filter(str.strip, text.splitlines()):
        has_magnitude = bool(_MAGNITUDE.search(line))
        if (signed and looks_like_one(line)) or (measured and has_magnitude):
            pieces.append([])
            signed = measured = False
        pieces[-1].append(line)
        signed, measured = signed or is_signed(line), measured or has_magnitude
    return ["\n".join(piece) for piece in pieces]


def read(text: str) -> Bulletin:
    if len(text) > LONGEST or not looks_like_one(text):
        raise unreadable(_("This is not one of BMKG's bulletins."))
    words = _words(text)
    place = _PLACE.search(words)
    # A place may be called anything, even Tes.
    said = _PLACE.sub("", words)
    kind, retraction = _kind(said), spelling.says_retraction(said)
    magnitude, position, depth = (p.search(words) for p in (_MAGNITUDE, _POSITION, _DEPTH))
    origin = spelling.find_moment(words[magnitude.start() :] if magnitude else words)
    origin = origin or spelling.find_moment(words)
    if kind in (Kind.END, Kind.EARTHQUAKE) and not (origin or retraction):
        raise unreadable(_("It does not say when the earthquake was."))
    zones = provinces(said) if kind in (Kind.WARNING, Kind.UPDATE) else ()
    if not (magnitude or origin or zones or retraction):
        raise unreadable(_("It names no earthquake and no place."))
    lat, lon = spelling.read_position(*position.groups()) if position else (None, None)
    return Bulletin(
        kind,
        text.strip(),
        exercise=spelling.says_exercise(said),
        retraction=retraction,
        origin_time=origin,
        magnitude=spelling.read_magnitude(words[magnitude.end() :]) if magnitude else None,
        lat=lat,
        lon=lon,
        depth_km=spelling.read_number(depth[1]) if depth else None,
        place=place[1] if place else "",
        tsunami_potential=spelling.says_potential(said) if kind == Kind.EARTHQUAKE else None,
        zones=zones,
        waves=tuple(_waves(said, origin)),
    )


def provinces(text: str) -> tuple[Zone, ...]:
    """`di JATIM NTB BALI`, or `Awas di NAD, Siaga di SUMUT, SUMBAR`."""
    opening = _WARNING.search(text)
    if not opening or "terdeteksi" in text.lower():
        return ()
    parts = _LEVEL.split(re.split(r"(?i)\bgempa\b", text[opening.end() :])[0])
    levels = [Level.UNKNOWN, *map(spelling.read_level, parts[1::2])]
    zones = [
        Zone(name, level=level)
        for level, part in zip(levels, parts[::2], strict=True)
        if (listed := _PROVINCES.search(part))
        for name in re.findall(r"[A-Z][A-Z-]+", shortened(listed[1]))
        if name not in ("DAN", "DI", "WILAYAH")
    ]
    return tuple(dict.fromkeys(zones))


def _words(text: str) -> str:
    return spelling.squeezed(re.sub(r"https?://\S+|#", " ", _SIGNATURE.sub("::BMKG", text)))


def _kind(said: str) -> Kind:
    of_tsunami = _WARNING.search(said) or re.search(r"tsunami akibat", said, re.I)
    if not of_tsunami:
        return Kind.EARTHQUAKE
    if _ENDED.search(said) and not _NOT_YET.search(said):
        return Kind.END
    # Warning 4 begins like Warning 1, and only its last words tell them apart.
    if re.search(r"disebabkan", said, re.I) and not _NOT_YET.search(said):
        raise unreadable(_("It begins like the end of a warning, but is cut off."))
    return Kind.UPDATE if _UPDATE.search(said) else Kind.WARNING


def _waves(said: str, origin: datetime | None) -> Iterator[Wave]:
    for listed in re.split(r"(?i)terdeteksi di", said)[1:2]:
        for place, clock, height in _WAVE.findall(listed):
            at = spelling.next_moment(clock, origin) if clock and origin else None
            yield Wave(place.strip(), spelling.read_number(height) or 0, at)

"""InaTEWS's XML and JSON, which call themselves CAP, and BMKG's lists of earthquakes."""

import re
from dataclasses import replace
from datetime import datetime

from i18n import Problem, _
from server.sites.levels import Level
from server.tsunami.bulletins import short_text, spelling
from server.tsunami.bulletins.bulletin import Bulletin, Kind, Wave, Zone
from server.tsunami.bulletins.documents import Node
from server.tsunami.bulletins.provinces import shortened


def is_exercise(alert: Node) -> bool:
    """CAP has Test, Exercise, Draft and System. BMKG writes TES."""
    return alert["status"].lower() not in ("actual", "aktual", "")


def read_info(alert: Node, info: Node) -> Bulletin:
    headline = info["headline"] or info["description"]
    # The subject decides. `potential` says "Potensi TSUNAMI" even in Warning 4.
    numbered = re.search(r"PD ?-? ?([1-4](?:\.\d\d?)?)", info["subject"], re.I)
    kind = Kind.of_number(numbered[1]) if numbered else _kind_by_words(headline, info)
    said = f"{info['subject']} {headline.replace(info['area'], '') if info['area'] else headline}"
    lat, lon = _position(info, "latitude", "longitude")
    bulletin = Bulletin(
        kind,
        headline or info.written,
        number=numbered[1] if numbered else None,
        exercise=is_exercise(alert) or spelling.says_exercise(said),
        retraction=alert["msgtype"].lower() == "cancel" or spelling.says_retraction(said),
        issued=spelling.find_moment(info["timesent"] or alert["sent"]),
        origin_time=spelling.read_moment(info["date"], info["time"]),
        magnitude=spelling.read_magnitude(info["magnitude"]),
        lat=lat,
        lon=lon,
        depth_km=spelling.read_number(info["depth"]),
        place=info["area"],
    )
    if kind == Kind.EARTHQUAKE:
        return replace(bulletin, tsunami_potential=spelling.says_potential(info["potential"]))
    return with_tables(bulletin, info)


def with_tables(bulletin: Bulletin, info: Node) -> Bulletin:
    zones, waves, unread = [], [], []
    for area in info.all("wzarea"):
        level = spelling.read_level(area["level"])
        if area["district"]:
            zones.append(Zone(shortened(area["province"]), area["district"], level, _moment(area)))
        if not area["district"] or level == Level.UNKNOWN:
            unread.append(area.written)
    for gauge in info.all("obsarea"):
        position = spelling.read_position(gauge["loclatitude"], gauge["loclongitude"])
        if (height := spelling.read_number(gauge["height"])) is None:
            unread.append(gauge.written)
        else:
            waves.append(Wave(gauge["location"], height, _moment(gauge), *position))
    if not zones and bulletin.warns:
        zones += short_text.provinces(bulletin.text[: short_text.LONGEST])
    # A lone zone is listed twice.
    once = tuple(dict.fromkeys(zones))
    return replace(bulletin, zones=once, waves=tuple(waves), unread=tuple(unread))


def read_earthquake(quake: Node) -> Bulletin:
    """One entry of autogempa, gempaterkini or gempadirasakan."""
    origin = spelling.find_moment(quake["datetime"])
    lat, lon = _position(quake, "lintang", "bujur")
    words = (quake[name] for name in ("wilayah", "potensi", "dirasakan"))
    return Bulletin(
        Kind.EARTHQUAKE,
        ". ".join(filter(None, words)),
        origin_time=origin or spelling.read_moment(quake["tanggal"], quake["jam"]),
        magnitude=spelling.read_magnitude(quake["magnitude"]),
        lat=lat,
        lon=lon,
        depth_km=spelling.read_number(quake["kedalaman"]),
        place=quake["wilayah"],
        tsunami_potential=spelling.says_potential(quake["potensi"]),
    )


def _kind_by_words(headline: str, info: Node) -> Kind:
    if short_text.looks_like_one(headline):
        return short_text.read(headline).kind
    if "tsunami" in info["subject"].lower():
        raise spelling.unreadable(_("It does not say which of the four warnings it is."))
    return Kind.WARNING if info.all("wzarea") else Kind.EARTHQUAKE


def _position(node: Node, lat_name: str, lon_name: str) -> tuple[float | None, float | None]:
    """The named fields come first: `coordinates` is lon,lat in one feed and lat,lon in another."""
    named = spelling.read_position(node[lat_name], node[lon_name])
    first, _comma, second = (node["coordinates"] or node.first("point")["coordinates"]).partition(
        ","
    )
    if named[0] is not None:
        return named
    lon_first = lat_name == "latitude"
    return spelling.read_position(*((second, first) if lon_first else (first, second)))


def _moment(node: Node) -> datetime | None:
    """A level stands even if its time is missing."""
    try:
        return spelling.read_moment(node["date"], node["time"])
    except Problem:
        return None

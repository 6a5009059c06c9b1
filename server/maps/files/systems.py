"""The coordinate system that a file declares."""

import re

from i18n import Problem, _
from server.maps.files.shapes import ToDegrees
from server.maps.projections import TransverseMercator, from_web_mercator, unchanged
from server.tables.sheet import shortened, unreadable

# Indonesia's DGN95 and SRGI2013 lie within a metre or so of WGS 84. Older datums do not.
_MODERN_DATUM = re.compile(r"wgs(19)?84|worldgeodeticsystem1984|dgn(19)?95|nasional1995|2013")
_DEGREES = ("CRS84", "4326", "4979", "4755", "9470")


def system_named(name: str) -> ToDegrees:
    """As older GeoJSON names it: EPSG:32749, or a URN that ends so."""
    code = re.split("[:/]", name)[-1].upper()
    if code in _DEGREES:
        return unchanged
    if code in ("3857", "900913"):
        return from_web_mercator
    if utm := re.fullmatch("32([67])([0-5][0-9]|60)", code):
        return TransverseMercator.utm(int(utm[2]), south=utm[1] == "7").to_degrees
    raise _unknown(name)


def system_described(wkt: str) -> ToDegrees:
    """As a shapefile's .prj describes it."""
    names = re.findall(r'"([^"]*)"', wkt)
    bare = re.sub(r'[\s_"]', "", wkt.lower())
    datum = re.search(r"datum\[([^,]*)", bare)
    if datum and _MODERN_DATUM.search(datum[1]):
        if bare.startswith("geogcs"):
            return unchanged
        if re.search("auxiliarysphere|pseudo-?mercator", bare):
            return from_web_mercator
        given = dict(re.findall(r"parameter\[(\w+),(-?[0-9]+(?:\.[0-9]*)?)\]", bare))
        wanted = ("centralmeridian", "scalefactor", "falseeasting", "falsenorthing")
        if (
            "projection[transversemercator" in bare
            and "unit[met" in bare
            and given.keys() >= set(wanted)
            and not float(given.get("latitudeoforigin", 0))
        ):
            return TransverseMercator(*(float(given[name]) for name in wanted)).to_degrees
    raise _unknown(names[0] if names else wkt)


def _unknown(name: str) -> Problem:
    text = _(
        "The coordinate system '{name}' is not supported. Save the file as WGS 84 or its UTM.",
        name=shortened(name),
    )
    return unreadable(text)

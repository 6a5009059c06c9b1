import re
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from i18n import _
from server.maps.files.shapes import Shape
from server.tables.sheet import unreadable


def read_kml(text: str) -> list[Shape]:
    try:
        root = fromstring(text.lstrip())
    except ParseError as error:
        line = str(error.position[0])
        raise unreadable(_("The file is damaged or cut short at line {line}.", line=line)) from None
    except DefusedXmlException:
        raise unreadable(_("The file declares XML entities, which KML has no use for.")) from None
    return [Shape(_attributes(mark), _geometry(mark)) for mark in root.iterfind(".//{*}Placemark")]


def _attributes(mark: Element) -> dict[str, str]:
    found = {"name": mark.findtext("{*}name")}
    found |= {d.get("name", ""): d.findtext("{*}value") for d in mark.iterfind(".//{*}Data")}
    found |= {d.get("name", ""): d.text for d in mark.iterfind(".//{*}SimpleData")}
    return {name: value.strip() for name, value in found.items() if value}


def _geometry(mark: Element) -> dict[str, object] | None:
    """A point or a line has coordinates but gives no polygon."""
    if mark.find(".//{*}coordinates") is None:
        return None
    polygons = [
        [
            _ring(ring.text or "")
            for side in ("outerBoundaryIs", "innerBoundaryIs")
            for ring in polygon.iterfind(f"{{*}}{side}//{{*}}coordinates")
        ]
        for polygon in mark.iterfind(".//{*}Polygon")
    ]
    return {"type": "MultiPolygon", "coordinates": polygons}


def _ring(text: str) -> list[list[str]]:
    """Still text: `Shape.outline` makes numbers of it, and blames the right placemark."""
    tight = re.sub(" ?, ?", ",", " ".join(text.split()))
    return [position.split(",")[:2] for position in tight.split()]

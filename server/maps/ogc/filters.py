"""Filter Encoding 1.0, 1.1 and 2.0: the part of it that GIS programs send of their own accord."""

import operator
import re
from collections.abc import Callable
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from typing import Any
from xml.etree.ElementTree import Element, ParseError

import shapely
from defusedxml.ElementTree import fromstring

from i18n import _
from server.maps.layers import Layer
from server.maps.ogc.crs import Crs, read_crs
from server.maps.ogc.parameters import Fault, not_one_of, read_box
from server.maps.places import Box, Place, plain

Test = Callable[[Place], bool]

_COMPARISONS = {
    "PropertyIsEqualTo": operator.eq,
    "PropertyIsNotEqualTo": operator.ne,
    "PropertyIsLessThan": operator.lt,
    "PropertyIsGreaterThan": operator.gt,
    "PropertyIsLessThanOrEqualTo": operator.le,
    "PropertyIsGreaterThanOrEqualTo": operator.ge,
}
_IDS = ("FeatureId", "GmlObjectId", "ResourceId")
_OTHERS = ("And", "Or", "Not", "BBOX", "PropertyIsLike", "PropertyIsNull", "PropertyIsBetween")
_MOST_ELEMENTS = 300


def read_filter(text: str, layer: Layer, crs: Crs) -> Test:
    """`crs` is that of a box which names none."""
    try:
        root = fromstring(text.removeprefix("(").removesuffix(")"))
        if len(list(root.iter())) > _MOST_ELEMENTS:
            raise Fault(_("FILTER has more than {most} parts.", most=_MOST_ELEMENTS), "FILTER")
        tests = [_test(element, layer, crs) for element in root]
    except (ParseError, ValueError, LookupError):
        raise Fault(_("FILTER is not a filter that can be read."), "FILTER") from None
    return lambda place: any(test(place) for test in tests)


def within(box: Box, crs: Crs) -> Test:
    frame = shapely.MultiPoint([box[:2], box[2:]]).envelope
    return lambda place: crs.written(place.geometry).intersects(frame)


def field_named(path: str, layer: Layer, parameter: str) -> str:
    """Without the namespace or the type's name that may stand before it."""
    if (name := re.split("[:/]", path.strip())[-1]) not in layer.fields:
        raise not_one_of(parameter, layer.fields)
    return name


def _test(element: Element, layer: Layer, crs: Crs) -> Test:
    name = _name(element)
    if name in ("And", "Or", "Not"):
        tests = [_test(child, layer, crs) for child in element]
        combine = any if name == "Or" else all
        return lambda place: combine(test(place) for test in tests) != (name == "Not")
    if name in _IDS:
        return lambda place: layer.id_of(place) in element.attrib.values()
    if name == "BBOX":
        envelope = element[-1]
        named = envelope.get("srsName")
        corners = " ".join(envelope.itertext()).replace(",", " ").split()
        return within(read_box(corners), read_crs(named, "FILTER") if named else crs)
    if name not in (*_COMPARISONS, *_OTHERS):
        raise not_one_of("FILTER", [*_COMPARISONS, *_OTHERS, *_IDS], "OperationNotSupported")

    mirrored = _name(element[0]) == "Literal"
    path, *literals = reversed(element) if mirrored else element
    field = field_named(path.text or "", layer, "PropertyName")
    if name == "PropertyIsNull":
        return lambda place: place.values[field] is None
    texts = ["".join(literal.itertext()).strip() for literal in literals]
    holds = _comparison(element, layer.fields[field], texts, mirrored)
    return lambda place: place.values[field] is not None and holds(place.values[field])


def _comparison(
    element: Element, kind: str, texts: list[str], mirrored: bool
) -> Callable[[Any], bool]:
    fold = str.casefold if element.get("matchCase") == "false" else str
    if _name(element) == "PropertyIsLike":
        pattern = _as_glob(element, fold(texts[0]))
        return lambda value: fnmatchcase(fold(plain(value)), pattern)

    readers: dict[str, Callable[[str], Any]] = {"int": float, "boolean": _truth, "dateTime": _time}
    read = readers.get(kind, fold)
    if _name(element) == "PropertyIsBetween":
        least, most = map(read, texts)
        return lambda value: bool(least <= read(plain(value)) <= most)
    compare, (given,) = _COMPARISONS[_name(element)], map(read, texts)
    if mirrored:
        return lambda value: bool(compare(given, read(plain(value))))
    return lambda value: bool(compare(read(plain(value)), given))


def _as_glob(element: Element, pattern: str) -> str:
    """A glob, because fnmatch takes linear time where a regular expression can take ages."""
    wild = {element.get("wildCard", "*"): "*", element.get("singleChar", "?"): "?"}
    escape = re.escape(element.get("escapeChar") or element.get("escape") or "\\")
    return "".join(
        wild.get(token) or (f"[{token[-1]}]" if token[-1] in "*?[" else token[-1])
        for token in re.findall(f"{escape}.|.", pattern)
    )


def _truth(text: str) -> bool:
    return text.lower() in ("true", "1")


def _time(text: str) -> datetime:
    moment = datetime.fromisoformat(text)
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]

"""Web Feature Service 1.0.0, 1.1.0 and 2.0.0, read-only and by GET."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from flask import Response

from server import clock
from server.maps.downloads import GEOJSON, as_geojson, xml
from server.maps.layers import LAYERS, Layer, Selection
from server.maps.ogc.crs import Crs, read_crs
from server.maps.ogc.filters import Test, field_named, read_filter, within
from server.maps.ogc.parameters import Fault, Parameters, listed, not_one_of, read_box
from server.maps.places import Place, extent


@dataclass(frozen=True)
class Dialect:
    """What sets one version of the standard apart."""

    version: str
    gml: str
    # The output format's names. The first is the one that the standard gives.
    formats: tuple[str, ...]
    default_crs: str
    # The ends of its namespaces' names.
    wfs_path: str = "wfs"
    gml_path: str = "gml"
    ows_path: str = "ows"


_URN = "urn:ogc:def:crs:EPSG::4326"
DIALECTS = {
    dialect.version: dialect
    for dialect in (
        Dialect("1.0.0", "2.1.2", ("GML2", "text/xml; subtype=gml/2.1.2"), "EPSG:4326"),
        Dialect("1.1.0", "3.1.1", ("text/xml; subtype=gml/3.1.1", "GML3"), _URN),
        Dialect(
            "2.0.0",
            "3.2.1",
            ("application/gml+xml; version=3.2", "text/xml; subtype=gml/3.2", "GML32"),
            _URN,
            "wfs/2.0",
            "gml/3.2",
            "ows/1.1",
        ),
    )
}
_JSON = ("application/json", GEOJSON, "json", "geojson")


def answer(asked: Parameters) -> Response:
    operations = {
        "GetCapabilities": _capabilities,
        "DescribeFeatureType": _description,
        "GetFeature": _features,
    }
    asked.choice("SERVICE", ["WFS"], "WFS")
    name = asked.choice("REQUEST", operations, "GetCapabilities", "OperationNotSupported")
    return operations[name](asked, _dialect(asked))


def refuse(asked: Parameters, fault: Fault) -> Response:
    """Only 2.0.0 gives a refusal an HTTP status of its own."""
    dialect = _dialect(asked)
    report = xml("wfs_exception", dialect=dialect, fault=fault)
    report.status_code = 400 if dialect.version == "2.0.0" else 200
    return report


def as_gml(
    selections: Sequence[Selection],
    dialect: Dialect,
    crs: Crs | None = None,
    matched: int = 0,
    hits: bool = False,
    media_type: str = "text/xml",
) -> Response:
    return xml(
        "wfs_features",
        media_type,
        dialect=dialect,
        selections=selections,
        crs=crs or read_crs(dialect.default_crs, "SRSNAME"),
        hits=hits,
        matched=matched,
        returned=sum(len(places) for _layer, places in selections),
        now=clock.now(),
    )


def _dialect(asked: Parameters) -> Dialect:
    return DIALECTS[asked.version(list(DIALECTS))]


def _capabilities(asked: Parameters, dialect: Dialect) -> Response:
    boxes = {name: extent(layer.places()) for name, layer in LAYERS.items()}
    template = "wfs_capabilities_1_0" if dialect.version == "1.0.0" else "wfs_capabilities"
    return xml(template, dialect=dialect, layers=LAYERS.values(), boxes=boxes)


def _description(asked: Parameters, dialect: Dialect) -> Response:
    layers = _layers(listed(asked.get("TYPENAMES", "TYPENAME")) or list(LAYERS))
    return xml("wfs_schema", dialect=dialect, layers=layers)


def _features(asked: Parameters, dialect: Dialect) -> Response:
    ids = listed(asked.get("RESOURCEID", "FEATUREID"))
    names = [each.partition(".")[0] for each in ids] or listed(asked.need("TYPENAMES", "TYPENAME"))
    crs = read_crs(asked.get("SRSNAME") or dialect.default_crs, "SRSNAME")
    # Another version's GML can be asked for; it comes in that version's collection.
    writers = {name: each for each in DIALECTS.values() for name in each.formats}
    output = asked.choice("OUTPUTFORMAT", [*writers, *_JSON], dialect.formats[0])
    hits = asked.choice("RESULTTYPE", ["results", "hits"], "results") == "hits"
    skip = asked.whole("STARTINDEX", default=0)
    room = 0 if hits else asked.whole("COUNT", "MAXFEATURES", default=2**31)

    selections, matched = [], 0
    for layer in _layers(names):
        tests = list(_tests(asked, layer, ids, crs))
        places = [place for place in layer.places() if all(test(place) for test in tests)]
        page = _sorted(asked, layer, places)[max(skip - matched, 0) :][:room]
        selections.append(Selection(layer, _trimmed(asked, layer, page)))
        matched, room = matched + len(places), room - len(page)
    if output in _JSON and not hits:
        return as_geojson(selections, "application/json")
    return as_gml(selections, writers.get(output, dialect), crs, matched, hits)


def _layers(names: Sequence[str]) -> list[Layer]:
    bare = dict.fromkeys(name.strip("()").rpartition(":")[2] for name in names)
    if not bare or not bare.keys() <= LAYERS.keys():
        raise not_one_of("TYPENAME", [f"kentongan:{name}" for name in LAYERS])
    return [LAYERS[name] for name in bare]


def _tests(asked: Parameters, layer: Layer, ids: Sequence[str], crs: Crs) -> Iterator[Test]:
    if ids:
        yield lambda place: layer.id_of(place) in ids
    if box := listed(asked.get("BBOX")):
        yield within(read_box(box[:4]), read_crs(box[4], "BBOX") if box[4:] else crs)
    if text := asked.get("FILTER"):
        yield read_filter(text, layer, crs)


def _sorted(asked: Parameters, layer: Layer, places: list[Place]) -> list[Place]:
    for clause in reversed(listed(asked.get("SORTBY"))):
        path, _space, order = clause.partition(" ")
        field = field_named(path, layer, "SORTBY")
        places.sort(
            key=lambda place: (place.values[field] is None, place.values[field]),
            reverse=order.upper().startswith("D"),
        )
    return places


def _trimmed(asked: Parameters, layer: Layer, places: list[Place]) -> list[Place]:
    """With only the properties asked for. The geometry always comes."""
    paths = listed(asked.get("PROPERTYNAME").strip("()"))
    if not paths or "*" in paths:
        return places
    kept = {field_named(p, layer, "PROPERTYNAME") for p in paths if not p.endswith("geometry")}
    return [
        replace(place, values={name: v for name, v in place.values.items() if name in kept})
        for place in places
    ]

"""Web Map Service 1.1.1 and 1.3.0."""

import re

from flask import Response, render_template

from i18n import _
from server.maps import drawing
from server.maps.downloads import GEOJSON, as_geojson, xml
from server.maps.layers import LAYERS, Layer, Selection
from server.maps.ogc import wfs
from server.maps.ogc.crs import Crs, read_crs
from server.maps.ogc.parameters import Fault, Parameters, bad_box, listed, not_one_of, read_box
from server.maps.places import extent, plain
from server.web.language import language

VERSIONS = ("1.1.1", "1.3.0")
MOST_PIXELS = 4096
_OLD_EXCEPTIONS = "application/vnd.ogc.se_xml"
_IMAGES = ("image/png", "image/jpeg")
_INFO = (
    "text/plain",
    "text/html",
    "application/json",
    GEOJSON,
    "application/vnd.ogc.gml",
    "text/xml",
)
_SYSTEMS = ("EPSG:4326", "EPSG:3857", "EPSG:900913")
# No screen has pixels this small, in degrees or in metres, and positions in them would overflow.
_LEAST_PIXEL = 1e-10


def answer(asked: Parameters) -> Response:
    operations = {
        "GetCapabilities": _capabilities,
        "GetMap": _map,
        "GetFeatureInfo": _feature_info,
        "GetLegendGraphic": _legend,
    }
    asked.choice("SERVICE", ["WMS"], "WMS")
    name = asked.choice("REQUEST", operations, "GetCapabilities", "OperationNotSupported")
    return operations[name](asked)


def refuse(asked: Parameters, fault: Fault) -> Response:
    """With status 200, as the standard's clients look for the report only then."""
    old = _is_old(asked)
    return xml("wms_exception", _OLD_EXCEPTIONS if old else "text/xml", old=old, fault=fault)


def _is_old(asked: Parameters) -> bool:
    """With no version, the name of the system's parameter tells which the client means."""
    if asked.get("VERSION", "WMTVER"):
        return asked.version(VERSIONS) == "1.1.1"
    return bool(asked.get("SRS"))


def _capabilities(asked: Parameters) -> Response:
    old = _is_old(asked)
    selections = [layer.whole() for layer in LAYERS.values()]
    media_type = "application/vnd.ogc.wms_xml" if old else "text/xml"
    return xml(
        "wms_capabilities",
        media_type,
        old=old,
        formats={"GetCapabilities": [media_type], "GetMap": _IMAGES, "GetFeatureInfo": _INFO},
        exceptions=_OLD_EXCEPTIONS if old else "XML",
        systems=[_crs(name, old) for name in (_SYSTEMS if old else ("CRS:84", *_SYSTEMS))],
        selections=selections,
        everything=extent(place for _layer, places in selections for place in places),
        extent=extent,
        most_pixels=MOST_PIXELS,
        drawing=drawing,
    )


def _map(asked: Parameters) -> Response:
    layers, view = _layers(asked, "LAYERS"), _view(asked)
    if any(style.lower() != "default" for style in listed(asked.get("STYLES"))):
        raise not_one_of("STYLES", ["default"], "StyleNotDefined")
    media_type, background = _image_type(asked), _background(asked)
    clear = media_type == "image/png" and asked.get("TRANSPARENT").upper() == "TRUE"
    picture = drawing.draw_map([layer.places() for layer in layers], view)
    content = drawing.encode(picture, media_type, None if clear else background)
    return Response(content, mimetype=media_type)


def _feature_info(asked: Parameters) -> Response:
    layers, view = _layers(asked, "QUERY_LAYERS"), _view(asked)
    across, down = (("X", "I"), ("Y", "J")) if _is_old(asked) else (("I", "X"), ("J", "Y"))
    column = asked.whole(*across, most=view.width - 1, ogc_code="InvalidPoint")
    row = asked.whole(*down, most=view.height - 1, ogc_code="InvalidPoint")
    most = max(asked.whole("FEATURE_COUNT", default=1), 1)
    media_type = asked.choice("INFO_FORMAT", _INFO, "text/plain", "InvalidFormat")
    found = [
        Selection(layer, view.places_at(layer.places(), column, row)[:most]) for layer in layers
    ]
    if "json" in media_type:
        return as_geojson(found, media_type)
    if media_type == "text/html":
        return Response(render_template("maps/feature_info.html", selections=found, plain=plain))
    if media_type == "text/plain":
        return Response("\n".join(_lines(found)), mimetype=media_type)
    return wfs.as_gml(found, wfs.DIALECTS["1.0.0"], media_type=media_type)


def _lines(found: list[Selection]) -> list[str]:
    lines = []
    for layer, places in found:
        for place in places:
            lines.append(layer.id_of(place))
            lines += [f"  {name} = {plain(value)}" for name, value in place.values.items()]
    return lines


def _legend(asked: Parameters) -> Response:
    symbols = [symbol for layer in _layers(asked, "LAYER") for symbol in layer.whole().legend]
    media_type = _image_type(asked)
    content = drawing.encode(drawing.draw_legend(symbols, language()), media_type, "white")
    return Response(content, mimetype=media_type)


def _layers(asked: Parameters, parameter: str) -> list[Layer]:
    """One that is named twice is drawn once, so no request can ask for endless work."""
    names = dict.fromkeys(listed(asked.need(parameter)))
    if not names or not names.keys() <= LAYERS.keys():
        raise not_one_of(parameter, LAYERS, "LayerNotDefined")
    return [LAYERS[name] for name in names]


def _view(asked: Parameters) -> drawing.View:
    old = _is_old(asked)
    crs = _crs(asked.need("SRS", "CRS") if old else asked.need("CRS", "SRS"), old)
    box = crs.ordered(read_box(listed(asked.need("BBOX"))))
    width, height = (asked.whole(name, least=1, most=MOST_PIXELS) for name in ("WIDTH", "HEIGHT"))
    if min((box[2] - box[0]) / width, (box[3] - box[1]) / height) < _LEAST_PIXEL:
        raise bad_box()
    return drawing.View(box, width, height, crs.project)


def _crs(name: str, old: bool) -> Crs:
    parameter = "SRS" if old else "CRS"
    return read_crs(name, parameter, f"Invalid{parameter}", epsg_order=not old)


def _image_type(asked: Parameters) -> str:
    return asked.choice("FORMAT", _IMAGES, "image/png", "InvalidFormat")


def _background(asked: Parameters) -> str:
    if colour := re.fullmatch("0[xX]([0-9a-fA-F]{6})", asked.get("BGCOLOR") or "0xFFFFFF"):
        return f"#{colour[1]}"
    raise Fault(_("BGCOLOR must be written as 0xRRGGBB."), "BGCOLOR")

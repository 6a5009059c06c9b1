"""The open services. They show only what the public site shows."""

from flask import Blueprint, Response, abort, request

from server.maps import downloads, drawing
from server.maps.layers import LAYERS
from server.maps.ogc import wfs, wms
from server.maps.ogc.parameters import Fault, Parameters
from server.web.access import public

pages = Blueprint("ogc", __name__, url_prefix="/ogc", template_folder="templates")


@pages.get("/<any(wms, wfs):name>")
@public
def service(name: str) -> Response:
    answer, refuse = (wms.answer, wms.refuse) if name == "wms" else (wfs.answer, wfs.refuse)
    asked = Parameters(request.args)
    try:
        return answer(asked)
    except Fault as fault:
        return refuse(asked, fault)


@pages.get("/<name>.<any(geojson, kml, csv):ending>")
@public
def download(name: str, ending: str) -> Response:
    if (name, ending) == ("all", "kml"):
        return downloads.as_kml([layer.whole() for layer in LAYERS.values()])
    layer = LAYERS.get(name) or abort(404)
    if ending == "csv":
        return downloads.as_csv(layer)
    return (downloads.as_kml if ending == "kml" else downloads.as_geojson)([layer.whole()])


@pages.get("/markers/<name>.png")
@public
def marker(name: str) -> Response:
    """For the KML."""
    markers = {s.name: s for layer in LAYERS.values() for s in layer.symbols if s.corners}
    picture = drawing.draw_marker(markers.get(name) or abort(404))
    return Response(drawing.encode(picture, "image/png"), mimetype="image/png")


@pages.after_request
def open_to_other_sites(response: Response) -> Response:
    response.access_control_allow_origin = "*"
    return response

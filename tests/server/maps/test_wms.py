import json

import pytest
from lxml import etree
from owslib.util import ServiceException
from owslib.wms import WebMapService

from tests.region import ODD_NAME, gdal, picture

pytestmark = pytest.mark.one_database

# At 1000 pixels a degree: JOMPO is at (100, 100), ODD1 at (170, 130).
VIEW = {"bbox": (110.7, -7.7, 111.0, -7.5), "size": (300, 200), "srs": "EPSG:4326"}
FRAME = "crs=CRS:84&bbox=110.7,-7.7,111,-7.5&width=300&height=200"
MAP = f"/ogc/wms?request=GetMap&layers=villages&{FRAME}"
RED, GREEN, LAND, CLEAR = (197, 34, 31, 255), (11, 79, 74, 255), (253, 252, 247, 255), (0, 0, 0, 0)


@pytest.mark.parametrize("version", ["1.1.1", "1.3.0"])
def test_owslib_draws_and_queries_the_map_in_either_axis_order(url, version):
    wms = WebMapService(f"{url}/ogc/wms", version)
    assert wms["villages"].boundingBoxWGS84 == (110.74, -7.66, 110.96, -7.54)
    assert wms["villages"].boundingBox[:4] == (110.74, -7.66, 110.96, -7.54)

    layers = ["villages", "hazard_zones", "shelters", "warnings"]
    drawn = picture(wms.getmap(layers, format="image/png", transparent=True, **VIEW).read())
    spots = [(100, 100), (170, 130), (60, 140), (10, 10)]
    assert [drawn.getpixel(spot) for spot in spots] == [RED, GREEN, LAND, CLEAR]
    red, _green, blue, _alpha = drawn.getpixel((210, 55))
    assert blue > red + 60

    def found(xy, *names):
        reply = wms.getfeatureinfo(
            names, xy=xy, format="image/png", info_format="application/json", **VIEW
        )
        return [feature["properties"] for feature in json.loads(reply.read())["features"]]

    [shelter] = found((173, 128), "shelters")
    assert (shelter["name"], shelter["people"]) == (ODD_NAME, 160)
    assert [each["name"] for each in found((100, 100), "villages", "subdistricts")] == [
        "Tengah",
        "Grogol",
    ]
    assert found((10, 10), "villages", "gauges") == []
    with pytest.raises(ServiceException, match="4096"):
        wms.getmap(layers, format="image/png", **VIEW | {"size": (4097, 10)})


def test_gdal_fetches_the_same_place_in_web_mercator(url, tmp_path):
    box = "12333200,-849500,12335200,-847500"  # round JOMPO
    source = f"WMS:{url}/ogc/wms?SERVICE=WMS&VERSION=1.3.0&LAYERS=warnings&CRS=EPSG:3857&BBOX={box}"
    gdal("gdal_translate", "-outsize", 100, 100, f"{source}&FORMAT=image/png", tmp_path / "a.png")
    assert picture((tmp_path / "a.png").read_bytes()).getpixel((50, 50))[:3] == RED[:3]


def test_an_enclave_is_drawn_and_a_hole_is_not(get):
    drawn = picture(get(f"{MAP}&transparent=true").data)
    assert drawn.getpixel((95, 107)) == LAND
    assert picture(get(f"{MAP}&format=image/jpeg&bgcolor=0x000000").data).getpixel((5, 5)) == (
        0,
        0,
        0,
    )


def test_each_legend_has_the_size_that_the_capabilities_give(get):
    legends = etree.fromstring(get("/ogc/wms").data).findall(".//{*}LegendURL")
    assert len(legends) == 6
    for legend in legends:
        address = legend.find("{*}OnlineResource").get("{http://www.w3.org/1999/xlink}href")
        assert picture(get(address).data).size == (
            int(legend.get("width")),
            int(legend.get("height")),
        )


def test_a_name_stays_text_in_every_kind_of_feature_info(get):
    query = (
        MAP.replace("GetMap", "GetFeatureInfo") + "&query_layers=shelters&i=170&j=130&info_format="
    )
    assert f"name = {ODD_NAME}" in get(f"{query}text/plain").text
    assert ODD_NAME in etree.HTML(get(f"{query}text/html").text).xpath("//td/text()")
    gml = etree.fromstring(get(f"{query}application/vnd.ogc.gml").data)
    assert gml.findtext(".//{urn:kentongan:map}name") == ODD_NAME


def test_a_bad_request_gets_a_report_that_names_its_cause(get):
    for change, code, cause in [
        ("LAYERS=rahasia", "LayerNotDefined", "villages"),
        ("CRS=EPSG:32749", "InvalidCRS", "EPSG:4326"),
        ("VERSION=1.1.1&SRS=x", "InvalidSRS", "SRS"),
        ("FORMAT=image/tiff", "InvalidFormat", "image/png"),
        ("STYLES=biru", "StyleNotDefined", "default"),
        ("REQUEST=Delete", "OperationNotSupported", "GetMap"),
        ("WIDTH=", "MissingParameterValue", "WIDTH"),
        ("HEIGHT=-1", "InvalidParameterValue", "HEIGHT"),
        ("BGCOLOR=red", "InvalidParameterValue", "BGCOLOR"),
        ("REQUEST=GetFeatureInfo&QUERY_LAYERS=gauges&I=300&J=0", "InvalidPoint", "299"),
        *(
            (f"BBOX={box}", "InvalidParameterValue", "BBOX")
            for box in ("1,2,3", "3,2,1,4", "0,0,nan,1", "0,0,1e999,1", "1,1,1,1", "0,0,1e-300,1")
        ),
    ]:
        [report] = etree.fromstring(get(f"{MAP}&{change}").data)
        assert (report.get("code"), cause in report.text) == (code, True), change


def test_a_version_in_between_gets_the_next_lower(get):
    for asked, given in {"1.0.0": "1.1.1", "1.2.0": "1.1.1", "9.0.0": "1.3.0", "": "1.3.0"}.items():
        assert etree.fromstring(get(f"/ogc/wms?version={asked}").data).get("version") == given

"""The OGC's own schemas, and two regencies' real boundaries."""

import io
import json
import re

import pytest
from lxml import etree
from owslib.wms import WebMapService
from shapely.geometry import shape

from tests.office import rain, words
from tests.region import FLOOD_ZONES, ODD_NAME, VILLAGES, gdal, imported, picture, served

pytestmark = pytest.mark.one_database


@pytest.mark.parametrize("filled", [False, True])
def test_capabilities_exceptions_and_kml_are_valid(real_files, empty_office, filled):
    desk = empty_office.desk()
    if filled:
        empty_office.add_site("GRG01", "shelter", ODD_NAME)
        empty_office.add_site("JOMPO", "gauge", ODD_NAME)
        empty_office.phone().sync(rain(1, 55))
        imported(desk, "villages", VILLAGES)
        imported(desk, "hazard_zones", FLOOD_ZONES)
    for path, name in {
        "wms?version=1.3.0": "wms/1.3.0/capabilities_1_3_0.xsd",
        "wms?version=1.1.1": "wms/1.1.1/WMS_MS_Capabilities.dtd",
        "wms?version=1.3.0&request=GetMap": "wms/1.3.0/exceptions_1_3_0.xsd",
        "wms?version=1.1.1&request=GetMap": "wms/1.1.1/exception_1_1_1.dtd",
        "all.kml": "kml/2.2.0/ogckml22.xsd",
    }.items():
        file = str(real_files / "schemas" / name)
        schema = etree.DTD(file) if name.endswith("dtd") else etree.XMLSchema(file=file)
        schema.assertValid(etree.parse(io.BytesIO(desk.get(f"/ogc/{path}").data)))


@pytest.mark.parametrize(
    ("name", "villages", "subdistricts"),
    [
        ("sukoharjo_desa.geojson", 167, 12),
        ("sukoharjo_desa_kemendagri.DERIVED.geojson", 167, 0),
        ("jember_desa_kemendagri.DERIVED.geojson", 248, 0),
    ],
)
def test_real_boundaries_import_and_draw(
    real_files, empty_office, monkeypatch, name, villages, subdistricts
):
    content, desk = (real_files / "boundaries" / name).read_bytes(), empty_office.desk()
    assert f"Imported. New: {villages}." in words(imported(desk, "villages", content).text)

    with served(empty_office.app, monkeypatch) as url:
        layers = ["kentongan:villages", "kentongan:subdistricts"]
        listing = gdal("ogrinfo", "-ro", "-so", f"WFS:{url}/ogc/wfs", *layers)
        wms = WebMapService(f"{url}/ogc/wms", "1.3.0")
        west, south, east, north = box = wms["villages"].boundingBoxWGS84
        view = {"srs": "EPSG:4326", "bbox": box, "size": (500, 500), "format": "image/png"}
        drawn = picture(wms.getmap(["villages"], transparent=True, **view).read())
    assert re.findall(r"Feature Count: (\d+)", listing) == [str(villages), str(subdistricts)]

    land = sum(shape(each["geometry"]).area for each in json.loads(content)["features"])
    covered = sum(drawn.getchannel("A").histogram()[128:]) / 500**2
    assert covered == pytest.approx(land / (east - west) / (north - south), rel=0.03)
    for_phones = desk.client.get("/outlines.json", headers={"Accept-Encoding": "gzip"})
    assert len(for_phones.data) < 80_000

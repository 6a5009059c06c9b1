import csv
import io
import re

import pytest
import shapely
from lxml import etree
from owslib.wfs import WebFeatureService

from tests.region import ODD_NAME, gdal, picture, square

pytestmark = pytest.mark.one_database

VERSIONS = ["1.0.0", "1.1.0", "2.0.0"]
FEATURES = "/ogc/wfs?request=GetFeature&outputFormat=application/json&typeNames="


def names_in(listing):
    return re.findall(r"(?i)  name \(String\) = (.*)", listing)


@pytest.mark.parametrize("version", VERSIONS)
def test_owslib_reads_the_features_in_a_box(url, version):
    wfs = WebFeatureService(f"{url}/ogc/wfs", version)
    villages = wfs["kentongan:villages"]
    box = villages.boundingBox[:4] if version == "1.0.0" else villages.boundingBoxWGS84
    assert box == (110.74, -7.66, 110.96, -7.54)
    assert wfs.get_schema("kentongan:shelters")["properties"]["people"] == "int"

    reply = wfs.getfeature(typename=["kentongan:shelters"], bbox=(110.85, -7.65, 110.9, -7.6))
    [shelter] = etree.fromstring(reply.read()).findall(".//{*}shelters")
    assert (shelter.findtext("{*}name"), shelter.findtext("{*}people")) == (ODD_NAME, "160")
    position = "".join(shelter.find(".//{*}Point").itertext()).strip()
    assert position == ("110.87,-7.63" if version == "1.0.0" else "-7.63 110.87")


@pytest.mark.parametrize("version", VERSIONS)
def test_ogrinfo_reads_every_layer_and_its_filters_work(url, version):
    source = f"WFS:{url}/ogc/wfs?VERSION={version}"
    listing = gdal("ogrinfo", "-ro", "-al", source)
    assert re.findall(r"Feature Count: (\d+)", listing) == ["3", "2", "1", "2", "1", "1"]
    assert "POINT (110.87 -7.63)" in listing
    assert "people (Integer) = 160" in listing
    assert "as_of (DateTime) = 2026/01/05 14:00:00+07" in listing
    kadokan = shapely.from_wkt(re.findall("MULTI.*", listing)[1].replace("SURFACE", "POLYGON"))
    assert kadokan.equals(shapely.Polygon(square(110.75, -7.65), [square(110.79, -7.61, 0.02)]))

    filters = ["-spat", 110.82, -7.64, 110.9, -7.62, "-where", "subdistrict <> 'Grogol'"]
    assert names_in(gdal("ogrinfo", "-ro", *filters, source, "kentongan:villages")) == [ODD_NAME]


def test_ogrinfo_reads_the_downloads(url, get, tmp_path):
    for name in ("shelters.geojson", "shelters.kml", "all.kml"):
        (tmp_path / name).write_bytes(get(f"/ogc/{name}").data)
        listing = gdal("ogrinfo", "-ro", "-al", tmp_path / name)
        assert ODD_NAME in names_in(listing)
        assert "POINT (110.87 -7.63)" in listing
    for icon in etree.parse(tmp_path / "all.kml").iterfind(".//{*}href"):
        assert picture(get(icon.text).data).size == (28, 28)


def test_a_spreadsheet_does_not_run_a_name_in_the_csv(get):
    rows = list(csv.DictReader(io.StringIO(get("/ogc/shelters.csv").data.decode("utf-8-sig"))))
    assert [(row["name"], row["people"], row["lat"]) for row in rows] == [
        ("Site GRG01", "", "-7.6"),
        (f"'{ODD_NAME}", "160", "-7.63"),
    ]


def test_features_are_filtered_sorted_and_paged(get):
    def compare(operator, field, value, more=""):
        parts = f"<ValueReference>{field}</ValueReference><Literal>{value}</Literal>"
        return f"<PropertyIs{operator} {more}>{parts}</PropertyIs{operator}>"

    crowded = compare("GreaterThan", "kentongan:people", 99)
    for query, names in {
        f"shelters&filter=<Filter>{crowded}</Filter>": [ODD_NAME],
        f"shelters&filter=<Filter><Not>{crowded}</Not></Filter>": ["Site GRG01"],
        f"villages&filter=<Filter>{compare('Like', 'name', 'K?d*')}</Filter>": ["Kadokan"],
        f"gauges&filter=<Filter>{compare('LessThan', 'as_of', '2026-01-05T06:00Z')}</Filter>": [],
        f"gauges&filter=<Filter>{compare('EqualTo', 'silent', 0)}</Filter>": ["Site JOMPO"],
        'shelters&filter=<Filter><ResourceId rid="shelters.ODD1"/></Filter>': [ODD_NAME],
        "&resourceId=shelters.GRG01": ["Site GRG01"],
        "villages&sortBy=name DESC&count=2": ["Tengah", "Kadokan"],
        "villages,shelters&startIndex=2&count=2&propertyName=name": [ODD_NAME, "Site GRG01"],
        "shelters&bbox=12333200,-849500,12335200,-847500,EPSG:3857": ["Site GRG01"],
    }.items():
        found = get(FEATURES + query).json["features"]
        assert [feature["properties"]["name"] for feature in found] == names, query


def test_a_bad_request_gets_a_report_that_names_its_cause(get):
    for query, cause in {
        "people": "kentongan:shelters",
        "shelters&sortBy=phone": "SORTBY",
        "shelters&count=many": "COUNT",
        "shelters&srsName=EPSG:32749": "EPSG:3857",
        "shelters&filter=<Filter><And>": "FILTER",
        "shelters&filter=<Filter><BBOX/></Filter>": "FILTER",
        "shelters&filter=<Filter><Touches/></Filter>": "BBOX",
        f"shelters&filter=<Filter>{'<Not>' * 2000}{'</Not>' * 2000}</Filter>": "300",
    }.items():
        reply = get(FEATURES + query)
        assert reply.status_code == 400
        assert cause in etree.fromstring(reply.data).findtext(".//{*}ExceptionText"), query


def test_a_control_character_in_a_name_leaves_the_xml_well_formed(office):
    office.add_site("BELL", "shelter", "Balai\x07Desa")
    reply = office.app.test_client().get("/ogc/shelters.kml")
    assert "Balai Desa" in [name.text for name in etree.fromstring(reply.data).iter("{*}name")]
    assert reply.access_control_allow_origin == "*"

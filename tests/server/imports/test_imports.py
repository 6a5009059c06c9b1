import io
import re
from fractions import Fraction

import pytest
from openpyxl import Workbook, load_workbook

from server.accounts.models import Person
from server.maps.models import MapArea
from server.relief.details import details_of
from server.relief.models import RateVersion
from server.relief.versions import current_rates
from server.sites.models import Site
from server.sites.registry import get_site
from server.stock.ledger import balances
from server.stock.models import Voucher, Warehouse
from tests.office import words
from tests.region import (
    FLOOD_ZONES,
    ODD_NAME,
    VILLAGES,
    feature,
    geojson,
    imported,
    press_import,
    square,
    upload,
)

TABLES = {
    "sites": [
        ["Kode", "Nama Posko", "Lintang", "Bujur", "Desa/Kelurahan", "Kapasitas", "Dapur umum"],
        ["MJL01", ODD_NAME, -7.602, 110.851, "Télukan", 1250, "ya"],
        ["MJL02", "SD 2, Palur", -7.57, 110.87, "Palur", "", "tidak"],
    ],
    "people": [
        ["Nama", "No. HP", "Peran", "Posko"],
        ["Siti Rahayu", "0812-3456-7890", "Koordinator", "GRG01, JOMPO"],
        ["André", 81234567891, "Petugas piket", ""],
    ],
    "rates": [
        ["Nama barang", "Kategori", "Satuan", "Balita", "Per posko", "every_days"],
        ["Beras", "Food and drink", "kg", 0.25, "", 1],
        ["Bubur bayi", "Gizi", "kotak", "1/15", 2, 3],
    ],
    "stock": [
        ["Gudang", "Nama Barang", "Jumlah", "Satuan"],
        ["Gudang Induk", "Beras", 1250.5, "kg"],
        ["Gudang Induk", "Selimut", 1200, ""],
    ],
}


def as_text(rows, separator=";", decimal=",", encoding="utf-8"):
    def cell(value):
        text = str(value).replace(".", decimal) if isinstance(value, float) else str(value)
        return '"' + text.replace('"', '""') + '"' if set(text) & {separator, '"'} else text

    return "\r\n".join(separator.join(map(cell, row)) for row in rows).encode(encoding)


def as_xlsx(*sheets):
    book, content = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        for cell in (cell for row in sheet for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
    book.save(content)
    return content.getvalue()


def as_an_office_lays_it_out(rows):
    header, *body = rows
    return [
        ["DAFTAR BPBD KABUPATEN SUKOHARJO"],
        [],
        ["NO", *(f" {name.upper()} " for name in header)],
        [f"({number + 1})" for number in range(len(header) + 1)],
        *(line for number, row in enumerate(body, 1) for line in ([number, *row], [])),
        ["", "JUMLAH", "", 2450],
    ]


VARIANTS = {
    "comma": lambda rows: as_text(rows, ",", "."),
    "cp1252": lambda rows: as_text(rows, encoding="cp1252"),
    "utf-16 with tabs": lambda rows: as_text(rows, "\t", encoding="utf-16"),
    "a stray byte": lambda rows: as_text([*rows, ["—"] * 2]) + b"\r\n\x97",
    "two decimals": lambda rows: re.sub(rb";(1250|3)\b(?!,)", rb";\1,00", as_text(rows)),
    "laid out": lambda rows: as_text(as_an_office_lays_it_out(rows), encoding="utf-8-sig"),
    "xlsx": lambda rows: as_xlsx([["Catatan"]], as_an_office_lays_it_out(rows)),
}


@pytest.mark.one_database
@pytest.mark.parametrize("variant", VARIANTS)
def test_tables_give_the_same_however_they_were_saved(office, variant):
    desk = office.desk()
    for kind, rows in TABLES.items():
        assert "Imported." in (page := words(imported(desk, kind, VARIANTS[variant](rows)).text)), (
            page
        )

    with office.app.app_context():
        site = get_site("MJL01", "shelter")
        assert (site.name, site.lat, site.lon) == (ODD_NAME, -7.602, 110.851)
        details = details_of(site)
        assert (site.settings["capacity"], details.village, details.kitchen) == (
            1250,
            "Télukan",
            True,
        )
        assert [p.name for p in office.all(Person) if p.phone == "+6281234567891"] == ["André"]
        items = current_rates().by_key
        assert (items["rice"].rates["toddlers"], items["rice"].rates["m_old"]) == (
            0.25,
            Fraction("0.4"),
        )
        assert items["bubur_bayi"].rates == {"toddlers": Fraction(1, 15)}
        assert [sorted(held.values()) for held in balances().values()] == [[1200, 1250.5]]
    assert re.search("Siti Rahayu .*GRG01.*JOMPO", desk.read("/desk/people?q=Siti"))


def test_one_bad_row_stops_the_whole_file_and_every_error_names_its_row(office):
    rows = """kode;nama;lat;lon;jenis;kapasitas
        OK1;Balai;-7,6;110,8;;
        BAD1;Balai;110,8;-7,6;;
        OK1;Masjid;-7,6;110,8;;
        JOMPO;Jompo;;;posko;
        BAD2;Balai;-7,6;110,8;gudang;
        BAD3;Balai;-7,6;110,8;;banyak
        GRG01;Nama baru;;;;
        BAD4;Balai;;110,8;;"""
    page = imported(office.desk(), "sites", rows.encode())
    assert page.status_code == 422
    assert "Import all of it" not in page.text
    for error in (
        "3 Has an error Latitude: Latitude 110,8 is beyond 90°",
        "4 Has an error Code: Row 2 has the same code",
        "5 Has an error JOMPO is another kind of site",
        "6 Has an error Kind: 'gudang' is not one of: Shelter",
        "7 Has an error Capacity (people): 'banyak' is not a number",
        "9 Has an error Latitude: This must be filled in",
    ):
        assert error in words(page.text)
    assert sorted(site.name for site in office.all(Site)) == ["Site GRG01", "Site JOMPO"]


def test_a_preview_saves_nothing_and_a_second_click_imports_nothing(office):
    desk = office.desk()
    preview = upload(desk, "stock", as_text(TABLES["stock"]))
    assert "This adds the warehouse Gudang Induk" in words(preview.text)
    assert not any(each.name == "Gudang Induk" for each in office.all(Warehouse))
    assert office.rows(Voucher) == 0

    assert "Imported. New: 2." in words(desk.post(preview.request.path).text)
    assert "no longer kept" in words(desk.post(preview.request.path).text)
    assert "already has stock" in words(imported(desk, "stock", as_text(TABLES["stock"])).text)
    assert office.rows(Voucher) == 1


@pytest.mark.one_database
@pytest.mark.parametrize(("ending", "language"), [("csv", "en"), ("csv", "id"), ("xlsx", "id")])
def test_the_files_to_start_from_import_as_they_are_and_change_nothing(office, ending, language):
    desk = office.desk()
    for kind in ("sites", "people"):
        imported(desk, kind, as_text(TABLES[kind]))
    for kind in TABLES:
        content = desk.get(f"/desk/imports/{kind}.{ending}?lang={language}").data
        assert "not imported" not in upload(desk, kind, content).text
        outcome = "Skipped" if kind == "stock" else "Unchanged"
        assert re.search(rf"Imported\. {outcome}: \d+\.", imported(desk, kind, content).text), kind
        if (kind, ending) == ("sites", "xlsx"):
            cell = load_workbook(io.BytesIO(content)).active["B3"]
            assert (cell.value, cell.data_type) == (ODD_NAME, "s")
        elif kind == "sites":
            assert "MJL01,\"'=1+1" in content.decode()
    assert office.rows(RateVersion) == 0


@pytest.mark.one_database
def test_positions_in_minutes_are_read_and_a_lost_minus_sign_is_pointed_out(office):
    rows = [
        ["kode", "nama", "lintang", "bujur", "warna"],
        ["A1", "Balai", "7°36'07,2\" LS", "110° 48' BT", "merah"],
        ["A2", "Balai", "7.6", "110.8", ""],
    ]
    desk = office.desk()
    preview = words(upload(desk, "sites", as_text(rows)).text)
    assert "3 New Check the position" in preview
    assert "These columns are not imported: warna." in preview
    imported(desk, "sites", as_text(rows), kind="gauge")
    assert [(s.kind, s.lat, s.lon) for s in office.all(Site) if s.code == "A1"] == [
        ("gauge", -7.602, 110.8)
    ]


@pytest.mark.one_database
def test_a_rivers_centimetres_and_a_cracks_millimetres_keep_their_own_columns(office):
    header = "code;name;lat;lon;kind;Fast rise (cm in an hour);Widening (mm in an hour)\n"
    desk = office.desk()
    mixed_up = upload(desk, "sites", f"{header}KALI;Kali;-7;110;river;;3".encode())
    assert "Widening (mm in an hour): This kind of site has no such" in words(mixed_up.text)
    imported(desk, "sites", f"{header}KALI;Kali;-7;110;river;40;\nB1;B;-7;110;crack;;3".encode())
    rises = {site.code: site.settings.get("rise_per_hour") for site in office.all(Site)}
    assert (rises["KALI"], rises["B1"]) == (40, 3)


@pytest.mark.one_database
def test_the_preview_offers_the_sheets_of_a_workbook(office):
    header = ["kode", "nama", "lat", "lon"]
    book = as_xlsx([header, ["A1", "Lama", -7.6, 110.8]], [header, ["B1", "Baru", -7.6, 110.8]])
    desk = office.desk()
    # The first press comes with a choice that has not been previewed.
    second = press_import(desk, upload(desk, "sites", book), sheet="Sheet2")
    assert ("New B1 Baru" in words(second.text), office.rows(Site)) == (True, 2)
    press_import(desk, second)
    assert sorted(site.code for site in office.all(Site)) == ["B1", "GRG01", "JOMPO"]


def test_people_are_told_apart_by_number_and_keep_their_sites(office):
    office.add_reporter("Siti", ["JOMPO"], "+6281234567890")
    desk = office.desk()
    refused = "nama;hp;peran\nBudi;081234567890;\nAni;6,28123E+12;\nEko;;admin\nDesk admin;;piket"
    page = words(imported(desk, "people", refused.encode()).text)
    assert "already Siti's number" in page
    assert "'6,28123E+12' is not a phone number" in page
    assert page.count("neither makes nor unmakes") == 2

    imported(desk, "people", b"nama;hp;posko\nSITI;081234567890;grg01\nSiti;081234567899;GRG01")
    listed = desk.get("/desk/imports/people.csv").text
    assert re.findall(r"Siti,'(\+\d+),[^,]*,([^,]*)", listed) == [
        ("+6281234567890", "GRG01 JOMPO"),
        ("+6281234567899", "GRG01"),
    ]


@pytest.mark.one_database
def test_stock_in_another_unit_or_an_unclear_number_is_never_guessed(office):
    desk = office.desk()
    rows = [["barang", "jumlah", "satuan"], ["Beras", 20, "karung"], ["Selimut", 1.125, ""]]
    page = words(upload(desk, "stock", as_xlsx([*rows, ["Kasur lipat", 1, ""]])).text)
    for cause in ("counted in kg, not 'karung'", "not a whole number", "no item 'Kasur lipat'"):
        assert cause in page

    unclear = b"barang;jumlah\nBeras;1.250\nSelimut;1.200"
    assert "may hold decimals or thousands" in words(imported(desk, "stock", unclear).text)
    imported(desk, "stock", unclear, decimal="comma")
    with office.app.app_context():
        assert [sorted(held.values()) for held in balances().values()] == [[1200, 1250]]


@pytest.mark.one_database
def test_rates_that_a_file_leaves_out_go_only_when_asked(office):
    desk = office.desk()
    unclear = upload(desk, "rates", b"nama;satuan;per posko\nBeras;kg;1.200")
    assert "For each shelter: '1.200' is unclear" in words(unclear.text)
    imported(desk, "rates", b"nama;satuan\nBeras;kg", others="remove")
    with office.app.app_context():
        assert list(current_rates().by_key) == ["rice"]


@pytest.mark.one_database
def test_a_partner_imports_only_its_own_stock(office):
    partner = office.desk("agency")
    assert "People" not in partner.read("/desk/imports").split("not at all")[1]
    theirs = upload(office.desk(), "people", as_text(TABLES["people"])).request.path
    for path in ("/desk/imports/sites", "/desk/imports/people.csv", theirs):
        assert partner.get(path).status_code == 403
    assert partner.post(theirs).status_code == 403


def test_an_import_replaces_only_the_areas_of_its_own_kind(office):
    desk = office.desk()
    imported(desk, "villages", VILLAGES)
    imported(desk, "hazard_zones", FLOOD_ZONES)
    slopes = geojson(
        feature(square(110.7, -7.7), KELAS="Sedang"), feature(square(110.8, -7.7), KELAS="Aman")
    )
    imported(desk, "hazard_zones", slopes, zones="landslide")
    for layer in ("villages", "hazard_zones"):
        kml = desk.get(f"/ogc/{layer}.kml").data
        assert "replaces the" in words(upload(desk, layer, kml).text)
        imported(desk, layer, kml)
    assert sorted((a.kind, a.name, a.subdistrict or a.grade) for a in office.all(MapArea)) == [
        ("flood", "Bantaran", "high"),
        ("landslide", "", "medium"),
        ("village", ODD_NAME, "Mojolaban"),
        ("village", "Kadokan", "Grogol"),
        ("village", "Tengah", "Grogol"),
    ]

    desk.post("/desk/imports/areas/flood/remove")
    [zone] = desk.get("/ogc/hazard_zones.geojson").json["features"]
    assert zone["properties"]["hazard"] == "landslide"


@pytest.mark.one_database
def test_a_bad_outline_or_an_unknown_attribute_leaves_the_old_boundaries(office):
    desk = office.desk()
    imported(desk, "villages", VILLAGES)
    good = feature(square(110.8, -7.6), LABEL="Baru")
    page = words(imported(desk, "villages", geojson(good, feature(square(-7.6, 110.8)))).text)
    assert "1 Has an error Village: This must be filled in" in page
    assert "2 Has an error Latitude and longitude are swapped" in page
    assert "LABEL (Baru)" in page
    assert office.rows(MapArea) == 3

    imported(desk, "villages", geojson(good), name="LABEL")
    assert [area.name for area in office.all(MapArea)] == ["Baru"]


@pytest.mark.one_database
def test_the_command_checks_imports_and_names_what_is_wrong(office, tmp_path):
    (file := tmp_path / "posko.csv").write_bytes(as_text(TABLES["sites"]))
    checked = office.run("import", "sites", file, "--check", "--json").json
    assert (checked["imported"], checked["rows"], office.rows(Site)) == (False, {"new": 2}, 2)
    assert "kind must be one of" in office.run("import", "sites", file, "--set", "kind=x").err
    assert "--as USERNAME" in office.run("import", "stock", file).err
    assert "columns: Name / Nama / nama lengkap, phone" in office.run("import", "people", file).err
    assert "Imported. New: 2." in office.run("import", "sites", file).out

    file.write_text("kode;nama\nBARU;Balai")
    refused = office.run("import", "sites", file)
    assert (refused.status, "Row 2: Latitude: This must" in refused.err) == (1, True)

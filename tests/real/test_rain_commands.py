"""The commands, on agencies' own files."""

from datetime import UTC, datetime

import pytest

from tests.office import pdf_words

pytestmark = pytest.mark.one_database

KEMAYORAN = {"day1": 277.5, "day2": 284.1, "day3": 409.8, "cumulative": 606.0, "working": 607.61}


def test_kemayoran_on_25_february_2020(office, real_files):
    file = real_files / "rain/kemayoran_daily.DERIVED.csv"
    indices = office.run("rain", "indices", file, "--on", "2020-02-25", "--json").json
    assert KEMAYORAN.items() <= indices.items()

    assert office.run("rain", "import", file, "--site", "JOMPO", "--json").json["added"] == 1814
    page = office.desk().read("/desk/gauges/JOMPO?until=2020-02-29")
    assert "25 Feb 2020 277.5 284.1 409.8 *606.0 *607.6" in page
    assert (office.phone().status(), office.alerts()) == ("unknown", [])


@pytest.mark.parametrize(
    ("name", "days", "highest"),
    [
        ("bmkg_2020_tanjungpriok_jan2010.xlsx", 31, "82.4"),
        ("bmkg_2021_paotere_rr_only.xlsx", 62, "111.0"),
        ("bmkg_2026_malang.xlsx", 31, "43.7"),
    ],
)
def test_a_bmkg_export_is_imported_and_printed(office, real_files, clock, name, days, highest):
    clock.move_to(datetime(2026, 12, 1, tzinfo=UTC))
    imported = office.run("rain", "import", real_files / "rain" / name, "--site", "JOMPO", "--json")
    assert imported.json["added"] == days
    assert highest in pdf_words(office.desk().get("/desk/sheets/form5.pdf?site=JOMPO").data)

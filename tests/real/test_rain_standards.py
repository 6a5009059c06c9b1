"""Standards fitted to real records. docs/rain-standards.md quotes these figures."""

from io import BytesIO

import pytest

pytestmark = pytest.mark.one_database


def fitted(office, real_files, rain, events, method):
    rain, events = (real_files / f"rain/{name}.DERIVED.csv" for name in (rain, events))
    return office.run(
        "rain", "standard", rain, "--events", events, "--method", method, "--json"
    ).json


def test_the_kemayoran_table(empty_office, real_files):
    found = fitted(empty_office, real_files, "kemayoran_daily", "kemayoran_floods", "daily")
    assert (found["causing"], found["non_causing"], found["recommended"]) == (17, 273, "best_skill")
    table = {"catch_all": ("working", 4.53, 1, 0.183), "best_skill": ("day2", 61.7, 0.765, 0.923)}
    for rule, row in table.items():
        figures = [
            found[rule][name] for name in ("index", "critical_mm", "hit_rate", "separability")
        ]
        assert figures == pytest.approx(list(row), abs=0.0005)
    assert len(found["best_skill"]["missed"]) == 4
    assert found["best_skill"]["leave_one_year_out"]["hit_rate"] == 12 / 17


@pytest.mark.parametrize("method", ["a", "b", "committee"])
def test_the_hourly_methods_at_paine_field(empty_office, real_files, method):
    found = fitted(empty_office, real_files, "paine_field_hourly", "paine_field_landslides", method)
    assert (found["causing"], found["catch_all"]["hit_rate"]) == (11, 1)
    best = found["best_skill"]
    assert best["a"] < 0 < best["b"]
    assert best["usable"]
    assert best["hit_rate"] + best["separability"] > 1.4
    assert best["leave_one_year_out"]["warning"]["disasters"] == 11


def test_one_file_of_four_stations_gives_both_rain_and_floods(office, real_files):
    desk, content = office.desk(), (real_files / "rain/jakarta_rain_flood_labels.csv").read_bytes()
    for step, added in (("files", "Added: 1,814"), ("disasters", "Disasters added: 22")):
        asked = desk.post(f"/desk/gauges/JOMPO/{step}", file=(BytesIO(content), "jakarta.csv"))
        assert "several stations" in asked.text
        assert added in desk.post(f"{asked.request.path}?station=Kemayoran&stamp=end").text
    assert "2-day rain of 61.7 mm" in desk.read("/desk/gauges/JOMPO/methods/daily")

from datetime import date

import pytest

from i18n import Code, Problem
from server.rainfall.files import Options, read_rain_file


@pytest.fixture
def read(real_files):
    return lambda name, **options: read_rain_file(
        (real_files / "rain" / name).read_bytes(), Options(**options)
    )


@pytest.mark.parametrize(
    ("name", "days", "total", "wettest", "trace", "missing"),
    [
        ("bmkg_2020_tanjungpriok_jan2010.xlsx", 31, 571.9, 82.4, 1, 0),
        ("bmkg_2021_paotere_rr_only.xlsx", 62, 1917.0, 111, 5, 1),
        ("bmkg_2026_malang.xlsx", 31, 156.2, 43.7, 5, 0),
        ("bmkg_useredited_2020-2024_decimal_comma.csv", 1827, 13812.0, 203.2, 0, 51),
        ("poshujan_pegasing_2010.DERIVED.csv", 365, 3799.5, 120, 0, 0),
    ],
)
def test_a_daily_record_reads_untouched(read, name, days, total, wettest, trace, missing):
    rain = read(name)
    assert (rain.step_minutes, len(rain.rows), round(rain.total_mm, 1)) == (1440, days, total)
    assert (rain.max_mm, rain.trace, rain.missing, rain.warnings) == (wettest, trace, missing, [])


def test_a_year_table_with_no_year_reads_once_it_is_given(read):
    rain = read("poshujan_2006_hidrokit.xls", year=2006)
    assert (rain.first, rain.last) == (date(2006, 1, 1), date(2006, 12, 31))
    assert (rain.total_mm, rain.max_mm) == (2729.0, 159)
    assert [each.render("en") for each in rain.warnings] == ["A dash was read as no rain."]


def test_pegasing_is_one_of_three_stations(read):
    rain = read("poshujan_aceh_3_stations_long.csv", station="Pegasing")
    assert (len(rain.rows), round(rain.total_mm, 1)) == (4018, 30538.7)


def test_kemayoran_is_the_same_alone_and_among_four_stations(read):
    rain = read("kemayoran_daily.DERIVED.csv")
    assert (len(rain.rows), rain.total_mm, rain.max_mm) == (1814, 10682.7, 277.5)
    assert "skips: 13" in rain.warnings[0].render("en")
    for station in ("Kemayoran", "96745"):
        assert read("jakarta_rain_flood_labels.csv", station=station).rows == rain.rows


@pytest.mark.parametrize(
    ("name", "hours", "total"),
    [
        ("paine_field_hourly.DERIVED.csv", 12521, 1264.4),
        ("bogor_hourly_NOT_GAUGE.csv", 17544, 5526.6),
    ],
)
def test_an_hourly_record_reads_untouched(read, name, hours, total):
    rain = read(name)
    assert (rain.step_minutes, len(rain.rows), round(rain.total_mm, 1)) == (60, hours, total)


def test_a_tip_counter_gives_its_792_tips(read):
    rain = read("hobo_tips_2019-2020.csv", mm_per_tip=0.25)
    assert (rain.step_minutes, rain.total_mm) == (60, 792 / 4)
    assert rain.first.isoformat() == "2019-03-26T17:00:00"


@pytest.mark.parametrize(
    ("name", "code", "field"),
    [
        ("poshujan_2006_hidrokit.xls", Code.AMBIGUOUS_FILE, "year"),
        ("poshujan_aceh_3_stations_long.csv", Code.AMBIGUOUS_FILE, "station"),
        ("hobo_tips_2019-2020.csv", Code.AMBIGUOUS_FILE, "mm_per_tip"),
        ("kemayoran_floods.DERIVED.csv", Code.UNREADABLE_FILE, None),
        ("paine_field_landslides.DERIVED.csv", Code.UNREADABLE_FILE, None),
    ],
)
def test_a_file_that_does_not_say_enough_is_not_guessed_at(read, name, code, field):
    with pytest.raises(Problem) as refusal:
        read(name)
    assert (refusal.value.code, refusal.value.field) == (code, field)

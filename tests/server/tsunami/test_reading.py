"""Every form of bulletin, and the traps in how BMKG writes them."""

import json
from datetime import UTC, datetime

import pytest

from server import cli
from server.sites.levels import Level
from server.tsunami.bulletins import Bulletin, Unreadable, Zone, read_bulletins, read_bytes
from tests.server.tsunami import samples
from tests.server.tsunami.samples import OURS, as_xml, bulletin, info

ORIGIN = datetime(2026, 1, 5, 6, 56, 10, tzinfo=UTC)


def one(text):
    (found,) = read_bulletins(text)
    assert isinstance(found, Bulletin), found.reason.render("en")
    return found


def why_not(text):
    (found,) = read_bulletins(text)
    assert isinstance(found, Unreadable)
    assert found.text == text
    return found.reason.render("en")


@pytest.mark.parametrize(
    "text",
    [samples.WARNING_SMS, samples.LONG_IN_INDONESIAN, bulletin(), as_xml(info())],
    ids=["short", "long", "json", "xml"],
)
def test_warning_1_is_the_same_earthquake_in_every_form(text):
    read = one(text)
    assert (read.kind, read.exercise, read.origin_time) == ("warning", False, ORIGIN)
    assert (read.magnitude, read.lat, read.lon, read.depth_km) == (7.9, -9.9, 113.2, 12)


def test_xml_that_claims_to_be_cap_ends_its_times_in_wib():
    read = one(as_xml(info(timesent="")))
    assert read.issued == datetime(2026, 1, 5, 6, 59, 30, tzinfo=UTC)
    assert read.zones == (
        Zone("JATIM", OURS, Level.WARNING, ORIGIN.replace(hour=7, minute=22, second=0)),
    )


@pytest.mark.parametrize(
    ("month", "number"),
    [("Mei", 5), ("May", 5), ("Agu", 8), ("Agt", 8), ("August", 8), ("Okt", 10), ("Des", 12)],
)
def test_months_are_indonesian_or_english(month, number):
    assert one(samples.WARNING_SMS.replace("Jan", month)).origin_time.month == number


@pytest.mark.parametrize(
    ("written", "position"),
    [
        ("9.90LS 113.20BT", (-9.9, 113.2)),
        ("1,25 LU, 126,30 BT", (1.25, 126.3)),
        ("33. 50LS/72.10BB", (-33.5, -72.1)),
    ],
)
def test_ls_and_bb_are_negative(written, position):
    read = one(samples.WARNING_SMS.replace("9.90LS 113.20BT", written))
    assert (read.lat, read.lon) == position


@pytest.mark.parametrize(("zone", "hour"), [("WITA", 5), ("WIT", 4), (" UTC", 13), ("", 6)])
def test_a_time_is_in_the_zone_it_names_or_else_in_wib(zone, hour):
    assert one(samples.WARNING_SMS.replace("WIB", zone)).origin_time == ORIGIN.replace(hour=hour)


def test_warning_4_still_says_potensi_tsunami():
    read = one(bulletin("4"))
    assert (read.kind, read.warns) == ("end", False)


@pytest.mark.parametrize("text", [samples.END_SMS, samples.LONG_END])
def test_warning_4_names_its_earthquake_by_time_alone(text):
    read = one(text)
    assert (read.kind, read.magnitude, read.origin_time) == ("end", 8.1, ORIGIN.replace(second=12))


def test_warning_4_cut_short_is_neither_a_warning_nor_an_end():
    assert "cut off" in why_not(samples.END_SMS[:90])


@pytest.mark.parametrize(
    "words", ["Mengungsi hingga dinyatakan berakhir", "Belum dinyatakan berakhir"]
)
def test_a_warning_that_speaks_of_its_end_has_not_ended(words):
    assert one(f"{samples.WARNING_SMS} {words}").kind == "warning"


def test_an_exercise_may_be_marked_only_by_its_status():
    assert one(bulletin(status="TES")).exercise
    assert one(f"TES {samples.WARNING_SMS}").exercise
    assert one(f"{samples.WARNING_SMS}\nIni hanya latihan").exercise


def test_a_place_called_tes_and_a_warning_that_is_no_drill_are_real():
    assert not one(samples.AFTERSHOCK_SMS.replace("JEMBER-JATIM", "TES-LEBONG")).exercise
    assert not one(f"{samples.WARNING_SMS} Ini bukan latihan").exercise


def test_a_retraction_repeats_the_words_of_its_warning():
    read = one(samples.RETRACTION_SMS)
    assert (read.retraction, read.warns) == (True, False)


def test_coordinates_are_lon_lat_in_one_feed_and_lat_lon_in_another():
    warning = one(bulletin(latitude="", longitude="", point={"coordinates": "88.5,2.1"}))
    quake = one(samples.earthquake_list(Coordinates="2.1,88.5"))
    assert (warning.lat, warning.lon) == (quake.lat, quake.lon) == (2.1, 88.5)


def test_one_bulletin_swaps_the_coordinates_of_its_gauges():
    gauge = {"location": "PUGER", "loclatitude": "113.47", "loclongitude": "-8.38", "height": "1.4"}
    (wave,) = one(bulletin("3.1", obsarea=gauge)).waves
    assert (wave.lat, wave.lon, wave.metres) == (-8.38, 113.47, 1.4)


def test_a_lone_zone_is_listed_twice():
    assert len(one(bulletin(wzarea=info()["wzarea"] * 2)).zones) == 1


def test_the_short_sms_lists_provinces_and_often_no_level():
    assert one(samples.WARNING_SMS).zones == (Zone("JATIM"), Zone("BALI"))
    graded = samples.WARNING_SMS.replace("di JATIM BALI", ": Awas di Jawa Timur, Waspada di BALI,")
    assert [(z.name, z.level) for z in one(graded).zones] == [
        ("JATIM", "evacuate"),
        ("BALI", "beware"),
    ]


def test_a_short_warning_3_gives_waves_and_no_time():
    read = one(samples.WAVES_SMS)
    assert (read.kind, read.origin_time, read.zones) == ("update", None, ())
    assert [(w.place, w.metres) for w in read.waves] == [("PUGER", 1.4), ("PANTAI-PRIGI", 0.62)]


def test_each_table_of_a_long_bulletin_has_its_own_time_zone():
    read = one(samples.LONG)
    assert (read.kind, read.number, read.unread) == ("update", "3", ())
    assert [(w.place, f"{w.at.astimezone(UTC):%H:%M}") for w in read.waves] == [("PUGER", "06:58")]
    assert [
        (z.province, z.name, z.level, f"{z.eta.astimezone(UTC):%H:%M}") for z in read.zones
    ] == [
        ("JATIM", "Jember Bagian Selatan", "evacuate", "07:22"),
        ("JATIM", "Lumajang", "warning", "07:25"),
        ("BALI", "Jembrana", "beware", "07:40"),
        ("NTB", "Lombok-Barat", "normal", "07:55"),
    ]


def test_an_arrival_time_with_no_date_may_lie_beyond_midnight():
    late = samples.LONG_IN_INDONESIAN.replace("13:56", "23:56").replace("SIAGA", "SIAGA 00:20:00")
    assert one(late).zones[0].eta.isoformat() == "2026-01-06T00:20:00+07:00"


@pytest.mark.parametrize("damage", ["MAJOR WARNlNG", "MAJOR\nWARNING", "MAJ0R WARNING", "AWA5"])
def test_a_damaged_row_is_shown_and_never_read_as_a_lower_level(damage):
    read = one(samples.LONG.replace("MAJOR WARNING", damage))
    assert any("Jember" in row for row in read.unread)
    assert [zone.name for zone in read.zones] == ["Lumajang", "Jembrana", "Lombok-Barat"]


@pytest.mark.parametrize("form", ["json", "xml"])
def test_earthquake_information_may_deny_a_tsunami_or_say_nothing(form):
    said = ["Tidak berpotensi tsunami", "Gempa ini dirasakan", "Potensi tsunami untuk diteruskan"]
    read = [one(samples.earthquake_list(form, Potensi=words)) for words in said]
    assert [quake.tsunami_potential for quake in read] == [False, None, True]
    assert {quake.kind for quake in read} == {"earthquake"}


def test_a_weather_warning_gives_its_span_and_polygons():
    weather = one(samples.weather()).weather
    assert (weather.ends - weather.starts).seconds == 3 * 3600
    assert weather.polygons[0][:2] == ((-8.3, 113.4), (-8.3, 113.6))


def test_one_bad_bulletin_does_not_spoil_its_neighbours():
    found = read_bulletins(as_xml(info("2", magnitude="besar"), info("1")))
    assert [type(each) for each in found] == [Unreadable, Bulletin]
    assert "besar" in found[0].text


def test_messages_pasted_together_or_exported_are_read_one_by_one():
    texts = [samples.WARNING_SMS, samples.AFTERSHOCK_SMS, samples.END_SMS]
    pasted = "\n".join(texts).replace(" Gempa Mag:7.9", "\nGempa Mag:7.9")
    exported = "note;text\n" + "".join(f'latihan;"{text}"\n' for text in texts)
    for text in pasted, exported:
        read = [(each.kind, each.exercise) for each in read_bulletins(text)]
        assert read == [("warning", False), ("earthquake", False), ("end", False)]
    assert [each.number for each in read_bulletins(samples.LONG + samples.LONG_END)] == ["3", "4"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    text = as_xml(info())
    assert read_bytes(text.replace("\n", "\r\n").encode(encoding)) == read_bulletins(text)


def test_a_bulletin_copied_from_a_chat_reads_the_same():
    copied = bulletin().replace('"JATIM"', '"\uff2aATIM."')
    assert one(f"```json\n{copied}\n```") == one(bulletin())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" ", "no text"),
        (f"Diteruskan:\n{bulletin()}", "with nothing before it"),
        ("Selamat pagi", "not one of BMKG's bulletins"),
        ("Ada peringatan tsunami?", "names no earthquake"),
        (as_xml(info())[:300], "damaged or cut off"),
        (bulletin()[:300], "damaged or cut off"),
        ("<html><body>Login</body></html>", "not one of BMKG's bulletins"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "damaged or cut off"),
        (bulletin(date="31-02-26"), "'31-02-26 13:56:10 WIB' is not a date and time"),
        (samples.WARNING_SMS.replace("7.9", "79"), "is not a magnitude"),
    ],
    ids=range(10),
)
def test_what_cannot_be_read_is_kept_with_the_cause(text, cause):
    assert cause in why_not(text)


def test_the_command_prints_a_list_and_needs_no_database(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("KENTONGAN_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("KENTONGAN_LANG", "en")
    file = tmp_path / "bulletin.xml"
    file.write_text(as_xml(info("2", magnitude=""), info("1")))

    assert cli.main(["bulletin", "read", str(file), "--json"]) == 0
    out, err = capsys.readouterr()
    (read,) = json.loads(out)
    assert (read["kind"], read["origin_time"]) == ("warning", "2026-01-05T13:56:10+07:00")
    zone = {"name": OURS, "level": "SIAGA", "eta": "2026-01-05T14:22:00+07:00"}
    assert zone.items() <= read["zones"][0].items()
    assert "Bulletin 1 is left out" in err

    assert cli.main(["bulletin", "read", str(file)]) == 0
    assert f"{OURS}  Warning  5 Jan 2026 14:22 WIB" in capsys.readouterr().out

    file.write_bytes(bytes(range(256)))
    assert cli.main(["bulletin", "read", str(file)]) != 0
    assert "This is not text" in capsys.readouterr().err
    assert not (tmp_path / "data").exists()

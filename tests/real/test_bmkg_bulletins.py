"""BMKG's own bulletins and feeds, as `kentongan bulletin read` gives them."""

import json

import pytest

from server import cli

FIELDS = ("kind", "exercise", "magnitude", "lat", "lon", "origin_time")


@pytest.fixture
def read(real_files, capsys):
    def run(pattern):
        (file,) = (real_files / "bmkg").glob(pattern)
        assert cli.main(["bulletin", "read", str(file), "--json"]) == 0
        out, err = capsys.readouterr()
        assert not err
        return json.loads(out)

    return run


def zones(bulletin):
    return [(zone["name"], zone["level"], zone["eta"]) for zone in bulletin["zones"]]


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("autogempa*", ("earthquake", False, 2.8, -6.83, 107.95, "2024-01-10T13:17:26+00:00")),
        ("*_PD1_mentawai*", ("warning", False, 7.3, -0.93, 98.39, "2023-04-25T03:00:57+07:00")),
        ("*_TES_*", ("warning", True, 8.5, -1.73, 140.6, "2021-02-04T10:00:00+07:00")),
        ("*felt_mentawai*", ("earthquake", False, 7.3, -0.93, 98.39, "2023-04-25T03:00:57+07:00")),
        ("*felt_pacitan*", ("earthquake", False, 6.0, -9.15, 110.69, "2023-06-08T00:04:55+07:00")),
        ("nowcast*", ("weather", False, None, None, None, None)),
        ("*swapped*", ("update", False, None, None, None, None)),
    ],
)
def test_a_file_of_one_bulletin(read, file, expected):
    (bulletin,) = read(file)
    assert tuple(bulletin[name] for name in FIELDS) == expected
    assert bulletin["unread"] == []


def test_the_zones_of_mentawai_and_of_the_jayapura_exercise(read):
    lone = ("NIAS-SELATAN PULAU TANABALA", "WASPADA", "2023-04-25T03:09:54+07:00")
    assert zones(*read("*_PD1_mentawai*")) == [lone]
    assert [level for _, level, _ in zones(*read("*_TES_*"))] == ["SIAGA"] * 3 + ["WASPADA"] * 7


def test_the_history_holds_five_bulletins_of_two_earthquakes(read):
    bulletins = read("last30*")
    assert [(b["kind"], b["number"], len(b["zones"]), len(b["waves"])) for b in bulletins] == [
        ("end", "4", 0, 0),
        ("update", "3.4", 22, 10),
        ("update", "2", 22, 0),
        ("warning", "1", 1, 0),
        ("end", "4", 0, 0),
    ]
    assert zones(bulletins[2])[5] == ("SIKKA BAGIAN UTARA", "SIAGA", "2026-08-15T05:13:23+07:00")
    assert [(b["lat"], b["lon"]) for b in bulletins[3:]] == [(-8.33, 121.32), (5.79, 125.14)]


def test_the_swapped_gauges_lie_where_a_later_bulletin_puts_them(read):
    swapped, later = read("*swapped*")[0]["waves"], read("last30*")[1]["waves"]
    assert len(swapped) == 3
    assert all(wave in later for wave in swapped)


def test_the_flores_list_has_one_earthquake_four_times_among_its_aftershocks(read):
    quakes = read("gempaterkini*")
    assert [q["kind"] for q in quakes] == ["earthquake"] * 15
    assert [q["magnitude"] for q in quakes if q["tsunami_potential"]] == [7.4, 7.4, 7.4, 7.5]
    assert (quakes[-1]["lat"], quakes[-1]["lon"]) == (3.99, 128.0)


def test_the_banten_nowcast(read):
    weather = read("nowcast*")[0]["weather"]
    assert (weather["starts"], weather["ends"][11:16]) == ("2026-02-16T23:00:00+07:00", "02:00")
    assert [len(ring) for ring in weather["polygons"]] == [14, 19]


def test_the_short_texts(read):
    texts = read("short_texts*")
    assert [
        (b["kind"], b["magnitude"], b["lat"], (b["origin_time"] or "")[:19]) for b in texts
    ] == [
        ("warning", 7.7, -0.18, "2018-09-28T17:02:44"),
        ("end", 7.7, None, "2018-09-28T17:02:45"),
        ("end", 6.9, None, "2019-04-12T18:40:49"),
        ("warning", 7.5, -7.59, "2021-12-14T10:20:22"),
        ("warning", 8.5, -10.5, "2021-06-04T10:14:45"),
        ("warning", 8.5, -10.5, "2021-06-04T10:14:45"),
        ("warning", None, None, ""),
        ("earthquake", 7.3, None, "2017-12-15T23:47:57"),
        ("earthquake", 5.9, -0.35, "2018-09-28T14:00:00"),
        ("warning", 7.0, -8.33, "2026-08-15T04:58:23"),
        ("update", 7.7, -8.41, "2026-08-15T04:58:24"),
        ("update", 7.7, None, ""),
        ("update", 7.7, None, ""),
        ("end", 7.7, None, "2026-08-15T04:58:24"),
        ("update", 7.7, None, ""),
        ("end", 7.7, None, "2026-06-08T06:37:42"),
        ("warning", 7.3, -0.93, "2023-04-25T03:00:57"),
        ("warning", 8.5, -1.73, "2021-02-04T10:00:00"),
        ("earthquake", 7.3, -0.93, "2023-04-25T03:00:57"),
        ("earthquake", 6.0, -9.15, "2023-06-08T00:04:55"),
    ]
    assert [place for place, b in enumerate(texts) if b["exercise"]] == [6, 17]
    assert [place for place, b in enumerate(texts) if b["retraction"]] == [6]
    assert [name for name, _, _ in zones(texts[4])] == ["JATIM", "NTB", "BALI", "NTT", "JATENG"]
    assert [len(b["waves"]) for b in texts if b["waves"]] == [9, 10, 9]

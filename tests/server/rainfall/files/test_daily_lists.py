from datetime import date

import pytest

from server.rainfall.files import Row


def export(station, *days):
    """As BMKG's Data Online lays it out."""
    return [
        ["", "ID WMO", f":  9{len(station):04}"],
        ["", "Nama Stasiun", f":  {station}"],
        ["", "Elevasi", ":  3"],
        [],
        ["Tanggal", "Tn", "RR", "ss"],
        *([day, 24, rain, 5] for day, rain in days),
        [],
        ["Keterangan :"],
        ["8888: data tidak terukur"],
        ["RR: Curah hujan (mm)"],
    ]


def test_a_bmkg_export_keeps_trace_and_missing_apart_from_dry(read):
    values = [12.5, 0, 8888, 9999, None]
    days = [(f"{13 + n}-01-2020", value) for n, value in enumerate(values)]
    rain = read({"Data Harian - Table": export("Paotere", *days)})
    assert rain.rows[0] == Row(date(2020, 1, 13), 12.5, trace=False)
    assert [row[1:] for row in rain.rows[1:]] == [
        (0, False),
        (0, True),
        (None, False),
        (None, False),
    ]
    assert (rain.station, rain.step_minutes, rain.trace, rain.missing) == ("Paotere", 1440, 1, 2)


def test_monthly_exports_pasted_below_each_other_make_one_record(wet):
    file = export("Paotere", ("31-01-2020", 4)) + export("Paotere", ("01-02-2020", 5))
    assert wet(file) == {"2020-01-31": 4, "2020-02-01": 5}


def test_exports_of_two_stations_are_never_joined(wet, asked):
    file = export("Paotere", ("30-01-2020", 4)) + export("Malang", ("31-01-2020", 5))
    assert asked(file, "Paotere, Malang") == "station"
    assert wet(file, station="malang") == {"2020-01-31": 5}


@pytest.mark.parametrize(
    "file",
    [
        "Nama Stasiun,WMO ID,Tanggal,Suhu Minimum (°C),Curah Hujan (mm)\n"
        "Malang,96949,13/01/2020,20,4\nMalang,96949,14/01/2020,21,5.5",
        "Tahun;Bulan;Tanggal;CH\n2020;Januari;13;4\n;;14;5,5",
        "YEAR,MO,DY,PRECTOTCORR\n2020,1,13,4\n2020,1,14,5.5",
        "Bulan : Januari 2020\nTgl;Curah hujan\n13;4\n14;5,5\nJumlah;9,5",
        "No;Hari;Tanggal;Jam;Hujan\n1;Senin;13/1/2020;07.00;4 mm\n2;Selasa;14/1/2020;07.10;5,5 mm",
        "Tanggal;Curah Hujan\n;(mm)\n(1);(2)\n14 Jan 2020;5,5\n13 Jan 2020;4\nRata-rata;4,75",
        "Tgl;RR;Tgl;RR\n13/1/2020;4;14/1/2020;5,5",
        "Tgl;RR;Ket\nJan 13, 2020;4 mm;jam 7 pagi\nJan 14, 2020;5,5 mm;",
        "Tgl;RR;Ket\n13/1/2020;4;\nTanggal 14 terlambat;;lihat buku\n14/1/2020;5,5;",
        "2020-01-13,4\n2020-01-14,5.5",
        "ds,y\n2020-01-13 00:00:00,4\n2020-01-14 00:00:00,5.5",
        "date rain\n2020-01-13   4\n2020-01-14   5.5",
        "date,rain (cm)\n2020-01-13,0.4\n2020-01-14,0.55",
    ],
)
def test_the_same_two_days_read_alike_in_any_list(wet, file):
    assert wet(file) == {"2020-01-13": 4, "2020-01-14": 5.5}


def test_observers_marks_are_understood_and_the_dash_is_explained(read, warnings):
    marks = ["TTU", "T", "X", "m", "-999", "-", "3"]
    file = [["Tanggal", "CH"], *([f"2020-01-0{n}", mark] for n, mark in enumerate(marks, 1))]
    assert (read(file).trace, read(file).missing, read(file, dash="dry").missing) == (2, 4, 3)
    assert "dash was read as a missing" in warnings(file)


@pytest.mark.parametrize(
    "file",
    [
        "Stasiun;Tanggal;RR\nKung;2020-01-13;1\n;2020-01-14;2\nLaban;2020-01-13;7\n;2020-01-14;8",
        "Tanggal;Kung;Laban\n2020-01-13;1;7\n2020-01-14;2;8",
        "Tanggal;Curah hujan (mm);\n;Kung;Laban\n2020-01-13;1;7\n2020-01-14;2;8",
        {
            "Kung": [["Tanggal", "RR"], [date(2020, 1, 1), "rusak parah"]],
            "Laban Jan": [["Tanggal", "RR"], [date(2020, 1, 13), 7]],
            "Laban (Jan) lanjutan": [["Tanggal", "RR"], [date(2020, 1, 14), 8]],
        },
    ],
)
def test_one_of_several_stations_must_be_chosen(wet, asked, file):
    assert asked(file, "Kung, .*Laban") == "station"
    assert asked(file, "no station 'Bogor'", station="Bogor") == "station"
    assert wet(file, station="laban") == {"2020-01-13": 7, "2020-01-14": 8}


def test_a_misspelt_station_is_pointed_out(warnings):
    file = "Pos;Tanggal;RR\nPegasing;2020-01-13;1\nPegasng;2020-01-14;2"
    assert "'Pegasng' was left out" in warnings(file, station="Pegasing")


def test_sheets_that_disagree_are_a_question(wet, asked):
    file = {f"Sheet{n}": [["Tanggal", "RR"], ["2020-01-13", n]] for n in (1, 2)}
    assert asked(file, "B2 of sheet 'Sheet1'.* B2 of sheet 'Sheet2'") == "sheet"
    assert wet(file, sheet="sheet2") == {"2020-01-13": 2}


def test_two_rain_columns_of_one_station_are_a_question(wet, asked):
    file = "Tanggal;RR;RR\n2020-01-13;1;2"
    assert asked(file, r"B \(RR\), C \(RR\)") == "column"
    assert wet(file, column="C") == {"2020-01-13": 2}


def test_repeated_and_skipped_days_are_told(read, warnings):
    file = "Tanggal;RR\n2020-01-13;4\n2020-01-13;4\n2020-01-16;1"
    assert read(file).total_mm == 5
    assert "counted once: 1" in warnings(file)
    assert "skips: 2. The first is 14 Jan 2020" in warnings(file)


def test_values_that_carry_the_day_before_move_to_their_reading(wet):
    assert wet("Tanggal;RR\n2020-01-13;4", stamp="start") == {"2020-01-14": 4}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2020-01-14,deras", "B3 .* not a number"),
        ("2020-01-14,-4", "B3 .* below zero"),
        ("2020-01-14,4500", "B3 .* more rain than can fall"),
        ("2020-01-14,12,5,", "Row 3 has more cells"),
        ("2020-01-13,9", "B2 .* B3 .* different rain"),
        ("2020-02-30,9", "A3 .* not a date"),
        ("14 Jnuari 2020,9", "A3"),
        (",9", "B3 has no date"),
    ],
)
def test_a_slip_of_the_hand_is_named_by_its_cell(asked, row, message):
    assert asked(f"Tanggal,RR,Ket\n2020-01-13,4,\n{row}", message) is None


def test_what_is_not_daily_rain_is_refused(asked):
    monthly = [["Tanggal", "RR"], *([f"2020-0{n}-01", 300 - n] for n in range(1, 7))]
    assert asked(monthly, "a week or more apart") is None
    assert asked("Tanggal;Tavg\n2020-01-13;27", "No rain readings") is None

from datetime import date, time

import pytest


def hourly(values, heading="Hujan"):
    rows = [[f"2020-01-{13 + n // 24} {n % 24:02}:00", value] for n, value in enumerate(values)]
    return [["Waktu", heading], *rows]


@pytest.mark.parametrize(
    "file",
    [
        "time,rain_mm\n2020-01-13T23:00,1\n2020-01-14T00:00,2\n2020-01-14T01:00,3",
        "Tanggal;Jam;CH\n13/01/2020;23.00;1\n13/01/2020;24.00;2\n14/01/2020;01.00;3",
        "Tanggal;Jam;CH\n13/01/2020;22-23;1\n;23-00;2\n;00-01;3",
        "Tahun;Bulan;Tgl;Jam;CH\n2020;1;13;23;1\n2020;1;14;0;2\n2020;1;14;1;3",
        "Waktu,Hujan\n1/13/20 10:59:58 PM,1\n1/14/20 12:00:03 AM,2\n1/14/20 1:01:00 AM,3",
        "Time,Rain rate (mm/h),Rain,Rain accum\n"
        "2020-01-14 01:00,9,3,6\n2020-01-14 00:00,9,2,3\n2020-01-13 23:00,9,1,1",
        {
            "ARG": [
                ["Date", "Time", "Rain"],
                [date(2020, 1, 13), time(23), 1],
                [date(2020, 1, 14), time(0), 2],
                [date(2020, 1, 14), time(1), 3],
            ]
        },
    ],
)
def test_the_same_three_hours_read_alike_in_any_log(read, wet, file):
    assert read(file).step_minutes == 60
    assert wet(file) == {"2020-01-13 23:00": 1, "2020-01-14 00:00": 2, "2020-01-14 01:00": 3}


def test_a_ten_minute_log_keeps_its_step_and_tells_its_gaps(read, warnings):
    file = [["Waktu", "RR"], *([f"2020-01-13 07:{m}0", 0.2] for m in (0, 1, 2, 5))]
    assert (read(file).step_minutes, read(file).total_mm) == (10, 0.8)
    assert "skips: 2. The first is 13 Jan 2020 07:30" in warnings(file)


def test_times_in_utc_need_the_gauges_zone(wet, asked):
    for heading, mark in (("Waktu (UTC)", ""), ("time", "Z")):
        file = f"{heading},rr\n2020-01-13T20:00{mark},0\n2020-01-13T21:00{mark},4"
        assert asked(file, "UTC") == "zone"
        assert wet(file, zone="WITA") == {"2020-01-14 05:00": 4}


def test_a_recorders_sheet_has_its_hours_across(wet):
    hours = [f"{hour % 24:02}-{(hour + 1) % 24:02}" for hour in range(7, 31)]
    file = [["Bulan : Desember"], ["Tgl", *hours, "Jumlah"], [31, 2, *["-"] * 22, 5, 7]]
    assert wet(file, year=2020) == {"2020-12-31 08:00": 2, "2021-01-01 07:00": 5}


def test_a_running_total_that_resets_each_day_becomes_hourly_rain(wet, warnings):
    file = hourly([0] * 5 + [2] * 5 + [9.5] * 8 + [10] * 6 + [0, 3, 3])
    assert list(wet(file).values()) == [2, 7.5, 0.5, 3]
    assert "running totals" in warnings(file)


def test_a_total_that_began_before_the_file_is_not_one_hours_rain(read):
    rain = read(hourly([997, 998, 999, 1001], "Akumulasi"))
    assert [row.mm for row in rain.rows] == [None, 1, 1, 2]


def test_a_storm_that_only_grows_is_a_question(read, asked):
    file = hourly([0, 1, 2, 4, 7, 11, 16, 22])
    assert asked(file, "B9 .* may be running totals") == "running_total"
    assert [read(file, running_total=it).total_mm for it in (True, False)] == [22, 63]


def test_a_steady_drizzle_is_no_running_total(read):
    assert read(hourly([0.2] * 20 + [0.4, 0.2, 0.4] + [0.2] * 20 + [0])).total_mm == 9


def test_a_total_that_slips_back_does_not_become_a_storm(asked):
    file = hourly([0, 50, 80, 100.2, 100.1, 101, 102], "Kumulatif")
    assert asked(file, "drops in cell B6") == "running_total"


@pytest.mark.parametrize("counts", [(1, 2, "", 3), (1, 1, "", 1)])
@pytest.mark.parametrize("seconds", [":07", ""])
def test_tips_are_added_up_by_the_hour(read, asked, counts, seconds):
    times = ["07:10", "07:11", "08:30", "09:45"]
    rows = [[f"03/26/19 {at}{seconds}", count] for at, count in zip(times, counts, strict=True)]
    file = [["Plot Title: A03"], ["Date Time, GMT+07:00", "Event (LBL: PRCP)"], *rows]
    assert asked(file, "3 in all") == "mm_per_tip"
    rain = read(file, mm_per_tip=0.2)
    assert [(row.when.hour, row.mm) for row in rain.rows] == [(8, 0.4), (9, 0), (10, 0.2)]


def test_tips_counted_every_hour_are_not_a_counter(read):
    assert read(hourly([0, 3, 12, 1, 0], "Tips"), mm_per_tip=0.5).total_mm == 8


def test_a_logger_that_writes_when_it_likes_is_added_up_by_the_hour(wet):
    rows = [("07:03:10", 0.4), ("07:21:40", 1), ("07:58:05", 0.2), ("08:09:30", 3)]
    file = [["Waktu", "Hujan"], *([f"2020-01-13 {at}", mm] for at, mm in rows)]
    assert wet(file) == {"2020-01-13 08:00": 1.6, "2020-01-13 09:00": 3}


def test_an_intensity_is_not_taken_for_a_depth(asked):
    file = "Waktu;Hujan (mm/jam)\n2020-01-13 07:10;60\n2020-01-13 07:20;30"
    assert asked(file, "intensity") == "column"


def test_a_recorder_sheet_that_lost_an_hour_is_not_a_list_of_stations(asked):
    hours = [f"{hour:02}-{hour + 1:02}" for hour in range(23)]
    file = [["Tanggal", *hours], *([f"2020-01-{day}", *[0.5] * 23] for day in (13, 14))]
    assert asked(file, "from cell B1 on should be 24 hours") is None

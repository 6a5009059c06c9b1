"""The calculations, on invented rain."""

import random
from datetime import UTC, date, datetime, time, timedelta

import numpy as np
import pytest

from i18n import Problem
from server.rainfall.days import Calendar
from server.rainfall.files import RainFile, Row, read_rain_file
from server.rainfall.files.disasters import read_disaster_file
from server.rainfall.files.periods import rainfall_in
from server.rainfall.indices import INDEX_NAMES, indices_on
from server.rainfall.methods.criterion import Criterion, Method, Settings
from server.rainfall.methods.expected import mononobe
from server.rainfall.methods.fitting import Rule
from server.rainfall.methods.hourly_cases import hourly_cases
from server.rainfall.methods.live import live_track
from server.rainfall.methods.record import HOUR, Disaster, Record, Register, counted_disasters
from server.rainfall.methods.study import Study, usual_settings
from server.rainfall.methods.tracks import track
from server.sites.levels import Level

CALENDAR = Calendar(UTC)
START = datetime.fromisoformat("2025-01-01")


def hourly(depths):
    rows = [Row(START + HOUR * (n + 1), mm) for n, mm in enumerate(depths)]
    return rainfall_in(RainFile(60, rows, []), CALENDAR)


def daily(depths):
    rows = [Row(day, depths.get(day, 0)) for day in map(date.fromordinal, _span(depths))]
    return Record(rainfall_in(RainFile(1440, rows, []), CALENDAR), CALENDAR)


def _span(days):
    return range(min(days).toordinal() - 2, max(days).toordinal() + 3)


@pytest.fixture(scope="module")
def storms(storm_files):
    rain, floods = (path.read_bytes() for path in storm_files)
    register = Register(counted_disasters(read_disaster_file(floods).disasters))
    return Record(rainfall_in(read_rain_file(rain), CALENDAR), CALENDAR), register


def test_the_manuals_method_b_curves():
    line = Criterion(Method.B, -0.2875, 11.5, h1=9.7, h2=14.5)
    assert line.curve(Level.EVACUATE) == pytest.approx((-0.2875, 8.71125, 1.2875, 0.98875))
    assert line.curve(Level.WARNING) == pytest.approx((-0.2875, 7.33125, 1.575, -0.1625))


def test_mononobe():
    expected = mononobe(96)
    assert (expected.h1, expected.h2) == pytest.approx((33.28, 41.93), abs=0.01)


def test_the_manuals_seventh_series_fills_form_1():
    """Its antecedent rain, and rain with its initial, cumulative and last-hour values."""
    before = [mm for day in (10, 3.1, 25.6, 33.1, 44.5, 61.6, 0) for mm in [day / 2] * 2 + [0] * 22]
    record = Record(hourly([*before, 3.1, 3.1, 3.1, 3.1, 22.7, 20, 18.9, 5, 0]), CALENDAR)
    register = Register([Disaster(date(2025, 1, 8), time(7))])
    (case,) = hourly_cases(record, register, Settings()).causing
    assert case.days_before == pytest.approx([61.6, 44.5, 33.1, 25.6, 3.1, 10])
    assert (case.antecedent, case.initial) == pytest.approx((23.96, 12.4), abs=0.005)
    assert case.points[Method.A] == (79.06, 18.9)
    # The manual misprints the effective rain as 121.8, counting the series twice.
    assert (case.effective, case.effective_hours) == (pytest.approx(61.6), 3)
    assert case.points[Method.B] == (97.96, 20.53)


def test_a_non_causing_series_ends_at_point_b_unless_an_officer_moves_it():
    record = Record(hourly([1, 1, 6, 2, 2, 22, 1, 1, 1, 9, 1, 1]), CALENDAR)
    (case,) = hourly_cases(record, Register(), Settings()).non_causing
    assert (case.points[Method.A], case.points[Method.B]) == ((12, 22), (34, 8))
    moved = Register(moved_points={case.start: (5, 10)})
    assert hourly_cases(record, moved, Settings()).non_causing[0].points[Method.B] == (46, 6.8)


@pytest.mark.parametrize(
    ("method", "index"),
    [*((Method.DAILY, name) for name in INDEX_NAMES), *((m, "working") for m in list(Method)[1:])],
)
def test_the_replay_sees_what_the_live_status_and_form_5_see(method, index):
    chance = random.Random(index + method)
    depths = [round(chance.expovariate(0.2), 1) * (chance.random() < 0.06) for _ in range(1500)]
    rainfall, criterion = hourly(depths), Criterion(method, -1, 50, index=index)
    record = Record(rainfall, CALENDAR)
    replayed = np.column_stack(track(record.hours.mm, 24, criterion))
    for step in range(6, 1500, 72):
        at = record.hours.end_of(step)
        live = np.column_stack(live_track(rainfall.spans, at, criterion))[-1]
        assert live == pytest.approx(replayed[step], abs=0.011)
        if method is Method.DAILY:
            assert live[0] == pytest.approx(indices_on(record.days, at.date()).mm[index], abs=0.011)


@pytest.mark.parametrize("method", Method)
def test_every_method_separates_clear_storms_and_warns_of_them(storms, method):
    study = Study(*storms, method, Settings())
    proposal = study.propose()
    assert (len(study.cases.causing), study.recommended[0]) == (3, Rule.CATCH_ALL)
    assert study.shares(proposal.criterion) == (1, 1)
    assert proposal.criterion.usable
    assert proposal.evidence.fitted.evacuate.caught == 3


def test_the_committee_line_passes_through_each_disasters_last_hour(storms):
    study = Study(*storms, Method.COMMITTEE, Settings())
    earlier = np.array([case.committee_hour_before for case in study.cases.causing]).T
    assert not study.lines[Rule.CATCH_ALL].critical(*earlier).any()


def test_a_year_left_out_does_not_know_its_own_disaster():
    rains = {
        date(2020, 3, 1): 60,
        date(2020, 6, 1): 30,
        date(2021, 3, 1): 120,
        date(2021, 6, 1): 50,
    }
    register = Register([Disaster(date(2020, 3, 1)), Disaster(date(2021, 3, 1))])
    evidence = Study(daily(rains), register, Method.DAILY, Settings()).propose().evidence
    assert (evidence.fitted.hit_rate, evidence.unseen.hit_rate) == (1, 0.5)
    # Mononobe puts the warning at 33.8 mm, or for 2020 unseen at 67.6 mm.
    fitted, unseen = evidence.fitted.warning, evidence.unseen.warning
    assert (fitted.caught, fitted.ahead, unseen.caught) == (2, 0, 1)
    assert (fitted.false_alarms_a_year, fitted.frequency, fitted.without_disaster) == (
        0.8,
        2.4,
        0.8,
    )


def test_lead_time_runs_from_the_reading_that_raised_the_alarm():
    record = Record(hourly([*[1] * 12, *[0] * 410, 30, 30, 10, 10, 20, 0]), CALENDAR)
    flood = START + timedelta(hours=427)
    study = Study(
        record, Register([Disaster(flood.date(), flood.time())]), Method.DAILY, Settings()
    )
    warning = study.propose(expected="mononobe").evidence.fitted.warning
    assert (warning.ahead, warning.lead_hours, warning.false_alarms_a_year) == (1, 2.5, 0)


@pytest.mark.parametrize("method", Method)
def test_with_no_disaster_the_line_lies_just_above_all_rain(storms, method):
    study = Study(storms[0], Register(), method, Settings())
    line = study.lines[Rule.UPPER_EDGE]
    lower = Criterion(method, line.a, line.b - 0.02, index=line.index)
    assert study.shares(lower)[1] < study.shares(line)[1] == 1


def test_gentle_rain_gets_lower_settings_and_a_daily_record_no_hourly_method():
    gentle = Record(hourly([6, 3, *[0] * 40] * 12), CALENDAR)
    assert usual_settings(gentle, Register()).listed_hour_mm == 5
    with pytest.raises(Problem, match="every hour"):
        Study(daily({date(2020, 3, 1): 60}), Register(), Method.A, Settings())


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("2020-02-25\n2020-03-01\n", [{"day": "2020-02-25"}, {"day": "2020-03-01"}]),
        ("date,flood\n2020-02-24,0\n2020-02-25,1\n", [{"day": "2020-02-25"}]),
        ("Tanggal,Jarak,Dikecualikan\n2020-02-25,-,tidak\n", [{"day": "2020-02-25"}]),
        ("Waktu\n25/2/2020 24:00\n", [{"day": "2020-02-26", "time": "00:00"}]),
        ("Tgl;Jarak (km)\n25 Peb 2020;2,5\n", [{"day": "2020-02-25", "distance_km": 2.5}]),
    ],
)
def test_lists_of_disasters(text, read):
    assert read_disaster_file(text.encode()).disasters == read


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Tanggal\n2020-02-25\nkemarin\n", "A3"),
        ("Tanggal,Sungai\n,Jompo\n", "A2"),
        ("Tanggal\n", "no disaster"),
        ("Sungai\nJompo\n", "lacks these columns"),
        ("date,station\n2020-02-24,A\n2020-02-25,B\n", "several stations"),
    ],
)
def test_a_list_that_cannot_be_read_names_its_cause(text, cause):
    with pytest.raises(Problem, match=cause):
        read_disaster_file(text.encode())

from datetime import timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from forms import FORMS
from i18n import Problem
from server import clock as server_clock
from server.journal.models import JournalRow
from server.sms.inbox import MOST_REPLIES_AN_HOUR
from server.sms.models import Incoming, Outgoing
from tests.office import count, rain

SITI = "+6281234567890"


@pytest.fixture
def siti(office):
    return office.phone(number=SITI)


@pytest.mark.parametrize("number", ["081234567890", "6281234567890", "+62 812-3456-7890"])
def test_a_headcount_is_recorded_and_answered(office, siti, number):
    ran = office.run("sms", "receive", "--from", number, " grg01 # 16O#\u200b", "--json")
    reply = "Recorded GRG01 05/01 14:00 WIB: 160 people."
    assert ran.json == {"outcome": "recorded", "reply": reply}
    assert siti.total() == 160
    assert [(m.recipient, m.text) for m in office.all(Outgoing)] == [(SITI, reply)]


def test_a_rain_reading_runs_from_the_last_one_and_the_reply_says_so(office):
    office.phone(number=SITI, language="id").sync(rain(1, 0, "13:00"))
    assert office.sms(SITI, "hujan jompo 55,5").reply == (
        "Tercatat JOMPO 05/01 13:00-14:00 WIB: 55,5 mm. Status: AWAS. Ukur hujan setiap jam."
    )
    assert len(office.alerts()) == 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("GRG01#-4", "'-4' is below zero"),
        ("GRG01#1 60", "is not a number"),
        ("GRG01#6#8#40", "Found 3 numbers; expected 14"),
        ("GRG99#160", "no site with the code GRG99"),
        ("JOMPO#160", "another kind of site"),
        ("HUJAN JOMPO", "HUJAN CODE 12,5"),
        ("HUJAN JOMPO deras", "'DERAS' is not a number"),
        ("HUJAN JOMPO 12 5", "'5' is not a time"),
        ("HUJAN JOMPO 12 25:00", "is not a time"),
        ("HUJAN JOMPO 12 7/1 07:00", "in the future"),
    ],
)
def test_a_report_that_cannot_be_understood_is_kept_and_never_guessed(office, siti, text, cause):
    received = office.sms(SITI, text)
    assert received.outcome == "refused"
    assert received.reply.startswith("NOT recorded.")
    assert cause in received.reply
    assert (office.all(Incoming)[0].text, office.rows(JournalRow)) == (text, 0)


def test_an_unknown_number_and_another_sites_reporter_do_not_count(office, siti):
    office.add_reporter("Budi", ["JOMPO"], "+6281300000000")
    assert "belum terdaftar" in office.sms("081399999999", "GRG01#5").reply
    assert "Budi does not report for GRG01" in office.sms("081300000000", "GRG01#5").reply
    assert siti.total() is None


@pytest.mark.parametrize("sms_first", [True, False])
def test_the_apps_sms_and_its_later_sync_count_once(office, siti, sms_first):
    roads = [
        lambda: office.sms(SITI, "HUJAN JOMPO 12,5 05/01 11:00-12:00"),
        lambda: siti.sync(rain(1, 12.5, "12:00")),
    ]
    for road in roads if sms_first else reversed(roads):
        road()
    assert siti.site("JOMPO")["indices"]["day1"] == 12.5
    assert office.all(Incoming)[0].outcome == ("recorded" if sms_first else "duplicate")
    history = office.desk().read("/desk/records/all")
    assert history.count("12.5 mm") == 1
    assert "Data Typed SMS" in history


def test_a_repeat_is_dropped_but_two_real_readings_of_10_mm_are_two(office, siti, clock):
    sent_at = server_clock.now()
    outcomes = [office.sms(SITI, "HUJAN JOMPO 10", sent_at=sent_at).outcome for _ in range(2)]
    assert outcomes == ["recorded", "duplicate"]
    clock.shift(timedelta(minutes=40))
    office.sms(SITI, "HUJAN JOMPO 10")
    assert siti.site("JOMPO")["indices"]["day2"] == 20


def test_a_typed_zero_does_not_close_a_shelter_by_itself(office, siti):
    siti.sync(count(1, 160, "10:00"))
    assert "once it is confirmed" in office.sms(SITI, "GRG01#0").reply
    assert siti.total() == 160


def test_robots_are_not_answered_without_end(office, siti):
    for sender in ("TELKOMSEL", "3636"):
        office.sms(sender, "GRG01#1")
    assert office.rows(Outgoing) == 0
    for _ in range(MOST_REPLIES_AN_HOUR + 2):
        office.sms(SITI, "Auto-reply")
    assert office.rows(Outgoing) == MOST_REPLIES_AN_HOUR


def test_the_simulator_shows_both_directions_and_says_that_nothing_leaves(office, siti):
    desk = office.desk("duty")
    desk.post("/desk/sms", sender=SITI, text="GRG01#160")
    page = desk.read("/desk/sms")
    assert "no SMS really leaves" in page
    assert "GRG01#160 Recorded GRG01" in page


@given(st.sampled_from(["", "HUJAN ", "RAIN X ", "A#", "A#1 "]), st.text() | st.text("0O#/:.,- "))
def test_no_text_crashes_the_grammar(start, rest):
    for form in FORMS.values():
        try:
            report = form.read_typed(start + rest)
        except Problem:
            continue
        assert report is None or report.kind == form.kind

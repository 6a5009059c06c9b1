"""Polling an Android phone."""

from datetime import timedelta

import pytest

from server import clock as server_clock
from server.sms import outbox, reading
from server.sms.gateways import android as adapter
from server.sms.models import Incoming
from tests.server.sms.acting import SITI, work

one_database = pytest.mark.one_database


@pytest.fixture
def variables(android):
    return android.variables


def ago(**span):
    return server_clock.now() - timedelta(**span)


def test_a_report_is_polled_once_and_answered_even_if_its_webhook_comes_too(office, android, siti):
    android.hear("+6281200000000", "The owner's old private message", ago(days=1))
    android.hear(SITI, "GRG01#160")
    work(office)
    office.app.test_client().post(**android.incoming_webhook(SITI, "GRG01#160"))
    android.hear("TELKOMSEL", "Promo!")
    assert work(office) == ["sent"]
    assert (siti.total(), office.rows(Incoming)) == (160, 2)
    assert android.texts == ["Recorded GRG01 05/01 14:00 WIB: 160 people."]


@one_database
def test_a_backlog_is_read_page_by_page_in_the_order_it_was_sent(
    office, android, siti, clock, monkeypatch
):
    monkeypatch.setattr(adapter, "_PAGE", 2)
    work(office, 1)
    clock.shift(timedelta(hours=1))
    for minutes, text in enumerate(["BATAL", "GRG01#5", "GRG01#3", "GRG01#2", "GRG01#1"]):
        android.hear(SITI, text, ago(minutes=minutes))
    work(office, 1)
    assert (office.rows(Incoming), siti.total()) == (5, 3)


@one_database
def test_a_message_that_the_network_held_up_is_found_among_the_old(office, android, siti, clock):
    work(office, 1)
    clock.shift(timedelta(hours=9))
    android.hear(SITI, "GRG01#160")
    work(office, 1)
    android.hear(SITI, "GRG01#90", ago(hours=8))
    work(office, 1)
    assert "Recorded GRG01 05/01 15:00 WIB: 90 people." in android.texts
    assert siti.total() == 160


@one_database
def test_a_message_that_crashes_its_reader_is_kept_and_blocks_no_other(
    office, android, siti, monkeypatch
):
    real_answer = reading.answer
    android.hear(SITI, "HUJAN JOMPO 10", ago(minutes=1))
    android.hear(SITI, "GRG01#160")
    with monkeypatch.context() as patch:
        patch.setattr(reading, "answer", lambda m: 1 / 0 if "HUJAN" in m.text else real_answer(m))
        work(office, 1)
    assert (siti.total(), siti.status()) == (160, "unknown")
    work(office, 1)
    assert siti.status() == "normal"


def test_after_a_restore_what_is_polled_again_counts_once_and_is_not_answered_again(
    office, android, siti, clock
):
    android.hear(SITI, "HUJAN JOMPO 10")
    work(office)
    clock.shift(timedelta(hours=1))
    android.hear(SITI, "HUJAN JOMPO 7")  # after the backup, so this database has never seen it
    clock.shift(timedelta(hours=1))
    with office.app.app_context():
        outbox.cancel_waiting()
    work(office)
    assert (office.rows(Incoming), siti.site("JOMPO")["indices"]["day2"]) == (2, 17)
    assert len(android.taken) == 1


@one_database
def test_a_message_that_can_never_be_read_goes_to_an_officer(
    office, android, siti, clock, monkeypatch
):
    monkeypatch.setattr(reading, "answer", lambda message: 1 / 0)
    android.hear(SITI, "HUJAN JOMPO 80")
    work(office, 1)
    clock.shift(timedelta(minutes=3))
    work(office, 1)
    assert android.texts == [
        "NOT recorded. The server could not read it. An officer will.",
        f"SMS from {SITI} Siti: HUJAN JOMPO 80",
    ]

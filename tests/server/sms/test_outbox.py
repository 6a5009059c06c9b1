"""The worker, with an Android phone as the first gateway and Twilio as the second."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from server.database import writing
from server.sms import dispatch, outbox
from server.sms.gateways.android import Android
from server.sms.models import Priority
from server.sms.tracking import STALLED_AFTER
from tests.office import DUTY_PHONE, rain
from tests.server.sms.acting import SITI, queue, work
from tests.server.sms.stand_ins import HANG_UP, PUBLIC_URL

one_database = pytest.mark.one_database


@pytest.fixture
def variables(android, twilio):
    return {"PUBLIC_URL": PUBLIC_URL, **android.variables, **twilio.variables}


def routine(office, count):
    queue(office, *(f"Routine {n}" for n in range(count)), priority=Priority.ROUTINE)


def test_a_warning_passes_500_routine_messages_and_a_failing_gateway(office, android, twilio, siti):
    android.outage = HANG_UP
    routine(office, 500)
    siti.sync(rain(1, 55))
    with office.app.app_context():
        while not twilio.taken:
            assert dispatch.send_next()
    (first,) = twilio.taken
    assert (android.calls, android.taken) == (1, [])
    assert (first.recipient, first.text[:8]) == (DUTY_PHONE, "EVACUATE")
    assert first.request["StatusCallback"] == f"{PUBLIC_URL}/sms/twilio/status"


@one_database
def test_a_broadcast_never_fills_the_gateways_own_queue_ahead_of_a_warning(office, android, twilio):
    android.fate = "queued"
    routine(office, 500)
    work(office)
    queue(office, "AWAS")
    work(office, 1)
    assert (len(android.taken), twilio.taken) == (Android.room + 1, [])
    assert (android.taken[-1].text, android.taken[-1].request["priority"]) == ("AWAS", 100)


@one_database
def test_many_warnings_leave_by_every_gateway_at_once(office, android, twilio):
    queue(office, *["AWAS"] * 8)
    assert work(office) == ["sent"] * 8
    assert (len(android.taken), len(twilio.taken)) == (5, 3)


def test_a_warning_that_a_gateway_sits_on_goes_by_the_next(office, android, twilio, clock):
    android.fate = "queued"
    queue(office, "AWAS")
    work(office)
    clock.shift(STALLED_AFTER)
    assert (work(office), twilio.texts) == (["sent"], ["AWAS"])
    assert "stayed in the gateway's queue" in office.desk().read("/desk/sms/gateways")


@one_database
def test_a_recipient_that_one_gateway_refuses_is_tried_by_the_next(office, android, twilio):
    android.refusals.append(android.BAD_NUMBER)
    queue(office, "AWAS")
    assert (work(office), twilio.texts) == (["sent"], ["AWAS"])


@one_database
def test_routine_messages_return_to_the_first_gateway_when_it_recovers(
    office, android, twilio, clock
):
    android.refusals.append(android.BUSY)
    routine(office, 1)
    work(office)
    clock.shift(timedelta(seconds=5))
    routine(office, 1)
    assert work(office) == ["sent", "sent"]
    assert (len(android.taken), len(twilio.taken)) == (1, 1)


@one_database
def test_with_every_gateway_down_a_warning_backs_off_and_then_leaves(
    office, android, twilio, clock
):
    android.outage = twilio.outage = 503, "down"
    queue(office, "AWAS")
    calls = []
    for seconds in (0, 4, 1, 9, 1, 20, 40, 60, 60):
        clock.shift(timedelta(seconds=seconds))
        with office.app.app_context():
            while dispatch.send_next():
                pass
        calls.append(android.calls + twilio.calls)
    assert calls == [2, 2, 3, 3, 4, 5, 6, 7, 8]
    twilio.outage = None
    for _ in range(2):
        clock.shift(timedelta(minutes=1))
        work(office)
    assert twilio.texts == ["AWAS"]


def test_a_stale_warning_expires_and_the_desk_says_so(office, android, clock):
    queue(office, "AWAS")
    clock.shift(timedelta(hours=3))
    assert (work(office), android.taken) == (["expired"], [])
    assert "SMS that have not left: 1" in office.desk().read("/desk/")


def test_the_daily_cap_holds_routine_messages_until_midnight_but_no_warning(office, android, clock):
    desk = office.desk()
    desk.post("/desk/sms/gateways/settings", daily_cap="2")
    routine(office, 3)
    work(office)
    queue(office, "AWAS")
    assert sorted(work(office)) == ["sent", "sent", "sent", "waiting"]
    assert android.texts[-1] == "AWAS"
    assert "cap is reached" in desk.read("/desk/")
    clock.shift(timedelta(hours=10))
    assert work(office) == ["sent"] * 4


def test_workers_that_run_at_once_never_take_the_same_message(office, android, twilio):
    texts = [f"AWAS {n}" for n in range(20)]
    queue(office, *texts)
    together = threading.Barrier(4)

    def worker(_):
        together.wait()
        with office.app.app_context():
            while dispatch.send_next():
                pass

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(worker, range(4)))
    assert sorted(android.texts + twilio.texts) == sorted(texts)
    assert android.calls + twilio.calls == 20


@one_database
@pytest.mark.parametrize("taken_first", [False, True])
def test_a_crash_around_the_handover_loses_nothing_and_sends_once(
    office, android, clock, monkeypatch, taken_first
):
    real_send = Android.send

    def crash(gateway, parcel):
        if taken_first:
            real_send(gateway, parcel)
        raise SystemExit

    queue(office, "AWAS")
    with monkeypatch.context() as patch:
        patch.setattr(Android, "send", crash)
        with pytest.raises(SystemExit):
            work(office)
    clock.shift(dispatch.LEASE)
    assert (work(office), android.texts) == (["sent"], ["AWAS"])


def test_a_restore_sends_nothing_from_before_it(office, android, twilio, clock):
    android.fate = "queued"
    queue(office, "Handed over")
    work(office)
    queue(office, "Waiting")
    with office.app.app_context():
        outbox.cancel_waiting()
    android.taken[0].fate = "failed"
    clock.shift(STALLED_AFTER)
    assert sorted(work(office)) == ["cancelled", "expired"]
    assert (android.texts, twilio.texts) == (["Handed over"], [])


@one_database
def test_the_worker_runs_alone(office, android):
    office.sms(SITI, "BANTUAN")
    assert office.run("sms", "worker", "--once").status == 0
    assert android.texts[0].startswith("Lapor: KODE#jumlah; HUJAN KODE mm.")


@one_database
def test_a_worker_without_the_gateways_variables_leaves_messages_to_the_others(office):
    work(office, 1)
    queue(office, "AWAS")
    office.app.config["KENTONGAN"].variables.clear()
    assert work(office) == ["waiting"]


@one_database
def test_a_warning_cancelled_during_its_handover_is_not_sent_anew(
    office, android, twilio, monkeypatch
):
    send = Android.send

    def send_as_it_is_cancelled(gateway, parcel):
        with writing():
            outbox.cancel()
        return send(gateway, parcel)

    monkeypatch.setattr(Android, "send", send_as_it_is_cancelled)
    android.fate = "failed"
    queue(office, "AWAS")
    work(office, 3)
    assert (len(android.taken), twilio.taken) == (1, [])

"""One suite for the real twilio client and the Android adapter."""

from datetime import timedelta

import pytest

from server.agency.models import agency
from server.database import writing
from server.sms.models import Incoming, Outgoing, Priority
from tests.server.sms.acting import SITI, queue, work
from tests.server.sms.stand_ins import HANG_UP, PUBLIC_URL

pytestmark = pytest.mark.one_database


@pytest.fixture(params=["twilio", "android"])
def provider(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def variables(provider):
    return {"PUBLIC_URL": PUBLIC_URL, **provider.variables}


def post(office, webhook):
    return office.app.test_client().post(**webhook).status_code


def test_a_warning_is_taken_leaves_and_reaches_the_phone(office, provider, clock):
    provider.fate = "queued"
    queue(office, "AWAS di Jompo")
    assert work(office) == ["handed_over"]
    (taken,) = provider.taken
    assert (taken.recipient, taken.text, taken.valid_seconds) == (SITI, "AWAS di Jompo", 3 * 3600)
    for fate in ("sent", "delivered"):
        taken.fate = fate
        clock.shift(timedelta(seconds=10))
        assert work(office, 1) == [fate]


def test_a_routine_message_is_not_refused_for_its_long_validity(office, provider):
    queue(office, "Rapat besok", priority=Priority.ROUTINE)
    assert work(office) == ["sent"]


@pytest.mark.parametrize(
    "fault", ["BUSY", "UNAUTHORISED", (500, "oops"), (200, "<h1>Wi-Fi login</h1>"), HANG_UP]
)
def test_a_failure_is_retried_after_a_pause(office, provider, clock, fault):
    provider.refusals.append(getattr(provider, fault) if isinstance(fault, str) else fault)
    queue(office, "AWAS")
    assert (work(office), provider.texts) == (["waiting"], [])
    clock.shift(timedelta(seconds=5))
    assert (work(office), provider.texts) == (["sent"], ["AWAS"])


def test_a_number_that_does_not_exist_fails_at_once_and_blames_no_gateway(office, provider):
    provider.refusals.append(provider.BAD_NUMBER)
    queue(office, "AWAS")
    assert work(office) == ["failed"]
    desk = office.desk()
    assert "Invalid" in desk.read("/desk/sms/outgoing")
    assert "Working" in desk.read("/desk/sms/gateways")


def test_a_message_that_was_taken_but_could_not_leave_is_sent_anew(office, provider, clock):
    provider.fate = "failed"
    queue(office, "AWAS")
    assert work(office) == ["waiting"]
    provider.fate = "sent"
    clock.shift(timedelta(seconds=5))
    assert (work(office), provider.texts) == (["sent"], ["AWAS", "AWAS"])


def test_a_recipient_whom_the_network_gave_up_on_is_not_paid_for_again(office, provider, clock):
    provider.fate = "undelivered"
    queue(office, "AWAS")
    work(office)
    clock.shift(timedelta(minutes=10))
    assert (work(office), len(provider.taken)) == (["failed"], 1)


def test_a_message_that_the_gateway_has_forgotten_blocks_nothing(office, provider, clock):
    queue(office, "AWAS")
    work(office, 1)
    provider.taken.clear()
    work(office, 1)
    clock.shift(timedelta(seconds=5))
    assert (work(office), provider.texts) == (["sent"], ["AWAS"])


def test_a_wrong_password_shows_at_the_desk_until_it_is_put_right(office, provider, clock):
    right, provider.password, desk = provider.password, "changed", office.desk()
    work(office, 1)
    assert "Failing" in desk.read("/desk/sms/gateways")
    assert "An SMS gateway is failing" in desk.read("/desk/")
    provider.password = right
    clock.shift(timedelta(minutes=1))
    work(office, 1)
    assert "Working" in desk.read("/desk/sms/gateways")


def test_the_test_button_says_what_the_gateway_said_and_tries_only_once(office, provider, clock):
    desk, path = office.desk("duty"), f"/desk/sms/gateways/{provider.name}/test"
    provider.refusals.append(provider.BUSY)
    assert provider.BUSY[1]["message"] in desk.post(path, recipient=SITI).text
    assert "took the test" in desk.post(path, recipient=SITI).text
    clock.shift(timedelta(minutes=1))
    assert (sorted(work(office)), len(provider.taken)) == (["failed", "sent"], 1)


def test_only_a_signed_message_counts_and_its_replay_changes_nothing(office, provider, siti, clock):
    real = provider.incoming_webhook(SITI, "GRG01#160")
    other = provider.incoming_webhook(SITI, "GRG01#1")
    refused = [
        real | {"headers": {}},
        real | {"headers": dict.fromkeys(real["headers"], "é")},
        other | {"headers": real["headers"]},
        provider.incoming_webhook(SITI, "GRG01#1", key="another key"),
    ]
    assert [post(office, webhook) for webhook in refused] == [403] * 4
    assert office.rows(Incoming) == 0
    for _ in range(2):
        assert post(office, real) in (200, 204)
        clock.shift(timedelta(hours=2))
    assert (siti.total(), office.rows(Incoming), office.rows(Outgoing)) == (160, 1, 1)


def test_receipts_need_a_signature_and_may_come_in_any_order(office, provider):
    provider.fate = "queued"
    queue(office, "AWAS")
    work(office, 1)
    (taken,) = provider.taken
    assert post(office, provider.status_webhook(taken, "delivered", key="another key")) == 403
    assert work(office, 0) == ["handed_over"]
    for fate in ("delivered", "sent", "failed", "delivered"):
        assert post(office, provider.status_webhook(taken, fate)) == 204
        assert work(office, 0) == ["delivered"]


def test_a_demo_never_reaches_a_real_gateway(office, provider):
    with office.app.app_context(), writing():
        agency().demo = True
    queue(office, "AWAS")
    assert work(office) == ["simulated"]
    tested = office.desk().post(f"/desk/sms/gateways/{provider.name}/test", recipient=SITI)
    assert tested.status_code == 404
    assert post(office, provider.incoming_webhook(SITI, "GRG01#160")) == 403
    assert provider.calls == 0

"""The real twilio client, against a stand-in on loopback."""

import json
import threading
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl

import pytest
from twilio.request_validator import RequestValidator

from server.sms.models import Incoming, Outgoing
from server.sms.worker import work_once
from tests.office import DUTY_PHONE, rain

TOKEN, PUBLIC_URL, SITI = "secret", "https://bpbd.example", "+6281234567890"


class StandIn(BaseHTTPRequestHandler):
    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        self.server.requests.append(form | {"path": self.path})
        status, reply = (self.server.replies or [(201, {"sid": "SM1"})]).pop(0)
        self.send_response(status)
        self.end_headers()
        self.wfile.write(json.dumps(reply).encode())

    def log_message(self, *arguments):
        pass


@pytest.fixture
def twilio():
    with HTTPServer(("127.0.0.1", 0), StandIn) as server:
        server.requests, server.replies = [], []
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def variables(twilio):
    return {
        "PUBLIC_URL": PUBLIC_URL,
        "TWILIO_ACCOUNT_SID": "AC1",
        "TWILIO_AUTH_TOKEN": TOKEN,
        "TWILIO_FROM": "BPBD",
        "TWILIO_API_URL": f"http://127.0.0.1:{twilio.server_port}",
    }


def work(office):
    with office.app.app_context():
        work_once()
    return [message.state for message in office.all(Outgoing)]


def test_a_warning_leaves_first_and_is_valid_for_three_hours(office, twilio):
    phone = office.phone(number=SITI)
    office.sms(SITI, "GRG01#160")
    phone.sync(rain(1, 55))
    assert work(office) == ["sent", "sent"]
    first = twilio.requests[0]
    assert first["path"] == "/2010-04-01/Accounts/AC1/Messages.json"
    assert (first["To"], first["From"], first["ValidityPeriod"]) == (DUTY_PHONE, "BPBD", "10800")
    assert first["Body"].startswith("EVACUATE")


@pytest.mark.parametrize(
    ("reply", "end"),
    [((429, {"code": 20429}), "sent"), ((503, "down"), "sent"), ((400, {"code": 21211}), "failed")],
)
def test_a_failure_is_retried_later_unless_it_is_final(office, twilio, clock, reply, end):
    twilio.replies.append(reply)
    office.phone().sync(rain(1, 55))
    work(office)
    assert len(twilio.requests) == 1
    clock.shift(timedelta(seconds=5))
    assert work(office) == [end]


def test_a_stale_warning_expires_and_the_desk_says_so(office, twilio, clock):
    office.phone().sync(rain(1, 55))
    clock.shift(timedelta(hours=3))
    assert (work(office), twilio.requests) == (["expired"], [])
    assert "SMS that have not left: 1" in office.desk().read("/desk/")


def test_only_a_signed_webhook_counts_and_only_once(office):
    phone, path = office.phone(number=SITI), "/sms/twilio/inbound"
    form = {"From": SITI, "Body": "GRG01#160", "MessageSid": "SM9"}
    signed = {
        "X-Twilio-Signature": RequestValidator(TOKEN).compute_signature(PUBLIC_URL + path, form)
    }
    post = office.app.test_client().post
    assert post(path, data=form).status_code == 403
    assert post(path, data=form | {"Body": "GRG01#1"}, headers=signed).status_code == 403
    assert [post(path, data=form, headers=signed).status_code for _ in range(2)] == [200, 200]
    assert (phone.total(), office.rows(Incoming), office.rows(Outgoing)) == (160, 1, 1)

"""Loopback stand-ins that answer as Twilio's REST API and SMS Gateway for Android document."""

import hmac
import json
import threading
from base64 import b64encode
from dataclasses import dataclass
from datetime import datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from twilio.request_validator import RequestValidator

from server import clock

PUBLIC_URL, SECRET = "https://bpbd.example", "s3cret-value"
HANG_UP = object()


@dataclass
class Taken:
    id: str
    recipient: str
    text: str
    valid_seconds: int
    request: dict
    # One of queued, sent, delivered, failed and undelivered.
    fate: str


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url, provider = urlsplit(self.path), self.server
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        credentials = b64encode(f"{provider.user}:{provider.password}".encode()).decode()
        with provider.lock:
            provider.calls += 1
            if provider.outage:
                reply = provider.outage
            elif self.headers.get("Authorization") != f"Basic {credentials}":
                reply = provider.UNAUTHORISED
            elif self.command == "GET":
                reply = provider.get(url.path, dict(parse_qsl(url.query)))
            else:
                reply = provider.refusals.pop(0) if provider.refusals else provider.post(url, body)
        if reply is not HANG_UP:
            status, content, *headers = reply
            self.send_response(status)
            for header in headers:
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(
                (content if isinstance(content, str) else json.dumps(content)).encode()
            )

    def do_POST(self):
        self.do_GET()

    def log_message(self, *arguments):
        pass


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url, self.password = f"http://127.0.0.1:{self.server_port}", SECRET
        self.lock, self.calls = threading.Lock(), 0
        # `refusals` answer the next messages, and `outage` every request.
        self.taken, self.refusals, self.outage, self.fate = [], [], None, "sent"
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()

    def __exit__(self, *error):
        self.shutdown()
        self.server_close()

    @property
    def texts(self):
        return [message.text for message in self.taken]

    def with_id(self, wanted):
        return next((message for message in self.taken if message.id == wanted), None)


class Twilio(Provider):
    name, user = "twilio", "AC1"
    UNAUTHORISED = 401, {"code": 20003, "message": "Authenticate", "status": 401}
    BUSY = 429, {"code": 20429, "message": "Too Many Requests", "status": 429}
    BAD_NUMBER = 400, {"code": 21211, "message": "Invalid 'To' Phone Number", "status": 400}

    @property
    def variables(self):
        settings = {"ACCOUNT_SID": "AC1", "AUTH_TOKEN": SECRET, "FROM": "BPBD", "API_URL": self.url}
        return {f"TWILIO_{name}": value for name, value in settings.items()}

    def post(self, url, body):
        assert url.path == "/2010-04-01/Accounts/AC1/Messages.json"
        form, sid = dict(parse_qsl(body)), f"SM{len(self.taken)}"
        validity = int(form["ValidityPeriod"])
        if not 1 <= validity <= 36_000:
            return 400, {"code": 21626, "message": "Invalid validity period", "status": 400}
        self.taken.append(Taken(sid, form["To"], form["Body"], validity, form, self.fate))
        return 201, {"sid": sid, "status": "queued", "error_code": None}

    def get(self, path, query):
        if path == "/2010-04-01/Accounts/AC1.json":
            return 200, {"sid": "AC1", "status": "active"}
        if message := self.with_id(path.rpartition("/")[2].removesuffix(".json")):
            error = {"failed": 30008, "undelivered": 30005}.get(message.fate)
            return 200, {"sid": message.id, "status": message.fate, "error_code": error}
        return 404, {"code": 20404, "message": "Not found", "status": 404}

    def incoming_webhook(self, sender, text, key=SECRET):
        return self._signed("inbound", {"From": sender, "Body": text, "MessageSid": "SMin"}, key)

    def status_webhook(self, message, fate, key=SECRET):
        return self._signed("status", {"MessageSid": message.id, "MessageStatus": fate}, key)

    def _signed(self, hook, form, key):
        path = f"/sms/twilio/{hook}"
        signature = RequestValidator(key).compute_signature(PUBLIC_URL + path, form)
        return {"path": path, "data": form, "headers": {"X-Twilio-Signature": signature}}


class Android(Provider):
    name, user = "android", "sms"
    UNAUTHORISED = 401, ""
    BUSY = 503, {"message": "Queue limits exceeded"}
    BAD_NUMBER = 400, {"message": "Invalid phone number"}

    def __init__(self):
        super().__init__()
        self.inbox = []

    @property
    def variables(self):
        settings = {"URL": self.url, "USERNAME": "sms", "PASSWORD": SECRET, "SIGNING_KEY": SECRET}
        return {f"ANDROID_{name}": value for name, value in settings.items()}

    def post(self, url, body):
        assert url.path == "/message"
        sent = json.loads(body)
        if self.with_id(sent["id"]):
            return 409, {"message": "Message with the same ID already exists"}
        (recipient,), text = sent["phoneNumbers"], sent["textMessage"]["text"]
        self.taken.append(Taken(sent["id"], recipient, text, sent["ttl"], sent, self.fate))
        return 202, {"id": sent["id"], "state": "Pending"}

    def get(self, path, query):
        if path == "/health":
            # As on a phone with no internet, which can still send SMS.
            checks = {
                "battery:level": {"observedValue": 94},
                "connection:status": {"status": "fail"},
            }
            return 500, {"status": "fail", "checks": checks}
        if path == "/inbox":
            return self._inbox(query["from"], int(query["limit"]), int(query["offset"]))
        if not (message := self.with_id(path.removeprefix("/message/"))):
            return 404, ""
        states = {
            "queued": ["Pending"],
            "sent": ["Pending", "Processed", "Sent"],
            "delivered": ["Pending", "Processed", "Sent", "Delivered"],
            "failed": ["Pending", "Processed", "Failed"],
            "undelivered": ["Pending", "Processed", "Sent", "Failed"],
        }[message.fate]
        error = "RESULT_ERROR_NO_SERVICE" if "Failed" in states else None
        recipients = [{"phoneNumber": message.recipient, "state": states[-1], "error": error}]
        times = dict.fromkeys(states, clock.now().isoformat())
        return 200, {"state": states[-1], "recipients": recipients, "states": times}

    def hear(self, sender, text, at=None):
        stamp = (at or clock.now()).isoformat(timespec="milliseconds")
        message = {"id": f"text:{len(self.inbox)}", "type": "SMS", "sender": sender}
        self.inbox.append(message | {"contentPreview": text, "createdAt": stamp})

    def incoming_webhook(self, sender, text, key=SECRET):
        payload = {"phoneNumber": sender, "message": text, "receivedAt": clock.now().isoformat()}
        return self._signed("sms:received", payload | {"messageId": "abc"}, key)

    def status_webhook(self, message, fate, key=SECRET):
        return self._signed(f"sms:{fate}", {"messageId": message.id}, key)

    def _inbox(self, start, limit, offset):
        if not 1 <= limit <= 500:
            return 400, {"message": "limit must be between 1 and 500"}
        since = datetime.fromisoformat(start)
        found = [m for m in self.inbox if datetime.fromisoformat(m["createdAt"]) >= since]
        found.sort(key=lambda message: message["createdAt"], reverse=True)
        return 200, found[offset : offset + limit], ("X-Total-Count", str(len(found)))

    def _signed(self, event, payload, key):
        body, timestamp = json.dumps({"event": event, "id": "e1", "payload": payload}), "1767596400"
        signature = hmac.new(key.encode(), (body + timestamp).encode(), "sha256").hexdigest()
        headers = {"X-Signature": signature, "X-Timestamp": timestamp}
        return {"path": "/sms/android", "data": body, "headers": headers}

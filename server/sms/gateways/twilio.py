"""Twilio. It cannot receive in Indonesia, but its webhook is served for numbers that can."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any, ClassVar

from i18n import Text, _
from server.sms.gateways.gateway import (
    TIMEOUT_SECONDS,
    Gateway,
    Option,
    Parcel,
    Progress,
    Stage,
    refusal,
    unreachable,
    unreadable,
)

STATUS_PATH = "/sms/twilio/status"
_LONGEST_VALIDITY_SECONDS = 36_000
# Invalid number, region not enabled, recipient unsubscribed, not a mobile number.
_FINAL_ERRORS = (21211, 21408, 21610, 21614)
_STAGES = {
    "sent": Stage.SENT,
    "delivered": Stage.DELIVERED,
    "undelivered": Stage.UNDELIVERED,
    "failed": Stage.FAILED,
    "canceled": Stage.FAILED,
}


class Twilio(Gateway):
    name = "twilio"
    label = _("Twilio")
    about = _("Sends over the internet. It cannot receive in Indonesia.")
    options: ClassVar = {
        "account_sid": Option(_("Account SID")),
        "auth_token": Option(_("Auth token"), secret=True),
        "from": Option(_("Sender"), _("A number, or a sender ID registered for Indonesia.")),
    }
    room = 30

    def send(self, parcel: Parcel) -> str:
        public_url = self.settings.get("public_url")
        with self._calling() as client:
            sent = client.messages.create(
                to=parcel.recipient,
                from_=self.settings["from"],
                body=parcel.text,
                validity_period=min(parcel.valid_seconds, _LONGEST_VALIDITY_SECONDS),
                **({"status_callback": public_url + STATUS_PATH} if public_url else {}),
            )
        if not sent.sid:
            raise unreadable()
        return str(sent.sid)

    def progress(self, gateway_id: str) -> Progress:
        from twilio.base.exceptions import TwilioRestException

        with self._calling() as client:
            try:
                message = client.messages(gateway_id).fetch()
            except TwilioRestException as error:
                if error.status != 404:
                    raise
                return Progress(gateway_id, Stage.FORGOTTEN, "404")
        return progress_from(gateway_id, message.status, message.error_code)

    def check(self) -> Text:
        with self._calling() as client:
            status = client.api.accounts(self.settings["account_sid"]).fetch().status
        if status != "active":
            raise refusal("account", status)
        return _("The account is active.")

    def has_signed(self, url: str, form: Mapping[str, str], signature: str) -> bool:
        from twilio.request_validator import RequestValidator

        return bool(RequestValidator(self.settings["auth_token"]).validate(url, form, signature))

    @cached_property
    def _client(self) -> Any:
        # Imported here: it would add a third of a second to the start of every command.
        from twilio.http.http_client import TwilioHttpClient
        from twilio.rest import Client

        http = TwilioHttpClient(timeout=TIMEOUT_SECONDS)  # it has none by default
        account = self.settings["account_sid"], self.settings["auth_token"]
        client: Any = Client(*account, http_client=http)
        client.api.base_url = self.settings.get("api_url", client.api.base_url)
        return client

    @contextmanager
    def _calling(self) -> Iterator[Any]:
        from twilio.base.exceptions import TwilioRestException

        try:
            yield self._client
        except TwilioRestException as error:
            final = error.code in _FINAL_ERRORS
            raise refusal(error.code or error.status, error.msg, final=final) from error
        except OSError as error:
            raise unreachable() from error
        except (ValueError, TypeError, AttributeError) as error:
            raise unreadable() from error


def progress_from(sid: str, status: str, error_code: object) -> Progress:
    return Progress(sid, _STAGES.get(status, Stage.QUEUED), f"{status} {error_code or ''}".strip())

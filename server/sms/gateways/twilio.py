"""Twilio. It cannot receive in Indonesia, but its webhook is served for numbers that can."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from server import clock
from server.sms.gateways.gateway import SendError
from server.sms.models import Outgoing

_TIMEOUT_SECONDS = 10  # the client has none by default
_LONGEST_VALIDITY_SECONDS = 36_000
# Invalid number, region not enabled, recipient unsubscribed.
_FINAL_ERRORS = (21211, 21408, 21610)


@dataclass
class Twilio:
    account_sid: str
    auth_token: str
    sender: str
    api_url: str | None = None
    name: str = "twilio"

    def send(self, message: Outgoing) -> str:
        # Imported here: it would add a third of a second to the start of every command.
        from twilio.base.exceptions import TwilioException
        from twilio.http.http_client import TwilioHttpClient
        from twilio.rest import Client

        http = TwilioHttpClient(timeout=_TIMEOUT_SECONDS)
        client: Any = Client(self.account_sid, self.auth_token, http_client=http)
        if self.api_url:
            client.api.base_url = self.api_url
        seconds_left = int((message.expires_at - clock.now()).total_seconds())
        try:
            sent = client.messages.create(
                to=message.recipient,
                from_=self.sender,
                body=message.text,
                validity_period=min(max(seconds_left, 1), _LONGEST_VALIDITY_SECONDS),
            )
        except TwilioException as error:
            code = getattr(error, "code", None)
            cause = f"{code or ''} {getattr(error, 'msg', error)}".strip()
            raise SendError(cause, final=code in _FINAL_ERRORS) from error
        except (OSError, ValueError) as error:  # no connection, or a reply that is not Twilio's
            raise SendError(type(error).__name__) from error
        return str(sent.sid)

    def has_signed(self, url: str, form: Mapping[str, str], signature: str) -> bool:
        from twilio.request_validator import RequestValidator

        return bool(RequestValidator(self.auth_token).validate(url, form, signature))

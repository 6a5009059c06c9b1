"""The gateway that this installation uses."""

from server.agency.models import agency
from server.config import config
from server.sms.gateways.twilio import Twilio


def configured_gateway() -> Twilio | None:
    """None means the simulator. A demo has no other, whatever the environment says."""
    given = config().variables
    required = [given.get(f"TWILIO_{name}", "") for name in ("ACCOUNT_SID", "AUTH_TOKEN", "FROM")]
    if agency().demo or not all(required):
        return None
    account_sid, auth_token, sender = required
    return Twilio(account_sid, auth_token, sender, given.get("TWILIO_API_URL"))

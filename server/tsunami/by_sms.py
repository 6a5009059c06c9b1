"""Bulletins that come by SMS."""

from i18n import _
from server.agency.reading import phone_number
from server.sms.answers import Answer, sender_of
from server.sms.models import Incoming, Outcome
from server.tsunami import intake
from server.tsunami.bulletins import Bulletin, read_bulletins
from server.tsunami.bulletins.short_text import is_signed
from server.tsunami.sequences import Channel


def claim(message: Incoming) -> Answer | None:
    """Whatever BMKG sent or signed, readable or not. A resident's question is left for the desk."""
    found = read_bulletins(message.text)
    dated = any(isinstance(b, Bulletin) and b.magnitude and b.origin_time for b in found)
    if not (dated or is_signed(message.text) or "BMKG" in message.sender.upper()):
        return None
    stranger = phone_number(message.sender) and not sender_of(message)
    intake.receive(found, Channel.STRANGER if stranger else Channel.SMS, message.sender)
    return Answer(Outcome.INFO, _("The bulletin is passed on to BPBD's duty officer."))

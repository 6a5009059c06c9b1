"""Passing a message on to the phones of the officers on duty."""

from i18n import _
from server.accounts.models import Person
from server.accounts.people import with_role
from server.sms import outbox
from server.sms.answers import Attention, sender_of
from server.sms.models import Incoming, Priority, sms_settings
from server.web.access import Role


def officers_on_duty() -> list[Person]:
    """The duty officers who have a phone, or failing them the administrators."""
    duty, admins = ([p for p in with_role(role) if p.phone] for role in (Role.DUTY, Role.ADMIN))
    return duty or admins


def forward(message: Incoming, attention: Attention) -> None:
    officers, sender = officers_on_duty(), sender_of(message)
    # An officer's own words stay at the desk, or two automatic replies would chase each other.
    wanted = sms_settings().forward and sender not in officers
    if attention == Attention.NONE or (attention == Attention.DESK and not wanted):
        return
    who = f"{message.sender} {sender.name[:20]}" if sender else message.sender
    text = _("SMS from {who}: {text}", who=who, text=message.text)
    for officer in officers:
        if officer is not sender:
            outbox.queue(str(officer.phone), text.render(officer.language), Priority.FORWARD)

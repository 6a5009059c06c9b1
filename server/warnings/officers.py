"""Alerting the officers on duty."""

from i18n import Text
from server.accounts.models import Person
from server.accounts.people import with_role
from server.sms import outbox
from server.sms.models import Priority
from server.web.access import Role


def officers_to_alert() -> list[Person]:
    """The duty officers who have a phone, or failing them the administrators."""
    duty, admins = ([p for p in with_role(role) if p.phone] for role in (Role.DUTY, Role.ADMIN))
    return duty or admins


def alert_officers(text: Text) -> None:
    for officer in officers_to_alert():
        outbox.queue(str(officer.phone), text.render(officer.language), Priority.WARNING)

"""Alerting the officers on duty."""

from i18n import Text
from server.accounts.models import Person
from server.accounts.people import with_role
from server.sms import outbox
from server.sms.models import Priority
from server.warnings import log
from server.warnings.hazards import Hazard
from server.warnings.models import Step
from server.web.access import Role


def officers_to_alert() -> list[Person]:
    """The duty officers who have a phone, or failing them the administrators."""
    duty, admins = ([p for p in with_role(role) if p.phone] for role in (Role.DUTY, Role.ADMIN))
    return duty or admins


def alert_officers(text: Text, hazard: Hazard | None = None, step: Step = Step.RECEIVE) -> None:
    """By SMS, in the log, and with the duty screen's sound."""
    log.note(step, text, hazard).sounding = True
    for officer in officers_to_alert():
        outbox.queue(str(officer.phone), text.render(officer.language), Priority.WARNING)

"""Alerting the officers on duty."""

from i18n import Text
from server.accounts.people import with_role
from server.sms import outbox
from server.sms.forwarding import officers_on_duty
from server.sms.models import Priority
from server.warnings import log
from server.warnings.hazards import Hazard
from server.warnings.models import Step
from server.web.access import Role


def alert_officers(
    text: Text,
    hazard: Hazard | None = None,
    step: Step = Step.RECEIVE,
    administrators_too: bool = False,
) -> None:
    """By SMS, in the log, and with the duty screen's sound."""
    log.note(step, text, hazard).sounding = True
    administrators = with_role(Role.ADMIN) if administrators_too else ()
    for officer in dict.fromkeys([*officers_on_duty(), *administrators]):
        if officer.phone:
            outbox.queue(officer.phone, text.render(officer.language), Priority.WARNING)

"""What would keep a record from counting or a warning from leaving."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from sqlalchemy import Select, and_, func, or_, select

from i18n import Text, _
from server import clock
from server.agency.models import agency
from server.database import db
from server.journal.history import unresolved_set_aside
from server.journal.models import Finding
from server.sms.gateways.configured import configured_gateway
from server.sms.models import Incoming, Outcome, Outgoing, State
from server.warnings.officers import officers_to_alert
from server.web.addresses import phones_can_install, public_url

_STUCK_AFTER = timedelta(minutes=2)


@dataclass(frozen=True)
class Notice:
    text: Text
    endpoint: str | None = None


def notices() -> Iterator[Notice]:
    yield from _about_messages()
    if count := _count(select(Finding)):
        yield Notice(
            _("Conflicts and doubtful values to check: {count}", count=count), "records.findings"
        )
    if count := _count(unresolved_set_aside()):
        yield Notice(_("Records that do not count yet: {count}", count=count), "records.set_aside")
    if not phones_can_install(public_url()):
        yield Notice(_("This address is not HTTPS, so phones cannot join or work offline."))
    if not agency().sms_number:
        yield Notice(_("No number is set for SMS reports."), "agency.edit")


def _about_messages() -> Iterator[Notice]:
    now = clock.now()
    yesterday = now - timedelta(hours=24)
    if not officers_to_alert():
        yield Notice(_("No duty officer has a phone number, so nobody is alerted."), "people.index")
    if not (configured_gateway() or agency().demo):
        yield Notice(_("No SMS gateway is set up, so no SMS really leaves."), "sms.index")
    stuck = and_(Outgoing.state == State.WAITING, Outgoing.created_at < now - _STUCK_AFTER)
    lost = and_(Outgoing.state.in_([State.FAILED, State.EXPIRED]), Outgoing.created_at > yesterday)
    if count := _count(select(Outgoing).where(or_(stuck, lost))):
        yield Notice(_("SMS that have not left: {count}", count=count), "sms.index")
    unrecorded = Incoming.outcome.in_([Outcome.REFUSED, Outcome.INFO])
    if count := _count(select(Incoming).where(unrecorded, Incoming.received_at > yesterday)):
        yield Notice(
            _("SMS in the last day that made no record: {count}", count=count), "sms.index"
        )


def _count(query: Select[Any]) -> int:
    return db.session.scalars(select(func.count()).select_from(query.subquery())).one()

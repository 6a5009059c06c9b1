from collections.abc import Iterator
from datetime import timedelta

from sqlalchemy import and_, or_, select

from i18n import _
from server import clock
from server.agency.models import agency
from server.database import count_rows
from server.feature import Notice
from server.sms.gateways.configured import configured_gateway
from server.sms.models import Incoming, Outcome, Outgoing, State

_STUCK_AFTER = timedelta(minutes=2)


def notices() -> Iterator[Notice]:
    now = clock.now()
    yesterday = now - timedelta(hours=24)
    if not (configured_gateway() or agency().demo):
        yield Notice(_("No SMS gateway is set up, so no SMS really leaves."), "sms.index")
    if not agency().sms_number:
        yield Notice(_("No number is set for SMS reports."), "agency.edit")
    stuck = and_(Outgoing.state == State.WAITING, Outgoing.created_at < now - _STUCK_AFTER)
    lost = and_(Outgoing.state.in_([State.FAILED, State.EXPIRED]), Outgoing.created_at > yesterday)
    if count := count_rows(select(Outgoing).where(or_(stuck, lost))):
        yield Notice(_("SMS that have not left: {count}", count=count), "sms.index")
    unrecorded = Incoming.outcome.in_([Outcome.REFUSED, Outcome.INFO])
    if count := count_rows(select(Incoming).where(unrecorded, Incoming.received_at > yesterday)):
        yield Notice(
            _("SMS in the last day that made no record: {count}", count=count), "sms.index"
        )

"""What becomes of a message once a gateway has it. Being taken is not yet leaving."""

from contextlib import suppress
from datetime import timedelta

from sqlalchemy import select

from i18n import _
from server import clock
from server.database import db, writing
from server.sms.dispatch import open_to, try_again
from server.sms.gateways.configured import links, note_failure, row_to_change
from server.sms.gateways.gateway import Gateway, GatewayError, Progress, Stage, refusal
from server.sms.models import Outgoing, Priority, State

STALLED_AFTER = timedelta(seconds=90)
_FIRST_RECEIPT = timedelta(seconds=10)
_RECEIPTS_AT_ONCE = 20
_STALLED = _("It stayed in the gateway's queue.")


def follow(gateway: Gateway) -> None:
    """Ask about all that the gateway still holds, and a few that await their receipt."""
    its_own = select(Outgoing.gateway_id).filter_by(gateway=gateway.name)
    held = its_own.filter_by(state=State.HANDED_OVER)
    sent = its_own.filter_by(state=State.SENT).where(
        Outgoing.due_at <= clock.now(), Outgoing.expires_at > clock.now()
    )
    sent = sent.order_by(Outgoing.priority, Outgoing.due_at).limit(_RECEIPTS_AT_ONCE)
    for gateway_id in [*db.session.scalars(held), *db.session.scalars(sent)]:
        note(gateway.name, gateway.progress(str(gateway_id)))


def note(gateway: str, progress: Progress) -> None:
    """Reports repeat and come out of order, so a message only ever moves forward."""
    if progress.stage == Stage.QUEUED:
        return
    with writing():
        query = select(Outgoing).filter_by(gateway=gateway, gateway_id=progress.gateway_id)
        message = db.session.scalar(query)
        if message is None or message.state not in (State.HANDED_OVER, State.SENT):
            return
        lost = progress.stage == Stage.FORGOTTEN and message.state == State.HANDED_OVER
        if lost or progress.stage in (Stage.FAILED, Stage.UNDELIVERED):
            cause = refusal(progress.cause or progress.stage.name, None).text
            try_again(message, gateway, cause, final=progress.stage == Stage.UNDELIVERED)
            return
        if message.state == State.HANDED_OVER:
            row_to_change(gateway).failures, message.error = 0, None
        message.state = State.DELIVERED if progress.stage == Stage.DELIVERED else State.SENT
        # Many networks send no receipt, so each wait is as long as all before it.
        waited = clock.now() - (message.handed_over_at or message.created_at)
        message.due_at = clock.now() + max(waited, _FIRST_RECEIPT)


def rescue_stalled(name: str, gateway: Gateway | None) -> None:
    """Take back what a gateway sits on. `gateway` is None once it is no longer set up."""
    now = clock.now()
    overdue = select(Outgoing).where(
        Outgoing.state == State.HANDED_OVER,
        Outgoing.gateway == name,
        Outgoing.handed_over_at <= now - STALLED_AFTER,
    )
    if db.session.scalar(overdue) is None:
        return
    recalled = []
    with writing():
        for message in db.session.scalars(overdue).all():
            others = [link for link in open_to(message, links()) if link.gateway.name != name]
            if message.expires_at <= now:
                recalled.append(message.gateway_id)
                message.state = State.EXPIRED
            elif others or gateway is None or message.priority == Priority.TEST:
                recalled.append(message.gateway_id)
                try_again(message, name, _STALLED, final=False)
            elif message.error is None:
                # With no other way out it stays, rather than leave twice.
                message.error = _STALLED
                note_failure(name, _STALLED)
    if gateway:
        with suppress(GatewayError):
            for gateway_id in recalled:
                gateway.recall(str(gateway_id))

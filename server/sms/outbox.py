"""Messages are queued with what causes them, in one transaction, and sent afterwards."""

from datetime import timedelta

from sqlalchemy import select, update

from i18n import Text
from server import clock
from server.database import db, writing
from server.sms.gateways.gateway import Gateway, SendError
from server.sms.models import Outgoing, Priority, State, sms_settings
from server.sms.plain_text import one_segment

_VALID_FOR = {Priority.WARNING: timedelta(hours=3), Priority.REPLY: timedelta(hours=6)}
# A message whose sender crashed is due again after this. Twice is better than never.
_LEASE = timedelta(minutes=1)
_FIRST_RETRY = timedelta(seconds=5)
_SLOWEST_RETRY = timedelta(minutes=5)


def queue(recipient: str, text: str, priority: Priority) -> Outgoing:
    message = Outgoing(
        recipient=recipient,
        text=one_segment(text),
        priority=priority,
        expires_at=clock.now() + _VALID_FOR[priority],
    )
    db.session.add(message)
    return message


def cancel_waiting() -> None:
    """After a restore: send nothing from before it, and answer nothing for a second time."""
    with writing():
        unsent = Outgoing.state.in_([State.WAITING, State.HANDED_OVER])
        db.session.execute(update(Outgoing).where(unsent).values(state=State.CANCELLED))
        db.session.merge(sms_settings()).answered_until = clock.now()


def send_next(gateway: Gateway | None) -> bool:
    """Deal with the most urgent message that is due, and say whether there was one."""
    due = (
        select(Outgoing)
        .where(Outgoing.state == State.WAITING, Outgoing.due_at <= clock.now())
        .order_by(Outgoing.priority, Outgoing.created_at)
        .limit(1)
    )
    if db.session.scalar(due) is None:
        return False
    with writing():
        message = db.session.scalar(due)
        if message is None:
            return False
        if message.expires_at <= clock.now():
            message.state = State.EXPIRED
        elif gateway is None:
            message.state = State.SIMULATED
        else:
            message.attempts += 1
            message.due_at = clock.now() + _LEASE
    if gateway and message.state == State.WAITING:
        _hand_over(message, gateway)
    return True


def _hand_over(message: Outgoing, gateway: Gateway) -> None:
    try:
        gateway_id = gateway.send(message)
    except SendError as error:
        with writing():
            message.error = Text(str(error))
            pause = _FIRST_RETRY * 2 ** min(message.attempts - 1, 10)
            message.due_at = clock.now() + min(pause, _SLOWEST_RETRY)
            if error.final:
                message.state = State.FAILED
    else:
        with writing():
            message.state, message.error = State.SENT, None
            message.gateway, message.gateway_id = gateway.name, gateway_id

"""Which message leaves next, and by which gateway."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import select, update

from i18n import Text
from server import clock
from server.database import count_rows, db, writing
from server.sms import outbox
from server.sms.gateways.configured import Link, links, note_failure
from server.sms.gateways.gateway import Gateway, GatewayError, Parcel
from server.sms.models import GatewayRow, Outgoing, Priority, State

# A message whose worker crashed is due again after this. Twice is better than never.
LEASE = timedelta(minutes=1)
_FIRST_PAUSE = timedelta(seconds=5)
_LONGEST_PAUSE = timedelta(minutes=5)
_LONGEST_PAUSE_OF_WARNING = timedelta(minutes=1)
# One message that no gateway can take just now must not hold up those behind it.
_CONSIDERED = 10


def send_next() -> bool:
    """Deal with the most urgent message that can leave, and say whether there was one."""
    if _choose() is None:  # looked for first without taking a turn to write
        return False
    with writing():
        if (choice := _choose()) is None:
            return False
        message, gateway = choice
        if gateway is None:
            message.state = State.SIMULATED
            return True
        parcel = _claim(message)
    _hand_over(message, parcel, gateway)
    return True


def send_test(gateway: Gateway, recipient: str, text: str) -> Outgoing:
    with writing():
        message = outbox.queue(recipient, text, Priority.TEST)
        db.session.flush()
        parcel = _claim(message)
    _hand_over(message, parcel, gateway)
    return message


def expire() -> None:
    stale = Outgoing.state == State.WAITING, Outgoing.expires_at <= clock.now()
    if count_rows(select(Outgoing).where(*stale)):
        with writing():
            db.session.execute(update(Outgoing).where(*stale).values(state=State.EXPIRED))


def try_again(message: Outgoing, gateway: str, cause: Text, *, final: bool) -> None:
    """`final` blames the recipient and rules this gateway out. Otherwise the gateway is blamed."""
    if final:
        message.ruled_out = [*message.ruled_out, gateway]
    else:
        note_failure(gateway, cause)
    others = len(open_to(message, links()))
    message.gateway, message.gateway_id, message.error = gateway, None, cause
    message.state = State.WAITING if others and message.priority != Priority.TEST else State.FAILED
    # Each gateway gets its turn at once; only then does the message wait.
    longest = _LONGEST_PAUSE_OF_WARNING if _is_warning(message) else _LONGEST_PAUSE
    rounds = message.attempts - len(message.ruled_out) - others + 1
    message.due_at = clock.now() + min(_pause(rounds), longest)


def open_to(message: Outgoing, available: Sequence[Link]) -> list[Link]:
    return [link for link in available if link.gateway.name not in message.ruled_out]


def _choose() -> tuple[Outgoing, Gateway | None] | None:
    now = clock.now()
    waiting = select(Outgoing).where(
        Outgoing.state == State.WAITING,
        Outgoing.due_at <= now,
        Outgoing.expires_at > now,
        Outgoing.priority != Priority.TEST,
    )
    in_order = waiting.order_by(Outgoing.priority, Outgoing.created_at).limit(_CONSIDERED)
    if not (due := db.session.scalars(in_order).all()):
        return None
    if not (available := links()):
        return None if _another_worker_has_gateways() else (due[0], None)
    allowance = outbox.left_today()
    for message in due:
        if _is_warning(message) or message.segments <= allowance:
            for link in _preferred(message, open_to(message, available)):
                if _has_room(link.gateway, message):
                    return message, link.gateway
    return None


def _another_worker_has_gateways() -> bool:
    """A worker that was started without the others' variables must not simulate real warnings."""
    lately = select(GatewayRow).where(GatewayRow.checked_at > clock.now() - _LONGEST_PAUSE)
    return count_rows(lately) > 0


def _preferred(message: Outgoing, candidates: list[Link]) -> list[Link]:
    if _is_warning(message):
        # Any that works. If none does, the one that has had longest to recover.
        sound = [link for link in candidates if not link.row.troubled]
        never = message.created_at - _LONGEST_PAUSE
        return sound or sorted(candidates, key=lambda link: link.row.failed_at or never)
    # The rest wait for the first that works, and find out when a failing one has recovered.
    rested = [link for link in candidates if not _is_resting(link.row)]
    return sorted(rested, key=lambda link: link.row.check_failed)[:1]


def _is_resting(row: GatewayRow) -> bool:
    return bool(row.failed_at and clock.now() < row.failed_at + _pause(row.failures))


def _has_room(gateway: Gateway, message: Outgoing) -> bool:
    """Less urgent messages never fill a gateway for a more urgent one."""
    held = select(Outgoing).filter_by(state=State.HANDED_OVER, gateway=gateway.name)
    return count_rows(held.where(Outgoing.priority <= message.priority)) < gateway.room


def _claim(message: Outgoing) -> Parcel:
    message.attempts += 1
    message.due_at = clock.now() + LEASE
    return Parcel(
        f"{message.id}-{message.handovers}",
        message.recipient,
        message.text,
        _is_warning(message),
        max(int((message.expires_at - clock.now()).total_seconds()), 1),
    )


def _hand_over(message: Outgoing, parcel: Parcel, gateway: Gateway) -> None:
    try:
        gateway_id = gateway.send(parcel)
    except GatewayError as error:
        with writing():
            if message.state == State.WAITING:  # it may have been cancelled meanwhile
                try_again(message, gateway.name, error.text, final=error.final)
    else:
        with writing():
            if message.state == State.CANCELLED:  # too late to stop, but never to be sent anew
                message.expires_at = clock.now()
            message.state, message.error = State.HANDED_OVER, None
            message.gateway, message.gateway_id = gateway.name, gateway_id
            message.handovers += 1
            message.handed_over_at = message.due_at = clock.now()


def _pause(failures: int) -> timedelta:
    doubled: timedelta = _FIRST_PAUSE * 2 ** min(failures - 1, 10) if failures > 0 else timedelta()
    return min(doubled, _LONGEST_PAUSE)


def _is_warning(message: Outgoing) -> bool:
    return message.priority == Priority.WARNING

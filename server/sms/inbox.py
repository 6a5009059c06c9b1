"""Receiving a message from any gateway: it is stored first, and only then read."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import and_, false, or_, select

from forms.fields import storable
from i18n import DEFAULT_LANGUAGE, _
from server import clock
from server.accounts.people import person_with_phone
from server.agency.models import agency
from server.agency.reading import phone_number
from server.database import count_rows, db, writing
from server.sms import outbox, parts, reading
from server.sms.answers import Answer, Attention, refusal
from server.sms.forwarding import forward
from server.sms.gateways.gateway import Arrival
from server.sms.models import Incoming, Outcome, Outgoing, Priority, sms_settings
from server.sms.plain_text import one_segment

# Two robots that answer each other would empty the credit.
MOST_REPLIES_AN_HOUR = 20
_QUERY = _("Reply YES if right, or UNDO.")


@dataclass(frozen=True)
class Received:
    outcome: Outcome
    reply: str | None = None
    reply_sent: bool = False


def receive(
    sender: str,
    text: str,
    gateway: str,
    gateway_id: str | None = None,
    sent_at: datetime | None = None,
) -> Received:
    message = store(gateway, Arrival(sender, text, sent_at, gateway_id))
    return read(message) if message else Received(Outcome.DUPLICATE)


def read(message: Incoming) -> Received:
    with writing():
        if message.outcome is None:
            message.person = person_with_phone(message.sender)
            answer = reading.answer(message)
            _note(message, answer)
            _respond(message, answer.attention)
        reply = message.reply if phone_number(message.sender) else None
        return Received(message.outcome or Outcome.INFO, reply, message.reply_sent)


def read_again(message: Incoming) -> Received:
    """Once the desk has put right what stopped it. One that made a record is never read twice."""
    with writing():
        if message.may_read_again:
            message.outcome = None
        return read(message)


def leave_to_officer(message: Incoming) -> None:
    """For one that cannot be read, through a fault of ours."""
    with writing():
        if message.outcome is None:
            message.person = person_with_phone(message.sender)
            _note(message, refusal(_("The server could not read it. An officer will.")))
            _respond(message, Attention.FORWARD)


def unread() -> list[Incoming]:
    """In the order in which they were sent. One with a part missing waits for it first."""
    waiting = db.session.scalars(select(Incoming).filter_by(outcome=None).order_by(Incoming.id))
    given_up = clock.now() - parts.WAIT_FOR_PARTS
    ready = [message for message in waiting if message.whole or message.received_at <= given_up]
    return sorted(ready, key=lambda message: message.at)


def store(gateway: str, arrival: Arrival) -> Incoming | None:
    """None for a repeat. The worker reads whatever is stored and not yet read."""
    message = Incoming(
        gateway=gateway,
        gateway_id=arrival.gateway_id and storable(arrival.gateway_id),
        sender=phone_number(arrival.sender) or storable(arrival.sender)[:40],
        text=storable(arrival.text),
        sent_at=arrival.sent_at,
    )
    if not arrival.part and _is_repeat(message):  # most of what a poll finds, so before our turn
        return None
    with writing():
        if arrival.part:
            return parts.join(message, arrival.part)
        if _is_repeat(message):
            return None
        db.session.add(message)
    return message


def _is_repeat(message: Incoming) -> bool:
    same_id = and_(Incoming.gateway == message.gateway, Incoming.gateway_id == message.gateway_id)
    same_sending = and_(
        Incoming.sender == message.sender,
        Incoming.text == message.text,
        Incoming.sent_at == message.sent_at,
    )
    repeat = or_(
        same_id if message.gateway_id else false(), same_sending if message.sent_at else false()
    )
    return db.session.scalar(select(Incoming.id).where(repeat).limit(1)) is not None


def _note(message: Incoming, answer: Answer) -> None:
    language = message.person.language if message.person else DEFAULT_LANGUAGE
    query = _QUERY.render(language) if answer.queried else ""
    message.reply = one_segment(answer.reply.render(language), query)
    message.outcome, message.queried, message.site = answer.outcome, answer.queried, answer.site
    message.entry_id = answer.entry.id if answer.entry else None
    message.awaits_officer = answer.attention != Attention.NONE


def _respond(message: Incoming, attention: Attention) -> None:
    answered_until = sms_settings().answered_until
    if answered_until and message.at < answered_until:
        return
    message.reply_sent = _may_answer(message.sender)
    if message.reply_sent:
        outbox.queue(message.sender, str(message.reply), Priority.REPLY)
    if message.reply_sent or attention == Attention.FORWARD:
        forward(message, attention)


def _may_answer(sender: str) -> bool:
    """Never a short code, a named sender or our own SIM."""
    if not phone_number(sender) or sender == agency().sms_number:
        return False
    lately = select(Outgoing).where(
        Outgoing.recipient == sender,
        Outgoing.priority == Priority.REPLY,
        Outgoing.created_at > clock.now() - timedelta(hours=1),
    )
    return count_rows(lately) < MOST_REPLIES_AN_HOUR

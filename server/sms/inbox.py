"""Receiving a message from any gateway."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import and_, false, func, or_, select

from forms.fields import storable
from i18n import DEFAULT_LANGUAGE
from server import clock
from server.accounts.people import person_with_phone
from server.agency.reading import phone_number
from server.database import db, writing
from server.sms import outbox, reports
from server.sms.models import Incoming, Outcome, Outgoing, Priority
from server.sms.plain_text import one_segment

# Two robots that answer each other would empty the credit.
MOST_REPLIES_AN_HOUR = 20
_LONGEST_TEXT = 2000


@dataclass(frozen=True)
class Received:
    outcome: Outcome
    reply: str | None


def receive(
    sender: str,
    text: str,
    gateway: str,
    gateway_id: str | None = None,
    sent_at: datetime | None = None,
) -> Received:
    message = Incoming(
        gateway=gateway,
        gateway_id=gateway_id and storable(gateway_id),
        sender=phone_number(sender) or storable(sender)[:40],
        text=storable(text),
        sent_at=sent_at,
    )
    with writing():
        if _is_repeat(message):
            return Received(Outcome.DUPLICATE, None)
        db.session.add(message)
    return read(message)


def read(message: Incoming) -> Received:
    with writing():
        if message.outcome is None:
            person = person_with_phone(message.sender)
            sender = person if person and person.active else None
            sent_at = min(message.sent_at or message.received_at, message.received_at)
            answer = reports.answer(message.text[:_LONGEST_TEXT], sender, sent_at)
            message.outcome, message.person = answer.outcome, person
            message.entry_id = answer.entry.id if answer.entry else None
            if answer.reply:
                language = person.language if person else DEFAULT_LANGUAGE
                message.reply = one_segment(answer.reply.render(language))
                if _may_answer(message.sender):
                    outbox.queue(message.sender, message.reply, Priority.REPLY)
        return Received(message.outcome, message.reply)


def unread() -> list[Incoming]:
    """Those that were stored just before a crash."""
    return list(db.session.scalars(select(Incoming).filter_by(outcome=None).order_by(Incoming.id)))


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


def _may_answer(sender: str) -> bool:
    lately = select(func.count()).where(
        Outgoing.recipient == sender,
        Outgoing.priority == Priority.REPLY,
        Outgoing.created_at > clock.now() - timedelta(hours=1),
    )
    return bool(phone_number(sender)) and db.session.scalars(lately).one() < MOST_REPLIES_AN_HOUR

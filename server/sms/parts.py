"""Joining a message that comes in parts. Nothing reads it until it is whole."""

from datetime import timedelta

from sqlalchemy import select

from server import clock
from server.database import db
from server.sms.gateways.gateway import Part
from server.sms.models import Incoming

# After this its sender is asked to send it again.
WAIT_FOR_PARTS = timedelta(minutes=15)
# Phones reuse their references, so parts of one message must also be close in time.
_SENT_TOGETHER = timedelta(minutes=10)
_GAP = " [...] "


def join(piece: Incoming, part: Part) -> Incoming | None:
    """Store a piece in its message, and give that. None for a repeat."""
    piece.sent_at = sent_at = piece.sent_at or clock.now()
    filling, index = [piece.text, sent_at.isoformat()], part.position - 1
    alike = select(Incoming).where(
        Incoming.sender == piece.sender,
        Incoming.reference == part.reference,
        Incoming.sent_at.between(sent_at - _SENT_TOGETHER, sent_at + _SENT_TOGETHER),
    )
    newest_first = db.session.scalars(alike.order_by(Incoming.id.desc()))
    candidates = [(m, m.parts) for m in newest_first if m.parts and len(m.parts) == part.total]
    if any(parts[index] == filling for _message, parts in candidates):
        return None
    gaps = ((message, parts) for message, parts in candidates if parts[index] is None)
    message, parts = next(gaps, (piece, [None] * part.total))
    message.reference = part.reference
    message.parts = [*parts[:index], filling, *parts[index + 1 :]]
    message.text = "".join(each[0] if each else _GAP for each in message.parts)
    db.session.add(message)
    return message

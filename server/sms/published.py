"""The field messages that an officer has approved for the public."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from server.database import db
from server.sms.models import Incoming


@dataclass(frozen=True)
class ApprovedMessage:
    """Never its sender's name or number."""

    text: str
    at: datetime
    site_code: str | None
    site_name: str | None


def approved_messages(most: int = 50) -> list[ApprovedMessage]:
    """Newest first."""
    approved = select(Incoming).where(Incoming.public_text.is_not(None))
    return [
        ApprovedMessage(
            str(message.public_text),
            message.at,
            message.site.code if message.site else None,
            message.site.name if message.site else None,
        )
        for message in db.session.scalars(approved.order_by(Incoming.id.desc()).limit(most))
    ]

import secrets
from datetime import datetime
from enum import IntEnum, StrEnum

from sqlalchemy import Enum, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from i18n import Text, _
from server import clock
from server.accounts.models import Person
from server.database import Model


class Outcome(StrEnum):
    RECORDED = "recorded"
    DUPLICATE = "duplicate"
    INFO = "info"
    REFUSED = "refused"

    @property
    def label(self) -> Text:
        return {
            Outcome.RECORDED: _("Recorded"),
            Outcome.DUPLICATE: _("Already recorded"),
            Outcome.INFO: _("Message"),
            Outcome.REFUSED: _("Refused"),
        }[self]


class Incoming(Model):
    """A message exactly as it came, stored before anything reads it."""

    __tablename__ = "sms_in"
    __table_args__ = (UniqueConstraint("gateway", "gateway_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    gateway: Mapped[str]
    gateway_id: Mapped[str | None]
    sender: Mapped[str] = mapped_column(index=True)
    text: Mapped[str]
    sent_at: Mapped[datetime | None]  # by the SMS centre
    received_at: Mapped[datetime] = mapped_column(default=clock.now)
    # None until it has been read.
    outcome: Mapped[Outcome | None] = mapped_column(
        Enum(Outcome, native_enum=False, length=20), index=True
    )
    reply: Mapped[str | None]
    person_id: Mapped[int | None] = mapped_column(ForeignKey("person.id"))
    entry_id: Mapped[int | None] = mapped_column(ForeignKey("journal.id"))

    person: Mapped[Person | None] = relationship()


class Priority(IntEnum):
    WARNING = 0
    REPLY = 1


class State(StrEnum):
    WAITING = "waiting"
    SENT = "sent"
    SIMULATED = "simulated"
    FAILED = "failed"
    EXPIRED = "expired"

    @property
    def label(self) -> Text:
        return {
            State.WAITING: _("Waiting"),
            State.SENT: _("Sent"),
            State.SIMULATED: _("Simulated"),
            State.FAILED: _("Failed"),
            State.EXPIRED: _("Expired"),
        }[self]


class Outgoing(Model):
    __tablename__ = "sms_out"
    __table_args__ = (Index(None, "state", "priority", "created_at"),)

    # Random, so that a gateway never takes a new message for one sent before a restore.
    id: Mapped[str] = mapped_column(primary_key=True, default=lambda: secrets.token_hex(16))
    recipient: Mapped[str] = mapped_column(index=True)
    text: Mapped[str]
    priority: Mapped[int]
    state: Mapped[State] = mapped_column(
        Enum(State, native_enum=False, length=20), default=State.WAITING
    )
    created_at: Mapped[datetime] = mapped_column(default=clock.now)
    expires_at: Mapped[datetime]
    due_at: Mapped[datetime] = mapped_column(default=clock.now)
    attempts: Mapped[int] = mapped_column(default=0)
    gateway: Mapped[str | None]
    gateway_id: Mapped[str | None]
    error: Mapped[str | None]

from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy import BigInteger, ForeignKey, TypeDecorator
from sqlalchemy.orm import Mapped, mapped_column, relationship

from server import clock
from server.accounts.models import Person
from server.database import Model


class Quantity(TypeDecorator[Fraction]):
    """Stored in hundredths, so that sums are exact on any database."""

    impl = BigInteger
    cache_ok = True

    def process_bind_param(self, value: Fraction | None, dialect: Any) -> int | None:
        return None if value is None else round(value * 100)

    def process_result_value(self, value: Any, dialect: Any) -> Fraction | None:
        return None if value is None else Fraction(int(value), 100)


class Event(Model):
    """A disaster. It owns no records: those between its two times are its own."""

    __tablename__ = "event"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    opened_at: Mapped[datetime]
    closed_at: Mapped[datetime | None]


class ShelterDetails(Model):
    """None means that nobody has said."""

    __tablename__ = "shelter_details"

    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"), primary_key=True)
    village: Mapped[str | None]
    subdistrict: Mapped[str | None]
    directions: Mapped[str | None]
    toilets: Mapped[int | None]
    floor_m2: Mapped[int | None]
    water_litres: Mapped[int | None]  # a day
    kitchen: Mapped[bool | None]
    health_post: Mapped[bool | None]
    electricity: Mapped[bool | None]
    public_note: Mapped[str | None]
    # Opened from a phone, and nobody at the desk has looked at these details yet.
    unchecked: Mapped[bool] = mapped_column(default=False)


class RateVersion(Model):
    """Never changed, so that a past report keeps the rates that it was made with."""

    __tablename__ = "rate_version"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(default=clock.now)
    person_id: Mapped[int | None] = mapped_column(ForeignKey("person.id"))
    reason: Mapped[str]
    content: Mapped[str]  # JSON

    person: Mapped[Person | None] = relationship()


class Override(Model):
    """One shelter's need of an item in each period, until a later row or the end of its stay."""

    __tablename__ = "override"

    id: Mapped[int] = mapped_column(primary_key=True)
    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"), index=True)
    item: Mapped[str]
    quantity: Mapped[Fraction | None] = mapped_column(Quantity)  # None: back to the rates
    reason: Mapped[str]
    at: Mapped[datetime] = mapped_column(default=clock.now)
    person_id: Mapped[int] = mapped_column(ForeignKey("person.id"))

    person: Mapped[Person] = relationship()

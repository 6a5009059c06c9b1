from datetime import datetime
from typing import Any

from sqlalchemy import Enum, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from server import clock
from server.accounts.models import Person
from server.database import Model
from server.sites.levels import Level


class RainStandard(Model):
    """One version of a gauge's standard. The newest is in force; none is ever changed."""

    __tablename__ = "rain_standard"
    __table_args__ = (UniqueConstraint("site_id", "version"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"))
    version: Mapped[int]
    lines: Mapped[list[Any]]
    tentative: Mapped[bool]
    approved_by_id: Mapped[int] = mapped_column(ForeignKey("person.id"))
    approved_at: Mapped[datetime] = mapped_column(default=clock.now)

    approved_by: Mapped[Person] = relationship()


class LevelTold(Model):
    """The level that the duty officers last knew a gauge at, so that each rise alerts once."""

    __tablename__ = "level_told"

    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"), primary_key=True)
    level: Mapped[Level] = mapped_column(Enum(Level, native_enum=False, length=20))
    as_of: Mapped[datetime]

"""The rains that a line must separate: those that caused a disaster, and those that did not."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Generic, TypeVar

from server.rainfall.methods.record import Disaster


@dataclass(frozen=True, kw_only=True)
class Case:
    # The disaster's time, or that of the wettest step. None for a row from paper.
    at: datetime | None
    # The time within which an alarm belongs to it.
    during: tuple[datetime, datetime] | None
    # For leaving a year out. None for a row from paper with no date.
    year: int | None
    disaster: Disaster | None = None


Its = TypeVar("Its", bound=Case, covariant=True)


@dataclass(frozen=True)
class Cases(Generic[Its]):
    causing: Sequence[Its]
    non_causing: Sequence[Its]
    # Disasters for which the record has no rain to show.
    unmeasured: Sequence[Disaster]

    def without(self, year: int) -> "Cases[Its]":
        return Cases(
            [case for case in self.causing if case.year != year],
            [case for case in self.non_causing if case.year != year],
            self.unmeasured,
        )

    def only(self, year: int) -> "Cases[Its]":
        return Cases(
            [case for case in self.causing if case.year == year],
            [case for case in self.non_causing if case.year == year],
            self.unmeasured,
        )

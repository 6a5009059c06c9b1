"""A gauge's whole past: its rain on even steps, and its disasters."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from functools import cached_property
from typing import Any

import numpy as np

from server.rainfall.days import Calendar, Day, rain_days
from server.rainfall.methods.criterion import Flags, Floats
from sync.rain import DAY, Rainfall, Span

HOUR = timedelta(hours=1)
_LONGEST_HOURLY_READING = 90 * 60
_FEWEST_WET_HOURS = 12


@dataclass(frozen=True)
class Disaster:
    day: date
    clock: time | None = None
    # By the names in forms/disaster.py.
    details: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Disaster":
        clock = time.fromisoformat(data["time"]) if "time" in data else None
        return cls(date.fromisoformat(data["day"]), clock, data)


def counted_disasters(listed: Iterable[Mapping[str, Any]]) -> list[Disaster]:
    return [Disaster.from_data(data) for data in listed if "excluded" not in data]


@dataclass(frozen=True)
class PaperRow:
    day: date | None
    causing: bool
    mm: dict[str, float]


@dataclass(frozen=True)
class Register:
    """What people know of the past, beyond the readings."""

    disasters: Sequence[Disaster] = ()
    paper_rows: Sequence[PaperRow] = ()
    # Points A and B, in hours from the start of their series, by that start.
    moved_points: Mapping[datetime, tuple[int, int]] = field(default_factory=dict)


@dataclass(frozen=True)
class Steps:
    """Step n is the rain from `start` + n × `length` on. Unmeasured time has 0."""

    start: datetime
    length: timedelta
    mm: Floats
    measured: Flags

    @property
    def per_day(self) -> int:
        return DAY // self.length

    @property
    def years(self) -> float:
        return float(self.measured.sum()) / self.per_day / 365.25

    def holding(self, moment: datetime) -> int:
        return math.ceil((moment - self.start) / self.length) - 1

    def end_of(self, step: int) -> datetime:
        return self.start + (step + 1) * self.length

    def wettest(self, start: datetime, end: datetime) -> int | None:
        """The wettest measured step between two times."""
        inside = range(max(self.holding(start) + 1, 0), min(self.holding(end) + 1, len(self.mm)))
        measured = (step for step in inside if self.measured[step])
        return max(measured, key=lambda step: self.mm[step], default=None)


class Record:
    """Everything is worked out when it is first needed."""

    def __init__(self, rainfall: Rainfall, calendar: Calendar) -> None:
        self._rainfall, self.calendar = rainfall, calendar

    @cached_property
    def days(self) -> dict[date, Day]:
        return rain_days(self._rainfall, self.calendar)

    @cached_property
    def hours(self) -> Steps | None:
        """None for a gauge that was never read by the hour. A longer reading is shared evenly,
        and unless it is dry its hours are not `measured`."""
        spans = self._rainfall.spans
        edges, mm = _as_arrays(spans)
        lengths = edges[1::2] - edges[::2]
        fine = lengths <= _LONGEST_HOURLY_READING
        if np.count_nonzero(fine & (mm > 0)) < _FEWEST_WET_HOURS:
            return None
        start = spans[0].start.astimezone(self.calendar.zone).replace(minute=0, second=0)
        marks = np.arange(start.timestamp(), edges[-1] + 3600, 3600)
        seconds_known = _shared_out(edges, lengths * (fine | (mm == 0)), marks)
        return Steps(start, HOUR, _shared_out(edges, mm, marks), seconds_known >= 1800)

    @cached_property
    def finest(self) -> Steps | None:
        """Hours if nearly all of the record has them, else rain days. None if there is no rain."""
        if self.hours and self.hours.measured @ self.hours.mm >= 0.9 * self.hours.mm.sum():
            return self.hours
        if not self.days:
            return None
        first = min(self.days)
        every = [self.days.get(first + n * DAY) for n in range((max(self.days) - first).days + 1)]
        mm = np.array([day.mm if day else 0.0 for day in every])
        measured = np.array([day is not None for day in every])
        return Steps(self.calendar.end_of(first - DAY), DAY, mm, measured)

    def midnight(self, day: date) -> datetime:
        return datetime.combine(day, time(), self.calendar.zone)

    def moment_of(self, disaster: Disaster) -> datetime | None:
        if disaster.clock is None:
            return None
        return datetime.combine(disaster.day, disaster.clock, self.calendar.zone)


def rain_between(spans: Sequence[Span], marks: Sequence[datetime]) -> Floats:
    """The rain from each mark to the next."""
    return _shared_out(*_as_arrays(spans), np.array([mark.timestamp() for mark in marks]))


def _as_arrays(spans: Sequence[Span]) -> tuple[Floats, Floats]:
    edges = [edge.timestamp() for span in spans for edge in (span.start, span.end)]
    return np.array(edges), np.array([span.mm for span in spans], dtype=np.float64)


def _shared_out(edges: Floats, amounts: Floats, marks: Floats) -> Floats:
    after = np.cumsum(amounts)
    so_far = np.column_stack([after - amounts, after]).ravel()
    return np.abs(np.round(np.diff(np.interp(marks, edges, so_far)), 4))

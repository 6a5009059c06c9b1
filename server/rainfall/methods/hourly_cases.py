"""The rows of Forms 1 to 4, and their points for methods A, B and Committee."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

import numpy as np

from i18n import Problem, _
from server.rainfall.days import rounded
from server.rainfall.methods.cases import Case, Cases
from server.rainfall.methods.criterion import Criterion, Method, Settings
from server.rainfall.methods.record import HOUR, Disaster, Record, Register, Steps
from server.rainfall.methods.tracks import Soaking, track
from sync.rain import DAY

Point = tuple[float, float]
DAYS_BEFORE_LISTED = range(2, 8)


@dataclass(frozen=True, kw_only=True)
class HourlyCase(Case):
    """`at` ends the hour of the disaster, or else the series' wettest hour."""

    start: datetime
    # The series hour by hour. Empty for a disaster outside any series.
    hours: tuple[float, ...]
    days_before: list[float]
    antecedent: float
    before_the_hour: float
    in_the_hour: float
    # In hours from the start. A causing row ends at its disaster instead of at point B.
    point_a: int
    point_b: int
    effective_until: int
    committee: Point
    committee_hour_before: Point
    # Where the Committee track is farthest from the origin.
    farthest: Point
    farthest_at: datetime

    @property
    def end(self) -> datetime:
        return self.start + len(self.hours) * HOUR

    @cached_property
    def initial(self) -> float:
        return sum(self.hours[: min(self.point_a, self.effective_until)])

    @cached_property
    def effective(self) -> float:
        return sum(self.hours[self.point_a : self.effective_until])

    @property
    def effective_hours(self) -> int:
        return max(self.effective_until - self.point_a, 0) if self.effective else 0

    @cached_property
    def points(self) -> dict[Method, Point]:
        working = self.antecedent + self.initial + self.effective
        return {
            Method.A: (rounded(self.antecedent + self.before_the_hour), rounded(self.in_the_hour)),
            Method.B: (rounded(working), rounded(self.effective / max(self.effective_hours, 1))),
            Method.COMMITTEE: self.committee if self.disaster else self.farthest,
        }


def hourly_cases(record: Record, register: Register, settings: Settings) -> Cases[HourlyCase]:
    if (hours := record.hours) is None:
        raise Problem(_("This needs rain that was measured every hour."))
    series = _Series(hours, register, settings)
    causing: dict[int, HourlyCase] = {}
    unmeasured = []
    touched = np.zeros(len(hours.mm), bool)
    for disaster in sorted(register.disasters, key=lambda disaster: disaster.day):
        if moment := record.moment_of(disaster):
            window = hours.end_of(hours.holding(moment) - 1), hours.end_of(hours.holding(moment))
        else:
            window = record.midnight(disaster.day), record.midnight(disaster.day + DAY)
        if (step := hours.wettest(*window)) is None:
            unmeasured.append(disaster)
        else:
            causing.setdefault(step, series.case(step, disaster, window))
            touched[series.soaking.start[step]] = True

    non_causing = []
    for first, stop in series.stops.items():
        mm = hours.mm[first:stop]
        listed = mm.sum() >= settings.listed_total_mm - 1e-6 or mm.max() >= settings.listed_hour_mm
        if listed and not touched[first] and hours.measured[first:stop][mm > 0].all():
            non_causing.append(series.case(first + int(mm.argmax())))
    return Cases([causing[step] for step in sorted(causing)], non_causing, unmeasured)


class _Series:
    def __init__(self, hours: Steps, register: Register, settings: Settings) -> None:
        self.hours, self.moved, self.settings = hours, register.moved_points, settings
        self.soaking = Soaking(hours.mm, 24, settings)
        self.committee = track(hours.mm, 24, Criterion(Method.COMMITTEE, 0, 0, settings=settings))
        wet = np.flatnonzero(hours.mm)
        # The step after each series' last rain, by its first.
        self.stops = dict(zip(self.soaking.start[wet].tolist(), (wet + 1).tolist(), strict=True))

    def case(
        self,
        step: int,
        disaster: Disaster | None = None,
        window: tuple[datetime, datetime] | None = None,
    ) -> HourlyCase:
        hours, soaking = self.hours, self.soaking
        first = int(soaking.start[step])
        stop = self.stops.get(first, first)
        start, mm = hours.end_of(first - 1), tuple(hours.mm[first:stop].tolist())
        point_a, point_b = self.moved.get(start) or self._inflections(mm)
        distances = np.hypot(*(axis[first : max(stop, step + 1)] for axis in self.committee))
        farthest = first + int(distances.argmax())
        return HourlyCase(
            at=hours.end_of(step),
            during=window or (start, hours.end_of(stop - 1)),
            year=hours.end_of(step).year,
            disaster=disaster,
            start=start,
            hours=mm,
            days_before=[
                float(soaking.day_before(soaking.start[step], days)) for days in DAYS_BEFORE_LISTED
            ],
            antecedent=float(soaking.antecedent[step]),
            before_the_hour=sum(mm[: step - first]),
            in_the_hour=float(hours.mm[step]),
            point_a=point_a,
            point_b=point_b,
            effective_until=step + 1 - first if disaster else point_b,
            committee=self._committee_at(step),
            committee_hour_before=self._committee_at(step - 1) if step else (0, 0),
            farthest=self._committee_at(farthest),
            farthest_at=hours.end_of(farthest),
        )

    def _inflections(self, mm: tuple[float, ...]) -> tuple[int, int]:
        """Points A and B. A series with no heavy hour has both at its end."""
        heavy = [each >= self.settings.heavy_hour_mm for each in mm]
        point_a = heavy.index(True) if any(heavy) else len(mm)
        lulls = (
            n for n in range(point_a, len(mm)) if not any(heavy[n : n + self.settings.lull_hours])
        )
        return point_a, next(lulls, len(mm))

    def _committee_at(self, step: int) -> Point:
        return float(self.committee.x[step]), float(self.committee.y[step])

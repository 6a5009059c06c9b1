"""A river's or a crack's readings over time. Mirrored in pwa/rivers/series.ts."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sync.record import Entry
from sync.standing import Conflict

SAME_MOMENT = timedelta(minutes=10)
# A digit too many or too few changes a reading at least this many times.
_SLIP = 5
# An older reading says too little about the next.
COMPARED_WITHIN = timedelta(hours=50)


@dataclass(frozen=True)
class Measure:
    kind: str  # of its records
    unit: str
    # Two honest readings of one moment differ by no more.
    tolerance: float


# By kind of site.
MEASURES = {"river": Measure("stage", "cm", 20), "crack": Measure("crack", "mm", 2)}


@dataclass(frozen=True)
class Point:
    at: datetime
    value: float
    entry: Entry
    # It is so far from the reading before that it may be mistyped.
    doubted: bool = False


@dataclass(frozen=True)
class Series:
    points: list[Point]  # oldest first
    conflicts: list[Conflict]


def series(counting: Iterable[Entry], measure: Measure) -> Series:
    """A reading that contradicts a higher one of the same moment is left out: the larger stands."""
    measured = [e for e in counting if e.kind == measure.kind and measure.unit in e.data]
    points: list[Point] = []
    conflicts: list[Conflict] = []
    for entry in sorted(measured, key=lambda e: (e.effective_at, -e.data[measure.unit], e.order)):
        at, value = entry.effective_at, entry.data[measure.unit]
        recent = points[bisect_left(points, at - SAME_MOMENT, key=lambda point: point.at) :]
        rivals = [p for p in recent if p.at == at or p.entry.person != entry.person]
        if higher := next((p for p in rivals if p.value - value > measure.tolerance), None):
            conflicts.append((higher.entry, entry))
        elif not (points and points[-1].at == at):
            slipped = bool(points) and _looks_mistyped(at, value, points[-1], measure)
            points.append(Point(at, value, entry, slipped and not entry.data.get("confirmed")))
    return Series(points, conflicts)


def _looks_mistyped(at: datetime, value: float, before: Point, measure: Measure) -> bool:
    low, high = sorted((value, before.value))
    far = high >= _SLIP * low and high - low > _SLIP * measure.tolerance
    return far and at - before.at <= COMPARED_WITHIN


def rise(points: Sequence[Point], start: datetime, end: datetime) -> float:
    """How far the value at `end` is above the lowest since `start`."""
    inside = points[_after(points, start) : _after(points, end)]
    last = _value_at(points, end)
    lowest = min([_value_at(points, start), last, *(point.value for point in inside)])
    return round(last - lowest, 3)


def _value_at(points: Sequence[Point], moment: datetime) -> float:
    """On the straight line between two readings, and level before the first."""
    place = _after(points, moment)
    if place in (0, len(points)):
        return points[max(place - 1, 0)].value
    before, after = points[place - 1], points[place]
    share = (moment - before.at) / (after.at - before.at)
    return before.value + (after.value - before.value) * share


def _after(points: Sequence[Point], moment: datetime) -> int:
    return bisect_right(points, moment, key=lambda point: point.at)

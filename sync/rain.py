"""From readings that nest and overlap to one account of when the rain fell.

Mirrored in TypeScript; both run tests/vectors/rain.json.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import groupby

from forms.rain_run import MISSING, TRACE, millimetres
from sync.record import Entry
from sync.standing import Conflict

DAY = timedelta(hours=24)
# After a longer gap nobody knows when the gauge was emptied. A day's worth is assumed, since
# spreading a storm over the whole gap could call it normal.
LONGEST_IMPLIED_PERIOD = timedelta(hours=27)
# Each reading is rounded to 0.1 mm, so sums of them may differ a little and still agree.
_ROUNDING_MM = 0.05


@dataclass(frozen=True, slots=True)
class Reading:
    since: datetime
    at: datetime
    mm: float | None  # None when missing; 0 for a trace
    entry: Entry
    trace: bool = False

    @property
    def length(self) -> timedelta:
        return self.at - self.since


@dataclass(frozen=True, slots=True)
class Span:
    """Rain over (start, end], taken to have fallen evenly."""

    start: datetime
    end: datetime
    mm: float

    @property
    def length(self) -> timedelta:
        return self.end - self.start

    def overlap(self, start: datetime, end: datetime) -> timedelta:
        return max(min(self.end, end) - max(self.start, start), timedelta())

    def share(self, start: datetime, end: datetime) -> float:
        return self.mm * (self.overlap(start, end) / self.length)


@dataclass(frozen=True)
class Rainfall:
    readings: list[Reading]  # oldest first
    spans: list[Span]  # oldest first and never overlapping; time with no span is unmeasured
    conflicts: list[Conflict]


def reconcile(counting: Iterable[Entry]) -> Rainfall:
    """Place the finest readings first. A coarser one adds only what they leave unexplained."""
    readings = read(counting)
    spans: list[Span] = []
    conflicts: list[Conflict] = []
    for group in _overlapping([reading for reading in readings if reading.mm is not None]):
        spans += _placed(group, conflicts)
    return Rainfall(readings, spans, conflicts)


def read(counting: Iterable[Entry]) -> list[Reading]:
    """Give each entry its period. One that names none runs from the reading before it."""
    ordered = sorted(counting, key=lambda entry: entry.order)
    entries = [entry for entry in ordered if entry.kind == "rain"]
    times = [entry.effective_at for entry in entries]
    readings = []
    for entry in entries:
        at = entry.effective_at
        if "since" in entry.data:
            since = entry.starts_at
        else:
            earlier = bisect_left(times, at)
            recent = earlier and at - times[earlier - 1] <= LONGEST_IMPLIED_PERIOD
            since = times[earlier - 1] if recent else at - DAY
        mm = None if entry.data.get("missing") else entry.data.get("mm", 0.0)
        readings.append(Reading(since, at, mm, entry, bool(entry.data.get("trace"))))
    readings += (part for entry in ordered if entry.kind == "rain_run" for part in _run(entry))
    return sorted(readings, key=lambda reading: reading.at)


def _run(entry: Entry) -> Iterator[Reading]:
    """A dry or unmeasured spell is one reading, which says the same with less work."""
    depths = entry.data["depths"].split()
    since = entry.starts_at
    step = (entry.effective_at - since) / len(depths)
    for depth, alike in groupby(depths):
        count = len(list(alike))
        for steps in [count] if depth in ("0", MISSING) else [1] * count:
            at = since + step * steps
            yield Reading(since, at, millimetres(depth), entry, depth == TRACE)
            since = at


def _overlapping(readings: list[Reading]) -> Iterator[list[Reading]]:
    """Groups that share no time with each other, so that work grows in step with the record."""
    ordered = sorted(readings, key=lambda reading: reading.since)
    first = 0
    while first < len(ordered):
        end, last = ordered[first].at, first + 1
        while last < len(ordered) and ordered[last].since < end:
            end, last = max(end, ordered[last].at), last + 1
        yield ordered[first:last]
        first = last


def _placed(group: list[Reading], conflicts: list[Conflict]) -> list[Span]:
    """Adds to the conflicts."""
    if len(group) == 1:
        return [Span(group[0].since, group[0].at, group[0].mm or 0.0)]
    spans: list[Span] = []
    placed: list[Reading] = []
    for reading in sorted(group, key=lambda r: (r.length, r.at, r.mm)):
        mm = reading.mm or 0.0
        first, last = _touching(spans, reading.since, reading.at)
        touched = spans[first:last]
        if touched and (conflict := _conflict(reading, mm, touched, placed)):
            conflicts.append(conflict)
        spans[first:last] = _filled(touched, Span(reading.since, reading.at, mm))
        placed.insert(bisect_right(placed, reading.at, key=lambda r: r.at), reading)
    return spans


def spans_between(spans: Sequence[Span], start: datetime, end: datetime) -> Sequence[Span]:
    first, last = _touching(spans, start, end)
    return spans[first:last]


def _touching(spans: Sequence[Span], start: datetime, end: datetime) -> tuple[int, int]:
    return (
        bisect_right(spans, start, key=lambda span: span.end),
        bisect_left(spans, end, key=lambda span: span.start),
    )


def _gaps(touched: list[Span], start: datetime, end: datetime) -> list[tuple[datetime, datetime]]:
    starts = [start, *(span.end for span in touched)]
    ends = [*(span.start for span in touched), end]
    return [(a, b) for a, b in zip(starts, ends, strict=True) if a < b]


def _filled(touched: list[Span], whole: Span) -> list[Span]:
    """The spans under a reading, with its remainder in the time that they leave uncovered."""
    remainder = max(whole.mm - sum(span.share(whole.start, whole.end) for span in touched), 0)
    if gaps := _gaps(touched, whole.start, whole.end):
        uncovered = sum((end - start for start, end in gaps), timedelta())
        added = [Span(start, end, remainder * ((end - start) / uncovered)) for start, end in gaps]
        return sorted([*touched, *added], key=lambda span: span.start)
    extra = Span(whole.start, whole.end, remainder)
    return [Span(s.start, s.end, s.mm + extra.share(s.start, s.end)) for s in touched]


def _conflict(
    reading: Reading, mm: float, touched: list[Span], placed: list[Reading]
) -> Conflict | None:
    """A reading cannot be less than the rain inside it, nor more than all the rain around it."""
    inside = [span for span in touched if reading.since <= span.start and span.end <= reading.at]
    slack = _ROUNDING_MM * len(touched)
    too_little = mm < sum(span.mm for span in inside) - slack
    covered = not _gaps(touched, reading.since, reading.at)
    too_much = covered and mm > sum(span.mm for span in touched) + slack
    if not (too_little or too_much):
        return None
    later = placed[bisect_right(placed, reading.since, key=lambda r: r.at) :]
    others = [other.entry for other in later if other.since < reading.at]
    return (reading.entry, *others) if too_much else (*others, reading.entry)

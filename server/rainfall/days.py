"""Rain days: each ends at the gauge's reading hour and carries that morning's date.

Mirrored in TypeScript; both run tests/vectors/rain.json.
"""

import math
from bisect import bisect_right
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo

from sync.rain import DAY, Rainfall, Reading, spans_between

# Nobody reads a gauge on the dot. A reading this near the hour, and within a quarter of its own
# length, still closes its day.
_NEAR_THE_HOUR = timedelta(hours=3)
_TOLERATED_GAP = timedelta(minutes=45)
# A longer span was shared out over several days, so none of them is really known.
_LONGEST_DAILY_SPAN = timedelta(hours=30)


@dataclass(frozen=True)
class Day:
    """A day with no measurement at all has no Day: missing is never zero."""

    mm: float
    complete: bool = True
    trace: bool = False


@dataclass(frozen=True)
class Calendar:
    zone: tzinfo
    reading_hour: int = 7

    def end_of(self, day: date) -> datetime:
        return datetime.combine(day, time(self.reading_hour), self.zone)

    def day_of(self, moment: datetime) -> date:
        today = moment.astimezone(self.zone).date()
        return today if moment <= self.end_of(today) else today + DAY


def rounded(mm: float) -> float:
    """To 0.01 mm, a half upward as on the phone."""
    return math.floor(mm * 100 + 0.5 + 1e-7) / 100


def rain_days(rainfall: Rainfall, calendar: Calendar) -> dict[date, Day]:
    if not rainfall.spans:
        return {}
    actual_ends = _actual_ends(rainfall.readings, calendar)

    def end_of(day: date) -> datetime:
        return actual_ends.get(day) or calendar.end_of(day)

    traces = [reading.at for reading in rainfall.readings if reading.trace]
    days = {}
    day, last = (
        calendar.day_of(rainfall.spans[0].start) - DAY,
        calendar.day_of(rainfall.spans[-1].end),
    )
    while day <= last + DAY:
        start, end = end_of(day - DAY), end_of(day)
        if spans := spans_between(rainfall.spans, start, end):
            mm = rounded(sum(span.share(start, end) for span in spans))
            measured = [span for span in spans if span.length <= _LONGEST_DAILY_SPAN]
            covered = sum((span.overlap(start, end) for span in measured), timedelta())
            trace = mm == 0 and bisect_right(traces, start) < bisect_right(traces, end)
            days[day] = Day(mm, end - start - covered <= _TOLERATED_GAP, trace)
        day += DAY
    return days


def _actual_ends(readings: list[Reading], calendar: Calendar) -> dict[date, datetime]:
    """When the gauge was really read, for the days on which that was near the reading hour."""
    # A recorder's run needs no such allowance.
    measured = [r for r in readings if r.mm is not None and r.entry.kind == "rain"]
    ends: dict[date, datetime] = {}
    for edges in ([(r.since, r) for r in measured], [(r.at, r) for r in measured]):
        nearest: dict[date, tuple[timedelta, datetime]] = {}
        for edge, reading in edges:
            day = calendar.day_of(edge - DAY / 2)
            off = abs(edge - calendar.end_of(day))
            if off <= min(_NEAR_THE_HOUR, reading.length / 4):
                nearest[day] = min(nearest.get(day, (off, edge)), (off, edge))
        ends |= {day: edge for day, (_, edge) in nearest.items()}  # a reading's own time wins
    return ends

"""A gauge's point at its last measurement. Mirrored in pwa/rainfall/live.ts."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from server.rainfall.methods.criterion import Criterion, Method
from server.rainfall.methods.record import HOUR, rain_between
from server.rainfall.methods.tracks import Track, track
from server.sites.levels import Level
from sync.rain import DAY, Span, spans_between

MEMORY = timedelta(days=90)
# A reading this short may well have fallen within one hour.
SHORT_READING = 3 * HOUR


def live_track(
    spans: Sequence[Span], end: datetime, criterion: Criterion, *, at_worst: bool = False
) -> Track:
    """Up to `end`, by hours or by days. `at_worst` gives coarse readings their worst timing."""
    spans = spans_between(spans, end - MEMORY, end)
    if criterion.method is Method.DAILY:
        days_back = range(MEMORY.days, 0, -1)
        marks = [_day_edge(spans, end - DAY * back, at_worst) for back in days_back]
        return track(rain_between(spans, [*marks, end]), 1, criterion)
    if at_worst and spans[-1].length > HOUR:
        spans = [*spans[:-1], replace(spans[-1], start=spans[-1].end - HOUR)]
    marks = [end - HOUR * back for back in range(MEMORY // HOUR, -1, -1)]
    return track(rain_between(spans, marks), 24, criterion)


def latest_points(spans: Sequence[Span], end: datetime, criterion: Criterion) -> Track:
    """For drawing: a week of days, or a day of hours."""
    count = 7 if criterion.method is Method.DAILY else 24
    x, y = (axis[-count:] for axis in live_track(spans, end, criterion))
    if criterion.method is Method.A:  # its upright lines apply to where the next hour starts
        return Track(np.append(x, x[-1] + y[-1]), np.append(y, 0))
    return Track(x, y)


def level_at_end(points: Track, criterion: Criterion) -> Level:
    return list(Level)[int(criterion.ranks(points.x[-1:], points.y[-1:])[0])]


def _day_edge(spans: Sequence[Span], edge: datetime, at_worst: bool) -> datetime:
    """As in Form 5, a day's reading that was taken a little early or late is still one day's."""
    for span in spans_between(spans, edge, edge):
        near = min(SHORT_READING, span.length / 4)
        if edge - span.start <= near or (at_worst and span.length <= SHORT_READING):
            return span.start
        if span.end - edge <= near:
            return span.end
    return edge

"""A gauge's status against its standard. Mirrored in TypeScript; see tests/vectors/status.json."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from i18n import Text, _
from server.rainfall.days import rounded
from server.sites.levels import Level
from sync.rain import Rainfall, Span, spans_between
from sync.record import IMPORT

HOUR = timedelta(hours=1)
_LONGEST_GRACE = 2 * HOUR
# A reading this short may well have fallen within one hour.
_SHORT_READING = 3 * HOUR


@dataclass(frozen=True)
class Line:
    """`level` is reached with `mm` of rain within `hours`."""

    level: Level
    hours: int
    mm: float


# The banjir bandang manual's table for Jember. Any one line is enough.
DEFAULT_LINES = (
    Line(Level.BEWARE, 24, 30),
    Line(Level.WARNING, 1, 20),
    Line(Level.WARNING, 24, 70),
    Line(Level.EVACUATE, 1, 50),
    Line(Level.EVACUATE, 24, 100),
)


@dataclass(frozen=True)
class Status:
    level: Level
    as_of: datetime | None = None
    # No measurement has come although one is due.
    silent: bool = True
    # The line that was reached, and the rain in its window.
    line: Line | None = None
    mm: float | None = None
    # The last readings are too coarse to tell whether a higher line was reached.
    read_again: bool = False

    @property
    def reason(self) -> Text | None:
        if self.line is None:
            return (
                _("A limit may have been passed. A new reading is needed.")
                if self.read_again
                else None
            )
        values = {"mm": self.mm, "hours": self.line.hours, "limit": self.line.mm}
        return _("{mm} mm in {hours} h (limit {limit} mm).", **values)


def status(
    rainfall: Rainfall,
    lines: Sequence[Line],
    now: datetime,
    report_every: timedelta = 24 * HOUR,
    stood_down_at: datetime | None = None,
) -> Status:
    measured = [reading for reading in rainfall.readings if reading.mm is not None]
    if not measured:
        return Status(Level.UNKNOWN)
    as_of = measured[-1].at

    rain = {line: _rain_within(rainfall.spans, as_of, line.hours) for line in lines}
    reached = [line for line in lines if rain[line][0] >= line.mm]
    line = max(reached, key=lambda line: (line.level.rank, -line.hours), default=None)
    level = line.level if line else Level.NORMAL
    read_again = any(rain[o][1] >= o.mm and o.level.rank > level.rank for o in lines)
    if read_again and not level.raised:
        level = Level.BEWARE

    interval = min(report_every, HOUR) if level.raised else report_every
    overdue = now > as_of + interval + min(interval / 2, _LONGEST_GRACE)
    silent = overdue or rainfall.readings[-1].at > as_of
    # Silence never lowers a raised status: the observer may have fled. An officer can end it,
    # and the last row of an old file was never a live alarm.
    stood_down = stood_down_at is not None and stood_down_at >= as_of
    from_old_file = measured[-1].entry.name.device == IMPORT and now > as_of + 24 * HOUR
    if silent and (not level.raised or stood_down or from_old_file):
        return Status(Level.UNKNOWN, as_of)
    return Status(level, as_of, silent, line, rain[line][0] if line else None, read_again)


def _rain_within(spans: Sequence[Span], end: datetime, hours: int) -> tuple[float, float]:
    """The rain in a window by even shares, and at most if short readings fell wholly inside."""
    start = end - hours * HOUR
    inside = spans_between(spans, start, end)
    even = sum(span.share(start, end) for span in inside)
    most = sum(s.mm if s.length <= _SHORT_READING else s.share(start, end) for s in inside)
    return rounded(even), rounded(most)

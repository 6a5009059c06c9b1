"""A file's rows, placed in time by a gauge's zone and reading hour."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from server.rainfall.days import Calendar
from server.rainfall.files.rain_file import RainFile, Row
from sync.rain import Rainfall, Span

# Plain arithmetic is several times faster than `replace` and `astimezone`.
_EPOCH, _NONE = datetime.fromtimestamp(0, UTC), timedelta()
_WALL_EPOCH = _EPOCH.replace(tzinfo=None)


class Period(NamedTuple):
    since: datetime
    at: datetime
    row: Row


def periods_of(file: RainFile, calendar: Calendar) -> list[Period]:
    step = timedelta(minutes=file.step_minutes)
    periods = []
    for row in file.rows:
        if isinstance(row.when, datetime):
            at = _EPOCH + (row.when - _WALL_EPOCH - (calendar.zone.utcoffset(row.when) or _NONE))
        else:
            at = calendar.end_of(row.when).astimezone(UTC)
        periods.append(Period(at - step, at, row))
    return periods


def rainfall_in(file: RainFile, calendar: Calendar) -> Rainfall:
    """For working on a file that is not imported."""
    periods = periods_of(file, calendar)
    return Rainfall([], [Span(a, b, row.mm) for a, b, row in periods if row.mm is not None], [])

"""When a record was really observed, given a phone whose clock may be wrong."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from sync.record import Record

TOLERANCE = timedelta(minutes=10)
# A phone whose battery went flat restarts in 1970 or 2000.
_BEFORE_ANY_PHONE_RECORD = datetime(2001, 1, 1, tzinfo=UTC)
_SAME_WRONG_CLOCK = timedelta(days=90)


def clock_error(sent_at: datetime, received_at: datetime) -> timedelta:
    """How far behind the phone's clock is, to the minute; nothing while that is tolerable."""
    error = received_at - sent_at
    if abs(error) <= TOLERANCE:
        return timedelta()
    return timedelta(minutes=round(error / timedelta(minutes=1)))


def effective_times(
    records: Sequence[Record], received_at: datetime, error: timedelta
) -> dict[Record, tuple[datetime, bool]]:
    """When each of one phone's records counts, never after its receipt, and if that is in doubt.

    Those whose time makes no sense keep their order and spacing, just before what was saved next.
    """
    times = {}
    next_saved_at, shift = received_at, None
    for record in sorted(records, key=lambda record: record.name, reverse=True):
        if believable := _believable_time(record, received_at, error):
            times[record], shift = believable, None
        else:
            if shift is None or abs(record.at + shift - next_saved_at) > _SAME_WRONG_CLOCK:
                shift = next_saved_at - record.at
            times[record] = min(record.at + shift, next_saved_at), True
        if not record.typed_time:
            next_saved_at = times[record][0] - timedelta(minutes=1)
    return times


def _believable_time(
    record: Record, received_at: datetime, error: timedelta
) -> tuple[datetime, bool] | None:
    latest = received_at + TOLERANCE
    if record.typed_time:
        return (min(record.at, received_at), False) if record.at <= latest else None
    # The clock may have been changed between saving and sending: then its error says nothing.
    # One that has leapt months ahead would put what was saved before the leap into last year.
    corrected = record.at + error
    for time in (record.at, corrected) if -error > _SAME_WRONG_CLOCK else (corrected, record.at):
        if _BEFORE_ANY_PHONE_RECORD <= time <= latest:
            return min(time, received_at), bool(error)
    return None

"""When a record was really observed, given a phone whose clock may be wrong."""

from datetime import UTC, datetime, timedelta

from sync.record import Record

TOLERANCE = timedelta(minutes=10)
# Phones with a flat battery restart in 1970, 2000 or the year that they were made.
_BEFORE_ANY_PHONE_RECORD = datetime(2001, 1, 1, tzinfo=UTC)


def clock_error(sent_at: datetime, received_at: datetime) -> timedelta:
    """How far behind the phone's clock is, to the minute; nothing while that is tolerable."""
    error = received_at - sent_at
    if abs(error) <= TOLERANCE:
        return timedelta()
    return timedelta(minutes=round(error / timedelta(minutes=1)))


def effective_time(
    record: Record, received_at: datetime, error: timedelta
) -> tuple[datetime, bool]:
    """The time that the record counts at, never after its receipt, and whether it is in doubt."""
    if record.typed_time:
        error = timedelta()
    corrected = record.at + error
    latest = received_at + TOLERANCE
    if _BEFORE_ANY_PHONE_RECORD <= corrected <= latest or (
        record.typed_time and corrected <= latest
    ):
        return min(corrected, received_at), bool(error)
    # The clock was changed between saving and sending, so its present error says nothing.
    if _BEFORE_ANY_PHONE_RECORD <= record.at <= latest:
        return min(record.at, received_at), True
    return received_at, True

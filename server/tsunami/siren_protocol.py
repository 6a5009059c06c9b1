"""The national siren protocol."""

from datetime import datetime, timedelta

from server.sites.levels import Level

# A steady tone for this long means: evacuate now.
TONE = timedelta(minutes=3)
_TEST_DAY, _TEST_HOUR = 26, 10
# A test this early still counts as its month's, and the officers are reminded then.
AHEAD = timedelta(minutes=30)


def calls_for_siren(level: Level) -> bool:
    """Waspada only clears the beaches, and a siren would empty the town."""
    return level.rank >= Level.WARNING.rank


def last_test_due(local_now: datetime) -> datetime:
    due = _in_month_of(local_now)
    return due if due - AHEAD <= local_now else _in_month_of(due - timedelta(days=_TEST_DAY))


def next_test_due(local_now: datetime) -> datetime:
    due = _in_month_of(local_now)
    return due if due >= local_now else _in_month_of(due + timedelta(days=7))


def _in_month_of(moment: datetime) -> datetime:
    return moment.replace(day=_TEST_DAY, hour=_TEST_HOUR, minute=0, second=0, microsecond=0)

"""When a gauge of any kind has been quiet for too long. Mirrored in pwa/sites/silence.ts."""

from datetime import datetime, timedelta

from server.sites.levels import Level

_WHILE_RAISED = timedelta(hours=1)
_LONGEST_GRACE = timedelta(hours=2)


def is_overdue(last: datetime, now: datetime, report_every: timedelta, level: Level) -> bool:
    interval = min(report_every, _WHILE_RAISED) if level.raised else report_every
    return now > last + interval + min(interval / 2, _LONGEST_GRACE)

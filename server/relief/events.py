"""Disaster events. Closing one ends every shelter's stay, so the next count is day 1 again."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import select

from i18n import Problem, _
from server import clock
from server.database import db
from server.relief.models import Event


def all_events() -> Sequence[Event]:
    """Latest first."""
    return db.session.scalars(select(Event).order_by(Event.opened_at.desc())).all()


def current_event() -> Event | None:
    return db.session.scalar(select(Event).filter_by(closed_at=None))


def closings() -> list[datetime]:
    return sorted(event.closed_at for event in all_events() if event.closed_at)


def save_event(event: Event, name: str, opened_at: datetime, closed_at: datetime | None) -> None:
    now = clock.now()
    for field, moment in (("opened_at", opened_at), ("closed_at", closed_at)):
        if moment and moment > now:
            raise Problem(_("This time has not come yet."), field=field)
    if closed_at and closed_at <= opened_at:
        raise Problem(_("An event must end after it began."), field="closed_at")
    for other in all_events():
        before = closed_at and closed_at <= other.opened_at
        after = other.closed_at and other.closed_at <= opened_at
        if other is not event and not (before or after):
            raise Problem(_("This overlaps {name}. Close that event first.", name=other.name))
    event.name, event.opened_at, event.closed_at = name, opened_at, closed_at
    db.session.add(event)
    db.session.flush()

"""Reminding the reporters of a site whose report is overdue."""

from datetime import timedelta

from sqlalchemy import select

from i18n import _
from server import clock
from server.accounts.people import reporters_of
from server.database import db, writing
from server.journal.entries import time_span
from server.journal.handlers import HANDLERS
from server.sites.models import Site
from server.sms import outbox
from server.sms.formats import format_for
from server.sms.models import Priority, Reminder, sms_settings

# After these it is a matter for a phone call, and the desk shows the silence.
MOST_IN_ONE_SILENCE = 3
_APART = timedelta(hours=24)
_WAKING_HOURS = range(6, 21)


def remind_overdue() -> None:
    if not sms_settings().remind:
        return
    for site in db.session.scalars(select(Site).filter_by(retired=False)).all():
        if _next_reminder(site):  # looked for first without taking a turn to write
            with writing():
                if reminder := _next_reminder(site):
                    _send(site, reminder)


def _next_reminder(site: Site) -> Reminder | None:
    """The site's record of reminders as it will be after one more."""
    now, span = clock.now(), time_span(site)
    brief = HANDLERS[site.kind].brief if site.kind in HANDLERS else None
    if not (brief and span and site.local(now).hour in _WAKING_HOURS):
        return None
    last = db.session.get(Reminder, site.id)
    so_far = last.count if last and last.silent_since == span[1] else 0
    if last and so_far and (so_far >= MOST_IN_ONE_SILENCE or now - last.last_at < _APART):
        return None
    if not brief(site).overdue:
        return None
    return Reminder(site_id=site.id, silent_since=span[1], count=so_far + 1, last_at=now)


def _send(site: Site, reminder: Reminder) -> None:
    db.session.merge(reminder)
    text = _(
        "BPBD is waiting for a report from {code}. Use the app, or send: {format}",
        code=site.code,
        format=format_for(site.kind, site.code),
    )
    for person in reporters_of(site):
        if person.phone:
            outbox.queue(person.phone, text.render(person.language), Priority.ROUTINE)

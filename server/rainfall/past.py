"""A gauge's whole record, which is slow to load and so is kept while the journal is unchanged."""

from functools import lru_cache

from sqlalchemy import ColumnElement, func, select

from server.database import db
from server.journal.entries import ADMITTED, standing_at
from server.journal.models import JournalRow
from server.rainfall.bulk import in_bulk
from server.rainfall.days import Calendar
from server.rainfall.gauges import calendar_of
from server.rainfall.methods.record import Record
from server.sites.models import Site
from sync.rain import reconcile

Stamp = tuple[object, ...]


def record_of(site: Site) -> Record:
    return _record(site.id, calendar_of(site), stamp_of(site))


def stamp_of(site: Site, *conditions: ColumnElement[bool]) -> Stamp:
    """Changes whenever these of the site's entries do, even across a restore."""
    figures = select(func.count(), func.max(JournalRow.id), func.max(JournalRow.received_at))
    query = figures.where(JournalRow.site == site.code, ADMITTED, *conditions)
    return tuple(db.session.execute(query).one())


# An officer works on one gauge at a time, and perhaps borrows from a second.
@lru_cache(maxsize=2)
@in_bulk()
def _record(site_id: int, calendar: Calendar, _stamp: Stamp) -> Record:
    counting = standing_at(db.session.get_one(Site, site_id)).counting
    return Record(reconcile(counting), calendar)

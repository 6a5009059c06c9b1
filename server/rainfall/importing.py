"""From a file's rows to rain days, and to records."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from forms.form import Data
from i18n import Problem, _
from server import clock
from server.accounts.models import Person
from server.database import writing
from server.journal.entries import standing_at
from server.journal.intake import Delivery, accept, server_record
from server.journal.models import Road
from server.rainfall.days import Calendar, Day, rain_days
from server.rainfall.files import RainFile, Row
from server.rainfall.gauges import calendar_of
from server.sites.models import Site
from sync.rain import Rainfall, Span, read
from sync.record import IMPORT


@dataclass(frozen=True)
class Imported:
    added: int
    already_there: int


def days_in(file: RainFile, calendar: Calendar) -> dict[date, Day]:
    spans = [Span(a, b, row.mm) for a, b, row in _periods(file, calendar) if row.mm is not None]
    return rain_days(Rainfall([], spans, []), calendar)


def import_rain(site: Site, file: RainFile, importer: Person | None = None) -> Imported:
    """All rows or none. Those that the gauge already has are left, so twice changes nothing."""
    periods = list(_periods(file, calendar_of(site)))
    now = clock.now()
    if any(at > now and row.mm for _since, at, row in periods):
        raise Problem(_("The file has rain in the future: it runs to {last}.", last=file.last))
    periods = [period for period in periods if period[1] <= now]
    if not periods:
        return Imported(0, 0)
    with writing():
        present = read(standing_at(site, periods[0][1], periods[-1][1]).counting)
        known = {(reading.since, reading.at, reading.mm) for reading in present}
        records = [
            server_record(
                IMPORT, "rain", site.code, at, {"since": since.isoformat(), **_depth(row)}
            )
            for since, at, row in periods
            if (since, at, row.mm and round(row.mm, 3)) not in known
        ]
        accept(records, Delivery(Road.IMPORT, importer))
    return Imported(len(records), len(periods) - len(records))


def _periods(file: RainFile, calendar: Calendar) -> Iterator[tuple[datetime, datetime, Row]]:
    step = timedelta(minutes=file.step_minutes)
    for row in file.rows:
        if isinstance(row.when, datetime):
            at = row.when.replace(tzinfo=calendar.zone)
        else:
            at = calendar.end_of(row.when)
        yield at - step, at, row


def _depth(row: Row) -> Data:
    if row.trace:
        return {"trace": True}
    return {"missing": True} if row.mm is None else {"mm": row.mm}

"""A file's rain into the journal, and out again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from forms.fields import storable
from forms.rain_run import LONGEST_RUN, MISSING, TRACE
from i18n import Code, Problem, Text, _, joined
from server import clock
from server.accounts.models import Person
from server.database import db, writing
from server.journal import entries as journal
from server.journal.intake import Delivery, accept, server_record
from server.journal.models import Road
from server.rainfall.bulk import in_bulk
from server.rainfall.days import Calendar
from server.rainfall.files import RainFile, Row
from server.rainfall.files.periods import Period, periods_of
from server.rainfall.gauges import calendar_of
from server.rainfall.models import RainImport
from server.sites.models import Site
from sync.rain import read
from sync.record import DESK, IMPORT, Record
from sync.standing import standing


@dataclass(frozen=True)
class Plan:
    """What importing a file would do. Rows that the gauge has are left: twice changes nothing."""

    new: list[Period]
    already_there: int
    # Of the new rows, those for a period that the gauge has with another value.
    differing: int


@in_bulk()
def plan_import(site: Site, file: RainFile) -> Plan:
    periods = periods_of(file, calendar_of(site))
    now = clock.now()
    if any(period.row.mm and period.at > now for period in periods):
        raise Problem(_("The file has rain in the future: it runs to {last}.", last=file.last))
    periods = [period for period in periods if period.at <= now]
    if not periods:
        return Plan([], 0, 0)
    present = _depths_present(site, periods)
    new, differing = [], 0
    for period in periods:
        mm, known = period.row.mm, present.get(period.at, ())
        if (mm and round(mm, 3)) not in known:
            new.append(period)
            differing += mm is not None and any(other is not None for other in known)
    return Plan(new, len(periods) - len(new), differing)


@in_bulk()
def import_rain(site: Site, file: RainFile, name: str, importer: Person | None = None) -> Plan:
    """All rows or none."""
    with writing():
        plan = plan_import(site, file)
        if plan.new:
            records = [_record(site, run) for run in _runs(plan.new, calendar_of(site))]
            receipts = accept(records, Delivery(Road.IMPORT, importer))
            done = RainImport(
                site_id=site.id,
                file_name=storable(name)[:200],
                first=plan.new[0].at,
                last=plan.new[-1].at,
                readings=len(plan.new),
                entry_ids=[receipt.entry.id for receipt in receipts],
            )
            db.session.add(done)
    return plan


def outcome_in_words(done: Plan) -> Text:
    counts = {"added": len(done.new), "already_there": done.already_there}
    outcome = _("Added: {added}. Already there: {already_there}.", **counts)
    conflicts = _("In conflict with earlier readings: {count}.", count=done.differing)
    return joined([outcome, conflicts], " ") if done.differing else outcome


def imports_of(site: Site) -> Sequence[RainImport]:
    """Newest first."""
    query = select(RainImport).filter_by(site_id=site.id).order_by(RainImport.id.desc())
    return db.session.scalars(query).all()


def standing_import(site: Site, number: int | None) -> RainImport:
    """None is the latest."""
    for each in imports_of(site):
        if not each.undone and number in (None, each.id):
            return each
    raise Problem(_("{code} has no such import to undo.", code=site.code), Code.NOT_FOUND)


def undo_import(site: Site, number: int | None, officer: Person | None = None) -> RainImport:
    """Withdraw an import's records, or the copies that have confirmed them."""
    with writing():
        done = standing_import(site, number)
        family = journal.with_relatives(journal.with_ids(done.entry_ids).values())
        withdrawals = [
            server_record(DESK, "withdrawal", entry.site, entry.at, {}, entry.name)
            for entry in standing(family).counting
        ]
        accept(withdrawals, Delivery(Road.DESK, officer))
        done.undone = True
    return done


def _depths_present(site: Site, periods: list[Period]) -> dict[datetime, list[float | None]]:
    """What the gauge has for periods as long as the file's, by their end."""
    step = periods[0].at - periods[0].since
    counting = journal.standing_at(site, periods[0].at, periods[-1].at + LONGEST_RUN).counting
    present: dict[datetime, list[float | None]] = {}
    for reading in read(counting):
        is_spell = reading.entry.kind == "rain_run" and not reading.mm
        if reading.length == step or is_spell:
            for back in range(reading.length // step):
                present.setdefault(reading.at - back * step, []).append(reading.mm)
    return present


def _runs(periods: list[Period], calendar: Calendar) -> Iterator[list[Period]]:
    """Unbroken, and within one rain day."""
    first = 0
    while first < len(periods):
        day_ends = calendar.end_of(calendar.day_of(periods[first].at))
        limit = periods[first].since + min(day_ends - periods[first].since, LONGEST_RUN)
        last = first + 1
        while last < len(periods) and periods[last - 1].at == periods[last].since:
            if periods[last].at > limit:
                break
            last += 1
        yield periods[first:last]
        first = last


def _record(site: Site, run: list[Period]) -> Record:
    since = {"since": run[0].since.isoformat()}
    if len(run) == 1:
        return server_record(IMPORT, "rain", site.code, run[0].at, since | _reading(run[0].row))
    depths = " ".join(_depth(period.row) for period in run)
    return server_record(IMPORT, "rain_run", site.code, run[-1].at, since | {"depths": depths})


def _reading(row: Row) -> dict[str, object]:
    if row.trace:
        return {"trace": True}
    return {"missing": True} if row.mm is None else {"mm": row.mm}


def _depth(row: Row) -> str:
    if row.mm is None:
        return MISSING
    return TRACE if row.trace else f"{round(row.mm, 3):.7g}" if row.mm else "0"

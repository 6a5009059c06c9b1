"""Telling the duty officers when a gauge's level rises."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from forms import rain
from i18n import Text, _, joined
from i18n.times import write_brief
from server import clock
from server.agency.models import agency
from server.database import db
from server.rainfall import standards
from server.rainfall.gauges import Gauge, gauge_at
from server.rainfall.models import LevelTold
from server.rainfall.status import Status, status
from server.sites.levels import Level
from server.sites.models import Site
from server.warnings.officers import alert_officers
from sync.rain import DAY, reconcile
from sync.record import Entry

# After a silence this long, the same raised level is news again.
_FORGOTTEN_AFTER = timedelta(hours=6)


def alert_on_rise(site: Site, entries: Sequence[Entry] = ()) -> None:
    gauge = gauge_at(site)
    now = gauge.status
    told = db.session.get(LevelTold, site.id)
    remembered = told and now.as_of and now.as_of - told.as_of <= _FORGOTTEN_AFTER
    known = told.level if told and remembered else Level.NORMAL

    # A late record corrects history. It is an alarm only while its rain still counts.
    if now.as_of and clock.now() - now.as_of <= DAY:
        if now.level.raised and now.level.rank > known.rank:
            alert_officers(_message(site.code, site, now, _caveat(gauge)))
        db.session.merge(LevelTold(site_id=site.id, level=now.level, as_of=now.as_of))
        known = max(known, now.level, key=lambda level: level.rank)

    # A doubtful time may have put today's storm into the past.
    worst = _worst_alone([entry for entry in entries if entry.doubtful], gauge.standard)
    if worst.level.raised and worst.level.rank > known.rank:
        alert_officers(_message(site.code, site, worst, _("Time in doubt.")))


def alert_on_held(site: Site | None, entries: Sequence[Entry]) -> None:
    """A reading that does not count yet may still be the first word of a flood."""
    fresh = [e for e in entries if e.doubtful or clock.now() - e.effective_at <= DAY]
    worst = _worst_alone(fresh, standards.standard_of(site) if site else standards.DEFAULT)
    if worst.level.raised:
        alert_officers(_message(entries[0].site, site, worst, _("Held, not yet counted.")))


def _worst_alone(entries: Sequence[Entry], standard: standards.Standard) -> Status:
    """The highest status that these readings by themselves gave at any of their times."""
    ordered = sorted(entries, key=lambda entry: entry.order)

    def status_at(moment: datetime) -> Status:
        recent = [e for e in ordered if moment - standard.memory < e.effective_at <= moment]
        return status(reconcile(recent), standard, moment)

    statuses = (status_at(entry.effective_at) for entry in reversed(ordered))
    return max(statuses, key=lambda each: each.level.rank, default=Status(Level.UNKNOWN))


def _caveat(gauge: Gauge) -> Text | None:
    last = next(r for r in reversed(gauge.rainfall.readings) if r.mm is not None)
    if last.entry.doubtful:
        return _("Time in doubt.")
    if rain.implausible(last.mm or 0, last.length) or gauge.rainfall.conflicts:
        return _("Check this value.")
    return _("Tentative standard.") if gauge.standard.tentative else None


def _message(code: str, site: Site | None, now: Status, caveat: Text | None) -> Text:
    as_of = (now.as_of or clock.now()).astimezone(site.zone if site else agency().zone)
    alarm = _(
        "{level} at {code}, {when}: {reason}",
        level=now.level.shout,
        code=code,
        when=write_brief(as_of),
        reason=now.reason,
    )
    return joined(filter(None, [alarm, caveat, site and site.name]), " ")

"""Gauges of every kind, as the public sees them."""

from dataclasses import dataclass
from datetime import datetime

from i18n import Text
from server.rainfall.gauges import all_gauges
from server.rivers.stations import all_stations
from server.sites.kinds import KINDS
from server.sites.levels import Level
from server.sites.models import Site


@dataclass(frozen=True)
class PublicGauge:
    site: Site
    level: Level
    as_of: datetime | None  # in the site's zone
    silent: bool
    # Why it is raised.
    reason: Text | None

    @property
    def kind(self) -> Text:
        return KINDS[self.site.kind].label


def public_gauges() -> list[PublicGauge]:
    """Danger first, then what is not known."""
    known = [(gauge.site, gauge.status, gauge.status.reason) for gauge in all_gauges()]
    stations = [(each.site, each.status, each.reason) for each in all_stations()]
    gauges = [
        PublicGauge(
            site,
            status.level,
            status.as_of and site.local(status.as_of),
            status.silent,
            reason if status.level.raised else None,
        )
        for site, status, reason in known + stations
    ]
    return sorted(gauges, key=lambda gauge: (gauge.level == Level.NORMAL, -gauge.level.rank))

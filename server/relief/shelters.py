"""A shelter as the journal has it now."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property

from forms.headcount import is_full
from server import clock
from server.journal.entries import standing_at
from server.relief.needs import DayCount, Need, day_of_stay, needs_on
from server.relief.rates import default_items
from server.sites.models import Site
from server.sites.registry import sites_of_kind
from sync.headcounts import Headcounts, Snapshot, reconcile

# Coordinators count at least daily.
OVERDUE_AFTER = timedelta(hours=26)


@dataclass(frozen=True)
class Shelter:
    site: Site
    counts: Headcounts
    now: datetime

    @property
    def latest(self) -> Snapshot | None:
        return self.counts.snapshots[-1] if self.counts.snapshots else None

    @property
    def people(self) -> int:
        return self.latest.total if self.latest else 0

    @property
    def day(self) -> int | None:
        """Of its present stay; None while it is closed."""
        return self._day_at(self.now) if self.counts.stay else None

    @property
    def overdue(self) -> bool:
        return bool(self.people and self.latest and self.now - self.latest.at > OVERDUE_AFTER)

    @property
    def over_capacity(self) -> bool:
        return bool(self.people > (self.site.settings["capacity"] or self.people))

    @property
    def total_only(self) -> bool:
        return bool(self.people and self.latest and not is_full(self.latest.entry.data))

    @cached_property
    def needs(self) -> list[Need]:
        counts = [DayCount(self._day_at(s.at), s.entry.data) for s in self.counts.stay]
        return needs_on(self.day, counts, default_items()) if self.day else []

    def _day_at(self, moment: datetime) -> int:
        return day_of_stay(self.counts.stay[0].at, moment, self.site.zone)


def shelter_at(site: Site) -> Shelter:
    return Shelter(site, reconcile(standing_at(site).counting), clock.now())


def all_shelters() -> list[Shelter]:
    """Fullest first. A retired one is listed for as long as people are in it."""
    shelters = (shelter_at(site) for site in sites_of_kind("shelter"))
    in_use = [shelter for shelter in shelters if shelter.people or not shelter.site.retired]
    return sorted(in_use, key=lambda shelter: -shelter.people)

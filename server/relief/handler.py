"""What the journal does for shelters."""

from datetime import datetime
from typing import Any

from forms import headcount
from i18n import Text, _, joined
from i18n.times import write_brief
from server.accounts.models import Person
from server.journal.entries import standing_at
from server.journal.handlers import Handler, Review
from server.relief.needs import needs_as_json
from server.relief.shelters import shelter_at
from server.relief.versions import current_rates
from server.sites.models import Site
from sync.headcounts import CONFLICT_WINDOW, awaits_confirmation, reconcile
from sync.record import Entry


def review(site: Site, start: datetime) -> Review:
    standing = standing_at(site, start - CONFLICT_WINDOW)
    counts = [entry for entry in standing.counting if entry.kind == "headcount"]
    doubts = {entry: doubt for entry in counts if (doubt := _doubt(site, entry))}
    return Review(standing, reconcile(counts).conflicts, doubts)


def state(site: Site) -> dict[str, Any]:
    shelter = shelter_at(site)
    latest = shelter.latest
    return {
        "headcount": latest and {"total": latest.total, **latest.entry.data},
        "as_of": latest and latest.at,
        "day": shelter.day,
        "needs": needs_as_json(shelter.needs),
    }


def acknowledge(site: Site, entry: Entry) -> Text:
    understood = _(
        "Recorded {code} {when}: {what}.",
        code=site.code,
        when=write_brief(site.local(entry.effective_at)),
        what=headcount.describe(entry.data),
    )
    return joined(filter(None, [understood, _doubt(site, entry)]), " ")


def rates_document(person: Person) -> dict[str, Any] | None:
    if not any(site.kind == "shelter" for site in person.sites):
        return None
    rates = current_rates()
    return {"items": [item.as_json() for item in rates.items], "categories": rates.categories}


def _doubt(site: Site, entry: Entry) -> Text | None:
    if awaits_confirmation(entry):
        return _("Zero closes the shelter once it is confirmed.")
    return headcount.implausible(entry.data, site.settings["capacity"])


HANDLER = Handler("shelters.show", review, state, acknowledge)

"""What the journal does for rain gauges."""

from datetime import datetime
from typing import Any

from forms import rain
from i18n import Text, _, joined
from i18n.times import write_brief
from server.journal.handlers import Handler, Review
from server.rainfall import alerts, gauges
from server.rainfall.standards import standard_of
from server.sites.models import Site
from sync.record import Entry


def review(site: Site, start: datetime) -> Review:
    standing, rainfall = gauges.rainfall_between(site, start)
    doubts = {
        reading.entry: doubt
        for reading in rainfall.readings
        if (doubt := rain.implausible(reading.mm or 0, reading.length))
    }
    return Review(standing, rainfall.conflicts, doubts)


def state(site: Site) -> dict[str, Any]:
    gauge = gauges.gauge_at(site)
    indices = gauges.latest_indices(gauge)
    return {
        "status": gauge.status.level,
        "as_of": gauge.status.as_of,
        "silent": gauge.status.silent,
        "tentative": gauge.standard.tentative,
        "indices": indices and indices.as_json(),
    }


def acknowledge(site: Site, entry: Entry) -> Text:
    """Say the period too: a typed reading's is implied, and its sender may have meant another."""
    at = entry.effective_at
    readings = gauges.rainfall_between(site, at, at)[1].readings
    since = next((r.since for r in readings if r.entry.id == entry.id), None)
    level = gauges.gauge_at(site).status.level
    sentences = [
        _(
            "Recorded {code} {when}: {what}.",
            code=site.code,
            when=write_brief(site.local(at), since and site.local(since)),
            what=rain.describe(entry.data),
        ),
        _("Status: {level}.", level=level.shout),
        since and rain.implausible(entry.data.get("mm", 0), at - since),
        level.raised and _("Read the gauge every hour."),
    ]
    return joined(filter(None, sentences), " ")


HANDLER = Handler(
    "gauges.show",
    review,
    state,
    acknowledge,
    react=alerts.alert_on_rise,
    react_to_held=alerts.alert_on_held,
    phone_setup=lambda site: {"standard": standard_of(site).as_json()},
    phone_history=gauges.HISTORY,
)

"""The rain that a basin's gauges measured."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from server.rainfall.gauges import rainfall_between
from server.sites.models import Site
from server.sites.registry import sites_with_codes
from sync.rain import spans_between

# A gauge that missed more of the storm would pull the average down.
_LEAST_COVERED = 0.75


@dataclass(frozen=True)
class Catch:
    """What one gauge caught, over the whole of each reading that touches the storm."""

    site: Site
    mm: float | None = None
    since: datetime | None = None
    until: datetime | None = None


def catches(codes: Iterable[str], start: datetime, end: datetime) -> list[Catch]:
    return [_catch(site, start, end) for _code, site in sorted(sites_with_codes(codes).items())]


def _catch(site: Site, start: datetime, end: datetime) -> Catch:
    spans = spans_between(rainfall_between(site, start)[1].spans, start, end)
    covered = sum((span.overlap(start, end) for span in spans), timedelta())
    if not spans or covered < _LEAST_COVERED * (end - start):
        return Catch(site)
    # A share of a daily reading would thin the storm out over the dry hours.
    return Catch(site, sum(span.mm for span in spans), spans[0].start, spans[-1].end)

"""H1 and H2: the rain to expect in the last hour and two hours before the critical line."""

from dataclasses import dataclass, replace

import numpy as np

from i18n import Text, _
from server.rainfall.days import rounded
from server.rainfall.methods.criterion import Criterion, Floats, Settings
from server.rainfall.methods.record import Steps
from server.rainfall.methods.tracks import Soaking
from server.sites.levels import Level

# In months. The shorter ones are for gauges whose maxima exceed their critical rain.
_RETURN_PERIODS = (120, 60, 24, 12, 6, 3, 1)
# A warning line nearer to zero than this share of the critical line would hardly ever be off.
_LEAST_HEADROOM = 0.5

SOURCES = {
    "maximum": _("The past maximum"),
    **{f"every_{n}": _("Probable: once in {months} months", months=n) for n in _RETURN_PERIODS},
    "typical": _("The wettest hours of a typical rain"),
    "mononobe": _("Mononobe's estimate from the critical 1-day rain"),
}


@dataclass(frozen=True)
class Expected:
    source: Text
    h1: float
    h2: float

    def applied_to(self, line: Criterion) -> Criterion:
        return replace(line, h1=rounded(self.h1), h2=rounded(self.h2))


@dataclass(frozen=True)
class Peaks:
    """The wettest hour and two hours of each series."""

    one: Floats
    two: Floats
    year: Floats
    years: float

    @classmethod
    def of(cls, hours: Steps, settings: Settings) -> "Peaks":
        mm = hours.mm * hours.measured
        soaking = Soaking(mm, 24, settings)
        starts = np.flatnonzero(soaking.begins)
        year = np.array([hours.end_of(start).year for start in starts.tolist()], dtype=np.float64)
        one, two = (np.maximum.reduceat(soaking.last(n), starts) for n in (1, 2))
        return cls(one, two, year, hours.years)

    def without(self, year: int) -> "Peaks":
        kept = self.year != year
        return Peaks(self.one[kept], self.two[kept], self.year[kept], self.years * kept.mean())

    def offers(self) -> dict[str, Expected]:
        """Heaviest first. A return period is offered only if the record is as long."""
        places = {"maximum": 1}
        places |= {f"every_{n}": int(self.years * 12 / n) for n in _RETURN_PERIODS}
        places |= {"typical": (len(self.one) + 1) // 2}
        one, two = np.sort(self.one), np.sort(self.two)
        return {
            name: Expected(SOURCES[name], float(one[-place]), float(two[-place]))
            for name, place in places.items()
            if 1 <= place <= len(one)
        }


def mononobe(day_mm: float) -> Expected:
    h1, h2 = (day_mm * (hours / 24) ** (1 / 3) for hours in (1, 2))
    return Expected(SOURCES["mononobe"], h1, h2)


def chosen(wanted: str | Expected | None, offers: dict[str, Expected], line: Criterion) -> Expected:
    """What is wanted, or else the heaviest offer that leaves room under the line."""

    def headroom(offer: Expected) -> float:
        return offer.applied_to(line).foot(Level.WARNING) - _LEAST_HEADROOM * line.foot()

    if isinstance(wanted, Expected):
        return wanted
    if wanted and wanted in offers:
        return offers[wanted]
    fitting = (offer for offer in offers.values() if headroom(offer) >= 0)
    return next(fitting, max(offers.values(), key=headroom))

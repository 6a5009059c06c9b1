"""A critical line, and the warning and evacuation lines that follow from it.

Mirrored in TypeScript; see tests/vectors/criteria.json.
"""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from i18n import Text, _
from server.rainfall.indices import INDEX_NAMES
from server.sites.levels import Level

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Ranks = NDArray[np.int64]

# So that a point on a line has reached it, in either language's arithmetic.
SLACK = 1e-6


class Method(StrEnum):
    DAILY = "daily"
    A = "a"
    B = "b"
    COMMITTEE = "committee"

    @property
    def label(self) -> Text:
        return {
            Method.DAILY: _("Daily method"),
            Method.A: _("Method A"),
            Method.B: _("Method B"),
            Method.COMMITTEE: _("Committee method"),
        }[self]

    @property
    def idea(self) -> Text:
        return {
            Method.DAILY: _("One total of the last days' rain. The easiest to explain."),
            Method.A: _("How soaked the ground is, against the rain of one hour."),
            Method.B: _("How soaked the ground is, against how hard the storm has been."),
            Method.COMMITTEE: _("The rain of the last weeks, against that of the last hours."),
        }[self]


@dataclass(frozen=True)
class Settings:
    half_life_days: float = 1
    # A series has this many dry hours on both sides.
    dry_hours: int = 24
    # Point A is the first hour of this much. Point B is where `lull_hours` of less begin.
    heavy_hour_mm: float = 4
    lull_hours: int = 3
    # A series without a disaster is listed if it has either.
    listed_total_mm: float = 80
    listed_hour_mm: float = 20
    # Ru: below this working rain, method B's curves do not apply.
    least_working_mm: float = 10
    long_half_life_hours: float = 72
    short_half_life_hours: float = 1.5


@dataclass(frozen=True)
class Criterion:
    """The critical line is y = ax + b. For the daily method it is x = b, with x an `index`."""

    method: Method
    a: float
    b: float
    # The rain to expect within one hour and within two.
    h1: float = 0
    h2: float = 0
    index: str = "working"
    settings: Settings = Settings()

    def as_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, given: dict[str, Any]) -> Self:
        settings = Settings(**given.get("settings", {}))
        revived: dict[str, Any] = {"method": Method(given["method"]), "settings": settings}
        return cls(**given | revived)

    @property
    def axes(self) -> tuple[Text, Text]:
        long, short = self.settings.long_half_life_hours, self.settings.short_half_life_hours
        return {
            Method.DAILY: (INDEX_NAMES[self.index], INDEX_NAMES["day1"]),
            Method.A: (_("Working rain before the hour"), _("Rain in the hour")),
            Method.B: (INDEX_NAMES["working"], _("Effective intensity per hour")),
            Method.COMMITTEE: (committee_name(long), committee_name(short)),
        }[self.method]

    def forecast(self, level: Level) -> tuple[int, float]:
        """A level's hours before the critical line, and the rain to expect in them."""
        return (1, self.h1) if level is Level.EVACUATE else (2, self.h2)

    def foot(self, level: Level | None = None) -> float:
        """The x at which a level's line, or the critical line, meets the x axis."""
        mm = self.forecast(level)[1] if level else 0
        match self.method:
            case Method.DAILY:
                return self.b - mm
            case Method.B:
                return -self.b / self.a - mm
            case _:
                return (mm - self.b) / self.a

    @property
    def usable(self) -> bool:
        """A line at or below zero would be reached with no rain at all."""
        return self.foot(Level.WARNING) >= 0.05 and self.foot(Level.EVACUATE) >= 0.05

    def curve(self, level: Level) -> tuple[float, float, float, float]:
        """Method B's line as y = (px² + qx) / (rx + s)."""
        (k, h), a, b = self.forecast(level), self.a, self.b
        return a, b + a * h, 1 - k * a, (1 - k * a) * h - k * b

    def critical(self, x: Floats, y: Floats) -> Flags:
        return (x if self.method is Method.DAILY else y - self.a * x) >= self.b - SLACK

    def ranks(self, x: Floats, y: Floats) -> Ranks:
        """The rank of the level at each point."""
        evacuate = self._reaches(Level.EVACUATE, x, y) | self.critical(x, y)
        below = np.where(self._reaches(Level.WARNING, x, y), Level.WARNING.rank, Level.NORMAL.rank)
        return np.where(evacuate, Level.EVACUATE.rank, below)

    def _reaches(self, level: Level, x: Floats, y: Floats) -> Flags:
        hours, mm = self.forecast(level)
        match self.method:
            case Method.DAILY:
                return x >= self.foot(level) - SLACK
            case Method.A:
                return x + y >= self.foot(level) - SLACK  # the next hour's x
            case Method.B:
                # Where `curve` comes from. Unlike the curve, it has no pole.
                intensity = y * (x + mm) / np.maximum(x + hours * y, SLACK)
                return (x >= self.settings.least_working_mm) & self.critical(x + mm, intensity)
            case Method.COMMITTEE:
                return self.critical(x, y + mm)


def committee_name(half_life_hours: float) -> Text:
    return _("Working rain, half-life {hours} h", hours=half_life_hours)

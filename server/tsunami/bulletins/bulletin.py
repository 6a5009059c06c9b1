"""What a bulletin says, whichever form it came in."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from i18n import Text, _, joined
from server.sites.levels import Level


class Kind(StrEnum):
    WARNING = "warning"
    UPDATE = "update"
    END = "end"
    EARTHQUAKE = "earthquake"
    WEATHER = "weather"

    @classmethod
    def of_number(cls, number: str) -> "Kind":
        return {"1": cls.WARNING, "4": cls.END}.get(number[0], cls.UPDATE)

    @property
    def label(self) -> Text:
        return {
            Kind.WARNING: _("Tsunami warning"),
            Kind.UPDATE: _("Tsunami warning update"),
            Kind.END: _("End of the tsunami warning"),
            Kind.EARTHQUAKE: _("Earthquake information"),
            Kind.WEATHER: _("Weather warning"),
        }[self]


@dataclass(frozen=True)
class Zone:
    """A warning segment, or in a short text a whole province."""

    province: str
    segment: str | None = None
    level: Level = Level.UNKNOWN
    eta: datetime | None = None

    @property
    def name(self) -> str:
        return self.segment or self.province


@dataclass(frozen=True)
class Wave:
    """What a tide gauge saw."""

    place: str
    metres: float
    at: datetime | None = None
    lat: float | None = None
    lon: float | None = None


@dataclass(frozen=True)
class Weather:
    identifier: str
    severity: str
    starts: datetime
    ends: datetime
    # Rings of (lat, lon).
    polygons: tuple[tuple[tuple[float, float], ...], ...] = ()
    # The identifiers of the warnings that it updates or cancels.
    replaces: tuple[str, ...] = ()


@dataclass(frozen=True)
class Bulletin:
    kind: Kind
    # Its own words, for the officer to read.
    text: str
    # 1, 2, 3.n or 4, where it says so.
    number: str | None = None
    exercise: bool = False
    retraction: bool = False
    issued: datetime | None = None
    origin_time: datetime | None = None
    magnitude: float | None = None
    lat: float | None = None
    lon: float | None = None
    depth_km: float | None = None
    place: str = ""
    # What earthquake information says of a tsunami. Most say nothing.
    tsunami_potential: bool | None = None
    zones: tuple[Zone, ...] = ()
    waves: tuple[Wave, ...] = ()
    weather: Weather | None = None
    # Rows that could not be read. One of them may be ours.
    unread: tuple[str, ...] = ()

    @property
    def title(self) -> Text:
        parts: list[object] = [self.kind.label]
        if self.number:
            parts.append(f"(PD-{self.number})")
        if self.retraction:
            parts.insert(0, _("RETRACTION:"))
        elif self.exercise:
            parts.insert(0, _("EXERCISE:"))
        return joined(parts, " ")

    @property
    def warns(self) -> bool:
        """Whether it says that a tsunami may be coming."""
        said = self.kind in (Kind.WARNING, Kind.UPDATE) or bool(self.tsunami_potential)
        return said and not self.retraction


@dataclass(frozen=True)
class Unreadable:
    text: str
    reason: Text

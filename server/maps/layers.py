"""The layers, lowest first. Every open service reads them from here."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from shapely import Point

from i18n import Text, _
from server.maps import symbols
from server.maps.areas import areas
from server.maps.gauges import PublicGauge, public_gauges
from server.maps.places import Place, Value
from server.maps.symbols import Symbol
from server.sites.levels import RAISED, Level
from server.stock.published import PublicShelter, public_shelters
from server.warnings.published import PublicWarning, current_warnings


@dataclass(frozen=True)
class Layer:
    name: str
    title: Text
    about: Text
    # With their XML Schema types.
    fields: Mapping[str, str]
    places: Callable[[], Sequence[Place]]
    # Always in its legend, whether or not they are on the map now.
    symbols: Sequence[Symbol]

    @property
    def of_points(self) -> bool:
        return bool(self.symbols[0].corners)

    def id_of(self, place: Place) -> str:
        return f"{self.name}.{place.id}"

    def whole(self) -> "Selection":
        return Selection(self, self.places())


class Selection(NamedTuple):
    layer: Layer
    places: Sequence[Place]

    @property
    def legend(self) -> Sequence[Symbol]:
        """Of areas, only those that the regency has."""
        if self.layer.of_points or not self.places:
            return self.layer.symbols
        return symbols_of(self.places)


def symbols_of(places: Iterable[Place]) -> list[Symbol]:
    return sorted({place.symbol for place in places}, key=lambda s: (s.fill, s.opacity))


def shelter_place(shelter: PublicShelter) -> Place:
    values: dict[str, Value] = {
        "code": shelter.code,
        "name": shelter.name,
        "village": shelter.village or None,
        "subdistrict": shelter.subdistrict or None,
        "capacity": shelter.capacity,
        # With no approved count the number is not known, which is not the same as nobody.
        "people": shelter.people if shelter.as_of else None,
        "as_of": shelter.as_of,
    }
    symbol = symbols.IN_USE if shelter.people else symbols.NOT_IN_USE
    return Place(shelter.code, Point(shelter.lon, shelter.lat), symbol, values)


def gauge_place(gauge: PublicGauge) -> Place:
    site = gauge.site
    values: dict[str, Value] = {
        "code": site.code,
        "name": site.name,
        "kind": site.kind,
        "level": gauge.level.value,
        "as_of": gauge.as_of,
        "silent": gauge.silent,
    }
    return Place(site.code, Point(site.lon, site.lat), symbols.LEVELS[gauge.level], values)


def warning_place(warning: PublicWarning) -> Place | None:
    """An all-clear is not on the map, nor is an area that has been given no position."""
    if not (warning.circle and warning.level.raised):
        return None
    lat, lon, radius = warning.circle
    values: dict[str, Value] = {
        "code": warning.uid,
        "name": warning.area,
        "kind": "issued",
        "level": warning.level.value,
        "as_of": warning.issued_at,
        "silent": None,
        "hazard": warning.hazard.value,
        "radius_m": round(1000 * radius),
    }
    return Place(warning.uid, Point(lon, lat), symbols.LEVELS[warning.level], values)


def _shelters() -> list[Place]:
    """By code, so that a client's pages do not shift when a count comes in."""
    return sorted(map(shelter_place, public_shelters(with_supply=False)), key=lambda p: p.id)


def _gauges() -> list[Place]:
    """The worst last, so that it is drawn on top."""
    return [gauge_place(gauge) for gauge in reversed(public_gauges())]


def _warnings() -> list[Place]:
    raised = [
        replace(place, values={**place.values, "hazard": None, "radius_m": None})
        for place in map(gauge_place, public_gauges())
        if place.values["level"] in RAISED
    ]
    issued = filter(None, map(warning_place, current_warnings()))
    return sorted([*raised, *issued], key=lambda place: Level(str(place.values["level"])).rank)


def _texts(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, "string")


_GAUGE_FIELDS = _texts("code", "name", "kind", "level") | {"as_of": "dateTime", "silent": "boolean"}
LAYERS = {
    layer.name: layer
    for layer in (
        Layer(
            "villages",
            _("Villages"),
            _("Village boundaries, as the agency imported them."),
            _texts("code", "name", "subdistrict"),
            lambda: areas().villages,
            [symbols.VILLAGE],
        ),
        Layer(
            "subdistricts",
            _("Subdistricts"),
            _("The villages' boundaries, joined by subdistrict."),
            _texts("name"),
            lambda: areas().subdistricts,
            [symbols.SUBDISTRICT],
        ),
        Layer(
            "hazard_zones",
            _("Hazard zones"),
            _("Areas at risk. They do not show what is happening now."),
            _texts("name", "hazard", "grade"),
            lambda: areas().hazard_zones,
            list(symbols.HAZARDS.values()),
        ),
        Layer(
            "shelters",
            _("Shelters"),
            _("Each shelter, with its latest approved count."),
            _texts("code", "name", "village", "subdistrict")
            | {"capacity": "int", "people": "int", "as_of": "dateTime"},
            _shelters,
            [symbols.IN_USE, symbols.NOT_IN_USE],
        ),
        Layer(
            "gauges",
            _("Gauges"),
            _("Each gauge's level. A silent gauge is never shown as normal."),
            _GAUGE_FIELDS,
            _gauges,
            list(symbols.LEVELS.values()),
        ),
        Layer(
            "warnings",
            _("Active warnings"),
            _("The warnings in force, and gauges at Beware, Warning or Evacuate."),
            _GAUGE_FIELDS | {"hazard": "string", "radius_m": "int"},
            _warnings,
            [symbols.LEVELS[level] for level in reversed(RAISED)],
        ),
    )
}

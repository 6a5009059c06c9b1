"""The imported boundaries and hazard zones."""

import secrets
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import shapely
from shapely import Point
from sqlalchemy import delete, func, select

from server.database import db
from server.maps import symbols
from server.maps.models import MapArea
from server.maps.places import Place, Value, polygons_of

VILLAGE = "village"
# Neighbours' boundaries seldom meet exactly. Gaps up to twice this, in degrees, are closed.
_SLIVER = 0.00005


@dataclass(frozen=True, eq=False)
class Areas:
    version: str
    villages: Sequence[Place]
    hazard_zones: Sequence[Place]

    @cached_property
    def subdistricts(self) -> list[Place]:
        """Made from the villages that name theirs."""
        members = defaultdict(list)
        for village in self.villages:
            if name := village.values["subdistrict"]:
                members[str(name)].append(village.geometry)
        places = []
        for number, (name, outlines) in enumerate(sorted(members.items()), 1):
            grown = shapely.union_all(outlines).buffer(_SLIVER, join_style="mitre")
            outline = polygons_of(grown.buffer(-_SLIVER, join_style="mitre"))
            places.append(Place(str(number), outline, symbols.SUBDISTRICT, {"name": name}))
        return places

    def village_at(self, point: Point) -> Place | None:
        return next((v for v in self.villages if v.geometry.intersects(point)), None)


def areas() -> Areas:
    return _load(
        tuple(db.session.scalars(select(MapArea.batch).distinct().order_by(MapArea.batch)))
    )


def counts_by_kind() -> dict[str, int]:
    query = select(MapArea.kind, func.count()).group_by(MapArea.kind).order_by(MapArea.kind)
    return {kind: count for kind, count in db.session.execute(query)}  # noqa: C416


def replace_areas(new: Sequence[MapArea]) -> None:
    """Put these in place of all areas of the same kinds."""
    batches = {kind: secrets.token_hex(8) for kind in {area.kind for area in new}}
    remove_areas(list(batches))
    for area in new:
        area.batch = batches[area.kind]
    db.session.add_all(new)


def remove_areas(kinds: Collection[str]) -> None:
    db.session.execute(delete(MapArea).where(MapArea.kind.in_(kinds)))


@lru_cache(maxsize=1)
def _load(batches: tuple[str, ...]) -> Areas:
    rows = db.session.scalars(
        select(MapArea).where(MapArea.batch.in_(batches)).order_by(MapArea.id)
    ).all()
    return Areas(
        "-".join(batches),
        [place_of(row, str(row.id)) for row in rows if row.kind == VILLAGE],
        [place_of(row, str(row.id)) for row in rows if row.kind != VILLAGE],
    )


def place_of(area: MapArea, place_id: str) -> Place:
    outline = polygons_of(shapely.from_wkb(area.outline))
    values: dict[str, Value]
    if area.kind == VILLAGE:
        values = {"code": area.code, "name": area.name, "subdistrict": area.subdistrict}
        return Place(place_id, outline, symbols.VILLAGE, values)
    values = {"name": area.name, "hazard": area.kind, "grade": area.grade}
    return Place(place_id, outline, symbols.zone_symbol(area.kind, area.grade), values)

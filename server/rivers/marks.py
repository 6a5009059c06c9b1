"""Which areas flood at which stage."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from sqlalchemy import delete, select

from i18n import Problem, Text, _, joined
from server.database import db
from server.rivers.models import FloodMark
from server.rivers.status import heights
from server.sites.models import Site
from server.warnings.areas import watching


def marks_of(site: Site) -> Sequence[FloodMark]:
    """Lowest first."""
    query = select(FloodMark).filter_by(site_id=site.id).order_by(FloodMark.cm, FloodMark.area_id)
    return [mark for mark in db.session.scalars(query) if not mark.area.retired]


def reached_by(cm: float, site: Site) -> list[FloodMark]:
    return [mark for mark in marks_of(site) if mark.cm <= cm]


def areas_at_risk(site: Site, reached: Sequence[FloodMark]) -> list[int]:
    """The ids of those that watch the gauge, and of those that flood."""
    watchers = {area.id for area in watching(site.kind, site.code)}
    return sorted(watchers | {mark.area_id for mark in reached})


def floods(marks: Sequence[FloodMark]) -> Text | None:
    return _("Floods: {places}.", places=joined(m.area.name for m in marks)) if marks else None


def set_marks(site: Site, cm_by_area: Mapping[int, int]) -> None:
    db.session.execute(delete(FloodMark).filter_by(site_id=site.id))
    db.session.add_all(FloodMark(site_id=site.id, area_id=a, cm=cm) for a, cm in cm_by_area.items())


def check_levels(site: Site) -> None:
    """The levels rise in order, and no area floods while the river counts as normal."""
    levels = heights(site.settings)
    for lower, higher in pairwise(levels):
        if levels[lower] >= levels[higher]:
            text = _("{lower} must come before {higher}.", lower=lower.label, higher=higher.label)
            raise Problem(text, field=f"{lower}_cm")
    for mark in marks_of(site):
        if not any(cm <= mark.cm for cm in levels.values()):
            raise Problem(
                _(
                    "{area} floods at {cm} cm, so the gauge needs a level at or below that.",
                    area=mark.area.name,
                    cm=mark.cm,
                )
            )

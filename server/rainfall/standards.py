"""The standard in force at a gauge."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import permutations

from sqlalchemy import select

from i18n import Problem, Text, _
from server.accounts.models import Person
from server.database import db
from server.rainfall.models import RainStandard
from server.rainfall.status import DEFAULT_LINES, Line
from server.sites.levels import Level
from server.sites.models import Site


@dataclass(frozen=True)
class Standard:
    lines: Sequence[Line]
    tentative: bool
    source: Text
    version: int = 0

    def as_json(self) -> dict[str, object]:
        return {"tentative": self.tentative, "lines": [asdict(line) for line in self.lines]}

    def mm_for(self, level: Level, hours: int) -> float | None:
        return next((x.mm for x in self.lines if (x.level, x.hours) == (level, hours)), None)


DEFAULT = Standard(
    DEFAULT_LINES, True, _("The flash-flood manual's table for Jember, not fitted to this gauge.")
)


def standard_of(site: Site) -> Standard:
    newest = select(RainStandard).filter_by(site_id=site.id).order_by(RainStandard.version.desc())
    row = db.session.scalar(newest.limit(1))
    if row is None:
        return DEFAULT
    source = _(
        "Version {version}, approved by {name} on {day}.",
        version=row.version,
        name=row.approved_by.name,
        day=site.local(row.approved_at).date(),
    )
    lines = [Line(Level(line["level"]), line["hours"], line["mm"]) for line in row.lines]
    return Standard(lines, row.tentative, source, row.version)


def adopt(site: Site, lines: Sequence[Line], tentative: bool, approver: Person) -> None:
    _check(lines)
    db.session.add(
        RainStandard(
            site_id=site.id,
            version=standard_of(site).version + 1,
            lines=[asdict(line) for line in lines],
            tentative=tentative,
            approved_by=approver,
        )
    )


def _check(lines: Sequence[Line]) -> None:
    # A gauge that is read once a day cannot reach an hourly line.
    if not any((line.level, line.hours) == (Level.EVACUATE, 24) for line in lines):
        raise Problem(_("A standard needs the rain in 24 hours that calls for evacuation."))
    for lower, higher in permutations(lines, 2):
        in_order = lower.level.rank < higher.level.rank and lower.hours == higher.hours
        if in_order and lower.mm >= higher.mm:
            text = _(
                "{lower} must come before {higher}.",
                lower=lower.level.label,
                higher=higher.level.label,
            )
            raise Problem(text, field=f"{lower.level}_{lower.hours}")

"""A river's forecast table and its guidance."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any

from i18n import Code, Problem, _
from server import clock
from server.database import db
from server.rivers.forecasts.lookup import Table, nearest_duration
from server.rivers.forecasts.outlook import check_bounds
from server.rivers.models import Procedure
from server.sites.models import Site
from server.sites.registry import get_site


def find_procedure(site: Site) -> Procedure | None:
    return db.session.get(Procedure, site.id)


def get_procedure(code: str) -> Procedure:
    site = get_site(code, "river")
    if procedure := find_procedure(site):
        return procedure
    raise Problem(_("{code} has no forecast table yet.", code=site.code), Code.NOT_FOUND)


def adopt(
    site: Site, file_name: str, table: Table, figures: Mapping[str, float], basin: Sequence[str]
) -> None:
    if not table.stage_unit:
        check_bounds(figures)
    procedure = find_procedure(site) or Procedure(site_id=site.id)
    if procedure.stored_table and procedure.table.rain_unit != table.rain_unit:
        procedure.guidance, procedure.guidance_at = {}, None
    procedure.file_name, procedure.stored_table = file_name, asdict(table)
    procedure.figures, procedure.basin = dict(figures), list(basin)
    db.session.add(procedure)


def set_guidance(procedure: Procedure, by_hours: Mapping[str, float]) -> None:
    values = list(by_hours.values())
    if values != sorted(values):
        raise Problem(_("The guidance for a longer rain cannot be less than for a shorter one."))
    procedure.guidance, procedure.guidance_at = dict(by_hours), clock.now()


def guidance_for(procedure: Procedure, hours: float) -> float:
    if not procedure.guidance:
        raise Problem(_("No guidance has been entered yet. Type it here."), field="guidance")
    nearest: float = procedure.guidance[str(nearest_duration(map(int, procedure.guidance), hours))]
    return nearest


def for_phone(site: Site) -> dict[str, Any] | None:
    procedure = find_procedure(site)
    if procedure is None:
        return None
    return {
        "table": procedure.stored_table,
        "figures": procedure.figures,
        "guidance": procedure.guidance,
        "guidance_at": procedure.guidance_at and procedure.guidance_at.isoformat(),
    }

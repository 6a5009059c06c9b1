"""A forecast for a river, from what the officer typed and what the gauges read."""

from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from statistics import fmean

from i18n import Problem, Text, _
from server.accounts.models import Person
from server.database import db
from server.rivers import marks
from server.rivers.forecasts import outlook, procedures
from server.rivers.forecasts.basin import Catch, catches
from server.rivers.forecasts.lookup import CM_IN, MM_IN
from server.rivers.forecasts.outlook import Outlook, Storm
from server.rivers.models import FloodMark, Forecast, Procedure
from server.rivers.stations import station_at
from server.rivers.status import heights
from server.sites.levels import Level

_CATEGORY_LEVELS = {"minor": Level.BEWARE, "moderate": Level.WARNING, "major": Level.EVACUATE}


@dataclass(frozen=True)
class Worked:
    procedure: Procedure
    storm: Storm
    outlook: Outlook
    gauges: list[Catch]
    hours: float
    ended: datetime

    @property
    def crest_at(self) -> datetime | None:
        lag = self.procedure.figures.get("lag_hours")
        return None if lag is None else self.ended + timedelta(hours=lag)

    @property
    def as_typed(self) -> dict[str, str]:
        """What gives this same forecast again, whatever the gauges report meanwhile."""
        figures = {"hours": self.hours, **asdict(self.storm)}
        typed = {name: f"{figure:.6f}" for name, figure in figures.items()}
        return typed | {"when": f"{self.ended:%d/%m/%Y %H:%M}"}

    @property
    def later(self) -> dict[float, Outlook]:
        return outlook.with_more_rain(self.procedure.table, self.procedure.figures, self.storm)

    @property
    def level(self) -> Level | None:
        if category := self.outlook.category:
            return _CATEGORY_LEVELS.get(category)
        limits = heights(self.procedure.site.settings).items()
        return next((level for level, cm in reversed(limits) if cm <= (self.outlook.cm or 0)), None)

    @property
    def flooded(self) -> list[FloodMark]:
        return marks.reached_by(self.outlook.cm or 0, self.procedure.site)

    @property
    def area_ids(self) -> list[int]:
        return marks.areas_at_risk(self.procedure.site, self.flooded)

    @property
    def meaning(self) -> list[Text]:
        procedure, issued = self.procedure, self.outlook.issued
        if issued is None:
            return []
        floods = marks.floods(self.flooded)
        past = outlook.against_the_past(procedure.table, procedure.figures, issued)
        return [*past, floods] if floods else past


def work_out(procedure: Procedure, ended: datetime, hours: float, **typed: float) -> Worked:
    """What the officer left empty comes from the guidance and the gauges."""
    table = procedure.table
    gauges = []
    if "guidance" not in typed:
        typed["guidance"] = procedures.guidance_for(procedure, hours)
    if "rain" not in typed:
        gauges = catches(procedure.basin, ended - timedelta(hours=hours), ended)
        typed["rain"] = _average_mm(gauges) / MM_IN[table.rain_unit]
    if table.stage_unit and "stage" not in typed:
        typed["stage"] = _present_cm(procedure) / CM_IN[table.stage_unit]
    storm = Storm(**typed)
    result = outlook.outlook(table, procedure.figures, storm)
    return Worked(procedure, storm, result, gauges, hours, ended)


def _average_mm(gauges: list[Catch]) -> float:
    if measured := [gauge.mm for gauge in gauges if gauge.mm is not None]:
        return fmean(measured)
    raise Problem(_("No gauge of the basin has measured these hours. Type the rain."), field="rain")


def _present_cm(procedure: Procedure) -> float:
    now = station_at(procedure.site).status
    if now.last is None or now.silent:
        raise Problem(_("The gauge has no recent reading. Type the level."), field="stage")
    return now.last.value


def keep(worked: Worked, officer: Person) -> None:
    table, result = worked.procedure.table, worked.outlook
    db.session.add(
        Forecast(
            site_id=worked.procedure.site_id,
            made_by=officer,
            guidance=worked.storm.guidance,
            rain=worked.storm.rain,
            rain_unit=table.rain_unit,
            issued=result.issued,
            stage_unit=table.stage_unit,
            category=result.category,
            beyond_table=bool(result.cautions),
            crest_at=worked.crest_at,
        )
    )

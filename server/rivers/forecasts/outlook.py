"""A forecast in words, whichever kind of table it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from i18n import Problem, Text, _
from server.rivers.forecasts import lookup
from server.rivers.forecasts.lookup import BEYOND, CATEGORIES, CM_IN, Table


@dataclass(frozen=True)
class Storm:
    """In the table's units."""

    guidance: float
    rain: float
    stage: float = 0
    release: float = 0


@dataclass(frozen=True)
class Outlook:
    headline: Text
    # Each step of the worksheet, with its figure and unit.
    working: list[tuple[Text, float, str]]
    cautions: list[Text]
    issued: float | None = None
    cm: float | None = None
    category: str | None = None


def outlook(table: Table, figures: Mapping[str, float], storm: Storm) -> Outlook:
    given = [
        (_("Guidance"), storm.guidance, table.rain_unit),
        (_("Average rain in the basin"), storm.rain, table.rain_unit),
    ]
    unit, flow = table.stage_unit, table.flow_unit
    if unit is None:
        found = lookup.category(table, figures, storm.guidance, storm.rain)
        return Outlook(
            CATEGORIES[found.category],
            [*given, (_("Runoff"), found.runoff, flow)],
            [BEYOND[name] for name in found.beyond],
            category=found.category,
        )
    crest = lookup.crest(table, storm.guidance, storm.rain, storm.stage, storm.release)
    working = [
        (_("Water level now"), storm.stage, unit),
        (_("Discharge from the rain"), _flow(crest.from_rain), flow),
        (_("Base flow"), _flow(crest.base_flow), flow),
        (_("Change in reservoir release"), storm.release, flow),
        (_("Total discharge"), _flow(crest.discharge), flow),
        (_("Crest in the table"), crest.stage, unit),
    ]
    return Outlook(
        crest_near(crest.issued, unit),
        given + working,
        [BEYOND[name] for name in crest.beyond],
        issued=crest.issued,
        cm=crest.issued * CM_IN[unit],
    )


def with_more_rain(
    table: Table, figures: Mapping[str, float], storm: Storm
) -> dict[float, Outlook]:
    step = 0.5 if table.rain_unit == "in" else 10
    return {
        more: outlook(table, figures, replace(storm, rain=storm.rain + more))
        for more in (step, 2 * step, 4 * step)
    }


def crest_near(stage: float, unit: str) -> Text:
    return _("Crest near {stage} {unit}", stage=stage, unit=unit)


def against_the_past(table: Table, figures: Mapping[str, float], issued: float) -> list[Text]:
    """The crest beside the flood stage and the record, where those are known."""
    sentences = []
    for name, label in (("flood_stage", _("flood stage")), ("record_stage", _("the record"))):
        if mark := figures.get(name):
            values = {"by": abs(issued - mark), "unit": table.stage_unit, "what": label, "at": mark}
            above = _("{by} {unit} above {what} ({at} {unit}).", **values)
            below = _("{by} {unit} below {what} ({at} {unit}).", **values)
            level = _("At {what} ({at} {unit}).", **values)
            sentences.append(above if issued > mark else below if issued < mark else level)
    return sentences


def check_bounds(bounds: Mapping[str, float]) -> None:
    if not bounds["minor"] < bounds["moderate"] < bounds["major"]:
        raise Problem(_("The bounds must rise from minor to moderate to major."))


def _flow(discharge: float) -> float:
    """Decimals would claim more than a table knows."""
    return round(discharge, 0 if discharge >= 100 else 1)

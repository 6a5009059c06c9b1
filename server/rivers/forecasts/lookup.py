"""Reading a forecast from a table, in the table's own units.

Mirrored in pwa/rivers/lookup.ts; both run tests/vectors/forecasts.json.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from i18n import _

GUIDANCE_HOURS = (1, 3, 6, 12)
CATEGORIES = {
    "none": _("No flooding expected"),
    "minor": _("Minor flooding"),
    "moderate": _("Moderate flooding"),
    "major": _("Major flooding"),
}
# What is said when a forecast needed a figure that its table does not reach.
BEYOND = {
    "guidance": _("The guidance is outside the table, so this forecast errs high."),
    "rain": _("The rain is beyond the table: this is an extrapolation."),
    "stage": _("The present level is outside the table: the base flow is an estimate."),
    "discharge": _("The crest is outside the table: its height is an estimate."),
}
CM_IN = {"ft": 30.48, "m": 100, "cm": 1}
MM_IN = {"in": 25.4, "mm": 1}


@dataclass(frozen=True)
class Table:
    """For each row and guidance, the rain that brings the row's flow."""

    rain_unit: str
    flow_unit: str
    guidances: Sequence[float]
    # Discharge in a crest table, runoff in a categorical one.
    flows: Sequence[float]
    rain: Sequence[Sequence[float]]
    # Only a crest table has stages.
    stage_unit: str | None = None
    stages: Sequence[float] = ()

    @property
    def issued_step(self) -> float:
        """A crest is issued rounded up to this."""
        return 10 if self.stage_unit == "cm" else 0.5

    @property
    def headings(self) -> list[object]:
        if not self.stage_unit:
            return [_("Runoff ({unit})", unit=self.flow_unit), *self.guidances]
        stage = _("Level ({unit})", unit=self.stage_unit)
        return [stage, _("Discharge ({unit})", unit=self.flow_unit), *self.guidances]

    @property
    def rows(self) -> list[list[float]]:
        keys = zip(self.stages, self.flows, strict=True) if self.stages else zip(self.flows)
        return [[*key, *rain] for key, rain in zip(keys, self.rain, strict=True)]


@dataclass(frozen=True)
class Crest:
    from_rain: float
    base_flow: float
    discharge: float
    stage: float
    issued: float
    beyond: list[str]


@dataclass(frozen=True)
class Category:
    runoff: float
    category: str
    beyond: list[str]


def crest(table: Table, guidance: float, rain: float, stage: float, release: float = 0) -> Crest:
    """`release` is the change in what reservoirs upstream let out."""
    from_rain, beyond = _flow_from(table, guidance, rain)
    base_flow = _along(table.stages, table.flows, stage)
    discharge = max(from_rain + base_flow + release, 0)
    height = _along(table.flows, table.stages, discharge)
    beyond += _outside("stage", table.stages, stage) + _outside("discharge", table.flows, discharge)
    issued = math.ceil(_exact(height / table.issued_step)) * table.issued_step
    return Crest(from_rain, base_flow, discharge, height, issued, beyond)


def category(table: Table, bounds: Mapping[str, float], guidance: float, rain: float) -> Category:
    """Flooding is minor and moderate from their bounds on, and major above its bound."""
    runoff, beyond = _flow_from(table, guidance, rain)
    reached = sum(
        (runoff >= bounds["minor"], runoff >= bounds["moderate"], runoff > bounds["major"])
    )
    return Category(runoff, list(CATEGORIES)[reached], beyond)


def nearest_duration(durations: Iterable[int], hours: float) -> int:
    """Half-way between two, the shorter: its guidance is the lower, so the forecast errs high."""
    return min(durations, key=lambda duration: (abs(duration - hours), duration))


def _flow_from(table: Table, guidance: float, rain: float) -> tuple[float, list[str]]:
    # On ground wetter than the table knows, less rain does the same, in proportion.
    wetter = min(guidance / table.guidances[0], 1)
    known = min(guidance, table.guidances[-1])
    column = [0, *(_exact(_along(table.guidances, row, known) * wetter) for row in table.rain)]
    beyond = _outside("guidance", table.guidances, guidance) + _outside("rain", column, rain)
    return _along(column, [0, *table.flows], rain), beyond


def _along(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Interpolate: level before the first x, and straight on past the last. Of equal xs, the
    last counts."""
    steps = [(a, b) for a, b in pairwise(zip(xs, ys, strict=True)) if a[0] < b[0]]
    if x < xs[0] or not steps:
        return ys[0]
    within = next(((a, b) for a, b in steps if x < b[0]), None)
    (x0, y0), (x1, y1) = within or steps[-1]
    start_x, start_y = (x0, y0) if within else (xs[-1], ys[-1])
    return _exact(start_y + (x - start_x) * (y1 - y0) / (x1 - x0))


def _outside(name: str, known: Sequence[float], value: float) -> list[str]:
    return [] if known[0] <= value <= known[-1] else [name]


def _exact(value: float) -> float:
    """Without the dust of binary fractions, which could cross a bound."""
    return round(value, 9)

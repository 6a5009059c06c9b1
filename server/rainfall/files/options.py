"""The answers that settle an ambiguous file. A Problem's `field` names the one that it needs."""

import math
from dataclasses import dataclass
from typing import Literal

from i18n import Problem, _
from server.tables import DateOrder, DecimalMark

YEARS = range(1800, 2201)


@dataclass(frozen=True)
class Options:
    station: str | None = None
    sheet: str | None = None
    # The year of a table that names none; in any other file, the one year to read.
    year: int | None = None
    dash: Literal["dry", "missing"] | None = None
    mm_per_tip: float | None = None
    # The heading or letter of the rain column.
    column: str | None = None
    date_order: DateOrder | None = None
    decimal: DecimalMark | None = None
    running_total: bool | None = None
    # "start": a value carries the day before its reading, or the time at which its interval began.
    stamp: Literal["end", "start"] = "end"
    # The gauge's zone, for times that name another.
    zone: Literal["WIB", "WITA", "WIT"] | None = None

    def __post_init__(self) -> None:
        if self.year is not None and self.year not in YEARS:
            raise Problem(_("Write the year in full, such as 2006."), field="year")
        tip = self.mm_per_tip
        if tip is not None and not (math.isfinite(tip) and 0 < tip <= 10):
            raise Problem(_("One tip must be above 0 and at most 10 mm."), field="mm_per_tip")

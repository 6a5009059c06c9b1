"""What a rain file turns out to hold."""

import math
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from i18n import Text

DAILY = 24 * 60


class Row(NamedTuple):
    """A day's rain, or the rain of the interval that ends at a naive local time.

    `mm` is None when the reading is missing, and 0 for a trace.
    """

    when: date | datetime
    mm: float | None
    trace: bool = False


@dataclass(frozen=True)
class RainFile:
    """`rows` is sorted, has one row for each time that the file lists, and is never empty."""

    step_minutes: int
    rows: list[Row]
    warnings: list[Text]
    station: str | None = None

    @property
    def first(self) -> date | datetime:
        return self.rows[0].when

    @property
    def last(self) -> date | datetime:
        return self.rows[-1].when

    @property
    def total_mm(self) -> float:
        return round(math.fsum(row.mm or 0 for row in self.rows), 3)

    @property
    def max_mm(self) -> float:
        return max(row.mm or 0.0 for row in self.rows)

    @property
    def trace(self) -> int:
        return sum(row.trace for row in self.rows)

    @property
    def missing(self) -> int:
        """Rows without a reading. Times that the file skips are told in a warning instead."""
        return sum(row.mm is None for row in self.rows)

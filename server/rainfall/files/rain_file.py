"""What a rain file turns out to hold."""

import math
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from i18n import Text, _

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
    def wettest(self) -> Row:
        return max(self.rows, key=lambda row: row.mm or 0)

    @property
    def max_mm(self) -> float:
        return self.wettest.mm or 0.0

    @property
    def trace(self) -> int:
        return sum(row.trace for row in self.rows)

    @property
    def missing(self) -> int:
        """Rows without a reading. Times that the file skips are told in a warning instead."""
        return sum(row.mm is None for row in self.rows)

    @property
    def described(self) -> list[Text]:
        span = {"first": self.first, "last": self.last, "rows": len(self.rows)}
        minutes = self.step_minutes
        return [
            _("{first} to {last}: {rows} daily values.", **span)
            if minutes == DAILY
            else _(
                "{first} to {last}: {rows} values, one every {minutes} minutes.",
                minutes=minutes,
                **span,
            ),
            _(
                "Total {total} mm, highest {highest} mm. Trace: {trace}. Missing: {missing}.",
                total=self.total_mm,
                highest=self.max_mm,
                trace=self.trace,
                missing=self.missing,
            ),
        ]

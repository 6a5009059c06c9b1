"""What Form 5 shows for some weeks of a gauge's record."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from server.rainfall.days import Day
from server.rainfall.indices import Indices, Series, all_series, indices_on
from sync.rain import DAY

DAYS_SHOWN = 31


@dataclass(frozen=True)
class DayRow:
    day: date
    # Both None for a day with no measurement.
    rain: Day | None
    indices: Indices | None


@dataclass(frozen=True)
class Form5:
    rows: list[DayRow]  # oldest first
    series: list[Series]

    @property
    def first(self) -> date:
        return self.rows[0].day

    @property
    def last(self) -> date:
        return self.rows[-1].day

    @property
    def latest(self) -> Indices | None:
        return next((row.indices for row in reversed(self.rows) if row.indices), None)


def form5(days: Mapping[date, Day], last: date) -> Form5:
    shown = [last - DAY * back for back in reversed(range(DAYS_SHOWN))]
    return Form5(
        [
            DayRow(day, days.get(day), indices_on(days, day) if day in days else None)
            for day in shown
        ],
        [series for series in all_series(days) if series.last >= shown[0] and series.first <= last],
    )

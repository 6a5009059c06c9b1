"""The rows of Form 5, causing and non-causing."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from server.rainfall.indices import Indices, all_series, indices_on
from server.rainfall.methods.cases import Case, Cases
from server.rainfall.methods.record import Disaster, PaperRow, Record, Register
from sync.rain import DAY


@dataclass(frozen=True, kw_only=True)
class DailyCase(Case):
    day: date | None
    mm: dict[str, float]
    incomplete: Sequence[str] = ()

    @property
    def from_paper(self) -> bool:
        return self.at is None


def daily_cases(record: Record, register: Register, half_life_days: float = 1) -> Cases[DailyCase]:
    """A row from paper is used where the readings have nothing."""
    days = record.days
    paper = [row for row in register.paper_rows if row.day not in days]
    marked = [row.day for row in register.paper_rows if row.causing and row.day in days]
    disasters = [*register.disasters, *(Disaster(day) for day in marked if day)]

    causing: dict[date, DailyCase] = {}
    touched: set[date] = set()
    unmeasured = []
    for run in _on_consecutive_dates(disasters):
        its_days = [day for disaster in run for day in _rain_days_of(disaster, record)]
        touched.update(its_days)
        if wetter := rain_day_of(run[0], record):
            indices = indices_on(days, wetter, half_life_days)
            causing.setdefault(wetter, _case(record, indices, its_days[0], max(its_days), run[0]))
        else:
            unmeasured.append(run[0])
    non_causing = [
        _case(record, series.wettest, series.first, series.last)
        for series in all_series(days, half_life_days)
        if not any(series.first <= day <= series.last for day in touched)
    ]
    return Cases(
        [*causing.values(), *(_from_paper(row) for row in paper if row.causing)],
        [*non_causing, *(_from_paper(row) for row in paper if not row.causing)],
        unmeasured,
    )


def rain_day_of(disaster: Disaster, record: Record) -> date | None:
    """The wetter, if it could be either of two. None if neither was measured."""
    measured = [day for day in _rain_days_of(disaster, record) if day in record.days]
    return max(measured, key=lambda day: record.days[day].mm, default=None)


def _on_consecutive_dates(disasters: Sequence[Disaster]) -> list[list[Disaster]]:
    runs: list[list[Disaster]] = []
    for disaster in sorted(disasters, key=lambda d: (d.day, d.clock is None, d.clock)):
        if runs and disaster.day - runs[-1][-1].day <= DAY:
            runs[-1].append(disaster)
        else:
            runs.append([disaster])
    return runs


def _rain_days_of(disaster: Disaster, record: Record) -> list[date]:
    """A date runs past the reading hour, so it has a part in two rain days."""
    moment = record.moment_of(disaster)
    return [record.calendar.day_of(moment)] if moment else [disaster.day, disaster.day + DAY]


def _case(
    record: Record, indices: Indices, first: date, last: date, disaster: Disaster | None = None
) -> DailyCase:
    end_of, day, steps = record.calendar.end_of, indices.day, record.finest
    at = record.moment_of(disaster) if disaster else end_of(day)
    if at is None and steps and (step := steps.wettest(end_of(day - DAY), end_of(day))) is not None:
        at = steps.end_of(step)
    return DailyCase(
        at=at or end_of(day),
        during=(end_of(first - DAY), end_of(last)),
        year=day.year,
        disaster=disaster,
        day=day,
        mm=indices.mm,
        incomplete=indices.incomplete,
    )


def _from_paper(row: PaperRow) -> DailyCase:
    year = row.day.year if row.day else None
    return DailyCase(at=None, during=None, year=year, day=row.day, mm=row.mm)

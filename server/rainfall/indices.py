"""The five rainfall indices of Form 5. Mirrored in TypeScript; see tests/vectors/indices.json."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from i18n import _
from server.rainfall.days import Day, rounded
from sync.rain import DAY

INDEX_NAMES = {
    "day1": _("1-day rain"),
    "day2": _("2-day rain"),
    "day3": _("3-day rain"),
    "cumulative": _("Cumulative rain"),
    "working": _("Working rain"),
}
ANTECEDENT_DAYS = 14


@dataclass(frozen=True)
class Indices:
    day: date
    mm: dict[str, float]
    # The indices that touch a day which is missing, or measured only in part.
    incomplete: list[str]

    def as_json(self) -> dict[str, object]:
        return {"date": self.day.isoformat(), **self.mm, "complete": not self.incomplete}


@dataclass(frozen=True)
class Series:
    """A run of days with rain, and the indices on its wettest."""

    first: date
    last: date
    wettest: Indices


def indices_on(days: Mapping[date, Day], day: date, half_life_days: float = 1) -> Indices:
    def rain(dates: Iterable[date]) -> float:
        return sum(days[d].mm for d in dates if d in days)

    start = _series_start(days, day)
    series = _days_back(day, (day - start).days + 1)
    before = _days_back(start - DAY, ANTECEDENT_DAYS)
    antecedent = sum(0.5 ** (t / half_life_days) * rain([d]) for t, d in enumerate(before, 1))
    mm = {f"day{n}": rain(_days_back(day, n)) for n in (1, 2, 3)}
    mm |= {"cumulative": rain(series), "working": rain(series) + antecedent}

    touched = {f"day{n}": _days_back(day, n) for n in (1, 2, 3)}
    # If the day before a series is missing, the series may have begun earlier.
    touched |= {"cumulative": series + before[: rain(series) > 0], "working": series + before}
    incomplete = [
        name
        for name, dates in touched.items()
        if not all(d in days and days[d].complete for d in dates)
    ]
    return Indices(day, {name: rounded(value) for name, value in mm.items()}, incomplete)


def all_series(days: Mapping[date, Day], half_life_days: float = 1) -> list[Series]:
    found = []
    for last in sorted(days):
        if _is_wet(days, last) and not _is_wet(days, last + DAY):
            first = _series_start(days, last)
            run = reversed(_days_back(last, (last - first).days + 1))
            wettest = max(run, key=lambda day: days[day].mm)
            found.append(Series(first, last, indices_on(days, wettest, half_life_days)))
    return found


def _is_wet(days: Mapping[date, Day], day: date) -> bool:
    return day in days and days[day].mm > 0


def _series_start(days: Mapping[date, Day], day: date) -> date:
    while _is_wet(days, day) and _is_wet(days, day - DAY):
        day -= DAY
    return day


def _days_back(last: date, count: int) -> list[date]:
    return [last - DAY * back for back in range(count)]

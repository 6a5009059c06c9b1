"""Where each method's point stands after every step of a record.

The phone works out the last point alone; both run tests/vectors/criteria.json.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from server.rainfall.indices import ANTECEDENT_DAYS
from server.rainfall.methods.criterion import Criterion, Flags, Floats, Method, Ranks, Settings

# The manual sums 574 hours for a half-life of 72, and 12 for one of 1.5.
_HALF_LIVES_SUMMED = 574 / 72


class Track(NamedTuple):
    x: Floats
    y: Floats


class Soaking:
    """Series and working rain, over steps of a day or of an hour."""

    def __init__(self, mm: Floats, per_day: int, settings: Settings) -> None:
        self.mm, self._per_day, self._half_life = mm, per_day, settings.half_life_days
        self._sums = np.concatenate([[0], np.cumsum(mm)])
        self.step = np.arange(len(mm))
        dry_steps = 1 if per_day == 1 else settings.dry_hours
        in_series = self.step - _latest(mm > 0, -dry_steps) < dry_steps
        self.begins: Flags = in_series & ~_shifted(in_series)
        # Outside a series, the step itself.
        self.start: Ranks = np.where(in_series, _latest(self.begins), self.step)
        self.cumulative = self.between(self.start, self.step + 1)

    @cached_property
    def antecedent(self) -> Floats:
        """Of each step's series."""
        day, total = np.append(0, self.last(self._per_day)), np.zeros(len(self.mm))
        for t in range(1, ANTECEDENT_DAYS + 1):
            later = total[(t - 1) * self._per_day :]
            later += 0.5 ** (t / self._half_life) * day[: len(later)]
        return total[self.start]

    @property
    def working(self) -> Floats:
        return self.antecedent + self.cumulative

    def between(self, first: Ranks, stop: Ranks) -> Floats:
        mm: Floats = self._sums[np.maximum(stop, 0)] - self._sums[np.maximum(first, 0)]
        return mm

    def last(self, steps: int) -> Floats:
        return self.between(self.step + 1 - steps, self.step + 1)

    def day_before(self, step: Ranks, days: int) -> Floats:
        return self.between(step - days * self._per_day, step - (days - 1) * self._per_day)


def track(mm: Floats, per_day: int, criterion: Criterion) -> Track:
    settings = criterion.settings
    match criterion.method:
        case Method.DAILY:
            x, y = _daily(mm, per_day, criterion)
        case Method.A:
            x, y = Soaking(mm, 24, settings).working - mm, mm
        case Method.B:
            soaking = Soaking(mm, 24, settings)
            x, y = soaking.working, _intensity(soaking, settings)
        case Method.COMMITTEE:
            x = _halving(mm, settings.long_half_life_hours)
            y = _halving(mm, settings.short_half_life_hours)
    return Track(hundredths(x), hundredths(y))


def hundredths(mm: Floats) -> Floats:
    """As `days.rounded`."""
    return np.floor(mm * 100 + 0.5 + 1e-7) / 100


def _daily(mm: Floats, per_day: int, criterion: Criterion) -> tuple[Floats, Floats]:
    """Days run back from each step, so that a storm is not forgotten at the reading hour."""
    day1 = np.round(np.convolve(mm, np.ones(per_day))[: len(mm)], 4)
    index = np.empty(len(mm))
    for hour in range(min(per_day, len(mm))):
        days = Soaking(day1[hour::per_day], 1, criterion.settings)
        count = {"day1": 1, "day2": 2, "day3": 3}.get(criterion.index)
        index[hour::per_day] = days.last(count) if count else getattr(days, criterion.index)
    return index, day1


def _intensity(soaking: Soaking, settings: Settings) -> Floats:
    """From point A of the series until now, and 0 before it."""
    heavy = np.append(np.flatnonzero(soaking.mm >= settings.heavy_hour_mm), len(soaking.mm))
    point_a = np.minimum(heavy[np.searchsorted(heavy, soaking.start)], soaking.step + 1)
    hours: Ranks = np.maximum(soaking.step + 1 - point_a, 1)
    return soaking.between(point_a, soaking.step + 1) / hours


def _halving(mm: Floats, half_life: float) -> Floats:
    hours_ago = np.arange(int(half_life * _HALF_LIVES_SUMMED + 0.5))
    return np.convolve(mm, 0.5 ** (hours_ago / half_life))[: len(mm)].astype(np.float64)


def _latest(flags: Flags, otherwise: int = 0) -> Ranks:
    """For each step, the last one up to it that is flagged."""
    return np.maximum.accumulate(np.where(flags, np.arange(len(flags)), otherwise))


def _shifted(flags: Flags) -> Flags:
    return np.concatenate([[False], flags[:-1]])

"""How a standard would have done, had it been in force at every reading of the record."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from server.rainfall.methods.cases import Case, Cases
from server.rainfall.methods.criterion import Flags, Ranks
from server.rainfall.methods.record import HOUR, Steps
from server.sites.levels import Level


@dataclass(frozen=True)
class Outcome:
    """For one level, or any above it."""

    disasters: int
    # In force by the reading of the disaster's own hour or day.
    caught: int
    # In force at the reading before that one, and then for how long as a median.
    ahead: int
    lead_hours: float | None
    false_alarms_a_year: float
    days_a_year: float
    # The manual's F and M: the forms' rains a year that reach it, all and non-causing.
    frequency: float
    without_disaster: float


def outcome(steps: Steps, ranks: Ranks, cases: Cases[Case], level: Level) -> Outcome:
    raised = ranks >= level.rank
    counted = raised & steps.measured
    began = np.maximum.accumulate(np.where(raised, 0, np.arange(len(raised)) + 1))
    events = [steps.holding(case.at) for case in cases.causing if case.at]
    events = [step for step in events if 0 <= step < len(raised)]
    # A disaster is taken to come in the middle of its step.
    leads = [
        float(step - began[step - 1] - 0.5) * (steps.length / HOUR)
        for step in events
        if step and raised[step - 1]
    ]
    causing, quiet = _windows(steps, cases.causing), _windows(steps, cases.non_causing)
    near_a_disaster = np.zeros(len(raised), bool)
    for window in causing:
        near_a_disaster[window] = True
    false_alarms = sum(
        not near_a_disaster[alarm].any() for alarm in _alarms(counted, steps.per_day)
    )
    hits, misses = (sum(bool(raised[each].any()) for each in its) for its in (causing, quiet))
    return Outcome(
        disasters=len(events),
        caught=sum(bool(raised[max(step - 1, 0) : step + 1].any()) for step in events),
        ahead=len(leads),
        lead_hours=median(leads) if leads else None,
        false_alarms_a_year=round(false_alarms / steps.years, 1),
        days_a_year=round(int(counted.sum()) / steps.per_day / steps.years, 1),
        frequency=round((hits + misses) / steps.years, 1),
        without_disaster=round(misses / steps.years, 1),
    )


def _windows(steps: Steps, cases: Sequence[Case]) -> list[slice]:
    spans = (case.during for case in cases if case.during)
    return [slice(max(steps.holding(start) + 1, 0), steps.holding(end) + 1) for start, end in spans]


def _alarms(raised: Flags, per_day: int) -> list[slice]:
    """An alarm that comes back within a day is the same alarm."""
    on = np.flatnonzero(raised)
    runs = np.split(on, np.flatnonzero(np.diff(on) > per_day) + 1)
    return [slice(run[0], run[-1] + 1) for run in runs if len(run)]

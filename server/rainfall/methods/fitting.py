"""Drawing the critical line, which the manual does by eye."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import StrEnum

import numpy as np

from i18n import Text, _
from server.rainfall.indices import INDEX_NAMES
from server.rainfall.methods.cases import Case, Cases
from server.rainfall.methods.criterion import SLACK, Criterion, Floats, Method
from server.rainfall.methods.daily_cases import DailyCase
from server.rainfall.methods.hourly_cases import HourlyCase
from server.rainfall.methods.tracks import Track

# Tried on a chart whose axes are as long as the rain's range. The middle comes first and wins ties.
_DEGREES = sorted(range(5, 86), key=lambda degrees: abs(degrees - 45))


class Rule(StrEnum):
    CATCH_ALL = "catch_all"
    BEST_SKILL = "best_skill"
    # With no disaster to go by.
    UPPER_EDGE = "upper_edge"

    @property
    def label(self) -> Text:
        return {
            Rule.CATCH_ALL: _("Catch all"),
            Rule.BEST_SKILL: _("Best skill"),
            Rule.UPPER_EDGE: _("Upper edge of the non-causing rain"),
        }[self]


def points_of(cases: Sequence[Case], criterion: Criterion) -> Track:
    pairs = [_point(case, criterion) for case in cases]
    return Track(*np.array(pairs, dtype=np.float64).reshape(-1, 2).T)


def fit(cases: Cases[Case], blank: Criterion, rule: Rule, indices: Sequence[str] = ()) -> Criterion:
    """`blank` gives the method and its settings. The daily method tries `indices`, or all."""
    best: tuple[tuple[float, ...], Criterion] | None = None
    for line, causing, quiet, earlier in _candidates(cases, blank, indices or [*INDEX_NAMES]):
        merit, b = _best_height(line, causing, np.sort(quiet), earlier, rule)
        if best is None or merit > best[0]:
            best = merit, replace(line, b=b)
    assert best
    return best[1]


def _point(case: Case, criterion: Criterion) -> tuple[float, float]:
    if isinstance(case, DailyCase):
        return case.mm[criterion.index], case.mm["day1"]
    assert isinstance(case, HourlyCase)
    return case.points[criterion.method]


def _candidates(
    cases: Cases[Case], blank: Criterion, indices: Sequence[str]
) -> Iterator[tuple[Criterion, Floats, Floats, Floats]]:
    """Each index or slope, with the b of a line through each causing and non-causing point, and
    for Committee through each disaster's point of an hour earlier."""
    if blank.method is Method.DAILY:
        for index in indices:
            line = replace(blank, index=index)
            causing, quiet = points_of(cases.causing, line), points_of(cases.non_causing, line)
            yield line, causing.x, quiet.x, causing.x
        return
    causing, quiet = points_of(cases.causing, blank), points_of(cases.non_causing, blank)
    earlier = causing
    if blank.method is Method.COMMITTEE:
        before = [c.committee_hour_before for c in cases.causing if isinstance(c, HourlyCase)]
        earlier = Track(*np.array(before, dtype=np.float64).reshape(-1, 2).T)
    width, height = (max([*a, *b, 1.0]) for a, b in zip(causing, quiet, strict=True))
    for degrees in _DEGREES:
        a = -float(f"{height / width * math.tan(math.radians(degrees)):.3g}")
        heights = [points.y - a * points.x for points in (causing, quiet, earlier)]
        yield replace(blank, a=a), heights[0], heights[1], heights[2]


def _best_height(
    line: Criterion, causing: Floats, quiet: Floats, earlier: Floats, rule: Rule
) -> tuple[tuple[float, ...], float]:
    """The line's merit under the rule, and its b."""
    if rule is Rule.UPPER_EDGE:
        b = math.floor(quiet[-1] * 100 + SLACK + 1) / 100
        # The tightest line, or else the index that remembers the most.
        return (b * b / line.a if line.a else float(line.index == "working"),), b
    through = causing.min(keepdims=True) if rule is Rule.CATCH_ALL else np.unique(causing)
    heights = np.floor(through * 100 + SLACK) / 100
    reached = causing[:, None] >= heights - SLACK
    below = np.searchsorted(quiet, heights - SLACK) / max(len(quiet), 1)
    skill = np.round(reached.mean(axis=0) + below, 9)
    crossed_in_the_hour = (reached & (earlier[:, None] < heights - SLACK)).sum(axis=0)
    best = int(skill.argmax())
    return (skill[best], crossed_in_the_hour[best]), float(heights[best])

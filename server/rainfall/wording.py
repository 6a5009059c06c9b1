"""A standard and its figures in plain words, for the desk, the sheet and the command line."""

from i18n import Text, _, joined
from server.rainfall.methods.cases import Case, Cases
from server.rainfall.methods.criterion import Criterion, Method
from server.rainfall.methods.evidence import Evidence, Figures
from server.rainfall.methods.replay import Outcome
from server.rainfall.status import Limits
from server.sites.levels import Level

FITTED_LEVELS = (Level.WARNING, Level.EVACUATE)
UNUSABLE = _(
    "A line lies at or below zero, so the alarm would never be off. Choose less rain to expect, "
    "such as a shorter return period, or raise the critical line."
)
UNCONFIRMED = _("† Usual practice for the method, not confirmed against the manual.")


def line_in_words(criterion: Criterion, level: Level | None = None) -> Text:
    """A level's line, or the critical line."""
    foot = criterion.foot(level)
    if criterion.method is Method.DAILY:
        return _("{index} of {mm} mm", index=criterion.axes[0], mm=foot)
    if level and criterion.method is Method.A:
        return _("{index} of {mm} mm", index=_("Working rain"), mm=foot)
    if level and criterion.method is Method.B:
        p, q, r, s = criterion.curve(level)
        curve = f"y = ({_term(p)}x² {_term(q, '+ ')}x) / ({_term(r)}x {_term(s, '+ ')})"
        return _formula(f"{curve}; x ≥ {criterion.settings.least_working_mm:g}")
    lowered = criterion.forecast(level)[1] if level else 0
    return _formula(f"y = {_term(criterion.a)}x {_term(criterion.b - lowered, '+ ')}")


def limits_in_words(limits: Limits) -> list[tuple[Level, Text]]:
    rows = []
    for level in Level:
        its = sorted((x for x in limits.lines if x.level is level), key=lambda line: line.hours)
        ways = [_("{mm} mm within {hours} h", mm=line.mm, hours=line.hours) for line in its]
        if limits.criterion and level in FITTED_LEVELS:
            ways.insert(0, _fitted_way(limits.criterion, level))
        if ways:
            either = ways[0]
            for way in ways[1:]:
                either = _("{one}, or {other}", one=either, other=way)
            rows.append((level, either))
    return rows


def about(criterion: Criterion, evidence: Evidence | None) -> list[Text]:
    """How the lines came about."""
    line = line_in_words(criterion)
    sentences = [_("{method}. Critical line: {line}.", method=criterion.method.label, line=line)]
    if criterion.method is not Method.DAILY:
        x, y = criterion.axes
        sentences.append(joined(["x: ", x, "; y: ", y, " (mm)."], ""))
    sentences.append(
        _("Rain to expect: {h1} mm in 1 hour, {h2} mm in 2.", h1=criterion.h1, h2=criterion.h2)
    )
    if evidence:
        rule = evidence.rule.label if evidence.rule else _("Adjusted by hand")
        sentences.append(_("Taken from: {source}.", source=evidence.expected))
        sentences.append(_("Rule: {rule}.", rule=rule))
    return sentences


def replay_in_words(evidence: Evidence) -> list[Text]:
    fitted, unseen = evidence.fitted.warning, evidence.unseen and evidence.unseen.warning
    if not (fitted and evidence.period):
        return [_("There are no readings to replay.")]
    first, last = evidence.period
    sentences = [_("Replayed from {first} to {last}.", first=first, last=last), *_outcome(fitted)]
    if not evidence.hourly and fitted.disasters:
        sentences.append(
            _("The record is daily. Most warnings come in time only if the gauge is read hourly.")
        )
    if unseen:
        trial = _("On years that the fit had not seen, which is the fairer test:")
        return [joined(sentences, " "), joined([trial, *_outcome(unseen)], " ")]
    untried = _("It could not be tried on unseen years, so it may do worse than this.")
    return [joined(sentences, " "), untried]


def figures_table(evidence: Evidence) -> tuple[list[Text], list[list[object]]]:
    """A header, and rows of which those with one cell are subheadings."""
    columns = [evidence.fitted, *([evidence.unseen] if evidence.unseen else [])]
    header = [_("Measure"), _("As fitted"), _("Unseen years")][: 1 + len(columns)]
    rows: list[list[object]] = [
        [_("Critical line")],
        [_("Disasters on or above it (hit rate)"), *(percent(c.hit_rate) for c in columns)],
        [_("Other rains below it (Sc)"), *(percent(c.separability) for c in columns)],
    ]
    for level, letter in zip(FITTED_LEVELS, "we", strict=True):
        outcomes = [o for figures in columns if (o := _of_level(figures, level))]
        if outcomes:
            names = _names(letter)
            rows += [[level.label], *map(list, zip(names, *map(_figures, outcomes), strict=True))]
    return header, rows


def left_out(cases: Cases[Case]) -> list[Text]:
    days = joined(disaster.day for disaster in cases.unmeasured)
    text = _("Left out, as the record has no readings for them: {days}.", days=days)
    return [text] if cases.unmeasured else []


def percent(share: float | None) -> str:
    return "–" if share is None else f"{share:.0%}"


def caught(outcome: Outcome) -> Text:
    return _("{some} of {all}", some=outcome.caught, all=outcome.disasters)


def _fitted_way(criterion: Criterion, level: Level) -> Text:
    line = line_in_words(criterion, level)
    if criterion.method in (Method.DAILY, Method.A):
        return line
    limit = _("{index} of {mm} mm", index=_("Working rain"), mm=criterion.foot(level))
    return joined([_("{limit}, or less in heavy rain", limit=limit), line], ": ")


def _outcome(outcome: Outcome) -> list[Text]:
    sentences = []
    if outcome.disasters:
        sentences.append(_("Disasters with a warning: {caught}.", caught=caught(outcome)))
    if outcome.lead_hours is not None:
        ahead = _(
            "It came beforehand for {count}, typically {hours} hours ahead.",
            count=outcome.ahead,
            hours=outcome.lead_hours,
        )
        sentences.append(ahead)
    false = _("False alarms: {count} a year.", count=outcome.false_alarms_a_year)
    return [*sentences, false]


def _of_level(figures: Figures, level: Level) -> Outcome | None:
    return figures.warning if level is Level.WARNING else figures.evacuate


def _names(letter: str) -> list[Text]:
    return [
        _("Disasters caught"),
        _("Caught a reading or more ahead"),
        _("Hours ahead (median)"),
        _("False alarms a year"),
        _("Days a year at this level or above"),
        _("Listed rains a year that reach it (F{letter})", letter=letter),
        _("Of those, with no disaster (M{letter})", letter=letter),
    ]


def _figures(outcome: Outcome) -> list[object]:
    return [
        caught(outcome),
        outcome.ahead,
        "–" if outcome.lead_hours is None else outcome.lead_hours,
        outcome.false_alarms_a_year,
        outcome.days_a_year,
        outcome.frequency,
        outcome.without_disaster,
    ]


def _term(value: float, plus: str = "") -> str:
    minus = "− " if plus else "−"
    return f"{minus if value < 0 else plus}{abs(value):.6g}"


def _formula(text: str) -> Text:
    """The decimal mark is the reader's."""
    mark = _("{whole}.{fraction}", whole="", fraction="")
    return joined([part for piece in text.split(".") for part in (mark, piece)][1:], "")

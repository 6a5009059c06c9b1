"""Putting entries on an even step: one for each day, hour or logging interval."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise

from i18n import Text, _
from server.rainfall.files.block import Entry, midnight, written
from server.tables.sheet import ambiguous, unreadable

MINUTE = timedelta(minutes=1)
HOUR = timedelta(hours=1)
DAY = timedelta(days=1)
_LONGEST_TIP_LOG = 60 * 366 * DAY


def without_repeats(
    entries: Sequence[Entry], warnings: list[Text], *, timed: bool, field: str | None
) -> list[Entry]:
    """`field` is the option that would keep two different values apart, if one would."""
    kept: list[Entry] = []
    repeats = []
    for entry in entries:
        if not kept or kept[-1].when != entry.when:
            kept.append(entry)
            continue
        repeats.append(entry)
        if kept[-1].amount is None:
            kept[-1] = entry
        elif entry.amount not in (None, kept[-1].amount):
            conflict = _(
                "Cells {first} and {second} give different rain for {when}.",
                first=kept[-1].cell,
                second=entry.cell,
                when=written(entry.when, timed=timed),
            )
            raise ambiguous(conflict, field)
    if repeats:
        warnings.append(
            _(
                "Repeated readings, counted once: {count}. The first is cell {cell}.",
                count=len(repeats),
                cell=repeats[0].cell,
            )
        )
    return kept


def refuse_monthly(entries: Sequence[Entry]) -> None:
    gaps = [after.when - before.when for before, after in pairwise(entries)]
    if len(gaps) >= 3 and min(gaps) >= 7 * DAY:
        raise unreadable(
            _(
                "The dates from cell {cell} on are a week or more apart. "
                "Daily or finer readings are needed.",
                cell=entries[0].cell,
            )
        )


def on_even_step(entries: list[Entry]) -> tuple[timedelta, list[Entry]] | None:
    """The logging interval and the entries on it, or None if the times keep to no interval."""
    gaps = Counter(after.when - before.when for before, after in pairwise(entries))
    minutes = Counter[int]()
    for gap, count in gaps.items():
        minutes[round(gap / MINUTE)] += count
    usual = min(minutes.keys() - {0}, key=lambda gap: (-minutes[gap], gap), default=0)
    on_the_minute = not any(entry.when.second for entry in entries[:1])
    for step in dict.fromkeys([usual, min(minutes.keys() - {0}, default=0), 60]):
        if step and DAY % (step * MINUTE) == timedelta() and step < 1440:
            if on_the_minute and not any(gap % (step * MINUTE) for gap in gaps):
                return step * MINUTE, entries
            if snapped := _snapped(entries, step * MINUTE):
                return step * MINUTE, snapped
            if step == usual and minutes[usual] > len(entries) / 2:
                return None
    return None


def _snapped(entries: Sequence[Entry], step: timedelta) -> list[Entry] | None:
    """A logger's clock may run a little early or late."""
    start = midnight(entries[0].when.date())
    snapped: list[Entry] = []
    for entry in entries:
        when = start + round((entry.when - start) / step) * step
        if abs(when - entry.when) > min(step / 5, 10 * MINUTE):
            return None
        if snapped and snapped[-1].when == when and entry.when != entries[len(snapped) - 1].when:
            return None
        snapped.append(entry._replace(when=when))
    return snapped


def summed_by_hour(entries: Sequence[Entry], *, silence_is_dry: bool) -> list[Entry]:
    hours: dict[datetime, Entry] = {}
    for entry in entries:
        end = entry.when + -(entry.when - midnight(entry.when.date())) % HOUR
        so_far = hours.get(end, entry._replace(amount=None, trace=False))
        known = [each.amount for each in (so_far, entry) if each.amount is not None]
        total = round(sum(known), 6) if known else None
        trace = not total and (so_far.trace or entry.trace)
        hours[end] = entry._replace(when=end, amount=total, trace=trace)
    if not silence_is_dry:
        return list(hours.values())
    first, last = min(hours), max(hours)
    if last - first > _LONGEST_TIP_LOG:
        raise unreadable(
            _(
                "Cells {first} and {second} are too many years apart. Check their dates.",
                first=entries[0].cell,
                second=entries[-1].cell,
            )
        )
    dry = entries[0]._replace(amount=0.0, trace=False)
    ends = (first + count * HOUR for count in range((last - first) // HOUR + 1))
    return [hours.get(end) or dry._replace(when=end) for end in ends]


def skipped(entries: Sequence[Entry], step: timedelta) -> list[Text]:
    gaps = [pair for pair in pairwise(entries) if pair[1].when - pair[0].when > step]
    if not gaps:
        return []
    count = sum((after.when - before.when) // step - 1 for before, after in gaps)
    first = written(gaps[0][0].when + step, timed=step < DAY)
    if step < DAY:
        return [
            _("Times that the file skips: {count}. The first is {when}.", count=count, when=first)
        ]
    return [_("Days that the file skips: {count}. The first is {when}.", count=count, when=first)]

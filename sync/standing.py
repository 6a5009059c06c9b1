"""Which entries count, once twins, corrections and withdrawals are applied.

Mirrored in TypeScript; both run tests/vectors/standing.json.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from forms import FORMS
from forms.fields import RecordData
from sync.record import DESK, IMPORT, TYPED_SMS, Entry, Name

TWIN_WINDOW = timedelta(minutes=30)

# Versions of one fact that disagree. The first is the one that stands meanwhile.
Conflict = tuple[Entry, ...]


@dataclass(frozen=True)
class Standing:
    counting: list[Entry]  # oldest first
    twins: dict[Entry, Entry]  # a typed SMS, and the app's record of the same thing
    replaced: dict[Entry, Entry]  # an entry, and what struck it out
    conflicts: list[Conflict]  # several corrections of one record


def standing(entries: Iterable[Entry]) -> Standing:
    ordered = sorted(entries, key=lambda entry: entry.order)
    twins = _twins(ordered)
    targets, forbidden = _targets(ordered)

    replaced = {target: by for by, target in targets.items()}
    for typed, original in twins.items():
        if by := replaced.get(typed) or replaced.get(original):
            replaced.setdefault(typed, by)
            replaced.setdefault(original, by)

    versions: dict[Entry | Name, list[Entry]] = defaultdict(list)
    for entry in ordered:
        gone = entry in replaced or entry in twins or entry in forbidden
        if not gone and entry.kind in FORMS and not FORMS[entry.kind].removes:
            versions[_first_version(entry, targets, twins)].append(entry)

    ranked = [sorted(rivals, key=_rank, reverse=True) for rivals in versions.values()]
    return Standing(
        sorted((rivals[0] for rivals in ranked), key=lambda entry: entry.order),
        twins,
        replaced,
        [tuple(r) for r in ranked if any(_values(rival) != _values(r[0]) for rival in r[1:])],
    )


def may_replace(entry: Entry, target: Entry) -> bool:
    return entry.name.device == DESK or entry.person == target.person


def _twins(ordered: list[Entry]) -> dict[Entry, Entry]:
    """Pair each typed SMS with at most one app record, nearest first."""
    twins: dict[Entry, Entry] = {}
    taken: set[Entry] = set()
    pairs = sorted(_possible_twins(ordered), key=lambda pair: abs(pair[0].at - pair[1].at))
    for typed, original in pairs:
        if typed not in twins and original not in taken:
            twins[typed] = original
            taken.add(original)
    return twins


def _possible_twins(ordered: list[Entry]) -> Iterator[tuple[Entry, Entry]]:
    typed_reports = [entry for entry in ordered if entry.name.device == TYPED_SMS]
    if not typed_reports:
        return
    from_apps = defaultdict(list)
    for entry in ordered:
        if entry.name.device not in (DESK, TYPED_SMS, IMPORT):
            from_apps[entry.person, _values(entry)].append(entry)
    for typed in typed_reports:
        if typed.kind in FORMS and not FORMS[typed.kind].removes:
            for original in from_apps[typed.person, _values(typed)]:
                # An SMS that the app filled in carries the phone's time, right or wrong.
                apart = abs(typed.at - original.at), abs(typed.effective_at - original.effective_at)
                if min(apart) <= TWIN_WINDOW:
                    yield typed, original


def _targets(ordered: list[Entry]) -> tuple[dict[Entry, Entry], set[Entry]]:
    """What each correction replaces, and the corrections of other people's records."""
    named = defaultdict(list)
    for entry in ordered:
        named[entry.name].append(entry)
    targets, forbidden = {}, set()
    for entry in ordered:
        if entry.replaces is None or entry.replaces not in named:
            continue
        # A phone that was rolled back gives two records one name. Only the likelier is meant.
        target = min(named[entry.replaces], key=lambda namesake: _distance(entry, namesake))
        if may_replace(entry, target):
            targets[entry] = target
        else:
            forbidden.add(entry)
    return targets, forbidden


def _distance(entry: Entry, namesake: Entry) -> tuple[bool, timedelta]:
    return entry.site != namesake.site, abs(entry.at - namesake.at)


def _first_version(
    entry: Entry, targets: dict[Entry, Entry], twins: dict[Entry, Entry]
) -> Entry | Name:
    """Where a chain of corrections starts: an entry, or the name of one that has not arrived."""
    seen = {entry}
    while (earlier := targets.get(entry) or twins.get(entry)) and earlier not in seen:
        entry = earlier
        seen.add(entry)
    return entry.replaces or entry


def _values(entry: Entry) -> tuple[Any, ...]:
    observed = [(k, str(v)) for k, v in entry.data.items() if k not in RecordData.INCIDENTAL]
    return entry.kind, entry.site, *sorted(observed)


def _rank(entry: Entry) -> tuple[Any, ...]:
    return FORMS[entry.kind].size(entry.data), entry.order

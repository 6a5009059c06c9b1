"""Reading entries from the journal."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Row, Select, exists, func, select
from sqlalchemy.orm import InstrumentedAttribute

from server.database import db
from server.journal.models import Arrival, JournalRow, SetAside
from server.sites.models import Site
from sync.record import Entry, Name
from sync.standing import TWIN_WINDOW, Standing, standing

T = TypeVar("T")

DAWN = datetime(1800, 1, 1, tzinfo=UTC)
ADMITTED = ~exists().where(SetAside.entry_id == JournalRow.id)
ALL_ENTRIES = select(JournalRow.__table__)
# Databases limit the number of values in one query.
_CHUNK = 5000


def standing_at(site: Site, start: datetime = DAWN, end: datetime | None = None) -> Standing:
    """What counts at a site between two times, by corrections from anywhere and any time."""
    conditions = [JournalRow.site == site.code, JournalRow.effective_at >= start - TWIN_WINDOW]
    if end:
        conditions.append(JournalRow.effective_at <= end + TWIN_WINDOW)
    everything = standing(with_relatives(entries_where(ADMITTED, *conditions)))

    def belongs(entry: Entry) -> bool:
        return entry.site == site.code and start <= entry.effective_at <= (
            end or entry.effective_at
        )

    return Standing(
        [entry for entry in everything.counting if belongs(entry)],
        everything.twins,
        everything.replaced,
        [conflict for conflict in everything.conflicts if belongs(conflict[0])],
    )


def with_relatives(entries: Iterable[Entry]) -> list[Entry]:
    """The entries, with all that they replace and are replaced by, however indirectly."""
    found = {entry.id: entry for entry in entries}
    fresh = list(found.values())
    while fresh:
        targets = {entry.replaces for entry in fresh if entry.replaces}
        related = named(targets, ADMITTED)
        related += replacing({entry.name for entry in fresh} | targets, ADMITTED)
        fresh = [entry for entry in related if entry.id not in found]
        found |= {entry.id: entry for entry in fresh}
    return list(found.values())


def named(names: Iterable[Name], *conditions: ColumnElement[bool]) -> list[Entry]:
    return _by_name(JournalRow.device, JournalRow.seq, names, conditions)


def replacing(names: Iterable[Name], *conditions: ColumnElement[bool]) -> list[Entry]:
    return _by_name(JournalRow.replaces_device, JournalRow.replaces_seq, names, conditions)


def with_ids(ids: Iterable[int]) -> dict[int, Entry]:
    found = (e for chunk in chunks(ids) for e in entries_where(JournalRow.id.in_(chunk)))
    return {entry.id: entry for entry in found}


def entries_where(*conditions: ColumnElement[bool]) -> list[Entry]:
    return fetch(ALL_ENTRIES.where(*conditions))


def fetch(query: Select[Any]) -> list[Entry]:
    return [entry_from(row) for row in db.session.execute(query)]


def time_span(site: Site) -> tuple[datetime, datetime] | None:
    """The times of the site's first and last entries."""
    first, last = (
        db.session.scalar(select(extreme(JournalRow.effective_at)).filter_by(site=site.code))
        for extreme in (func.min, func.max)
    )
    return (first, last) if first and last else None


def arrivals_of(entries: Iterable[Entry]) -> dict[int, list[Arrival]]:
    """By entry id, earliest first to the second."""
    arrivals = defaultdict(list)
    for chunk in chunks(entry.id for entry in entries):
        query = select(Arrival).where(Arrival.entry_id.in_(chunk)).order_by(Arrival.received_at)
        for arrival in db.session.scalars(query):
            arrivals[arrival.entry_id].append(arrival)
    return arrivals


def note_in(arrivals: Iterable[Arrival]) -> str | None:
    return next((arrival.note for arrival in arrivals if arrival.note), None)


def entry_from(row: Row[Any] | JournalRow) -> Entry:
    target = row.replaces_device, row.replaces_seq
    return Entry(
        Name(row.device, row.seq),
        row.kind,
        row.site,
        row.at,
        row.data,
        None if target[0] is None or target[1] is None else Name(target[0], target[1]),
        row.typed_time,
        fingerprint=row.fingerprint,
        person=row.person_id,
        effective_at=row.effective_at,
        doubtful=row.doubtful,
        id=row.id,
    )


def chunks(values: Iterable[T]) -> Iterator[list[T]]:
    everything = list(values)
    for start in range(0, len(everything), _CHUNK):
        yield everything[start : start + _CHUNK]


def _by_name(
    device_column: InstrumentedAttribute[Any],
    seq_column: InstrumentedAttribute[Any],
    names: Iterable[Name],
    conditions: Sequence[ColumnElement[bool]],
) -> list[Entry]:
    seqs = defaultdict(set)
    for name in names:
        seqs[name.device].add(name.seq)
    return [
        entry
        for device in seqs
        for chunk in chunks(seqs[device])
        for entry in entries_where(device_column == device, seq_column.in_(chunk), *conditions)
    ]

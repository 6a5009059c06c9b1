"""What a phone has not seen yet.

A cursor is `CHANGE.MARK.SITES.DOCUMENT…`: the last change seen and its mark, then digests of the
phone's list of sites and of each document that it holds.
"""

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from sqlalchemy import and_, false, or_, select

from server import clock
from server.accounts.models import Person
from server.agency.models import agency
from server.database import db
from server.journal import entries as journal
from server.journal.handlers import HANDLERS, PHONE_DOCUMENTS
from server.journal.models import Change, JournalRow
from server.sites.models import Site
from sync.envelope import write_entry
from sync.record import Entry

PAGE = 500


@dataclass(frozen=True)
class Pull:
    changes: list[dict[str, Any]]
    cursor: str
    more: bool


def pull(person: Person, cursor: str | None, already_has: Collection[int] = ()) -> Pull:
    """`already_has` are the ids of entries that the phone has just sent."""
    sites = person.sites
    sites_digest = _digest([site.code for site in sites])
    after, held_documents = _read_cursor(cursor or "", sites_digest)

    documents = {
        _digest(document): {"type": name, **document}
        for name, make in PHONE_DOCUMENTS.items()
        if (document := make(person)) is not None
    }
    entries, last, more = _entries_after(after, sites)
    changes = [document for digest, document in documents.items() if digest not in held_documents]
    changes += _as_changes([entry for entry in entries if entry.id not in already_has])
    position = f"{last.id}.{last.mark}" if last else "0.0"
    return Pull(changes, ".".join([position, sites_digest, *documents]), more)


def setup_document(person: Person) -> dict[str, Any]:
    ours = agency()
    return {
        "person": {"id": person.id, "name": person.name, "language": person.language},
        "agency": ours.name,
        "demo": ours.demo,
        "sms_number": ours.sms_number,
        "sites": [_site_setup(site) for site in person.sites],
    }


def _site_setup(site: Site) -> dict[str, Any]:
    fields = ("id", "code", "kind", "name", "timezone", "lat", "lon", "settings")
    from_feature = HANDLERS[site.kind].phone_setup(site) if site.kind in HANDLERS else {}
    return {field: getattr(site, field) for field in fields} | from_feature


def _read_cursor(cursor: str, sites_digest: str) -> tuple[int, list[str]]:
    match cursor.split("."):
        case [position, mark, sites, *documents] if position.isdecimal() and len(position) < 10:
            change = db.session.get(Change, int(position))
            known = change is not None and change.mark == mark and sites == sites_digest
            return int(position) if known else 0, documents
    return 0, []


def _entries_after(after: int, sites: list[Site]) -> tuple[list[Entry], Change | None, bool]:
    # Fixed first, so that what commits while we read is left for the next pull.
    newest = db.session.scalar(select(Change).order_by(Change.id.desc()).limit(1))
    if newest is None:
        return [], None, False
    wanted = []
    for site in sites:
        history = HANDLERS[site.kind].phone_history if site.kind in HANDLERS else None
        earliest = clock.now() - history if history else journal.DAWN
        wanted.append(and_(Change.site == site.code, JournalRow.effective_at >= earliest))
    rows = db.session.execute(
        journal.ALL_ENTRIES.add_columns(Change.id.label("change_id"))
        .join(Change, Change.entry_id == JournalRow.id)
        .where(
            Change.site.in_(site.code for site in sites), Change.id.between(after + 1, newest.id)
        )
        .where(or_(false(), *wanted), journal.ADMITTED)
        .order_by(Change.id)
        .limit(PAGE + 1)
    ).all()
    more = len(rows) > PAGE
    last = db.session.get_one(Change, rows[PAGE - 1].change_id) if more else newest
    return list({row.id: journal.entry_from(row) for row in rows[:PAGE]}.values()), last, more


def _as_changes(entries: list[Entry]) -> list[dict[str, Any]]:
    arrivals = journal.arrivals_of(entries)
    changes = []
    for entry in entries:
        author = db.session.get_one(Person, entry.person).name if entry.person else ""
        change = {"type": "record", **write_entry(entry), "author": author}
        if note := journal.note_in(arrivals[entry.id]):
            change["data"] = {**entry.data, "note": note}
        changes.append(change)
    return changes


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:10]

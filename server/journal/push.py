"""What a phone sends by data."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import select

from server import clock
from server.accounts.models import Enrolment
from server.database import db, writing
from server.journal.intake import Delivery, Receipt, accept
from server.journal.models import Arrival, JournalRow, Road
from sync.clocks import clock_error
from sync.envelope import read_record

# Within this, a clock's error is the same one as before, and readings still meet end to end.
_SAME_ERROR = timedelta(minutes=2)
# An idle phone's visits are not each worth a write to disk.
_NOTE_VISIT_EVERY = timedelta(minutes=5)


def push(
    phone: Enrolment, raw_records: Sequence[object], sent_at: datetime | None
) -> list[Receipt]:
    now = clock.now()
    error = clock_error(sent_at, now) if sent_at else timedelta()
    if abs(error - phone.clock_error) <= _SAME_ERROR:
        error = phone.clock_error
    seen_lately = phone.last_sync_at and now - phone.last_sync_at < _NOTE_VISIT_EVERY
    if not raw_records and seen_lately and error == phone.clock_error:
        return []

    records = [read_record(raw, phone.device)[0] for raw in raw_records]
    with writing():
        receipts = accept(records, Delivery(Road.DATA, phone.person, error))
        phone.last_sync_at, phone.clock_error_minutes = now, error // timedelta(minutes=1)
        phone.have = highest_complete_seq(phone.device, at_least=phone.have)
    return receipts


def highest_complete_seq(device: int, at_least: int = 0) -> int:
    """Only a copy that came by data is full: the other roads may leave out the note."""
    later = (
        select(JournalRow.seq)
        .join(Arrival, Arrival.entry_id == JournalRow.id)
        .where(JournalRow.device == device, JournalRow.seq > at_least, Arrival.road == Road.DATA)
    )
    arrived, have = set(db.session.scalars(later)), at_least
    while have + 1 in arrived:
        have += 1
    return have

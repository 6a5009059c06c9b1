"""Deriving everything from the journal again. Nothing is sent."""

from sqlalchemy import ColumnElement, delete, select, true

from i18n import Code
from server.accounts.models import Enrolment
from server.database import db, writing
from server.journal import entries as journal
from server.journal.admission import admit
from server.journal.faults import faults_of
from server.journal.findings import review_site
from server.journal.handlers import HANDLERS
from server.journal.models import Finding, JournalRow, SetAside
from server.journal.push import highest_complete_seq
from server.sites.models import Site


def rebuild() -> int:
    """Give the number of entries."""
    with writing():
        count = _judge_again(true())
        db.session.execute(delete(Finding))
        for site in db.session.scalars(select(Site).where(Site.kind.in_(HANDLERS))).all():
            review_site(site, journal.DAWN)
        for phone in db.session.scalars(select(Enrolment)).all():
            phone.have = highest_complete_seq(phone.device)
    return count


def admit_new_kinds() -> None:
    """Let in what a newer app sent before this server was upgraded."""
    with writing():
        _judge_again(JournalRow.id.in_(select(SetAside.entry_id).filter_by(code=Code.UNKNOWN_KIND)))


def _judge_again(which: ColumnElement[bool]) -> int:
    ids = db.session.scalars(select(JournalRow.id).where(which).order_by(JournalRow.id)).all()
    for chunk in journal.chunks(ids):
        entries = list(journal.with_ids(chunk).values())
        admit(entries, faults_of(entries, check_data=True), quietly=True)
    return len(ids)

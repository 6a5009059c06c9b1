"""The duty log: every step of the chain, with its time."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import Select, select

from i18n import Text, _
from server.accounts.models import Person
from server.database import db
from server.warnings.hazards import Hazard
from server.warnings.models import LogLine, Step


def note(
    step: Step, text: Text, hazard: Hazard | None = None, person: Person | None = None
) -> LogLine:
    line = LogLine(step=step, text=text, hazard=hazard, person=person)
    db.session.add(line)
    return line


def sounding() -> Sequence[LogLine]:
    query = select(LogLine).filter_by(sounding=True).order_by(LogLine.id.desc())
    return db.session.scalars(query).all()


def mark_seen(up_to: int, officer: Person) -> None:
    """Only what was on the officer's screen: an alert that has come since keeps sounding."""
    seen = [line for line in sounding() if line.id <= up_to]
    for line in seen:
        line.sounding = False
    if seen:
        note(Step.RECEIVE, _("Alerts seen at the desk: {count}", count=len(seen)), person=officer)


def between(start: datetime, end: datetime) -> Select[LogLine]:
    return select(LogLine).where(LogLine.at.between(start, end))

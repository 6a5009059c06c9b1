"""What the chain does when time passes.

A timer is a time in a row, so it outlives a restart. It is read again, and cleared, in the
transaction that acts on it, so of several workers only one does.
"""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from typing import Any

from flask import current_app
from sqlalchemy import select, update
from sqlalchemy.orm import InstrumentedAttribute

from i18n import _, joined
from server import clock
from server.database import db, writing
from server.warnings import calls, decisions, log
from server.warnings.models import Call, Email, Proposal, Step
from server.warnings.officers import alert_officers

Timer = InstrumentedAttribute[datetime | None]
_LATE_AFTER = timedelta(minutes=2)


def run_due() -> None:
    for alarm_id in {proposal.alarm_id for proposal in _due(Proposal.fires_at)}:
        _run(Proposal.fires_at, _fire, Proposal.alarm_id == alarm_id)
    _run(Call.due_at, _follow_up)
    _run(Proposal.remind_at, _remind)


def running_late() -> bool:
    """No worker is running, or it keeps failing."""
    since = clock.now() - _LATE_AFTER
    return any(_due(timer, timer < since) for timer in (Proposal.fires_at, Call.due_at))


def cancel_timers() -> None:
    """After a restore, when what they were waiting for may have been decided long ago."""
    with writing():
        db.session.execute(update(Proposal).values(fires_at=None, barred_by=None, remind_at=None))
        db.session.execute(update(Call).values(due_at=None))
        db.session.execute(update(Email).values(due_at=None))
        log.note(Step.DECIDE, _("Restored from a backup. All timers were cancelled."))


def _due(timer: Timer, *conditions: Any) -> Sequence[Any]:
    query = select(timer.class_).where(timer <= clock.now(), *conditions)
    return db.session.scalars(query.order_by(timer)).all()


def _run(timer: Timer, act: Callable[[Sequence[Any]], None], *conditions: Any) -> None:
    if not _due(timer, *conditions):
        return
    try:
        with writing():
            if rows := _due(timer, *conditions):
                act(rows)
    except Exception:  # one that fails must not hold up the others
        current_app.logger.exception("A warning's timer failed, and will run again")


def _fire(proposals: Sequence[Proposal]) -> None:
    decisions.fire(proposals[0].alarm, proposals)


def _follow_up(due: Sequence[Call]) -> None:
    unreached = [call for call in due if not calls.follow_up(call)]
    if unreached:
        names = joined(f"{call.person.name} ({call.warning.area.name})" for call in unreached)
        text = _("No answer to a warning. Phone or send someone to: {names}", names=names)
        alert_officers(text, unreached[0].warning.hazard, Step.ACKNOWLEDGE)


def _remind(proposals: Sequence[Proposal]) -> None:
    for proposal in proposals:
        proposal.remind_at = None
    text = _("Still waiting for a decision: {names}", names=decisions.listed(proposals))
    alert_officers(text, proposals[0].alarm.hazard, Step.DECIDE, administrators_too=True)

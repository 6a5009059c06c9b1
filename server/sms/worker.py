"""The background work of SMS. Any number of workers may run at once."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

from flask import Flask, current_app

from server import clock
from server.database import db
from server.sms import dispatch, inbox, polling, reminders
from server.sms.gateways.configured import ADAPTERS

_KEEP_TRYING = timedelta(minutes=2)


def send_due() -> None:
    dispatch.expire()
    while dispatch.send_next():
        pass


def read_unread() -> None:
    for message in inbox.unread():
        _surviving(partial(inbox.read, message))
        if message.outcome is None and clock.now() - message.received_at > _KEEP_TRYING:
            inbox.leave_to_officer(message)


@dataclass(frozen=True)
class Job:
    run: Callable[[], object]
    pause_seconds: float


# Each has a thread, so that a gateway that hangs holds up nothing else. Features add their own.
JOBS = {
    **{name: Job(partial(polling.poll, name), 2) for name in ADAPTERS},
    "read": Job(read_unread, 0.5),
    "remind": Job(reminders.remind_overdue, 600),
}
_SENDING = Job(send_due, 0.5)


def work_once() -> None:
    """One round of every job. Sending is last, to take what the others have queued."""
    for job in (*JOBS.values(), _SENDING):
        db.session.rollback()  # to see what others have written since
        job.run()


def start_worker(app: Flask) -> threading.Event:
    """Work in threads until the event is set."""
    stop = threading.Event()

    def repeat(job: Job) -> None:
        while not stop.wait(job.pause_seconds):
            with app.app_context():
                _surviving(job.run)

    for job in (*JOBS.values(), _SENDING):
        threading.Thread(target=repeat, args=[job], name="sms-worker", daemon=True).start()
    return stop


def _surviving(work: Callable[[], object]) -> None:
    """One failure must not stop the warnings that come after it."""
    try:
        work()
    except Exception:
        current_app.logger.exception("The SMS worker failed, and will try again")
        db.session.rollback()

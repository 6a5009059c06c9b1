"""The background work of talking to gateways. Any number of workers may run at once."""

import threading
from collections.abc import Callable
from functools import partial

from flask import Flask, current_app

from server.database import db
from server.sms import inbox, outbox
from server.sms.gateways.configured import configured_gateway

_PAUSE_SECONDS = 0.5


def work_once() -> None:
    """Do all that is due."""
    gateway = configured_gateway()
    while outbox.send_next(gateway):
        pass
    for message in inbox.unread():
        _surviving(partial(inbox.read, message))


def start_worker(app: Flask) -> threading.Event:
    """Work in a thread until the event is set."""
    stop = threading.Event()

    def run() -> None:
        while not stop.wait(_PAUSE_SECONDS):
            with app.app_context():
                _surviving(work_once)

    threading.Thread(target=run, name="sms-worker", daemon=True).start()
    return stop


def _surviving(work: Callable[[], object]) -> None:
    """One failure must not stop the warnings that come after it."""
    try:
        work()
    except Exception:
        current_app.logger.exception("The SMS worker failed, and will try again")
        db.session.rollback()

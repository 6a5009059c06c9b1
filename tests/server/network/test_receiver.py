"""Against a pty and a loopback port of the test's own."""

import os
import queue
import socket
import threading
from contextlib import contextmanager
from datetime import timedelta

import pytest
from sqlalchemy.exc import OperationalError

from server.network import receiver
from server.network.models import HeardFrame
from tests.server.network.radio import RAIN_ADDRESS, binary

pytestmark = pytest.mark.one_database
FRAME = binary(RAIN_ADDRESS, 567)


@pytest.fixture
def listening(office, monkeypatch):
    """Gives a way to wait until the listener has next stored a burst, or told its state."""
    events = queue.Queue()

    def announcing(name, function):
        return lambda *arguments: (function(*arguments), events.put(name))

    monkeypatch.setattr(receiver, "_QUIET_SECONDS", 0.05)
    monkeypatch.setattr(receiver, "_RETRY_SECONDS", 0.05)
    monkeypatch.setattr(receiver, "hear", announcing("heard", receiver.hear))
    monkeypatch.setattr(receiver.Listener, "_tell", announcing("told", receiver.Listener._tell))

    def wait_for(name):
        while events.get(timeout=20) != name:
            pass

    @contextmanager
    def listen(port):
        stop = threading.Event()

        def run():
            with office.app.app_context():
                receiver.Listener(port, 300, stop).run()

        (thread := threading.Thread(target=run)).start()
        try:
            yield wait_for
        finally:
            stop.set()
            thread.join()

    return listen


def heard(office):
    return [frame.raw for frame in office.all(HeardFrame)]


def test_a_serial_receiver_and_its_listener_stopping(office, listening, clock):
    ours, theirs = os.openpty()
    with listening(os.ttyname(theirs)) as wait_for:
        wait_for("told")
        os.write(ours, b"\x00" + FRAME + FRAME[:2])
        wait_for("heard")
        wait_for("heard")
    os.close(ours)
    os.close(theirs)
    assert heard(office) == [b"\x00", FRAME, FRAME[:2]]
    assert "is connected" in office.desk().read("/desk/network")
    clock.shift(timedelta(minutes=4))
    assert "has stopped" in office.desk().read("/desk/network")


def test_a_tcp_receiver_that_drops_the_line_is_called_again(office, listening):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(20)
        with listening(f"socket://127.0.0.1:{server.getsockname()[1]}") as wait_for:
            for _call in range(2):
                with server.accept()[0] as line:
                    wait_for("told")
                    line.sendall(FRAME)
                    wait_for("heard")
                wait_for("told")
    assert heard(office) == [FRAME, FRAME]


def test_an_unplugged_receiver_shows_as_stopped(office, listening, tmp_path):
    with listening(str(tmp_path / "ttyUSB0")) as wait_for:
        wait_for("told")
    assert "ttyUSB0 has stopped. Last connected: Never" in office.desk().read("/desk/network")
    assert "ttyUSB0 has stopped." in office.desk("duty").read("/desk/duty")


def test_a_frame_waits_while_the_database_is_busy(office, listening, monkeypatch):
    failures, hear = [OperationalError("", None, Exception("locked"))], receiver.hear

    def busy_at_first(*burst):
        if failures:
            raise failures.pop()
        hear(*burst)

    monkeypatch.setattr(receiver, "hear", busy_at_first)
    ours, theirs = os.openpty()
    with listening(os.ttyname(theirs)) as wait_for:
        wait_for("told")
        os.write(ours, FRAME)
        wait_for("heard")
    os.close(ours)
    os.close(theirs)
    assert (heard(office), failures) == ([FRAME], [])

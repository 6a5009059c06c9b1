import signal
import threading
from dataclasses import asdict

import click

from i18n import _
from server.network import frames
from server.network.receiver import Listener
from server.terminal import json_option, report, say, with_app

_FORMATS = {"binary": "ALERT binary", "enhanced": "Enhanced IFLOWS"}


@click.group()
def alert() -> None:
    """Radio frames from ALERT gauges."""


@alert.command()
@click.argument("typed", metavar="HEX", nargs=-1, required=True)
@json_option
def decode(typed: tuple[str, ...], as_json: bool) -> None:
    """Show what one frame says, without storing it."""
    frame = frames.decode(frames.read_hex(" ".join(typed)))
    values = {
        "format": _FORMATS[frame.format],
        "address": str(frame.address),
        "value": str(frame.value),
    }
    report(as_json, asdict(frame), [_("{format}: address {address}, value {value}.", **values)])


@alert.command()
@click.argument("port")
@click.option("--baud", default=300, show_default=True, type=click.IntRange(50, 115_200))
@with_app
def listen(port: str, baud: int) -> None:
    """Store all that a receiver hears. PORT is like /dev/ttyUSB0, COM3 or socket://HOST:PORT."""
    stop = threading.Event()
    listener = Listener(port, baud, stop)
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, lambda *_: stop.set())
    say(_("Listening to {port}. Ctrl+C stops.", port=port))
    listener.run()

import click

from server.sms import inbox
from server.terminal import json_option, report, with_app


@click.group()
def sms() -> None:
    """SMS."""


@sms.command()
@click.option("--from", "sender", required=True, metavar="NUMBER")
@click.argument("text")
@json_option
@with_app
def receive(sender: str, text: str, as_json: bool) -> None:
    """Take a message as if a gateway had delivered it."""
    received = inbox.receive(sender, text, "command")
    value = {"outcome": received.outcome, "reply": received.reply}
    report(as_json, value, [received.reply or received.outcome.label])

"""What all commands share: their language, their output and the application."""

import json
import os
from collections.abc import Callable, Iterable
from functools import update_wrapper
from pathlib import Path
from typing import Any

import click

from i18n import DEFAULT_LANGUAGE, LANGUAGES, Code, Problem, _
from i18n.text import write

json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")


def language() -> str:
    chosen = os.environ.get("KENTONGAN_LANG", "").lower()
    return chosen if chosen in LANGUAGES else DEFAULT_LANGUAGE


def say(*lines: object, err: bool = False) -> None:
    for line in lines:
        click.echo(write(line, language()), err=err)


def report(as_json: bool, value: object, lines: Iterable[object]) -> None:
    if as_json:
        click.echo(json.dumps(value, default=lambda text: write(text, language())))
    else:
        say(*lines)


def with_app(command: Callable[..., None]) -> Callable[..., None]:
    """Run a command inside the application, creating or migrating its database first."""

    def run(*arguments: Any, **options: Any) -> None:
        create_app = click.get_current_context().obj
        with create_app().app_context():
            command(*arguments, **options)

    return update_wrapper(run, command)


def read_file(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise file_problem(path, error) from error


def write_file(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise file_problem(path, error) from error


def file_problem(path: Path, error: OSError) -> Problem:
    causes = {
        FileNotFoundError: _("there is no such file or folder"),
        IsADirectoryError: _("it is a folder"),
        PermissionError: _("permission denied"),
    }
    cause = causes.get(type(error), error.strerror)
    return Problem(_("Cannot use {path}: {cause}", path=path, cause=cause), Code.UNREADABLE_FILE)

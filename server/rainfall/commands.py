from collections.abc import Callable
from datetime import UTC
from pathlib import Path
from typing import Any

import click

from i18n import Problem, _, joined
from i18n.reading import read_amount, read_date
from i18n.times import ZONES
from server.rainfall.days import Calendar
from server.rainfall.files import Options, RainFile, read_rain_file
from server.rainfall.importing import days_in, import_rain
from server.rainfall.indices import INDEX_NAMES, indices_on
from server.sites.registry import get_site
from server.terminal import json_option, read_file, report, with_app

_FILE_OPTIONS = [
    click.argument("file", type=Path),
    click.option("--station", help="In a file of several stations."),
    click.option("--sheet", help="In a workbook of several sheets."),
    click.option("--year", type=int, help="Of a table that names none."),
    click.option("--dash", type=click.Choice(["dry", "missing"]), help="What a dash means."),
    click.option("--mm-per-tip", type=read_amount, metavar="MM", help="Of a tip counter."),
    click.option("--column", help="The heading or letter of the rain column."),
    click.option("--date-order", type=click.Choice(["dmy", "mdy"])),
    click.option("--decimal", type=click.Choice(["comma", "point"]), help="The decimal mark."),
    click.option("--running-total/--no-running-total", default=None),
    click.option(
        "--stamp",
        type=click.Choice(["end", "start"]),
        default="end",
        help="Whether a value carries the time of its reading, or of its period's start.",
    ),
    click.option("--zone", type=click.Choice(list(ZONES)), help="For times in another zone."),
    json_option,
]


def file_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_FILE_OPTIONS):
        command = option(command)
    return command


@click.group()
def rain() -> None:
    """Rain records from files."""


@rain.command("read")
@file_options
def read_command(file: Path, as_json: bool, **options: Any) -> None:
    """Show how a file is understood, without storing it."""
    record = _read(file, options)
    report(as_json, _summary(record), _described(record))


@rain.command("import")
@click.option("--site", "code", required=True, metavar="CODE")
@file_options
@with_app
def import_command(file: Path, code: str, as_json: bool, **options: Any) -> None:
    """Store a file's rain as a gauge's readings."""
    site = get_site(code, "gauge")
    own_zone = site.zone_abbreviation if site.zone_abbreviation in ZONES else None
    record = _read(file, options | {"zone": options["zone"] or own_zone})
    done = import_rain(site, record)
    line = _("Added: {added}. Already there: {already_there}.", **vars(done))
    report(as_json, _summary(record) | vars(done), [*_described(record), line])


@rain.command("indices")
@click.option("--on", required=True, metavar="YYYY-MM-DD")
@file_options
def indices_command(file: Path, on: str, as_json: bool, **options: Any) -> None:
    """The Form 5 indices of one rain day in a file."""
    day, record = read_date(on), _read(file, options)
    days = days_in(record, Calendar(UTC))
    if not days or not min(days) <= day <= max(days):
        first, last = record.first, record.last
        raise Problem(
            _("{day} is outside the file's {first} to {last}.", day=day, first=first, last=last)
        )
    indices = indices_on(days, day)
    lines = [
        joined([label, ": ", indices.mm[name], " mm", " *" * (name in indices.incomplete)], "")
        for name, label in INDEX_NAMES.items()
    ]
    if indices.incomplete:
        lines.append(_("* Incomplete: it touches a day that was not measured, or only in part."))
    report(as_json, indices.as_json(), lines)


def _read(path: Path, options: dict[str, Any]) -> RainFile:
    try:
        return read_rain_file(read_file(path), Options(**options))
    except Problem as problem:
        if problem.field not in options:
            raise
        flag = f"--{problem.field}".replace("_", "-")
        raise Problem(joined([problem.text, f"({flag})"], " "), problem.code) from problem


def _summary(record: RainFile) -> dict[str, object]:
    figures = ("step_minutes", "total_mm", "max_mm", "trace", "missing", "warnings")
    span = {"first": record.first.isoformat(), "last": record.last.isoformat()}
    return {**span, "rows": len(record.rows), **{name: getattr(record, name) for name in figures}}


def _described(record: RainFile) -> list[object]:
    return [
        _(
            "{first} to {last}: {rows} values, one every {minutes} minutes.",
            first=record.first,
            last=record.last,
            rows=len(record.rows),
            minutes=record.step_minutes,
        ),
        _(
            "Total {total} mm, highest {highest} mm. Trace: {trace}. Missing: {missing}.",
            total=record.total_mm,
            highest=record.max_mm,
            trace=record.trace,
            missing=record.missing,
        ),
        *record.warnings,
    ]

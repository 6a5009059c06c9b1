"""CSV that a spreadsheet opens without running any of it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_FORMULA = re.compile(r"'*[-=+@\t\r]")


def write_csv(header: Sequence[object], rows: Iterable[Sequence[object]]) -> bytes:
    """With a byte-order mark, without which Excel takes UTF-8 for the local code page."""
    output = io.StringIO()
    csv.writer(output).writerows(map(_guarded, row) for row in [header, *rows])
    return output.getvalue().encode("utf-8-sig")


def unguarded(text: str) -> str:
    """Take off the apostrophe that `write_csv` puts before what looks like a formula."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _guarded(value: object) -> object:
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value

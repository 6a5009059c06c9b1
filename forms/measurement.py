"""What river stage and crack width have in common: one length at one time, or missing."""

import re
from collections.abc import Callable
from typing import Any

from marshmallow import fields, post_load, validates_schema

from forms.fields import RecordData, invalid
from forms.form import Data
from forms.typed import TypedReport, tidy, tidy_report, zeros_for_letters
from i18n import Problem, Text, _
from i18n.reading import read_amount

MOST = 100_000
_MISSING_WORDS = ("X", "KOSONG", "MISSING")


class MeasurementData(RecordData):
    unit: str
    missing = fields.Boolean()

    @validates_schema
    def says_one_thing(self, data: Data, **kwargs: Any) -> None:
        if (data.get(self.unit) is not None) == data.get("missing", False):
            raise invalid(_("Give either {unit} or missing.", unit=self.unit))

    @post_load
    def keep_what_is_said(self, data: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
        return {name: v for name, v in data.items() if v is not None and v is not False}


def read_length(typed: str, unit: str) -> dict[str, Any]:
    typed = tidy(typed)
    if typed in _MISSING_WORDS:
        return {"missing": True}
    return {unit: read_amount(zeros_for_letters(typed.removesuffix(unit.upper()).strip()))}


def typed_reader(
    kind: str, keywords: str, read: Callable[[str], dict[str, Any]], usage: Text
) -> Callable[[str], TypedReport | None]:
    """For `KEYWORD CODE VALUE`, with an optional unit and time."""

    def read_typed(text: str) -> TypedReport | None:
        match = re.fullmatch(rf"(?:{keywords})(?:[ #:]+(.*))?", tidy_report(text))
        if not match:
            return None
        parts = re.fullmatch(
            r"([A-Z0-9-]+):?[ #]+([^ #]+(?: [CM]?M\b)?)(?:[ #]+(.+))?", match[1] or ""
        )
        # 07.00 is a time with the value left out, and a measurement has no period.
        if not parts or re.fullmatch(r"0[0-9]\.[0-5][0-9]", parts[2]) or "-" in (parts[3] or ""):
            raise Problem(usage)
        return TypedReport(kind, parts[1], read(parts[2]), parts[3] or "")

    return read_typed

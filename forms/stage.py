"""A river's stage: the water level on its staff gauge, in cm."""

import re
from typing import Any

from forms.fields import Amount
from forms.form import Data, Form
from forms.measurement import MOST, MeasurementData, read_length, typed_reader
from i18n import Problem, Text, _

# Nobody reads a staff to a fraction of a cm, so decimals below this are metres.
_DEEPEST_IN_METRES = 30


class StageData(MeasurementData):
    unit = "cm"
    cm = Amount(MOST, allow_none=True)


def describe(reading: Data) -> Text:
    return _("{cm} cm", cm=reading["cm"]) if "cm" in reading else _("Not measured")


def read_stage(typed: str) -> dict[str, Any]:
    reading = read_length(typed, "cm")
    cm = reading.get("cm")
    if cm and re.search("[.,]", typed) and cm < _DEEPEST_IN_METRES:
        raise Problem(_("Give the level in cm: {metres} m is {cm} cm.", metres=cm, cm=cm * 100))
    return reading


_USAGE = _("Send the gauge's code and the water level in cm: TMA CODE 250")
FORM = Form(
    "stage",
    StageData(),
    describe,
    site_kind="river",
    size=lambda reading: reading.get("cm", -1),
    read_typed=typed_reader("stage", "TMA|STAGE", read_stage, _USAGE),
)

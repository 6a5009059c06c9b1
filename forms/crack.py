"""The width of a crack in a slope, in mm."""

from typing import Any

from forms.fields import Amount
from forms.form import Data, Form
from forms.measurement import MOST, MeasurementData, read_length, typed_reader
from i18n import Text, _


class CrackData(MeasurementData):
    unit = "mm"
    mm = Amount(MOST, allow_none=True)


def describe(reading: Data) -> Text:
    return _("{mm} mm", mm=reading["mm"]) if "mm" in reading else _("Not measured")


def read_width(typed: str) -> dict[str, Any]:
    return read_length(typed, "mm")


_USAGE = _("Send the gauge's code and the crack's width in mm: RETAK CODE 4")
FORM = Form(
    "crack",
    CrackData(),
    describe,
    site_kind="crack",
    size=lambda reading: reading.get("mm", -1),
    read_typed=typed_reader("crack", "RETAK|CRACK", read_width, _USAGE),
)

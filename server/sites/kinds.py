"""The kinds of site, and the settings that each has."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from i18n import Problem, Text, _
from i18n.reading import read_amount, read_count


@dataclass(frozen=True)
class Setting:
    label: Text
    read: Callable[[str], Any]
    default: Any = None
    hint: Text | None = None


@dataclass(frozen=True)
class SiteKind:
    label: Text
    settings: dict[str, Setting]


def between(read: Callable[[str], float], least: int, most: int) -> Callable[[str], float]:
    def read_between(typed: str) -> float:
        if least <= (number := read(typed)) <= most:
            return number
        raise Problem(
            _("'{typed}' is not from {least} to {most}.", typed=typed, least=least, most=most)
        )

    return read_between


KINDS = {
    "shelter": SiteKind(
        _("Shelter"),
        {"capacity": Setting(_("Capacity (people)"), between(read_count, 1, 1_000_000))},
    ),
    "gauge": SiteKind(
        _("Rain gauge"),
        {
            "reading_hour": Setting(
                _("Hour of the daily reading"),
                between(read_count, 0, 23),
                default=7,
                hint=_("A rain day ends at this hour."),
            ),
            "report_every_hours": Setting(
                _("Hours between reports"),
                between(read_count, 1, 24),
                default=24,
                hint=_("When a report is overdue, the status becomes unknown."),
            ),
            "mouth_diameter_cm": Setting(
                _("Diameter of the mouth (cm)"),
                between(read_amount, 1, 100),
                hint=_("For a bottle that is read in ml."),
            ),
            "extra_report_mm": Setting(
                _("Extra report every (mm)"),
                between(read_amount, 1, 500),
                default=20,
                hint=_("The observer is asked to report at this depth, and at each further one."),
            ),
        },
    ),
    "river": SiteKind(_("River gauge"), {}),
    "crack": SiteKind(_("Crack gauge"), {}),
}

"""What the desk asks when a file could be read in more than one way."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from wtforms import Field

from i18n import Problem, Text, _
from i18n.reading import read_amount, read_count
from i18n.times import ZONES
from server.rainfall.address_forms import AddressForm
from server.rainfall.files import Options, RainFile
from server.rainfall.files.choosing import ChoiceProblem
from server.rainfall.files.rain_file import DAILY
from server.sites.models import Site
from server.web.forms import Choice, Typed
from sync.rain import DAY


def _choice(label: Text, answers: dict[str, Text]) -> Choice:
    return Choice(label, {"": _("As the file shows"), **answers}, default="")


@dataclass(frozen=True)
class Question:
    text: Text
    # None for a fault that no answer can mend.
    field: Field | None
    # Empty if the answer is typed.
    choices: Mapping[str, object]


class ListAnswers(AddressForm):
    """Each field is the option that a Problem's `field` names."""

    station = Typed(_("Which station?"), optional=True)
    date_order = _choice(
        _("What comes first in a date?"), {"dmy": _("The day"), "mdy": _("The month")}
    )

    def question_for(self, problem: Problem) -> Question:
        field = self.named(problem.field)
        choices: dict[str, object] = {}
        if isinstance(problem, ChoiceProblem):
            choices = {name: name for name in problem.choices}
        elif isinstance(field, Choice):
            choices = {answer: label for answer, label in field.labels.items() if answer}
        return Question(problem.text, field, choices)


class RainAnswers(ListAnswers):
    sheet = Typed(_("Which sheet?"), optional=True)
    column = Typed(_("Which column has the rain? Give its heading or letter."), optional=True)
    year = Typed(_("Which year?"), read_count, optional=True)
    mm_per_tip = Typed(_("How many mm is one tip?"), read_amount, optional=True)
    dash = _choice(_("What does a dash mean?"), {"dry": _("No rain"), "missing": _("Not measured")})
    decimal = _choice(
        _("What is the decimal mark?"), {"comma": _("A comma: 12,5"), "point": _("A point: 12.5")}
    )
    running_total = _choice(
        _("Are the values a running total?"),
        {"yes": _("Yes, they add up"), "no": _("No, each is the rain of its own period")},
    )
    stamp = _choice(
        _("Which time does a value carry?"),
        {"end": _("That of its reading"), "start": _("The day before, or the start of its period")},
    )

    def options(self, site: Site) -> Options:
        given: dict[str, Any] = {
            field.name: field.value if isinstance(field, Typed) else field.data
            for field in self
            if field.data
        }
        if "running_total" in given:
            given["running_total"] = given["running_total"] == "yes"
        return Options(**given, zone=zone_of(site))

    def stamp_question(self, file: RainFile) -> Question:
        """No file shows this, so it is always asked, about a value that may be remembered."""
        when, mm, _trace = file.wettest
        answers = {
            "end": _("At that time: it is the rain before it (usual)"),
            "start": _("One step later: it is the rain after it"),
        }
        if file.step_minutes == DAILY:
            later = when + DAY
            answers = {
                "end": _("On the morning of {day} (usual)", day=when),
                "start": _("The next morning, {day}: the file dates it the day before", day=later),
            }
        text = _("The file gives {mm} mm for {when}. When was that read?", mm=mm, when=when)
        return Question(text, self.stamp, answers)


def zone_of(site: Site) -> Any:
    """As `Options` takes it."""
    return site.zone_abbreviation if site.zone_abbreviation in ZONES else None

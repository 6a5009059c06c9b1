"""The need conversion: how much of each item a person or a shelter needs."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path

from forms.headcount import GROUPS
from i18n import LANGUAGES, Text, _

CATEGORIES = {
    "food": _("Food and drink"),
    "clothing": _("Clothing and bedding"),
    "medicine": _("Medicine"),
    "utensil": _("Kitchen and tools"),
}
UNITS = {
    "kg": _("kg"),
    "litre": _("litre"),
    "bottle": _("bottle"),
    "box": _("box"),
    "can": _("can"),
    "carton": _("carton"),
    "pack": _("pack"),
    "package": _("package"),
    "pair": _("pair"),
    "piece": _("piece"),
    "sachet": _("sachet"),
    "sheet": _("sheet"),
}
# Everything else is counted, and rounds up.
MEASURED_UNITS = ("kg", "litre")


@dataclass(frozen=True, eq=False)
class Item:
    key: str
    name: Mapping[str, str]  # by language
    category: str
    unit: str
    rates: Mapping[str, Fraction]  # by headcount group
    per_shelter: Fraction
    per_person: Fraction  # used when only a total is known
    every_days: int  # 0 is once in all
    from_day: int
    on_request: bool

    @property
    def unit_label(self) -> Text:
        return UNITS[self.unit]

    @property
    def period_label(self) -> Text:
        if self.every_days > 1:
            return _("every {days} days", days=self.every_days)
        return _("daily") if self.every_days else _("once")

    def as_json(self) -> dict[str, object]:
        return {
            "item": self.key,
            "name": self.name,
            "category": self.category,
            "unit": self.unit,
            "rates": {group: str(rate) for group, rate in self.rates.items()},
            "per_shelter": str(self.per_shelter),
            "per_person": str(self.per_person),
            "every_days": self.every_days,
            "from_day": self.from_day,
            "on_request": self.on_request,
        }


@cache
def default_items() -> tuple[Item, ...]:
    with Path(__file__).with_name("need_conversion.csv").open(encoding="utf-8", newline="") as file:
        return tuple(_item(row) for row in csv.DictReader(file))


def _item(row: Mapping[str, str]) -> Item:
    return Item(
        key=row["item"],
        name={language: row[f"name_{language}"] for language in LANGUAGES},
        category=row["category"],
        unit=row["unit"],
        rates={group: Fraction(row[group]) for group in GROUPS if row[group]},
        per_shelter=Fraction(row["per_shelter"] or 0),
        per_person=Fraction(row["per_person_if_total_only"] or 0),
        every_days=int(row["every_days"]),
        from_day=int(row["from_day"]),
        on_request=row["on_request"] == "yes",
    )

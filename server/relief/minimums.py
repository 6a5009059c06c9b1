"""A shelter against the minimums of Perka BNPB 7/2008."""

import math
from dataclasses import dataclass

from i18n import Text, _

PEOPLE_A_TOILET = 20
SQUARE_METRES_EACH = 3  # Sphere asks for 3.5


@dataclass(frozen=True)
class Minimum:
    label: Text
    rule: Text
    required: int
    present: int | None

    @property
    def lacking(self) -> int | None:
        return None if self.present is None else max(self.required - self.present, 0)

    @property
    def verdict(self) -> Text:
        if self.lacking is None:
            return _("Not known")
        return _("{number} short", number=self.lacking) if self.lacking else _("Enough")


def minimums(
    people: int, day: int, toilets: int | None, floor_m2: int | None, water_litres: int | None
) -> list[Minimum]:
    litres = 7 if day <= 3 else 15
    return [
        Minimum(
            _("Toilets"),
            _("One for 20 people"),
            math.ceil(people / PEOPLE_A_TOILET),
            toilets,
        ),
        Minimum(
            _("Floor area (m²)"),
            _("3 m² each; Sphere asks for 3.5"),
            people * SQUARE_METRES_EACH,
            floor_m2,
        ),
        Minimum(
            _("Clean water (litres a day)"),
            _("7 litres each for three days, then 15"),
            people * litres,
            water_litres,
        ),
    ]

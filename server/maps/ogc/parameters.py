"""A request's parameters, whose names are in any case, and the faults that they can have."""

import math
from collections.abc import Collection, Mapping, Sequence

from i18n import Problem, Text, _, joined
from server.maps.places import Box

INVALID = "InvalidParameterValue"


class Fault(Problem):
    """Answered with an exception report. `ogc_code` is one that the standard defines."""

    def __init__(self, text: Text, parameter: str, ogc_code: str = INVALID) -> None:
        super().__init__(text, field=parameter)
        self.ogc_code = ogc_code


class Parameters:
    def __init__(self, query: Mapping[str, str]) -> None:
        self._values = {name.upper(): value.strip() for name, value in query.items()}

    def get(self, *names: str) -> str:
        """The first that is given. Versions of a standard call one thing by several names."""
        return next((self._values[name] for name in names if self._values.get(name)), "")

    def need(self, *names: str) -> str:
        if value := self.get(*names):
            return value
        raise Fault(_("{name} is missing.", name=names[0]), names[0], "MissingParameterValue")

    def choice(
        self, name: str, known: Collection[str], default: str = "", ogc_code: str = INVALID
    ) -> str:
        given = self.get(name) or default or self.need(name)
        for choice in known:
            # An unescaped + in a media type arrives as a space.
            if _bare(choice) == _bare(given):
                return choice
        raise not_one_of(name, known, ogc_code)

    def whole(
        self,
        *names: str,
        least: int = 0,
        most: int = 2**31 - 1,
        default: int | None = None,
        ogc_code: str = INVALID,
    ) -> int:
        if default is not None and not self.get(*names):
            return default
        given = self.need(*names)
        if given.isdecimal() and len(given) < 20 and least <= int(given) <= most:
            return int(given)
        text = _(
            "{name} must be a whole number from {least} to {most}.",
            name=names[0],
            least=str(least),
            most=str(most),
        )
        raise Fault(text, names[0], ogc_code)

    def version(self, offered: Sequence[str]) -> str:
        """The highest that is not above the one asked for, else the lowest. `offered` ascends."""
        for accepted in self.get("ACCEPTVERSIONS").split(","):
            if accepted in offered:
                return accepted
        asked = self.get("VERSION", "WMTVER") or offered[-1]
        return max((v for v in offered if v[:3] <= asked[:3]), default=offered[0])


def listed(value: str) -> list[str]:
    return [part.strip() for part in value.split(",") if part.strip()]


def not_one_of(name: str, known: Collection[str], ogc_code: str = INVALID) -> Fault:
    text = _("{name} must be one of: {choices}.", name=name, choices=joined(known))
    return Fault(text, name, ogc_code)


def read_box(numbers: Sequence[str]) -> Box:
    try:
        x1, y1, x2, y2 = map(float, numbers)
    except ValueError:
        x1 = y1 = x2 = y2 = math.nan
    if -1e18 < x1 <= x2 < 1e18 and -1e18 < y1 <= y2 < 1e18:
        return x1, y1, x2, y2
    raise bad_box()


def bad_box() -> Fault:
    return Fault(_("BBOX must be four numbers: the lower corner, then the upper."), "BBOX")


def _bare(value: str) -> str:
    return value.lower().replace("+", "").replace(" ", "")

"""Reading the figures of a forecast as people type them."""

import re

from i18n import Problem, _
from i18n.reading import read_amount


def read_small(typed: str) -> float:
    """Rain and stage never run to thousands, so 2.102 has three decimals."""
    text = typed.strip()
    return read_amount(f"{text}0" if re.fullmatch(r"[0-9]+[.,][0-9]{3}", text) else text)


def read_positive(typed: str) -> float:
    if number := read_small(typed):
        return number
    raise Problem(_("This must be more than 0."))


def read_change(typed: str) -> float:
    """A number that may carry a sign."""
    text = typed.strip()
    if text.startswith(("-", "−")):
        return -read_amount(text[1:])
    return read_amount(text.removeprefix("+"))

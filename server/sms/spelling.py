"""Telling which site code a slip of the thumb was meant to be."""

from collections.abc import Iterable
from os.path import commonprefix

# Shorter codes are all one slip from each other.
_SHORTEST = 3


def meant_code(typed: str, codes: Iterable[str]) -> str | None:
    """The one code that looks the same, or else the one that is a slip away. Never one of two."""
    folded = {code: _fold(code) for code in codes}
    alike = [code for code in folded if folded[code] == _fold(typed)]
    near = alike or [code for code in folded if _one_slip(_fold(typed), folded[code])]
    return near[0] if len(near) == 1 else None


def _fold(code: str) -> str:
    return code.replace("O", "0").replace("-", "")


def _one_slip(typed: str, code: str) -> bool:
    """A character wrong, missing or extra, or two swapped."""
    same = len(commonprefix([typed, code]))  # noqa: RUF071 - these are not paths
    a, b = typed[same:], code[same:]
    swapped = a[1::-1] + a[2:]
    return len(code) >= _SHORTEST and (a[1:] in (b[1:], b) or b[1:] == a or swapped == b)

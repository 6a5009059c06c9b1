"""Text that every Indonesian network carries whole: basic GSM-7, one septet to a character."""

import re
import unicodedata

SEGMENT = 160
# The header that joins the parts of a longer message takes seven septets of each.
_PART = 153
_PUNCTUATION = str.maketrans("–—−\u2018’“”[]{}×\t\N{NO-BREAK SPACE}", "---''\"\"()()x  ", "\r")
_UNSAFE = re.compile(r"""[^A-Za-z0-9 \n!"#$%&'()*+,\-./:;<=>?@_]""")


def plain(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.translate(_PUNCTUATION))
    return _UNSAFE.sub("?", "".join(c for c in decomposed if not unicodedata.combining(c)))


def one_segment(text: str, ending: str = "") -> str:
    """Messages are written with what matters first, so it is their end that is cut.

    An `ending` follows, and is never cut.
    """
    safe, tail = plain(text), plain(ending and f" {ending}")
    room = SEGMENT - len(tail)
    return (safe if len(safe) <= room else safe[: room - 3] + "...") + tail


def segments(plain_text: str) -> list[str]:
    if len(plain_text) <= SEGMENT:
        return [plain_text]
    return [plain_text[start : start + _PART] for start in range(0, len(plain_text), _PART)]

"""Text that every Indonesian network carries whole: basic GSM-7, in one segment."""

import re
import unicodedata

SEGMENT = 160
_PUNCTUATION = str.maketrans("–—−\u2018’“”[]{}\N{NO-BREAK SPACE}", "---''\"\"()() ")
_UNSAFE = re.compile(r"""[^A-Za-z0-9 \n!"#$%&'()*+,\-./:;<=>?@_]""")


def plain(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.translate(_PUNCTUATION))
    return _UNSAFE.sub("?", "".join(c for c in decomposed if not unicodedata.combining(c)))


def one_segment(text: str) -> str:
    """Messages are written with what matters first, so it is their end that is cut."""
    safe = plain(text)
    return safe if len(safe) <= SEGMENT else safe[: SEGMENT - 3] + "..."

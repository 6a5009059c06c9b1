"""From bytes in an unknown encoding to text."""

import codecs
import re

from charset_normalizer import from_bytes

from i18n import Problem, _
from server.tables.sheet import unreadable

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
_STRAY = re.compile("[\udc80-\udcff]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\x1a]")


def decode(content: bytes) -> str:
    try:
        text = _decoded(content).rstrip("\x00")
    except UnicodeError:
        raise not_a_table() from None
    # A logger that loses power leaves a few stray bytes; a picture is full of them.
    if text.startswith("%PDF") or len(_CONTROL.findall(text[:100_000])) > len(text[:100_000]) / 100:
        raise not_a_table()
    return _INVISIBLE.sub("", text)


def not_a_table() -> Problem:
    return unreadable(_("This file is not a table. Save it as xlsx, xls, ods or CSV."))


def _decoded(content: bytes) -> str:
    encoding = _encoding(content)
    if encoding != "utf-8":
        return content.decode(encoding)
    # A line pasted in by an older program must not garble the rest.
    text = content.decode(encoding, "surrogateescape")
    return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    if _is_mostly_utf8(content):
        return "utf-8"
    # Indonesian Windows saves cp1252, and a stray ° or é gives a detector too little to go on.
    if _decodes(content, "cp1252") and not re.search(rb"[\x80-\xff]{4}", content):
        return "cp1252"
    if guess := from_bytes(content).best():
        return guess.encoding
    raise not_a_table()


def _is_mostly_utf8(content: bytes) -> bool:
    text = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    return not strays or len(re.findall("[^\x00-\x7f]", text)) >= 2 * strays


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True

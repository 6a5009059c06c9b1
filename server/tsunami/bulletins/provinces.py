"""Provinces, by the short names that BMKG's bulletins use."""

import re

PROVINCES = {
    "NAD": "Aceh",
    "SUMUT": "Sumatera Utara",
    "SUMBAR": "Sumatera Barat",
    "RIAU": "Riau",
    "KEPRI": "Kepulauan Riau",
    "JAMBI": "Jambi",
    "BENGKULU": "Bengkulu",
    "SUMSEL": "Sumatera Selatan",
    "BABEL": "Bangka Belitung",
    "LAMPUNG": "Lampung",
    "BANTEN": "Banten",
    "DKI": "Jakarta",
    "JABAR": "Jawa Barat",
    "JATENG": "Jawa Tengah",
    "DIY": "Yogyakarta",
    "JATIM": "Jawa Timur",
    "BALI": "Bali",
    "NTB": "Nusa Tenggara Barat",
    "NTT": "Nusa Tenggara Timur",
    "KALBAR": "Kalimantan Barat",
    "KALTENG": "Kalimantan Tengah",
    "KALSEL": "Kalimantan Selatan",
    "KALTIM": "Kalimantan Timur",
    "KALTARA": "Kalimantan Utara",
    "SULUT": "Sulawesi Utara",
    "GORONTALO": "Gorontalo",
    "SULTENG": "Sulawesi Tengah",
    "SULBAR": "Sulawesi Barat",
    "SULSEL": "Sulawesi Selatan",
    "SULTRA": "Sulawesi Tenggara",
    "MALUKU": "Maluku",
    "MALUT": "Maluku Utara",
    "PAPUABAR": "Papua Barat",
    "PAPUA": "Papua",
}
_SHORT = {name.upper(): short for short, name in PROVINCES.items()}
# The longest first, or Papua Barat would be Papua.
_FULL_NAME = re.compile(rf"\b(?:{'|'.join(sorted(_SHORT, key=len, reverse=True))})\b")


def shortened(text: str) -> str:
    """In capitals, with each province under its short name."""
    return _FULL_NAME.sub(lambda name: _SHORT[name[0]], text.upper().strip(" ."))


def split_off(row: str) -> tuple[str, str]:
    """The province that a row begins with, and the rest of it."""
    named = _FULL_NAME.match(row.upper())
    first = row[: named.end()] if named and row[named.end() :][:1] == " " else row.split()[0]
    return shortened(first), row[len(first) :].strip()

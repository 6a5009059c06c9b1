"""The header row of a dated list, and what each of its columns holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from server.rainfall.files.titles import MONTH, STATION, STATION_CODE, YEAR
from server.tables import Cell, text_of, words_of


class Role(Enum):
    DATE = auto()
    CLOCK = auto()
    MINUTE = auto()
    YEAR = auto()
    MONTH = auto()
    DAY = auto()
    STATION = auto()
    STATION_CODE = auto()
    TIPS = auto()
    RAIN = auto()
    OTHER = auto()
    UNKNOWN = auto()


_OTHER = (
    r"(no|nomor|id|index|unnamed [0-9]+|tn|tx|tavg|t|ss|ff \w+|ddd \w+|hh|lat|lon|long|lintang"
    r"|bujur|latitude|longitude|flood|banjir|ket|keterangan|catatan|notes?|remarks?)"
    r"|.*\b(suhu|temp\w*|rh|kelemba\w+|humid\w*|angin|wind\w*|tekanan|pressure|penyinaran|tma"
    r"|muka air|level|debit|discharge|elevasi|elevation|bat|batt\w*|baterai|volt\w*"
    r"|penguapan|evap\w*"
    r"|hari hujan|rain days?|durasi|duration|lama|sifat|kategori|status|flag|qc|probability)\b.*"
)
_ROLES = {
    Role.YEAR: YEAR,
    Role.MONTH: MONTH,
    Role.DAY: re.compile(r"hari|day|dy|dd"),
    Role.MINUTE: re.compile(r"menit|minute"),
    Role.STATION: STATION,
    Role.STATION_CODE: STATION_CODE,
    Role.DATE: re.compile(r"(\w+ )?(tanggal|tgl|date|datetime|timestamp)\b.*"),
    Role.CLOCK: re.compile(r"(local )?(waktu|jam|pukul|time|hour|hr)\b.*"),
    Role.OTHER: re.compile(_OTHER),
    Role.TIPS: re.compile(r".*\b(tips?|events?|jungkit\w*|ketukan|pulses?|counts?|counter)\b.*"),
    Role.RAIN: re.compile(
        r"mm|.*\b(rrr?|ch|curah\w*|hujan|rain|rainfall|precip\w*|presipitasi|prcp|prec|prectot\w*"
        r"|ppt|kumulatif|akumulasi|cumulative)\b.*"
    ),
}
_RUNNING = re.compile(r"\b(a?kumul\w*|komul\w*|ac?cum\w*|acc|cum|cumul\w*|running|counter)\b")
_MM_PER_UNIT = {r"\b(inch\w*|inci)\b|\bin$": 25.4, r"\bcm\b": 10.0, r"\b0 1 mm\b": 0.1}


@dataclass(frozen=True)
class Heading:
    position: int
    text: str
    role: Role

    @property
    def is_running(self) -> bool:
        return bool(_RUNNING.search(_words(self.text)))

    @property
    def is_rate(self) -> bool:
        return bool(re.search(r"mm ?/ ?(h|jam)|\brate\b|intensit", self.text.casefold()))

    @property
    def mm_per_unit(self) -> float:
        words = _words(self.text)
        return next((mm for unit, mm in _MM_PER_UNIT.items() if re.search(unit, words)), 1.0)


def headings_of(cells: Sequence[Cell]) -> list[Heading]:
    texts = (" ".join(text_of(cell).split()) for cell in cells)
    return [Heading(at, text, role_of(text)) for at, text in enumerate(texts) if text]


def role_of(text: str) -> Role:
    words = _words(text[:200])
    role = next((role for role, names in _ROLES.items() if names.fullmatch(words)), Role.UNKNOWN)
    if role is Role.TIPS and re.search(r"\b(mm|in|inch)$", words):
        return Role.RAIN
    return role if words else Role.OTHER


def _words(text: str) -> str:
    return words_of(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text))

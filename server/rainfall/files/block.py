"""What every layout is reduced to: blocks of entries that remember their cells."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime, time
from typing import NamedTuple

from i18n import Text, joined
from server.tables import Column, Sheet


class Entry(NamedTuple):
    """One value as the file gives it. A day's value is timed at that date's 00:00."""

    when: datetime
    amount: float | None
    trace: bool
    column: Column
    place: int

    @property
    def cell(self) -> Text:
        return self.column.quoted(self.place)


@dataclass(frozen=True)
class Measure:
    """What the amounts are, by their heading. Only blocks that agree on it can be joined."""

    timed: bool = False
    tips: bool = False
    running: bool = False
    per_hour: bool = False


@dataclass(frozen=True)
class Log:
    entries: list[Entry]
    warnings: list[Text]
    measure: Measure = field(default_factory=Measure)


@dataclass(frozen=True)
class Block:
    """One station's part of one table. It is read only if chosen, so others' faults do no harm."""

    sheet: Sheet
    read: Callable[[], Log]
    station: str | None = None
    station_code: str | None = None


def midnight(day: date) -> datetime:
    return datetime.combine(day, time())


def written(when: datetime, *, timed: bool) -> Text:
    return joined([when.date(), f"{when:%H:%M}"] if timed else [when.date()], " ")

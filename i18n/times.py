"""Writing dates and times. A time is written in the zone that it carries."""

from datetime import date, datetime

from babel.dates import format_date

ZONES = {"WIB": "Asia/Jakarta", "WITA": "Asia/Makassar", "WIT": "Asia/Jayapura"}


def write_date(day: date, language: str) -> str:
    return format_date(day, "d MMM y", locale=language)


def write_clock(moment: datetime) -> str:
    return f"{moment:%H:%M %Z}"


def write_moment(moment: datetime, language: str) -> str:
    return f"{write_date(moment.date(), language)} {write_clock(moment)}"

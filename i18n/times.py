"""Writing dates and times. A time is written in the zone that it carries."""

from datetime import date, datetime, timedelta

from babel.dates import format_date

ZONES = {"WIB": "Asia/Jakarta", "WITA": "Asia/Makassar", "WIT": "Asia/Jayapura"}


def write_date(day: date, language: str) -> str:
    return format_date(day, "d MMM y", locale=language)


def write_clock(moment: datetime) -> str:
    return f"{moment:%H:%M %Z}".strip()


def write_moment(moment: datetime, language: str) -> str:
    return f"{write_date(moment.date(), language)} {write_clock(moment)}"


def write_brief(moment: datetime, since: datetime | None = None) -> str:
    """As an SMS has room for, and as people type it: `21/12 13:00-14:00 WIB`."""
    if since is None:
        return f"{moment:%d/%m %H:%M %Z}"
    if moment - since > timedelta(hours=24):
        return f"{since:%d/%m %H:%M}-{moment:%d/%m %H:%M %Z}"
    return f"{moment:%d/%m} {since:%H:%M}-{moment:%H:%M %Z}"

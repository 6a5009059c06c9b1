"""The demo's invented people. Their numbers begin 0800, which no mobile phone has."""

from collections.abc import Iterable

from server.accounts import logins as desk_logins
from server.accounts.keys import derive
from server.accounts.models import Person
from server.accounts.people import add_person, person_with_phone, set_sites
from server.sites.models import Site
from server.web.access import Role

VISITOR_PHONE = "+628001000100"
_DESK_USERS = {
    "admin": ("Admin BPBD (contoh)", Role.ADMIN, None),
    "piket": ("Petugas Piket (contoh)", Role.DUTY, "+628001000001"),
    "dinsos": ("Staf Dinas Sosial (contoh)", Role.AGENCY, None),
    "pmi": ("Staf PMI (contoh)", Role.AGENCY, None),
}


def add_desk_users() -> None:
    for username, password in logins().items():
        person = add_person(*_DESK_USERS[username])
        desk_logins.set_username(person, username)
        desk_logins.set_password(person, password)


def add_reporter(name: str, phone: str, sites: Iterable[Site]) -> Person:
    person = add_person(f"{name} (contoh)", phone=phone)
    set_sites(person, sites)
    return person


def logins() -> dict[str, str]:
    """The same at every start, and different on every machine."""
    return {username: derive("demo password", username)[:10] for username in _DESK_USERS}


def visitor() -> Person:
    """The part played by whoever tries the field app."""
    return person_with_phone(VISITOR_PHONE) or add_person("Relawan (contoh)", phone=VISITOR_PHONE)

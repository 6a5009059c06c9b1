"""One-use invitations to the field app."""

import re
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import select, update

from i18n import Problem, _
from server import clock
from server.accounts.keys import derive, readable_code
from server.accounts.models import Invitation, Person
from server.database import db
from server.web.addresses import public_url

VALID_FOR = timedelta(days=14)


@dataclass(frozen=True)
class Invited:
    """Shown once: only the code's hash is stored."""

    code: str
    url: str


def invite(person: Person) -> Invited:
    if not person.active:
        raise Problem(_("{name} is switched off, and cannot be invited.", name=person.name))
    code = readable_code(groups=2)
    expires_at = clock.now() + VALID_FOR
    db.session.add(Invitation(code_hash=code_hash(code), person=person, expires_at=expires_at))
    return Invited(code, f"{public_url()}/app/#join={code}")


def find_invitation(code: str) -> Invitation | None:
    return db.session.scalar(select(Invitation).filter_by(code_hash=code_hash(code)))


def open_invitations(person: Person) -> list[Invitation]:
    unspent = select(Invitation).filter_by(person=person, enrolment_id=None)
    return list(db.session.scalars(unspent.where(Invitation.expires_at > clock.now())))


def void_invitations(person: Person | None = None) -> None:
    """One person's, or everybody's."""
    voiding = update(Invitation).where(Invitation.expires_at > clock.now())
    if person:
        voiding = voiding.filter_by(person_id=person.id)
    db.session.execute(voiding.values(expires_at=clock.now()))


def code_hash(code: str) -> str:
    return derive("invitation", re.sub(r"[^A-Z0-9]", "", code.upper()))

"""Registering an unknown number, and accepting what it has already sent."""

from collections.abc import Iterable

from sqlalchemy import select

from server.accounts import people
from server.accounts.models import Person
from server.database import db
from server.sites.models import Site
from server.sms import inbox
from server.sms.models import Incoming, Outcome
from server.sms.reading import site_named_in


def refused_from(number: str) -> list[Incoming]:
    """Those that no officer has put aside, oldest first."""
    query = select(Incoming).filter_by(sender=number, outcome=Outcome.REFUSED, awaits_officer=True)
    return sorted(db.session.scalars(query.order_by(Incoming.id)), key=lambda message: message.at)


def sites_reported_by(number: str) -> set[Site]:
    return {site for message in refused_from(number) if (site := site_named_in(message))}


def register(number: str, person: Person, sites: Iterable[Site]) -> int:
    """Give the number of reports that now count."""
    people.set_phone(person, number)
    people.set_sites(person, {*person.sites, *sites})
    outcomes = [inbox.read_again(message).outcome for message in refused_from(number)]
    return sum(outcome in (Outcome.RECORDED, Outcome.DUPLICATE) for outcome in outcomes)

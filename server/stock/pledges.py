"""What the partners have promised to shelters and not yet sent."""

from datetime import datetime, timedelta

from sqlalchemy import select

from server.accounts.models import Person
from server.database import db
from server.relief.shelters import Shelter
from server.sites.models import Site
from server.stock.ledger import Goods, checked_goods
from server.stock.models import Pledge
from server.stock.warehouses import partner_of

# Others hold back on account of a pledge, so one that is not kept must show.
LATE_AFTER = timedelta(hours=24)


def open_pledges(shelter: Shelter) -> list[Pledge]:
    """Those of its present stay."""
    if not shelter.stay:
        return []
    return [p for p in _unkept(shelter.site, shelter.now) if shelter.stay.covers(p.at)]


def pledged_by(keeper: Person, shelter: Shelter) -> Goods:
    return {p.item: p.quantity for p in open_pledges(shelter) if p.partner_id == keeper.acts_for}


def pledge(keeper: Person, shelter: Shelter, goods: Goods) -> None:
    """Set what the keeper's agency has yet to send of these items. Zero takes a pledge back."""
    partner, before = partner_of(keeper), pledged_by(keeper, shelter)
    db.session.add_all(
        Pledge(partner=partner, site_id=shelter.site.id, item=item, quantity=q, person_id=keeper.id)
        for item, q in checked_goods(goods).items()
        if q != before.get(item, 0)
    )
    db.session.flush()


def _unkept(site: Site, at: datetime) -> list[Pledge]:
    query = select(Pledge).filter_by(site_id=site.id).where(Pledge.at <= at).order_by(Pledge.id)
    latest = {(each.partner_id, each.item): each for each in db.session.scalars(query)}
    return [each for each in latest.values() if each.quantity]

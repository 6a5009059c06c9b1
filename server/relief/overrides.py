"""Needs that BPBD sets by hand for one shelter."""

from collections.abc import Sequence
from fractions import Fraction

from sqlalchemy import select

from server.accounts.models import Person
from server.database import db
from server.relief.models import Override
from server.relief.rates import Item
from server.sites.models import Site


def overrides_of(site: Site) -> Sequence[Override]:
    query = select(Override).filter_by(site_id=site.id).order_by(Override.id)
    return db.session.scalars(query).all()


def set_override(
    by: Person, site: Site, item: Item, quantity: Fraction | None, reason: str
) -> None:
    """With no quantity, the item follows the rates again."""
    db.session.add(
        Override(site_id=site.id, item=item.key, quantity=quantity, reason=reason, person=by)
    )

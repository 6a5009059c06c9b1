"""The partners' warehouses, and who may change them."""

from collections.abc import Sequence

from sqlalchemy import select

from i18n import Code, Problem, _
from server.accounts.models import Partner, Person
from server.database import db
from server.sites.models import Site
from server.stock.models import Warehouse
from server.web.access import Role

KEEPERS = (Role.ADMIN, Role.AGENCY)


def all_partners() -> Sequence[Partner]:
    return db.session.scalars(select(Partner).order_by(Partner.id)).all()


def partner_of(keeper: Person) -> Partner:
    if keeper.acts_for is None:
        text = _("Your account belongs to no agency yet. Ask BPBD's administrator to set it.")
        raise Problem(text, Code.FORBIDDEN)
    return db.session.get_one(Partner, keeper.acts_for)


def must_act_for(keeper: Person, partner: Partner) -> None:
    if keeper.acts_for != partner.id:
        raise Problem(_("Only {agency} may change this.", agency=partner.name), Code.FORBIDDEN)


def all_warehouses() -> Sequence[Warehouse]:
    return db.session.scalars(select(Warehouse).order_by(Warehouse.partner_id, Warehouse.id)).all()


def warehouses_of(keeper: Person) -> list[Warehouse]:
    return [warehouse for warehouse in all_warehouses() if warehouse.partner_id == keeper.acts_for]


def find_warehouse(keeper: Person, name: str) -> Warehouse | None:
    return next((w for w in warehouses_of(keeper) if w.name.casefold() == name.casefold()), None)


def add_warehouse(keeper: Person, name: str, shelter: Site | None = None) -> Warehouse:
    if find_warehouse(keeper, name):
        raise Problem(_("There is already one called {name}.", name=name), field="name")
    warehouse = Warehouse(partner=partner_of(keeper), name=name, site=shelter)
    db.session.add(warehouse)
    db.session.flush()
    return warehouse

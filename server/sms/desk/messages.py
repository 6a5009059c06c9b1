"""The inbox and the outbox, and the simulator that stands in for a gateway."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import ColumnElement, Select, SQLColumnExpression, select

from i18n import _
from server.accounts.models import Person
from server.agency.reading import phone_number, read_phone
from server.database import db, writing
from server.sms import inbox, outbox
from server.sms.gateways.configured import links
from server.sms.models import Incoming, Outgoing
from server.web.access import DESK_USERS, OFFICERS, allow
from server.web.forms import DeskForm, Typed
from server.web.paging import matches_search, paged

_LATEST = 25

pages = Blueprint("sms", __name__, url_prefix="/desk/sms", template_folder="../templates")


class SimulatorForm(DeskForm):
    sender = Typed(_("From"), read_phone, input_type="tel")
    text = Typed(_("Text"), hint=_("Such as GRG01#160, HUJAN JOMPO 12,5 or BANTUAN."))


@pages.get("")
@allow(DESK_USERS)
def index() -> ResponseReturnValue:
    return _latest(SimulatorForm())


@pages.post("")
@allow(OFFICERS)
def simulate() -> ResponseReturnValue:
    if links():
        abort(403)
    form = SimulatorForm()
    if not form.came_valid():
        return _latest(form), 422
    inbox.receive(form.sender.value, form.text.value, "simulator")
    return redirect(url_for(".index"))


@pages.get("/incoming")
@allow(DESK_USERS)
def incoming() -> ResponseReturnValue:
    return render_template("sms/incoming.html", messages=paged(_incoming()))


@pages.get("/outgoing")
@allow(DESK_USERS)
def outgoing() -> ResponseReturnValue:
    return render_template("sms/outgoing.html", messages=paged(_outgoing()))


@pages.post("/outgoing/<message_id>/cancel")
@allow(OFFICERS)
def cancel(message_id: str) -> ResponseReturnValue:
    with writing():
        outbox.cancel(Outgoing.id == message_id)
    return redirect(url_for(".outgoing"))


def _latest(form: SimulatorForm) -> str:
    return render_template(
        "sms/index.html",
        form=form,
        links=links(),
        incoming=db.session.scalars(_incoming().limit(_LATEST)).all(),
        outgoing=db.session.scalars(_outgoing().limit(_LATEST)).all(),
    )


def _incoming() -> Select[Incoming]:
    found = _searched(Incoming.sender, Incoming.text)
    return select(Incoming).outerjoin(Incoming.person).where(found).order_by(Incoming.id.desc())


def _outgoing() -> Select[Outgoing]:
    query = select(Outgoing).outerjoin(Outgoing.person)
    query = query.where(_searched(Outgoing.recipient, Outgoing.text))
    return query.order_by(Outgoing.created_at.desc(), Outgoing.priority, Outgoing.id)


def _searched(
    number: SQLColumnExpression[str], text: SQLColumnExpression[str]
) -> ColumnElement[bool]:
    """A number is found however it is written."""
    sought = phone_number(request.args.get("q", ""))
    found = matches_search(number, text, Person.name)
    return found | (number == sought) if sought else found

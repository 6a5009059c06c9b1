from flask import Blueprint, abort, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from i18n import _
from server.agency.reading import read_phone
from server.database import db
from server.sms import inbox
from server.sms.gateways.configured import configured_gateway
from server.sms.models import Incoming, Outgoing
from server.sms.reports import FORMATS
from server.web.access import DESK_USERS, OFFICERS, allow
from server.web.forms import DeskForm, Typed

_SHOWN = 50

pages = Blueprint("sms", __name__, url_prefix="/desk/sms", template_folder="templates")


class SimulatorForm(DeskForm):
    sender = Typed(_("From"), read_phone, input_type="tel")
    text = Typed(_("Text"), hint=FORMATS)


@pages.get("")
@allow(DESK_USERS)
def index() -> ResponseReturnValue:
    return _page(SimulatorForm())


@pages.post("")
@allow(OFFICERS)
def simulate() -> ResponseReturnValue:
    if configured_gateway():
        abort(403)
    form = SimulatorForm()
    if not form.came_valid():
        return _page(form), 422
    inbox.receive(form.sender.value, form.text.value, "simulator")
    return redirect(url_for(".index"))


def _page(form: SimulatorForm) -> str:
    newest_out = select(Outgoing).order_by(Outgoing.created_at.desc(), Outgoing.priority)
    return render_template(
        "sms/index.html",
        form=form,
        gateway=configured_gateway(),
        incoming=db.session.scalars(
            select(Incoming).order_by(Incoming.id.desc()).limit(_SHOWN)
        ).all(),
        outgoing=db.session.scalars(newest_out.limit(_SHOWN)).all(),
    )

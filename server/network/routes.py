from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import delete

from forms.fields import storable
from server.database import db, writing
from server.network.health import gauges_health, receivers, unknown_addresses
from server.network.models import Receiver
from server.network.service import all_equipment
from server.web.access import ADMINS, DESK_USERS, allow

pages = Blueprint("network", __name__, url_prefix="/desk/network", template_folder="templates")


@pages.get("")
@allow(DESK_USERS)
def health() -> ResponseReturnValue:
    equipment = all_equipment()
    return render_template(
        "network/health.html",
        gauges=gauges_health(equipment),
        due=[each for each in equipment if each.due],
        receivers=receivers(),
        unknown=unknown_addresses(),
    )


@pages.post("/forget-receiver")
@allow(ADMINS)
def forget_receiver() -> ResponseReturnValue:
    with writing():
        db.session.execute(delete(Receiver).filter_by(port=storable(request.args.get("port", ""))))
    return redirect(url_for(".health"))

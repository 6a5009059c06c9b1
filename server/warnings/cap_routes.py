from flask import Blueprint, Response, abort
from sqlalchemy import func, select

from server import clock
from server.agency.models import agency
from server.database import db
from server.warnings import cap, published
from server.warnings.models import AreaWarning
from server.web.access import public
from server.web.addresses import public_url

pages = Blueprint("cap", __name__, url_prefix="/cap")
_OPEN_TO_ALL = {"Access-Control-Allow-Origin": "*"}


@pages.get("/feed.xml")
@public
def feed() -> Response:
    updated = db.session.scalar(select(func.max(AreaWarning.issued_at))) or clock.now()
    document = cap.feed(published.current_warnings(), _publisher(), updated)
    return Response(document, mimetype="application/atom+xml", headers=_OPEN_TO_ALL)


@pages.get("/<uid>.xml")
@public
def alert(uid: str) -> Response:
    warning = db.session.scalar(select(AreaWarning).filter_by(uid=uid)) or abort(404)
    document = cap.alert(published.as_public(warning), _publisher())
    return Response(document, mimetype=cap.CAP_TYPE, headers=_OPEN_TO_ALL)


def _publisher() -> cap.Publisher:
    return cap.Publisher(agency().name, public_url(), agency().demo)

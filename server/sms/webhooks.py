"""Where gateways deliver messages."""

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from server.config import config
from server.sms import inbox
from server.sms.gateways.configured import configured_gateway
from server.web.access import public
from server.web.guards import csrf

hooks = Blueprint("sms_webhooks", __name__, url_prefix="/sms")
csrf.exempt(hooks)


@hooks.post("/twilio/inbound")
@public
def twilio_inbound() -> ResponseReturnValue:
    twilio, public_url = configured_gateway(), config().public_url
    # Twilio signs the address that it called, which a proxy hides from us.
    url = f"{public_url}{request.full_path.removesuffix('?')}"
    signature = request.headers.get("X-Twilio-Signature", "")
    if not (twilio and public_url and twilio.has_signed(url, request.form, signature)):
        abort(403)
    form = request.form
    inbox.receive(form["From"], form.get("Body", ""), twilio.name, form["MessageSid"])
    return "<Response/>", {"Content-Type": "text/xml"}  # the reply leaves through the outbox

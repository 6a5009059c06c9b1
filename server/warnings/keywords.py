"""`OK 4821` and `SELESAI 4821`."""

import re

from sqlalchemy import select

from i18n import Problem, Text, _, joined
from server.database import db
from server.sms.answers import Answer, Attention, Keyword, registered_sender
from server.sms.models import Incoming, Outcome
from server.warnings import calls, issuing
from server.warnings.models import AreaWarning, Call

# People type O for 0, and often add something.
_CODE_AND_MORE = r"[ #:.,]*([1-9][0-9O]{3})(?![0-9A-Z])[ #:.,!]*(.*)"


def _acknowledge(message: Incoming, match: re.Match[str]) -> Answer:
    warning = _acknowledged(message, match[1]).warning
    reply = _("OK {code} recorded. Pass the message on.", code=warning.code)
    if warning.evacuate:
        done = _("When all have evacuated, reply DONE {code}.", code=warning.code)
        places = joined(place.name for place in warning.area.places)
        first = [_("Help first: {places}.", places=places)] if warning.area.places else []
        reply = joined([reply, done, *first], " ")
    return _answer(warning, reply, match[2])


def _report_evacuated(message: Incoming, match: re.Match[str]) -> Answer:
    call = _acknowledged(message, match[1])
    warning = call.warning
    if not warning.evacuate:
        text = _(
            "{code} was no call to evacuate. Passed on to the duty officer.", code=warning.code
        )
        return Answer(Outcome.INFO, text, attention=Attention.FORWARD)
    calls.report_evacuated(warning, call.person)
    reply = _("Recorded: {area} is evacuated. Wait for the all-clear.", area=warning.area.name)
    return _answer(warning, reply, match[2])


def _acknowledged(message: Incoming, typed: str) -> Call:
    code, sender = typed.replace("O", "0"), registered_sender(message)
    query = select(Call).filter_by(person_id=sender.id).join(AreaWarning).filter_by(code=code)
    call = db.session.scalar(query.order_by(Call.id.desc()).limit(1))
    if call is None:
        raise Problem(_("No warning with the code {code} was sent to you.", code=code))
    calls.acknowledge(call, _("SMS"))
    return call


def _answer(warning: AreaWarning, reply: Text, added: str) -> Answer:
    """Whoever answers an overtaken message gets the newest. What they added goes to an officer."""
    newest = issuing.latest(warning.area, warning.hazard) or warning
    attention = Attention.FORWARD if added else Attention.NONE
    return Answer(Outcome.INFO, reply if newest is warning else newest.sms, attention=attention)


KEYWORDS = {
    "acknowledge": Keyword(rf"(?:BALAS |REPLY )?(?:OKE?|0K){_CODE_AND_MORE}", _acknowledge),
    "evacuated": Keyword(rf"(?:SELESAI|DONE){_CODE_AND_MORE}", _report_evacuated),
}

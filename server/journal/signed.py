"""Records that come without their phone's token, by packed SMS or by relay."""

from collections.abc import Sequence

from sqlalchemy import select

from forms.fields import storable
from i18n import Code, Problem, _
from server.accounts.models import Enrolment, Person
from server.accounts.phones import enrolments_of
from server.database import db, writing
from server.journal.intake import Delivery, Receipt, accept
from server.journal.models import RefusedRelay, Road
from server.sites.models import Site
from sync.envelope import read_record
from sync.packed import Sealed, is_packed, read_sealed
from sync.packed.records import Envelope
from sync.packed.wire import damaged

__all__ = ["is_packed", "receive_packed", "receive_relayed"]


def receive_packed(text: str, road: Road, carrier: Person | None = None) -> list[Receipt]:
    """Store a message's records for their author. A Problem means that nothing was stored."""
    with writing():
        sealed = read_sealed(text)
        signer = _signer(sealed)
        records = [read_record(raw, sealed.device)[0] for raw in _with_site_codes(sealed.records())]
        revoked = signer.revoked_at is not None
        return accept(records, Delivery(road, signer.person, carrier=carrier, revoked_key=revoked))


def receive_relayed(messages: Sequence[str], carrier: Person) -> list[Problem | None]:
    """For each message, why it was refused. Those are kept too, so the carrier can let all go."""
    refusals: list[Problem | None] = []
    with writing():
        for text in messages:
            try:
                receive_packed(text, Road.RELAY, carrier)
                refusals.append(None)
            except Problem as problem:
                _keep_refused(storable(text), carrier)
                refusals.append(problem)
    return refusals


def _signer(sealed: Sealed) -> Enrolment:
    enrolments = enrolments_of(sealed.device) if sealed.device < 2**31 else []
    for enrolment in enrolments:
        if sealed.is_signed_with(bytes.fromhex(enrolment.key)):
            return enrolment
    # An altered message names a random device, so it cannot be told from an unknown phone's.
    text = _("The message is cut or altered, or its phone needs a new invitation.")
    raise Problem(text, Code.DAMAGED)


def _with_site_codes(records: list[Envelope]) -> list[Envelope]:
    """A record for an id that a restore has lost is left out, to come by data. Stored without
    its site's code, it would not be recognised then."""
    if not records:
        raise damaged()
    ids = {record["site"] for record in records if isinstance(record["site"], int)}
    known = select(Site.id, Site.code).where(Site.id.in_(each for each in ids if each < 2**31))
    codes = {site.id: site.code for site in db.session.execute(known)}
    named = [record | {"site": codes.get(record["site"], record["site"])} for record in records]
    if usable := [record for record in named if isinstance(record["site"], str)]:
        return usable
    raise Problem(_("The server no longer knows the site in this message."), Code.UNKNOWN_SITE)


def _keep_refused(text: str, carrier: Person) -> None:
    if not db.session.scalar(select(RefusedRelay.id).filter_by(text=text, carrier=carrier)):
        db.session.add(RefusedRelay(text=text, carrier=carrier))

"""From a typed report to a record, and what its sender is told."""

from forms import FORMS
from forms.typed import TypedReport, read_period
from server.accounts.models import Person
from server.journal.entries import standing_at
from server.journal.handlers import HANDLERS
from server.journal.intake import Delivery, accept, server_record
from server.journal.models import Road
from server.sites.registry import get_site
from server.sms.answers import Answer, refusal, registered_sender
from server.sms.models import Incoming, Outcome
from server.sms.site_codes import get_site_meant
from sync.record import TYPED_SMS, Record


def record_report(report: TypedReport, message: Incoming) -> Answer:
    sender = registered_sender(message)
    site = get_site_meant(report.site, sender, FORMS[report.kind].site_kind)
    sent_at = site.local(message.at)
    since, at = read_period(report.when, sent_at) if report.when else (None, message.at)
    data = report.data | ({"since": since.isoformat()} if since else {})
    return observe(server_record(TYPED_SMS, report.kind, site.code, at, data), sender)


def observe(record: Record, sender: Person) -> Answer:
    (receipt,) = accept([record], Delivery(Road.TYPED_SMS, sender))
    entry, site = receipt.entry, get_site(record.site)
    if receipt.fault:
        return refusal(receipt.fault.text, entry)
    handler, at = HANDLERS[site.kind], entry.effective_at
    understood = handler.acknowledge(site, entry)
    if not entry.replaces and any(t.id == entry.id for t in standing_at(site, at, at).twins):
        return Answer(Outcome.DUPLICATE, understood, entry, site)
    doubted = any(doubt.id == entry.id for doubt in handler.review(site, at).doubts)
    return Answer(Outcome.RECORDED, understood, entry, site, queried=doubted and entry.unconfirmed)

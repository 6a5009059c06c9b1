"""From the text of a message to a record, and what its sender is told."""

from dataclasses import dataclass
from datetime import datetime

from forms import FORMS
from forms.typed import TypedReport, read_period
from i18n import Code, Problem, Text, _
from server.accounts.models import Person
from server.journal.entries import standing_at
from server.journal.handlers import HANDLERS
from server.journal.intake import Delivery, accept, server_record
from server.journal.models import Road
from server.sites.registry import get_site
from server.sms.models import Outcome
from sync.record import TYPED_SMS, Entry

FORMATS = _("Formats: CODE#total for a shelter; HUJAN CODE 12,5 for rain in mm.")


@dataclass(frozen=True)
class Answer:
    outcome: Outcome
    reply: Text | None
    entry: Entry | None = None


def answer(text: str, sender: Person | None, sent_at: datetime) -> Answer:
    try:
        report = next(filter(None, (form.read_typed(text) for form in FORMS.values())), None)
        if report is None:
            reply = _("Passed on as a message, not as a report. {formats}", formats=FORMATS)
            return Answer(Outcome.INFO, reply if sender else None)
        if sender is None:
            raise Problem(_("This number is not registered with BPBD."), Code.UNKNOWN_SENDER)
        return _record(report, sender, sent_at)
    except Problem as problem:
        return _refusal(problem)


def _record(report: TypedReport, sender: Person, sent_at: datetime) -> Answer:
    site = get_site(report.site, FORMS[report.kind].site_kind)
    since, at = read_period(report.when, site.local(sent_at)) if report.when else (None, sent_at)
    data = report.data | ({"since": since.isoformat()} if since else {})
    record = server_record(TYPED_SMS, report.kind, site.code, at, data)
    (receipt,) = accept([record], Delivery(Road.TYPED_SMS, sender))
    entry = receipt.entry
    if receipt.fault:
        return _refusal(receipt.fault, entry)
    twins = standing_at(site, entry.effective_at, entry.effective_at).twins
    outcome = Outcome.DUPLICATE if any(t.id == entry.id for t in twins) else Outcome.RECORDED
    return Answer(outcome, HANDLERS[site.kind].acknowledge(site, entry), entry)


def _refusal(problem: Problem, entry: Entry | None = None) -> Answer:
    return Answer(Outcome.REFUSED, _("NOT recorded. {cause}", cause=problem.text), entry)

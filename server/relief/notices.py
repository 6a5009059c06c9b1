from collections.abc import Iterator

from i18n import _
from server.feature import Notice
from server.relief.events import current_event
from server.relief.shelters import all_shelters


def notices() -> Iterator[Notice]:
    shelters = all_shelters()
    if count := sum(len(shelter.waiting) for shelter in shelters):
        text = _("Counts and requests awaiting approval: {count}", count=count)
        yield Notice(text, "approvals.index")
    if count := sum(bool(shelter.details.unchecked) for shelter in shelters):
        text = _("Shelters opened from a phone, to check: {count}", count=count)
        yield Notice(text, "shelters.index")
    if any(shelter.people for shelter in shelters) and not current_event():
        yield Notice(_("People are sheltering, but no disaster event is open."), "events.index")

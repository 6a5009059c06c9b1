from collections.abc import Iterator

from i18n import _
from server.feature import Feature, Notice
from server.warnings.officers import officers_to_alert


def notices() -> Iterator[Notice]:
    if not officers_to_alert():
        yield Notice(_("No duty officer has a phone number, so nobody is alerted."), "people.index")


FEATURE = Feature(notices=notices)

from collections.abc import Iterator

from sqlalchemy import select

from i18n import _
from server.database import count_rows
from server.feature import Notice
from server.journal.history import unresolved_set_aside
from server.journal.models import Finding


def notices() -> Iterator[Notice]:
    if count := count_rows(select(Finding)):
        text = _("Conflicts and doubtful values to check: {count}", count=count)
        yield Notice(text, "records.findings")
    if count := count_rows(unresolved_set_aside()):
        yield Notice(_("Records that do not count yet: {count}", count=count), "records.set_aside")

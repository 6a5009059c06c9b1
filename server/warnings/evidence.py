"""Whether records are sure enough for a warning to go out on them unseen."""

from collections.abc import Collection

from sqlalchemy import select

from i18n import Text, _
from server.database import db
from server.journal.models import Finding
from server.sites.models import Site
from sync.record import IMPORT, Entry


def doubt_in(site: Site, entries: Collection[Entry]) -> Text | None:
    if not entries:
        return None
    if any(entry.doubtful for entry in entries):
        return _("Time in doubt.")
    if any(entry.name.device == IMPORT for entry in entries):
        return _("A value came from a file.")
    ids, since = {entry.id for entry in entries}, min(entry.effective_at for entry in entries)
    findings = select(Finding).where(Finding.site_id == site.id, Finding.at >= since)
    for finding in db.session.scalars(findings):
        if ids & set(finding.entry_ids):
            return finding.reason
    if any(entry.unconfirmed for entry in entries):
        return _("A value was typed in an SMS and not confirmed.")
    return None

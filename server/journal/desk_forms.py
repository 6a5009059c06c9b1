"""What the desk's forms for entering a record share."""

from datetime import datetime

from forms.typed import read_period, tidy
from i18n import Problem, _
from server import clock
from server.sites.models import Site
from server.web.forms import DeskForm, Typed


class RecordForm(DeskForm):
    """For a report that came by radio or by a call."""

    when = Typed(_("Time"), tidy, optional=True, hint=_("14:00 or 21/12 14:00. Empty means now."))
    note = Typed(_("Note"), optional=True)

    def period(self, site: Site) -> tuple[datetime | None, datetime]:
        now = site.local(clock.now())
        try:
            return read_period(self.when.value, now) if self.when.value else (None, now)
        except Problem as problem:
            raise Problem(problem.text, field="when") from problem

    def observed_at(self, site: Site) -> datetime:
        return self.period(site)[1]

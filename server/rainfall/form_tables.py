"""A gauge's forms and its monthly sheet, filled in and laid out on paper."""

from dataclasses import dataclass
from datetime import date

from reportlab.platypus import Flowable, KeepTogether, Spacer

from i18n import _
from server import clock
from server.rainfall import gauges
from server.rainfall.manual_forms import daily_form, hourly_form
from server.rainfall.methods.cases import Cases
from server.rainfall.methods.criterion import Settings
from server.rainfall.methods.daily_cases import daily_cases
from server.rainfall.methods.hourly_cases import HourlyCase, hourly_cases
from server.rainfall.methods.record import Record, Register
from server.rainfall.methods.study import usual_settings
from server.rainfall.past import record_of
from server.rainfall.register import register_of
from server.rainfall.standards import standard_of
from server.sheets.ending import signed
from server.sheets.paper import Paper
from server.sheets.workbook import Worksheet
from server.sites.models import Site

_WIDEST = 8
_CASES_ACROSS = 4


@dataclass(frozen=True)
class Past:
    """All that a standard is fitted to."""

    site: Site
    record: Record
    register: Register

    @classmethod
    def of(cls, site: Site) -> "Past":
        return cls(site, record_of(site), register_of(site))

    @property
    def settings(self) -> Settings:
        """Those of the standard in force, if it has any."""
        criterion = standard_of(self.site).criterion
        return criterion.settings if criterion else usual_settings(self.record, self.register)

    def hourly_cases(self, settings: Settings) -> Cases[HourlyCase]:
        return hourly_cases(self.record, self.register, settings)

    def form(self, number: int, settings: Settings) -> Worksheet:
        if number == 5:
            cases = daily_cases(self.record, self.register, settings.half_life_days)
            return daily_form(self.site, cases, settings)
        return hourly_form(number, self.site, self.hourly_cases(settings), settings)


def latest_month(site: Site) -> date:
    latest = gauges.latest_day(gauges.gauge_at(site))
    return (latest or site.local(clock.now()).date()).replace(day=1)


def on_paper(paper: Paper, table: Worksheet) -> list[Flowable]:
    """A form that is too wide for the page is turned, with its items down the side."""
    title, name, *notes = table.titles
    parts: list[Flowable] = [paper.text(title, "title"), paper.text(name, "strong")]
    parts += [*map(paper.text, notes), Spacer(0, 6)]
    if len(table.header) <= _WIDEST:
        figures = range(2, 7) if len(table.header) == _WIDEST else [1]
        shares = (
            [1, 2.6, *[2.1] * 5, 2.9] if len(table.header) == _WIDEST else [1] * len(table.header)
        )
        parts.append(paper.table(table.header, table.rows, shares, figures))
    else:
        for first in range(0, len(table.rows), _CASES_ACROSS):
            cases = table.rows[first : first + _CASES_ACROSS]
            top, *items = zip(table.header, *cases, strict=True)
            shares = [2.2, *[1] * len(cases)]
            turned = paper.table(top, items, shares, range(1, _CASES_ACROSS + 1))
            is_last = first + _CASES_ACROSS >= len(table.rows)
            parts += [turned] if is_last else [KeepTogether([turned]), Spacer(0, 10)]
    return signed(parts, paper.signatures(_("Observer"), _("Head of BPBD operations")))

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from forms.headcount import GROUPS
from i18n import _
from i18n.reading import read_count
from server.accounts.logins import signed_in
from server.accounts.people import reporters_of
from server.journal import history, verdicts
from server.journal.desk_forms import RecordForm
from server.relief.needs import by_category, summed
from server.relief.shelters import all_shelters, shelter_at
from server.relief.versions import catalogue
from server.sites.registry import get_site
from server.web.access import DESK_USERS, OFFICERS, allow
from server.web.forms import Typed
from server.web.language import tell

pages = Blueprint("shelters", __name__, url_prefix="/desk/shelters", template_folder="templates")

_COUNT_LABELS = {"total": _("Total"), **GROUPS}
HeadcountForm = RecordForm.with_fields(
    {name: Typed(label, read_count, optional=True) for name, label in _COUNT_LABELS.items()}
)


@pages.get("")
@allow(DESK_USERS)
def index() -> ResponseReturnValue:
    shelters = all_shelters()
    needs = summed((need for shelter in shelters for need in shelter.needs), catalogue())
    return render_template(
        "relief/index.html", shelters=shelters, needs=by_category(needs, catalogue())
    )


@pages.get("/<code>")
@allow(DESK_USERS)
def show(code: str) -> ResponseReturnValue:
    site = get_site(code, "shelter")
    shelter = shelter_at(site)
    return render_template(
        "relief/shelter.html",
        site=site,
        shelter=shelter,
        groups=GROUPS,
        needs=by_category(shelter.needs, catalogue()),
        reporters=reporters_of(site),
        stories=history.recent_stories(site),
    )


@pages.route("/<code>/count", methods=["GET", "POST"])
@allow(OFFICERS)
def enter_count(code: str) -> ResponseReturnValue:
    site, form = get_site(code, "shelter"), HeadcountForm()

    def save() -> None:
        data = form.values([*_COUNT_LABELS, "note"])
        verdicts.enter(signed_in(), "headcount", site.code, form.observed_at(site), data)

    if form.submitted(save):
        tell(_("Saved."))
        return redirect(url_for(".show", code=site.code))
    return form.page("relief/count.html", site=site, groups=GROUPS)

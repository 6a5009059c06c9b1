"""Approving counts and requests for the public, and taking approval back."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from i18n import Problem, _
from server.accounts.logins import signed_in
from server.database import writing
from server.journal import history
from server.relief.shelters import all_shelters
from server.web.access import DESK_USERS, OFFICERS, allow
from server.web.language import tell

pages = Blueprint("approvals", __name__, url_prefix="/desk/approvals")

_WAITING_SHOWN, _DECIDED_SHOWN = 200, 30


@pages.get("")
@allow(DESK_USERS)
def index() -> ResponseReturnValue:
    shelter_of = {entry: shelter for shelter in all_shelters() for entry in shelter.approvable}
    latest_first = sorted(shelter_of, key=lambda entry: entry.order, reverse=True)
    waiting = [e for e in latest_first if shelter_of[e].approvals.undecided(e)]
    decided = [e for e in latest_first if not shelter_of[e].approvals.undecided(e)]
    return render_template(
        "relief/approvals.html",
        shelter_of=shelter_of,
        waiting=history.stories(waiting[:_WAITING_SHOWN]),
        decided=history.stories(decided[:_DECIDED_SHOWN]),
    )


@pages.post("/approve")
@allow(OFFICERS)
def approve() -> ResponseReturnValue:
    _decide(approved=True)
    tell(_("Approved for the public"))
    return redirect(url_for(".index"))


@pages.post("/refuse")
@allow(OFFICERS)
def refuse() -> ResponseReturnValue:
    _decide(approved=False)
    tell(_("Kept from the public. It still counts at the desk, unless the record is withdrawn."))
    return redirect(url_for(".index"))


def _decide(*, approved: bool) -> None:
    """Only what the officer was shown: a count that came in meanwhile keeps waiting."""
    shown = set(request.form.getlist("entry", type=int))
    with writing():
        chosen = [(s, [e for e in s.approvable if e.id in shown]) for s in all_shelters()]
        if not any(entries for _shelter, entries in chosen):
            raise Problem(_("Someone has dealt with this already. Reload the page."))
        for shelter, entries in chosen:
            shelter.approvals.decide_all(signed_in(), entries, approved)

from typing import Any

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from forms.headcount import GROUPS
from i18n import Code, Problem
from server import clock
from server.agency.models import agency
from server.maps.areas import areas
from server.maps.layers import LAYERS
from server.public import finding
from server.public.shortages import shortages
from server.public.web_map import WebMap, light_outlines
from server.rainfall.gauges import all_gauges
from server.relief.shelters import OVERDUE_AFTER
from server.sites.registry import unknown_site
from server.sms.published import approved_messages
from server.stock.published import public_agencies, public_event, public_shelter, public_shelters
from server.web.access import public
from server.web.addresses import public_url

pages = Blueprint("public", __name__, template_folder="templates")

_YEAR_SECONDS = 365 * 24 * 3600


@pages.get("/")
@public
def home() -> ResponseReturnValue:
    shelters, gauges = public_shelters(), all_gauges()
    return _page(
        "home",
        event=public_event(),
        gauges=gauges,
        shelters=shelters,
        map=WebMap.of(shelters, gauges),
        shortages=shortages(shelters),
        messages=approved_messages(3),
    )


@pages.get("/shelters")
@public
def shelters() -> ResponseReturnValue:
    everywhere = public_shelters(with_supply=False)
    sought, near = request.args.get("q", "").strip()[:100], request.args.get("near")
    villages = finding.villages_matching(areas().villages, sought) if sought else []
    if near:
        found = finding.nearest(everywhere, finding.read_position(near))
    else:
        found = finding.matching(everywhere, sought)
    return _page("shelters", found=found, sought=sought, near=near, villages=villages[:6])


@pages.get("/shelters/<code>")
@public
def shelter(code: str) -> ResponseReturnValue:
    if not (shown := public_shelter(code)):
        raise unknown_site(code)
    gauges = all_gauges()
    messages = [message for message in approved_messages() if message.site_code == shown.code]
    web_map = WebMap.of([shown], gauges, shown)
    return _page(
        "shelter", shelter=shown, groups=GROUPS, gauges=gauges, map=web_map, messages=messages
    )


@pages.get("/needs")
@public
def needs() -> ResponseReturnValue:
    return _page("needs", shortages=shortages(public_shelters()))


@pages.get("/gauges")
@public
def gauges() -> ResponseReturnValue:
    return _page("gauges")


@pages.get("/messages")
@public
def messages() -> ResponseReturnValue:
    return _page("messages", messages=approved_messages())


@pages.get("/agencies")
@public
def agencies() -> ResponseReturnValue:
    return _page("agencies", agencies=public_agencies())


@pages.get("/data")
@public
def open_data() -> ResponseReturnValue:
    return _page("data", layers=LAYERS.values(), root=public_url())


@pages.get("/outlines.json")
@public
def outlines() -> ResponseReturnValue:
    """Pages ask for it with its version, so a phone fetches each version once."""
    stored = areas()
    response = Response(light_outlines(stored), mimetype="application/json")
    if request.args.get("version") == stored.version:
        response.cache_control.max_age = _YEAR_SECONDS
    return response


@pages.errorhandler(Problem)
def explain(problem: Problem) -> ResponseReturnValue:
    return _page("problem", message=problem.text), 404 if problem.code == Code.UNKNOWN_SITE else 400


def _page(name: str, **context: Any) -> str:
    """Every page shows the warnings, wherever a shared link has led its reader."""
    if "gauges" not in context:
        context["gauges"] = all_gauges()
    now = clock.now().astimezone(agency().zone)
    return render_template(
        f"public/{name}.html", now=now, overdue_before=now - OVERDUE_AFTER, **context
    )

"""A shelter that a coordinator opens from the phone, under a code that the phone makes up."""

from collections.abc import Sequence

from i18n import Problem
from server.accounts.models import Person
from server.accounts.people import set_sites
from server.database import db
from server.journal import entries as journal
from server.relief.details import details_of, set_details
from server.sites.models import Site
from server.sites.registry import add_site, read_code
from sync.record import Entry


def add_opened_shelter(site: Site | None, held: Sequence[Entry]) -> None:
    """Its records are held until it exists. Giving it to their author releases them."""
    opening = next((entry for entry in held if entry.kind == "opening"), None)
    if site or not (opening and opening.person and _is_sound(opening)):
        return
    author = db.session.get_one(Person, opening.person)
    if own := next((each for each in author.sites if each.kind == "shelter"), None):
        name = opening.data["name"]
        opened = add_site(opening.site, "shelter", name, own.lat, own.lon, own.timezone)
        set_details(opened, unchecked=True)
        set_sites(author, [*author.sites, opened])


def describe_from_opening(site: Site) -> None:
    """The coordinator's corrections hold until the desk has checked the shelter."""
    openings = [entry for entry in journal.standing_at(site).counting if entry.kind == "opening"]
    if not (openings and details_of(site).unchecked):
        return
    said = openings[-1].data
    site.name = " ".join(said["name"].split())
    site.chosen_settings = {**site.chosen_settings, "capacity": said.get("capacity")}
    if "lat" in said and "lon" in said:
        site.lat, site.lon = said["lat"], said["lon"]
    set_details(site, **{name: said.get(name) for name in ("village", "subdistrict", "directions")})


def _is_sound(opening: Entry) -> bool:
    """One that is not stays among the held records, where the desk sees it."""
    try:
        read_code(opening.site)
    except Problem:
        return False
    return not all(arrival.revoked_key for arrival in journal.arrivals_of([opening])[opening.id])

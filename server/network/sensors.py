"""Registering automatic gauges."""

import secrets

from sqlalchemy import select

from i18n import Problem, _
from server.accounts.keys import token_hash
from server.database import db
from server.network.hearing import frames_from, judge
from server.network.models import Sensor
from server.network.screening import Fate
from server.sites.models import Site

# An ALERT gauge sends its value this often even when nothing happens.
CHECK_HOURS = 12
_LARGEST_TIP_MM = 5
# Replaying more would keep every other writer waiting.
_MOST_REPLAYED = 500


def add_radio_sensor(site: Site | None, address: int, scale: float = 1, offset: float = 0) -> None:
    """The latest frames that were held for its address count now."""
    if db.session.scalar(select(Sensor).filter_by(address=address)):
        raise Problem(
            _("Address {address} is already in use.", address=str(address)), field="address"
        )
    if site and site.kind == "gauge" and not 0 < scale <= _LARGEST_TIP_MM:
        raise Problem(
            _("A tip is above 0 and at most {most} mm.", most=_LARGEST_TIP_MM), field="scale"
        )
    if not scale:
        raise Problem(_("This must be more than 0."), field="scale")
    sensor = _add(Sensor(address=address, scale=scale, offset=offset), site)
    if site and site.settings["report_every_hours"] > CHECK_HOURS:
        site.chosen_settings = site.chosen_settings | {"report_every_hours": CHECK_HOURS}
    held = frames_from(sensor, Fate.UNKNOWN)
    for frame in held[:-_MOST_REPLAYED]:
        frame.fate = Fate.IGNORED
    for frame in held[-_MOST_REPLAYED:]:
        judge(sensor, frame)


def add_posting_sensor(site: Site) -> str:
    """Give its token, which is not stored."""
    token = secrets.token_urlsafe(24)
    _add(Sensor(token_hash=token_hash(token)), site)
    return token


def remove(sensor: Sensor) -> None:
    for frame in frames_from(sensor, Fate.HELD):
        frame.fate = Fate.UNKNOWN
    db.session.delete(sensor)


def sensor_of(site: Site) -> Sensor | None:
    return db.session.scalar(select(Sensor).filter_by(site_id=site.id))


def _add(sensor: Sensor, site: Site | None) -> Sensor:
    if site and sensor_of(site):
        text = _("{code} has a sensor already. Remove that one first.", code=site.code)
        raise Problem(text, field="site")
    sensor.site = site
    db.session.add(sensor)
    return sensor

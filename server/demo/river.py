"""An invented river gauge, rising after the demo's storm, with an invented forecast table."""

from datetime import datetime, timedelta

from forms.form import Data
from server.rivers.forecasts import procedures
from server.rivers.forecasts.lookup import Table
from server.sites.models import Site
from server.sites.registry import add_site

_LEVELS = {"beware_cm": 200, "warning_cm": 300, "evacuate_cm": 400}
_HOURLY_CM = (92, 90, 90, 88, 91, 96, 118, 164)
_TABLE = Table(
    rain_unit="mm",
    flow_unit="m3/s",
    guidances=(30, 50, 80),
    flows=(10, 45, 110, 210, 350),
    rain=((5, 12, 25), (15, 30, 55), (30, 50, 80), (55, 80, 115), (90, 120, 160)),
    stage_unit="cm",
    stages=(100, 200, 300, 400, 500),
)


def add_gauge(basin: Site) -> Site:
    site = add_site("KALI", "river", "Kali Nguter (contoh)", -7.75, 110.9, settings=_LEVELS)
    figures = {"flood_stage": 300, "record_stage": 470, "lag_hours": 3}
    procedures.adopt(site, "contoh-tabel.csv", _TABLE, figures, [basin.code])
    guidance = {"1": 35, "3": 45, "6": 55, "12": 70}
    procedures.set_guidance(procedures.get_procedure(site.code), guidance)
    return site


def stages(until: datetime) -> list[tuple[datetime, Data]]:
    first = until - timedelta(hours=len(_HOURLY_CM) - 1)
    return [(first + timedelta(hours=n), {"cm": cm}) for n, cm in enumerate(_HOURLY_CM)]

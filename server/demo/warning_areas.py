"""Two invented warning areas, so that the demo's storm leaves a decision on the duty screen."""

from server.database import db
from server.demo import people
from server.warnings.models import Area, Place, Recipient


def fill() -> None:
    _add(1, "Nguter", "rain:HULU", -7.74, 110.87)
    _add(2, "Kemiri", "rain:JOMPO", -8.10, 113.63)


def _add(number: int, name: str, watch: str, lat: float, lon: float) -> None:
    head = people.add_reporter(f"Kepala Desa {name}", f"+62800100091{number}", [])
    deputy = people.add_reporter(f"Sekretaris Desa {name}", f"+62800100092{number}", [])
    area = Area(name=f"Desa {name}", lat=lat, lon=lon, radius_km=2, watches=[watch])
    area.recipients = [Recipient(person=head, deputy=deputy), Recipient(person=people.visitor())]
    area.places = [Place(name="SD Negeri 1 (contoh)", help_needed="120 murid")]
    db.session.add(area)

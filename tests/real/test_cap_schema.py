import pytest
from lxml import etree

from server.warnings.hazards import Hazard
from tests.server.warnings.chain import add_area, cap_alerts, preview


@pytest.mark.one_database
def test_every_kind_of_message_validates_against_the_oasis_schema(office, real_files):
    schema, desk = etree.XMLSchema(file=str(real_files / "schemas/cap12.xsd")), office.desk()
    placed = add_area(office, "Désa <A> & B", lat=-8.1, lon=113.6, radius_km=2)
    both = f"area={placed}&area={add_area(office, 'Suci', recipients=False)}"
    for level in ("normal", "beware", "warning", "evacuate", "normal"):
        for hazard in Hazard:
            preview(desk, f"/desk/duty/send?hazard={hazard}&level={level}&{both}")()
        alerts = cap_alerts(office)
        assert len(alerts) == 2 * len(Hazard)
        for alert in alerts:
            schema.assertValid(alert)

import pytest

from tests.office import rain
from tests.region import FLOOD_ZONES, ODD_NAME, VILLAGES, imported, served


@pytest.fixture
def region(office):
    """With boundaries, 160 people in the oddly named ODD1, and JOMPO at Evacuate."""
    desk = office.desk()
    imported(desk, "villages", VILLAGES)
    imported(desk, "hazard_zones", FLOOD_ZONES)
    sites = 'code;name;lat;lon\nODD1;"' + ODD_NAME.replace('"', '""') + '";-7.63;110.87'
    imported(desk, "sites", sites.encode())
    desk.post("/desk/shelters/ODD1/count", total="160")
    office.phone().sync(rain(1, 55))
    return office


@pytest.fixture
def get(region):
    return region.app.test_client().get


@pytest.fixture
def url(region, monkeypatch):
    with served(region.app, monkeypatch) as address:
        yield address

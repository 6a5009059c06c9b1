import pytest

from server.database import writing
from server.network.sensors import add_radio_sensor
from server.sites.registry import get_site
from tests.server.network.radio import RAIN_ADDRESS, RIVER_ADDRESS, Radio
from tests.server.rivers.river import add_river


@pytest.fixture
def radio(office, clock):
    """JOMPO sends 1 mm a tip. KALI sends its stage in steps of 2 cm, from 10 cm."""
    add_river(office)
    with office.app.app_context(), writing():
        add_radio_sensor(get_site("JOMPO"), RAIN_ADDRESS)
        add_radio_sensor(get_site("KALI"), RIVER_ADDRESS, scale=2, offset=10)
    return Radio(office, clock)

import pytest

from tests.server.sms import stand_ins
from tests.server.sms.acting import SITI


@pytest.fixture
def siti(office):
    """Reports for GRG01 and JOMPO, by app and by SMS."""
    return office.phone(number=SITI)


@pytest.fixture
def twilio():
    with stand_ins.Twilio() as provider:
        yield provider


@pytest.fixture
def android():
    with stand_ins.Android() as provider:
        yield provider

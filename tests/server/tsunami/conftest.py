import pytest

from tests.server.tsunami.coast import Coast


@pytest.fixture
def coast(office, clock):
    return Coast(office, clock)

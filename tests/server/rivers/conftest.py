import pytest

from tests.server.rivers.river import add_river


@pytest.fixture
def office(office):
    """Also with the river KALI and the crack BUKIT."""
    add_river(office)
    office.add_site("BUKIT", "crack")
    return office

import pytest

from tests.server.relief.agencies import Agency


@pytest.fixture
def bpbd(office):
    return Agency(office, "BPBD")


@pytest.fixture
def pmi(office):
    return Agency(office, "PMI")

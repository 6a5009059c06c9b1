"""Every test gets an installation of its own, with the real database and real access rules."""

import os
import shutil
from datetime import UTC, datetime

import pytest
import time_machine

from server.app import create_app
from server.config import Config
from server.database import db
from tests.office import Office

# 14:00 WIB.
NOW = datetime(2026, 1, 5, 7, 0, tzinfo=UTC)


@pytest.fixture(autouse=True, scope="session")
def _no_real_installation():
    for name in [name for name in os.environ if name.startswith("KENTONGAN_")]:
        if name != "KENTONGAN_REAL_FILES":
            del os.environ[name]


@pytest.fixture(scope="session")
def migrated_data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("migrated")
    with create_app(Config(folder)).app_context():
        db.engine.dispose()
    return folder


@pytest.fixture
def variables():
    """The KENTONGAN_* settings of `office`. Override it to add more."""
    return {}


@pytest.fixture
def clock():
    with time_machine.travel(NOW, tick=False) as traveller:
        yield traveller


@pytest.fixture
def empty_office(migrated_data, tmp_path, variables, clock, monkeypatch, capsys):
    data = shutil.copytree(migrated_data, tmp_path / "data")
    for name, value in {"DATA": str(data), "LANG": "en", **variables}.items():
        monkeypatch.setenv(f"KENTONGAN_{name}", value)
    office = Office(create_app(), capsys)
    yield office
    with office.app.app_context():
        db.engine.dispose()


@pytest.fixture
def office(empty_office):
    """With the shelter GRG01, the gauge JOMPO and a duty officer, at 14:00 WIB on 5 January."""
    empty_office.add_site("GRG01", "shelter", capacity=200)
    empty_office.add_site("JOMPO", "gauge")
    empty_office.add_duty_officer()
    return empty_office

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

from i18n import Problem
from server.agency.models import agency
from server.app import create_app
from server.database import Model, db, writing


def test_the_migrations_match_the_models(office):
    with office.app.app_context():
        assert (
            compare_metadata(MigrationContext.configure(db.session.connection()), Model.metadata)
            == []
        )


def test_a_write_outside_a_transaction_is_an_error_not_a_silent_loss(office):
    with office.app.app_context():
        agency().name = "Lost"
        with pytest.raises(RuntimeError, match="writing"):
            db.session.flush()


def test_a_database_from_a_newer_release_is_left_alone(office):
    with office.app.app_context(), writing():
        db.session.execute(text("UPDATE alembic_version SET version_num = 'future'"))
    with pytest.raises(Problem, match="newer release"):
        create_app()

"""Creating and migrating a database."""

from alembic import command
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from flask import current_app
from sqlalchemy import Engine

from i18n import Code, Problem, _
from server.database import MIGRATIONS


def migrate(engine: Engine) -> None:
    scripts = ScriptDirectory(str(MIGRATIONS))
    with engine.connect() as connection:
        current = MigrationContext.configure(connection).get_current_revision()
    if current == scripts.get_current_head():
        return
    if current and current not in {script.revision for script in scripts.walk_revisions()}:
        raise Problem(_("This database is from a newer release of Kentongan."), Code.UNAVAILABLE)
    settings = current_app.extensions["migrate"].migrate.get_config()
    settings.attributes["engine"] = engine
    command.upgrade(settings, "head")

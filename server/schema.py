"""Creating and migrating the database."""

from alembic import command
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from flask import current_app

from i18n import Code, Problem, _
from server.database import MIGRATIONS, db


def migrate() -> bool:
    """Bring the database up to date, and say whether that changed anything."""
    scripts = ScriptDirectory(str(MIGRATIONS))
    with db.engine.connect() as connection:
        current = MigrationContext.configure(connection).get_current_revision()
    if current == scripts.get_current_head():
        return False
    if current and current not in {script.revision for script in scripts.walk_revisions()}:
        raise Problem(_("This database is from a newer release of Kentongan."), Code.UNAVAILABLE)
    command.upgrade(current_app.extensions["migrate"].migrate.get_config(), "head")
    return True

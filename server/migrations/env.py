"""Alembic's entry point. `flask --app server.app db migrate` drafts a new revision."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import TypeDecorator

from server.database import Model, db


def render_item(kind: str, item: Any, _context: Any) -> str | Literal[False]:
    """Revisions name plain SQL types, so that they outlive ours."""
    return f"sa.{item.impl!r}" if kind == "type" and isinstance(item, TypeDecorator) else False


engine = context.config.attributes.get("engine") or db.engine
with engine.connect().execution_options(writing=True) as connection:
    if connection.dialect.name == "sqlite":
        # SQLite alters a table by copying it, which foreign keys would forbid.
        connection.connection.cursor().execute("PRAGMA foreign_keys=OFF")
        connection.detach()
    with connection.begin():
        context.configure(
            connection,
            target_metadata=Model.metadata,
            render_as_batch=True,
            render_item=render_item,
        )
        context.run_migrations()

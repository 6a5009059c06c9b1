"""Uploaded files, kept between their preview and their import."""

import secrets
from datetime import datetime, timedelta

from sqlalchemy import delete
from sqlalchemy.orm import Mapped, mapped_column
from werkzeug.datastructures import FileStorage

from forms.fields import storable
from i18n import Code, Problem, _
from server import clock
from server.database import Model, db

_KEPT_FOR = timedelta(days=1)


class UploadedFile(Model):
    """In the database, as the next request may reach another node."""

    __tablename__ = "upload"

    id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str]
    content: Mapped[bytes]
    created_at: Mapped[datetime] = mapped_column(default=clock.now)


def keep(file: FileStorage) -> UploadedFile:
    db.session.execute(
        delete(UploadedFile).where(UploadedFile.created_at < clock.now() - _KEPT_FOR)
    )
    name = storable(file.filename or "")[:200]
    kept = UploadedFile(id=secrets.token_hex(16), name=name, content=file.read())
    db.session.add(kept)
    return kept


def fetch(upload_id: str) -> UploadedFile:
    if kept := db.session.get(UploadedFile, upload_id):
        return kept
    raise Problem(_("This upload is no longer kept. Upload the file again."), Code.NOT_FOUND)

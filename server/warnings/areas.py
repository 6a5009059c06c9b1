"""The areas that are warned."""

from collections.abc import Sequence

from sqlalchemy import select

from server.database import db
from server.warnings.models import Area


def all_areas() -> Sequence[Area]:
    return db.session.scalars(select(Area).filter_by(retired=False).order_by(Area.name)).all()


def watching(source: str, key: str) -> list[Area]:
    return [area for area in all_areas() if f"{source}:{key}" in area.watches]

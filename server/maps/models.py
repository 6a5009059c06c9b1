from sqlalchemy.orm import Mapped, mapped_column

from server.database import Model


class MapArea(Model):
    """A village's boundary, or a hazard zone."""

    __tablename__ = "map_area"

    id: Mapped[int] = mapped_column(primary_key=True)
    # "village", or one of symbols.HAZARDS. An import replaces all areas of its kind.
    kind: Mapped[str]
    # Random, and new with each import of a kind: it tells every node that its copy is stale.
    batch: Mapped[str] = mapped_column(index=True)
    name: Mapped[str]
    code: Mapped[str | None]
    subdistrict: Mapped[str | None]
    grade: Mapped[str | None]
    # A MultiPolygon of longitudes and latitudes, as well-known binary.
    outline: Mapped[bytes]

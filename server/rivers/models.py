from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from server import clock
from server.accounts.models import Person
from server.database import Model
from server.rivers.forecasts.lookup import Table
from server.sites.models import Site
from server.warnings.models import Area


class FloodMark(Model):
    """The stage at which an area floods."""

    __tablename__ = "flood_mark"

    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"), primary_key=True)
    area_id: Mapped[int] = mapped_column(ForeignKey("warning_area.id"), primary_key=True)
    cm: Mapped[int]

    area: Mapped[Area] = relationship()


class Procedure(Model):
    """How a river is forecast. Its figures are in its table's units."""

    __tablename__ = "forecast_procedure"

    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"), primary_key=True)
    file_name: Mapped[str]
    stored_table: Mapped[dict[str, Any]]
    # A categorical table's bounds, or a crest table's flood stage, record and hours to the crest.
    figures: Mapped[dict[str, Any]]
    # The codes of the basin's rain gauges.
    basin: Mapped[list[Any]]
    # The rain that would start a flood, by its hours.
    guidance: Mapped[dict[str, Any]] = mapped_column(default=dict)
    guidance_at: Mapped[datetime | None]

    site: Mapped[Site] = relationship()

    @property
    def table(self) -> Table:
        return Table(**self.stored_table)


class Forecast(Model):
    """A forecast as it was made, which a later table does not change."""

    __tablename__ = "forecast"

    id: Mapped[int] = mapped_column(primary_key=True)
    site_id: Mapped[int] = mapped_column(ForeignKey("site.id"), index=True)
    made_at: Mapped[datetime] = mapped_column(default=clock.now)
    made_by_id: Mapped[int] = mapped_column(ForeignKey("person.id"))
    guidance: Mapped[float]
    rain: Mapped[float]
    rain_unit: Mapped[str]
    # A crest or a category.
    issued: Mapped[float | None]
    stage_unit: Mapped[str | None]
    category: Mapped[str | None]
    beyond_table: Mapped[bool]
    crest_at: Mapped[datetime | None]

    site: Mapped[Site] = relationship()
    made_by: Mapped[Person] = relationship()

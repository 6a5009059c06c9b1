"""What every reader gives, and the checks that every outline passes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely import MultiPolygon
from shapely.errors import ShapelyError
from shapely.geometry import shape

from i18n import Problem, _
from server.maps.places import INDONESIA, polygons_of
from server.maps.projections import Coordinates, unchanged

ToDegrees = Callable[[Coordinates], Coordinates]

# About a decimetre, which is finer than any boundary is surveyed.
_DECIMALS = 6


@dataclass(frozen=True)
class Shape:
    attributes: Mapping[str, str]
    # As GeoJSON has it, and not yet checked.
    geometry: Any
    to_degrees: ToDegrees = unchanged

    def outline(self) -> MultiPolygon:
        """In degrees. A ring that crosses itself, as digitised ones often do, is mended."""
        if not self.geometry:
            raise Problem(_("This has no outline."))
        try:
            with np.errstate(all="ignore"):
                flat = shapely.force_2d(shape(self.geometry))
                degrees = shapely.transform(flat, lambda xy: self.to_degrees(xy).round(_DECIMALS))
        except (ShapelyError, ValueError, TypeError, LookupError, AttributeError, OverflowError):
            raise Problem(_("This outline is damaged.")) from None
        _check_position(shapely.get_coordinates(degrees))
        outline = polygons_of(shapely.make_valid(degrees, method="structure"))
        if outline.is_empty:
            raise Problem(_("This is a point or a line, not an area."))
        return outline


def _check_position(points: Coordinates) -> None:
    if (np.abs(points) <= (180, 90)).all():
        return
    if ((INDONESIA[:2] <= points[:, ::-1]) & (points[:, ::-1] <= INDONESIA[2:])).all():
        raise Problem(_("Latitude and longitude are swapped: the longitude must come first."))
    raise Problem(
        _("The coordinates are not degrees. Save the file as WGS 84, or include its .prj file.")
    )

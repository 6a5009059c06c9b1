"""Coordinate reference systems by name, and which of their axes comes first."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from server.maps.ogc.parameters import INVALID, not_one_of
from server.maps.places import Box
from server.maps.projections import Coordinates, to_web_mercator, unchanged

_NAME = re.compile(
    r"(?P<formal>urn:(x-)?ogc:def:crs:(EPSG|OGC):([0-9.]*:)?|https?://www\.opengis\.net/def/crs/"
    r"(EPSG|OGC)/[0-9.]+/)?(EPSG:|http://www\.opengis\.net/gml/srs/epsg\.xml#)?"
    r"(?P<code>4326|3857|900913|CRS:?84)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Crs:
    name: str
    project: Callable[[Coordinates], Coordinates]
    latitude_first: bool

    def ordered(self, box: Box) -> Box:
        """From east-first to this system's order, or back."""
        return (box[1], box[0], box[3], box[2]) if self.latitude_first else box

    def written(self, degrees: BaseGeometry) -> BaseGeometry:
        """In this system's units and order."""
        step = -1 if self.latitude_first else 1
        return shapely.transform(degrees, lambda xy: self.project(xy)[:, ::step])

    def box_of(self, degrees: Box) -> Box:
        return self.written(shapely.box(*degrees)).bounds


def read_crs(name: str, parameter: str, ogc_code: str = INVALID, epsg_order: bool = False) -> Crs:
    """EPSG defines 4326 as latitude first. Its URN and URL always mean that order.

    The short `EPSG:4326` means it only in WMS 1.3.0, which asks with `epsg_order`.
    """
    if not (match := _NAME.fullmatch(name)):
        raise not_one_of(parameter, ["EPSG:4326", "EPSG:3857", "CRS:84"], ogc_code)
    if match["code"] in ("3857", "900913"):
        return Crs(name, to_web_mercator, False)
    return Crs(name, unchanged, match["code"] == "4326" and (epsg_order or bool(match["formal"])))

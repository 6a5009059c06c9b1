"""Outlines from GeoJSON, KML, KMZ or a zipped shapefile. The content decides the format."""

from server.maps.files.opening import read_shapes
from server.maps.files.shapes import Shape

__all__ = ["Shape", "read_shapes"]

"""From degrees to metres and back, on the WGS 84 ellipsoid. Rows of an array are (x, y)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Coordinates = NDArray[np.float64]

_RADIUS = 6_378_137.0
_FLATTENING = 1 / 298.257223563
_MERCATOR_LIMIT = 85.0511287798


def unchanged(coordinates: Coordinates) -> Coordinates:
    return coordinates


def to_web_mercator(degrees: Coordinates) -> Coordinates:
    lat = np.radians(np.clip(degrees[:, 1], -_MERCATOR_LIMIT, _MERCATOR_LIMIT))
    return np.column_stack([_RADIUS * np.radians(degrees[:, 0]), _RADIUS * np.arcsinh(np.tan(lat))])


def from_web_mercator(metres: Coordinates) -> Coordinates:
    x, y = np.clip(metres / _RADIUS, -10, 10).T
    return np.column_stack([np.degrees(x), np.degrees(np.arctan(np.sinh(y)))])


@dataclass(frozen=True)
class TransverseMercator:
    """UTM and the land agency's TM-3 grid, both of which start at the equator."""

    central_meridian: float
    scale: float
    false_easting: float
    false_northing: float

    @classmethod
    def utm(cls, zone: int, south: bool) -> "TransverseMercator":
        return cls(6 * zone - 183, 0.9996, 500_000, 10_000_000 if south else 0)

    def to_degrees(self, metres: Coordinates) -> Coordinates:
        """Krüger's series to the third order."""
        n = _FLATTENING / (2 - _FLATTENING)
        radius = self.scale * _RADIUS / (1 + n) * (1 + n**2 / 4 + n**4 / 64)
        beta = (n / 2 - 2 * n**2 / 3 + 37 * n**3 / 96, n**2 / 48 + n**3 / 15, 17 * n**3 / 480)
        delta = (2 * n - 2 * n**2 / 3 - 2 * n**3, 7 * n**2 / 3 - 8 * n**3 / 5, 56 * n**3 / 15)

        east, north = ((metres - (self.false_easting, self.false_northing)) / radius).T
        grid = north + 1j * east
        sphere = grid - sum(b * np.sin(2 * j * grid) for j, b in enumerate(beta, 1))
        conformal = np.arcsin(np.sin(sphere.real) / np.cosh(sphere.imag))
        lat = conformal + sum(d * np.sin(2 * j * conformal) for j, d in enumerate(delta, 1))
        lon = np.arctan2(np.sinh(sphere.imag), np.cos(sphere.real))
        return np.column_stack([self.central_meridian + np.degrees(lon), np.degrees(lat)])

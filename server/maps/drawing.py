"""Maps and legends as pictures."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from io import BytesIO

import shapely
from PIL import Image, ImageDraw, ImageFont
from shapely import Point, Polygon
from shapely.geometry.base import BaseGeometry

from server.maps.places import Box, Place, polygons_of
from server.maps.projections import Coordinates, to_web_mercator, unchanged
from server.maps.symbols import MARKER_RADIUS, Symbol

LEGEND_WIDTH = 300
LEGEND_ROW = 2 * MARKER_RADIUS
# Pillow does not smooth edges, so a picture up to this size is drawn twice as large and reduced.
_MOST_SMOOTHED_PIXELS = 2048 * 2048
_TEXT_SIZE = 12
_ROOM_AROUND = 1.05


@dataclass(frozen=True)
class View:
    """A picture's size, and the box that it shows in the units that `project` gives."""

    box: Box
    width: int
    height: int
    project: Callable[[Coordinates], Coordinates] = unchanged

    @classmethod
    def fitting(cls, degrees: Box, width: int, height: int) -> "View":
        """In Web Mercator, with nothing stretched."""
        left, bottom, right, top = shapely.transform(shapely.box(*degrees), to_web_mercator).bounds
        half_pixel = max((right - left) / width, (top - bottom) / height) / 2 * _ROOM_AROUND
        x, y = (left + right) / 2, (bottom + top) / 2
        across, up = width * half_pixel, height * half_pixel
        return cls((x - across, y - up, x + across, y + up), width, height, to_web_mercator)

    def in_pixels(self, geometry: BaseGeometry) -> BaseGeometry:
        left, bottom, right, top = self.box
        scale = self.width / (right - left), self.height / (bottom - top)
        return shapely.transform(geometry, lambda xy: (self.project(xy) - (left, top)) * scale)

    def places_at(self, places: Iterable[Place], column: int, row: int) -> list[Place]:
        """What is drawn on this pixel, nearest first."""
        pixel = Point(column + 0.5, row + 0.5)
        near = [(self.in_pixels(place.geometry).distance(pixel), place) for place in places]
        return [
            place
            for distance, place in sorted(near, key=lambda pair: pair[0])
            if distance <= (MARKER_RADIUS if place.symbol.corners else 0)
        ]


def draw_map(layers: Iterable[Sequence[Place]], view: View) -> Image.Image:
    """The first layer lies lowest. Names go on top, those of higher layers first."""
    canvas = _Canvas(view.width, view.height)
    # Wider than the picture: a marker may straddle two tiles, and a cut edge must not show.
    edge = 2 * MARKER_RADIUS
    frame = (-edge, -edge, view.width + edge, view.height + edge)
    named: list[tuple[str, BaseGeometry]] = []
    for places in layers:
        by_symbol = defaultdict(list)
        for place in places:
            whole = view.in_pixels(place.geometry)
            if not (seen := shapely.clip_by_rect(whole, *frame)).is_empty:
                by_symbol[place.symbol].append(seen)
                named.append((place.name, whole))
        for symbol, shapes in by_symbol.items():
            canvas.draw(symbol, shapes)
    for name, shape in reversed(named):
        canvas.label(name, shape)
    return canvas.finished()


def draw_legend(symbols: Sequence[Symbol], language: str) -> Image.Image:
    canvas = _Canvas(LEGEND_WIDTH, LEGEND_ROW * len(symbols))
    for row, symbol in enumerate(symbols):
        centre = Point(MARKER_RADIUS + 2, LEGEND_ROW * (row + 0.5))
        canvas.draw(symbol, [centre if symbol.corners else centre.buffer(9, cap_style="square")])
        canvas.write(symbol.label.render(language), LEGEND_ROW + 8, centre.y, "lm")
    return canvas.finished()


def draw_marker(symbol: Symbol) -> Image.Image:
    canvas = _Canvas(2 * MARKER_RADIUS, 2 * MARKER_RADIUS)
    canvas.draw(symbol, [Point(MARKER_RADIUS, MARKER_RADIUS)])
    return canvas.finished()


def encode(picture: Image.Image, media_type: str, background: str | None = None) -> bytes:
    if background:
        ground = Image.new("RGB", picture.size, background)
        ground.paste(picture, mask=picture)
        picture = ground
    output = BytesIO()
    picture.save(output, media_type.removeprefix("image/"), quality=90)
    return output.getvalue()


class _Canvas:
    """Takes positions in the finished picture's pixels."""

    def __init__(self, width: int, height: int) -> None:
        self._frame = shapely.box(0, 0, width, height)
        self._scale = 2 if width * height <= _MOST_SMOOTHED_PIXELS else 1
        self._image = Image.new("RGBA", (width * self._scale, height * self._scale))
        self._pen = ImageDraw.Draw(self._image)
        self._font = ImageFont.load_default(_TEXT_SIZE * self._scale)
        self._taken: list[Polygon] = []

    def draw(self, symbol: Symbol, shapes: Sequence[BaseGeometry]) -> None:
        if symbol.corners:
            for point in shapes:
                self._marker(symbol, point.centroid)
            return
        polygons = [polygon for shape in shapes for polygon in polygons_of(shape).geoms]
        if symbol.opacity:
            self._fill(symbol, polygons)
        for ring in shapely.get_rings(polygons):
            self._outline(symbol, self._scaled(ring.coords))

    def label(self, name: str, shape: BaseGeometry) -> None:
        """Only where it fits whole: inside its area, and clear of markers and other names."""
        half = self._font.getlength(name) / self._scale / 2
        x, y = shape.representative_point().coords[0]
        below = MARKER_RADIUS + _TEXT_SIZE / 2
        for line in (y + below, y - below) if isinstance(shape, Point) else (y,):
            room = shapely.box(x - half, line - _TEXT_SIZE / 2, x + half, line + _TEXT_SIZE / 2)
            fits = self._frame.contains(room) and (isinstance(shape, Point) or shape.contains(room))
            if name and fits and not shapely.intersects(room, self._taken).any():
                self._taken.append(room)
                self.write(name, x, line, "mm")
                return

    def write(self, text: str, x: float, y: float, anchor: str) -> None:
        at = (x * self._scale, y * self._scale)
        self._pen.text(
            at, text, "#1b1f1c", self._font, anchor, stroke_width=self._scale, stroke_fill="white"
        )

    def finished(self) -> Image.Image:
        return self._image.reduce(self._scale)

    def _marker(self, symbol: Symbol, at: Point) -> None:
        outline = Polygon([(at.x + x, at.y + y) for x, y in symbol.corners])
        corners = self._scaled(outline.exterior.coords)
        self._pen.polygon(corners, symbol.fill)
        self._outline(symbol, corners)
        centre = (at.x * self._scale, at.y * self._scale)
        self._pen.text(centre, symbol.glyph, "white", self._font, "mm")
        self._taken.append(outline)

    def _fill(self, symbol: Symbol, polygons: Sequence[Polygon]) -> None:
        mask = Image.new("L", self._image.size)
        pen = ImageDraw.Draw(mask)
        # Largest first, or a hole would wipe out the enclave that lies in it.
        for polygon in sorted(polygons, key=lambda polygon: -polygon.envelope.area):
            pen.polygon(self._scaled(polygon.exterior.coords), round(255 * symbol.opacity))
            for hole in polygon.interiors:
                pen.polygon(self._scaled(hole.coords), 0)
        wash = Image.new("RGBA", self._image.size, symbol.fill)
        wash.putalpha(mask)
        self._image.alpha_composite(wash)

    def _outline(self, symbol: Symbol, corners: Sequence[tuple[float, float]]) -> None:
        self._pen.line(corners, symbol.stroke, round(symbol.stroke_width * self._scale))

    def _scaled(self, points: Iterable[Sequence[float]]) -> list[tuple[float, float]]:
        return [(point[0] * self._scale, point[1] * self._scale) for point in points]

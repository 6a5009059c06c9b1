"""People by day. One drawing serves the PDF and, as SVG, the desk."""

import math
from collections.abc import Sequence
from datetime import date

from reportlab.graphics.shapes import Drawing, Line, Rect, String
from reportlab.lib.colors import HexColor

from i18n.text import write

_INK, _BAR = HexColor("#1b1f1c"), HexColor("#0b4f4a")
_MARGIN, _LABEL_WIDTH, _WIDEST_BAR = 16, 30, 44


def trend_chart(
    trend: Sequence[tuple[date, int]], language: str, width: float = 640, height: float = 120
) -> Drawing:
    drawing, slot = Drawing(width, height), width / len(trend)
    scale = (height - 2 * _MARGIN) / max(1, *(people for _day, people in trend))
    bar, labelled_every = min(slot * 0.8, _WIDEST_BAR), math.ceil(_LABEL_WIDTH / slot)

    def label(x: float, y: float, text: str) -> None:
        drawing.add(
            String(
                x, y, text, textAnchor="middle", fillColor=_INK, fontName="Helvetica", fontSize=8
            )
        )

    for place, (day, people) in enumerate(trend):
        middle, top = (place + 0.5) * slot, people * scale
        box = Rect(middle - bar / 2, _MARGIN, bar, top)
        box.fillColor, box.strokeColor = _BAR, None
        drawing.add(box)
        if place % labelled_every == 0:
            label(middle, _MARGIN + top + 3, write(people, language))
            label(middle, _MARGIN - 11, f"{day.day}/{day.month}")
    drawing.add(Line(0, _MARGIN, width, _MARGIN, strokeColor=_INK, strokeWidth=0.5))
    return drawing

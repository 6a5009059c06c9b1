"""The pages of a gauge, which several modules add to, and what they share."""

from flask import Blueprint
from flask.typing import ResponseReturnValue
from reportlab.graphics import renderSVG
from reportlab.graphics.shapes import Drawing

pages = Blueprint("gauges", __name__, url_prefix="/desk/gauges", template_folder="templates")


def as_svg(drawing: Drawing) -> ResponseReturnValue:
    policy = "default-src 'none'; style-src 'unsafe-inline'"
    headers = {"Content-Type": "image/svg+xml", "Content-Security-Policy": policy}
    return renderSVG.drawToString(drawing), headers

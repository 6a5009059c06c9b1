"""One blueprint for all the forecast pages, so that the menu knows where they belong."""

from flask import Blueprint

pages = Blueprint("forecasts", __name__, url_prefix="/desk/forecasts")

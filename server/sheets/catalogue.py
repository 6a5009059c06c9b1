"""The sheets that can be printed. Each feature adds its own."""

from collections.abc import Callable

from reportlab.platypus import Flowable

from server.sheets.paper import Paper
from server.sites.models import Site

# By name. A sheet is about one site, or with None about all that it applies to.
SHEETS: dict[str, Callable[[Paper, Site | None], list[Flowable]]] = {}

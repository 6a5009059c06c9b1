from flask import Flask

from i18n import _
from server.feature import Feature
from server.journal.handlers import HANDLERS
from server.rainfall import commands, handler, routes
from server.rainfall.sheet import form5_sheet
from server.sheets.catalogue import SHEETS
from server.web.menu import Page


def set_up(app: Flask) -> None:
    HANDLERS["gauge"] = handler.HANDLER
    SHEETS["form5"] = form5_sheet


FEATURE = Feature(
    [routes.pages], [Page("gauges", _("Rain gauges"), "gauges.index")], [commands.rain], set_up
)

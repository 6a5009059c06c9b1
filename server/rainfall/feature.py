from flask import Flask

from i18n import _
from server.feature import Feature
from server.journal.handlers import HANDLERS
from server.rainfall import commands, handler, routes
from server.rainfall.settings import SETTINGS
from server.rainfall.sheet import form5_sheet
from server.sheets.catalogue import SHEETS
from server.sites.kinds import KINDS
from server.web.menu import Page


def set_up(app: Flask) -> None:
    KINDS["gauge"].settings.update(SETTINGS)
    HANDLERS["gauge"] = handler.HANDLER
    SHEETS["form5"] = form5_sheet


FEATURE = Feature(
    [routes.pages], [Page("gauges", _("Rain gauges"), "gauges.index", 10)], [commands.rain], set_up
)

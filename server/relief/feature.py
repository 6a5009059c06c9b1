from flask import Flask

from i18n import _
from server.feature import Feature
from server.journal.handlers import HANDLERS, PHONE_DOCUMENTS
from server.relief import commands, handler, routes
from server.relief.settings import SETTINGS
from server.relief.sheet import needs_sheet
from server.sheets.catalogue import SHEETS
from server.sites.kinds import KINDS
from server.web.menu import Page


def set_up(app: Flask) -> None:
    KINDS["shelter"].settings.update(SETTINGS)
    HANDLERS["shelter"] = handler.HANDLER
    PHONE_DOCUMENTS["rates"] = handler.rates_document
    SHEETS["needs"] = needs_sheet


FEATURE = Feature(
    [routes.pages],
    [Page("shelters", _("Shelters"), "shelters.index", 10)],
    [commands.needs_command],
    set_up,
)

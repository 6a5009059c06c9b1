from i18n import _
from server.feature import Feature
from server.imports import commands, routes
from server.web.menu import Page

FEATURE = Feature(
    [routes.pages], [Page("settings", _("Imports"), "imports.index", 40)], [commands.import_file]
)

from i18n import _
from server.feature import Feature
from server.reports import commands, routes
from server.web.menu import Page

FEATURE = Feature(
    [routes.pages],
    [Page("relief", _("Relief reports"), "reports.index", 40)],
    [commands.report_command],
)

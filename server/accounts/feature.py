from i18n import _
from server.accounts import api, commands, login_routes, people_routes
from server.accounts.logins import login_manager
from server.feature import Feature
from server.web.menu import Page

FEATURE = Feature(
    [api.api, login_routes.pages, people_routes.pages],
    [Page("settings", _("People"), "people.index")],
    [commands.invite, commands.user],
    set_up=login_manager.init_app,
)

from flask import Flask

from i18n import _
from server.feature import Feature
from server.public import routes
from server.web.menu import Page


def set_up(app: Flask) -> None:
    # The name by which error pages link here.
    app.add_url_rule("/index.html", "web.front_page", routes.home)


FEATURE = Feature(
    [routes.pages], [Page("overview", _("Public site"), "public.home", 90)], set_up=set_up
)

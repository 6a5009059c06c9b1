from i18n import _
from server.feature import Feature
from server.sms import commands, routes, webhooks
from server.sms.notices import notices
from server.web.menu import Page

FEATURE = Feature(
    [routes.pages, webhooks.hooks],
    [Page("sms", _("SMS"), "sms.index")],
    [commands.sms],
    notices=notices,
)

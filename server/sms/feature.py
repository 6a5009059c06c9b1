from i18n import _
from server.feature import Feature
from server.sms import commands, webhooks
from server.sms.answers import KEYWORDS
from server.sms.desk import broadcasting, field_messages, gateways, messages, reporters
from server.sms.keywords import STANDARD_KEYWORDS
from server.sms.notices import notices
from server.web.menu import Page

# Now and not in `set_up`, so that every feature's `set_up` finds them there to replace.
KEYWORDS.update(STANDARD_KEYWORDS)

FEATURE = Feature(
    [
        messages.pages,
        field_messages.pages,
        broadcasting.pages,
        reporters.cards,
        reporters.aliases,
        gateways.pages,
        webhooks.hooks,
    ],
    [
        Page("sms", _("In and out"), "sms.index", 10),
        Page("sms", _("Field messages"), "field_messages.index", 20),
        Page("sms", _("Broadcast"), "broadcasts.compose", 30),
        Page("sms", _("Pocket cards"), "pocket_cards.index", 40),
        Page("sms", _("Aliases"), "aliases.index", 50),
        Page("sms", _("Gateways"), "gateways.index", 60),
    ],
    [commands.sms],
    notices=notices,
)

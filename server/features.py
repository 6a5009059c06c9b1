"""Every feature, in the order of their pages in the menu."""

from server.accounts.feature import FEATURE as ACCOUNTS
from server.agency.feature import FEATURE as AGENCY
from server.journal.feature import FEATURE as JOURNAL
from server.overview.feature import FEATURE as OVERVIEW
from server.rainfall.feature import FEATURE as RAINFALL
from server.relief.feature import FEATURE as RELIEF
from server.sheets.feature import FEATURE as SHEETS
from server.sites.feature import FEATURE as SITES
from server.sms.feature import FEATURE as SMS

FEATURES = [
    SITES,
    ACCOUNTS,
    AGENCY,
    SHEETS,
    JOURNAL,
    SMS,
    RELIEF,
    RAINFALL,
    OVERVIEW,
]

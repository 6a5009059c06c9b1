"""The one exception for bad input, and the catalogue of its stable codes."""

from enum import StrEnum

from i18n.text import Text


class Code(StrEnum):
    """What programs may rely on. Add codes freely; never rename one."""

    INVALID = "invalid"
    NOT_A_NUMBER = "not_a_number"
    NEGATIVE = "negative"
    UNREADABLE_FILE = "unreadable_file"
    AMBIGUOUS_FILE = "ambiguous_file"
    MALFORMED = "malformed"
    DAMAGED = "damaged"
    UNKNOWN_KIND = "unknown_kind"
    UNKNOWN_SITE = "unknown_site"
    WRONG_KIND_OF_SITE = "wrong_kind_of_site"
    NOT_YOUR_SITE = "not_your_site"
    NOT_YOUR_RECORD = "not_your_record"
    UNKNOWN_SENDER = "unknown_sender"
    BAD_INVITATION = "bad_invitation"
    UNKNOWN_TOKEN = "unknown_token"
    REVOKED = "revoked"
    FORBIDDEN = "forbidden"
    NOT_FOUND = "not_found"
    TOO_LARGE = "too_large"
    TOO_MANY_REQUESTS = "too_many_requests"
    UNAVAILABLE = "unavailable"


class Problem(Exception):
    """Something that the user can put right. `field` names the input at fault, if one is."""

    def __init__(self, text: Text, code: Code = Code.INVALID, field: str | None = None) -> None:
        super().__init__(text.render("en"))
        self.text = text
        self.code = code
        self.field = field

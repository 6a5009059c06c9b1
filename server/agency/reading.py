"""Reading the names, phone numbers and time zones that people type."""

from zoneinfo import available_timezones

import phonenumbers

from forms.fields import storable
from i18n import Problem, _
from i18n.times import ZONES

LONGEST_NAME = 120


def read_name(typed: str) -> str:
    name = storable(" ".join(typed.split()))
    if not name:
        raise Problem(_("A name is needed."), field="name")
    if len(name) > LONGEST_NAME:
        too_long = _("This is longer than {longest} characters.", longest=LONGEST_NAME)
        raise Problem(too_long, field="name")
    return name


def phone_number(typed: str) -> str | None:
    """0812…, 62812… and +62 812-… are one number. Short codes and named senders are none."""
    if any(character.isalpha() for character in typed):
        return None
    try:
        number = phonenumbers.parse(typed, "ID")
    except phonenumbers.NumberParseException:
        return None
    whole = phonenumbers.ValidationResult.IS_POSSIBLE
    if phonenumbers.is_possible_number_with_reason(number) != whole:
        return None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)


def read_phone(typed: str) -> str:
    if number := phone_number(typed):
        return number
    raise Problem(_("'{typed}' is not a phone number.", typed=typed), field="phone")


def read_zone(typed: str) -> str:
    """WIB, WITA or WIT, or a name such as Asia/Makassar."""
    known = {name.upper(): name for name in available_timezones()} | ZONES
    if zone := known.get(typed.strip().upper()):
        return zone
    raise Problem(_("'{typed}' is not a time zone. Use WIB, WITA or WIT.", typed=typed))

"""How each kind of site is reported, for replies, reminders and the pocket card."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from i18n import Text, _, joined
from server.sites.models import Site


@dataclass(frozen=True)
class Format:
    # Both take a site's code.
    pattern: Callable[[str], Text]
    example: Callable[[str], str]
    meaning: Text


# By kind of site.
FORMATS = {
    "shelter": Format(
        lambda code: _("{code}#total", code=code),
        lambda code: f"{code}#160",
        _("160 people are in the shelter."),
    ),
    "gauge": Format(
        lambda code: _("RAIN {code} mm", code=code),
        lambda code: f"HUJAN {code} 12,5",
        _("12.5 mm since the last reading. TTU is a trace; X is not measured."),
    ),
    "river": Format(
        lambda code: _("TMA {code} cm", code=code),
        lambda code: f"TMA {code} 250",
        _("The river stands at 250 cm."),
    ),
    "crack": Format(
        lambda code: _("RETAK {code} mm", code=code),
        lambda code: f"RETAK {code} 4",
        _("The crack is 4 mm wide."),
    ),
}
ANY_CODE = _("CODE")


def format_for(kind: str, code: str) -> Text:
    return FORMATS[kind].pattern(code)


def formats_for(sites: Sequence[Site], language: str) -> Text:
    """One for each kind among a person's sites, or the commonest two."""
    any_code = ANY_CODE.render(language)
    codes = {site.kind: site.code for site in reversed(sites)} or {
        "shelter": any_code,
        "gauge": any_code,
    }
    return joined((format_for(kind, codes[kind]) for kind in FORMATS if kind in codes), "; ")

"""The levels of danger at a site."""

from enum import StrEnum

from i18n import Text, _


class Level(StrEnum):
    UNKNOWN = "unknown"
    NORMAL = "normal"
    BEWARE = "beware"
    WARNING = "warning"
    EVACUATE = "evacuate"

    @property
    def rank(self) -> int:
        return list(Level).index(self)

    @property
    def raised(self) -> bool:
        return self.rank > Level.NORMAL.rank

    @property
    def label(self) -> Text:
        return _LABELS[self]


_LABELS = {
    Level.UNKNOWN: _("Unknown"),
    Level.NORMAL: _("Normal"),
    Level.BEWARE: _("Beware"),
    Level.WARNING: _("Warning"),
    Level.EVACUATE: _("Evacuate"),
}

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

    @property
    def shout(self) -> Text:
        """For an SMS, where capitals are the only emphasis."""
        return _SHOUTS.get(self, self.label)


_LABELS = {
    Level.UNKNOWN: _("Unknown"),
    Level.NORMAL: _("Normal"),
    Level.BEWARE: _("Beware"),
    Level.WARNING: _("Warning"),
    Level.EVACUATE: _("Evacuate"),
}
_SHOUTS = {Level.BEWARE: _("BEWARE"), Level.WARNING: _("WARNING"), Level.EVACUATE: _("EVACUATE")}
RAISED = tuple(level for level in Level if level.raised)

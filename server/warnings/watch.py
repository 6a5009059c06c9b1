"""What the hazards' own features show among the dangers and the silences."""

from collections.abc import Collection
from dataclasses import dataclass

from server.sites.levels import Level
from server.warnings.hazards import SOURCES, Card


@dataclass(frozen=True)
class Watch:
    dangers: list[Card]
    silences: list[Card]


def watch(without: Collection[str] = ()) -> Watch:
    cards = [c for name, source in SOURCES.items() if name not in without for c in source.cards()]
    dangers = sorted((c for c in cards if c.level.raised), key=lambda card: -card.level.rank)
    calm = (card for card in cards if not card.level.raised)
    return Watch(dangers, [card for card in calm if card.silent or card.level is Level.UNKNOWN])

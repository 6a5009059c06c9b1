"""What an SOP says for one hazard, as data."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from i18n import Text
from server.sites.levels import Level
from server.warnings.wording import in_every_language, wording

_TEXTS = ("instruction", "officer", "observer")


@dataclass(frozen=True)
class Stage:
    """What is done at one level."""

    # What a message of this level tells the public to do, and whether that is to evacuate.
    instruction: Text
    evacuate: bool
    # The warning that a sign of this level calls for. None is to keep watch.
    calls_for: Level | None
    officer: Text
    observer: Text
    # If nobody decides within these minutes, that warning goes out by itself.
    delegate_after: int | None = None


@dataclass(frozen=True)
class Sop:
    # For each raised level.
    stages: Mapping[Level, Stage]
    all_clear: Text
    # A recipient gets so many SMS, so many minutes apart, before the deputy does.
    tries: int = 2
    wait_minutes: int = 5

    @property
    def delegate_after(self) -> int | None:
        return min(filter(None, (s.delegate_after for s in self.stages.values())), default=None)

    def delegating(self, minutes: int | None) -> "Sop":
        """With its evacuations delegated, or with None not."""
        stages = {
            level: replace(stage, delegate_after=minutes if self.evacuates_at(level) else None)
            for level, stage in self.stages.items()
        }
        return replace(self, stages=stages)

    def evacuates_at(self, sign_level: Level) -> bool:
        called_for = self.stages[sign_level].calls_for
        return called_for is not None and self.stages[called_for].evacuate

    def as_json(self) -> dict[str, Any]:
        stages = {
            level: vars(stage) | {name: in_every_language(getattr(stage, name)) for name in _TEXTS}
            for level, stage in self.stages.items()
        }
        return vars(self) | {"stages": stages, "all_clear": in_every_language(self.all_clear)}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Sop":
        stages = {Level(level): _read_stage(stage) for level, stage in stored["stages"].items()}
        return cls(stages, wording(stored["all_clear"]), stored["tries"], stored["wait_minutes"])


def _read_stage(stored: dict[str, Any]) -> Stage:
    read: dict[str, Any] = {name: wording(stored[name]) for name in _TEXTS}
    read["calls_for"] = stored["calls_for"] and Level(stored["calls_for"])
    return Stage(**stored | read)

"""What an officer saw when approving a standard. It is kept with that version."""

from dataclasses import asdict, dataclass
from datetime import date
from typing import Any, Self

from i18n import Text
from server.rainfall.methods.fitting import Rule
from server.rainfall.methods.replay import Outcome

_FEWEST_DISASTERS = 5


@dataclass(frozen=True)
class Figures:
    # Of the critical line. None where there is nothing to count.
    hit_rate: float | None
    separability: float | None
    # None when all rows came from paper, so that there are no readings to replay.
    warning: Outcome | None
    evacuate: Outcome | None

    @classmethod
    def from_json(cls, given: dict[str, Any]) -> Self:
        warning, evacuate = (given[n] and Outcome(**given[n]) for n in ("warning", "evacuate"))
        return cls(given["hit_rate"], given["separability"], warning, evacuate)


@dataclass(frozen=True)
class Evidence:
    # None for a line that was moved by hand.
    rule: Rule | None
    expected: Text
    period: tuple[date, date] | None
    # Whether the replay went hour by hour.
    hourly: bool
    # The points of the chart.
    causing: list[list[float]]
    non_causing: list[list[float]]
    fitted: Figures
    # With each year left out of the fit in turn.
    unseen: Figures | None

    @property
    def thin(self) -> bool:
        return len(self.causing) < _FEWEST_DISASTERS or self.unseen is None

    @property
    def fairest(self) -> Figures:
        return self.unseen or self.fitted

    @property
    def merit(self) -> float:
        """The share of disasters warned of, less the share of time under warning. Unlike Sc, it
        means the same for every method."""
        if (outcome := self.fairest.warning) is None:
            return 0
        return outcome.caught / max(outcome.disasters, 1) - outcome.days_a_year / 365.25

    def as_json(self) -> dict[str, Any]:
        return asdict(self) | {"period": self.period and [day.isoformat() for day in self.period]}

    @classmethod
    def from_json(cls, given: dict[str, Any]) -> Self:
        revived: dict[str, Any] = {
            "rule": given["rule"] and Rule(given["rule"]),
            "expected": Text(**given["expected"]),
            "period": given["period"] and tuple(map(date.fromisoformat, given["period"])),
            "fitted": Figures.from_json(given["fitted"]),
            "unseen": given["unseen"] and Figures.from_json(given["unseen"]),
        }
        return cls(**given | revived)

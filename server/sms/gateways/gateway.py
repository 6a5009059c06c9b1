"""What every gateway offers. An adapter knows its provider, and nothing of our database."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from typing import Any, ClassVar, NamedTuple

from forms.fields import storable
from i18n import Text, _

TIMEOUT_SECONDS = 10

Cursor = dict[str, Any]


class GatewayError(Exception):
    """`final` when the gateway works, but will never take this message."""

    def __init__(self, text: Text, *, final: bool = False) -> None:
        super().__init__(text.render("en"))
        self.text, self.final = text, final


def refusal(code: object, cause: object, *, final: bool = False) -> GatewayError:
    said = storable(f"{code} {cause or ''}".strip()[:200])
    return GatewayError(_("The gateway answered: {said}", said=said), final=final)


def unreachable() -> GatewayError:
    return GatewayError(_("The gateway cannot be reached."))


def unreadable() -> GatewayError:
    return GatewayError(_("Something else answered at the gateway's address."))


@dataclass(frozen=True)
class Parcel:
    # The same when a handover is repeated after a crash, so that a gateway can take it once.
    id: str
    recipient: str
    text: str
    urgent: bool
    valid_seconds: int


class Stage(Enum):
    QUEUED = auto()
    SENT = auto()
    DELIVERED = auto()
    # It could not leave, as with no signal or no credit.
    FAILED = auto()
    # It left, and the network gave up on the recipient.
    UNDELIVERED = auto()
    # The gateway no longer knows it.
    FORGOTTEN = auto()


@dataclass(frozen=True)
class Progress:
    gateway_id: str
    stage: Stage
    cause: str = ""


class Part(NamedTuple):
    reference: int
    total: int
    position: int  # from 1


@dataclass(frozen=True)
class Arrival:
    sender: str
    text: str
    sent_at: datetime | None = None
    gateway_id: str | None = None
    part: Part | None = None


@dataclass(frozen=True)
class Option:
    label: Text
    hint: Text | None = None
    secret: bool = False
    optional: bool = False
    read: Callable[[str], str] = str


class Gateway(ABC):
    """Its methods raise GatewayError and nothing else."""

    name: ClassVar[str]
    label: ClassVar[Text]
    about: ClassVar[Text]
    # Each is set at the desk, or in the variable KENTONGAN_<NAME>_<OPTION>.
    options: ClassVar[Mapping[str, Option]]
    # How many messages may wait in its own queue, where a warning could be stuck behind them.
    room: ClassVar[int] = 5

    def __init__(self, settings: Mapping[str, str]) -> None:
        self.settings = settings

    @abstractmethod
    def send(self, parcel: Parcel) -> str:
        """Hand a message over, and give the gateway's id for it."""

    @abstractmethod
    def progress(self, gateway_id: str) -> Progress: ...

    @abstractmethod
    def check(self) -> Text:
        """What there is to say about a gateway that can send."""

    def collect(self, cursor: Cursor, take: Callable[[Arrival], object]) -> Cursor:
        """Give `take` all that has come since the cursor, oldest first. Repeats do no harm."""
        return cursor

    def recall(self, gateway_id: str) -> None:  # noqa: B027 - few gateways can
        """Take back a message that has not left."""

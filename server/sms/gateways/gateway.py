"""What every gateway offers."""

from typing import Protocol

from server.sms.models import Outgoing


class SendError(Exception):
    """`final` when trying again cannot help, as with a number that does not exist."""

    def __init__(self, cause: str, *, final: bool = False) -> None:
        super().__init__(cause)
        self.final = final


class Gateway(Protocol):
    name: str

    def send(self, message: Outgoing) -> str:
        """Hand a message over, and give the gateway's id for it. Raises SendError."""
        ...

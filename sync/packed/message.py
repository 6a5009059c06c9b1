"""A packed message: a version, a device, records and a signature."""

import hmac
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from i18n import Code, Problem, _
from sync.packed.records import Envelope, decode, encode
from sync.packed.wire import Reader, damaged, from_base62, number, to_base62

PREFIX = "KTG1"
SMS_LENGTH = 160
LONGEST = 1200
_SIGNATURE_BYTES = 8


@dataclass(frozen=True)
class Sealed:
    """A message whose signature has not been checked yet."""

    device: int
    body: bytes
    signature: bytes

    def is_signed_with(self, key: bytes) -> bool:
        return hmac.compare_digest(self.signature, _sign(self.body, key))

    def records(self) -> list[Envelope]:
        reader = Reader(self.body)
        return list(decode(reader, device=reader.number()))


def is_packed(text: str) -> bool:
    """Whether it is meant as a packed message, whole or not. A typed headcount has a #."""
    return "#" not in text and re.match(r"\s*KTG[0-9][0-9A-Z]", text, re.IGNORECASE) is not None


def read_sealed(text: str) -> Sealed:
    message = "".join(text.split())
    if re.match(r"KTG[2-9]", message):
        raise Problem(
            _("The message is from a newer app than this server knows."), Code.UNKNOWN_KIND
        )
    if not message.startswith(PREFIX) or len(message) > LONGEST:
        raise damaged()
    content = from_base62(message.removeprefix(PREFIX))
    body, signature = content[:-_SIGNATURE_BYTES], content[-_SIGNATURE_BYTES:]
    return Sealed(Reader(body).number(), body, signature)


def pack(
    records: Sequence[Envelope],
    device: int,
    key: bytes,
    site_ids: Mapping[str, int],
    longest: int = SMS_LENGTH,
) -> list[str]:
    """Put each record, most urgent first, into the first message that has room for it.

    One that is too long for any message is left out.
    """

    def body_of(group: list[Envelope]) -> bytes:
        return number(device) + encode(group, device, site_ids)

    room = ((62 ** (longest - len(PREFIX))).bit_length() - 1) // 8 - _SIGNATURE_BYTES
    groups: list[list[Envelope]] = []
    for record in records:
        home = next((group for group in groups if len(body_of([*group, record])) <= room), None)
        if home:
            home.append(record)
        elif len(body_of([record])) <= room:
            groups.append([record])
    return [seal(body_of(group), key) for group in groups]


def seal(body: bytes, key: bytes) -> str:
    return PREFIX + to_base62(body + _sign(body, key))


def _sign(body: bytes, key: bytes) -> bytes:
    return hmac.digest(key, PREFIX.encode() + body, "sha256")[:_SIGNATURE_BYTES]

"""ALERT radio frames: four bytes that carry a sensor's 13-bit address and an 11-bit value.

The layouts are those of the US National Weather Service's Hydrology Handbook No. 2, section 7.2.
"""

import re
from dataclasses import dataclass
from typing import Literal

from i18n import Code, Problem, Text, _

LENGTH = 4
ADDRESSES = 2**13
VALUES = 2**11
_GENERATOR = 0b1011001  # x⁶ + x⁴ + x³ + 1


@dataclass(frozen=True)
class Frame:
    format: Literal["binary", "enhanced"]
    address: int
    value: int


def decode(raw: bytes) -> Frame:
    if len(raw) != LENGTH:
        raise _damaged(_("A frame is 4 bytes; this is {count}.", count=len(raw)))
    markers = [byte >> 6 for byte in raw]
    if markers == [0b01, 0b01, 0b11, 0b11]:
        bits = sum((byte & 0b111111) << 6 * place for place, byte in enumerate(raw))
        return Frame("binary", bits % ADDRESSES, bits // ADDRESSES)
    if markers[0] != 0b11:
        raise _damaged(_("Its marker bits are neither ALERT binary nor Enhanced IFLOWS."))
    if _remainder(raw):
        raise _damaged(_("Its check bits are wrong: the frame was damaged on the way."))
    bits = raw[0] & 0b111111 | int.from_bytes(raw[1:], "little") << 6
    return Frame("enhanced", bits % ADDRESSES, bits // ADDRESSES % VALUES)


def read_hex(typed: str) -> bytes:
    digits = re.sub(r"(?i)0x|[\s:,-]", "", typed)
    if not re.fullmatch(r"([0-9a-fA-F]{2})+", digits):
        raise Problem(_("'{typed}' is not bytes in hexadecimal, like 5253eed1.", typed=typed[:40]))
    return bytes.fromhex(digits)


def split(burst: bytes) -> list[bytes]:
    """Cut what a receiver heard into frames and the noise between them. Nothing is left out."""
    pieces = []
    noise_from = place = 0
    while place + LENGTH <= len(burst):
        try:
            decode(candidate := burst[place : place + LENGTH])
        except Problem:
            place += 1
        else:
            pieces += [burst[noise_from:place], candidate]
            noise_from = place = place + LENGTH
    return [piece for piece in [*pieces, burst[noise_from:]] if piece]


def _remainder(raw: bytes) -> int:
    """The bits are divided in the order in which they were sent: each byte's lowest first."""
    remainder = 0
    for byte in raw:
        for place in range(8):
            remainder = remainder << 1 | byte >> place & 1
            if remainder >> 6:
                remainder ^= _GENERATOR
    return remainder


def _damaged(cause: Text) -> Problem:
    return Problem(cause, Code.DAMAGED)

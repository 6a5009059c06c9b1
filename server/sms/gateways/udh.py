"""The user data header that joins the parts of a long SMS (3GPP TS 23.040, 9.2.3.24)."""

from server.sms.gateways.gateway import Part

# The length of each element that joins parts, by its id: an 8-bit or a 16-bit reference.
_JOINING = {0x00: 3, 0x08: 4}


def read_part(header: bytes) -> Part | None:
    elements = header[1:]
    while len(elements) >= 2:
        kind, length = elements[:2]
        value, elements = elements[2 : 2 + length], elements[2 + length :]
        if len(value) == _JOINING.get(kind) and value[-2] > 1 and 1 <= value[-1] <= value[-2]:
            return Part(int.from_bytes(value[:-2]), value[-2], value[-1])
    return None


def write_part(part: Part) -> bytes:
    return bytes([5, 0x00, 3, *part])

"""Numbers and strings as bytes, and bytes as text that any SMS carries."""

from string import ascii_lowercase, ascii_uppercase, digits

from i18n import Code, Problem, _

_ALPHABET = digits + ascii_uppercase + ascii_lowercase
_LONGEST_NUMBER = 8  # bytes, which hold any seq


def damaged() -> Problem:
    return Problem(_("The message is cut or altered. Send it again from the app."), Code.DAMAGED)


def to_base62(content: bytes) -> str:
    value, text = int.from_bytes(content), []
    while value:
        value, digit = divmod(value, 62)
        text.append(_ALPHABET[digit])
    return "".join(reversed(text))


def from_base62(text: str) -> bytes:
    if text.startswith("0") or not set(text) <= set(_ALPHABET):
        raise damaged()
    value = 0
    for character in text:
        value = value * 62 + _ALPHABET.index(character)
    return value.to_bytes((value.bit_length() + 7) // 8)


def number(value: int) -> bytes:
    """Seven bits a byte, lowest first; the top bit says that more follow."""
    if value < 0:
        raise ValueError(value)
    return bytes([value]) if value < 128 else bytes([value % 128 + 128]) + number(value // 128)


def string(text: str) -> bytes:
    return number(len(content := text.encode())) + content


class Reader:
    def __init__(self, content: bytes) -> None:
        self._content, self._position = content, 0

    @property
    def finished(self) -> bool:
        return self._position == len(self._content)

    def take(self, count: int) -> bytes:
        start, self._position = self._position, self._position + count
        if self._position > len(self._content):
            raise damaged()
        return self._content[start : self._position]

    def number(self) -> int:
        value = 0
        for place in range(_LONGEST_NUMBER):
            (byte,) = self.take(1)
            value |= (byte % 128) << (7 * place)
            if byte < 128:
                return value
        raise damaged()

    def string(self) -> str:
        try:
            return self.take(self.number()).decode()
        except UnicodeDecodeError as error:
            raise damaged() from error

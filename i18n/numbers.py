"""Writing numbers."""

from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from babel.numbers import format_decimal


def write_number(
    value: float | Decimal | Fraction, language: str, *, places: int | None = None
) -> str:
    """Write exactly `places` decimals, or as many as are needed up to two."""
    exact = Decimal(str(float(value) if isinstance(value, Fraction) else value))
    # Babel rounds a half to even; people and the phone round it up.
    rounded = exact.quantize(Decimal(10) ** -(2 if places is None else places), ROUND_HALF_UP)
    decimals = "##" if places is None else "0" * places
    return format_decimal(rounded, f"#,##0.{decimals}".rstrip("."), locale=language)

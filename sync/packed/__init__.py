"""Signed records for the roads without data. docs/packed-format.md is the specification."""

from sync.packed.message import SMS_LENGTH, Sealed, is_packed, pack, read_sealed

__all__ = ["SMS_LENGTH", "Sealed", "is_packed", "pack", "read_sealed"]

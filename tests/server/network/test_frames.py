from contextlib import suppress
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from i18n import Problem
from server.network.frames import Frame, decode, read_hex, split
from tests.server.network.radio import binary

ENHANCED = bytes.fromhex("d2931bdd")


def readable(raw):
    with suppress(Problem):
        return decode(raw)


@pytest.mark.one_database
def test_the_command_decodes_both_formats_and_names_a_fault(empty_office):
    for typed, form in (("5253eed1", "binary"), ("D2 93 1B DD", "enhanced")):
        said = empty_office.run("alert", "decode", typed, "--json").json
        assert said == {"format": form, "address": 1234, "value": 567}
    for typed, cause in (
        ("d2931bdc", "check bits"),
        ("5253ee51", "marker bits"),
        ("5253ee", "this is 3"),
        ("5253eed", "hexadecimal"),
    ):
        ran = empty_office.run("alert", "decode", typed)
        assert (ran.status, cause in ran.err) == (1, True)


@given(st.integers(0, 8191), st.integers(0, 2047))
def test_every_address_and_value_comes_back(address, value):
    assert decode(binary(address, value)) == Frame("binary", address, value)


def test_the_crc_misses_only_the_error_in_the_first_and_last_bit():
    sent = int.from_bytes(ENHANCED, "little")
    errors = [bits for count in (1, 2) for bits in combinations(range(32), count)]
    damaged = {bits: (sent ^ sum(1 << b for b in bits)).to_bytes(4, "little") for bits in errors}
    assert [bits for bits, raw in damaged.items() if readable(raw)] == [(0, 31)]


def test_frames_are_found_between_noise():
    pieces = [b"\x00\x12\x52", binary(1, 2), ENHANCED, b"\x07"]
    assert split(b"".join(pieces)) == pieces


@settings(max_examples=500)
@given(st.binary(max_size=64))
def test_any_bytes_are_kept_whole_as_frames_or_refusals(burst):
    pieces = split(burst)
    assert b"".join(pieces) == burst
    for frame in filter(None, map(readable, pieces)):
        assert frame.address in range(8192)
        assert frame.value in range(2048)


@settings(max_examples=300)
@given(st.text() | st.text("0123456789abcdefx :"))
def test_any_text_is_bytes_or_a_refusal(typed):
    with suppress(Problem):
        assert read_hex(typed)

"""Any input gives bulletins or a refusal, and whatever is read can be stored, joined and told."""

import json
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from server.tsunami import wording
from server.tsunami.bulletins import MAX_BYTES, Unreadable, read_bulletins, read_bytes
from server.tsunami.bulletins.as_json import from_json, to_json
from server.tsunami.coast import threat_to
from server.tsunami.nearness import Spot, covers, may_be_felt
from server.tsunami.sequences import Channel, Heard, join
from tests.server.tsunami import samples

NOW = datetime(2026, 1, 5, 7, tzinfo=UTC)
SAMPLES = [
    *(text for name, text in vars(samples).items() if name.endswith("SMS") or "LONG" in name),
    samples.bulletin(),
    samples.as_xml(samples.info("3.1"), samples.info()),
    samples.earthquake_list(),
    samples.weather(),
]
SPLINTERS = st.text(max_size=4) | st.sampled_from(
    [
        "99",
        "-",
        ":",
        ",",
        "\n",
        "\0",
        "\\ud800",
        "²",
        "٣",
        "İ",
        "\u017f",
        "+19:59",
        "9999",
        "WIT",
        '"',
    ]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | SPLINTERS,
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=4,
)
quick = settings(max_examples=100, deadline=None, database=None)


def check(found):
    assert found
    for each in found:
        each.text.encode()
        if isinstance(each, Unreadable):
            assert each.reason.render("id")
            continue
        assert from_json(json.loads(json.dumps(to_json(each), allow_nan=False))) == each
        assert wording.earthquake(each, UTC).render("id") is not None
        may_be_felt(each, [Spot(-8, 113)])
        covers(each, "Puger", [Spot(-8, 113)])
        (sequence,) = join([Heard(1, each, Channel.DESK, NOW)])
        if threat := threat_to("JATIM", samples.OURS, sequence):
            assert wording.for_officers(samples.OURS, each, threat, UTC).render("id")


@st.composite
def damaged(draw):
    text = draw(st.sampled_from(SAMPLES))
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(SPLINTERS) + text[start + draw(st.integers(0, 6)) :]
    return text


@quick
@given(damaged())
def test_a_damaged_bulletin(text):
    check(read_bulletins(text))


@quick
@given(st.dictionaries(st.sampled_from([*samples.info(), "obsarea"]), VALUES, max_size=2))
def test_json_with_fields_of_any_shape(changes):
    check(read_bulletins(samples.bulletin(**changes)))


@quick
@given(st.binary(max_size=200))
def test_any_bytes(content):
    check(read_bytes(content))


@pytest.mark.parametrize(
    "opening", ["", samples.WAVES_SMS[:-8], samples.LONG.split("Advice")[0]], ids=range(3)
)
@pytest.mark.parametrize("unit", ["<a>", '{"a":', "1", "( ", "a ", "Mag:1\n", "di "])
def test_endless_repetition(opening, unit):
    """A pattern that backtracked would keep this from ever finishing."""
    for length in 3500, 20_000, MAX_BYTES + 1:
        check(read_bulletins(opening + unit * (length // len(unit) + 1)))

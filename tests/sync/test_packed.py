from datetime import UTC, datetime, timedelta

from hypothesis import given
from hypothesis import strategies as st

from forms.headcount import GROUPS
from i18n import Problem
from sync.envelope import read_record
from sync.packed import SMS_LENGTH, pack, read_sealed
from sync.packed.message import seal
from sync.record import fingerprint

# The longest that a device number, a site id and, in practice, a seq can be.
DEVICE, SITE_IDS, SEQ = 2**28 - 1, {"A": 2**21 - 1}, 2**21 - 30
KEY = bytes(32)


def at(minute):
    return (datetime(2026, 1, 5, tzinfo=UTC) + timedelta(minutes=minute)).isoformat()


def unpacked(text):
    """The records of a message as the server would store them; none if it is refused."""
    try:
        sealed = read_sealed(text)
        raws = sealed.records() if sealed.is_signed_with(KEY) else []
    except Problem:
        return []
    codes = {site_id: code for code, site_id in SITE_IDS.items()}
    return [
        read_record(raw | {"site": codes.get(raw["site"], raw["site"])}, DEVICE)[0] for raw in raws
    ]


def test_one_sms_holds_20_hourly_readings_of_the_heaviest_rain():
    readings = [
        {"seq": SEQ + n, "kind": "rain", "site": "A", "at": at(60 * n), "typed_time": True}
        | {"data": {"since": at(60 * n - 60), "mm": 999.9}}
        for n in range(20)
    ]
    assert len(pack(readings, DEVICE, KEY, SITE_IDS)) == 1


def test_one_sms_holds_3_full_headcounts_of_the_largest_shelter():
    counts = [
        {"seq": SEQ + n, "kind": "headcount", "site": "A", "at": at(1440 * n)}
        | {"data": dict.fromkeys(GROUPS, 16_383)}
        for n in range(3)
    ]
    assert len(pack(counts, DEVICE, KEY, SITE_IDS)) == 1


@st.composite
def queues(draw):
    records = []
    for seq in draw(st.lists(st.integers(2, 2**53 - 1), unique=True, min_size=1, max_size=12)):
        minute, people = draw(st.integers(-30_000_000, 1_000_000)), st.integers(0, 10**6)
        since = {"since": at(minute - draw(st.integers(1, 5000)))}
        kind, data = draw(
            st.tuples(st.just("headcount"), st.fixed_dictionaries({"total": people}))
            | st.tuples(st.just("headcount"), st.fixed_dictionaries(dict.fromkeys(GROUPS, people)))
            | st.integers(0, 9999).map(lambda n, since=since: ("rain", since | {"mm": n / 10}))
            | st.sampled_from([("rain", since | {flag: True}) for flag in ("trace", "missing")])
        )
        site = draw(st.sampled_from(["A", "NEW01"]))
        record = {"seq": seq, "kind": kind, "site": site, "at": at(minute), "data": data}
        extras = {"replaces": st.just(seq - 1), "typed_time": st.just(True)}
        records.append(record | draw(st.fixed_dictionaries({}, optional=extras)))
    return records


@given(queues())
def test_packed_records_are_the_same_records_as_by_data(records):
    messages = pack(records, DEVICE, KEY, SITE_IDS)
    assert all(len(message) <= SMS_LENGTH and message.isalnum() for message in messages)

    def identities(some):
        return sorted((record.name, fingerprint(record), record.typed_time) for record in some)

    by_sms = [record for message in messages for record in unpacked(message)]
    assert identities(by_sms) == identities(read_record(raw, DEVICE)[0] for raw in records)


@given(queues(), st.data())
def test_a_cut_or_altered_message_gives_no_records(records, data):
    message = pack(records, DEVICE, KEY, SITE_IDS)[0]
    place = data.draw(st.integers(0, len(message) - 1))
    other = data.draw(st.characters().filter(lambda character: character != message[place]))
    assert unpacked(message[:place]) == []
    assert unpacked(message[:place] + other + message[place + 1 :]) == []


@given(st.text() | st.text("0Zz9 ", max_size=2000).map("KTG1".__add__))
def test_any_text_is_refused_cleanly(text):
    assert unpacked(text) == []


@given(
    st.binary(max_size=200)
    | st.text('[]{}":,1e-', max_size=99).map(
        lambda text: b"\x17\x01\x01\x01x" + bytes([len(text)]) + text.encode()
    )
)
def test_any_signed_bytes_give_records_or_a_clean_refusal(body):
    assert all(record.name.device == DEVICE for record in unpacked(seal(b"\x64" + body, KEY)))

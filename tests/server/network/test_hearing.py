import random
import re
from datetime import timedelta

import pytest

from server.network.models import HeardFrame
from server.warnings.models import Alarm
from tests.office import words
from tests.server.network.radio import RAIN_ADDRESS, RIVER_ADDRESS, binary


@pytest.mark.one_database
@pytest.mark.parametrize(
    ("counts", "mm"),
    [
        pytest.param([500, 501, 502, 504], 4, id="tips, with one frame lost"),
        pytest.param([2046, 2047, 0, 1], 3, id="a wrap"),
        pytest.param([2040, 2041, 3, 4], 12, id="a wrap with frames lost"),
        pytest.param([1500, 1501, 0, 1, 2], 3, id="a reset"),
        pytest.param([1950, 1951, 2, 3], 4, id="a reset that would be a storm as a wrap"),
        pytest.param([2040, 2041, 0, 1], 2, id="a reset just under the top"),
        pytest.param([9, 10, 0, 1, 2], 3, id="a reset of a low counter"),
        pytest.param([500, 501, 630, 503], 3, id="a corrupt frame far ahead"),
        pytest.param([500, 501, 246, 503], 3, id="a corrupt frame far behind"),
        pytest.param([500, 501, 470, 510, 511], 11, id="a corrupt frame, then frames lost"),
        pytest.param([496, 497, 501, 499, 500, 501, 502], 6, id="a corrupt frame just ahead"),
        pytest.param([500, 501, 630, 758, 504], 4, id="two corrupt frames"),
        pytest.param([1524, 501, 502], 1, id="a corrupt first frame"),
    ],
)
def test_the_right_rain_and_no_alarm(office, radio, counts, mm):
    radio.send(*counts)
    assert (radio.rain(), office.alerts()) == (mm, [])


def test_a_downpour_over_a_poor_radio_path_counts_and_alerts(office, radio):
    radio.send(500, 501, 512, 525, 540, 556, 557)
    assert radio.rain() == 57
    assert "EVACUATE at JOMPO" in office.alerts()[-1]


def test_while_a_jump_is_held_the_gauge_is_not_normal(office, radio):
    phone = office.phone()
    radio.send(500, 501)
    assert phone.status() == "normal"
    radio.send(630)
    assert phone.status() == "unknown"
    radio.send(502)
    assert (phone.status(), radio.fates()) == ("normal", ["first", "counted", "corrupt", "counted"])


def test_a_repeaters_copy_does_not_vouch_for_a_corrupt_frame(office, radio):
    radio.send(500, 501, 630)
    radio.hear(binary(RAIN_ADDRESS, 630))
    radio.send(502)
    assert (radio.rain(), radio.fates()[2:4]) == (2, ["corrupt", "repeat"])


def test_tips_heard_in_one_second_are_not_lost(radio):
    radio.send(500, 501)
    radio.hear(binary(RAIN_ADDRESS, 502) + binary(RAIN_ADDRESS, 503))
    radio.send(504)
    assert radio.rain() == 4


def test_a_swapped_transmitter_adds_no_rain_and_the_officers_hear_of_it(office, radio):
    radio.send(500, 501, 1700, 1701)
    assert radio.rain() == 2
    assert office.alerts() == ["The rain counter of JOMPO jumped. That rain is not counted."]


def test_one_frame_of_a_flood_tells_the_officers_and_the_next_raises_the_status(office, radio):
    phone = office.phone(sites=["KALI"])
    radio.send(45, 46, address=RIVER_ADDRESS)
    assert phone.site("KALI").items() >= {"status": "normal", "cm": 102}.items()
    radio.send(150, address=RIVER_ADDRESS)
    assert "Water level 310 cm. One radio frame, not yet confirmed." in office.alerts()[0]
    assert phone.status("KALI") == "unknown"
    radio.send(152, address=RIVER_ADDRESS)
    assert phone.status("KALI") == "evacuate"
    assert "Not measured Corrected" in office.desk().read("/desk/rivers/KALI")


def test_a_corrupt_stage_never_counts(office, radio):
    radio.send(45, 46, 46 + 512, 47, address=RIVER_ADDRESS)
    state = office.phone(sites=["KALI"]).site("KALI")
    assert (state["status"], state["cm"], radio.fates()[2]) == ("normal", 104, "corrupt")


def test_an_unknown_address_is_held_and_counts_once_it_is_registered(office, radio):
    office.add_site("BUKIT", "crack")
    radio.send(40, 41, 41, address=77, minutes=30)
    desk = office.desk()
    assert re.search("Unknown addresses .* 77 3 ", desk.read("/desk/network"))
    taken = desk.post(
        "/desk/sensors/new/radio", site="BUKIT", address="1234", scale="1", offset="0"
    )
    assert "already in use" in words(taken.text)
    desk.post("/desk/sensors/new/radio", site="BUKIT", address="77", scale="0,1", offset="0")
    assert "Normal 4.1 mm" in desk.read("/desk/rivers")


def test_another_kind_of_sensor_can_be_ignored(office, radio):
    radio.send(80, address=1235)
    office.desk().post("/desk/sensors/new/radio", site="-", address="1235", scale="1", offset="0")
    radio.send(81, address=1235)
    assert radio.fates() == ["ignored", "ignored"]


def test_an_unreadable_frame_is_kept_and_shown_as_it_came(office, radio):
    radio.hear(bytes.fromhex("d2931bdc"))
    assert office.all(HeardFrame)[0].raw == bytes.fromhex("d2931bdc")
    page = office.desk("duty").read("/desk/sensors/frames?only=doubtful")
    assert "d2 93 1b dc Unreadable Its check bits are wrong" in page
    assert "The latest: d2 93 1b dc" in office.desk("duty").read("/desk/duty")


@pytest.mark.one_database
def test_a_minute_of_wild_values_and_noise_is_all_kept_and_raises_nothing(office, radio):
    chance = random.Random(7)
    radio.send(500, 501)
    sent = [binary(RAIN_ADDRESS, chance.randrange(2048)) + chance.randbytes(3) for _ in range(30)]
    for burst in sent:
        radio.clock.shift(timedelta(seconds=2))
        radio.hear(burst)
    kept = sorted(office.all(HeardFrame), key=lambda frame: frame.id)[2:]
    assert b"".join(frame.raw for frame in kept) == b"".join(sent)
    assert office.all(Alarm) == []

import re

import pytest

from server.network.models import Sensor
from tests.office import wib, words
from tests.server.rivers.river import add_river


def logger(office, site):
    page = office.desk().post("/desk/sensors/new/token", site=site)
    headers = {"Authorization": re.search(r"Bearer \S+", words(page.text))[0]}
    client = office.app.test_client()
    return lambda *sent: client.post("/api/v1/readings", headers=headers, json={"readings": sent})


def test_a_logger_that_sends_its_readings_twice_counts_them_once(office):
    post = logger(office, "JOMPO")
    readings = [{"at": wib("13:00"), "mm": 0}, {"at": wib("14:00"), "mm": 25}]
    assert post(*readings).json == {"added": 2, "rejected": []}
    assert post(*readings).json == {"added": 0, "rejected": []}
    assert (office.phone().status(), len(office.alerts())) == ("warning", 1)


def test_a_faulty_reading_is_kept_aside_and_blocks_no_other(office):
    add_river(office)
    faulty = {"cm": 1}, {"at": wib("13:00"), "mm": 5}, {"at": wib("13:00"), "cm": -1}
    reply = logger(office, "KALI")(*faulty, {"at": wib("14:00"), "cm": 320}).json
    assert (reply["added"], [each["index"] for each in reply["rejected"]]) == (1, [0, 1, 2])
    assert "below zero" in office.desk().read("/desk/records/set-aside")
    assert "EVACUATE at KALI" in office.alerts()[0]


@pytest.mark.one_database
def test_a_removed_loggers_token_and_a_phones_open_nothing(office):
    post = logger(office, "JOMPO")
    office.desk().post(f"/desk/sensors/{office.all(Sensor)[0].id}/remove")
    assert post({"at": wib("14:00"), "mm": 1}).status_code == 401
    phone = office.phone()
    for headers in (phone.headers, {}):
        reply = phone.client.post("/api/v1/readings", headers=headers, json={"readings": []})
        assert reply.status_code == 401

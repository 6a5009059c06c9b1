import re
from datetime import timedelta

from tests.office import words
from tests.server.network.radio import RIVER_ADDRESS
from tests.server.rivers.river import stage


def test_silent_sensors_overdue_observers_and_suspect_values(office, radio, clock):
    office.add_site("BUKIT", "crack")
    radio.send(45, 46, address=RIVER_ADDRESS)
    clock.shift(timedelta(hours=15))
    radio.send(500, 501, 630, 502)
    office.phone(sites=["KALI"]).sync(stage(1, 100, "6 05:00"))
    page = office.desk("duty").read("/desk/network")
    assert "reporting 2 / 3 Silent sensors 1 Overdue observers 1 Suspect values 1" in page
    assert re.search("KALI Normal .*? The sensor is silent", page)

    clock.shift(timedelta(hours=15))
    assert office.phone("Budi").status("JOMPO") == "unknown"


def test_a_sirens_service_falls_due(office, clock):
    desk = office.desk()
    page = desk.post("/desk/service/sirens/new", place="Pantai Puger").text
    visit = re.search(r"/desk/service/siren-\d+/visit", page)[0]
    assert "still to come" in words(desk.post(visit, day="2026-02-01").text)
    page = words(desk.post(visit, day="2026-01-05", battery_volts="12,6", calibrated="y").text)
    assert "Pantai Puger Siren 6 Jul 2026" in page
    assert "5 Jan 2026 Pantai Puger 12.6 Calibrated" in page
    clock.shift(timedelta(days=182))
    desk = office.desk()
    assert "Siren Pantai Puger: 6 Jul 2026 Service due" in desk.read("/desk/network")
    assert "Gauges and sirens due for service: 1" in desk.read("/desk/")

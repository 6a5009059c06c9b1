import pytest

from server.sms.broadcasts import groups
from tests.office import count
from tests.server.relief.agencies import approve_all, public, record

OPENING = {
    "name": "SD Kadokan 2",
    "village": "Kadokan",
    "capacity": 120,
    "lat": -7.61,
    "lon": 110.82,
}


@pytest.mark.one_database
def test_a_shelter_is_found_by_its_village_and_held_against_the_minimums(office):
    office.add_site("GRG02", "shelter")
    desk = office.desk()
    facts = {"toilets": "5", "floor_m2": "500", "water_litres": "1.200", "kitchen": "y"}
    desk.post("/desk/shelters/GRG01/details", village="Kadokan", public_note="No clothes", **facts)
    found = desk.read("/desk/shelters?q=kadok")
    assert ("GRG01" in found, "GRG02" in found) == (True, False)
    assert public(office).note == "No clothes"

    phone = office.phone(number="+6281234567890")
    with office.app.app_context():
        assert [person.name for person in groups()["village:kadokan"].people] == ["Siti"]
    phone.sync(count(1, 161, "3 20:00"))
    page = desk.read("/desk/shelters/GRG01")
    for line in ("20 people 9 5 4 short", "3.5 483 500 Enough", "then 15 1,127 1,200 Enough"):
        assert line in page
    phone.sync(count(2, 100, "2 20:00"))  # which makes today day 4
    assert "then 15 2,415 1,200 1,215 short" in desk.read("/desk/shelters/GRG01")


def test_a_shelter_opened_offline_counts_with_the_records_made_there(office):
    phone, desk = office.phone(), office.desk()
    reply = phone.sync(
        record(1, "opening", "12:00", "PK7MX4", **OPENING, directions="Call Siti, 0812"),
        count(2, 80, site="PK7MX4"),
    )
    assert reply["rejected"] == []
    assert phone.total("PK7MX4") == 80
    assert "SD Kadokan 2 PK7MX4 Total only Provisional Opened from a phone Kadokan 80 120" in (
        desk.read("/desk/shelters")
    )
    assert public(office, "PK7MX4") is None
    approve_all(desk)
    shown = public(office, "PK7MX4")
    assert (shown.lat, shown.people, shown.directions) == (-7.61, 80, "")


@pytest.mark.one_database
def test_a_count_that_comes_before_its_shelters_opening_waits_for_it(office):
    phone = office.phone()
    assert phone.sync(count(2, 80, site="PK7MX4"))["rejected"][0]["held"]
    phone.sync(record(1, "opening", "12:00", "PK7MX4", name="Masjid"))
    assert phone.total("PK7MX4") == 80
    assert "The phone gave no position" in office.desk().read("/desk/shelters/PK7MX4")


@pytest.mark.one_database
def test_an_opening_takes_over_no_shelter_and_needs_a_coordinator(office):
    office.add_site("GRG02", "shelter")
    coordinator, observer = office.phone(), office.phone("Budi", ["JOMPO"])
    for phone, seq, site, code in [
        (coordinator, 1, "GRG02", "not_your_site"),
        (coordinator, 2, "NO CODE!", "unknown_site"),
        (observer, 1, "PK7MX4", "unknown_site"),
    ]:
        (held,) = phone.sync(record(seq, "opening", site=site, **OPENING))["rejected"]
        assert held["code"] == code
    coordinator.sync(record(3, "opening", **OPENING))
    assert "Kadokan" not in office.desk().read("/desk/shelters")

import re
from dataclasses import asdict

import pytest

from tests.office import FULL_COUNT, count
from tests.server.relief.agencies import approve_all, public, record

NUMBER = "+6281234567890"


def trust(desk, phone):
    fields = {"name": "Siti", "role": "field", "language": "en", "site_codes": "GRG01"}
    page = desk.post(f"/desk/people/{phone.person}/edit", active="y", trusted="y", **fields)
    assert "Approved automatically" in page.text


def refuse_latest(desk):
    entry = re.search(r'"entry" value="(\d+)"', desk.get("/desk/shelters/GRG01").text)[1]
    desk.post("/desk/approvals/refuse", entry=entry)


def test_a_count_is_provisional_until_approved_and_approval_can_be_withdrawn(office):
    phone, desk = office.phone(), office.desk("duty")
    phone.sync(count(1, 160, "12:00"))
    assert "Provisional" in desk.read("/desk/shelters")
    assert "awaiting approval: 1" in desk.read("/desk/")
    assert (public(office).people, public(office).needs) == (0, [])
    approve_all(desk)
    phone.sync(count(2, 180))
    assert (phone.total(), public(office).people) == (180, 160)
    approve_all(desk)
    assert public(office).people == 180
    refuse_latest(desk)
    assert (phone.total(), public(office).people) == (180, 160)


@pytest.mark.one_database
def test_an_approval_does_not_pass_to_a_correction(office):
    phone, desk = office.phone(), office.desk("duty")
    phone.sync(count(1, 160))
    approve_all(desk)
    phone.sync(count(2, 190, replaces=1))
    assert public(office).people == 0


@pytest.mark.one_database
def test_an_approved_sms_stays_approved_when_the_app_brings_its_twin(office):
    phone, desk = office.phone(number=NUMBER), office.desk("duty")
    office.sms(NUMBER, "GRG01#160")
    approve_all(desk)
    phone.sync(count(1, 160))
    assert public(office).people == 160
    refuse_latest(desk)
    assert public(office).people == 0


def test_a_trusted_reporter_needs_no_officer_unless_the_count_looks_wrong(office):
    phone, desk = office.phone(), office.desk()
    phone.sync(count(1, 100, "09:00"))
    trust(desk, phone)
    assert public(office).people == 0
    phone.sync(count(2, 160, "12:00"))
    assert public(office).people == 160
    refuse_latest(desk)
    phone.sync(count(2, 160, "12:00"), count(3, 1600))
    assert public(office).people == 0


@pytest.mark.one_database
def test_a_phone_cannot_approve_its_own_count(office):
    phone = office.phone()
    of = {"device": phone.device, "seq": 1}
    forged = record(2, "approval", of=of, fingerprint="0" * 16, approved=True)
    assert phone.sync(count(1, 160), forged)["rejected"][0]["code"] == "forbidden"


@pytest.mark.one_database
def test_the_public_day_1_is_the_desks_even_if_the_first_count_was_kept_back(office):
    phone, desk = office.phone(), office.desk("duty")
    phone.sync(count(1, 20, "3 20:00"))
    refuse_latest(desk)
    phone.sync(count(2, FULL_COUNT))
    approve_all(desk)
    assert public(office).day == phone.site("GRG01")["day"] == 3


@pytest.mark.one_database
def test_a_request_counts_at_once_and_the_public_never_sees_formula_or_people(office, bpbd):
    phone = office.phone("Siti Rahayu", number=NUMBER)
    phone.sync(
        count(1, FULL_COUNT | {"note": "Ask Siti Rahayu"}),
        record(2, "request", item="sarong", name="Sarung", quantity=30),
        record(3, "request", item="infant_formula", name="Susu formula", quantity=5),
    )
    assert bpbd.board("sarong") == "30 – 30 – – 30 –"
    assert phone.site("GRG01")["needs"]["infant_formula"]["quantity"] == 5
    bpbd.receive(infant_formula=5)
    bpbd.deliver(infant_formula=2)
    approve_all(bpbd.desk)
    shown = str(asdict(public(office)))
    assert "Sarung" in shown
    assert not re.search("formula|Siti|81234567890|Desk admin", shown)

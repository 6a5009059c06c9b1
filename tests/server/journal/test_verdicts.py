from datetime import UTC, datetime

import pytest

from i18n import Problem
from server.journal.intake import server_record
from server.journal.models import Finding, JournalRow
from sync.record import DESK
from tests.office import count, rain


def settle(desk, finding, wrong):
    return desk.post(
        "/desk/records/settle", entry=finding.entry_ids, wrong=finding.entry_ids[wrong]
    )


def test_a_conflict_shows_both_versions_and_the_larger_stands_until_it_is_settled(office):
    siti = office.phone("Siti")
    siti.sync(count(1, 160, "13:40"))
    office.phone("Budi").sync(count(1, 120, "13:50"))
    desk = office.desk("duty")
    page = desk.read("/desk/records")
    assert "160 people 5 Jan 2026 13:40 WIB Siti Data" in page
    assert "120 people 5 Jan 2026 13:50 WIB Budi Data" in page
    assert siti.total() == 160

    (finding,) = office.all(Finding)
    settle(desk, finding, wrong=0)
    assert (siti.total(), office.all(Finding)) == (120, [])
    assert "settlement" in [record["kind"] for record in siti.pulled()]


def test_two_officers_cannot_strike_out_both_sides(office):
    siti = office.phone("Siti")
    siti.sync(count(1, 160))
    office.phone("Budi").sync(count(1, 120))
    (finding,) = office.all(Finding)
    settle(office.desk("duty"), finding, wrong=1)
    assert "dealt with this already" in settle(office.desk("admin"), finding, wrong=0).text
    assert siti.total() == 160


def test_striking_out_one_wrong_hour_keeps_the_others(office):
    phone = office.phone()
    phone.sync(rain(1, 125, "4 20:00"), rain(2, 3, "4 21:00"), rain(3, 20, "07:00", hours=24))
    settle(office.desk(), office.all(Finding)[0], wrong=0)
    assert (phone.site("JOMPO")["indices"]["day1"], office.all(Finding)) == (20, [])


def test_an_implausible_value_counts_and_is_flagged_until_confirmed(office):
    phone, desk = office.phone(), office.desk()
    phone.sync(count(1, 1600))
    assert "More than twice the shelter's capacity of 200" in desk.read("/desk/records")
    desk.post(f"/desk/records/{office.all(JournalRow)[0].id}/confirm")
    assert (phone.total(), office.all(Finding)) == (1600, [])


def test_a_record_withdrawn_at_the_desk_stays_in_the_history(office):
    phone, desk = office.phone(), office.desk()
    phone.sync(count(1, 100, "10:00"), count(2, 160))
    path = f"/desk/records/{max(row.id for row in office.all(JournalRow))}/withdraw"
    assert "160 people" in desk.read(path)
    desk.post(path)
    assert phone.total() == 100
    assert "160 people Withdrawn" in desk.read("/desk/records/all?site=GRG01")


def test_a_desk_entry_for_the_year_1026_is_refused_as_no_page_would_show_it():
    with pytest.raises(Problem):
        server_record(DESK, "headcount", "GRG01", datetime(1026, 1, 5, tzinfo=UTC), {"total": 5})

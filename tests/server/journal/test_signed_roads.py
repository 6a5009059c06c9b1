import itertools

import pytest

from i18n import Problem
from server.accounts.models import Enrolment
from server.journal.models import JournalRow, RefusedRelay, Road
from server.journal.signed import receive_packed
from sync.packed import pack
from tests.office import Phone, count, rain

NOTED = count(1, {"total": 160, "note": "Atap bocor"})


def by_sms(office, text):
    with office.app.app_context():
        return receive_packed(text, Road.PACKED_SMS)


@pytest.mark.parametrize(
    "order", list(itertools.permutations(["sms", "relay", "data"])), ids="-".join
)
def test_a_record_that_comes_by_all_three_roads_is_one_with_its_note(office, order):
    siti, budi = office.phone("Siti"), office.phone("Budi", sites=[])
    (message,) = siti.pack(NOTED)
    roads = {
        "sms": lambda: by_sms(office, message),
        "relay": lambda: budi.relay(message),
        "data": lambda: siti.sync(NOTED),
    }
    for road in order * 2:
        roads[road]()
        assert siti.total() == 160
    history = office.desk().read("/desk/records/all")
    assert "160 people Atap bocor Siti" in history
    assert all(road in history for road in ("Packed SMS", "Relay: Budi", "Data"))
    assert office.rows(JournalRow) == 1


def test_a_copy_without_its_note_does_not_stop_the_phone_from_sending(office):
    siti, watcher = office.phone("Siti"), office.phone("Budi")
    by_sms(office, *siti.pack(NOTED))
    assert siti.sync()["have"] == 0
    assert watcher.pulled()[0]["data"] == {"total": 160}
    siti.sync(NOTED)
    assert watcher.pulled()[0]["data"] == NOTED["data"]


def test_a_relayed_storm_alerts_the_duty_officer_once(office):
    siti = office.phone("Siti")
    assert office.phone("Budi").relay(*siti.pack(rain(1, 55))) == [
        {"stored": True, "message": None}
    ]
    siti.sync(rain(1, 55))
    assert len(office.alerts()) == 1


def test_a_cut_altered_or_forged_message_is_kept_refused_and_changes_nothing(office):
    siti, budi = office.phone("Siti"), office.phone("Budi")
    (good,) = siti.pack(count(1, 160))
    forged = pack([count(2, 9999)], siti.device, bytes.fromhex(budi.key), {})
    bad = [good[:-3], good.lower(), *forged, "\x00"]
    outcomes = budi.relay(*bad, *bad, good)
    assert [outcome["stored"] for outcome in outcomes] == [False] * 8 + [True]
    assert "cut or altered" in outcomes[0]["message"]
    assert (siti.total(), office.rows(JournalRow), office.rows(RefusedRelay)) == (160, 1, 4)
    assert good[:-3] in office.desk().read("/desk/records/set-aside")


def test_a_record_came_by_sms_then_its_phone_is_invited_anew(office):
    siti = office.phone()
    by_sms(office, *siti.pack(rain(1, 12.5)))
    again = Phone(office.app, office.invite(siti.person), devices=[siti.device])
    assert again.sync(rain(1, 12.5))["have"] == 1
    assert (office.rows(JournalRow), again.site("JOMPO")["indices"]["day1"]) == (1, 12.5)


@pytest.mark.parametrize("way_in", ["data", "officer"])
def test_what_a_revoked_key_signed_is_held_until_it_is_vouched_for(office, way_in):
    siti, watcher, desk = office.phone("Siti"), office.phone("Budi"), office.desk()
    (message,) = siti.pack(rain(1, 55))
    (enrolment,) = (each for each in office.all(Enrolment) if each.device == siti.device)
    desk.post(f"/desk/people/phones/{enrolment.id}/revoke")

    (receipt,) = by_sms(office, message)
    assert (receipt.fault.code, watcher.status()) == ("revoked", "unknown")
    assert "Held, not yet counted" in office.alerts()[0]
    if way_in == "data":
        Phone(office.app, office.invite(siti.person), rejoin=siti.device).sync(rain(1, 55))
    else:
        desk.post(f"/desk/records/{receipt.entry.id}/trust")
    assert (watcher.status(), office.rows(JournalRow)) == ("evacuate", 1)


def test_a_site_id_that_the_server_has_lost_holds_up_no_other_record(office):
    siti = office.phone()
    key, lost = bytes.fromhex(siti.key), count(1, 5, site="GONE")
    with pytest.raises(Problem, match="no longer knows the site"):
        by_sms(office, *pack([lost], siti.device, key, {"GONE": 2**40}))
    by_sms(office, *pack([lost, count(2, 160)], siti.device, key, {"GONE": 2**40}))
    assert (siti.total(), office.rows(JournalRow)) == (160, 1)

from datetime import datetime

import pytest

from server.tsunami import siren_protocol
from tests.server.tsunami.samples import OURS, bulletin

one_database = pytest.mark.one_database


@one_database
def test_the_siren_sounds_three_minutes_for_an_evacuation_and_never_for_waspada(coast):
    assert "No siren at this level" in coast.paste(bulletin("1", {OURS: "WASPADA"}))
    assert "sound the sirens: a steady three minutes" in coast.paste(bulletin("2"))
    coast.desk.post("/desk/sirens/sounded")
    assert "Keep the sirens sounding" in coast.screen()
    coast.wait(minutes=3)
    assert "Repeat while the threat lasts" in coast.screen()
    assert "No siren test while" in coast.desk.post("/desk/sirens").text


@one_database
def test_an_exercise_offers_no_siren(coast):
    coast.paste(bulletin(status="TES"))
    assert "siren" not in coast.screen().replace("Tsunami sirens", "")


def test_the_officers_are_reminded_of_the_monthly_test_until_it_is_recorded(coast):
    assert "Next test: 26 Jan 2026 10:00 WIB" in coast.desk.read("/desk/sirens")
    coast.wait(days=20, hours=19)
    assert coast.alerts() == []
    coast.wait(minutes=30)
    coast.wait(minutes=30)
    assert [text[:25] for text in coast.alerts()] == ["Siren test today at 10:00"]

    desk = coast.office.desk()
    assert "The siren test of 26 Jan 2026 is not recorded" in desk.read("/desk/")
    assert "Puger is silent" in desk.post("/desk/sirens", fault="Puger is silent").text
    assert "siren test of" not in desk.read("/desk/")


@pytest.mark.parametrize(
    ("now", "last", "following"),
    [
        ("2026-01-05 14:00", "2025-12-26", "2026-01-26"),
        ("2026-02-28 08:00", "2026-02-26", "2026-03-26"),
        ("2026-12-31 23:59", "2026-12-26", "2027-01-26"),
    ],
)
def test_the_test_falls_on_the_26th_at_ten(now, last, following):
    moment = datetime.fromisoformat(f"{now}+08:00")
    assert siren_protocol.last_test_due(moment).isoformat() == f"{last}T10:00:00+08:00"
    assert siren_protocol.next_test_due(moment).isoformat() == f"{following}T10:00:00+08:00"

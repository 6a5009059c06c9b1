from queue import SimpleQueue

from playwright.sync_api import expect

from tests.browser.storage import queue_counts


def test_the_token_is_revoked_with_15_records_waiting(coordinator, office, shelter):
    phone = coordinator
    office.revoke(phone.user)
    queue_counts(phone, shelter, [{"total": 100 + seq} for seq in range(1, 16)])
    phone.sees("Laporan Anda aman di sini")
    assert office.totals(shelter) == []

    phone.press("Bergabung lagi")
    phone.fill(code=office.invite(shelter, name=phone.user["name"])["code"])
    phone.press("Bergabung")
    expect(phone.page.locator("[data-waiting]")).to_have_attribute("data-waiting", "0")
    assert office.totals(shelter) == [(seq, 100 + seq) for seq in range(1, 16)]


def test_b_uses_a_s_phone_and_a_s_records_stay_a_s(observer, office, gauge, shelter):
    phone, first, second = observer, observer.user, office.invite(shelter)
    phone.join(second)
    phone.lose_signal()
    phone.count(shelter, total=80)
    phone.open("#/settings")
    phone.page.get_by_role("button", name=first["name"]).tap()
    phone.sees(f"Pos {gauge}")
    expect(phone.page.locator("[data-site]")).to_have_count(1)
    phone.read_gauge(gauge, "4")

    phone.find_signal()
    phone.open("#/settings")
    expect(phone.page.get_by_text("Tidak ada laporan yang menunggu")).to_have_count(2)
    arrived = office.records(gauge) + office.records(shelter)
    assert [(r["author"], r["seq"]) for r in arrived] == [(first["name"], 1), (second["name"], 1)]


def test_b_is_told_that_a_s_records_are_stuck_on_the_phone(coordinator, office, shelter):
    phone, first = coordinator, coordinator.user
    office.revoke(first)
    queue_counts(phone, shelter, [{"total": 160}])
    phone.sees("Laporan Anda aman di sini")
    phone.join(office.invite(shelter), whose="Orang lain")
    phone.sees(f"Laporan {first['name']} tertahan di HP ini")
    assert office.totals(shelter) == []


def test_a_record_for_a_site_taken_away_is_held_and_then_counts(coordinator, office, desk, shelter):
    phone = coordinator
    phone.lose_signal()
    desk.goto(f"/desk/people/{phone.user['person']}/edit")
    desk.locator(f"[name=site_codes][value={shelter}]").uncheck()
    with desk.expect_navigation():
        desk.press("[name=name]", "Enter")
    next_second = desk.evaluate("Date.now() + 1000")
    phone.count(shelter, total=160)
    # What arrives in the very second in which a site is taken away still counts.
    desk.wait_for_function("moment => Date.now() > moment", arg=next_second)

    phone.open()
    phone.find_signal()
    phone.reports.filter(has_text="Ditahan BPBD").tap()
    expect(phone.page.get_by_role("alert")).to_contain_text(shelter)

    office.invite(shelter, name=phone.user["name"])
    phone.page.reload()
    phone.sees("Diterima BPBD")


def test_the_server_is_restored_from_last_week_s_backup_and_refilled_unasked(
    coordinator, office, shelter, tmp_path
):
    phone = coordinator
    queue_counts(phone, shelter, [{"total": 100}])
    phone.has_waiting(0)
    office.command("backup", tmp_path / "backup")
    queue_counts(phone, shelter, [{"total": 130}, {"total": 160, "note": "Atap bocor"}])
    phone.has_waiting(0)
    phone.lose_signal()
    office.command("restore", tmp_path / "backup")
    assert office.totals(shelter) == [(1, 100)]

    # From now on the clock is an hour fast, which must not move what was observed before.
    phone.page.clock.set_system_time(phone.page.evaluate("Date.now() / 1000 + 3600"))
    phone.mast.answered = SimpleQueue()
    phone.find_signal()
    phone.page.reload()
    assert phone.mast.answered.get(timeout=20) == [2, 3]
    records = office.records(shelter)
    assert [record["data"] for record in records] == [
        {"total": 100},
        {"total": 130},
        {"total": 160, "note": "Atap bocor"},
    ]
    assert all(record["effective_at"] == record["at"] for record in records)

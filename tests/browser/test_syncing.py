import sqlite3
from contextlib import closing

from playwright.sync_api import expect

# Leave the phone's storage as a rollback or a loss would: no records, and this `lastSeq`.
RENUMBER = """(lastSeq) => new Promise((done) => {
  indexedDB.open("kentongan").onsuccess = ({ target }) => {
    const change = target.result.transaction(["identities", "records"], "readwrite");
    change.objectStore("records").clear();
    change.objectStore("identities").openCursor().onsuccess = ({ target: { result } }) =>
      result.update({ ...result.value, lastSeq, have: 0, cursor: null });
    change.oncomplete = () => done();
  };
})"""


def totals(office, shelter):
    return [(record["seq"], record["data"]["total"]) for record in office.records(shelter)]


def test_five_fast_taps_on_a_slow_phone_make_one_record(coordinator, office, shelter):
    phone = coordinator
    phone.open_form(shelter)
    phone.choose("Jumlah saja")
    phone.fill(total=160)
    phone.context.new_cdp_session(phone.page).send("Emulation.setCPUThrottlingRate", {"rate": 6})
    box = phone.page.get_by_role("button", name="Simpan").bounding_box()
    for _ in range(5):
        phone.page.touchscreen.tap(box["x"] + 40, box["y"] + 20)
    expect(phone.last_saved).to_contain_text("Diterima BPBD")
    assert totals(office, shelter) == [(1, 160)]


def test_two_tabs_save_at_once(coordinator, office, shelter):
    phone = coordinator
    tabs = [phone.page, phone.context.new_page()]
    for phone.page, total in zip(tabs, (100, 105), strict=True):
        phone.open_form(shelter)
        phone.choose("Jumlah saja")
        phone.fill(total=total)
        phone.page.evaluate(
            "new BroadcastChannel('go').onmessage = () => document.forms[0].requestSubmit(); 0"
        )
    phone.page.evaluate("new BroadcastChannel('go').postMessage(0)")
    expect(phone.reports.locator("[data-place=received]")).to_have_count(2)
    assert [sorted(column) for column in zip(*totals(office, shelter), strict=True)] == [
        [1, 2],
        [100, 105],
    ]


def test_portals_and_lost_replies_mark_nothing_as_sent(coordinator, mast, office, shelter):
    phone = coordinator
    mast.portal = 200
    phone.count(shelter, total=160)
    for mast.portal, mast.loses_replies in [(200, 0), (302, 0), (401, 0), (500, 0), (None, True)]:
        phone.open()
        phone.page.reload()
        phone.sees("Menunggu sambungan")
        phone.has_waiting(1)

    mast.loses_replies = False
    phone.has_waiting(0)
    assert len(mast.batches) > 1
    assert totals(office, shelter) == [(1, 160)]


def test_a_batch_that_is_too_large_is_halved(coordinator, mast, office, shelter):
    phone = coordinator
    phone.lose_signal()
    for total in (100, 101, 102):
        phone.count(shelter, total=total, note="Atap bocor. " * 80)
    mast.most_records = 1
    phone.find_signal()
    phone.has_waiting(0)
    assert mast.batches == [[1], [2], [3]]
    assert totals(office, shelter) == [(1, 100), (2, 101), (3, 102)]


def test_the_worker_sends_the_queue_after_the_app_is_closed(coordinator, office, shelter):
    phone = coordinator
    phone.lose_signal()
    phone.count(shelter, total=160)
    phone.page.goto("about:blank")
    [worker] = phone.context.service_workers
    phone.find_signal()

    worker.evaluate(
        """() => new Promise((resolve) => {
          const sync = Object.assign(new Event("sync"), { tag: "records", waitUntil: resolve });
          dispatchEvent(sync);
        })"""
    )
    assert totals(office, shelter) == [(1, 160)]


def test_a_revoked_phone_keeps_its_queue_and_rejoins(coordinator, office, desk, shelter):
    phone = coordinator
    phone.count(shelter, total=100)
    phone.has_waiting(0)
    desk.goto(f"/desk/people/{phone.user['person']}")
    with desk.expect_navigation():
        desk.locator("form[action$=revoke]").evaluate("form => form.submit()")
    phone.count(shelter, total=160)
    phone.open()
    phone.sees("Laporan Anda aman di sini")

    phone.press("Bergabung lagi")
    phone.fill(code=office.invite(shelter, name=phone.user["name"])["code"])
    phone.press("Bergabung")
    expect(phone.page.locator("[data-waiting]")).to_have_attribute("data-waiting", "0")
    assert totals(office, shelter) == [(1, 100), (2, 160)]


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


def test_a_server_restored_from_a_backup_is_refilled_unasked(coordinator, mast, office, shelter):
    phone = coordinator
    live = sqlite3.connect(office.data / "kentongan.sqlite3")
    with closing(live), closing(sqlite3.connect(":memory:")) as backup:
        live.backup(backup)
        phone.count(shelter, total=100)
        phone.has_waiting(0)
        backup.backup(live)

    phone.count(shelter, total=160)
    expect(phone.last_saved).to_contain_text("Diterima BPBD")
    phone.has_waiting(0)
    assert sorted(totals(office, shelter)) == [(1, 100), (2, 160)]


def test_history_returns_to_a_wiped_phone(coordinator, office, shelter):
    phone = coordinator
    phone.count(shelter, total=160)
    phone.has_waiting(0)
    phone.restart()  # with new, empty storage

    phone.join(office.invite(shelter, name=phone.user["name"]))
    phone.open(f"#/site/{shelter}")
    phone.reports.tap()
    phone.press("Ralat")
    phone.fill(total=106)
    phone.save()
    expect(phone.last_saved).to_contain_text("Diterima BPBD")
    expect(phone.need("rice")).to_have_text("42,4 kg")


def test_a_rolled_back_phone_reuses_a_seq_and_then_numbers_on(coordinator, office, shelter):
    phone = coordinator
    phone.count(shelter, total=100)
    phone.count(shelter, total=101)
    phone.has_waiting(0)
    phone.lose_signal()
    phone.page.evaluate(RENUMBER, 0)
    phone.count(shelter, total=102)
    phone.find_signal()
    expect(phone.reports.locator("[data-place=received]")).to_have_count(3)

    phone.count(shelter, total=103)
    phone.has_waiting(0)
    assert sorted(totals(office, shelter)) == [(1, 100), (1, 102), (2, 101), (3, 103)]


def test_a_gap_that_holds_have_down_does_not_make_the_sync_loop(coordinator, mast, shelter):
    phone = coordinator
    phone.page.evaluate(RENUMBER, 5)
    phone.count(shelter, total=100)
    phone.has_waiting(0)
    phone.sees("Tersambung ke BPBD")
    assert mast.batches in ([[6]], [[6], [6]])  # one run by the page, and one by Background Sync

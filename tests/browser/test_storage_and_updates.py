from pathlib import Path

from playwright.sync_api import expect

WORKER = Path(__file__).parents[2] / "server/built/app/sw.js"

FAIL_TO_ADD = """(times) => {
  const add = IDBObjectStore.prototype.add;
  IDBObjectStore.prototype.add = function (...values) {
    if (times-- > 0) throw new DOMException("Full", "QuotaExceededError");
    return add.apply(this, values);
  };
}"""
# Resolves to how far the new version got.
UPDATE = """async () => {
  const registration = await navigator.serviceWorker.ready;
  await registration.update();
  const worker = registration.installing ?? registration.waiting;
  while (worker?.state === "installing") await new Promise((done) => (worker.onstatechange = done));
  return worker?.state ?? "redundant";
}"""


def test_full_storage_is_said_plainly_and_nothing_typed_is_lost(coordinator, office, shelter):
    phone = coordinator
    phone.open_form(shelter)
    phone.fill(m_adult=40)
    phone.page.evaluate(FAIL_TO_ADD, 3)
    phone.press("Simpan")
    phone.sees("Tidak ada yang tersimpan")
    expect(phone.field("m_adult")).to_have_value("40")

    phone.save()  # fails once more, and succeeds on a new connection
    expect(phone.last_saved).to_contain_text("Diterima BPBD")
    assert [record["seq"] for record in office.records(shelter)] == [1]


def test_an_update_cut_short_harms_nothing_and_a_whole_one_keeps_the_draft(observer, mast, gauge):
    phone = observer
    phone.page.reload()
    phone.open_form(gauge)
    phone.fill(amount="12,5")
    with_new_icon = WORKER.read_bytes().replace(b'"icon-192.png"', b'"new-icon.png"')
    mast.swapped = {"/app/sw.js": with_new_icon, "/app/new-icon.png": None}
    assert phone.page.evaluate(UPDATE) == "redundant"
    phone.lose_signal()
    phone.page.reload()
    expect(phone.field("amount")).to_have_value("12,5")

    mast.swapped["/app/new-icon.png"] = b"new"
    phone.find_signal()
    assert phone.page.evaluate(UPDATE) == "installed"
    phone.open()
    with phone.page.expect_event("load"):
        phone.press("Pakai versi baru")
    phone.open_form(gauge)
    expect(phone.field("amount")).to_have_value("12,5")

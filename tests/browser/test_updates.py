from pathlib import Path

from playwright.sync_api import expect

from tests.browser.storage import queue_counts

WORKER = Path(__file__).parents[2] / "server/built/app/sw.js"

# Resolves to how far the new version got.
UPDATE = """async () => {
  const registration = await navigator.serviceWorker.ready;
  await registration.update();
  const worker = registration.installing ?? registration.waiting;
  while (worker?.state === "installing") await new Promise((done) => (worker.onstatechange = done));
  return worker?.state ?? "redundant";
}"""


def publish_update(mast, new_icon):
    with_new_icon = WORKER.read_bytes().replace(b'"icon-192.png"', b'"new-icon.png"')
    mast.swapped |= {"/app/sw.js": with_new_icon, "/app/new-icon.png": new_icon}


def test_the_network_drops_during_an_update_and_the_old_app_starts(coordinator, mast, shelter):
    phone = coordinator
    mast.swapped["/api/v1/sync"] = None
    queue_counts(phone, shelter, [{"total": 100}, {"total": 160}])
    publish_update(mast, new_icon=None)
    assert phone.page.evaluate(UPDATE) == "redundant"

    phone.lose_signal()
    phone.page.reload()
    phone.has_waiting(2)


def test_an_update_arrives_while_a_form_is_half_filled(observer, mast, gauge):
    phone = observer
    phone.page.reload()
    phone.open_form(gauge)
    phone.fill(amount="12,5")
    publish_update(mast, new_icon=b"new")
    assert phone.page.evaluate(UPDATE) == "installed"
    expect(phone.field("amount")).to_have_value("12,5")

    phone.open()
    with phone.page.expect_event("load"):
        phone.press("Pakai versi baru")
    phone.open_form(gauge)
    expect(phone.field("amount")).to_have_value("12,5")

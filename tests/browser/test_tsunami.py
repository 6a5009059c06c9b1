"""A tsunami warning on the duty screen, by a clock that the test moves."""

from contextlib import closing

import pytest
from playwright.sync_api import expect

from server.sms.models import Outgoing
from tests.browser.station import Station
from tests.office import PASSWORD
from tests.server.tsunami import samples
from tests.server.tsunami.samples import OURS, bulletin
from tests.server.warnings import chain


@pytest.fixture
def server(tmp_path, clock):
    with closing(Station(tmp_path / "data", clock)) as station:
        yield station


def test_from_bmkg_s_first_sms_to_the_all_clear(browser, server):
    server.office.add_duty_officer()
    admin = server.office.desk(language="id")
    admin.post("/desk/bmkg/segments", province="JATIM", name="Jember Bagian Selatan")
    chain.add_area(server.office, "Puger", ["tsunami:JEMBERBAGIANSELATAN"])

    with browser.new_context(base_url=f"http://127.0.0.1:{server.port}", locale="id-ID") as context:
        page = context.new_page()
        page.clock.install()
        page.goto("/desk/duty")
        page.fill("[name=username]", "admin")
        page.fill("[name=password]", PASSWORD)
        page.press("[name=password]", "Enter")
        coast, standing = page.locator("[data-tsunami]"), page.locator(".standing")
        expect(page.locator("#live")).to_be_visible()

        def refresh():
            page.clock.fast_forward(4000)

        def paste(text):
            page.goto("/desk/bulletins")
            page.get_by_label("Tempel buletin").fill(text)
            page.get_by_role("button", name="Terima buletin").click()

        def send(offer):
            page.get_by_role("link", name=offer).click()
            page.get_by_role("button", name="Kirim", exact=True).click()
            expect(page.locator("#live")).to_be_visible()

        server.office.sms("BMKG", samples.WARNING_SMS)
        refresh()
        expect(page.locator("#sounding")).to_contain_text("TSUNAMI SIAGA (asumsi)")

        paste(bulletin("1", {OURS: "AWAS"}))
        expect(coast).to_contain_text("evakuasi menyeluruh")
        expect(coast.locator("[data-countdown]")).to_contain_text("21:")
        send("Siapkan pesan")
        page.get_by_role("button", name="Sirene sudah dibunyikan").click()
        expect(page.locator("[data-siren]")).to_contain_text("Biarkan sirene berbunyi")

        # The imam answers. The village head never does, and his retry falls due after the restart.
        code = chain.warnings(server.office)[-1].code
        server.office.sms(chain.IMAM, f"OK {code}")
        server.close()
        server.start()
        server.wait(2)
        server.wait(2)
        assert [m.recipient for m in server.office.all(Outgoing)].count(chain.HEAD) == 2
        assert "EVACUATE NOW" in chain.sent_to(server.office, chain.DEPUTY)[0]
        server.office.sms(chain.DEPUTY, f"OK {code}")
        server.office.sms("BMKG", samples.AFTERSHOCK_SMS)
        refresh()
        expect(standing.locator("li")).to_contain_text(
            ["Tidak menjawab", "Dikonfirmasi", "Dikonfirmasi"]
        )
        expect(page.locator("#live")).to_contain_text("Peringatan tsunami masih berlaku")

        server.wait(40)
        server.office.sms("BMKG", samples.WAVES_SMS)
        paste(bulletin("3.1", {OURS: "WASPADA"}, "14:43:00"))
        expect(coast).to_contain_text("PUGER 1,4 m")
        expect(standing).to_contain_text("Awas")
        expect(standing.get_by_role("link", name="Waspada")).to_be_visible()

        server.wait(90)
        server.office.sms("BMKG", samples.END_SMS)
        refresh()
        expect(coast).to_contain_text("BMKG telah mengakhiri peringatannya")
        assert chain.levels_issued(server.office) == ["evacuate"]
        send("Siapkan pesan aman")
        assert chain.levels_issued(server.office) == ["evacuate", "normal"]


def test_the_card_opens_with_no_signal(coordinator):
    coordinator.lose_signal()
    coordinator.page.get_by_role("link", name="Gempa dan tsunami").tap()
    coordinator.sees("Gempa kuat atau lama? Segera pergi.")
    coordinator.sees("Gelombang pertama belum tentu yang terbesar")

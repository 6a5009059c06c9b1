"""A resident's phone, on the public site."""

import re

from playwright.sync_api import expect

from tests.browser.phone import SCREEN
from tests.region import ODD_NAME, VILLAGES


def test_a_resident_finds_a_shelter_on_a_map_that_asks_no_other_host(browser, office, tmp_path):
    (tmp_path / "desa.geojson").write_bytes(VILLAGES)
    office.command("import", "villages", tmp_path / "desa.geojson")
    place = ["--name", ODD_NAME, "--lat=-7.63", "--lon=110.852"]
    office.command("site", "add", "PETA1", "--kind", "shelter", *place)
    here = {"geolocation": {"latitude": -7.63912, "longitude": 110.852}}

    with browser.new_context(**SCREEN, **here, permissions=["geolocation"]) as context:
        page, asked, complaints = context.new_page(), [], []
        page.clock.install()
        page.on("request", lambda request: asked.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(error))

        page.goto(f"{office.url}/shelters/PETA1")
        expect(page.locator("#map canvas")).to_be_visible()
        expect(page.locator(".label.site")).to_have_text([ODD_NAME])
        page.get_by_title(ODD_NAME).tap()
        expect(page.locator(".leaflet-popup h3")).to_have_text(ODD_NAME)
        assert page.evaluate("document.documentElement.scrollWidth") == 360

        page.get_by_role("link", name="Peta", exact=True).tap()
        page.locator("#map").tap(position={"x": 20, "y": 20})
        spot = page.get_by_role("link", name="Posko terdekat dari titik ini")
        expect(spot).to_have_attribute("href", re.compile(r"near=-7\.\d{3},110\.\d{3}$"))

        page.get_by_role("button", name="Posko terdekat dari saya").tap()
        expect(page).to_have_url(f"{office.url}/shelters?near=-7.639,110.852")
        expect(page.locator(".cards h3").first).to_have_text(f"{ODD_NAME} 1 km")

        page.wait_for_load_state()  # its timer starts with its script
        expect(page.locator("#stale")).to_be_hidden()
        page.clock.fast_forward("11:00")
        expect(page.locator("#stale")).to_be_visible()

    assert complaints == []
    assert all(url.startswith((office.url, "data:")) for url in asked)

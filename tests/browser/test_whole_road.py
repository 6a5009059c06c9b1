import re

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.phone import FULL_COUNT

DUTY_OFFICER = "+6281100000001"


def test_from_a_phone_with_no_signal_to_needs_a_warning_and_two_pdfs(
    lasting_phone, office, desk, tmp_path
):
    phone = lasting_phone
    shelter = office.add_site("shelter", code="GRG01")
    gauge = office.add_site("gauge", code="JOMPO")
    office.add_user("duty", "--phone", DUTY_OFFICER)
    phone.join(office.invite(shelter, gauge))

    phone.lose_signal()
    phone.restart()
    phone.count(shelter, **FULL_COUNT)
    expect(phone.need("rice")).to_have_text("59,2 kg")
    expect(phone.need("rice")).to_be_in_viewport()
    phone.read_gauge(gauge, "55", "1 jam terakhir")
    expect(phone.level).to_have_attribute("data-level", "evacuate")
    expect(phone.level).to_contain_text("Awas")

    phone.restart()
    phone.has_waiting(2)
    assert office.records(shelter) == office.records(gauge) == []
    phone.find_signal()
    phone.has_waiting(0)

    assert [record["data"] for record in office.records(shelter)] == [FULL_COUNT]
    assert [record["data"]["mm"] for record in office.records(gauge)] == [55]
    desk.goto(f"/desk/shelters/{shelter}")
    expect(desk.locator("main")).to_contain_text("59,2")
    expect(desk.get_by_role("row").filter(has_text=phone.user["name"])).to_have_count(1)
    desk.goto(f"/desk/gauges/{gauge}")
    expect(desk.locator("main")).to_contain_text("Awas")
    expect(desk.get_by_role("row").filter(has_text=phone.user["name"])).to_have_count(1)
    desk.goto("/desk/sms")
    alert = desk.get_by_role("row").filter(has_text=DUTY_OFFICER).filter(has_text=gauge)
    expect(alert).to_have_count(1)
    expect(alert).to_contain_text("awas", ignore_case=True)

    def sheet(name, site):
        office.command("sheet", name, "--site", site, "-o", tmp_path / "sheet.pdf")
        pages = PdfReader(tmp_path / "sheet.pdf").pages
        return re.findall(r"\w+(?:[.,]\d+)?", " ".join(page.extract_text() for page in pages))

    assert {"160", "59,2", "1.120"} <= set(sheet("needs", shelter))
    assert {"Awas", "55,0"} <= set(sheet("form5", gauge))

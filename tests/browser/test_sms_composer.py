import re
from urllib.parse import unquote

from playwright.sync_api import expect

OBSERVER = "+6281100000002"


def test_a_reading_sent_by_sms_and_later_by_data_counts_once(observer, office, gauge):
    phone = observer
    office.command("invite", "--name", phone.user["name"], "--site", gauge, "--phone", OBSERVER)
    phone.lose_signal()
    phone.context.grant_permissions(["clipboard-read", "clipboard-write"])
    phone.read_gauge(gauge, "12.5", "1 jam terakhir")
    expect(phone.last_saved).to_contain_text("Tersimpan di HP")

    link = phone.page.get_by_role("link", name="Kirim SMS")
    text = unquote(re.fullmatch(r"sms:[+0-9]*\?body=(.*)", link.get_attribute("href"))[1])
    assert re.fullmatch(rf"HUJAN {gauge} 12,5 \d\d/\d\d \d\d:\d\d-\d\d:\d\d", text)
    phone.press("Salin")
    phone.sees("Tersalin")
    assert phone.page.evaluate("navigator.clipboard.readText()") == text
    # This Chromium has no SMS app to hand the link to.
    link.evaluate("link => link.addEventListener('click', event => event.preventDefault())")
    link.tap()
    expect(phone.last_saved).to_contain_text("Diserahkan ke SMS")

    assert (
        office.command("sms", "receive", "--from", OBSERVER, text, "--json")["outcome"]
        == "recorded"
    )
    phone.find_signal()
    expect(phone.last_saved).to_contain_text("Diterima BPBD")
    expect(link).to_have_count(0)
    assert len(office.records(gauge)) == 2
    expect(phone.reports).to_have_count(1)
    expect(phone.index("cumulative")).to_contain_text("12,5 mm")

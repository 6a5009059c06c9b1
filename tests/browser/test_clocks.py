from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from babel.dates import format_date
from playwright.sync_api import expect
from pypdf import PdfReader

WIB = ZoneInfo("Asia/Jakarta")


def set_clock(phone, moment):
    phone.page.clock.set_system_time(moment.timestamp())
    phone.page.reload()


@pytest.mark.parametrize("reads", ["1970", "next year"])
def test_the_phone_s_clock_reads(reads, coordinator, office, shelter):
    phone, now = coordinator, datetime.now(WIB)
    phone.lose_signal()
    set_clock(phone, now.replace(1970, 1, 2) if reads == "1970" else now + timedelta(days=365))
    phone.sees("Jam HP ini tampaknya keliru")
    phone.open_form(shelter)
    phone.choose("Jumlah saja")
    phone.fill(total=190)
    if reads == "1970":
        phone.press("Simpan")
        phone.sees("Isi tanggal dan jamnya")
        phone.fill(time=f"{now - timedelta(hours=1):%Y-%m-%dT%H:%M}")
    phone.save()

    set_clock(phone, datetime.now(WIB))
    phone.count(shelter, total=160)
    expect(phone.reports).to_contain_text(["160 jiwa", "190 jiwa"])
    phone.find_signal()
    expect(phone.reports.locator("[data-place=received]")).to_have_count(2)
    expect(phone.reports).to_contain_text(["160 jiwa", "190 jiwa"])
    first, second = (datetime.fromisoformat(r["effective_at"]) for r in office.records(shelter))
    assert now - timedelta(hours=2) < first < second <= datetime.now(WIB)


def test_a_06_30_reading_in_wib_wita_and_wit_has_one_date_on_phone_desk_and_pdf(
    phone, office, desk, tmp_path
):
    gauges = {zone: office.add_site("gauge", zone=zone) for zone in ("WIB", "WITA", "WIT")}
    phone.join(office.invite(*gauges.values()))
    day = datetime.now(WIB).date() - timedelta(days=1)
    written = format_date(day, "d MMM y", locale="id")

    for zone, gauge in gauges.items():
        phone.open_form(gauge)
        phone.fill(amount="12,5")
        phone.page.get_by_role("button", name="Ubah").tap()
        phone.fill(time=f"{day}T06:30")
        phone.save()
        expect(phone.page.locator(f'[data-day="{day}"]')).to_contain_text("12,5")
        expect(phone.last_saved).to_contain_text(f"06:30 {zone}")
        expect(phone.last_saved).to_contain_text("Diterima BPBD")

        desk.goto(f"/desk/gauges/{gauge}")
        expect(desk.locator("tr.record")).to_contain_text(f"{written} 06:30 {zone}")
        expect(desk.locator("main")).to_contain_text(f"sampai {written} 07:00 {zone}")
        office.command("sheet", "form5", "--site", gauge, "-o", tmp_path / "form5.pdf")
        printed = " ".join(PdfReader(tmp_path / "form5.pdf").pages[0].extract_text().split())
        assert f"{day.day}/{day.month} 12,5" in printed


def test_a_dry_reading_dated_next_year_does_not_keep_its_gauge_normal(observer, gauge):
    phone, now = observer, datetime.now(WIB)
    phone.lose_signal()
    set_clock(phone, now + timedelta(days=365))
    phone.read_gauge(gauge, "0")
    set_clock(phone, now + timedelta(days=3))
    expect(phone.level).to_have_attribute("data-level", "unknown")

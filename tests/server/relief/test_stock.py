import contextlib
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from server.database import db, writing
from server.stock import ledger
from server.stock.models import Pledge, Voucher
from tests.office import count, pdf_words, words
from tests.server.relief.agencies import goods, last_number, record


def test_two_clerks_issuing_the_last_stock_at_once_cannot_overdraw_it(office, pmi, monkeypatch):
    pmi.receive(rice=100)
    clerks, together = [pmi.desk, pmi.new_clerk()], threading.Barrier(2)
    check, checked = ledger._refuse_overdraft, threading.Barrier(2)

    def check_and_linger(movements):
        """Were both let in, both would now have seen the full 100 kg."""
        check(movements)
        with contextlib.suppress(threading.BrokenBarrierError):
            checked.wait(timeout=0.3)

    def take(clerk, how):
        together.wait()
        return clerk.post(f"{pmi.warehouse}/{how}", note="Dapur umum", **goods(rice=60))

    monkeypatch.setattr(ledger, "_refuse_overdraft", check_and_linger)
    with ThreadPoolExecutor() as pool:
        pages = pool.map(take, clerks, ["issue", "dispatch?site=GRG01"])
        saved, refused = sorted(pages, key=lambda page: page.status_code)
    assert (saved.status_code, refused.status_code) == (200, 422)
    assert "Gudang PMI has only 40 kg of Rice." in words(refused.text)
    assert "In stock Rice 40 kg" in pmi.desk.read(pmi.warehouse)


def test_no_agency_can_change_the_stock_or_pledges_of_another(office, bpbd, pmi):
    office.phone().sync(count(1, 160))
    for owner, other in ((pmi, bpbd), (bpbd, pmi)):
        entry = owner.receive(rice=100)
        owner.pledge(rice=20)
        other.receive(rice=5)
        entries = office.rows(Voucher)
        for how in ("receive", "issue", "transfer", "dispatch?site=GRG01"):
            page = other.desk.post(f"{owner.warehouse}/{how}", note="x", **goods(rice=1))
            assert (page.status_code, f"Only {owner.name} may" in page.text) == (403, True)
        assert other.desk.post(f"{entry}/reverse", note="x").status_code == 403
        into = {"to": owner.warehouse.split("/")[-1], **goods(rice=1)}
        assert other.desk.post(f"{other.warehouse}/transfer", **into).status_code == 422
        assert office.rows(Voucher) == entries
    pmi.pledge(rice="")
    assert "BPBD: 20" in pmi.desk.read("/desk/board/shelters/GRG01")
    assert pmi.desk.post(f"{bpbd.dispatch(rice=1)}/receipt", **goods(rice=1)).status_code == 403
    assert pmi.desk.post("/desk/partners/1/edit", name="Ours now").status_code == 403
    assert "belongs to no agency" in office.desk("agency").get("/desk/stock/new").text


def test_a_mistake_is_corrected_by_reversal_and_never_by_editing(office, pmi):
    wrong = pmi.receive(rice="100,5", blanket="1.250")
    annex = pmi.add_warehouse("Annex")
    moved = pmi.saved(f"{pmi.warehouse}/transfer", to=annex.split("/")[-1], **goods(rice=30))
    assert "has only 70.5 kg of Rice" in pmi.desk.post(f"{wrong}/reverse", note="Typo").text
    pmi.saved(f"{moved}/reverse", note="Typo")
    assert "has been reversed" in pmi.desk.post(f"{moved}/reverse", note="Again").text
    assert "Rice 100.5 kg Blanket 1,250 sheet" in pmi.desk.read(pmi.warehouse)
    with office.app.app_context(), pytest.raises(DBAPIError, match="append-only"), writing():
        db.session.execute(text("DELETE FROM movement"))


@pytest.mark.one_database
def test_bad_entries_name_their_cause_and_a_form_sent_twice_counts_once(office, pmi):
    for fields, cause in [
        (goods(rice="-5"), "'-5' is below zero."),
        (goods(blanket="2,5"), "'2,5' is not a whole number."),
        (goods(rice="0,125"), "Give at most two decimals."),
        (goods(rice="999999999"), "is more than 100,000,000."),
        (goods(rice="0"), "Give a quantity for at least one item."),
    ]:
        assert cause in words(pmi.desk.post(f"{pmi.warehouse}/receive", **fields).text)
    form = {"number": "260105-AAAAA", "invoice": "INV/7", **goods(rice=10)}
    pmi.saved(f"{pmi.warehouse}/receive", **form)
    assert "saved already" in pmi.desk.post(f"{pmi.warehouse}/receive", **form).text
    assert "what the goods are for" in pmi.desk.post(f"{pmi.warehouse}/issue", **goods(rice=1)).text
    assert office.rows(Voucher) == 1


def test_a_shortage_is_pledged_dispatched_and_received_in_part(office, pmi):
    phone = office.phone()
    phone.sync(count(1, 160))
    pmi.receive(rice=100)
    assert pmi.board("rice") == "64 – 64 – – 64 100"
    pmi.pledge(rice=50)
    assert pmi.board("rice") == "64 – 64 – 50 14 50"
    voucher = pmi.dispatch(rice=40)
    assert pmi.board("rice") == "64 – 64 40 10 14 50"

    (delivery,) = phone.pulled("deliveries")[0]["deliveries"]
    assert (delivery["agency"], delivery["goods"][0]["quantity"]) == ("PMI", 40)
    note = pdf_words(pmi.desk.get(f"{voucher}/note.pdf").data)
    assert f"Delivery note {delivery['number']}" in note
    assert "Rice 40 kg" in note

    receipt = {"delivery": delivery["number"], "missing": {"rice": 4.5}}
    phone.sync(record(2, "receipt", **receipt), record(3, "receipt", **receipt))
    assert pmi.board("rice") == "64 35.5 28.5 – 10 18.5 50"
    assert "has received this" in pmi.desk.post(f"{voucher}/reverse", note="x").text


@pytest.mark.one_database
def test_a_surplus_carries_over_but_unmet_meals_do_not_pile_up(office, bpbd, clock):
    office.phone().sync(count(1, 160))
    bpbd.receive(rice=500, blanket=500)
    bpbd.deliver(rice=100, blanket=100)
    clock.shift(timedelta(days=1))
    assert bpbd.board("rice") == "64 36 28 – – 28 400"
    clock.shift(timedelta(days=1))
    assert bpbd.board("rice") == "64 – 64 – – 64 400"
    assert bpbd.board("blanket") == "160 100 60 – – 60 400"


@pytest.mark.one_database
def test_a_pledge_that_is_not_kept_shows_and_ends_with_the_stay(office, pmi, clock):
    phone = office.phone()
    phone.sync(count(1, 160))
    pmi.pledge(blanket=160)
    assert "Pledge overdue" not in pmi.desk.read("/desk/board")
    clock.shift(timedelta(hours=25))
    assert "Pledge overdue" in pmi.desk.read("/desk/board")
    phone.sync(count(2, 0, "6 08:00"), count(3, 50, "6 12:00"))
    assert pmi.board("blanket") == "50 – 50 – – 50 –"
    assert office.rows(Pledge) == 1


@pytest.mark.one_database
def test_goods_that_arrive_after_their_dispatch_was_reversed_still_count(office, pmi):
    phone = office.phone()
    phone.sync(count(1, 160))
    pmi.receive(rice=40)
    voucher, number = pmi.dispatch(rice=40), last_number(office)
    pmi.saved(f"{voucher}/reverse", note="The lorry turned back")
    assert pmi.board("rice") == "64 – 64 – – 64 40"
    phone.sync(record(2, "receipt", delivery=number))
    assert pmi.board("rice") == "64 40 24 – – 24 40"
    assert "Reversed in the ledger, yet received" in pmi.desk.read("/desk/vouchers")


@pytest.mark.one_database
def test_the_proposed_split_fills_the_forms_and_uses_stock_on_the_spot_first(office, pmi):
    office.add_site("GRG02", "shelter")
    office.phone(sites=["GRG01", "GRG02"]).sync(count(1, 160), count(2, 100, site="GRG02"))
    store = pmi.add_warehouse("Lumbung", shelter="GRG01")
    pmi.receive(store, blanket=60)
    pmi.receive(blanket=50)
    split = pmi.desk.read("/desk/board/split")
    assert "Lumbung Site GRG01 Blanket 60 sheet" in split
    assert "Gudang PMI Site GRG02 Blanket 42 sheet" in split  # 110 for 260 is 42% of each need
    filled = 'name="item-blanket" value="{}"'.format
    assert filled(8) in pmi.desk.get(f"{pmi.warehouse}/dispatch?site=GRG01").text
    assert filled(68) in pmi.desk.get("/desk/board/shelters/GRG01/pledge?proposed=1").text
    pmi.dispatch(warehouse=store, blanket=60)
    assert pmi.board("blanket") == "260 60 200 – – 200 50"

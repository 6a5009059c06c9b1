from server.journal import pull
from tests.office import count, rain


def test_a_phone_pulls_its_own_sites_only_and_then_nothing_twice(office):
    office.phone("Budi").sync(count(1, {"total": 160, "note": "Atap bocor"}), rain(2, 5))
    phone = office.phone(sites=["GRG01"])
    changes = phone.sync()["changes"]
    setup, rates, record = (
        only for kind in ("setup", "rates", "record") for only in changes if only["type"] == kind
    )
    assert [site["code"] for site in setup["sites"]] == ["GRG01"]
    assert rates["items"][0]["rates"]["toddlers"] == "1/5"
    assert (record["author"], record["data"]) == ("Budi", {"total": 160, "note": "Atap bocor"})
    assert phone.sync()["changes"] == []


def test_what_a_phone_has_just_sent_is_not_sent_back(office):
    phone = office.phone()
    phone.sync()
    assert phone.sync(count(1, 160))["changes"] == []


def test_a_pull_that_is_cut_off_skips_nothing(office, monkeypatch):
    monkeypatch.setattr(pull, "PAGE", 2)
    office.phone("Budi").sync(*(count(seq, seq, f"10:0{seq}") for seq in range(1, 6)))
    phone = office.phone()
    pulled = phone.pulled()
    phone.post(json={"cursor": phone.cursor})  # its reply never arrives
    pulled += phone.pulled() + phone.pulled()
    assert [record["seq"] for record in pulled] == [1, 2, 3, 4, 5]
    assert phone.sync()["more"] is False


def test_a_cursor_that_the_database_does_not_know_starts_afresh(office):
    office.phone("Budi").sync(count(1, 160))
    phone = office.phone()
    position, _mark, *rest = phone.sync()["cursor"].split(".")
    for cursor in (".".join([position, "other", *rest]), "nonsense", "9" * 30 + ".a.b"):
        phone.cursor = cursor
        assert len(phone.pulled()) == 1


def test_a_site_given_later_brings_its_history(office):
    office.phone("Budi").sync(rain(1, 5))
    phone = office.phone(sites=["GRG01"])
    assert phone.pulled() == []
    office.run("invite", "--name", "Siti", "--site", "JOMPO")
    assert [record["site"] for record in phone.pulled()] == ["JOMPO"]

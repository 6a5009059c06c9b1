from datetime import timedelta

import pytest

from tests.office import FULL_COUNT, count, pdf_words, words

FULL_TEXT = "GRG01#6#8#40#45#9#11#12#10#14#5#3#4#2#42"


def test_a_headcount_becomes_needs_on_the_api_the_desk_and_the_sheet(office):
    phone, desk = office.phone(), office.desk(language="id")
    phone.sync(count(1, FULL_COUNT))
    state = phone.site("GRG01")
    assert state["headcount"] == {"total": 160, **FULL_COUNT}
    assert state["needs"]["rice"] == {"quantity": 59.2, "unit": "kg"}
    for shown in (
        desk.read("/desk/shelters/GRG01"),
        pdf_words(desk.get("/desk/sheets/needs.pdf?site=GRG01").data),
    ):
        assert "Beras 59,2 kg" in shown
        assert "Air bersih 1.120 liter" in shown
        assert "Ibu hamil 3" in shown
    assert "Rice 59.2 kg" in pdf_words(desk.get("/desk/sheets/needs.pdf?site=GRG01&lang=en").data)


def test_the_needs_of_all_shelters_add_up(office, tmp_path):
    office.add_site("GRG02", "shelter")
    office.phone(sites=["GRG01", "GRG02"]).sync(count(1, FULL_COUNT), count(2, 100, site="GRG02"))
    office.run("sheet", "needs", "-o", tmp_path / "all.pdf")
    for shown in (
        office.desk().read("/desk/shelters"),
        pdf_words((tmp_path / "all.pdf").read_bytes()),
    ):
        assert "Rice 99.2 kg" in shown
        assert "special needs are unknown" in shown


def test_day_3_opens_the_kitchen_and_a_reopened_shelter_starts_again(office):
    phone = office.phone()
    phone.sync(count(1, FULL_COUNT, "3 23:30"))
    assert phone.site("GRG01")["needs"]["plate"]["quantity"] == 160
    phone.sync(count(2, 0, "4 12:00"))
    assert phone.site("GRG01")["needs"] == {}
    phone.sync(count(3, FULL_COUNT))
    assert phone.site("GRG01")["day"] == 1


def test_a_shelter_that_falls_silent_comes_to_the_top_of_the_overview(office, clock):
    office.phone().sync(count(1, 160))
    desk = office.desk()
    assert "Count overdue" not in desk.read("/desk/")
    clock.shift(timedelta(hours=27))
    assert "Count overdue Site GRG01 GRG01 No data since 5 Jan 2026 14:00" in desk.read("/desk/")


def test_the_desk_enters_a_count_that_came_by_radio(office):
    desk = office.desk("duty")
    refused = desk.post("/desk/shelters/GRG01/count", total="1b0", when="13:00")
    assert "'1b0' is not a number" in words(refused.text)
    assert "missing: f_old" in desk.post("/desk/shelters/GRG01/count", m_old="6").text
    desk.post("/desk/shelters/GRG01/count", total="1.250", when="13:00")
    assert office.phone().total() == 1250


def test_needs_on_the_command_line(office):
    day_3 = office.run("needs", FULL_TEXT, "--day", 3, "--json").json
    assert day_3["total"] == 160
    assert day_3["items"]["gas_stove"] == {"quantity": 4, "unit": "piece"}
    assert "Rice: 64 kg" in office.run("needs", "GRG01#160").out


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("GRG01#-5", "Total: '-5' is below zero."),
        (FULL_TEXT.replace("#40#", "#4x#"), "Men 18–59: '4X' is not a number."),
        (FULL_TEXT.removesuffix("#42"), "Found 13 numbers; expected 14, or 1 for a total."),
        ("hello", "'hello' is not a headcount such as GRG01#160."),
    ],
)
def test_a_bad_headcount_names_its_cause(office, text, cause):
    ran = office.run("needs", text)
    assert (ran.status, ran.out, ran.err) == (1, "", cause + "\n")

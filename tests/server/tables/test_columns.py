from datetime import date, timedelta

import pytest

from i18n import Problem
from server.tables import Sheet, read_dates, read_numbers


def column(*cells):
    return Sheet("", [[cell] for cell in cells]).column(0, range(len(cells)))


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        (["12,5", "1.250", ""], [12.5, 1250, None]),
        (["12.5", "1.250", "1,250"], [12.5, 1.25, 1250]),
        (["0.254", "1.016"], [0.254, 1.016]),
        (["1.250,5", "1 250", "2,125"], [1250.5, 1250, 2.125]),
        (["12,5", "12.5", ",5", 3.0, "−2", "1e2"], [12.5, 12.5, 0.5, 3, -2, 100]),
    ],
)
def test_the_column_decides_its_decimal_mark(cells, numbers):
    assert read_numbers(column(*cells)) == numbers


def test_a_column_that_could_be_thousands_is_a_question():
    with pytest.raises(Problem, match="A2") as raised:
        read_numbers(column("7", "1.250"))
    assert raised.value.field == "decimal"
    assert read_numbers(column("7", "1.250"), "comma") == [7, 1250]


@pytest.mark.parametrize("cell", ["12..5", "1O", "inf", "1,2,3", date(2020, 5, 12)])
def test_a_cell_that_is_no_number_is_named(cell):
    with pytest.raises(Problem, match=r"A2 .* not a number"):
        read_numbers(column("1", cell))


def test_one_column_may_spell_its_dates_in_many_ways():
    cells = ["2020-08-05", "5/8/2020", "05-08-20", "5.8.2020", "5 Agustus 2020", "05-Agt-20"]
    cells += ["Rabu, 5 Ags 2020", "August 5th, 2020", "2020/8/5", "20200805", "05AUG2020"]
    cells += [date(2020, 8, 5), 44048.0, "44048", 20200805.0]
    assert read_dates(column(*cells)).days == [date(2020, 8, 5)] * len(cells)


@pytest.mark.parametrize(
    ("cell", "minutes"),
    [
        ("2020-08-05T07:30:00+07:00", 450),
        ("5/8/2020 07.30", 450),
        ("5.8.2020 7.30 WIB", 450),
        ("5 Agu 2020, pukul 07.30", 450),
        ("5/8/2020 7:30:00 PM", 1170),
        ("5/8/2020 12:30 AM", 30),
        ("2020-08-05 24:00", 1440),
        ("202008050730", 450),
        (44048.3125, 450),
    ],
)
def test_a_date_may_carry_its_time(cell, minutes):
    dates = read_dates(column(cell))
    assert dates.days == [date(2020, 8, 5)]
    assert dates.clocks[0].since_midnight == timedelta(minutes=minutes)


def test_the_day_comes_first_unless_the_column_proves_otherwise():
    assumed = read_dates(column("03/04/2020", "07/09/2020"))
    assert assumed.days[0] == date(2020, 4, 3)
    assert "day first" in assumed.warnings[0].render("en")
    assert read_dates(column("03/04/2020", "03/26/2020")).days[0] == date(2020, 3, 4)


def test_dates_that_run_only_month_first_are_a_question():
    cells = column("03/01/2020", "03/02/2020", "03/03/2020")
    with pytest.raises(Problem, match="A1") as raised:
        read_dates(cells)
    assert raised.value.field == "date_order"
    assert read_dates(cells, "mdy").days[0] == date(2020, 3, 1)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["26/03/2020", "03/27/2020"], "A1 .* day first but cell A2"),
        (["28/02/2021", "29/02/2021"], "A2 .* not a date"),
        (["2020-01-01", "2020-01-02 25:00"], "A2 .* not a time"),
    ],
)
def test_an_impossible_date_is_named(cells, cause):
    with pytest.raises(Problem, match=cause):
        read_dates(column(*cells))


def test_dates_that_an_american_spreadsheet_swapped_are_put_back():
    cells = [date(2020, day, 3) if day <= 12 else f"{day}-03-2020" for day in range(1, 20)]
    dates = read_dates(column(*cells))
    assert dates.days == [date(2020, 3, day) for day in range(1, 20)]
    assert "changed places" in dates.warnings[0].render("en")

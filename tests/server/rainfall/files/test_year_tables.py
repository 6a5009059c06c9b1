from datetime import date

import pytest

MONTHS = ["Jan", "Peb", "Mar", "Apr", "Mei", "Juni", "Juli", "Agt", "Sept", "Okt", "Nop", "Des"]


def table(rain, title="", months=MONTHS):
    """`rain` is by month and day. Day n is on row n + 3."""
    days = [[day, *(rain.get((month, day), "-") for month in range(1, 13))] for day in range(1, 32)]
    return [[title], ["Tanggal", "Bulan"], ["", *months], *days]


@pytest.mark.parametrize(
    "months",
    [
        MONTHS,
        range(1, 13),
        ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"],
    ],
)
def test_days_run_down_and_months_across(read, wet, months):
    file = table({(1, 31): "12,5", (8, 2): 7, (3, 1): "", (3, 2): "TTU"}, "Tahun : 2012", months)
    assert wet(file) == {"2012-01-31": 12.5, "2012-08-02": 7}
    assert (len(read(file).rows), read(file).missing, read(file).trace) == (366, 1, 1)
    assert read(file, dash="missing").missing == 363


def test_the_year_in_which_a_post_was_built_is_not_the_tables_year(asked, wet):
    file = [["Tahun Pendirian", ":", 1998], *table({(1, 1): 3})]
    assert asked(file, "A5 does not say which year") == "year"
    assert wet(file, year=2006) == {"2006-01-01": 3}


def test_years_may_be_stacked(wet):
    signed = [["Jumlah", 3], ["Takengon, 5 Januari 2013"], []]
    file = table({(1, 1): 3}, "CURAH HUJAN TAHUN 2010") + signed + table({(1, 2): 4}, "2011")
    assert wet(file) == {"2010-01-01": 3, "2011-01-02": 4}
    assert wet(file, year=2011) == {"2011-01-02": 4}


def test_a_stacked_table_without_a_year_is_not_guessed_at(asked):
    file = table({(1, 1): 3}, "Tahun 2010") + table({(1, 2): 4})
    assert asked(file, "A38 does not say which year", year=2010) is None


def test_years_may_share_one_header(wet):
    file = [["Tahun", "Tgl", *MONTHS]]
    for year in (2010, 2011):
        file += [[year if row[0] == 1 else "", *row] for row in table({(5, 9): year - 2000})[3:]]
    assert wet(file) == {"2010-05-09": 10, "2011-05-09": 11}


def test_years_may_stand_side_by_side(wet):
    left, right = table({(1, 1): 3}, "Tahun 2010"), table({(1, 2): 4}, "Tahun 2011")
    file = [[*a, *[""] * (14 - len(a)), *b] for a, b in zip(left, right, strict=True)]
    assert wet(file) == {"2010-01-01": 3, "2011-01-02": 4}


def test_a_sheet_for_each_year_and_a_summary_sheet(wet, warnings):
    summary = [["No", "Tahun", *MONTHS], [1, 2010, *[90] * 12], [2, 2011, *[80] * 12]]
    file = {"Rekap": summary, "2010": table({(1, 1): 3}), "Th 2011": table({(1, 2): 4})}
    assert wet(file) == {"2010-01-01": 3, "2011-01-02": 4}
    assert "'Rekap' has no rain table" in warnings(file)


def test_a_copied_sheet_with_last_years_title_is_a_question(asked, wet):
    file = {"2011": table({(1, 1): 3}, "Tahun 2010")}
    assert asked(file, "titled 2010") == "sheet"
    assert wet(file, sheet="2011", year=2011) == {"2011-01-01": 3}


def test_the_tables_own_sums_are_checked(warnings):
    file = table({(1, 1): 3, (2, 1): 40}, "Tahun 2010")
    file += [["Jml. Hari Hujan", 1, 1], ["Jml. Curah Hujan", 3, 45]]
    assert "C36 ('45') is not that of its days, which add up to 40 mm" in warnings(file)
    assert "B36" not in warnings(file)


def test_ten_day_sums_between_the_days_are_not_rain(read):
    file = table({(1, 1): 3, (1, 25): 4}, "Tahun 2010")
    file = [*file[:13], ["Jumlah", 3], *file[13:], ["Jumlah", 4], ["Total", 7]]
    rain = read(file, dash="dry")
    assert (rain.total_mm, rain.warnings) == (7, [])


def test_rain_on_29_february_shows_a_wrong_year(asked):
    assert asked(table({(2, 29): 8}), "C32 .* 2010-02-29", year=2010) == "year"


@pytest.mark.parametrize(
    ("row", "column", "typed", "cell"),
    [
        (2, 4, "Aprl", "E3"),
        (2, 12, "Dsember", "M3"),
        (2, 1, "Jnr", "B3"),
        (10, 0, 7, "A11"),
        (10, 0, "", "A11"),
    ],
)
def test_a_mistyped_month_or_day_does_not_drop_its_rain(asked, row, column, typed, cell):
    file = table({(1, 8): 3, (12, 8): 4}, "Tahun 2010")
    file[row][column] = typed
    assert asked(file, cell) is None


def test_a_season_across_new_year_is_not_put_into_one_year(asked):
    assert asked(table({(1, 1): 3}, "Tahun 2010", MONTHS[9:] + MONTHS[:9]), "E3") is None


def test_months_may_run_down_and_days_across(read, wet, warnings):
    file = [
        ["Tahun", "Bulan", *range(1, 32), "Jumlah"],
        [2010, "Januari", 3, *[0] * 30, 3],
        ["", 2, *[0] * 27, 5, "", "", "", 9],
    ]
    assert wet(file) == {"2010-01-01": 3, "2010-02-28": 5}
    assert read(file).last == date(2010, 2, 28)
    assert "AH3 ('9')" in warnings(file)


def test_a_months_sheet_may_have_a_row_for_each_post(wet, asked):
    file = [["Curah hujan bulan Maret 2010"], ["No", "Nama Pos", *range(1, 32)]]
    file += [[1, "Kung", 3, *[0] * 30], [2, "Laban", *[0] * 30, 4]]
    assert asked(file, "Kung, Laban") == "station"
    assert wet(file, station="Laban") == {"2010-03-31": 4}


def test_a_damaged_day_heading_above_month_rows_is_named(asked):
    file = [["Tahun", "Bulan", 1, "Z", *range(3, 32)], [2021, "Jan", *[2.5] * 31]]
    assert asked(file, "Cell D1 should be the heading of day 2") is None

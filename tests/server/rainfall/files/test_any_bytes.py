"""Whatever is uploaded gives sound rows or a Problem that both languages can show."""

import io
from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from i18n import Code, Problem
from server.rainfall.files import Options, read_rain_file

MONTHS = ["Jan", "Feb", "Mar", "Apr", "Mei", "Jun", "Jul", "Agu", "Sep", "Okt", "Nov", "Des"]
LAYOUTS = [
    [["Tanggal", "Stasiun", "RR"], *([f"{day}/01/2020", "Kung", day % 3] for day in range(10, 15))],
    [["Tanggal", "Jam", "Hujan"], *(["2020-01-13", f"{hour}:00", hour] for hour in range(8))],
    [["Tahun", "Bulan", "Tgl", "CH"], *([2020, 2, day, 1] for day in range(26, 30))],
    [["Waktu", "Tips"], *([f"2020-01-13 07:{n * 7:02}:09", n] for n in range(6))],
    [["Tahun 2020"], ["Tgl", *MONTHS], *([day, *[2] * 12] for day in range(1, 5)), ["Jumlah", 8]],
    [["Tahun", "Bulan", *range(1, 32)], [2020, "Jan", *[1] * 31], ["", "Mar", *[0] * 31]],
    [["Tanggal", *range(1, 25)], ["2020-01-13", *[1] * 24], ["2020-01-14", *[0] * 24]],
]
CELLS = st.one_of(
    st.sampled_from([cell for rows in LAYOUTS for row in rows for cell in row]),
    st.sampled_from(["", "", "-", "TTU", "8888", "1.250", "24:00", "31/12/9999", "0", "²", '"']),
    st.text("0123456789-/.,: TZe", max_size=16),
    st.text(max_size=5),
)
OPTIONS = st.builds(
    Options,
    year=st.sampled_from([None, 2020]),
    mm_per_tip=st.sampled_from([None, 0.2]),
    column=st.sampled_from([None, None, None, "A", "B"]),
)


@st.composite
def edited_files(draw):
    layouts = draw(st.lists(st.sampled_from(LAYOUTS), min_size=1, max_size=2))
    rows = [list(row) for layout in layouts for row in layout]
    for _edit in range(draw(st.integers(0, 6))):
        row = rows[draw(st.integers(0, len(rows) - 1))]
        at = draw(st.integers(0, len(row)))
        row[at : at + draw(st.sampled_from([0, 1, 1, 1, 40]))] = draw(st.lists(CELLS, max_size=1))
    return "\n".join(";".join(map(str, row)) for row in rows).encode()


def check(content, options):
    try:
        rain = read_rain_file(content, options)
    except Problem as problem:
        code, texts = problem.code, [problem.text]
    else:
        code, texts = None, rain.warnings
        assert rain.rows
        assert all(before.when < after.when for before, after in pairwise(rain.rows))
        assert all(row.mm is None or 0 <= row.mm <= 1000 for row in rain.rows)
    assert code in (None, Code.UNREADABLE_FILE, Code.AMBIGUOUS_FILE)
    assert all(text.render("id") != text.render("en") for text in texts)


@settings(deadline=None, max_examples=400)
@given(st.one_of(st.binary(), st.text().map(str.encode), edited_files(), edited_files()), OPTIONS)
def test_no_bytes_and_no_editing_crash_the_reader(content, options):
    check(content, options)


@settings(deadline=None, max_examples=15)
@given(st.integers(0, 4000), st.binary(min_size=1, max_size=20))
def test_no_damage_to_a_workbook_crashes_the_reader(at, damage):
    book, file = Workbook(), io.BytesIO()
    for row in LAYOUTS[0]:
        book.active.append(row)
    book.save(file)
    file.seek(at)
    file.write(damage)
    check(file.getvalue(), Options())

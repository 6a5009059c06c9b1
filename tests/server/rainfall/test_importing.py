import pytest

from i18n import Problem
from server.journal.models import Finding, JournalRow
from server.rainfall.files.disasters import read_disaster_file
from tests.office import rain, words

FILES = "/desk/gauges/JOMPO/files"
STATIONS = "Tanggal,Stasiun,RR\n" + "".join(
    f"2026-01-0{day},{name},{mm * day}\n"
    for name, mm in (("Panti", 5), ("Pakis", 7))
    for day in (1, 2, 3)
)
HOURS = "waktu,hujan\n" + "".join(
    f"2026-01-04 {hour:02}:00,{ {5: 12, 9: 160, 10: 'TTU', 11: ''}.get(hour, 0) }\n"
    for hour in range(24)
)


def test_the_desk_asks_previews_imports_and_undoes(office, upload):
    desk = office.desk("duty")
    preview = upload(desk, FILES, STATIONS)
    assert 'name="station" value="Pakis"' in desk.get(preview).text
    assert "21 mm for 3 Jan 2026. When was that read?" in desk.read(f"{preview}?station=Pakis")
    assert "When was that read?" in words(desk.post(f"{preview}?station=Pakis").text)
    answered = f"{preview}?station=Pakis&stamp=start"
    assert "New: 3. Already there: 0." in desk.read(answered)
    assert office.rows(JournalRow) == 0

    assert "Added: 3." in words(desk.post(answered).text)
    assert "Added: 0. Already there: 3." in words(desk.post(answered).text)
    assert "4 Jan 2026 21.0 35.0 42.0" in desk.read("/desk/gauges/JOMPO")

    assert 'href="/desk/gauges/JOMPO/imports/1/undo"' in desk.get(FILES).text
    assert "2 Jan 2026 to 4 Jan 2026: 3 in all" in desk.read("/desk/gauges/JOMPO/imports/1/undo")
    assert "is undone" in words(desk.post("/desk/gauges/JOMPO/imports/1/undo").text)
    assert "No reading yet" in desk.read("/desk/gauges/JOMPO")
    assert "no such import" in words(desk.post("/desk/gauges/JOMPO/imports/1/undo").text)
    assert "New: 3." in desk.read(answered)


@pytest.mark.one_database
@pytest.mark.parametrize(
    ("text", "answers", "shown"),
    [
        ("Tanggal,RR\n2026-01-01,2o\n2026-01-02,3\n", "", "B2"),
        ("Tanggal;RR\n2026-01-01;1.250\n2026-01-02;3\n", "", "A comma: 12,5"),
        (STATIONS, "?year=abc", "'abc' is not a number"),
        ("Tanggal,RR\n2026-01-04,2\n2026-01-05,3\n", "?stamp=start", "in the future"),
    ],
)
def test_a_file_that_cannot_be_taken_as_it_is_says_why(office, upload, text, answers, shown):
    desk = office.desk()
    assert shown in desk.read(upload(desk, FILES, text) + answers)


def test_hours_are_kept_by_the_day_and_undone_with_their_confirmed_copy(office, tmp_path):
    (tmp_path / "log.csv").write_text(HOURS)
    command = "rain", "import", tmp_path / "log.csv", "--site", "JOMPO", "--json"
    assert [office.run(*command).json["added"] for _ in range(2)] == [24, 0]
    phone = office.phone()
    first, second = (record["data"]["depths"] for record in phone.pulled())
    assert (first, second[:13]) == ("0 0 0 0 0 12 0 0", "0 160 T X 0 0")
    assert phone.site("JOMPO")["indices"]["day2"] == 172

    (doubt,) = office.all(Finding)
    office.desk().post(f"/desk/records/{doubt.entry_ids[0]}/confirm")
    phone.sync(rain(1, 3))
    (listed,) = office.run("rain", "imports", "--site", "JOMPO", "--json").json
    assert office.run("rain", "undo", listed["number"], "--site", "JOMPO").status == 0
    assert phone.site("JOMPO")["indices"]["day3"] == 3


@pytest.mark.one_database
def test_a_corrected_file_is_told_from_a_repeated_one(office, tmp_path):
    for text in (HOURS, HOURS.replace(",12", ",21")):
        (tmp_path / "log.csv").write_text(text)
        done = office.run("rain", "import", tmp_path / "log.csv", "--site", "JOMPO", "--json").json
    assert (done["added"], done["differing"]) == (1, 1)
    assert sum(finding.doubt is None for finding in office.all(Finding)) == 1


def test_a_rain_record_picked_as_the_list_of_disasters_is_refused():
    def listed(days):
        return ("Tanggal,RR\n" + "".join(f"2026-01-{day:02},5\n" for day in days)).encode()

    assert len(read_disaster_file(listed(range(1, 15))).disasters) == 14
    with pytest.raises(Problem) as refused:
        read_disaster_file(listed(range(1, 32)))
    assert "31 days in a row" in refused.value.text.render("en")

import re
from datetime import date, datetime, timedelta
from io import BytesIO

import pytest

# Invented storms, by their first hour. Those of FLOODS flooded in their last hour.
STORMS = {
    "2024-02-01 13:00": [2, 10, 30, 50],
    "2024-03-01 13:00": [25, 5],
    "2024-04-01 13:00": [10, 21, 3],
    "2024-11-01 13:00": [5, 20, 20, 45],
    "2025-01-10 13:00": [22],
    "2025-02-01 13:00": [3, 15, 35, 55],
    "2025-03-01 13:00": [28, 4, 4],
    "2025-04-01 13:00": [1, 1, 2],
}
FLOODS = (
    "Tanggal;Jam;Sungai\n1/2/2024;16:00;Jompo\n1 Nov 2024;malam;Dinoyo\n2025-02-01;15.40;=1+1 <b>\n"
)


def hourly_file(storms=STORMS):
    first, wet = datetime.fromisoformat("2024-01-15"), {}
    for start, depths in storms.items():
        wet |= {datetime.fromisoformat(start) + timedelta(hours=n): d for n, d in enumerate(depths)}
    hours = (first + timedelta(hours=n) for n in range((date(2025, 4, 9) - first.date()).days * 24))
    return "waktu,hujan\n" + "".join(f"{at:%Y-%m-%d %H:%M},{wet.get(at, 0)}\n" for at in hours)


@pytest.fixture(scope="session")
def storm_files(tmp_path_factory):
    """The paths of an hourly record and of its floods."""
    folder = tmp_path_factory.mktemp("storms")
    (folder / "storms.csv").write_text(hourly_file())
    (folder / "floods.csv").write_text(FLOODS)
    return folder / "storms.csv", folder / "floods.csv"


@pytest.fixture
def upload():
    def send(desk, path, text):
        """Gives the address of the preview."""
        page = desk.post(path, file=(BytesIO(text.encode()), "berkas.csv"))
        assert re.search(r"/[0-9a-f]{32}$", page.request.path), page.text
        return page.request.path

    return send


@pytest.fixture
def stormy_desk(office, storm_files, upload):
    """An administrator's, with the storms and their floods at JOMPO."""
    assert office.run("rain", "import", storm_files[0], "--site", "JOMPO").status == 0
    desk = office.desk()
    desk.post(upload(desk, "/desk/gauges/JOMPO/disasters", FLOODS))
    return desk

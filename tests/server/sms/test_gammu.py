"""The real gammu-smsd, with its dummy phone."""

import os
import shutil
import sqlite3
import subprocess
import time
from contextlib import closing, contextmanager
from datetime import timedelta
from pathlib import Path

import pytest

from server import clock as server_clock
from server.database import writing
from server.sms.gateways.configured import row_to_change
from server.sms.gateways.gateway import Part
from server.sms.gateways.udh import read_part
from server.sms.models import Incoming, Outgoing
from server.sms.parts import WAIT_FOR_PARTS
from server.sms.tracking import STALLED_AFTER
from tests.server.sms.acting import SITI, queue, work

pytestmark = pytest.mark.one_database

SCHEMA = Path("/usr/share/doc/gammu-smsd/examples/sqlite.sql")
SETTINGS = """
[gammu]
model = dummy
connection = none
device = {folder}/phone

[smsd]
service = sql
driver = sqlite3
dbdir = {folder}
database = smsd.db
logfile = {folder}/log
checksecurity = 0
commtimeout = 1
receivefrequency = 1
multiparttimeout = 1
"""


class Modem:
    def __init__(self, folder):
        self.folder, self.database, self.heard = folder, folder / "smsd.db", 0
        for number in range(1, 6):
            (folder / f"phone/sms/{number}").mkdir(parents=True)
        (folder / "smsdrc").write_text(SETTINGS.format(folder=folder))
        with closing(sqlite3.connect(self.database)) as tables:
            tables.executescript(SCHEMA.read_text() + "PRAGMA journal_mode=WAL;")

    @contextmanager
    def running(self):
        command = [shutil.which("gammu-smsd"), "--config", self.folder / "smsdrc"]
        with subprocess.Popen(
            command, env=os.environ | {"TZ": "UTC"}, stdout=subprocess.DEVNULL
        ) as daemon:
            try:
                yield
            finally:
                daemon.kill()

    def hear(self, text, header=""):
        self.heard += 1
        digits = text.encode("utf-16-be").hex().upper()
        lines = [
            "[SMSBackup000]",
            *("PDU = Deliver", "State = UnRead", "Folder = 1", "Coding = Default"),
            f'Number = "{SITI}"',
            f"DateTime = {server_clock.now() - timedelta(minutes=5):%Y%m%dT%H%M%S}",
            *(f"Text{n // 200:02} = {digits[n : n + 200]}" for n in range(0, len(digits), 200)),
            *([f"UDH = {header}"] if header else []),
        ]
        (self.folder / f"phone/sms/1/{self.heard}").write_text("\n".join(lines) + "\n")

    def said(self):
        rows = self.sql("SELECT Text FROM sentitems ORDER BY ID, SequencePosition")
        return [bytes.fromhex(digits).decode("utf-16-be") for (digits,) in rows]

    def sql(self, statement, *values):
        with closing(sqlite3.connect(self.database, timeout=30)) as tables, tables:
            return tables.execute(statement, values).fetchall()

    def until(self, condition):
        for _ in range(600):
            if condition():
                return
            time.sleep(0.1)  # the daemon tells nobody when it has acted
        pytest.fail((self.folder / "log").read_text())


@pytest.fixture
def modem(tmp_path):
    return Modem(tmp_path / "gammu")


@pytest.fixture
def variables(modem):
    return {"GAMMU_DATABASE": str(modem.database)}


def test_a_headcount_comes_in_and_its_reply_and_a_long_broadcast_go_out(office, modem, siti):
    desk, long_text = office.desk(), "0123456789" * 20
    modem.hear("GRG01#6#8#40#45#9#11#12#10#14#5#3#4#2#42")
    with modem.running():
        modem.until(lambda: work(office, 1) == ["sent"])
        assert siti.total() == 160
        assert modem.said() == ["Recorded GRG01 05/01 13:55 WIB: 160 people."]

        draft = {"text": long_text, "numbers": SITI, "draft": "1"}
        seal = desk.post("/desk/sms/broadcast", **draft).text.split('name="send" value="')[1][:32]
        desk.post("/desk/sms/broadcast", **draft, send=seal)
        modem.until(lambda: work(office, 1) == ["sent", "sent"])
    assert modem.said()[1:] == [long_text[:153], long_text[153:]]
    headers = modem.sql("SELECT UDH FROM sentitems WHERE UDH != '' ORDER BY SequencePosition")
    first, second = (read_part(bytes.fromhex(header)) for (header,) in headers)
    assert (first, second) == (Part(first.reference, 2, 1), Part(first.reference, 2, 2))


def test_parts_are_joined_and_a_message_with_one_missing_is_held(office, modem, siti, clock):
    modem.hear("0", "0500030A0202")
    modem.hear("GRG01#16", "0500030A0201")
    modem.hear("HUJAN JOMPO 1", "0500030B0201")
    with modem.running():
        modem.until(lambda: len(modem.sql("SELECT ID FROM inbox")) == 3)
    work(office, 1)
    assert (siti.total(), siti.status(), office.rows(Outgoing)) == (160, "unknown", 1)
    assert "HUJAN JOMPO 1 [...] Waiting for a missing part" in office.desk().read("/desk/sms")

    clock.shift(WAIT_FOR_PARTS)
    work(office, 1)
    assert "A part of your SMS did not arrive" in office.all(Incoming)[1].reply
    assert siti.status() == "unknown"

    with office.app.app_context(), writing():  # as a restore does
        row_to_change("gammu").cursor = {"last": 0}
    work(office, 1)
    assert office.rows(Incoming) == 2


def test_a_daemon_that_is_not_running_shows_and_a_stale_warning_is_taken_back(office, modem, clock):
    queue(office, "AWAS")
    work(office)
    clock.shift(STALLED_AFTER)
    assert work(office) == ["handed_over"]
    assert modem.sql("SELECT TextDecoded, Priority FROM outbox") == [("AWAS", 1)]
    assert "gammu-smsd is not running" in office.desk().read("/desk/sms/gateways")
    clock.shift(timedelta(hours=3))
    assert (work(office), modem.sql("SELECT ID FROM outbox")) == (["expired"], [])


def test_a_mistyped_path_shows_and_makes_no_database(office, modem):
    modem.database.unlink()
    work(office, 1)
    assert "unable to open database file" in office.desk().read("/desk/sms/gateways")
    assert not modem.database.exists()


@pytest.mark.parametrize(
    ("header", "part"),
    [
        ("050003D30201", Part(0xD3, 2, 1)),
        ("060804ABCD0303", Part(0xABCD, 3, 3)),
        ("0B05040B8423F00003070202", Part(7, 2, 2)),
        ("050003D30101", None),
        ("050003D30203", None),
        ("050003D3", None),
        ("", None),
    ],
)
def test_the_header_that_joins_parts(header, part):
    assert read_part(bytes.fromhex(header)) == part

"""Workbooks: xlsx, xlsb, xls and ods.

They are parsed in a process of their own. A damaged file, or one stray cell in a far corner, makes
calamine ask for gigabytes, and Rust answers a failed allocation by ending the whole process.
"""

import io
import pickle
import subprocess
import sys
import zipfile
from pathlib import Path

from i18n import Problem, _
from server.tables.sheet import MAX_CELLS, MAX_ROWS, Sheet, too_many_cells, unreadable

MAX_UNPACKED_BYTES = 400 * 2**20
_SECONDS = 120
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_PARSER = Path(__file__).with_name("workbook_parser.py")


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(content: bytes) -> list[Sheet]:
    if content.startswith(_ZIP):
        _refuse_zip_bomb(content)
    elif "EncryptedPackage".encode("utf-16-le") in content:
        raise _locked()
    match _parse(content):
        case list() as sheets:
            return [Sheet(name, rows) for name, rows in sheets]
        case "locked":
            raise _locked()
        case "too large":
            raise too_many_cells()
        case _:
            raise _damaged()


def _parse(content: bytes) -> object:
    # -P keeps this folder's numbers.py from hiding the standard library's.
    command = [sys.executable, "-P", str(_PARSER), str(MAX_ROWS), str(MAX_CELLS)]
    try:
        parser = subprocess.run(command, input=content, capture_output=True, timeout=_SECONDS)
    except subprocess.TimeoutExpired:
        return "too large"
    if parser.returncode == 0:
        return pickle.loads(parser.stdout)
    return "damaged"


def _refuse_zip_bomb(content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OverflowError):
        raise _damaged() from None
    if unpacked > MAX_UNPACKED_BYTES:
        raise unreadable(
            _(
                "The workbook unpacks to more than {size} MB. Split it into smaller files.",
                size=MAX_UNPACKED_BYTES // 2**20,
            )
        )


def _locked() -> Problem:
    return unreadable(_("The workbook is locked with a password. Save a copy without one."))


def _damaged() -> Problem:
    return unreadable(
        _(
            "The file is damaged, is not a spreadsheet, or has a stray cell far from its table. "
            "Copy the table into a new workbook and try that."
        )
    )

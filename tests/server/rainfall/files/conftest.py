import io

import pytest
from openpyxl import Workbook

from i18n import Problem
from server.rainfall.files import Options, read_rain_file


def saved(file):
    """Text is a CSV file, a list is its rows, and a dict is a workbook's rows by sheet."""
    if isinstance(file, list):
        file = "\n".join(";".join(map(str, row)) for row in file)
    if isinstance(file, str):
        return file.encode()
    book, content = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in file.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


@pytest.fixture
def read():
    return lambda file, **options: read_rain_file(saved(file), Options(**options))


@pytest.fixture
def wet(read):
    """The rain of every day or interval that had any."""
    return lambda file, **options: {
        str(row.when)[:16]: row.mm for row in read(file, **options).rows if row.mm
    }


@pytest.fixture
def warnings(read):
    return lambda file, **options: " ".join(
        warning.render("en") for warning in read(file, **options).warnings
    )


@pytest.fixture
def asked(read):
    """The option that a refusal asks for, given that its message matches."""

    def ask(file, message, **options):
        with pytest.raises(Problem, match=message) as raised:
            read(file, **options)
        return raised.value.field

    return ask

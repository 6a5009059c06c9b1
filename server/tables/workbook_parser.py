"""The process that workbook.py starts: a workbook on standard input, pickled sheets on output."""

import io
import pickle
import sys
from contextlib import suppress

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum

_MEMORY = 2 * 2**30


def parse(content: bytes, max_rows: int, max_cells: int) -> object:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except PasswordError:
        return "locked"
    sheets = []
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        last_row, last_column = sheet.end or (0, 0)
        max_cells -= (last_row + 1) * (last_column + 1)
        if last_row >= max_rows or max_cells < 0:
            return "too large"
        rows = sheet.to_python(skip_empty_area=False)
        sheets.append((about.name, [[_cell(value) for value in row] for row in rows]))
    return sheets


def _cell(value: object) -> object:
    if isinstance(value, str | bool):
        return str(value).replace("\u200b", "").replace("\ufeff", "").strip()
    return float(value) if isinstance(value, int) else value


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):  # Already lower, or macOS, which has no such limit.
            resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))


if __name__ == "__main__":
    _limit_memory()
    answer = parse(sys.stdin.buffer.read(), int(sys.argv[1]), int(sys.argv[2]))
    pickle.dump(answer, sys.stdout.buffer)

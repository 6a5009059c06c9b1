"""Where the dated lists of a sheet begin and end. They may be stacked, or stand side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from server.rainfall.files.amounts import is_amount, tells_of_rain
from server.rainfall.files.headings import Heading, Role, headings_of, role_of
from server.rainfall.files.titles import Title, whole_number
from server.tables import Cell, Sheet, text_of, words_of
from server.tables.date_spelling import is_date, spelt_clock

_TIME_ROLES = (Role.DATE, Role.DAY, Role.CLOCK)
_SAMPLE_ROWS = 8


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    row: int
    headings: list[Heading]
    rows: range
    title: Title

    def all(self, *roles: Role) -> list[Heading]:
        return [each for role in roles for each in self.headings if each.role is role]

    def first(self, *roles: Role) -> Heading | None:
        return next(iter(self.all(*roles)), None)

    def sample(self, heading: Heading) -> Sequence[Cell]:
        cells = (self.sheet.cell(row, heading.position) for row in self.rows[:200])
        return [cell for cell in cells if cell != ""][:_SAMPLE_ROWS]

    @property
    def dates(self) -> Heading | None:
        """The column of whole dates."""
        candidates = self.all(*_TIME_ROLES)
        return next((each for each in candidates if any(map(is_date, self.sample(each)))), None)

    @property
    def day_numbers(self) -> Heading | None:
        for each in self.all(Role.DATE, Role.DAY):
            if any(whole_number(cell) in range(1, 32) for cell in self.sample(each)):
                return each
        return None


def find_headers(sheet: Sheet) -> Iterator[Header]:
    candidates = [row for row, cells in enumerate(sheet.rows) if _is_header(cells)]
    starts: list[int] = []
    for row, end in pairwise([*candidates, len(sheet.rows)]):
        headers = _headers_at(sheet, row, range(end))
        # A note such as "Tanggal 5 alat rusak" must not cut off the rows below it.
        repeated = not starts or bool(set(sheet.rows[row]) & set(sheet.rows[starts[-1]]) - {""})
        if headers and (repeated or any(each.all(Role.RAIN, Role.TIPS) for each in headers)):
            starts.append(row)
    title_start = 0
    for row, end in pairwise([*starts, len(sheet.rows)]):
        yield from _headers_at(sheet, row, range(title_start, end))
        title_start = row + 1
    if not starts:
        yield from _by_content(sheet)


def _headers_at(sheet: Sheet, row: int, extent: range) -> list[Header]:
    headings, first = _headings(sheet, row)
    rows, title = range(first, extent.stop), Title(sheet, range(extent.start, row))
    headers = (Header(sheet, row, part, rows, title) for part in _side_by_side(headings))
    return [header for header in headers if header.dates or header.day_numbers]


def _is_header(cells: Sequence[Cell]) -> bool:
    for cell in cells:
        if not isinstance(cell, str) or (cell[:1].isdigit() and cell[-1].isdigit()):
            return False
    roles = [each.role for each in headings_of(cells) if not each.text.startswith(":")]
    timed = any(role in _TIME_ROLES for role in roles)
    return timed and len(roles) > 1 and ":" not in cells and not any(map(is_date, cells))


def _headings(sheet: Sheet, row: int) -> tuple[list[Heading], int]:
    """The headings and the first row below them. A second row may give units or stations."""
    upper = sheet.rows[row]
    lower = sheet.rows[row + 1] if row + 1 < len(sheet.rows) else []
    filled = [cell for cell in lower if cell != ""]
    if not filled or any(is_amount(cell) or is_date(cell) for cell in filled):
        return headings_of(upper), row + 1
    headings, spanning = [], ""
    for position in range(max(len(upper), len(lower))):
        above, below = (text_of(sheet.cell(each, position)) for each in (row, row + 1))
        spanning = above or (spanning if below else "")
        if text := f"{spanning} {below}".strip():
            roles = (role_of(below), role_of(spanning), role_of(text))
            role = roles[0] if roles[0] in (Role.YEAR, Role.MONTH, *_TIME_ROLES) else roles[1]
            headings.append(Heading(position, text, roles[2] if role is Role.UNKNOWN else role))
    return headings, row + 2


def _side_by_side(headings: list[Heading]) -> list[list[Heading]]:
    first = next((each for each in headings if each.role in _TIME_ROLES), None)
    repeats = [
        index
        for index, each in enumerate(headings)
        if first and words_of(each.text) == words_of(first.text)
    ]
    return [headings[start:end] for start, end in pairwise([0, *repeats[1:], len(headings)])]


def _by_content(sheet: Sheet) -> Iterator[Header]:
    """A list whose dates have an unknown heading, or that has no headings at all."""
    for row, cells in enumerate(sheet.rows[:100]):
        dates = [at for at, cell in enumerate(cells) if is_date(cell) and not tells_of_rain(cell)]
        if not dates or not any(map(tells_of_rain, cells)):
            continue
        top = row
        while top and is_date(sheet.cell(top - 1, dates[0])):
            top -= 1
        above = {each.position: each for each in headings_of(sheet.rows[top - 1] if top else [])}
        headings = []
        for at, cell in enumerate(cells):
            heading = above.get(at, Heading(at, "", Role.UNKNOWN))
            if at == dates[0]:
                heading = replace(heading, role=Role.DATE)
            elif ":" in text_of(cell) and spelt_clock(cell):
                heading = replace(heading, role=Role.CLOCK)
            headings.append(heading)
        widest = top - 1 if len(above) > 1 else top
        yield Header(sheet, widest, headings, range(top, len(sheet.rows)), Title(sheet, range(top)))
        return

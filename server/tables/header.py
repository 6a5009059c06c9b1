"""Finding a table by the names of its columns."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from i18n import Text, _, joined
from server.tables.sheet import Cell, Column, Sheet, ambiguous, text_of, unreadable, words_of

_TITLE_ROWS = 100


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    positions: Mapping[str, int]
    rows: Sequence[int]
    # The headings that mean none of the wanted columns.
    ignored: Sequence[str]

    def column(self, name: str) -> Column:
        """An optional column that the file lacks is blank."""
        if name in self.positions:
            return self.sheet.column(self.positions[name], self.rows)
        return Column([""] * len(self.rows), lambda index: self.address(index, name))

    def address(self, index: int, name: str) -> Text:
        return self.sheet.address(self.rows[index], self.positions.get(name, 0))

    def records(self) -> Iterator[dict[str, str]]:
        """Each row as text, by the names of the columns that the file has."""
        for row in self.rows:
            yield {name: text_of(self.sheet.cell(row, at)) for name, at in self.positions.items()}


def find_table(
    sheets: Sequence[Sheet],
    required: Mapping[str, Collection[str]],
    optional: Mapping[str, Collection[str]] | None = None,
) -> Table:
    """Find the header row below any title. Each mapping gives a column's name and its aliases.

    Case, punctuation and a note in brackets do not matter. Blank rows and repeats of the header
    are left out. A table on several sheets is a question about `sheet`.
    """
    wanted = {**required, **(optional or {})}
    names = {words_of(alias): name for name in wanted for alias in (name, *wanted[name])}
    tables = []
    absent = list(required)
    for sheet in sheets:
        for row, cells in enumerate(sheet.rows[:_TITLE_ROWS]):
            found = [_name_of(cell, names) for cell in cells]
            lacking = [name for name in required if name not in found]
            absent = min(absent, lacking, key=len)
            if not lacking:
                tables.append(_table_below(sheet, row, found))
                break
    if not tables:
        spellings = (_some_spellings(name, *required[name]) for name in absent)
        raise unreadable(_("The file lacks these columns: {names}.", names=joined(spellings)))
    if len(tables) > 1:
        choices = joined(table.sheet.name for table in tables)
        raise ambiguous(_("Choose a sheet: {sheets}.", sheets=choices), "sheet")
    return tables[0]


def _some_spellings(*names: str) -> Text:
    return joined(list({words_of(name): name for name in names}.values())[:3], " / ")


def _name_of(heading: Cell, names: Mapping[str, str]) -> str | None:
    bare = re.sub(r"\([^()]*\)", "", text_of(heading))
    return names.get(words_of(heading)) or names.get(words_of(bare))


def _table_below(sheet: Sheet, header: int, found: Sequence[str | None]) -> Table:
    positions: dict[str, int] = {}
    for position, name in enumerate(found):
        if name and positions.setdefault(name, position) != position:
            raise ambiguous(
                _(
                    "The headings in {first} and {second} mean the same. Remove or rename one.",
                    first=sheet.address(header, positions[name]),
                    second=sheet.address(header, position),
                )
            )
    rows = [
        row
        for row in range(header + 1, len(sheet.rows))
        if sheet.rows[row] != sheet.rows[header]
        and any(sheet.cell(row, position) != "" for position in positions.values())
    ]
    sheet.refuse_split_numbers(header, rows)
    headings = zip(sheet.rows[header], found, strict=True)
    ignored = [text_of(heading) for heading, name in headings if heading != "" and not name]
    return Table(sheet, positions, rows, ignored)

"""What a report holds, whichever way it is then written."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from itertools import groupby

from i18n import Text

Row = Sequence[object]


@dataclass(frozen=True)
class Table:
    title: Text
    header: Row
    rows: Sequence[Row]
    # On a page, the first column becomes subheadings. A spreadsheet keeps it, for filtering.
    grouped: bool = False
    note: Text | None = None

    @property
    def shown_header(self) -> Row:
        return self.header[self.grouped :]

    @property
    def shown_rows(self) -> list[Row]:
        """A row of one cell is a subheading."""
        filled = [["–" if cell is None else cell for cell in row] for row in self.rows]
        if not self.grouped:
            return [*filled]
        groups = groupby(filled, key=lambda row: row[0])
        return [line for name, rows in groups for line in ([name], *(row[1:] for row in rows))]

    @property
    def figures(self) -> set[int]:
        """The shown columns that hold numbers."""
        cells = (pair for row in self.rows for pair in enumerate(row[self.grouped :]))
        return {place for place, cell in cells if isinstance(cell, int | Fraction)}


@dataclass(frozen=True)
class Report:
    summary: Sequence[Text]
    tables: Sequence[Table]
    # People by day, for a chart.
    trend: Sequence[tuple[date, int]] = ()

    @property
    def filled_tables(self) -> list[Table]:
        return [table for table in self.tables if table.rows]

"""HTML tables, which many government systems hand out under the name .xls."""

from html.parser import HTMLParser

from server.tables.decoding import not_a_table
from server.tables.sheet import MAX_CELLS, MAX_ROWS, Sheet, too_many_cells


def read_web_page(text: str) -> Sheet:
    parser = _TableParser()
    try:
        parser.feed(text)
    except AssertionError:  # How html.parser refuses an unknown <![ section.
        raise not_a_table() from None
    if not any(parser.rows):
        raise not_a_table()
    return Sheet("", [[" ".join(cell.split()) for cell in row] for row in parser.rows])


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._open: int | None = None
        self._covered_until: dict[int, int] = {}
        self._cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self._open = None
        elif tag in ("td", "th") and self.rows:
            self._start_cell(dict(attrs))
        elif tag == "br":
            self.handle_data(" ")
        if len(self.rows) > MAX_ROWS or self._cells > MAX_CELLS:
            raise too_many_cells()

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._open = None

    def handle_data(self, data: str) -> None:
        if self._open is not None:
            self.rows[-1][self._open] += data

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        row = self.rows[-1]
        before = len(row)
        while self._covered_until.get(len(row), 0) >= len(self.rows):
            row.append("")
        self._open = len(row)
        for _column in range(_span(attributes.get("colspan"))):
            self._covered_until[len(row)] = len(self.rows) + _span(attributes.get("rowspan")) - 1
            row.append("")
        self._cells += len(row) - before


def _span(written: str | None) -> int:
    return max(1, int(written)) if written and written.isdecimal() and len(written) < 4 else 1

"""What the lines above a table, and the name of its sheet, say about it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from i18n import _
from server.rainfall.files.options import YEARS, Options
from server.tables import Cell, Sheet, text_of, words_of
from server.tables.date_spelling import MONTHS
from server.tables.sheet import ambiguous

STATION = re.compile(
    r"(nama )?(stasiun|pos|sta)( (curah )?hujan| pengamatan)?|station( name)?|site( name)?|gauge"
)
STATION_CODE = re.compile(
    r"(id|no|nomor|kode) (wmo|stasiun|pos|sta)( hujan)?|(wmo|station|site) (id|code)|wmo"
)
YEAR = re.compile(r"(tahun|thn|th|year|yr|yyyy)( data| pengamatan)?")
MONTH = re.compile(r"bulan|bln|month|mo")
SUMMARY = re.compile(
    r"\b(jumlah|jml|jmlh|jlh|total|subtotal|sum|rata|rerata|average|mean|maks\w*|max\w*|min|minimum"
    r"|hari hujan|hh|dasarian|dekade|periode|bulanan|tahunan)\b"
)
_NOT_A_NAME = re.compile(
    r"(sheet|lembar|worksheet|table|tabel|data|harian|curah|hujan|ch|rain|tahun|thn|th|bulan|copy"
    r"|lanjutan|sd|s|d)?[0-9]*"
)
_TITLE_ROWS = 40


@dataclass(frozen=True)
class Title:
    """The rows between the table before and this one's values."""

    sheet: Sheet
    rows: range
    columns: slice = field(default_factory=lambda: slice(0, None))

    @property
    def station(self) -> str | None:
        return next(self._labelled(STATION), None)

    @property
    def station_code(self) -> str | None:
        return next(self._labelled(STATION_CODE), None)

    @property
    def month(self) -> int | None:
        for text in [*self._labelled(MONTH), *self._headlines(), self.sheet.name]:
            months = {MONTHS[word] for word in words_of(text).split() if word in MONTHS}
            if len(months) == 1:
                return months.pop()
        return None

    def year(self, options: Options, corner: tuple[int, int], *, alone: bool = True) -> int:
        """The table's year. `corner` is the cell by which a question points at the table.

        The `year` option stands in only for a table that is `alone` on its sheet.
        """
        texts = [*self._labelled(YEAR), *self._labelled(MONTH), *self._headlines()]
        stated = next(filter(None, map(year_in, texts)), None)
        named = year_in(self.sheet.name)
        if stated and named and stated != named and alone:
            if options.year in (stated, named) and options.sheet:
                return options.year
            question = _(
                "The table at {cell} is titled {year}, unlike its sheet. "
                "Correct one of them, or choose the sheet and give its year.",
                cell=self.sheet.address(*corner),
                year=str(stated),
            )
            raise ambiguous(question, "year" if options.sheet else "sheet")
        if year := stated or (named or options.year if alone else None):
            return year
        if not alone:
            untitled = _(
                "The table at {cell} does not say which year it is for. Write that above it.",
                cell=self.sheet.address(*corner),
            )
            raise ambiguous(untitled)
        question = _(
            "The table at {cell} does not say which year it is for. Give the year.",
            cell=self.sheet.address(*corner),
        )
        raise ambiguous(question, "year")

    def _lines(self) -> Iterator[list[str]]:
        """Nearest the table first, since those further up may be another table's footer."""
        for row in reversed(self.rows[-_TITLE_ROWS:]):
            yield [
                text_of(cell)
                for cell in self.sheet.rows[row][self.columns]
                if cell not in ("", ":")
            ]

    def _labelled(self, label: re.Pattern[str]) -> Iterator[str]:
        """Values written as "label : value", in one cell or in several."""
        for line in self._lines():
            for text, following in zip(line, [*line[1:], ""], strict=False):
                name, _colon, value = text.partition(":")
                if label.fullmatch(words_of(name)):
                    value = value.strip() or following.lstrip(": ")
                    if words_of(value) and not _is_label(value):
                        yield value

    def _headlines(self) -> Iterator[str]:
        for line in self._lines():
            for text in line:
                words = words_of(text)
                if re.search(r"diri|bangun|pasang|cetak|unduh|print|no\b|nomor", words):
                    break
                alone = len(line) == 1 or _is_heading_row(line)
                if re.search(r"\b(hujan|rain\w*|tahun|year|bulan)\b", words) or (
                    alone and re.fullmatch(r"([a-z]+ )?[0-9]{4}", words)
                ):
                    yield text


def _is_heading_row(line: Sequence[str]) -> bool:
    return any(word in MONTHS or word in ("tanggal", "tgl") for word in map(words_of, line))


def _is_label(text: str) -> bool:
    """A form's field may be left blank, and then the next label follows it."""
    labels = r"provinsi|propinsi|kabupaten|kota kabupaten|kecamatan|desa|tahun|bulan|tanggal|tgl"
    return ":" in text or bool(re.fullmatch(labels, words_of(text)))


def year_in(cell: Cell) -> int | None:
    """The year that a cell names, if it names just one."""
    years = {int(year) for year in re.findall(r"(?<![0-9])[0-9]{4}(?![0-9])", text_of(cell))}
    return years.pop() if len(years) == 1 and min(years) in YEARS else None


def whole_number(cell: Cell) -> int | None:
    found = re.fullmatch(r"([0-9]{1,4})([.,]0*)?", text_of(cell))
    return int(found[1]) if found else None


def station_in_name(sheet: Sheet) -> str | None:
    """ "Pegasing 2010" names a station; "2010", "Januari" and "Sheet2" do not."""
    words = sheet.name.replace("_", " ").split()
    kept = [word for word in words if not all(map(_is_filler, words_of(word).split()))]
    numbered = [word for word in words if word in kept or re.fullmatch("[0-9]{1,3}", word)]
    if kept:
        return " ".join(numbered)
    return sheet.name if re.fullmatch("[0-9]{5,}", sheet.name) and sheet.name[0] == "9" else None


def _is_filler(word: str) -> bool:
    return re.sub("[0-9]+$", "", word) in MONTHS or bool(_NOT_A_NAME.fullmatch(word))

"""What every import is. Its preview is the import itself, undone at the end."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import ClassVar

from i18n import Problem, Text, _, joined
from server.accounts.models import Person
from server.database import db, writing
from server.web.access import ADMINS, Role

# Reports from the field wait while an import writes.
MOST_ROWS = 5000


class Change(Enum):
    NEW = "new"
    CHANGED = "changed"
    SAME = "same"
    SKIPPED = "skipped"
    REFUSED = "refused"

    @property
    def label(self) -> Text:
        return {
            Change.NEW: _("New"),
            Change.CHANGED: _("Changed"),
            Change.SAME: _("Unchanged"),
            Change.SKIPPED: _("Skipped"),
            Change.REFUSED: _("Has an error"),
        }[self]


@dataclass
class Row:
    # As a spreadsheet numbers it; in a map file, the shape's place in the file.
    number: int
    cells: Mapping[str, str]
    change: Change | None = None
    # Why it is refused, or what to check before importing it.
    remark: Text | None = None


@dataclass(frozen=True)
class Question:
    label: Text
    options: Mapping[str, object]
    answer: str


@dataclass
class Import(ABC):
    name: ClassVar[str]
    title: ClassVar[Text]
    about: ClassVar[Text]
    roles: ClassVar[tuple[Role, ...]] = ADMINS

    by: Person | None
    answers: Mapping[str, str] = field(default_factory=dict)
    questions: dict[str, Question] = field(default_factory=dict)
    headings: dict[str, Text] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @abstractmethod
    def read(self, content: bytes) -> None:
        """Fill in `headings` and `rows`. Slow work belongs here, before the turn to write."""

    @abstractmethod
    def take(self, row: Row) -> Change:
        """Apply one row, or raise a Problem whose field is the column at fault."""

    def finish(self) -> None:  # noqa: B027 - not every import has a last step
        """Apply what needs all the rows."""

    def picture(self) -> bytes | None:
        """A PNG for the preview."""
        return None

    def label_of(self, column: str) -> Text | None:
        return self.headings.get(column)

    def ask(self, name: str, label: Text, options: Mapping[str, object]) -> str:
        """What the file leaves open. The first option holds until the preview gets another."""
        given = self.answers.get(name)
        answer = given if given is not None and given in options else next(iter(options))
        self.questions[name] = Question(label, options, answer)
        return answer

    @property
    def chosen(self) -> dict[str, str]:
        return {name: question.answer for name, question in self.questions.items()}

    @property
    def tally(self) -> dict[Change, int]:
        counts = Counter(row.change for row in self.rows)
        return {change: counts[change] for change in Change if counts[change]}

    @property
    def summary(self) -> Text:
        return joined(joined([change.label, count], ": ") for change, count in self.tally.items())

    @property
    def refused(self) -> Sequence[Row]:
        return [row for row in self.rows if row.change == Change.REFUSED]

    def carry_out(self, *, keep: bool) -> bool:
        """Try every row, so that all errors show at once. Say whether the result was kept."""
        with writing(), db.session.begin_nested() as whole:
            for row in self.rows:
                row.change = row.change or self._try(row)
            if not self.refused:
                self.finish()
            if self.refused or not keep:
                whole.rollback()
        return keep and not self.refused

    def _try(self, row: Row) -> Change:
        try:
            with db.session.begin_nested():
                return self.take(row)
        except Problem as problem:
            column = self.label_of(problem.field or "")
            row.remark = joined([column, problem.text], ": ") if column else problem.text
            return Change.REFUSED


def check_size(rows: int) -> None:
    if not rows:
        raise Problem(_("The file has headings but no rows."))
    if rows > MOST_ROWS:
        raise Problem(_("The file has {rows} rows; the most is {most}.", rows=rows, most=MOST_ROWS))

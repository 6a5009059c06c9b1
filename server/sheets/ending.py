"""Keeps a signature block from standing alone on a page, where it would vouch for nothing."""

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, PageBreak, Spacer, Table

# A signature block, and a note above it.
_ROOM_TO_SIGN = 60 * mm
# About three rows.
_CARRIED_OVER = 18 * mm
_ROOM_FOR_HEADING = 10 * mm


def signed(content: list[Flowable], signatures: Flowable) -> list[Flowable]:
    """If the signatures need a new page, the end of the last table goes there with them."""
    tables = [place for place, part in enumerate(content) if isinstance(part, Table)]
    if not tables:
        return [*content, signatures]
    last = tables[-1]
    *before, heading = content[:last]
    return [*before, _LastTable(heading, content[last]), *content[last + 1 :], signatures]


class _LastTable(Flowable):
    def __init__(self, heading: Flowable, table: Flowable) -> None:
        super().__init__()
        self.heading, self.table = heading, table

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        """It never fits, so that ReportLab asks `split` how to lay it out."""
        return width, height + 1

    def split(self, width: float, height: float) -> list[Flowable]:
        needed, room = self.table.wrap(width, height)[1], height - _ROOM_FOR_HEADING
        # ReportLab insists that the first piece fits where it is.
        start = Spacer(0, 0)
        if needed + _ROOM_TO_SIGN <= room:
            return [start, self.heading, self.table]
        if room > 2 * _CARRIED_OVER and (
            pieces := self.table.split(width, min(room, needed - _CARRIED_OVER))
        ):
            first, rest = pieces
            return [start, self.heading, first, PageBreak(), _LastTable(Spacer(0, 0), rest)]
        if room > _ROOM_TO_SIGN * 2:  # rows so tall that they cannot be shared out
            return [start, self.heading, self.table]
        return []

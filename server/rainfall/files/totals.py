"""Running totals: noticing them, and turning them into the rain of each interval."""

from collections.abc import Sequence
from itertools import pairwise

from i18n import Text, _
from server.rainfall.files.block import Entry, Measure
from server.rainfall.files.options import Options
from server.tables.sheet import ambiguous


def is_running_total(entries: Sequence[Entry], measure: Measure, options: Options) -> bool:
    """Rain falls back about as often as it rises. A total holds or rises until it is reset."""
    if options.running_total is not None:
        return options.running_total
    values = [entry.amount for entry in entries if entry.amount is not None]
    wet = [(before, after) for before, after in pairwise(values) if before > 0]
    rises = sum(after > before for before, after in wet)
    falls = sum(after < before for before, after in wet)
    holds = len(wet) - rises - falls
    if measure.running and falls <= len(wet) / 4:
        return True
    # A steady drizzle holds too, but at the gauge's smallest step.
    raised = sum(after == before > 1 for before, after in wet)
    seldom_falls = falls * 8 <= rises + raised and rises >= 2
    if seldom_falls and (measure.tips or (rises + raised >= 12 and raised >= 2)):
        return True
    if measure.running or (seldom_falls and rises + holds >= 6):
        question = _(
            "The values up to cell {cell} may be running totals. Say whether they are.",
            cell=entries[-1].cell,
        )
        raise ambiguous(question, "running_total")
    return False


def differences(entries: Sequence[Entry], measure: Measure, warnings: list[Text]) -> list[Entry]:
    if not measure.tips:
        warnings.append(_("The values are running totals. Each rise was read as rain."))
    rain = []
    resets = []
    before = None
    for entry in entries:
        total = entry.amount
        if total is None or entry.trace:
            rain.append(entry)
            continue
        if before is None:
            amount = _opening(entry, measure, warnings)
        elif total >= before:
            amount = round(total - before, 6)
        else:
            _refuse_slip(entry, total, before)
            amount = total
            resets.append(entry)
        rain.append(entry._replace(amount=amount))
        before = total
    if resets:
        warnings.append(
            _(
                "Times that the total starts again: {count}. The first is at cell {cell}.",
                count=len(resets),
                cell=resets[0].cell,
            )
        )
    return rain


def _opening(entry: Entry, measure: Measure, warnings: list[Text]) -> float | None:
    if not entry.amount or (measure.tips and entry.amount == 1):
        return entry.amount
    warnings.append(
        _(
            "The total in cell {cell} fell before the file begins and was not counted.",
            cell=entry.cell,
        )
    )
    return None


def _refuse_slip(entry: Entry, total: float, before: float) -> None:
    """Read as a reset, a slip from 100.2 to 100.1 would become a storm."""
    if total > max(before / 2, 5):
        raise ambiguous(
            _(
                "The running total drops in cell {cell} without starting again from zero. "
                "Correct it, or say that the values are not running totals.",
                cell=entry.cell,
            ),
            "running_total",
        )

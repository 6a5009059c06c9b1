"""Sharing the stock of one item among the shelters that lack it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple


@dataclass
class Pile:
    warehouse: int
    partner: int
    # The shelter at which it was placed in advance. It serves no other.
    placed_at: str | None
    quantity: Fraction


class Lack(NamedTuple):
    need: Fraction
    lacking: Fraction


class Share(NamedTuple):
    warehouse: int
    shelter: str
    quantity: Fraction


def unpromised(piles: Sequence[Pile], promises: Mapping[tuple[int, str], Fraction]) -> list[Pile]:
    """What is left once each partner has kept its pledges, given by partner and shelter."""
    left = [replace(pile) for pile in piles]
    for (partner, shelter), quantity in promises.items():
        own = [pile for pile in left if pile.partner == partner]
        _take(
            [pile for pile in own if pile.placed_at == shelter] + _central(own), shelter, quantity
        )
    return left


def split(lacks: Mapping[str, Lack], piles: Sequence[Pile]) -> list[Share]:
    """Each shelter first uses what is placed there. The rest goes to the worst off first."""
    left = [replace(pile) for pile in piles]
    shares, still = [], {}
    for shelter, (need, quantity) in lacks.items():
        at_hand = _take([pile for pile in left if pile.placed_at == shelter], shelter, quantity)
        still[shelter] = Lack(need, quantity - sum(share.quantity for share in at_hand))
        shares += at_hand
    stock = sum((pile.quantity for pile in _central(left)), Fraction())
    for shelter, quantity in _in_whole_units(still, stock).items():
        shares += _take(_central(left), shelter, quantity)
    return shares


def _central(piles: Sequence[Pile]) -> list[Pile]:
    """Largest first, so that a shelter's share comes on as few lorries as possible."""
    return sorted((pile for pile in piles if not pile.placed_at), key=lambda pile: -pile.quantity)


def _take(piles: Sequence[Pile], shelter: str, wanted: Fraction) -> list[Share]:
    shares = []
    for pile in piles:
        if taken := min(pile.quantity, wanted):
            pile.quantity -= taken
            wanted -= taken
            shares.append(Share(pile.warehouse, shelter, taken))
    return shares


def _in_whole_units(lacks: Mapping[str, Lack], stock: Fraction) -> dict[str, Fraction]:
    """What is left over from rounding down goes to the largest remainders."""
    if stock >= sum(lack.lacking for lack in lacks.values()):
        return {shelter: lack.lacking for shelter, lack in lacks.items()}
    fair = _levelled({shelter: lack for shelter, lack in lacks.items() if lack.lacking}, stock)
    given = {shelter: Fraction(math.floor(share)) for shelter, share in fair.items()}
    remaining = stock - sum(given.values())
    for shelter in sorted(fair, key=lambda shelter: given[shelter] - fair[shelter]):
        more = min(Fraction(1), remaining, lacks[shelter].lacking - given[shelter])
        given[shelter] += more
        remaining -= more
    return given


def _levelled(lacks: Mapping[str, Lack], stock: Fraction) -> dict[str, Fraction]:
    """Leave every shelter short of the same part of its need, unless it is better off already.

    Shares in proportion to what is lacking would shift each time that one of them was sent.
    """
    needs, lacking = (sum(column) for column in zip(*lacks.values(), strict=True))
    unmet = (lacking - stock) / needs
    shares = {shelter: lack.lacking - unmet * lack.need for shelter, lack in lacks.items()}
    if min(shares.values()) >= 0:
        return shares
    return _levelled({name: lack for name, lack in lacks.items() if shares[name] >= 0}, stock)

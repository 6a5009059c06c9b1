"""Where each of a shelter's needs stands: delivered, on its way, pledged, or nobody's."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from server.relief.rates import Item
from server.relief.shelters import Shelter
from server.stock.deliveries import Delivery, deliveries_to
from server.stock.models import Pledge
from server.stock.pledges import LATE_AFTER, open_pledges
from server.stock.shortages import NONE, Arrived, Period, periods


@dataclass(frozen=True)
class Supply:
    shelter: Shelter
    period: Period
    on_the_way: Fraction
    pledges: Sequence[Pledge]

    @property
    def item(self) -> Item:
        return self.period.item

    @property
    def pledged(self) -> Fraction:
        return sum((pledge.quantity for pledge in self.pledges), NONE)

    @property
    def unpledged(self) -> Fraction:
        return max(self.period.shortage - self.on_the_way - self.pledged, NONE)

    def is_late(self, pledge: Pledge) -> bool:
        return self.shelter.now - pledge.at > LATE_AFTER


def supply_of(shelter: Shelter) -> list[Supply]:
    """For the present period of each item, in the catalogue's order."""
    if not (stay := shelter.stay):
        return []
    deliveries, pledges = deliveries_to(shelter), open_pledges(shelter)
    travelling = [
        d.voucher.goods for d in deliveries if not d.receipt and stay.covers(d.voucher.at)
    ]
    return [
        Supply(
            shelter,
            period,
            sum((goods.get(period.item.key, NONE) for goods in travelling), NONE),
            [pledge for pledge in pledges if pledge.item == period.item.key],
        )
        for period in periods(stay, arrivals_in(deliveries), stay.day)
    ]


def arrivals_in(deliveries: Iterable[Delivery]) -> list[Arrived]:
    return [
        Arrived(delivery.received_at, item, quantity)
        for delivery in deliveries
        for item, quantity in delivery.received.items()
        if delivery.received_at
    ]

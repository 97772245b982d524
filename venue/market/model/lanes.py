"""An index over the top of one side of a book, for when many orders there cannot trade.

A *lane* holds orders that an incoming order takes or passes over for the same reasons: all of one
participant's divisible orders, or its all-or-none orders of one size.

Say DELTA offers 5,000 times and bars CHARLIE, while BRAVO has 1,000 all-or-none offers of 10. That is two
lanes. CHARLIE's bid for 7 passes over both in two steps, where the book itself would take 6,000.
"""

import heapq
from collections.abc import Callable, Iterable, Iterator
from typing import Final

from sortedcontainers import SortedDict, SortedList

from venue.market.model.order import Order

DIVISIBLE: Final = 0  # in the place of an all-or-none size

Place = tuple[int, int, Order]  # a rank and a priority number, which sort an order into its place


class ParticipantLanes:
    """One participant's indexed orders."""

    __slots__ = ("lanes", "quantities")

    def __init__(self) -> None:
        self.lanes = SortedDict()  # size -> SortedList of Place
        self.quantities = SortedDict()  # rank -> quantity

    @property
    def best_rank(self) -> int:
        rank: int = self.quantities.peekitem(0)[0]
        return rank

    def quantity_up_to(self, worst_rank: int) -> int:
        return sum(map(self.quantities.__getitem__, self.quantities.irange(maximum=worst_rank)))

    def lanes_up_to(self, largest_size: int) -> Iterator[tuple[int, SortedList]]:
        return ((size, self.lanes[size]) for size in self.lanes.irange(maximum=largest_size))


class Lanes:
    """Indexes every order whose rank is `horizon` or better."""

    __slots__ = ("_indexed", "by_participant", "horizon")

    def __init__(self, horizon: int) -> None:
        self.horizon = horizon
        self.by_participant: dict[str, ParticipantLanes] = {}
        self._indexed: dict[int, tuple[Place, int]] = {}  # by order number, with its quantity as indexed

    def __len__(self) -> int:
        return len(self._indexed)

    def update(self, order: Order) -> None:
        """Follow an order that has arrived, changed or left."""
        if indexed := self._indexed.pop(order.id, None):
            self._remove(*indexed)
        rank = -order.side * order.price
        if order.resting and order.leaves and rank <= self.horizon:
            place = rank, order.priority, order
            self._indexed[order.id] = place, order.leaves
            self._add(place)

    def _add(self, place: Place) -> None:
        rank, _, order = place
        own = self.by_participant.get(order.participant)
        if own is None:
            own = self.by_participant[order.participant] = ParticipantLanes()
        size = order.leaves if order.all_or_none else DIVISIBLE
        if size not in own.lanes:
            own.lanes[size] = SortedList()
        own.lanes[size].add(place)
        own.quantities[rank] = own.quantities.get(rank, 0) + order.leaves

    def _remove(self, place: Place, quantity: int) -> None:
        rank, _, order = place
        own, size = self.by_participant[order.participant], quantity if order.all_or_none else DIVISIBLE
        own.lanes[size].remove(place)
        if not own.lanes[size]:
            del own.lanes[size]
        own.quantities[rank] -= quantity
        if not own.quantities[rank]:
            del own.quantities[rank]
        if not own.lanes:
            del self.by_participant[order.participant]


def merge_lanes(lanes: Iterable[Iterator[Place]], wanted: Callable[[], int]) -> Iterator[Order]:
    """Orders in priority order. A lane drops out once its all-or-none size is more than is still wanted."""
    heads = [(head, lane) for lane in lanes if (head := next(lane, None))]
    heapq.heapify(heads)
    while heads:
        (_, _, order), lane = heapq.heappop(heads)
        if not order.all_or_none or order.leaves <= wanted():
            yield order
            if following := next(lane, None):
                heapq.heappush(heads, (following, lane))

"""One instrument's stop orders, from their acceptance until they enter the book (B18)."""

from collections.abc import Iterator
from typing import Final

from sortedcontainers import SortedDict

from venue.market.model.order import BUY, SELL, Order

_OUT_OF_REACH: Final = 1 << 100


class Stops:
    """A stop's rank is its stop price for a buy and the negative for a sell, so the lowest is the nearest."""

    __slots__ = ("_by_rank", "_nearest", "ever_used", "triggered")

    def __init__(self) -> None:
        self._by_rank = {BUY: SortedDict(), SELL: SortedDict()}  # rank -> {order number: order}
        self._nearest = {BUY: _OUT_OF_REACH, SELL: _OUT_OF_REACH}
        self.triggered = SortedDict()  # (wave, priority) -> order
        self.ever_used = False  # until then a trade need not look here

    def add(self, order: Order) -> None:
        order.waiting = self.ever_used = True
        if order.wave:
            self.triggered[order.wave, order.priority] = order
            return
        rank = _rank(order)
        self._by_rank[order.side].setdefault(rank, {})[order.id] = order
        self._nearest[order.side] = min(self._nearest[order.side], rank)

    def remove(self, order: Order) -> None:
        order.waiting = False
        if order.wave:
            del self.triggered[order.wave, order.priority]
            return
        levels, rank = self._by_rank[order.side], _rank(order)
        del levels[rank][order.id]
        if not levels[rank]:
            del levels[rank]
            self._nearest[order.side] = levels.peekitem(0)[0] if levels else _OUT_OF_REACH

    def any_reached_by(self, price: int) -> bool:
        return self._nearest[BUY] <= price or self._nearest[SELL] <= -price

    def reached_by(self, price: int) -> Iterator[Order]:
        for side, levels in self._by_rank.items():
            for rank in levels.irange(maximum=side * price):
                yield from levels[rank].values()

    def __iter__(self) -> Iterator[Order]:
        yield from self.triggered.values()
        for levels in self._by_rank.values():
            for level in levels.values():
                yield from level.values()


def _rank(order: Order) -> int:
    assert order.stop_price is not None
    return order.side * order.stop_price

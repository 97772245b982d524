"""The live orders that only an auction can trade, and that have no place at any price of the book (A1)."""

from collections import OrderedDict
from collections.abc import Iterator

from venue.market.model.order import BUY, SELL, Hold, Order


class Held:
    __slots__ = ("market_orders", "parked")

    def __init__(self) -> None:
        # Those of the present call, earliest first. A plain dict gets slow after removals from its front.
        self.market_orders: dict[int, OrderedDict[int, Order]] = {BUY: OrderedDict(), SELL: OrderedDict()}
        self.parked: dict[int, Order] = {}  # for a call that has not started

    def add(self, order: Order, hold: Hold) -> None:
        order.hold = hold
        self._place(order)[order.id] = order

    def remove(self, order: Order) -> None:
        del self._place(order)[order.id]
        order.hold = ""

    def _place(self, order: Order) -> dict[int, Order]:
        return self.parked if order.hold == "parked" else self.market_orders[order.side]

    def __iter__(self) -> Iterator[Order]:
        for orders in (*self.market_orders.values(), self.parked):
            yield from orders.values()

"""The next peaks of the icebergs that one walk through the book uses up (B19)."""

from collections import deque
from collections.abc import Iterator

from venue.market.model.order import Order


class NextPeaks:
    """Nothing is booked during a walk, so this keeps the line that they will form behind their price."""

    __slots__ = ("_line", "_reserves")

    def __init__(self) -> None:
        self._line: deque[Order] = deque()
        self._reserves: dict[int, int] = {}  # by order number: what is left after the planned fills

    def among(self, orders: Iterator[Order]) -> Iterator[Order]:
        """An iceberg comes again for each further peak."""
        line = self._line
        for order in orders:
            while line and line[0].price != order.price:
                yield line.popleft()
            yield order
        while line:
            yield line.popleft()

    def on_offer(self, order: Order) -> int:
        reserve = self._reserves.get(order.id)
        return order.leaves - order.reserve if reserve is None else min(order.peak, reserve)

    def use_up(self, order: Order) -> None:
        """All that `order` had on offer is to trade."""
        left = self._reserves.get(order.id, order.leaves) - self.on_offer(order)
        if left:
            self._reserves[order.id] = left
            self._line.append(order)

"""Running totals of the shown orders in a call, so that its indicative price never needs a walk (A2)."""

from collections import Counter
from collections.abc import Iterable
from typing import Any, Final

from sortedcontainers import SortedSet

from venue.market.model.exact import Exact
from venue.market.model.order import BUY, SELL, Order

_REACH: Final = 1 << 51  # in millionths, beyond every price and reference


class _Totals:
    """One side's lots by rank, in ticks. A Fenwick tree in a dict, since few of its nodes are ever used."""

    def __init__(self, reach: int) -> None:
        self._reach = reach
        self._nodes: dict[int, int] = {}
        self.at_any_price = 0

    def add(self, rank: int, lots: int) -> None:
        nodes, node, last = self._nodes, rank + self._reach, 2 * self._reach
        while node <= last:
            nodes[node] = nodes.get(node, 0) + lots
            node += node & -node

    def up_to(self, rank: int) -> int:
        total, node, find = self.at_any_price, rank + self._reach, self._nodes.get
        while node > 0:
            total += find(node, 0)
            node &= node - 1
        return total


class Tally:
    """The book only notes which orders changed. They are counted when somebody asks."""

    def __init__(self, orders: Iterable[Order], tick: int, lot: Exact) -> None:
        self.tick, self.lot = tick, lot
        self.changed = {order.id: order for order in orders}
        self.answer: tuple[object, Any] | None = None  # the asker's, with what it depends on besides orders
        self.prices = SortedSet()  # the limits of the counted orders
        self._lots_at: Counter[int] = Counter()
        self._counted: dict[int, tuple[int | None, int]] = {}  # by order number: its limit and its lots
        reach = 1 << (_REACH // tick).bit_length()
        self._sides = {BUY: _Totals(reach), SELL: _Totals(reach)}

    def catch_up(self) -> None:
        moves: Counter[tuple[int, int | None]] = Counter()
        for order in self.changed.values():
            if before := self._counted.pop(order.id, None):
                moves[order.side, before[0]] -= before[1]
            is_shown = (
                order.public_number if order.resting else order.hold == "market" and order.shown_in_call
            )
            if is_shown and not order.all_or_none:
                price, lots = order.limit_price, (order.leaves - order.reserve) // self.lot
                self._counted[order.id] = price, lots
                moves[order.side, price] += lots
        self.changed, self.answer = {}, None
        for (side, price), lots in moves.items():
            if price is None:
                self._sides[side].at_any_price += lots
            elif lots:
                self._sides[side].add(-side * price // self.tick, lots)
                self._lots_at[price] += lots
                if self._lots_at[price]:
                    self.prices.add(price)
                else:
                    self.prices.discard(price)
                    del self._lots_at[price]

    def lots_accepting(self, side: int, price: int) -> int:
        return self._sides[side].up_to(-side * price // self.tick)

"""The log's own live orders, to tell whether the counterparty's order would meet the right one."""

from collections import defaultdict
from decimal import Decimal

from venue.fix import tags
from venue.kit.scenarios.record.fills import BUYING_SIDES
from venue.kit.scenarios.record.reports import number
from venue.kit.scenarios.record.traffic import Seen


class Book:
    """An order is known by its NewOrderSingle."""

    def __init__(self) -> None:
        # By symbol and side, oldest first: each order's price and quantity.
        self._sides: defaultdict[tuple[str, bool], dict[Seen, tuple[Decimal, Decimal]]] = defaultdict(dict)

    def put(self, order: Seen, instruction: Seen) -> None:
        """A replace goes to the back, unless it only makes the order smaller."""
        side, price = self._side(order), number(instruction.get(tags.Price))
        old_price, old_quantity = side.get(order, (None, Decimal(0)))
        price = old_price if price is None else price
        quantity = number(instruction.get(tags.OrderQty)) or old_quantity
        if price is None or order.get(tags.StopPx):
            return
        if price != old_price or quantity > old_quantity:
            self.remove(order)
        side[order] = price, quantity

    def remove(self, order: Seen) -> None:
        self._side(order).pop(order, None)

    def is_first(self, order: Seen, fill: Seen, *, on_entry: bool = False) -> bool:
        """Whether the counterparty's order at the fill's price would reach no other before this one.

        `on_entry`, it comes first, and so must not reach this order on its old terms either.
        """
        price, sign = number(fill.get(tags.LastPx)), 1 if order.get(tags.Side) in BUYING_SIDES else -1
        is_older = True
        for other, (limit, _) in self._side(order).items():
            if other is order and not on_entry:
                is_older = False
            elif price is not None and (sign * (limit - price) > 0 or (limit == price and is_older)):
                return False
        return True

    def _side(self, order: Seen) -> dict[Seen, tuple[Decimal, Decimal]]:
        return self._sides[order.get(tags.Symbol), order.get(tags.Side) in BUYING_SIDES]

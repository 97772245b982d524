"""Fills users' orders that stand at the best price."""

from itertools import islice
from typing import Final

from venue.kit.demo.dealing import Dealing
from venue.kit.demo.firms import FIRMS
from venue.market.model.order import BUY, SELL, Order
from venue.market.model.state import Contract, Market
from venue.market.model.units import SECOND
from venue.market.transparency.implied import best_implied

WAIT: Final = 2 * SECOND  # long enough to see the order in the book
ORDERS_IN_VIEW: Final = 200
IMPLIED_PRICES_IN_VIEW: Final = 20


class Touch:
    def __init__(self, market: Market, dealing: Dealing) -> None:
        self._market, self._dealing = market, dealing
        self._promised: dict[tuple[int, int], int] = {}  # (order number, price) -> when to fill it

    def watch(self, contract: Contract) -> None:
        """An order that has once stood at the touch is filled, even if the makers improve on it meanwhile."""
        symbol = contract.instrument.symbol
        for side in (BUY, SELL):
            makers_best = self._dealing.best(contract, side) if contract.instrument.legs else None
            for order in islice(self._market.books[symbol].sides[side].up_to(), ORDERS_IN_VIEW):
                if makers_best is not None and side * (makers_best - order.price) > 0:
                    break
                if order.participant in FIRMS:
                    makers_best = order.price
                elif contract.limits is None or contract.limits.low <= order.price <= contract.limits.high:
                    self._promised.setdefault((order.id, order.price), self._market.now + WAIT)

    def fill(self) -> None:
        for (order_id, price), due in list(self._promised.items()):
            if due <= self._market.now:
                del self._promised[order_id, price]
                order = self._market.find_order(order_id)
                if order is not None and order.resting and order.price == price:
                    self._fill(order)

    def _fill(self, order: Order) -> None:
        """Priority holds, so whatever is ahead of the order has to be taken too."""
        contract, quantity = self._market.contracts[order.symbol], 0
        for _ in range(IMPLIED_PRICES_IN_VIEW):
            implied = best_implied(self._market, order.symbol, order.side)
            if implied is None or order.side * (implied.price - order.price) <= 0:
                break
            size = self._dealing.in_lots(contract.instrument, implied.quantity)
            self._dealing.sweep(contract, -order.side, size, implied.price)
        for ahead in islice(self._market.books[order.symbol].sides[order.side].up_to(), ORDERS_IN_VIEW):
            if ahead is order:
                break
            quantity += ahead.leaves
        terms = contract.instrument.terms
        quantity = max(quantity + order.leaves, terms.min_quantity)
        self._dealing.sweep(contract, -order.side, min(quantity, terms.max_quantity), order.price)

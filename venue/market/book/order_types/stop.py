"""B18: stop and stop-limit orders wait unseen until a trade reaches their stop price.

What happens from then on is in `book.triggers`.
"""

from typing import Final

from venue.market.checks.admission import check_offered
from venue.market.checks.filters import check_filters
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract
from venue.market.model.trade import Trade

TYPES: Final = ("stop", "stop-limit")


def can_trigger(trade: Trade) -> bool:
    """A stop that answered to a deferred trade would announce it (T6)."""
    return trade.sets_market_price and not trade.deferral


def check_stop_price(contract: Contract, side: int, stop_price: int | None, quantity: int) -> None:
    if stop_price is None:
        raise Refusal("invalid", "A stop order needs a stop price (B18)")
    try:
        check_filters(contract.instrument, stop_price, quantity)
    except Refusal as refusal:
        raise Refusal(refusal.cause, refusal.text.replace("Price", "Stop price", 1)) from None
    last = contract.statistics.last  # the day's statistics count just the trades that can trigger
    if last is not None and side * last >= side * stop_price:
        show, beyond = contract.instrument.format_price, "above" if side > 0 else "below"
        text = f"The last trade has reached the stop price {show(stop_price)} already"
        raise Refusal("invalid", f"{text}; it must be {beyond} {show(last)} (B18)")


def check_amendment(contract: Contract, order: Order, stop_price: int | None, quantity: int) -> None:
    if stop_price != order.stop_price:
        if order.stop_price is None:
            raise Refusal("invalid", f"A {order.order_type} order takes no stop price (B18)")
        if order.wave:
            raise Refusal("too-late", f"Too late for a new stop price: order {order.id} was triggered (B18)")
    if order.waiting and quantity < order.min_quantity:
        raise Refusal("quantity", "The minimum quantity cannot be more than the quantity (B4)")
    if order.waiting and not order.wave and (stop_price != order.stop_price or quantity > order.quantity):
        check_offered(contract.instrument, order.order_type)
        check_stop_price(contract, order.side, stop_price, quantity)

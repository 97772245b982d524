"""The limit order and its conditions: immediate or cancel, fill or kill, minimum quantity, all or none."""

from venue.market.book.plan import SELF_TRADE_TEXT, Plan
from venue.market.checks.filters import check_lot
from venue.market.model.order import NewOrder, Order
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal


def check_minimum(instrument: Instrument, request: NewOrder) -> None:
    check_lot(instrument, request.min_quantity, "Minimum quantity")
    if request.min_quantity > request.quantity:
        raise Refusal("quantity", "The minimum quantity cannot be more than the quantity (B4)")


def least_to_trade(request: NewOrder | Order) -> int:
    """Unless this much can trade on entry, nothing does."""
    return request.quantity if request.all_or_none or request.validity == "fok" else request.min_quantity


def why_it_cannot_rest(request: NewOrder | Order, plan: Plan) -> str:
    """The text with which a remainder is cancelled, or nothing if it may stay in the book."""
    if plan.reached_own_order:
        return SELF_TRADE_TEXT
    if plan.quantity < request.min_quantity:
        return "The minimum quantity could not trade at once (B4)"
    if request.validity == "fok":
        return "Fill or kill: the whole quantity could not trade at once (B3)"
    if request.validity == "ioc":
        return "Immediate or cancel: the remainder could not trade at once (B3)"
    return ""

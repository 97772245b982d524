"""What happens as an order reaches the book, whether it is new or a triggered stop.

The event that announces the order must say whether it will rest. So the arrival is planned first, then
announced by the caller, and then carried out.
"""

from msgspec import Struct

from venue.market.book import in_call
from venue.market.book.crossed import retry_crossed
from venue.market.book.matching import execute, plan_fills
from venue.market.book.order_types import iceberg, limit, market_order, post_only
from venue.market.book.plan import NOTHING, Plan
from venue.market.model.order import (
    AUCTION_ONLY,
    WITHOUT_LIMIT,
    CancelCause,
    Hold,
    NewOrder,
    Order,
    OrderHeld,
)
from venue.market.model.state import Contract, Market
from venue.market.orders.cancellation import cancel
from venue.market.transparency.thresholds import is_large_in_scale


class Arrival(Struct, frozen=True, gc=False):
    plan: Plan
    rests: bool
    shown: bool
    reserve: int
    unfilled: str  # the text with which a remainder is cancelled
    cause: CancelCause
    hold: Hold = ""  # where a remainder waits for an auction, if not in the book


def plan_arrival(market: Market, contract: Contract, order: NewOrder | Order) -> Arrival:
    """Changes nothing. Raises a Refusal if the order's type forbids what it would do."""
    if contract.call is not None or order.validity in AUCTION_ONLY:
        return _wait_for_auction(contract, order)
    quantity, is_market = order.quantity, order.order_type in WITHOUT_LIMIT
    price = market_order.worst_price(contract, order.side) if is_market else order.price
    plan = plan_fills(market, contract, order, price, quantity)
    unfilled = limit.why_it_cannot_rest(order, plan)
    cause: CancelCause = "self-trade" if plan.reached_own_order else "unfilled"
    if plan is not NOTHING and plan.quantity < limit.least_to_trade(order):
        plan = NOTHING
    if is_market:
        market_order.check_plan(contract.instrument, plan)
        if plan.beyond_band is not None and not unfilled:
            in_call.check_market_notional(contract, quantity)
            shown = in_call.is_shown(contract, order, price, quantity)
            return Arrival(plan, rests=False, shown=shown, reserve=0, unfilled="", cause=cause, hold="market")
        unfilled = unfilled or market_order.UNFILLED_TEXT
    elif order.post_only and (plan.quantity or cause != "self-trade"):
        post_only.check_passive(market, contract, order, price, quantity, plan)
    rests = not unfilled and plan.quantity < quantity
    shown = not is_large_in_scale(contract.instrument, price, order.peak or quantity)
    reserve = iceberg.reserve_behind(order.peak, quantity - plan.quantity) if order.peak and rests else 0
    return Arrival(plan, rests, shown, reserve, unfilled, cause)


def _wait_for_auction(contract: Contract, order: NewOrder | Order) -> Arrival:
    if order.order_type in WITHOUT_LIMIT:
        in_call.check_market_notional(contract, order.quantity)
    hold = in_call.hold_for(contract, order)
    shown = in_call.is_shown(contract, order, order.price, order.peak or order.quantity)
    reserve = iceberg.reserve_behind(order.peak, order.quantity)
    return Arrival(NOTHING, not hold, shown, reserve, unfilled="", cause="unfilled", hold=hold)


def carry_out(market: Market, contract: Contract, order: Order, arrival: Arrival) -> None:
    if arrival.plan is not NOTHING:
        execute(market, contract, order, arrival.plan)
    if arrival.unfilled and order.leaves:
        spared = market.reprieve  # only on a test venue, whose behaviour is about to fill the order
        if spared and (spared.session, spared.client_order_id) == (order.session, order.client_order_id):
            spared.ending = arrival.cause, arrival.unfilled
        else:
            cancel(market, order, arrival.cause, arrival.unfilled)
    elif arrival.rests:
        retry_crossed(market, contract)
    elif arrival.hold:
        market.emit(OrderHeld(market.now, order.id, arrival.hold, arrival.shown))

"""What happens as an order reaches the book, whether it is new or a triggered stop.

The event that announces the order must say whether it will rest. So the arrival is planned first, then
announced by the caller, and then carried out.
"""

from msgspec import Struct

from venue.market.book.crossed import retry_crossed
from venue.market.book.matching import NOTHING, Plan, execute, plan_fills
from venue.market.book.order_types import iceberg, limit, market_order, post_only
from venue.market.model.order import WITHOUT_LIMIT, CancelCause, NewOrder, Order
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


def plan_arrival(market: Market, contract: Contract, order: NewOrder | Order) -> Arrival:
    """Changes nothing. Raises a Refusal if the order's type forbids what it would do."""
    quantity, is_market = order.quantity, order.order_type in WITHOUT_LIMIT
    price = market_order.worst_price(contract, order.side) if is_market else order.price
    plan = plan_fills(market, contract, order, price, quantity)
    unfilled = limit.why_it_cannot_rest(order, plan)
    cause: CancelCause = "self-trade" if plan.reached_own_order else "unfilled"
    if plan.steps and plan.quantity < limit.least_to_trade(order):
        plan = NOTHING
    if is_market:
        market_order.check_plan(contract.instrument, plan)
        unfilled = unfilled or market_order.UNFILLED_TEXT
    elif order.post_only:
        post_only.check_passive(market, contract, order, price, quantity, plan)
    rests = not unfilled and plan.quantity < quantity
    shown = not is_large_in_scale(contract.instrument, price, order.peak or quantity)
    reserve = iceberg.reserve_behind(order.peak, quantity - plan.quantity) if order.peak and rests else 0
    return Arrival(plan, rests, shown, reserve, unfilled, cause)


def carry_out(market: Market, contract: Contract, order: Order, arrival: Arrival) -> None:
    if arrival.plan.steps:
        execute(market, contract, order, arrival.plan)
    if arrival.unfilled and order.leaves:
        spared = market.reprieve
        if spared and (spared.session, spared.client_order_id) == (order.session, order.client_order_id):
            spared.ending = arrival.cause, arrival.unfilled
        else:
            cancel(market, order, arrival.cause, arrival.unfilled)
    elif arrival.rests:
        retry_crossed(market, contract)

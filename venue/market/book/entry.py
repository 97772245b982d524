"""Entering an order: it is checked, accepted and matched, and what is left rests or is cancelled."""

from msgspec.structs import replace

from venue.market.book.crossed import retry_crossed
from venue.market.book.matching import NOTHING, execute, plan_fills
from venue.market.book.order_types import limit
from venue.market.checks.admission import check_active, check_algorithm, check_trading
from venue.market.checks.filters import check_filters
from venue.market.model.order import NewOrder, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, ParticipantState
from venue.market.orders.cancellation import cancel
from venue.market.orders.lookup import check_daily_limit, check_unused
from venue.market.orders.validity import check_expire_time, check_validity
from venue.market.positions.restriction import check_order_reduces
from venue.market.trades.booking import accept
from venue.market.transparency.thresholds import is_large_in_scale
from venue.market.volatility.limits import check_order_price


def enter_order(market: Market, request: NewOrder) -> Order:
    contract, firm = market.contract(request.symbol), market.participant(request.participant)
    if request.symbol in market.aliases:
        request = replace(request, symbol=contract.instrument.symbol)
    _check_new(market, contract, firm, request)
    quantity = request.quantity
    plan = plan_fills(market, contract, request, request.price, quantity)
    unfilled = limit.why_it_cannot_rest(request, plan)
    reached_own_order = plan.reached_own_order
    if plan.steps and plan.quantity < limit.least_to_trade(request):
        plan = NOTHING
    rests = not unfilled and plan.quantity < quantity
    shown = not is_large_in_scale(contract.instrument, request.price, quantity)
    order = accept(market, request, rests=rests, shown=shown)
    if plan.steps:
        execute(market, contract, order, plan)
    if unfilled and order.leaves:
        cancel(market, order, "self-trade" if reached_own_order else "unfilled", unfilled)
    elif rests:
        retry_crossed(market, contract)
    return order


def _check_new(market: Market, contract: Contract, firm: ParticipantState, request: NewOrder) -> None:
    check_unused(firm, request.session, request.client_order_id)
    check_trading(market, contract)
    check_active(firm)
    check_daily_limit(market, firm, request.session)
    check_filters(contract.instrument, request.price, request.quantity)
    if request.min_quantity:
        limit.check_minimum(contract.instrument, request)
    if request.expire_time is not None:
        check_expire_time(market, request.expire_time)
    check_validity(market, request.validity, request.expire_date)
    if request.details is not None:
        check_algorithm(market, request.details)
    if len(firm.live) >= market.rules.max_live_orders and request.validity in ("day", "gtd"):
        most = market.rules.max_live_orders
        raise Refusal("invalid", f"A participant may have {most} live orders; cancel some first")
    check_order_reduces(market, request.participant, contract.instrument, request.side, request.quantity)
    check_order_price(market, contract, request.participant, request.side, request.price, request.confirmed)

"""Entering an order: it is checked, accepted and matched, and what is left rests or is cancelled."""

from msgspec.structs import replace

from venue.market.book import in_call
from venue.market.book.arrival import carry_out, plan_arrival
from venue.market.book.order_types import (
    good_till_cancel,
    iceberg,
    limit,
    market_to_limit,
    post_only,
    short_sale,
    stop,
)
from venue.market.checks.admission import check_active, check_algorithm, check_offered, check_trading
from venue.market.checks.filters import check_filters, check_quantity
from venue.market.model.order import AUCTION_ONLY, WITHOUT_LIMIT, NewOrder, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, ParticipantState
from venue.market.orders.lookup import check_daily_limit, check_unused
from venue.market.orders.validity import check_expire_time, check_validity
from venue.market.positions.restriction import check_order_reduces
from venue.market.trades.booking import accept
from venue.market.trades.spread_prices import check_spread_order
from venue.market.volatility.limits import check_order_price


def enter_order(market: Market, request: NewOrder) -> Order:
    contract, firm = market.contract(request.symbol), market.participant(request.participant)
    if request.symbol in market.aliases:
        request = replace(request, symbol=contract.instrument.symbol)
    request = checked_order(market, contract, firm, request)
    if request.stop_price is not None:
        return accept(market, request, rests=False, shown=False)
    arrival = plan_arrival(market, contract, request)
    order = accept(market, request, rests=arrival.rests, shown=arrival.shown, reserve=arrival.reserve)
    carry_out(market, contract, order, arrival)
    return order


def checked_order(market: Market, contract: Contract, firm: ParticipantState, request: NewOrder) -> NewOrder:
    """The order as it will be accepted, or a Refusal."""
    check_unused(firm, request.session, request.client_order_id)
    check_trading(market, contract)
    if firm.suspension is not None:  # every order comes this way, so it is spared the call
        check_active(firm)
    check_daily_limit(market, firm, request.session)
    if request.validity in AUCTION_ONLY:
        in_call.check_auction_only(market, contract, request)
    elif contract.call is not None:
        in_call.check_fits_call(contract, request)
    is_limit = request.order_type == "limit" and request.stop_price is None
    if is_limit and not (request.peak or request.post_only or request.short_sale):
        check_filters(contract.instrument, request.price, request.quantity)
    else:
        request = _checked_optional_terms(market, contract, request)
    if request.min_quantity:
        limit.check_minimum(contract.instrument, request)
    if request.expire_time is not None:
        check_expire_time(market, request.expire_time)
    if request.expire_date is not None or request.validity in ("gtd", "gtc"):
        check_validity(market, request.validity, request.expire_date)
        if request.validity == "gtc":
            request = replace(request, expire_date=good_till_cancel.last_day(market, contract))
    if request.details is not None:
        check_algorithm(market, request.details)
    if len(firm.live) >= market.rules.max_live_orders and _may_stay(contract, request):
        most = market.rules.max_live_orders
        raise Refusal("invalid", f"A participant may have {most} live orders; cancel some first")
    check_order_reduces(market, request.participant, contract.instrument, request.side, request.quantity)
    if contract.instrument.legs:
        price = None if request.order_type in WITHOUT_LIMIT else request.price
        check_spread_order(market, contract, request.participant, price, request.quantity)
    if is_limit or request.order_type == "stop-limit":
        check_order_price(
            market, contract, request.participant, request.side, request.price, request.confirmed
        )
    return request


def _may_stay(contract: Contract, request: NewOrder) -> bool:
    may_wait = contract.call is not None or contract.instrument.terms.has_auctions
    is_immediate = request.validity in ("ioc", "fok") or (request.order_type == "market" and not may_wait)
    return request.stop_price is not None or not is_immediate


def _checked_optional_terms(market: Market, contract: Contract, request: NewOrder) -> NewOrder:
    """B16-B19 and B21. Returns the order with the price and the peak that it will have."""
    instrument, order_type = contract.instrument, request.order_type
    if order_type != "limit":
        check_offered(instrument, order_type)
    check_quantity(instrument, request.quantity)
    if request.price and order_type not in ("limit", "stop-limit"):
        raise Refusal("invalid", f"A {order_type} order takes no price; leave it out, or send a limit order")
    if order_type in stop.TYPES:
        stop.check_stop_price(contract, request.side, request.stop_price, request.quantity)
    elif request.stop_price is not None:
        raise Refusal("invalid", f"A {order_type} order takes no stop price; send a stop order (B18)")
    if request.peak >= request.quantity:  # it shows everything, as any order does
        request = replace(request, peak=0)
    elif request.peak:
        iceberg.check_peak(instrument, request, request.peak, request.quantity)
    if request.post_only:
        post_only.check_terms(instrument, request)
    if request.short_sale:
        short_sale.check_terms(instrument, request)
    if order_type == "market-to-limit":
        request = replace(request, price=market_to_limit.limit_price(market, contract, request))
    if order_type not in WITHOUT_LIMIT:
        check_filters(instrument, request.price, request.quantity)
    return request

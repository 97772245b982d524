"""Amending and cancelling an order at its owner's request (B9, B10)."""

from datetime import date

from venue.market.book import in_call
from venue.market.book.crossed import retry_crossed
from venue.market.book.matching import execute, plan_fills
from venue.market.book.order_types import good_till_cancel, iceberg, post_only, stop
from venue.market.book.plan import NOTHING, SELF_TRADE_TEXT
from venue.market.checks.admission import check_active, check_algorithm, check_offered, check_trading
from venue.market.checks.filters import check_filters, check_lot, check_quantity
from venue.market.model.order import (
    AUCTION_ONLY,
    WITHOUT_LIMIT,
    Details,
    Instruction,
    Order,
    OrderAmended,
    Validity,
)
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, ParticipantState
from venue.market.orders.allocation import check_can_leave
from venue.market.orders.cancellation import cancel
from venue.market.orders.lookup import check_daily_limit, check_unused
from venue.market.orders.validity import Lifetime, check_expire_time, check_validity
from venue.market.positions.restriction import check_order_reduces
from venue.market.trades.spread_prices import check_spread_order
from venue.market.transparency.thresholds import is_large_in_scale
from venue.market.volatility.limits import check_order_price


def amend_order(
    market: Market,
    order: Order,
    instruction: Instruction,
    quantity: int,
    price: int,
    validity: Validity | None = None,
    expire_date: date | None = None,
    confirmed: bool = False,
    expire_time: int | None = None,
    details: Details | None = None,
    stop_price: int | None = None,
    peak: int | None = None,
) -> None:
    """`quantity` includes what has traded. The order keeps what is given as None. A `peak` of 0 is none."""
    firm = market.participants[order.participant]
    _check_instruction(firm, order, instruction)
    contract = market.contracts[order.symbol]
    check_trading(market, contract)
    check_active(firm)
    check_daily_limit(market, firm, instruction.session)
    if validity is None:
        validity, expire_date, expire_time = order.validity, order.expire_date, order.expire_time
    elif (validity, expire_date, expire_time) != (order.validity, order.expire_date, order.expire_time):
        expire_date = _checked_expiry(market, contract, order, Lifetime(validity, expire_date, expire_time))
    if details is not None:
        check_algorithm(market, details)
    if quantity <= order.filled:
        check_lot(contract.instrument, quantity)
        quantity, price = order.filled, order.price
    kept = price == order.price and quantity <= order.quantity
    if stop_price is not None or order.stop_price is not None:
        stop_price = order.stop_price if stop_price is None else stop_price
        stop.check_amendment(contract, order, stop_price, quantity)
        kept = kept and stop_price == order.stop_price
    leaves, plan = quantity - order.filled, NOTHING
    peak = _checked_peak(contract, order, peak, quantity) if peak or order.peak else 0
    if peak != order.peak and leaves and iceberg.shows_more(order, peak):
        kept = False
    if (
        order.details is not None
        and order.is_quote
        and (peak or not kept or validity != "day" or expire_time)
    ):
        text = f"Order {order.id} is a side of a mass quote, so an amendment can only reduce it"
        raise Refusal("unsupported", f"{text}; send a new quote (B22)")
    if not kept:
        has_limit = order.order_type not in WITHOUT_LIMIT
        if has_limit:
            check_filters(contract.instrument, price, quantity)
        elif price:
            raise Refusal("invalid", f"A {order.order_type} order takes no price; leave it out")
        else:
            check_quantity(contract.instrument, quantity)
        if (growth := quantity - order.quantity) > 0:
            check_order_reduces(market, order.participant, contract.instrument, order.side, growth)
        if contract.instrument.legs:
            check_spread_order(market, contract, order.participant, price if has_limit else None, quantity)
        if has_limit:
            check_order_price(market, contract, order.participant, order.side, price, confirmed)
        if contract.call is not None or order.hold:
            _check_in_call(contract, order, quantity)
        elif not order.waiting:
            plan = plan_fills(market, contract, order, price, leaves)
    elif leaves and quantity != order.quantity:
        check_quantity(contract.instrument, quantity)
    reached_own_order = plan.reached_own_order
    if order.all_or_none and plan.quantity < leaves:
        plan = NOTHING
    if order.post_only and not kept:
        check_offered(contract.instrument, "post-only")
        if plan.quantity or not reached_own_order:
            post_only.check_passive(market, contract, order, price, leaves, plan)
    rests = plan.quantity < leaves and not reached_own_order and order.resting
    shown = not is_large_in_scale(contract.instrument, price, min(peak, quantity) if peak else quantity)
    if order.hold and order.limit_price is None:
        shown = in_call.is_shown(contract, order, price, quantity)
    reserve = 0
    if peak and (rests or order.hold):
        left = leaves - plan.quantity
        reserve = iceberg.reserve_in_place(order, peak, left) if kept else iceberg.reserve_behind(peak, left)
    market.emit(
        # CPython builds a dictionary for a call with over 30 stack entries, and a keyword takes two.
        OrderAmended(
            market.now,
            order.id,
            instruction,
            quantity,
            price,
            validity,
            expire_date,
            priority=order.priority if kept else market.last_priority + 1,
            history_number=order.history_number if kept else order.history_number + 1,
            kept_priority=kept,
            rests=rests,
            shown=shown,
            filled=order.filled,
            turnover=order.turnover,
            expire_time=expire_time,
            details=details,
            stop_price=stop_price,
            peak=peak,
            reserve=reserve,
        )
    )
    if plan is not NOTHING:
        execute(market, contract, order, plan)
    if reached_own_order:
        cancel(market, order, "self-trade", SELF_TRADE_TEXT)
    retry_crossed(market, contract)


def cancel_order(market: Market, order: Order, instruction: Instruction) -> None:
    _check_instruction(market.participants[order.participant], order, instruction)
    if market.backlog:
        check_can_leave(market, order)
    cancel(market, order, "request", "", instruction)


def _check_in_call(contract: Contract, order: Order, quantity: int) -> None:
    if contract.call is not None:
        in_call.check_fits_call(contract, order)
    if order.hold and order.limit_price is None:
        in_call.check_market_notional(contract, quantity)


def _checked_expiry(market: Market, contract: Contract, order: Order, wanted: Lifetime) -> date | None:
    """The last day of an order whose lifetime changes."""
    if wanted.validity in ("ioc", "fok") and not order.waiting:
        raise Refusal("unsupported", "An amended order must be a day or a good-till-date order (B9)")
    if wanted.validity != order.validity and (
        wanted.validity in AUCTION_ONLY or order.validity in AUCTION_ONLY
    ):
        text = "An order cannot become, or cease to be, one for an auction alone"
        raise Refusal("unsupported", f"{text}; cancel it and send a new one (A1)")
    if wanted.expire_time is not None:
        check_expire_time(market, wanted.expire_time)
    if wanted.validity == order.validity == "gtc" and wanted.expire_date in (None, order.expire_date):
        return order.expire_date
    check_validity(market, wanted.validity, wanted.expire_date)
    return good_till_cancel.last_day(market, contract) if wanted.validity == "gtc" else wanted.expire_date


def _checked_peak(contract: Contract, order: Order, peak: int | None, quantity: int) -> int:
    if peak is None or peak == order.peak:
        peak = order.peak
        if quantity <= order.quantity:
            return peak
    elif not peak or peak >= quantity:
        return 0
    iceberg.check_peak(contract.instrument, order, peak, quantity)
    return peak


def _check_instruction(firm: ParticipantState, order: Order, instruction: Instruction) -> None:
    check_unused(firm, instruction.session, instruction.client_order_id)
    if order.status != "live":
        raise Refusal("too-late", f"Too late: order {order.id} is already {order.status}")

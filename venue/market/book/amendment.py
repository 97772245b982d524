"""Amending and cancelling an order at its owner's request (B9, B10)."""

from datetime import date

from venue.market.book.crossed import retry_crossed
from venue.market.book.matching import NOTHING, SELF_TRADE_TEXT, execute, plan_fills
from venue.market.checks.admission import check_active, check_algorithm, check_trading
from venue.market.checks.filters import check_filters, check_lot, check_quantity
from venue.market.model.order import Details, Instruction, Order, OrderAmended, Validity
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market, ParticipantState
from venue.market.orders.cancellation import cancel
from venue.market.orders.lookup import check_daily_limit, check_unused
from venue.market.orders.validity import check_expire_time, check_validity
from venue.market.positions.restriction import check_order_reduces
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
) -> None:
    """`quantity` includes what has traded. The order keeps its `validity` and `details` unless given."""
    firm = market.participants[order.participant]
    _check_instruction(firm, order, instruction)
    contract = market.contracts[order.symbol]
    check_trading(market, contract)
    check_active(firm)
    check_daily_limit(market, firm, instruction.session)
    if validity is None:
        validity, expire_date, expire_time = order.validity, order.expire_date, order.expire_time
    elif validity in ("ioc", "fok"):
        raise Refusal("unsupported", "An amended order must be a day or a good-till-date order (B9)")
    elif (validity, expire_date, expire_time) != (order.validity, order.expire_date, order.expire_time):
        if expire_time is not None:
            check_expire_time(market, expire_time)
        check_validity(market, validity, expire_date)
    if details is not None:
        check_algorithm(market, details)
    if quantity <= order.filled:
        check_lot(contract.instrument, quantity)
        quantity, price = order.filled, order.price
    kept = price == order.price and quantity <= order.quantity
    leaves, plan = quantity - order.filled, NOTHING
    if not kept:
        check_filters(contract.instrument, price, quantity)
        if (growth := quantity - order.quantity) > 0:
            check_order_reduces(market, order.participant, contract.instrument, order.side, growth)
        check_order_price(market, contract, order.participant, order.side, price, confirmed)
        plan = plan_fills(market, contract, order, price, leaves)
    elif leaves and quantity != order.quantity:
        check_quantity(contract.instrument, quantity)
    reached_own_order = plan.reached_own_order
    if order.all_or_none and plan.quantity < leaves:
        plan = NOTHING
    market.emit(
        OrderAmended(
            time=market.now,
            order_id=order.id,
            instruction=instruction,
            quantity=quantity,
            price=price,
            validity=validity,
            expire_date=expire_date,
            priority=order.priority if kept else market.last_priority + 1,
            history_number=order.history_number if kept else order.history_number + 1,
            kept_priority=kept,
            rests=plan.quantity < leaves and not reached_own_order,
            shown=not is_large_in_scale(contract.instrument, price, quantity),
            filled=order.filled,
            turnover=order.turnover,
            expire_time=expire_time,
            details=details,
        )
    )
    if plan.steps:
        execute(market, contract, order, plan)
    if reached_own_order:
        cancel(market, order, "self-trade", SELF_TRADE_TEXT)
    retry_crossed(market, contract)


def cancel_order(market: Market, order: Order, instruction: Instruction) -> None:
    _check_instruction(market.participants[order.participant], order, instruction)
    cancel(market, order, "request", "", instruction)


def _check_instruction(firm: ParticipantState, order: Order, instruction: Instruction) -> None:
    check_unused(firm, instruction.session, instruction.client_order_id)
    if order.status != "live":
        raise Refusal("too-late", f"Too late: order {order.id} is already {order.status}")

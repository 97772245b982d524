"""Keeps each instrument's reference and limits, and holds prices to them."""

from venue.market.model.events import Event
from venue.market.model.order import BUY
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.model.subject import Subject, on
from venue.market.orders.cancellation import cancel_all
from venue.market.volatility.mechanism import Mechanism
from venue.market.volatility.mechanisms import MECHANISMS


class ReferenceSet(Event, tag="reference-set", frozen=True):
    symbol: str
    reference: int | None
    limits: PriceLimits | None
    exceptional: bool


def mechanism_of(contract: Contract) -> Mechanism:
    return MECHANISMS[contract.instrument.terms.volatility]


def set_reference(market: Market, contract: Contract, reference: int | None, *, exceptional: bool) -> None:
    mechanism, symbol = mechanism_of(contract), contract.instrument.symbol
    limits = None if reference is None else mechanism.limits(market, contract, reference)
    if (reference, limits, exceptional) == (contract.reference, contract.limits, contract.exceptional):
        return
    market.emit(ReferenceSet(market.now, symbol, reference, limits, exceptional))
    if limits is not None and mechanism.cancels_orders_outside:
        outside = [o for o in market.books[symbol].orders() if not limits.low <= o.price <= limits.high]
        span = _span(contract, limits.low, limits.high)
        cancel_all(market, outside, "boundaries", f"Outside the new {mechanism.limits_name}{span} (V5)")


def start_day(market: Market, contract: Contract) -> None:
    set_reference(market, contract, mechanism_of(contract).opening_reference(contract), exceptional=False)


def start_period(market: Market, contract: Contract) -> None:
    reference = contract.reference if contract.market_price is None else contract.market_price
    set_reference(market, contract, reference, exceptional=False)


def refresh(market: Market, contract: Contract) -> None:
    """Work the limits out again, after their width or their mechanism has changed."""
    reference = contract.reference
    if reference is None:
        reference = mechanism_of(contract).opening_reference(contract)
    set_reference(market, contract, reference, exceptional=contract.exceptional)


def awaits_first_trade(contract: Contract) -> bool:
    return contract.reference is None and mechanism_of(contract).first_trade_sets_reference


def check_limits(contract: Contract, price: int) -> None:
    """Refuse a price outside the trading range or the boundaries."""
    limits = contract.limits
    if limits is not None and not limits.low <= price <= limits.high:
        mechanism = mechanism_of(contract)
        where = f"outside the {mechanism.limits_name}{_span(contract, limits.low, limits.high)}"
        text = f"Price {contract.instrument.format_price(price)} is {where} ({mechanism.rule})"
        raise Refusal("price-limit", text)


def check_order_price(market: Market, contract: Contract, side: int, price: int, confirmed: bool) -> None:
    """V3-V6 for an order in the book."""
    limits = contract.limits
    if limits is None:
        return
    try:
        check_limits(contract, price)
    except Refusal:
        reference = mechanism_of(contract).reference_after_refusal(market, contract)
        if reference is not None:
            set_reference(market, contract, reference, exceptional=True)
        raise
    low, high = limits.reasonable_low, limits.reasonable_high
    if confirmed or low is None or high is None or low <= price <= high:
        return
    if market.rules.warn_both_sides or (price < low) == (side == BUY):
        where = f"outside the reasonable range{_span(contract, low, high)}"
        text = f"WARNING: price {contract.instrument.format_price(price)} is {where} (V4)"
        raise Refusal("warning", f"{text}; send it again with confirmation if you mean it")


def _span(contract: Contract, low: int, high: int) -> str:
    """T6: an illiquid instrument's limits are never named."""
    show = contract.instrument.format_price
    return f" of {show(low)} to {show(high)}" if contract.shows_prices else ""


def _set(market: Market, event: ReferenceSet) -> None:
    contract = market.contracts[event.symbol]
    contract.reference, contract.limits, contract.exceptional = (
        event.reference,
        event.limits,
        event.exceptional,
    )


SUBJECT = Subject(
    events=[ReferenceSet],
    appliers=[on(ReferenceSet, _set)],
)

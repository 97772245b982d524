"""Keeps each instrument's reference and limits, and holds prices to them."""

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.order import BUY
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, PriceLimits, ReferenceBasis
from venue.market.model.subject import Subject, on
from venue.market.orders.cancellation import cancel_all
from venue.market.volatility.mechanism import Mechanism
from venue.market.volatility.mechanisms import MECHANISMS
from venue.market.volatility.probes import note_probe


class ReferenceSet(Event, tag="reference-set", frozen=True):
    symbol: str
    reference: int | None
    limits: PriceLimits | None
    exceptional: bool
    band: PriceLimits | None = None


class ReferenceBasisSet(Event, tag="reference-basis-set", frozen=True):
    symbol: str
    basis: ReferenceBasis | None


def mechanism_of(contract: Contract) -> Mechanism:
    return MECHANISMS[contract.instrument.terms.volatility]


def set_reference(market: Market, contract: Contract, reference: int | None, *, exceptional: bool) -> None:
    mechanism, symbol = mechanism_of(contract), contract.instrument.symbol
    limits = None if reference is None else mechanism.limits(market, contract, reference)
    band = None if reference is None else mechanism.band(market, contract, reference)
    before = contract.reference, contract.limits, contract.exceptional, contract.band
    if (reference, limits, exceptional, band) == before:
        return
    market.emit(ReferenceSet(market.now, symbol, reference, limits, exceptional, band))
    if limits is not None and mechanism.cancels_orders_outside:
        outside = [
            o for o in market.books[symbol].resting_orders() if not limits.low <= o.price <= limits.high
        ]
        span = _span(contract, limits.low, limits.high)
        cancel_all(market, outside, "boundaries", f"Outside the new {mechanism.limits_name}{span} (V5)")


def start_day(market: Market, contract: Contract) -> None:
    set_reference(market, contract, mechanism_of(contract).opening_reference(contract), exceptional=False)


def start_period(market: Market, contract: Contract) -> None:
    if contract.market_price is None or mechanism_of(contract).follows_auctions_only:
        set_reference(market, contract, contract.reference, exceptional=False)
    else:
        _take_from_trading(market, contract, contract.market_price, exceptional=False)


def set_first_reference(market: Market, contract: Contract, price: int) -> None:
    """V5. No earlier trade can stand in for the day's first, so its basis includes none."""
    _set_basis(market, contract, ReferenceBasis(last_trade_id=0, last_deferred_trade_id=0, otherwise=None))
    set_reference(market, contract, price, exceptional=False)


def set_auction_reference(market: Market, contract: Contract, price: int) -> None:
    """A4."""
    _take_from_trading(market, contract, price, exceptional=contract.exceptional)


def is_untouched_by_trading(market: Market, contract: Contract) -> bool:
    """Whether neither a period nor an auction has taken the reference from today's trades."""
    if contract.market_price is None:
        return True
    no_new_period = market.day.period == 0 or mechanism_of(contract).follows_auctions_only
    return no_new_period and contract.reference_basis is None


def impose_reference(market: Market, contract: Contract, reference: int) -> None:
    """A supervisor's reference, which no cancelled trade changes."""
    _set_basis(market, contract, None)
    set_reference(market, contract, reference, exceptional=contract.exceptional)


def correct_reference(market: Market, contract: Contract) -> None:
    """S5: once a trade is cancelled, make the reference what it would have been without it."""
    basis, mechanism = contract.reference_basis, mechanism_of(contract)
    if basis is None:
        return
    standing = [
        it
        for it in market.trades.values()
        if it.sets_market_price and contract.went_by(it.symbol, it.delivery)
        if it.auction or not mechanism.follows_auctions_only
    ]
    reference: int | None
    if earlier := [trade for trade in standing if basis.includes(trade)]:
        reference = earlier[-1].price
    elif basis.otherwise is not None:
        reference = basis.otherwise
    elif standing and mechanism.first_trade_sets_reference:
        reference = standing[0].price
    else:
        reference = mechanism.opening_reference(contract)
    set_reference(market, contract, reference, exceptional=contract.exceptional and reference is not None)


def _take_from_trading(market: Market, contract: Contract, market_price: int, *, exceptional: bool) -> None:
    if contract.reference_basis is not None:
        otherwise = contract.reference_basis.otherwise
    else:
        is_imposed = contract.reference != mechanism_of(contract).opening_reference(contract)
        otherwise = contract.reference if is_imposed else None
    _set_basis(
        market, contract, ReferenceBasis(market.last_trade_id, market.last_deferred_trade_id, otherwise)
    )
    set_reference(market, contract, market_price, exceptional=exceptional)


def _set_basis(market: Market, contract: Contract, basis: ReferenceBasis | None) -> None:
    if basis != contract.reference_basis:
        market.emit(ReferenceBasisSet(market.now, contract.instrument.symbol, basis))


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


def check_order_price(
    market: Market, contract: Contract, participant: str, side: int, price: int, confirmed: bool
) -> None:
    """V3-V6 for an order in the book."""
    limits = contract.limits
    if limits is None:
        return
    try:
        check_limits(contract, price)
    except Refusal:
        note_probe(market, contract, participant)
        reference = mechanism_of(contract).reference_after_refusal(market, contract)
        if reference is not None:
            _take_from_trading(market, contract, reference, exceptional=True)
        raise
    low, high = limits.reasonable_low, limits.reasonable_high
    if confirmed or low is None or high is None or low <= price <= high:
        return
    if market.rules.warn_both_sides or (price < low) == (side == BUY):
        note_probe(market, contract, participant)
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
    contract.band = event.band


def _keep_basis(market: Market, event: ReferenceBasisSet) -> None:
    market.contracts[event.symbol].reference_basis = event.basis


def _forget_bases(market: Market, event: DayStarted) -> None:
    for contract in market.contracts.values():
        contract.reference_basis = None


SUBJECT = Subject(
    events=[ReferenceSet, ReferenceBasisSet],
    appliers=[on(ReferenceSet, _set), on(ReferenceBasisSet, _keep_basis), on(DayStarted, _forget_bases)],
)

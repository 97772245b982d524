"""A1 and A5: which orders a call takes, those for one auction alone, and the call that the band starts."""

from typing import Final

from venue.market.checks.filters import check_notional
from venue.market.model.call_events import Call, CallKind, CallSet
from venue.market.model.order import WITHOUT_LIMIT, Hold, NewOrder, Order
from venue.market.model.reference import Terms
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.units import MINUTE
from venue.market.transparency.thresholds import is_large_in_scale

SHORT_CALL: Final = 2 * MINUTE  # a volatility call, and what a call gains after a halt


def scheduled_calls(market: Market, terms: Terms) -> dict[CallKind, tuple[int, int]]:
    """Today's, each with its start and its end. The closing call is first, since it wins an overlap."""
    today, spans = market.day.today, dict[CallKind, tuple[int, int]]()
    if (terms.opening_auction_minutes or terms.closing_auction_minutes) and market.hours.is_business_day(
        today
    ):
        opening, close = market.hours.at(today, market.rules.open), market.hours.at(today, market.rules.close)
        if terms.closing_auction_minutes:
            spans["closing"] = max(opening, close - terms.closing_auction_minutes * MINUTE), close
        if terms.opening_auction_minutes:
            spans["opening"] = opening, min(close, opening + terms.opening_auction_minutes * MINUTE)
    return spans


def short_call(market: Market, kind: CallKind, *, prolonged: bool = False) -> Call:
    """It ends with the market's hours, if that is sooner."""
    today, ends = market.day.today, market.day.open_until
    opening, close = market.hours.at(today, market.rules.open), market.hours.at(today, market.rules.close)
    if market.hours.is_business_day(today) and max(market.now, ends) >= opening:
        ends = max(ends, close)
    return Call(kind, min(market.now + SHORT_CALL, ends), prolonged)


def start_volatility_call(market: Market, contract: Contract) -> None:
    market.emit(CallSet(market.now, contract.instrument.symbol, short_call(market, "volatility")))


def reference_price(contract: Contract) -> int | None:
    """A3's."""
    return contract.previous_close if contract.market_price is None else contract.market_price


def check_auction_only(market: Market, contract: Contract, request: NewOrder) -> None:
    symbol, kind, call = contract.instrument.symbol, request.validity, contract.call
    key = f"{kind}_auction_minutes"
    if not getattr(contract.instrument.terms, key):
        raise Refusal("unsupported", f"{symbol} has no {kind} auction; the operator can set its {key} (A1)")
    spans = scheduled_calls(market, contract.instrument.terms).items()
    if not (call and call.kind == kind) and not any(
        it == kind and market.now < end for it, (_, end) in spans
    ):
        raise Refusal("unsupported", f"No {kind} auction is to come in {symbol} today; send a day order (A1)")
    if request.all_or_none or request.stop_price is not None:
        text = f"All-or-none and stop orders sit out of auctions, so none can be for the {kind} auction"
        raise Refusal("unsupported", f"{text} (A1)")
    if kind_of_order := _unfit_for_call(request):
        raise Refusal("unsupported", f"An auction takes no {kind_of_order} order; send a plain one (A1)")


def check_fits_call(contract: Contract, order: NewOrder | Order) -> None:
    """A stop sits out, so its conditions matter only once it is triggered."""
    if order.stop_price is None and (kind_of_order := _unfit_for_call(order)):
        assert contract.call is not None
        text = f"{contract.instrument.symbol} is in its {contract.call.kind} call"
        raise Refusal("unsupported", f"{text}, which takes no {kind_of_order} order; wait for its end (A1)")


def _unfit_for_call(order: NewOrder | Order) -> str:
    if order.post_only:
        return "post-only"
    if isinstance(order, Order):  # the rest applied only on entry
        return ""
    if order.validity in ("ioc", "fok"):
        return "immediate"
    if order.min_quantity:
        return "minimum-quantity"
    if order.order_type == "market" and order.all_or_none:
        return "all-or-none market"
    return "market-to-limit" if order.order_type == "market-to-limit" else ""


def hold_for(contract: Contract, order: NewOrder | Order) -> Hold:
    """Where an order waits for its auction, if not at its price in the book."""
    if order.validity in ("opening", "closing") and not (
        contract.call and contract.call.kind == order.validity
    ):
        return "parked"
    return "market" if order.order_type in WITHOUT_LIMIT else ""


def is_shown(contract: Contract, order: NewOrder | Order, price: int, size: int) -> bool:
    """T3. A market order's notional is taken at the reference, and without one it cannot be known."""
    instrument = contract.instrument
    if order.order_type in WITHOUT_LIMIT:
        threshold, reference = instrument.terms.pre_trade_lis, reference_price(contract)
        if reference is None and threshold is not None and threshold.notional:
            return False
        price = reference or 0
    return not is_large_in_scale(instrument, price, size)


def check_market_notional(contract: Contract, quantity: int) -> None:
    """B13, for a market order whose price an auction will set."""
    notional = contract.instrument.notional(reference_price(contract) or 0, quantity)
    check_notional(contract.instrument, notional, with_figure=False)  # the reference may be hidden

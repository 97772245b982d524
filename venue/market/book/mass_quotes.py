"""B22: a participant's bid and offer in an instrument are replaced together.

A side whose price stays and whose size does not grow remains the same order, with its priority (B9). Any
other is cancelled, and only then do the new sides enter, so none can meet the quote that it replaces.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import Final

from msgspec import Struct
from msgspec.structs import replace

from venue.market.book.amendment import amend_order
from venue.market.book.arrival import carry_out, plan_arrival
from venue.market.book.entry import checked_order
from venue.market.checks.admission import check_active, check_offered, check_trading
from venue.market.checks.filters import check_quantity
from venue.market.model.order import BUY, SELL, Details, Instruction, NewOrder, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.orders.allocation import after_their_fills
from venue.market.orders.cancellation import cancel
from venue.market.orders.quote_protection import check_not_tripped
from venue.market.orders.quoters import SideQuoted, live_sides
from venue.market.trades.booking import accept

_REPLACED: Final = "Replaced by a new quote (B22)"


class TwoWayQuote(Struct, frozen=True, kw_only=True):
    participant: str
    symbol: str
    sides: dict[int, tuple[int, int]]  # price and size, by side; one that is left out is withdrawn
    details: Details  # with a `quote_id`
    session: str = ""
    own_account: bool = True
    confirmed: bool = False
    cancel_on_disconnect: bool = False


def make_way(market: Market, quotes: Sequence[TwoWayQuote]) -> None:
    """Cancel the sides that these will replace, and reduce those that will shrink.

    Call it with all of a message's quotes first: through a spread, one could meet another's old side.
    """
    for quote in quotes:
        _cancel_replaced(market, quote)
    for quote in quotes[1:]:  # nothing enters before the first
        with suppress(Refusal):  # `replace_quote` meets it again, and reports it
            _reduce(market, quote)


def replace_quote(market: Market, quote: TwoWayQuote) -> None:
    """Unlike other rules, this changes something when it refuses: no quote is left in the instrument."""
    contract = market.contract(quote.symbol)
    _cancel_replaced(market, quote)
    try:
        if quote.sides:
            _enter(market, contract, quote)
    except Refusal:
        withdraw_refused(market, quote.participant, quote.symbol, quote.session)
        raise


def withdraw_refused(market: Market, participant: str, symbol: str, session: str) -> None:
    """Its owner no longer wants the earlier prices, so they must not stay."""
    sides = live_sides(market, participant, symbol)
    withdraw(market, sides, session, "The quote that was to replace it was refused (B22)")


def withdraw(market: Market, sides: list[Order], session: str, text: str) -> int:
    """At their owner's request, whatever state the market is in. Returns how many were cancelled."""
    sides = after_their_fills(market, sides)
    for order in sides:
        cancel(market, order, "request", text, Instruction(session))
    return len(sides)


def _cancel_replaced(market: Market, quote: TwoWayQuote) -> None:
    sides = after_their_fills(market, live_sides(market, quote.participant, quote.symbol))
    withdraw(market, [it for it in sides if not _stays(it, quote)], quote.session, _REPLACED)


def _reduce(market: Market, quote: TwoWayQuote) -> None:
    """Once `_cancel_replaced` has left only the sides that stay."""
    for order in live_sides(market, quote.participant, quote.symbol):
        price, size = quote.sides[order.side]
        if size < order.leaves:
            _name(market, order, quote)
            amend_order(market, order, Instruction(quote.session), order.filled + size, price)


def _name(market: Market, order: Order, quote: TwoWayQuote) -> None:
    market.emit(SideQuoted(market.now, order.id, quote.details))


def _stays(order: Order, quote: TwoWayQuote) -> bool:
    price, size = quote.sides.get(order.side, (None, 0))
    return (
        price == order.price
        and 0 < size <= order.leaves
        and (order.session, order.own_account) == (quote.session, quote.own_account)
        and order.cancel_on_disconnect == quote.cancel_on_disconnect
        and _principal(order.details) == _principal(quote.details)
    )


def _principal(details: Details | None) -> Details | None:
    """Who stands behind a side, without what only labels its reports."""
    return details and replace(details, quote_id="", echoes=(), routing="")


def _enter(market: Market, contract: Contract, quote: TwoWayQuote) -> None:
    """Nothing enters until both sides have passed their checks."""
    firm = market.participant(quote.participant)
    _check(market, contract, quote)
    kept = {order.side: order for order in live_sides(market, quote.participant, quote.symbol)}
    new = [
        checked_order(market, contract, firm, _order_for(contract, quote, side))
        for side in (BUY, SELL)
        if side in quote.sides and side not in kept
    ]
    for order in kept.values():
        _name(market, order, quote)
    _reduce(market, quote)
    # A side that trades goes last, since its trades may halt the instrument or move its limits.
    if len(new) == 2 and plan_arrival(market, contract, new[0]).plan.steps:
        new.reverse()
    for request in new:
        if kept or request is not new[0]:  # the other side may have traded after all (B6)
            check_not_tripped(market, quote.participant)
            checked_order(market, contract, firm, request)
        arrival = plan_arrival(market, contract, request)
        order = accept(market, request, rests=arrival.rests, shown=arrival.shown)
        _name(market, order, quote)
        carry_out(market, contract, order, arrival)


def _check(market: Market, contract: Contract, quote: TwoWayQuote) -> None:
    instrument = contract.instrument
    check_offered(instrument, "mass-quote")
    check_trading(market, contract)
    check_active(market.participants[quote.participant])
    check_not_tripped(market, quote.participant)
    for _, size in quote.sides.values():
        check_quantity(instrument, size)
    if len(quote.sides) == 2 and quote.sides[BUY][0] >= quote.sides[SELL][0]:
        bid, offer = (instrument.format_price(quote.sides[side][0]) for side in (BUY, SELL))
        raise Refusal("conflict", f"The bid, {bid}, must be below the offer, {offer} (B22)")


def _order_for(contract: Contract, quote: TwoWayQuote, side: int) -> NewOrder:
    price, size = quote.sides[side]
    return NewOrder(
        quote.participant,
        contract.instrument.symbol,
        side,
        quantity=size,
        price=price,
        session=quote.session,
        confirmed=quote.confirmed,
        cancel_on_disconnect=quote.cancel_on_disconnect,
        own_account=quote.own_account,
        details=quote.details,
    )

"""When calls start and end (A1, A5). They share the timer of the trading day, which calls `keep_calls`."""

from collections.abc import Iterable
from operator import attrgetter
from typing import Final

from venue.market.auctions.uncrossing import book_auctions, end_call, start_auction
from venue.market.book.in_call import scheduled_calls, short_call
from venue.market.model.call_events import Call, CallEnded, CallSet, OrdersCalled
from venue.market.model.listing_events import InstrumentChanged, InstrumentListed, TradingResumed
from venue.market.model.state import NEVER, Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import set_timer
from venue.market.orders.cancellation import cancel_all

_DAY_TIMER: Final = ("schedule", "")
_NOT_HELD: Final = "Cancelled since its auction does not take place (A1)"


def keep_calls(market: Market, contracts: Iterable[Contract]) -> int:
    """Bring the calls into line with the clock, while the market is open. Returns when to come back."""
    concerned = [each for each in contracts if each.call is not None or each.instrument.terms.has_auctions]
    booking = [each.auction is not None for each in concerned]
    for contract in concerned:
        if contract.auction is None:
            _keep_call(market, contract)
    if booking != [each.auction is not None for each in concerned]:
        book_auctions(market)
        return keep_calls(market, concerned)  # the next call may start as this one ends
    return min((_next_change(market, contract) for contract in concerned), default=NEVER)


def end_calls(market: Market) -> None:
    """The market is about to close, which ends every call."""
    for contract in market.contracts.values():
        if contract.call is not None and contract.auction is None:
            if _is_stopped(market, contract):
                end_call(market, contract, _NOT_HELD)
            else:
                start_auction(market, contract)
    book_auctions(market)


def _keep_call(market: Market, contract: Contract) -> None:
    call, now = contract.call, market.now
    spans = scheduled_calls(market, contract.instrument.terms).items()
    due = next((Call(kind, end) for kind, (start, end) in spans if start <= now < end), None)
    if call is not None and not _goes_on(market, contract, call, due):
        if not contract.instrument.cleared:  # it has no orders, or that could not have changed
            end_call(market, contract, _NOT_HELD)
        elif not _is_stopped(market, contract):
            start_auction(market, contract)
        elif due is None:
            _set_call(market, contract, Call(call.kind, ends=None, prolonged=True))
    elif call is not None and call.ends is None and not _is_stopped(market, contract):
        _set_call(market, contract, short_call(market, call.kind, prolonged=True))
    if due is not None and contract.auction is None:
        _set_call(market, contract, due)


def _goes_on(market: Market, contract: Contract, call: Call, due: Call | None) -> bool:
    if not contract.instrument.cleared:
        return False
    if call.kind == "volatility" or call.prolonged:
        return call.ends is None or market.now < call.ends
    return due is not None and due.kind == call.kind


def _is_stopped(market: Market, contract: Contract) -> bool:
    return market.halt is not None or bool(contract.stoppages)


def _set_call(market: Market, contract: Contract, call: Call) -> None:
    before, symbol = contract.call, contract.instrument.symbol
    if call == before:
        return
    market.emit(CallSet(market.now, symbol, call))
    if before is not None and before.kind == call.kind:
        return
    book = market.books[symbol]
    if before is not None:  # a call that runs into another hands over its orders, but for its very own
        own = [order for order in book.orders() if order.validity == before.kind]
        cancel_all(market, own, "unfilled", _NOT_HELD)
    if called := [order.id for order in book.held.parked.values() if order.validity == call.kind]:
        market.emit(OrdersCalled(market.now, symbol, called))


def _next_change(market: Market, contract: Contract) -> int:
    moments = [start for start, _ in scheduled_calls(market, contract.instrument.terms).values()]
    if contract.call is not None and contract.call.ends is not None:
        moments.append(contract.call.ends)
    return min((moment for moment in moments if moment > market.now), default=NEVER)


def review_calls(market: Market, symbol: str) -> None:
    """Something other than the clock has changed for a contract, or for all if there is no symbol.

    This follows any such command by itself. Call it sooner only to describe the outcome within the command.
    """
    if not market.day.is_open or (symbol and symbol not in market.contracts):
        return
    due = keep_calls(market, [market.contracts[symbol]] if symbol else market.contracts.values())
    if due < market.timers.get(_DAY_TIMER, NEVER):
        set_timer(market, *_DAY_TIMER, due)


def _on_call(market: Market, event: CallSet | CallEnded | TradingResumed) -> None:
    review_calls(market, event.symbol)


def _on_terms(market: Market, event: InstrumentListed | InstrumentChanged) -> None:
    symbol = event.instrument.symbol
    review_calls(market, symbol)
    if symbol in market.books and (parked := market.books[symbol].held.parked):
        spans = scheduled_calls(market, market.contracts[symbol].instrument.terms)
        to_come = [kind for kind, (_, end) in spans.items() if market.now < end]
        cancel_all(market, [o for o in parked.values() if o.validity not in to_come], "unfilled", _NOT_HELD)


def _set(market: Market, event: CallSet) -> None:
    market.contracts[event.symbol].call = event.call


def _call_orders(market: Market, event: OrdersCalled) -> None:
    contract, book = market.contracts[event.symbol], market.books[event.symbol]
    book.keep_tally(None)
    lines = {}  # those that gain an order, which may be older than the ones in them
    for order in map(book.held.parked.pop, event.order_ids):
        if order.order_type == "market":
            book.held.add(order, "market")
            line = book.held.market_orders[order.side]
        else:
            order.hold = ""
            if order.shown_in_call:
                contract.last_public_number = order.public_number = contract.last_public_number + 1
            side = book.sides[order.side]
            side.add(order)
            line = side.levels[-order.side * order.price]
        lines[id(line)] = line
    for line in lines.values():
        for order in sorted(line.values(), key=attrgetter("priority")):
            line.move_to_end(order.id)


SUBJECT = Subject(
    events=[CallSet, OrdersCalled],
    appliers=[on(CallSet, _set), on(OrdersCalled, _call_orders)],
    reactions=[
        on(CallSet, _on_call),
        on(CallEnded, _on_call),
        on(TradingResumed, _on_call),
        on(InstrumentListed, _on_terms),
        on(InstrumentChanged, _on_terms),
    ],
)

"""B18: a trade triggers stops, they enter the book one by one, and their trades may trigger more.

Triggering is a reaction, so the order that caused it has finished. The stops that one order triggers are a
*wave*: waves enter in turn, each oldest first. A long cascade goes on over several turns (see `backlog`), and
one that a halt, a call or the close interrupts goes on when trading does.
"""

from typing import Final

from venue.market.book.arrival import carry_out, plan_arrival
from venue.market.book.order_types import stop
from venue.market.checks.admission import is_trading
from venue.market.checks.filters import check_filters
from venue.market.model import backlog
from venue.market.model.book import SPREAD
from venue.market.model.call_events import CallEnded
from venue.market.model.day_events import MarketOpened
from venue.market.model.events import Event
from venue.market.model.listing_events import InstrumentChanged, TradingResumed
from venue.market.model.order import BUY, Order, StopEntered, StopsTriggered
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Traded
from venue.market.orders.cancellation import cancel
from venue.market.trades.spread_prices import check_spread_order
from venue.market.volatility.limits import check_limits

CASCADE: Final = "stop-cascade"  # its key is the symbol
# A piece is measured in events, since one stop may make many trades. One that makes a single trade has these.
_EVENTS_AN_ORDER: Final = 3


def enter_triggered(market: Market, symbol: str) -> None:
    """Let the triggered stops in, unless they are waiting for their next turn already."""
    if (CASCADE, symbol) not in market.backlog:
        _enter_piece(market, symbol)


def _trigger(market: Market, event: Traded) -> None:
    trade = event.trade
    if trade.spread is not None and (in_spread := trade.in_spread()) is not None:
        _trigger(market, Traded(event.time, in_spread))
    book = market.books.get(trade.symbol)
    if book is None or not book.stops.ever_used:
        return
    if book.stops.any_reached_by(trade.price) and stop.can_trigger(trade):
        order_ids = [order.id for order in book.stops.reached_by(trade.price)]
        # No priority number is given out between the reactions to one order's trades, so they share a wave.
        market.emit(StopsTriggered(market.now, trade.symbol, order_ids, wave=market.last_priority))


def _enter_piece(market: Market, symbol: str) -> None:
    contract = market.contracts.get(symbol)
    if contract is None:  # it was excluded in mid-cascade
        return
    line = market.books[symbol].stops.triggered
    piece_end = len(market.outbox) + _EVENTS_AN_ORDER * backlog.ORDERS_A_PIECE
    while line and is_trading(market, contract):
        first = len(market.outbox)
        if first >= piece_end:
            backlog.continue_later(market, CASCADE, symbol)
            return
        _enter(market, contract, line.peekitem(0)[1])
        for event in market.outbox[first:]:  # reactions would come only after the whole piece
            if isinstance(event, Traded):
                _trigger(market, event)


def _enter(market: Market, contract: Contract, order: Order) -> None:
    """The limits may have moved while it waited. What would refuse a new order cancels this one."""
    try:
        if order.limit_price is not None:
            check_filters(contract.instrument, order.price, order.quantity)
            check_limits(contract, order.price)
        if contract.instrument.legs:
            check_spread_order(market, contract, order.participant, order.limit_price, order.quantity)
        arrival = plan_arrival(market, contract, order)
    except Refusal as refusal:
        market.emit(
            StopEntered(market.now, order.id, market.last_priority + 1, rests=False, shown=False, reserve=0)
        )
        cancel(market, order, "boundaries", f"The triggered order cannot enter: {refusal.text}")
        return
    priority = market.last_priority + 1
    market.emit(StopEntered(market.now, order.id, priority, arrival.rests, arrival.shown, arrival.reserve))
    carry_out(market, contract, order, arrival)


def _start_cascade(market: Market, event: StopsTriggered) -> None:
    enter_triggered(market, event.symbol)


def _resume_after_call(market: Market, event: CallEnded) -> None:
    enter_triggered(market, event.symbol)
    _resume_spreads(market, event.symbol)


def _resume_after_change(market: Market, event: InstrumentChanged) -> None:
    """The legs of a spread may fit each other again."""
    _resume_spreads(market, event.instrument.symbol)


def _resume_spreads(market: Market, symbol: str) -> None:
    """What held up a leg held up its spreads too (X1)."""
    book = market.books.get(symbol)
    if book is not None and book.routes is not None:
        for route in book.routes[BUY]:
            enter_triggered(market, route.symbols[SPREAD])


def _resume_cascades(market: Market, _event: Event) -> None:
    for symbol in [symbol for symbol, book in market.books.items() if book.stops.triggered]:
        enter_triggered(market, symbol)


SUBJECT = Subject(
    reactions=[
        on(Traded, _trigger),
        on(StopsTriggered, _start_cascade),
        on(TradingResumed, _resume_cascades),
        on(MarketOpened, _resume_cascades),
        on(CallEnded, _resume_after_call),
        on(InstrumentChanged, _resume_after_change),
    ],
    long_work={CASCADE: _enter_piece},
)

"""B22: once enough of a participant's quotes has traded within its time, all of them are cancelled.

The order that reaches the quantity finishes first, since its conditions and its legs were judged on the whole
of its plan. The quotes are gone before any other order trades, even a stop that it has triggered.
"""

from collections.abc import Iterable

from venue.market.model.call_events import CallEnded
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade
from venue.market.model.units import SECOND
from venue.market.orders.allocation import may_fill
from venue.market.orders.cancellation import cancel_all
from venue.market.orders.quoters import (
    ProtectionReset,
    ProtectionTripped,
    Quoters,
    QuotesTraded,
    live_sides,
    quoter_of,
)


def protect_quotes(market: Market, trades: Iterable[Trade]) -> None:
    """Call it when trades that stand or fall together have all been booked."""
    traded: dict[str, int] = {}
    for trade in trades:
        for side in (trade.buy, trade.sell):
            order = market.find_order(side.order_id)
            if order is not None and order.is_quote:
                traded[side.participant] = traded.get(side.participant, 0) + trade.taken_off(side)[0]
    for participant, quantity in sorted(traded.items()):
        _count(market, participant, quantity)


def check_not_tripped(market: Market, participant: str) -> None:
    if (why := quoter_of(market, participant).tripped) is not None:
        raise Refusal("forbidden", f"{why}; reset it to quote again (B22)")


def reset_protection(market: Market, participant: str) -> None:
    """The count starts again too."""
    market.participant(participant)
    quoter = quoter_of(market, participant)
    if quoter.tripped is not None or quoter.fills:
        market.emit(ProtectionReset(market.now, participant))


def traded_lately(market: Market, participant: str) -> int:
    """What counts towards its protection now."""
    since = market.now - market.participant(participant).participant.quote_protection_seconds * SECOND
    return sum(quantity for time, quantity in quoter_of(market, participant).fills if time > since)


def _count(market: Market, participant: str, quantity: int) -> None:
    firm, quoter = market.participants[participant].participant, quoter_of(market, participant)
    most, seconds = firm.quote_protection_quantity, firm.quote_protection_seconds
    if not (most and seconds) or quoter.tripped is not None:
        return
    market.emit(QuotesTraded(market.now, participant, quantity, since=market.now - seconds * SECOND))
    if quoter.traded >= most:
        text = f"Quote protection has tripped: {quoter.traded} traded within {seconds} s"
        market.emit(ProtectionTripped(market.now, participant, text))
        _cancel_quotes(market, participant, text)


def _cancel_quotes(market: Market, participant: str, why: str) -> None:
    """A side that an auction owes a fill stays until that auction has ended (A4)."""
    sides = [order for order in live_sides(market, participant) if not may_fill(market, order)]
    cancel_all(market, sides, "quote-protection", f"{why} (B22)")


def _cancel_what_an_auction_kept(market: Market, _event: CallEnded) -> None:
    for participant, quoter in market.part(Quoters).by_participant.items():
        if quoter.tripped is not None:
            _cancel_quotes(market, participant, quoter.tripped)


SUBJECT = Subject(reactions=[on(CallEnded, _cancel_what_an_auction_kept)])

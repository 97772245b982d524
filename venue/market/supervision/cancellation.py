"""Cancelling trades, with all that follows from it (S1, S4, S5)."""

from collections.abc import Sequence
from typing import Final

from venue.market.book.crossed import retry_all_crossed
from venue.market.listings.final_closes import correct_final_closes
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.trade import CancellationCause, Trade, TradeCancelled
from venue.market.notices.news import post_news
from venue.market.positions.restriction import cancel_what_does_not_reduce
from venue.market.supervision.borrowed_closes import correct_starting_prices, starting_prices
from venue.market.supervision.closes import correct_prices, trailing_close
from venue.market.supervision.corrections import order_without, participants_of
from venue.market.supervision.notices import (
    MAX_DESCRIBED,
    announce_decision,
    describe,
    describe_one,
    known_to,
)
from venue.market.supervision.standing import check_not_cancelled, find_trade, in_booking_order, legs_of
from venue.market.transparency.post_trade import is_published, public_quantity, publish_cancellation

CAUSE_TEXTS: Final[dict[str, str]] = {
    "agreed": "both sides agree that its price was an error (S3)",
    "price-error": "its price was outside the market (S3)",
    "unsettleable": "it cannot settle (S4)",
    "scripted": "a behaviour of the test venue says so",
}
OTHER_LEG_TEXT: Final = "it was one leg of a spread, and the other has been cancelled (X5)."


def cancel_trades(market: Market, legs: Sequence[Trade], cause: CancellationCause, reason: str) -> None:
    """Cancel one standing trade, or the legs of a strategy."""
    for trade in in_booking_order(legs):
        withdraw_trade(market, trade, cause, reason)
    for participant in participants_of(legs):
        own = known_to(participant, legs)
        why = f"{CAUSE_TEXTS[cause]}. {reason}" if own[0] is legs[0] else OTHER_LEG_TEXT
        text = f"Supervision has cancelled {describe(own)}, because {why}"
        announce_decision(market, [participant], f"Trade {own[0].id} cancelled", text.rstrip())
    cancel_what_does_not_reduce(market)
    retry_all_crossed(market)  # B6: credit has opened


def withdraw_trade(market: Market, trade: Trade, cause: CancellationCause, reason: str) -> None:
    """Take it off its orders, the tape and the prices."""
    closes = [(each, trailing_close(market, each)) for each in trade.in_each_book()]
    starts = starting_prices(market, trade)
    orders = (order_without(market, trade.buy, trade), order_without(market, trade.sell, trade))
    market.emit(TradeCancelled(market.now, trade, cause, reason, orders))
    publish_cancellation(market, trade)
    for each, previous_close in closes:
        correct_prices(market, each, previous_close=previous_close)
    correct_starting_prices(market, trade, starts)
    correct_final_closes(market)


def cancel_unsettleable(
    market: Market, trade_id: int, reason: str, older: Sequence[Trade] = ()
) -> tuple[Trade, ...]:
    """S4. A trade of an earlier day comes from the records, in `older`, with those linked to it."""
    check_not_cancelled(market, trade_id)
    trade = find_trade(market, trade_id) or next((each for each in older if each.id == trade_id), None)
    if trade is None:
        raise Refusal("not-found", f"There is no trade {trade_id}")
    legs = legs_of(market, trade, older)
    # Everybody hears of it, but learns no more than had been published (T6).
    public = {
        leg.id: describe_one(leg, public_quantity(market, leg)) for leg in legs if is_published(market, leg)
    }
    cancel_trades(market, legs, "unsettleable", reason)
    if public:
        trades = "; ".join(list(public.values())[:MAX_DESCRIBED])
        text = f"Supervision has cancelled {trades}, because {CAUSE_TEXTS['unsettleable']}."
        post_news(market, f"Trade {next(iter(public))} cannot settle", text)
    return legs

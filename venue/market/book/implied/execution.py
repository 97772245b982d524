"""Carries out the steps of a plan that trade in a spread."""

from venue.market.book.plan import Plan, SpreadFill
from venue.market.model.order import Order
from venue.market.model.state import Market
from venue.market.model.trade import Trade
from venue.market.trades.booking import settle_reference
from venue.market.trades.spread_trades import Match, book_match
from venue.market.volatility.moves import halt_automatically


def book_spread_fill(market: Market, taker: Order, step: SpreadFill) -> list[Trade]:
    if step.other is None:
        orders = [taker, step.resting, step.resting]
        newest = step.resting if step.resting_is_newer else taker
    else:
        orders = [step.resting, step.other]
        orders.insert(step.place, taker)
        newest = max(orders, key=lambda order: order.priority) if step.resting_is_newer else taker
    return book_match(
        market, Match(orders[0], (orders[1], orders[2]), step.leg_prices, step.quantity), newest
    )


def settle_legs(market: Market, plan: Plan, trades: list[Trade]) -> None:
    """Once all the trades are booked: each contract's first reference (V5), and its automatic halt (V8)."""
    for trade in trades:
        settle_reference(market, market.contracts[trade.symbol], [trade])
    for symbol in plan.halted_legs:
        halt_automatically(market, market.contracts[symbol])

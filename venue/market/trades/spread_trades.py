"""Books a match in a spread: one trade in each leg, and none in the spread itself (X2, X4)."""

from typing import NamedTuple

from venue.market.model.order import Order
from venue.market.model.state import Contract, Market
from venue.market.model.trade import Package, SpreadLeg, Trade, Traded
from venue.market.trades.booking import after_fill, next_trade_id, show_next_peaks
from venue.market.trades.spread_prices import starting_price
from venue.market.transparency.post_trade import publish
from venue.market.transparency.thresholds import deferral_flags, deferred_together, sets_market_price


class Match(NamedTuple):
    """A spread order and whom it meets in each leg: two outright orders, or one spread order twice."""

    spread_order: Order
    counterparts: tuple[Order, Order]
    prices: tuple[int, int]
    quantity: int


def book_match(market: Market, match: Match, newest: Order) -> list[Trade]:
    """The caller has checked that they may trade. `newest` is the aggressor."""
    order, quantity = match.spread_order, match.quantity
    spread = market.contracts[order.symbol].instrument
    legs = [market.contracts[symbol] for symbol in spread.legs]
    price, is_implied = match.prices[0] - match.prices[1], match.counterparts[0].symbol != order.symbol
    deferrals = [
        deferral_flags(leg.instrument, at, quantity, order.own_account or other.own_account)
        for leg, at, other in zip(legs, match.prices, match.counterparts, strict=True)
    ]
    deferrals = deferrals if is_implied else deferred_together(deferrals)
    packages = [None, None] if is_implied else _packages(market, spread.symbol, legs, match.prices)
    # A public leg's number if there is one, since a deferred trade's counts the others (T6).
    link = f"SPREAD-{next_trade_id(market, deferrals[0] if all(deferrals) else ())}"
    own, trades = after_fill(order, price, quantity), []
    for place, side in enumerate((order.side, -order.side)):
        other, at, deferral = match.counterparts[place], match.prices[place], deferrals[place]
        theirs, instrument = after_fill(other, at if is_implied else price, quantity), legs[place].instrument
        buy, sell = (own, theirs) if side > 0 else (theirs, own)
        trade = Trade(
            id=next_trade_id(market, deferral),
            time=market.now,
            symbol=instrument.symbol,
            price=at,
            quantity=quantity,
            buy=buy,
            sell=sell,
            aggressor=-side if other is newest else side,
            system="book",
            deferral=deferral,
            sets_market_price=is_implied and sets_market_price(deferral),
            product=instrument.product,
            settlement=instrument.settlement,
            delivery=instrument.delivery,
            unit_energy=instrument.energy,
            energy_unit=instrument.energy_unit,
            isin=instrument.isin,
            link=link,
            currency=instrument.currency,
            cleared=instrument.cleared,
            package=packages[place],
            spread=SpreadLeg(
                symbol=spread.symbol,
                key=spread.delivery,
                price=price,
                is_second=bool(place),
                sides=(side,) if is_implied else (side, -side),
                aggressor=order.side if order is newest else -order.side,
                is_public=not any(deferrals),
            ),
        )
        market.emit(Traded(market.now, trade))
        publish(market, trade)
        trades.append(trade)
    show_next_peaks(market, *match.counterparts, order)
    return trades


def _packages(market: Market, symbol: str, legs: list[Contract], prices: tuple[int, int]) -> list[Package]:
    known = [starting_price(market, leg) for leg in legs]
    values = [traded if public is None else public for public, traded in zip(known, prices, strict=True)]
    return [
        Package(
            description=symbol,
            price=prices[0] - prices[1],
            value=values[0] - values[1],
            leg_value=value,
            weight_numerator=weight,
            weight_denominator=1,
        )
        for weight, value in zip((1, -1), values, strict=True)
    ]

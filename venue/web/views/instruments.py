"""Instruments and books as JSON. Whatever a participant gets has passed the transparency rules (T6)."""

from collections.abc import Iterator
from itertools import groupby, islice
from typing import Final

from venue.config.definitions import describe_terms
from venue.market.halts import breaker_end
from venue.market.order import BUY, SELL
from venue.market.reference import Instrument
from venue.market.state import Listed, Market, PriceLimits
from venue.market.transparency.pre_trade import ShownPrices, shown_levels, shown_prices
from venue.market.units import divide_rounded
from venue.web.auth.caller import Json

MAX_ORDERS_A_PRICE: Final = 100
STATUSES: Final = ("open", "closed", "halted", "breaker", "suspended")


def status_of(market: Market, listed: Listed) -> str:
    if "suspension" in listed.stops:
        return "suspended"
    if "halt" in listed.stops or market.halt is not None:
        return "halted"
    if "breaker" in listed.stops:
        return "breaker"
    return "open" if market.day.is_open else "closed"


def describe_instrument(market: Market, listed: Listed, *, for_operator: bool) -> Json:
    return {
        **describe_contract(listed.instrument),
        **describe_state(market, listed, for_operator=for_operator),
        "best_bid": _best(market, listed, BUY),
        "best_offer": _best(market, listed, SELL),
    }


def describe_contract(instrument: Instrument) -> Json:
    return {
        "symbol": instrument.symbol,
        "product": instrument.product,
        "underlying": instrument.underlying,
        "settlement": instrument.settlement,
        "isin": instrument.isin,
        "delivery": instrument.delivery,
        "delivery_start": instrument.delivery_start.isoformat(),
        "delivery_end": instrument.delivery_end.isoformat(),
        "last_trading_day": instrument.last_trading_day.isoformat(),
        "quantity_unit": instrument.quantity_unit,
        "energy": instrument.energy,
        "energy_unit": instrument.energy_unit,
        "terms": describe_terms(instrument.terms),
    }


def describe_state(market: Market, listed: Listed, *, for_operator: bool) -> Json:
    end = breaker_end(market, listed.instrument.symbol)
    prices = (
        ShownPrices(listed.previous_close, listed.closing_price, listed.reference, listed.limits)
        if for_operator
        else shown_prices(listed)
    )
    return {
        "status": status_of(market, listed),
        "stops": dict(listed.stops),
        "breaker_end": None if end is None else market.hours.format(end),
        "previous_close": _price(listed, prices.previous_close),
        "closing_price": _price(listed, prices.closing_price),
        "reference_price": _price(listed, prices.reference),
        "limits": _limits(listed, prices.limits),
        "statistics": _statistics(listed),
    }


def describe_book(market: Market, listed: Listed, depth: int, *, for_operator: bool) -> Json:
    levels = _whole_side if for_operator else _shown_side
    return {
        "symbol": listed.instrument.symbol,
        "bids": list(islice(levels(market, listed, BUY), depth)),
        "offers": list(islice(levels(market, listed, SELL), depth)),
    }


def _shown_side(market: Market, listed: Listed, side: int) -> Iterator[Json]:
    for price, orders in shown_levels(market, listed.instrument.symbol, side):
        first = [{"quantity": o.quantity, "all_or_none": o.all_or_none} for o in orders[:MAX_ORDERS_A_PRICE]]
        yield _level(listed, price, [order.quantity or 0 for order in orders]) | {"orders": first}


def _whole_side(market: Market, listed: Listed, side: int) -> Iterator[Json]:
    resting = market.books[listed.instrument.symbol].sides[side].up_to()
    for price, group in groupby(resting, lambda order: order.price):
        orders = list(group)
        first = [
            {
                "quantity": order.leaves,
                "all_or_none": order.all_or_none,
                "order_id": str(order.id),
                "participant": order.participant,
                "shown": bool(order.entry) and listed.instrument.terms.liquid,
            }
            for order in orders[:MAX_ORDERS_A_PRICE]
        ]
        yield _level(listed, price, [order.leaves for order in orders]) | {"orders": first}


def _best(market: Market, listed: Listed, side: int) -> Json | None:
    best = next(shown_levels(market, listed.instrument.symbol, side), None)
    return None if best is None else _level(listed, best.price, [each.quantity or 0 for each in best.orders])


def _level(listed: Listed, price: int, quantities: list[int]) -> Json:
    return {"price": _price(listed, price), "quantity": sum(quantities), "order_count": len(quantities)}


def _limits(listed: Listed, limits: PriceLimits | None) -> Json | None:
    names = ("low", "high", "reasonable_low", "reasonable_high")
    return None if limits is None else {name: _price(listed, getattr(limits, name)) for name in names}


def _statistics(listed: Listed) -> Json:
    today = listed.statistics
    prices = {name: _price(listed, getattr(today, name)) for name in ("open", "high", "low", "last")}
    average = divide_rounded(today.turnover, today.volume) if today.volume else None
    return prices | {"average": _price(listed, average), "volume": today.volume, "trades": today.trades}


def _price(listed: Listed, price: int | None) -> str | None:
    return None if price is None else listed.instrument.format_price(price)

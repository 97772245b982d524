"""Instruments and books as JSON. Whatever a participant gets has passed the transparency rules (T6)."""

from collections.abc import Iterator
from itertools import groupby, islice
from typing import Final

from venue.config.definitions import describe_terms
from venue.market.auctions.outcomes import shown_outcome
from venue.market.checks.admission import held_by_leg
from venue.market.listings.halts import breaker_end
from venue.market.listings.public_prices import theoretical_price_of
from venue.market.model.order import BUY, SELL
from venue.market.model.reference import NO_LAST_DAY, Instrument
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.model.units import divide_rounded
from venue.market.products.catalogue import fixed_symbol
from venue.market.transparency.implied import best_implied
from venue.market.transparency.pre_trade import all_prices, shown_levels, shown_prices
from venue.web.auth.caller import Json

MAX_ORDERS_A_PRICE: Final = 100
STATUSES: Final = ("open", "closed", "halted", "breaker", "suspended")
# What a plain instrument does not have.
_OF_DELIVERY: Final = (
    *("product", "underlying", "settlement", "delivery", "delivery_start", "delivery_end"),
    *("quantity_unit", "energy", "energy_unit"),
)


def status_of(market: Market, contract: Contract) -> str:
    if "suspension" in contract.stoppages:
        return "suspended"
    if "halt" in contract.stoppages or market.halt is not None or _is_held(market, contract):
        return "halted"
    if "breaker" in contract.stoppages:
        return "breaker"
    return "open" if market.day.is_open else "closed"


def _is_held(market: Market, contract: Contract) -> bool:
    return market.day.is_open and bool(held_by_leg(market, contract))


def phase_of(market: Market, contract: Contract) -> str:
    """A halt does not change it; see `status_of`."""
    if contract.call is not None:
        return f"{contract.call.kind}-auction"
    return "continuous" if market.day.is_open else "closed"


def describe_instrument(market: Market, contract: Contract, *, for_operator: bool) -> Json:
    return {
        **describe_contract(contract.instrument),
        **describe_state(market, contract, for_operator=for_operator),
        "best_bid": _best(market, contract, BUY),
        "best_offer": _best(market, contract, SELL),
    }


def describe_contract(instrument: Instrument) -> Json:
    described = {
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
        "terms": describe_terms(instrument.terms, instrument.currency),
        "currency": instrument.currency,
        "fixed_symbol": fixed_symbol(instrument),
        "multiplier": None if instrument.legs else instrument.energy,
        "legs": describe_legs(instrument),
    }
    if not instrument.is_plain:
        return described
    never_ends = instrument.last_trading_day == NO_LAST_DAY
    unit = {"quantity_unit": instrument.quantity_unit or None}
    return described | dict.fromkeys(_OF_DELIVERY) | unit | ({"last_trading_day": None} if never_ends else {})


def describe_state(market: Market, contract: Contract, *, for_operator: bool) -> Json:
    end = breaker_end(market, contract.instrument.symbol)
    prices = all_prices(contract) if for_operator else shown_prices(contract)
    return {
        "status": status_of(market, contract),
        "stops": dict(contract.stoppages),
        "breaker_end": None if end is None else market.hours.format(end),
        "previous_close": _price(contract, prices.previous_close),
        "closing_price": _price(contract, prices.closing_price),
        "reference_price": _price(contract, prices.reference),
        "limits": _limits(contract, prices.limits),
        "statistics": _statistics(contract),
        "held_by_leg": held_by_leg(market, contract) or None,
        **_implied(market, contract),
        "phase": phase_of(market, contract),
        "call": _call(market, contract),
        "band": prices.band
        and {"low": _price(contract, prices.band.low), "high": _price(contract, prices.band.high)},
    } | (
        {"theoretical_price": _price(contract, theoretical_price_of(market, contract))}
        if for_operator
        else {}
    )


def describe_book(market: Market, contract: Contract, depth: int, *, for_operator: bool) -> Json:
    levels = _whole_side if for_operator else _shown_side
    return {
        "symbol": contract.instrument.symbol,
        "bids": list(islice(levels(market, contract, BUY), depth)),
        "offers": list(islice(levels(market, contract, SELL), depth)),
        **_implied(market, contract),
    }


def describe_legs(instrument: Instrument) -> list[Json]:
    """With the side that the spread's buyer takes in each."""
    sides = zip(instrument.legs, ("buy", "sell"), strict=False)
    return [{"symbol": symbol, "side": side} for symbol, side in sides]


def _implied(market: Market, contract: Contract) -> Json:
    best = {
        name: best_implied(market, contract.instrument.symbol, side)
        for name, side in (("implied_bid", BUY), ("implied_offer", SELL))
    }
    return {
        name: it and {"price": _price(contract, it.price), "quantity": it.quantity}
        for name, it in best.items()
    }


def _shown_side(market: Market, contract: Contract, side: int) -> Iterator[Json]:
    for price, orders in shown_levels(market, contract.instrument.symbol, side):
        first = [{"quantity": o.quantity, "all_or_none": o.all_or_none} for o in orders[:MAX_ORDERS_A_PRICE]]
        yield _level(contract, price, [order.quantity or 0 for order in orders]) | {"orders": first}


def _whole_side(market: Market, contract: Contract, side: int) -> Iterator[Json]:
    resting = market.books[contract.instrument.symbol].sides[side].up_to()
    for price, group in groupby(resting, lambda order: order.price):
        orders = list(group)
        first = [
            {
                "quantity": order.leaves,
                "all_or_none": order.all_or_none,
                "order_id": str(order.id),
                "participant": order.participant,
                "shown": bool(order.public_number) and contract.instrument.terms.liquid,
            }
            for order in orders[:MAX_ORDERS_A_PRICE]
        ]
        yield _level(contract, price, [order.leaves for order in orders]) | {"orders": first}


def _best(market: Market, contract: Contract, side: int) -> Json | None:
    best = next(shown_levels(market, contract.instrument.symbol, side), None)
    return (
        None if best is None else _level(contract, best.price, [each.quantity or 0 for each in best.orders])
    )


def _level(contract: Contract, price: int, quantities: list[int]) -> Json:
    return {"price": _price(contract, price), "quantity": sum(quantities), "order_count": len(quantities)}


def _call(market: Market, contract: Contract) -> Json | None:
    if contract.call is None:
        return None
    price, volume, surplus = shown_outcome(market, contract) or (None, 0, 0)
    return {
        "ends": None if contract.call.ends is None else market.hours.format(contract.call.ends),
        "indicative_price": _price(contract, price),
        "indicative_volume": volume,
        "surplus": abs(surplus),
        "surplus_side": "buy" if surplus > 0 else "sell" if surplus else None,
    }


def _limits(contract: Contract, limits: PriceLimits | None) -> Json | None:
    names = ("low", "high", "reasonable_low", "reasonable_high")
    return None if limits is None else {name: _price(contract, getattr(limits, name)) for name in names}


def _statistics(contract: Contract) -> Json:
    today = contract.statistics
    prices = {name: _price(contract, getattr(today, name)) for name in ("open", "high", "low", "last")}
    average = divide_rounded(today.turnover, today.volume) if today.volume else None
    return prices | {"average": _price(contract, average), "volume": today.volume, "trades": today.trades}


def _price(contract: Contract, price: int | None) -> str | None:
    return None if price is None else contract.instrument.format_price(price)

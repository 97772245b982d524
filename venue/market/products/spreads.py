"""X1: whether two contracts can be the legs of a spread, and the instrument that they then make."""

from typing import Final

from venue.market.model.reference import OPTIONAL_TYPES, Instrument, SpreadListing, Terms
from venue.market.model.units import format_decimal

# Either side of a spread sells one leg, so the mark of a short sale would not say which.
SPREAD_TYPES: Final = tuple(name for name in OPTIONAL_TYPES if name != "short-sale")


def misfit(first: Instrument, second: Instrument, *, may_coincide: bool = False) -> str:
    """Why they cannot be a spread's legs, or nothing if they can."""
    for leg in (first, second):
        if leg.legs:
            return f"{leg.symbol} is a spread, and cannot be a leg of another (X1)"
    if first.contract_key == second.contract_key and not may_coincide:
        return f"{first.symbol} and {second.symbol} are the same contract, and a spread needs two (X1)"
    for (name, one), other in zip(_traits(first).items(), _traits(second).values(), strict=True):
        if one != other:
            return f"the legs need the same {name}: {first.symbol} has {one}, {second.symbol} {other} (X1)"
    return ""


def spread_instrument(listing: SpreadListing, first: Instrument, second: Instrument, key: str) -> Instrument:
    """`key` is the name that stays with this pair of contracts."""
    last_day = min(first.last_trading_day, second.last_trading_day)
    return Instrument(
        symbol=listing.symbol,
        product="",
        settlement="",
        underlying="",
        delivery=key,
        delivery_start=last_day,
        delivery_end=last_day,
        last_trading_day=last_day,
        energy=min(first.energy, second.energy),  # so its notional is never more than its legs' together
        energy_unit="",
        quantity_unit=first.quantity_unit,
        terms=_terms(listing, first.terms, second.terms),
        currency=first.currency,
        legs=(first.symbol, second.symbol),
    )


def _traits(leg: Instrument) -> dict[str, object]:
    return {
        "currency": leg.currency,
        "tick": format_decimal(leg.terms.tick),
        "lot": leg.terms.lot,
        "price unit": f"{leg.currency}/{leg.energy_unit}" if leg.energy_unit else leg.currency,
        "quantity unit": leg.quantity_unit,
        # Otherwise the trade in one leg would name the sides of the other (I9).
        "clearing": "cleared = true" if leg.cleared else "cleared = false",
    }


def _terms(listing: SpreadListing, first: Terms, second: Terms) -> Terms:
    """A threshold in money says nothing of a difference between prices, so only one in lots carries over."""
    thresholds = [it for it in (first.pre_trade_lis, second.pre_trade_lis) if it and not it.notional]
    return Terms(
        tick=first.tick,
        lot=first.lot,
        min_quantity=max(first.min_quantity, second.min_quantity),
        max_quantity=min(first.max_quantity, second.max_quantity),
        volatility="none",
        liquid=first.liquid and second.liquid,
        pre_trade_lis=min(thresholds, key=lambda threshold: threshold.amount, default=None),
        order_types=_shared_types(first, second) if listing.order_types is None else listing.order_types,
        cleared=first.cleared,
    )


def _shared_types(first: Terms, second: Terms) -> tuple[str, ...]:
    return tuple(name for name in SPREAD_TYPES if first.offers(name) and second.offers(name))

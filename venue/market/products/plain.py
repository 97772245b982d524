"""I8: an instrument with no product or delivery, such as a share, a currency pair, a future or a coin."""

from typing import Final

from venue.market.model.exact import Exact
from venue.market.model.hours import DAY, Hours
from venue.market.model.reference import ALL_TYPES, NO_LAST_DAY, Instrument, Listing, Terms
from venue.market.model.units import SCALE

DEFAULT_TICK: Final = SCALE // 100


def plain_terms(tick: int = DEFAULT_TICK, lot: Exact = 1) -> Terms:
    """The terms that a plain instrument has where its listing sets none."""
    return Terms(
        tick=tick,
        lot=lot,
        min_quantity=lot,
        max_quantity=1_000_000_000,
        volatility="none",
        order_types=ALL_TYPES,
        cleared=True,
    )


def plain_listing(symbol: str, currency: str, terms: Terms) -> Listing:
    return Listing(product="", settlement="", delivery="", symbol=symbol, currency=currency, terms=terms)


def plain_instrument(listing: Listing, hours: Hours) -> Instrument:
    named = listing.last_trading_day
    last_day = hours.previous_business_day(named + DAY) if named else NO_LAST_DAY
    return Instrument(
        symbol=listing.symbol,
        product="",
        settlement="",
        underlying="",
        delivery="",
        delivery_start=last_day,
        delivery_end=last_day,
        last_trading_day=last_day,
        energy=listing.multiplier,
        energy_unit="",
        quantity_unit="",
        terms=listing.terms,
        isin=listing.isin,
        currency=listing.currency,
    )

"""`any_symbol`: a test venue lists whatever symbol is named, as a plain instrument that takes any terms."""

import re
from typing import Final

from attrs import Factory, define

from venue.market.listings.contracts import list_instrument
from venue.market.listings.listed import Listings
from venue.market.listings.spreads import add_spread
from venue.market.model.events import Event
from venue.market.model.exact import ratio
from venue.market.model.reference import Instrument, SpreadListing
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.units import QUANTITY_DECIMALS
from venue.market.products.plain import plain_listing, plain_terms
from venue.market.testing.mark import is_test_venue

FINEST_LOT: Final = ratio(1, 10**QUANTITY_DECIMALS)
_FINEST_TICK: Final = 1
_SYMBOL: Final = re.compile(r"[!-~]([ -~]{0,62}[!-~])?")
_CURRENCY: Final = re.compile(r"[A-Z]{3,5}")


class SymbolNamed(Event, tag="symbol-named", frozen=True):
    """Follows the instrument's listing."""

    symbol: str
    is_spread: bool = False


@define
class NamedSymbols:
    symbols: set[str] = Factory(set)
    spreads: set[str] = Factory(set)  # each is listed only once, so that an operator's removal stands


def is_unknown(market: Market, symbol: str) -> bool:
    """An operator's exclusion stands, and a published RFQ's book is no instrument."""
    if symbol in market.contracts or symbol in market.aliases:
        return False
    if NamedSymbols in market.parts and symbol in market.part(NamedSymbols).spreads:
        return False
    return symbol not in market.part(Listings).excluded and not symbol.upper().startswith("RFQ-")


def list_named(market: Market, symbol: str, currency: str, *, most: int) -> None:
    """The currency is a pair's second, or else the one given, or else USD."""
    if not _SYMBOL.fullmatch(symbol):
        raise Refusal("unknown-symbol", "A symbol has 1 to 64 ASCII letters, digits or signs")
    if len(market.part(NamedSymbols).symbols & market.contracts.keys()) >= most:
        text = (
            f"Unknown symbol {symbol}, and {most} have been listed on demand (max_symbols); use one of them"
        )
        raise Refusal("unknown-symbol", text)
    currency = next(each for each in (symbol.partition("/")[2], currency, "USD") if _CURRENCY.fullmatch(each))
    list_instrument(market, plain_listing(symbol, currency, plain_terms(_FINEST_TICK, FINEST_LOT)))
    market.emit(SymbolNamed(market.now, symbol))


def list_named_spread(market: Market, listing: SpreadListing) -> None:
    add_spread(market, listing)
    market.emit(SymbolNamed(market.now, listing.symbol, is_spread=True))


def was_named(market: Market, symbol: str) -> bool:
    """Nobody has said what such an instrument is, so no currency or maturity can be wrong for it."""
    return NamedSymbols in market.parts and symbol in market.part(NamedSymbols).symbols


def takes_currency(market: Market, instrument: Instrument, currency: str) -> bool:
    """FX systems name a pair's first currency, which is that of the quantity. A test venue lets them."""
    if currency == instrument.currency or was_named(market, instrument.symbol):
        return True
    return instrument.symbol.startswith(f"{currency}/") and is_test_venue(market)


def _note(market: Market, event: SymbolNamed) -> None:
    named = market.part(NamedSymbols)
    (named.spreads if event.is_spread else named.symbols).add(event.symbol)


SUBJECT = Subject(
    events=[SymbolNamed], state={"named-symbols": NamedSymbols}, appliers=[on(SymbolNamed, _note)]
)

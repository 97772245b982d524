"""X1 and I6: keeps a book for each spread whose legs are listed. A book stays with its pair of contracts.

With M1-M2 and M2-M3 listed, the roll ends February against March, renames March against April from M2-M3
to M1-M2 with all its orders, and lists April against May.
"""

from attrs import Factory, define, evolve

from venue.market.book.crossed import retry_crossed
from venue.market.listings import halts
from venue.market.listings.listed import NOT_CONFIGURED, Listings, current_instrument
from venue.market.model.events import Event
from venue.market.model.listing_events import InstrumentChanged, InstrumentListed
from venue.market.model.reference import Instrument, SpreadListing
from venue.market.model.state import Contract, Market
from venue.market.orders.cancellation import cancel_all
from venue.market.products.catalogue import fixed_symbol, listing_name
from venue.market.products.spreads import misfit, spread_instrument

Pair = tuple[str, ...]  # the legs' symbols


class SpreadSet(Event, tag="spread-set", frozen=True):
    symbol: str
    listing: SpreadListing | None  # None withdraws it


class SpreadsConfigured(Event, tag="spreads-configured", frozen=True):
    listings: dict[str, SpreadListing]


@define
class SpreadListings:
    active: dict[str, SpreadListing] = Factory(dict)  # by symbol
    configured: dict[str, SpreadListing] = Factory(dict)  # what the file said last time


def _leg_symbol(market: Market, name: str, aliases: dict[str, str]) -> str:
    """A listing that rolls and has no symbol is named by its product's stem and its delivery: ES-BASE-M+1."""
    if name not in market.contracts and name not in aliases:
        listings = (it for it in market.part(Listings).active.values() if listing_name(it) == name)
        name = next((current_instrument(market, listing).symbol for listing in listings), name)
    return aliases.get(name, name)


def pair_of(market: Market, listing: SpreadListing) -> Pair:
    return tuple(_leg_symbol(market, name, market.aliases) for name in listing.legs)


def spread_books(market: Market) -> dict[Pair, Contract]:
    return {it.instrument.legs: it for it in market.contracts.values() if it.instrument.legs}


def wanted_names(market: Market, aliases: dict[str, str]) -> dict[Pair, list[str]]:
    """Listings that come to stand for the same pair share one book, which goes by the first name."""
    names: dict[Pair, list[str]] = {}
    books = spread_books(market)
    for symbol, listing in market.part(SpreadListings).active.items():
        pair = tuple(_leg_symbol(market, name, aliases) for name in listing.legs)
        holder = market.contracts.get(aliases.get(symbol, symbol))
        if holder is not None and not _can_yield(holder.instrument, symbol, pair):
            continue
        legs = [market.contracts[leg].instrument for leg in pair if leg in market.contracts]
        if pair in books or (len(legs) == len(pair) and not misfit(*legs)):
            names.setdefault(pair, []).append(symbol)
    return names


def _can_yield(holder: Instrument, symbol: str, pair: Pair) -> bool:
    """Only a spread gives up a name, and never its fixed one."""
    return bool(holder.legs) and (holder.legs == pair or fixed_symbol(holder) != symbol)


def renamings(market: Market, wanted: dict[Pair, list[str]]) -> dict[str, str]:
    """A book that no name is left for takes its fixed symbol, and lasts as long as its legs."""
    names = {
        contract.instrument.symbol: wanted[pair][0] if pair in wanted else fixed_symbol(contract.instrument)
        for pair, contract in spread_books(market).items()
        if pair in wanted or contract.instrument.symbol in market.part(SpreadListings).active
    }
    return {old: new for old, new in names.items() if old != new}


def list_wanted(market: Market, wanted: dict[Pair, list[str]]) -> None:
    books, active = spread_books(market), market.part(SpreadListings).active
    for pair, (symbol, *_) in wanted.items():
        if pair not in books:
            first, second = (market.contracts[leg].instrument for leg in pair)
            key = _free_key(market, first, second)
            market.emit(
                InstrumentListed(market.now, spread_instrument(active[symbol], first, second, key), None)
            )
        elif books[pair].stoppages.get("suspension") == NOT_CONFIGURED:
            halts.lift(market, books[pair], ("suspension",), "Back in the configuration")
    follow_legs(market)


def follow_legs(market: Market) -> None:
    """Give each spread the terms that its legs now make. One whose legs do not fit waits until they do."""
    for pair, contract in spread_books(market).items():
        old, (first, second) = contract.instrument, (market.contracts[leg].instrument for leg in pair)
        if misfit(first, second):
            continue
        unlisted = SpreadListing(symbol=old.symbol, legs=pair, order_types=old.terms.order_types)
        listing = evolve(market.part(SpreadListings).active.get(old.symbol, unlisted), symbol=old.symbol)
        new = spread_instrument(listing, first, second, old.delivery)
        if new != old:
            market.emit(InstrumentChanged(market.now, new, by_listing=True))
            _cancel_misfits(market, old, new)
            retry_crossed(market, contract)


def _cancel_misfits(market: Market, old: Instrument, new: Instrument) -> None:
    orders = market.books[new.symbol].orders()
    if old.cleared != new.cleared:
        cancel_all(market, orders, "excluded", "The clearing of the spread's legs has changed (I9)")
    else:
        misfits = [order for order in orders if not order.fits(new.terms.tick, new.terms.lot)]
        cancel_all(market, misfits, "excluded", "The order does not fit the new tick or lot (B1)")


def _free_key(market: Market, first: Instrument, second: Instrument) -> str:
    """The legs' fixed symbols. A contract that is listed twice would give two spreads the same ones."""
    key = f"{fixed_symbol(first)}:{fixed_symbol(second)}"
    taken = {*market.contracts, *(it.instrument.delivery for it in market.contracts.values())}
    while key in taken:
        key += "+"
    return key

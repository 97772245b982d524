"""I6: which terms a contract has once it has moved from one listing to the next.

It takes the new listing's, so that the front month can be liquid where the third is not. What an operator
changed stays, and so do a tick, a lot and clearing that live orders depend on.
"""

from attrs import evolve, fields

from venue.market.book.crossed import retry_crossed
from venue.market.listings.listed import ListingFollowed, Listings, secret_trades
from venue.market.model.listing_events import InstrumentChanged, PricesWithheld
from venue.market.model.reference import Instrument, Terms
from venue.market.model.state import Contract, Market
from venue.market.model.timers import set_timer
from venue.market.products.catalogue import listed_terms
from venue.market.volatility import limits

# Timers that are due together fire in alphabetical order, and this one must follow the publications.
RELEASE_TIMER = "release-prices"


def differing_terms(one: Terms, other: Terms) -> set[str]:
    return {each.name for each in fields(Terms) if getattr(one, each.name) != getattr(other, each.name)}


def note_own_terms(market: Market) -> None:
    """Older journals do not say which terms an operator changed. They are those unlike the listing's."""
    for symbol, contract in market.contracts.items():
        listing = market.part(Listings).active.get(symbol)
        if not contract.listing and listing is not None:
            terms = listed_terms(listing.terms, contract.instrument)
            own = differing_terms(contract.instrument.terms, terms)
            market.emit(ListingFollowed(market.now, symbol, symbol, tuple(sorted(own))))


def follow_listing(market: Market, contract: Contract, key: str, wanted: Instrument) -> None:
    old = contract.instrument
    if contract.listing != key:
        own = contract.own_terms if contract.listing else sorted(differing_terms(old.terms, wanted.terms))
        market.emit(ListingFollowed(market.now, old.symbol, key, tuple(own)))
    terms = evolve(wanted.terms, **{name: getattr(old.terms, name) for name in contract.own_terms})
    if (terms.tick, terms.lot) != (old.terms.tick, old.terms.lot):
        orders = market.books[old.symbol].orders()
        if not all(order.fits(terms.tick, terms.lot) for order in orders):
            terms = evolve(terms, tick=old.terms.tick, lot=old.terms.lot)
    if terms.cleared != old.cleared and market.books[old.symbol].orders():
        terms = evolve(terms, cleared=old.cleared)
    if terms.has_auctions and not terms.cleared:  # the old terms, in which these went together, stay
        names = ("cleared", "volatility", "opening_auction_minutes", "closing_auction_minutes")
        terms = listed_terms(evolve(terms, **{name: getattr(old.terms, name) for name in names}), old)
    instrument = evolve(old, terms=terms, last_trading_day=wanted.last_trading_day)
    if instrument == old:
        return
    if terms.liquid and not contract.prices_withheld and secret_trades(market, contract):
        market.emit(PricesWithheld(market.now, old.symbol, withheld=True))
    market.emit(InstrumentChanged(market.now, instrument, by_listing=True))
    if terms.volatility == old.terms.volatility:
        limits.refresh(market, contract)
    else:  # one mechanism's reference means nothing to another
        limits.start_day(market, contract)
    retry_crossed(market, contract)


def release_prices(market: Market, _key: str = "") -> None:
    """Show a contract's prices once the trades of its illiquid days are public, or else come back then."""
    dues = []
    for symbol, contract in market.contracts.items():
        if contract.prices_withheld:
            trades = secret_trades(market, contract)
            if not trades:
                market.emit(PricesWithheld(market.now, symbol, withheld=False))
            kinds = ("publish-without-volume", "publish-in-full")
            dues += [due for it in trades for kind in kinds if (due := market.timers.get((kind, str(it.id))))]
    if dues:
        set_timer(market, RELEASE_TIMER, "", min(dues))

"""Listing, changing and excluding contracts (I2), and what each event of a listing does to the state."""

from collections.abc import Sequence
from sys import intern

from attrs import evolve

from venue.market.book.crossed import retry_crossed
from venue.market.checks.auction_terms import auction_problem
from venue.market.checks.currencies import check_fits_caps
from venue.market.listings.inherited_terms import RELEASE_TIMER, differing_terms, release_prices
from venue.market.listings.listed import (
    ListingFollowed,
    Listings,
    ListingSet,
    current_instrument,
    first_tradable_day,
    has_secret_prices,
    listing_key,
    remove_contract,
)
from venue.market.listings.roll import roll
from venue.market.listings.spread_books import follow_legs
from venue.market.listings.spreads import remove_spread
from venue.market.model.book import Book
from venue.market.model.listing_events import (
    AliasesSet,
    ContractsRenamed,
    InstrumentChanged,
    InstrumentListed,
    InstrumentRemoved,
    PricesWithheld,
)
from venue.market.model.reference import Instrument, Listing, Terms
from venue.market.model.refusal import Refusal
from venue.market.model.routes import index_routes
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.orders.allocation import finish_auctions
from venue.market.orders.cancellation import cancel_all
from venue.market.products.catalogue import listed_terms, symbol_problem
from venue.market.products.delivery import is_relative
from venue.market.volatility import limits


def list_instrument(market: Market, listing: Listing) -> Contract:
    return list_instruments(market, [listing])[0]


def list_instruments(market: Market, listings: Sequence[Listing]) -> list[Contract]:
    """All of a run, or none."""
    instruments = [_check_new(market, listing) for listing in listings]
    check_fits_caps(market, instruments)
    keys = [listing_key(listing) for listing in listings]
    for key, listing in zip(keys, listings, strict=True):
        market.emit(ListingSet(market.now, key, listing))
    roll(market, new=keys, readmitted=keys)
    return [market.contract(instrument.symbol) for instrument in instruments]


def _check_new(market: Market, listing: Listing) -> Instrument:
    instrument = current_instrument(market, listing)
    symbol = instrument.symbol
    check_auctions_can_work(market, instrument)
    if problem := symbol_problem(listing):
        raise Refusal("invalid", problem)
    if symbol in market.contracts or symbol in market.aliases:
        other_name = f", as {market.aliases[symbol]}" if symbol in market.aliases else ""
        raise Refusal("conflict", f"{symbol} is already listed{other_name}")
    if instrument.last_trading_day < first_tradable_day(market):
        raise Refusal("invalid", f"Trading in {symbol} ended on {instrument.last_trading_day} (I2)")
    for name, contract in market.contracts.items():
        if listing.isin and contract.instrument.isin == listing.isin:
            raise Refusal("conflict", f"{name} has the ISIN {listing.isin} already")
        other = market.part(Listings).active.get(contract.listing)
        is_second_book = other is not None and other.delivery == listing.delivery
        is_same = contract.instrument.contract_key == instrument.contract_key
        if is_same and not is_second_book and not is_relative(listing.delivery):
            raise Refusal(
                "conflict", f"{instrument.product} {instrument.delivery} is already listed, as {name}"
            )
    return instrument


def exclude(market: Market, symbol: str, reason: str) -> None:
    if market.contract(symbol).instrument.legs:
        remove_spread(market, symbol, reason)
    else:
        remove_contract(market, market.contract(symbol), excluded=True, reason=reason)


def change_terms(market: Market, symbol: str, terms: Terms) -> None:
    """Unset ranges go back to Annex II."""
    contract = market.contract(symbol)
    old = contract.instrument
    changed = evolve(old, terms=listed_terms(terms, old))
    if old.legs and changed != old:
        raise Refusal(
            "invalid", f"{symbol} takes its terms from its legs; change {' and '.join(old.legs)} (X1)"
        )
    if old.cleared and not changed.cleared:
        check_fits_caps(market, [changed])
    change_instrument(market, contract, changed)


def change_instrument(market: Market, contract: Contract, instrument: Instrument) -> None:
    if instrument == contract.instrument:
        return
    if would_reveal_prices(market, contract, instrument.terms):
        text = f"{instrument.symbol} has trades that are not public yet; make it liquid once they are (T6)"
        raise Refusal("conflict", text)
    check_clearing_can_change(market, contract, instrument.terms)
    check_auctions_can_work(market, instrument)
    if contract.auction is not None:  # its price and volume rest on the present terms
        finish_auctions(market)
    market.emit(InstrumentChanged(market.now, instrument))
    terms = instrument.terms
    orders = market.books[instrument.symbol].orders()
    misfits = [order for order in orders if not order.fits(terms.tick, terms.lot)]
    cancel_all(market, misfits, "excluded", "The order does not fit the new tick or lot (B1)")
    limits.refresh(market, contract)
    follow_legs(market)
    retry_crossed(market, contract)


def check_auctions_can_work(market: Market, instrument: Instrument) -> None:
    if problem := auction_problem(instrument.terms, market.rules):
        raise Refusal("invalid", f"{instrument.symbol}: {problem[0]}: {problem[1]}")


def check_clearing_can_change(market: Market, contract: Contract, terms: Terms) -> None:
    """Orders were entered in the knowledge of whom they would settle with, and of who would learn of them."""
    symbol = contract.instrument.symbol
    if terms.cleared != contract.instrument.cleared and market.books[symbol].orders():
        raise Refusal("conflict", f"{symbol} has live orders; `cleared` can change once it has none (I9)")


def would_reveal_prices(market: Market, contract: Contract, terms: Terms) -> bool:
    return terms.liquid and not contract.instrument.terms.liquid and has_secret_prices(market, contract)


def _set_listing(market: Market, event: ListingSet) -> None:
    active = market.part(Listings).active
    if event.listing is None:
        del active[event.key]
    else:
        active[event.key] = event.listing


def _add(market: Market, event: InstrumentListed) -> None:
    instrument, listings = event.instrument, market.part(Listings)
    symbol = instrument.symbol
    market.contracts[symbol] = Contract(instrument, event.previous_close, listing=event.listing)
    market.books[symbol] = Book()
    market.aliases.pop(symbol, None)
    if listings.excluded.get(symbol) == instrument.delivery:
        del listings.excluded[symbol]
    listings.excluded_contracts = [it for it in listings.excluded_contracts if it != instrument.contract_key]
    if instrument.legs:
        index_routes(market)


def _change(market: Market, event: InstrumentChanged) -> None:
    contract = market.contracts[event.instrument.symbol]
    if contract.listing and not event.by_listing:
        changed = differing_terms(contract.instrument.terms, event.instrument.terms)
        contract.own_terms = tuple(sorted(changed.union(contract.own_terms)))
    contract.instrument = event.instrument
    index_routes(market)


def _follow(market: Market, event: ListingFollowed) -> None:
    contract = market.contracts[event.symbol]
    contract.listing, contract.own_terms = event.listing, event.own_terms


def _rename(market: Market, event: ContractsRenamed) -> None:
    """The books move whole, so every order keeps its place."""
    for old, new in event.names.items():
        contract, symbol = market.contracts[old], intern(new)
        contract.instrument = evolve(contract.instrument, symbol=symbol)
        contract.former_symbols += (old,)
        for order in market.books[old].orders():
            order.symbol = symbol
    event.move_keys(market.contracts)
    event.move_keys(market.books)
    for contract in market.contracts.values():
        if legs := tuple(event.names.get(leg, leg) for leg in contract.instrument.legs):
            contract.instrument = evolve(contract.instrument, legs=legs)
    index_routes(market)
    market.aliases = {
        alias: event.names.get(symbol, symbol)
        for alias, symbol in market.aliases.items()
        if alias not in market.contracts
    }


def _set_aliases(market: Market, event: AliasesSet) -> None:
    market.aliases = dict(event.aliases)


def _withhold(market: Market, event: PricesWithheld) -> None:
    market.contracts[event.symbol].prices_withheld = event.withheld


def _drop(market: Market, event: InstrumentRemoved) -> None:
    contract = market.contracts.pop(event.symbol)
    del market.books[event.symbol]
    market.aliases = {alias: symbol for alias, symbol in market.aliases.items() if symbol != event.symbol}
    if contract.instrument.legs:
        index_routes(market)
    elif event.excluded:
        listings = market.part(Listings)
        listings.excluded[event.symbol] = contract.instrument.delivery
        if contract.listing:  # an older journal must give the state that its snapshots hold
            listings.excluded_contracts.append(contract.instrument.contract_key)


SUBJECT = Subject(
    events=[
        ListingSet,
        InstrumentListed,
        InstrumentChanged,
        InstrumentRemoved,
        ListingFollowed,
        ContractsRenamed,
        AliasesSet,
        PricesWithheld,
    ],
    state={"listings": Listings},
    appliers=[
        on(ListingSet, _set_listing),
        on(InstrumentListed, _add),
        on(InstrumentChanged, _change),
        on(InstrumentRemoved, _drop),
        on(ListingFollowed, _follow),
        on(ContractsRenamed, _rename),
        on(AliasesSet, _set_aliases),
        on(PricesWithheld, _withhold),
    ],
    timers={RELEASE_TIMER: release_prices},
)

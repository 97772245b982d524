"""Listing, changing, excluding and expiring contracts (I2)."""

from datetime import date, timedelta

from attrs import Factory, define, evolve

from venue.market.book.crossed import retry_crossed
from venue.market.model.book import Book
from venue.market.model.events import Event
from venue.market.model.listing_events import InstrumentChanged, InstrumentListed, InstrumentRemoved
from venue.market.model.reference import Instrument, Listing, Terms
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer
from venue.market.orders.cancellation import cancel_all
from venue.market.products.catalogue import resolve
from venue.market.transparency.post_trade import Publications
from venue.market.volatility import limits


class ListingSet(Event, tag="listing-set", frozen=True):
    key: str
    listing: Listing | None  # None withdraws it


@define
class Listings:
    active: dict[str, Listing] = Factory(dict)
    excluded: dict[str, str] = Factory(dict)  # symbol -> delivery, so that no listing brings it back


def listing_key(listing: Listing) -> str:
    return listing.symbol or f"{listing.product}/{listing.settlement}/{listing.delivery}"


def current_instrument(market: Market, listing: Listing) -> Instrument:
    return resolve(listing, _first_tradable_day(market), market.hours)


def list_instrument(market: Market, listing: Listing) -> Contract:
    instrument = current_instrument(market, listing)
    if instrument.symbol in market.contracts:
        raise Refusal("conflict", f"{instrument.symbol} is already listed")
    if instrument.last_trading_day < _first_tradable_day(market):
        raise Refusal(
            "invalid", f"Trading in {instrument.symbol} ended on {instrument.last_trading_day} (I2)"
        )
    market.emit(ListingSet(market.now, listing_key(listing), listing))
    return _list(market, instrument, listing.previous_close)


def exclude(market: Market, symbol: str, reason: str) -> None:
    _remove(market, market.contract(symbol), excluded=True, reason=reason)


def change_terms(market: Market, symbol: str, terms: Terms) -> None:
    """Unset ranges go back to Annex II."""
    contract = market.contract(symbol)
    old = contract.instrument
    listing = Listing(product=old.product, settlement=old.settlement, delivery=old.delivery, terms=terms)
    change_instrument(market, contract, evolve(old, terms=current_instrument(market, listing).terms))


def change_instrument(market: Market, contract: Contract, instrument: Instrument) -> None:
    if instrument == contract.instrument:
        return
    if instrument.terms.liquid and has_secret_prices(market, contract):
        text = f"{instrument.symbol} has trades that are not public yet; make it liquid once they are (T6)"
        raise Refusal("conflict", text)
    market.emit(InstrumentChanged(market.now, instrument))
    terms = instrument.terms
    orders = market.books[instrument.symbol].orders()
    misfits = [order for order in orders if order.price % terms.tick or order.leaves % terms.lot]
    cancel_all(market, misfits, "excluded", "The order does not fit the new tick or lot (B1)")
    limits.refresh(market, contract)
    retry_crossed(market, contract)


def has_secret_prices(market: Market, contract: Contract) -> bool:
    """Whether an illiquid instrument's reference may rest on a trade whose price is still deferred."""
    if contract.instrument.terms.liquid:
        return False
    publications = market.part(Publications)
    return any(
        trade.symbol == contract.instrument.symbol and trade.id not in publications.without_volume
        for trade in publications.pending.values()
    )


def roll(market: Market) -> None:
    """Remove what has expired, and list what each listing now stands for."""
    first_day, listings = _first_tradable_day(market), market.part(Listings)
    closes = {
        contract.instrument.contract_key: _latest_close(contract) for contract in market.contracts.values()
    }
    for contract in list(market.contracts.values()):
        if contract.instrument.last_trading_day < first_day:
            _remove(market, contract, excluded=False, reason="Trading in the contract has ended")
    for listing in listings.active.values():
        instrument = current_instrument(market, listing)
        present = market.contracts.get(instrument.symbol)
        if present is not None:
            if present.instrument.contract_key == instrument.contract_key:
                continue
            _remove(market, present, excluded=False, reason="The symbol now stands for another contract")
        is_excluded = listings.excluded.get(instrument.symbol) == instrument.delivery
        if instrument.last_trading_day >= first_day and not is_excluded:
            _list(market, instrument, closes.get(instrument.contract_key, listing.previous_close))


def _first_tradable_day(market: Market) -> date:
    """An opening that began after the close does not bring back the contracts which that close ended."""
    today = max(market.hours.date_of(market.now), market.day.today)
    since = market.day.opened_at if market.day.is_open else market.now
    still_today = since < market.hours.at(today, market.rules.close)
    return today if still_today else today + timedelta(days=1)


def _latest_close(contract: Contract) -> int | None:
    return contract.previous_close if contract.closing_price is None else contract.closing_price


def _list(market: Market, instrument: Instrument, previous_close: int | None) -> Contract:
    market.emit(InstrumentListed(market.now, instrument, previous_close))
    contract = market.contracts[instrument.symbol]
    limits.start_day(market, contract)
    return contract


def _remove(market: Market, contract: Contract, *, excluded: bool, reason: str) -> None:
    symbol = contract.instrument.symbol
    cancel_all(market, market.books[symbol].orders(), "excluded" if excluded else "expired", f"{reason} (I2)")
    clear_timer(market, "breaker", symbol)
    market.emit(InstrumentRemoved(market.now, symbol, excluded, reason))


def _set_listing(market: Market, event: ListingSet) -> None:
    active = market.part(Listings).active
    if event.listing is None:
        del active[event.key]
    else:
        active[event.key] = event.listing


def _add(market: Market, event: InstrumentListed) -> None:
    symbol = event.instrument.symbol
    market.contracts[symbol] = Contract(event.instrument, event.previous_close)
    market.books[symbol] = Book()
    market.part(Listings).excluded.pop(symbol, None)


def _change(market: Market, event: InstrumentChanged) -> None:
    market.contracts[event.instrument.symbol].instrument = event.instrument


def _drop(market: Market, event: InstrumentRemoved) -> None:
    contract = market.contracts.pop(event.symbol)
    del market.books[event.symbol]
    if event.excluded:
        market.part(Listings).excluded[event.symbol] = contract.instrument.delivery


SUBJECT = Subject(
    events=[ListingSet, InstrumentListed, InstrumentChanged, InstrumentRemoved],
    state={"listings": Listings},
    appliers=[
        on(ListingSet, _set_listing),
        on(InstrumentListed, _add),
        on(InstrumentChanged, _change),
        on(InstrumentRemoved, _drop),
    ],
)

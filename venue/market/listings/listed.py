"""The listings in force, and the steps that both operators' commands and the roll take."""

from datetime import date, timedelta

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.listing_events import InstrumentRemoved
from venue.market.model.reference import ContractKey, Instrument, Listing
from venue.market.model.routes import spreads_on
from venue.market.model.state import Contract, Market
from venue.market.model.timers import clear_timer
from venue.market.model.trade import Trade
from venue.market.orders.cancellation import cancel_all
from venue.market.orders.sweeps import finish_sweeps
from venue.market.products.catalogue import resolve
from venue.market.transparency.post_trade import Publications

NOT_CONFIGURED = "No longer in the configuration"  # the reason of a suspension that ends by itself


class ListingSet(Event, tag="listing-set", frozen=True):
    key: str
    listing: Listing | None  # None withdraws it


class ListingFollowed(Event, tag="listing-followed", frozen=True):
    """The contract takes its terms from this listing, but for those that an operator changed."""

    symbol: str
    listing: str
    own_terms: tuple[str, ...]


@define
class Listings:
    active: dict[str, Listing] = Factory(dict)
    # What was excluded, so that no listing brings it back. Older snapshots have only the first.
    excluded: dict[str, str] = Factory(dict)  # symbol -> delivery
    excluded_contracts: list[ContractKey] = Factory(list)


def listing_key(listing: Listing) -> str:
    return listing.symbol or f"{listing.product}/{listing.settlement}/{listing.delivery}"


def current_instrument(market: Market, listing: Listing) -> Instrument:
    return resolve(listing, first_tradable_day(market), market.hours)


def first_tradable_day(market: Market) -> date:
    """An opening that began after the close does not bring back the contracts which that close ended."""
    today = max(market.hours.date_of(market.now), market.day.today)
    since = market.day.opened_at if market.day.is_open else market.now
    still_today = since < market.hours.at(today, market.rules.close)
    return today if still_today else today + timedelta(days=1)


def is_excluded(market: Market, instrument: Instrument) -> bool:
    listings = market.part(Listings)
    if instrument.is_plain:
        return instrument.contract_key in listings.excluded_contracts
    for symbol, delivery in listings.excluded.items():
        listing = listings.active.get(symbol)
        same_product = listing and (listing.product, listing.settlement) == instrument.contract_key[:2]
        if delivery == instrument.delivery and (same_product or symbol == instrument.symbol):
            return True
    return instrument.contract_key in listings.excluded_contracts


def remove_contract(market: Market, contract: Contract, *, excluded: bool, reason: str) -> None:
    symbol = contract.instrument.symbol
    for spread in spreads_on(market, symbol):
        remove_contract(market, market.contracts[spread], excluded=excluded, reason=reason)
    cancel_all(market, market.books[symbol].orders(), "excluded" if excluded else "expired", f"{reason} (I2)")
    finish_sweeps(market)
    clear_timer(market, "breaker", symbol)
    market.emit(InstrumentRemoved(market.now, symbol, excluded, reason))


def secret_trades(market: Market, contract: Contract) -> list[Trade]:
    """The trades that the contract's prices may rest on, and whose own price is still deferred (T6)."""
    if contract.shows_prices:
        return []
    publications = market.part(Publications)
    return [
        trade
        for trade in publications.pending.values()
        if contract.went_by(trade.symbol, trade.delivery)
        and trade.id not in publications.without_volume
        and (trade.sets_market_price or not contract.instrument.terms.liquid)
    ]


def has_secret_prices(market: Market, contract: Contract) -> bool:
    return bool(secret_trades(market, contract))

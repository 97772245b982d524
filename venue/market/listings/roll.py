"""I6: contracts expire, names move on to the next contract, and new contracts are listed.

With M1 and M2 listed, the last close of January ends February, renames March from M2 to M1, and lists April
as M2. March keeps its book, its prices and its status.
"""

from collections.abc import Collection
from typing import NamedTuple

from attrs import evolve

from venue.market.checks.filters import largest_price
from venue.market.listings import halts, inherited_terms, spread_books
from venue.market.listings.borrowed import PriceBorrowed, Sources, price_from
from venue.market.listings.close_trails import sources_of_close
from venue.market.listings.final_closes import keep_final_close
from venue.market.listings.listed import (
    NOT_CONFIGURED,
    Listings,
    current_instrument,
    first_tradable_day,
    has_secret_prices,
    is_excluded,
    remove_contract,
)
from venue.market.listings.public_prices import latest_public_close, public_prices
from venue.market.model.listing_events import AliasesSet, ContractsRenamed, InstrumentListed
from venue.market.model.reference import Instrument, Listing
from venue.market.model.state import ClosingWindow, Contract, Market
from venue.market.model.timers import clear_timer, set_timer
from venue.market.orders.cancellation import cancel_all
from venue.market.products.catalogue import fixed_symbol
from venue.market.products.delivery import is_relative
from venue.market.products.theoretical import Priced, theoretical_price
from venue.market.volatility import limits

_ENDED = "Trading in the contract has ended"


class _Wanted(NamedTuple):
    """What a listing stands for now."""

    key: str
    listing: Listing
    instrument: Instrument


class _Close(NamedTuple):
    """The latest public one under a name."""

    price: int | None = None
    sources: Sources = ()


def roll(market: Market, *, new: Collection[str] = (), readmitted: Collection[str] = ()) -> None:
    """Bring the contracts into line with the listings and the date.

    The listings with keys in `new` have had no contract yet. Those in `readmitted` override an exclusion.
    """
    first_day, active = first_tradable_day(market), market.part(Listings).active
    wanted = [_Wanted(key, it, current_instrument(market, it)) for key, it in active.items()]
    wanted = [each for each in wanted if each.instrument.last_trading_day >= first_day]
    closes = {it.listing or symbol: _close_to_lend(market, it) for symbol, it in market.contracts.items()}
    for alias in market.aliases.keys() & active.keys():
        closes[alias] = _close_to_lend(market, market.contract(alias))
    inherited_terms.note_own_terms(market)
    held = _match(market, wanted)
    _make_way(market, wanted, held)
    for each in wanted:
        if (contract := held.get(each.key)) is not None:
            inherited_terms.follow_listing(market, contract, each.key, each.instrument)
            if contract.stoppages.get("suspension") == NOT_CONFIGURED:
                halts.lift(market, contract, ("suspension",), "Back in the configuration")
    unlisted = [
        each
        for each in wanted
        if each.key not in held and (each.key in readmitted or not is_excluded(market, each.instrument))
    ]
    _list_all(market, _without_second_names(wanted, held, unlisted), closes, new)
    spreads = spread_books.wanted_names(market, _contract_aliases(market, wanted))
    if names := spread_books.renamings(market, spreads):
        _rename(market, names)
    spread_books.list_wanted(market, spreads)
    aliases = {name: names[0] for names in spreads.values() for name in names[1:]}
    aliases |= _contract_aliases(market, wanted)
    if aliases != market.aliases:
        market.emit(AliasesSet(market.now, aliases))
    inherited_terms.release_prices(market)


def end_last_orders(market: Market) -> None:
    """Empty the books that the next roll will remove, so that it has no reports to wait for."""
    first_day = first_tradable_day(market)
    for symbol, contract in market.contracts.items():
        if contract.instrument.last_trading_day < first_day and contract.auction is None:
            cancel_all(market, market.books[symbol].orders(), "expired", f"{_ENDED} (I2)")


def _close_to_lend(market: Market, contract: Contract) -> _Close:
    price = latest_public_close(market, contract)
    is_traceable = not contract.instrument.is_plain and not has_secret_prices(market, contract)
    sources = sources_of_close(market, contract) if is_traceable else ()
    if not sources or price_from(sources) != price:  # an operator's, or not the close itself
        sources = (ClosingWindow({}, price, tick=1),)
    return _Close(price, sources)


def _match(market: Market, wanted: list[_Wanted]) -> dict[str, Contract]:
    """The listed contract of each listing that has one, by its key. Fixed deliveries choose first."""
    held: dict[str, Contract] = {}
    free = dict(market.contracts)
    for relative in (False, True):
        group = [each for each in wanted if is_relative(each.listing.delivery) == relative]
        for each in group:
            contract = free.get(each.instrument.symbol)
            if contract is not None and contract.instrument.contract_key == each.instrument.contract_key:
                held[each.key] = free.pop(each.instrument.symbol)
        for each in (each for each in group if each.key not in held):
            key = each.instrument.contract_key
            symbol = next((name for name, it in free.items() if it.instrument.contract_key == key), None)
            if symbol is not None:
                held[each.key] = free.pop(symbol)
    return held


def _make_way(market: Market, wanted: list[_Wanted], held: dict[str, Contract]) -> None:
    """Remove what has expired, and rename the rest. One that no name is left for takes its fixed symbol."""
    first_day = first_tradable_day(market)
    names = {held[it.key].instrument.symbol: it.instrument.symbol for it in wanted if it.key in held}
    taken = {each.instrument.symbol for each in wanted}
    for symbol, contract in list(market.contracts.items()):
        if symbol in names or symbol not in market.contracts:  # a spread goes with its leg
            continue
        if contract.instrument.last_trading_day < first_day:
            keep_final_close(market, contract)
            remove_contract(market, contract, excluded=False, reason=_ENDED)
        elif symbol in taken:
            fixed = fixed_symbol(contract.instrument)
            if fixed in taken or fixed in market.contracts:
                reason = "The symbol now stands for another contract"
                remove_contract(market, contract, excluded=False, reason=reason)
            else:
                names[symbol] = fixed
                taken.add(fixed)
    if changes := {old: new for old, new in names.items() if old != new and old in market.contracts}:
        _rename(market, changes)


def _rename(market: Market, names: dict[str, str]) -> None:
    ends = {new: end for old, new in names.items() if (end := halts.breaker_end(market, old))}
    for old in names:
        clear_timer(market, "breaker", old)
    market.emit(ContractsRenamed(market.now, names))
    for symbol, end in ends.items():
        set_timer(market, "breaker", symbol, end)


def _without_second_names(
    wanted: list[_Wanted], held: dict[str, Contract], unlisted: list[_Wanted]
) -> list[_Wanted]:
    """Where `M+1` reaches a month that another listing has, the two share its book.

    Only the very same delivery, listed twice under two symbols, asks for two books.
    """
    deliveries = {it.instrument.contract_key: it.listing.delivery for it in wanted if it.key in held}
    for each in sorted(unlisted, key=lambda each: is_relative(each.listing.delivery)):
        deliveries.setdefault(each.instrument.contract_key, each.listing.delivery)
    return [each for each in unlisted if deliveries[each.instrument.contract_key] == each.listing.delivery]


def _list_all(
    market: Market, unlisted: list[_Wanted], closes: dict[str, _Close], new: Collection[str]
) -> None:
    """A configured ISIN or close is for a listing's first contract. Later ones start from V11's price."""
    first = {it.key for it in unlisted if it.key in new or not is_relative(it.listing.delivery)}
    known = public_prices(market, market.contracts.values()) if unlisted else []
    for key, listing, instrument in unlisted:
        if key in first and listing.previous_close is not None and instrument.terms.liquid:
            known.append(Priced(instrument, listing.previous_close))
    for key, listing, instrument in unlisted:
        if instrument.symbol in market.contracts:
            continue
        configured = listing.previous_close
        choices = _Close(theoretical_price(instrument, known)), closes.get(key, _Close())
        usable = (it for it in choices if it.price is not None and abs(it.price) <= largest_price(instrument))
        lent = _Close() if key in first and configured is not None else next(usable, _Close())
        listed = instrument if key in first else evolve(instrument, isin="")
        market.emit(
            InstrumentListed(market.now, listed, configured if lent.price is None else lent.price, key)
        )
        if lent.price is not None:
            market.emit(PriceBorrowed(market.now, instrument.symbol, lent.price, lent.sources))
        limits.start_day(market, market.contracts[instrument.symbol])


def _contract_aliases(market: Market, wanted: list[_Wanted]) -> dict[str, str]:
    symbols = {it.instrument.contract_key: symbol for symbol, it in reversed(market.contracts.items())}
    names = [(fixed_symbol(it.instrument), it.instrument.contract_key) for it in market.contracts.values()]
    names += [(each.instrument.symbol, each.instrument.contract_key) for each in wanted]
    return {name: symbols[key] for name, key in names if key in symbols and name not in market.contracts}

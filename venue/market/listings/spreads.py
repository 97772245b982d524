"""X1: adding and removing spreads, by an operator or in the configuration."""

from collections.abc import Sequence

from venue.market.listings import halts
from venue.market.listings.listed import NOT_CONFIGURED, remove_contract
from venue.market.listings.roll import roll
from venue.market.listings.spread_books import (
    SpreadListings,
    SpreadsConfigured,
    SpreadSet,
    pair_of,
    spread_books,
    wanted_names,
)
from venue.market.model.reference import SpreadListing
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.notices.alerts import raise_alert
from venue.market.products.spreads import misfit


def add_spread(market: Market, listing: SpreadListing) -> Contract:
    symbol, pair = listing.symbol, pair_of(market, listing)
    if symbol in market.contracts or symbol in market.aliases:
        raise Refusal("conflict", f"{symbol} is already listed; give the spread another symbol")
    first, second = (market.contract(leg).instrument for leg in pair)
    if reason := misfit(first, second):
        raise Refusal("invalid", f"{symbol} cannot be listed: {reason}")
    for other in market.part(SpreadListings).active.values():
        if other.legs == listing.legs and other.symbol != symbol:
            raise Refusal("conflict", f"The spread on these legs is already listed, as {other.symbol}")
    market.emit(SpreadSet(market.now, symbol, listing))
    roll(market)
    return market.contract(symbol)


def remove_spread(market: Market, name: str, reason: str) -> None:
    """Under all its names, and for good: it does not come back with the next contracts."""
    contract = market.contracts.get(market.symbol_of(name))
    if name in market.part(SpreadListings).active and contract is None:  # it was waiting for its legs
        market.emit(SpreadSet(market.now, name, None))
        return
    contract = market.contract(name)
    if not contract.instrument.legs:
        raise Refusal("invalid", f"{name} is not a spread; exclude it as an instrument")
    for symbol in wanted_names(market, market.aliases).get(contract.instrument.legs, ()):
        market.emit(SpreadSet(market.now, symbol, None))
    remove_contract(market, contract, excluded=True, reason=reason)


def configure_spreads(market: Market, listings: Sequence[SpreadListing]) -> None:
    """What was edited in the file wins. For every other spread, what an operator did stands."""
    state = market.part(SpreadListings)
    before, after = state.configured, {listing.symbol: listing for listing in listings}
    if before == after:
        return
    withdrawn = [name for name, it in before.items() if name not in after and state.active.get(name) == it]
    left = [pair_of(market, before[name]) for name in withdrawn]
    edited = [listing for name, listing in after.items() if listing != before.get(name)]
    for name in withdrawn:
        market.emit(SpreadSet(market.now, name, None))
    for listing in edited:
        market.emit(SpreadSet(market.now, listing.symbol, listing))
    market.emit(SpreadsConfigured(market.now, after))
    roll(market)
    # Suspended, not removed: starting with the wrong file must not cancel anybody's orders.
    wanted = wanted_names(market, market.aliases)
    for pair, contract in spread_books(market).items():
        if pair in left and pair not in wanted and "suspension" not in contract.stoppages:
            halts.halt_instrument(market, contract.instrument.symbol, "suspension", NOT_CONFIGURED)
    for listing in edited:
        if listing.symbol not in wanted.get(pair_of(market, listing), ()):
            text = f"The spread is not listed for now: {_why_unlisted(market, listing)}"
            raise_alert(market, "configuration-held-back", text, symbol=listing.symbol)


def _why_unlisted(market: Market, listing: SpreadListing) -> str:
    pair = pair_of(market, listing)
    if missing := [leg for leg in pair if leg not in market.contracts]:
        return f"its leg {missing[0]} is not listed (X1)"
    return misfit(*(market.contracts[leg].instrument for leg in pair)) or "an instrument has its symbol"


def _set(market: Market, event: SpreadSet) -> None:
    active = market.part(SpreadListings).active
    if event.listing is None:
        del active[event.symbol]
    else:
        active[event.symbol] = event.listing


def _remember(market: Market, event: SpreadsConfigured) -> None:
    market.part(SpreadListings).configured = dict(event.listings)


SUBJECT = Subject(
    events=[SpreadSet, SpreadsConfigured],
    state={"spreads": SpreadListings},
    appliers=[on(SpreadSet, _set), on(SpreadsConfigured, _remember)],
)

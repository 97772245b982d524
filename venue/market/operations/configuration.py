"""Brings the configuration into the market at each start.

The market remembers what the files said last time. A value edited since then wins; for every other value,
a change made at run time stands.
"""

from collections.abc import Sequence
from typing import TypeVar

from attrs import AttrsInstance, Factory, define, evolve, fields

from venue.market.day.schedule import keep_schedule
from venue.market.listings import contracts, halts
from venue.market.listings.closes import correct_previous_close
from venue.market.listings.inherited_terms import differing_terms
from venue.market.listings.listed import (
    NOT_CONFIGURED,
    ListingFollowed,
    Listings,
    ListingSet,
    current_instrument,
    first_tradable_day,
    listing_key,
)
from venue.market.listings.roll import roll
from venue.market.listings.spread_books import SpreadListings, pair_of
from venue.market.listings.spreads import configure_spreads
from venue.market.model.events import Event
from venue.market.model.hours import Hours
from venue.market.model.reference import Instrument, Listing, Participant, Rules, SpreadListing
from venue.market.model.refusal import Refusal
from venue.market.model.rule_events import RulesSet
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.notices.alerts import raise_alert
from venue.market.participants import membership
from venue.market.products.added import added_products
from venue.market.products.catalogue import check_distinct, listed_terms
from venue.market.volatility import limits

Record = TypeVar("Record", bound=AttrsInstance)


class ConfigurationRead(Event, tag="configuration-read", frozen=True):
    participants: dict[str, Participant]
    listings: dict[str, Listing]


@define
class Configured:
    participants: dict[str, Participant] = Factory(dict)
    listings: dict[str, Listing] = Factory(dict)


def configure(
    market: Market,
    rules: Rules,
    members: Sequence[Participant],
    listings: Sequence[Listing],
    spreads: Sequence[SpreadListing] = (),
) -> None:
    _check_products(market, rules)
    _check_listings(market, listings)
    _check_spreads(market, spreads)
    if rules != market.rules or not market.timers:
        market.emit(RulesSet(market.now, rules))
        for contract in market.contracts.values():
            limits.refresh(market, contract)
    if not market.timers:
        keep_schedule(market)
    before = market.part(Configured)
    now = Configured({firm.id: firm for firm in members}, {listing_key(it): it for it in listings})
    if now != before:
        _configure_participants(market, before.participants, now.participants)
        _configure_listings(market, before.listings, now.listings)
        market.emit(ConfigurationRead(market.now, now.participants, now.listings))
    configure_spreads(market, spreads)
    roll(market)
    keep_schedule(market)


def _merge(current: Record, before: Record, after: Record) -> Record:
    names = [field.name for field in fields(type(current))]
    edits = {name: getattr(after, name) for name in names if getattr(after, name) != getattr(before, name)}
    return evolve(current, **edits)  # type: ignore[misc]


def _configure_participants(
    market: Market, before: dict[str, Participant], after: dict[str, Participant]
) -> None:
    for name, participant in after.items():
        firm = market.participants.get(name)
        if firm is not None and name in before:
            participant = _merge(firm.participant, before[name], participant)
        membership.put_participant(market, participant)
        if firm is not None and firm.suspension == NOT_CONFIGURED:
            membership.reinstate(market, name)
    for name in before:
        if name not in after and market.participants[name].suspension is None:
            membership.suspend(market, name, NOT_CONFIGURED)


def _check_products(market: Market, rules: Rules) -> None:
    """Trades and positions in a product would lose their meaning if it changed under them."""
    known = {product.key: product for product in added_products(market)}
    in_file = {product.key for product in rules.products}
    at_run_time = [it for it in known.values() if it.key not in in_file and it not in market.rules.products]
    in_use = {contract.instrument.contract_key[:2] for contract in market.contracts.values()}
    for product in rules.products:
        try:
            check_distinct(product, at_run_time)
        except ValueError as error:
            raise Refusal("conflict", f"[[product]] {product.name}: {error}") from None
        if product.key in in_use and evolve(known.get(product.key, product), tick=product.tick) != product:
            text = f"[[product]] {product.name} has listed contracts, so only its tick can change"
            raise Refusal("conflict", f"{text}; undo the edit, and add a product with another name")


def _check_listings(market: Market, listings: Sequence[Listing]) -> None:
    """A slip in the file must not end anybody's orders, or move them from under their symbol."""
    for listing in listings:
        key = listing_key(listing)
        if listing == market.part(Configured).listings.get(key) or not market.contracts:
            continue
        wanted = current_instrument(market, listing)
        contract = market.contracts.get(wanted.symbol)
        if (
            contract is not None
            and contract.instrument.is_plain
            and wanted.is_plain
            and not contract.instrument.legs
        ):
            _check_same_plain(contract.instrument, wanted)
        if contract is None or not (count := len(market.books[wanted.symbol].orders())):
            continue
        present = contract.instrument
        what = "a plain instrument" if present.is_plain else f"{present.product} {present.delivery}"
        what = "a spread" if present.legs else what
        state = f"{wanted.symbol} is {what} and has live orders ({count})"
        if present.contract_key != wanted.contract_key:
            slip = f"venue.toml makes it {wanted.product} ({wanted.settlement}), delivery {wanted.delivery}"
            slip = "venue.toml makes it a plain instrument" if wanted.is_plain else slip
            raise Refusal("conflict", f"{state}, but {slip}; correct that, or give it another symbol")
        if wanted.last_trading_day < first_tradable_day(market):
            slip = f"venue.toml ends it on {wanted.last_trading_day}"
            raise Refusal("conflict", f"{state}, but {slip}; correct last_trading_day, or exclude it")
        before = market.part(Configured).listings.get(key)
        if before is None or before.terms.cleared != listing.terms.cleared:
            contracts.check_clearing_can_change(market, contract, listing.terms)


def _check_spreads(market: Market, spreads: Sequence[SpreadListing]) -> None:
    """Likewise. One whose new leg is not listed is only suspended, with an alert."""
    for spread in spreads:
        contract = market.contracts.get(market.symbol_of(spread.symbol))
        if contract is None or spread == market.part(SpreadListings).configured.get(spread.symbol):
            continue
        present, wanted = contract.instrument.legs, pair_of(market, spread)
        count = len(market.books[contract.instrument.symbol].orders())
        if count and present and present != wanted and all(leg in market.contracts for leg in wanted):
            state = f"{spread.symbol} is a spread on {' and '.join(present)} and has live orders ({count})"
            slip = f"venue.toml gives it the legs {' and '.join(spread.legs)}"
            raise Refusal("conflict", f"{state}, but {slip}; correct that, or give it another symbol")


def _check_same_plain(present: Instrument, wanted: Instrument) -> None:
    """Its prices, its orders and today's statistics would all change their meaning."""
    if (present.currency, present.energy) != (wanted.currency, wanted.energy):
        state = f"{present.symbol} is listed in {present.currency} with a multiplier of {present.energy}"
        advice = "undo the edit, and list the new one under another symbol"
        raise Refusal("conflict", f"{state}, and neither can change; {advice}")


def _configure_listings(market: Market, before: dict[str, Listing], after: dict[str, Listing]) -> None:
    active = market.part(Listings).active
    edited = {key: listing for key, listing in after.items() if listing != before.get(key)}
    new = [key for key, it in edited.items() if key not in before or _subject(before[key]) != _subject(it)]
    withdrawn = [key for key in before if key in active and key not in after]
    left = [_contract_of(market, before[key]) for key in (*withdrawn, *new) if key in before]
    for key in withdrawn:
        market.emit(ListingSet(market.now, key, None))
    for key, listing in edited.items():
        market.emit(ListingSet(market.now, key, listing))
        _apply_edited_listing(market, None if key in new else before[key], listing)
    roll(market, new=new)
    # Suspended, not excluded: starting with the wrong file must not cancel anybody's orders.
    kept = {market.symbol_of(current_instrument(market, listing).symbol) for listing in active.values()}
    for contract in filter(None, left):
        symbol = contract.instrument.symbol
        is_left_out = market.contracts.get(symbol) is contract and symbol not in kept
        if is_left_out and "suspension" not in contract.stoppages:
            halts.halt_instrument(market, symbol, "suspension", NOT_CONFIGURED)


def _subject(listing: Listing) -> tuple[str, str, str]:
    return listing.product, listing.settlement, listing.delivery


def _contract_of(market: Market, listing: Listing) -> Contract | None:
    wanted = current_instrument(market, listing)
    contract = market.contracts.get(wanted.symbol)
    return contract if contract and contract.instrument.contract_key == wanted.contract_key else None


def _apply_edited_listing(market: Market, before: Listing | None, after: Listing) -> None:
    contract = _contract_of(market, after)
    if contract is None:
        return
    present = contract.instrument
    terms = configured = listed_terms(after.terms, present)
    if before is not None:
        terms = _merge(present.terms, listed_terms(before.terms, present), terms)
    if contracts.would_reveal_prices(market, contract, terms):
        terms = evolve(terms, liquid=False)
        text = "It stays illiquid while it has trades that are not public (T6); make it liquid by hand then"
        raise_alert(market, "configuration-held-back", text, symbol=present.symbol)
    isin = present.isin if before is not None and before.isin == after.isin else after.isin
    contracts.change_instrument(market, contract, evolve(present, terms=terms, isin=isin))
    own_terms = tuple(sorted(differing_terms(terms, configured)))
    market.emit(ListingFollowed(market.now, present.symbol, listing_key(after), own_terms))
    close = after.previous_close
    if before is not None and close is not None and close != before.previous_close:
        correct_previous_close(market, contract, close)


def _set_rules(market: Market, event: RulesSet) -> None:
    market.rules, market.hours = event.rules, Hours(event.rules)


def _remember(market: Market, event: ConfigurationRead) -> None:
    market.parts[Configured] = Configured(event.participants, event.listings)


SUBJECT = Subject(
    events=[ConfigurationRead, RulesSet],
    state={"configuration": Configured},
    appliers=[on(RulesSet, _set_rules), on(ConfigurationRead, _remember)],
)

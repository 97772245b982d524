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
from venue.market.listings.contracts import Listings, ListingSet, current_instrument, listing_key
from venue.market.model.events import Event
from venue.market.model.hours import Hours
from venue.market.model.reference import Listing, Participant, Rules
from venue.market.model.rule_events import RulesSet
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.notices.alerts import raise_alert
from venue.market.participants import membership
from venue.market.volatility import limits

Record = TypeVar("Record", bound=AttrsInstance)

_REMOVED = "No longer in the configuration"


class ConfigurationRead(Event, tag="configuration-read", frozen=True):
    participants: dict[str, Participant]
    listings: dict[str, Listing]


@define
class Configured:
    participants: dict[str, Participant] = Factory(dict)
    listings: dict[str, Listing] = Factory(dict)


def configure(
    market: Market, rules: Rules, members: Sequence[Participant], listings: Sequence[Listing]
) -> None:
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
    contracts.roll(market)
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
        if firm is not None and firm.suspension == _REMOVED:
            membership.reinstate(market, name)
    for name in before:
        if name not in after and market.participants[name].suspension is None:
            membership.suspend(market, name, _REMOVED)


def _configure_listings(market: Market, before: dict[str, Listing], after: dict[str, Listing]) -> None:
    kept_symbols = {current_instrument(market, listing).symbol for listing in after.values()}
    for key, listing in before.items():
        if key in after or key not in market.part(Listings).active:
            continue
        market.emit(ListingSet(market.now, key, None))
        # Suspended, not excluded: starting with the wrong file must not cancel anybody's orders.
        symbol = current_instrument(market, listing).symbol
        contract = market.contracts.get(symbol)
        if contract is not None and symbol not in kept_symbols and "suspension" not in contract.stoppages:
            halts.halt_instrument(market, symbol, "suspension", _REMOVED)
    for key, listing in after.items():
        if listing != before.get(key):
            market.emit(ListingSet(market.now, key, listing))
            _apply_edited_listing(market, before.get(key), listing)


def _apply_edited_listing(market: Market, before: Listing | None, after: Listing) -> None:
    wanted = current_instrument(market, after)
    contract = market.contracts.get(wanted.symbol)
    if contract is None:
        return
    terms = wanted.terms
    if before is not None:
        terms = _merge(contract.instrument.terms, current_instrument(market, before).terms, terms)
    if terms.liquid and contracts.has_secret_prices(market, contract):
        terms = evolve(terms, liquid=False)
        text = "It stays illiquid while it has trades that are not public (T6); make it liquid by hand then"
        raise_alert(market, "configuration-held-back", text, symbol=wanted.symbol)
    contracts.change_instrument(market, contract, evolve(contract.instrument, terms=terms, isin=wanted.isin))
    close = after.previous_close
    if before is not None and close is not None and close != before.previous_close:
        correct_previous_close(market, contract, close)
    if contract.stoppages.get("suspension") == _REMOVED:
        halts.lift(market, contract, ("suspension",), "Back in the configuration")


def _set_rules(market: Market, event: RulesSet) -> None:
    market.rules, market.hours = event.rules, Hours(event.rules)


def _remember(market: Market, event: ConfigurationRead) -> None:
    market.parts[Configured] = Configured(event.participants, event.listings)


SUBJECT = Subject(
    events=[ConfigurationRead, RulesSet],
    state={"configuration": Configured},
    appliers=[on(RulesSet, _set_rules), on(ConfigurationRead, _remember)],
)

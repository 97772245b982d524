"""The private venue of a certification: the sandbox's market or the user's, with two sessions."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from enum import StrEnum
from pathlib import Path
from typing import Final

from attrs import evolve, field, frozen

from venue.config.load import load_config
from venue.config.model import Config, Credential, FixVersion, Listener, SessionConfig, Testing
from venue.config.sandbox import Template
from venue.errors import VenueError
from venue.kit.certify.ticket import Ticket, ticket_for
from venue.kit.client import new_id
from venue.kit.client.session import BEGIN_STRINGS
from venue.kit.markets import session_of
from venue.kit.thread import VenueThread
from venue.market.model.reference import ALL_TYPES, Listing, Participant
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.testing.symbols import is_unknown, list_named
from venue.web.auth.tokens import new_token

SYMBOL: Final = "ES-BASE-M1"
THROTTLE: Final = 20  # messages a second

# A session's keys that say what a valid message is. Hours and resets would get in the checks' way.
_KEPT_KEYS: Final = ("Validate", "Allow", "CheckLatency", "MaxLatency", "TimestampPrecision")


class Profile(StrEnum):
    """Each adds checks to those that every run has."""

    market_data = "market-data"
    order_types = "order-types"
    pending_states = "pending-states"
    bad_line = "bad-line"
    tls = "tls"


@frozen(kw_only=True)
class Candidate:
    """The session under test, what it is tested on, and how long to wait for it."""

    comp_id: str
    venue_comp_id: str
    version: FixVersion
    host: str
    port: int
    password: str = field(default="", repr=False)
    action_seconds: float  # for what a person may have to do
    reaction_seconds: float  # for what an engine does by itself
    patience_seconds: float = 1  # for which it must hold back, in a halt or a pending state
    profiles: frozenset[Profile] = frozenset()
    config: Config | None = None  # None is the sandbox
    symbol: str = ""


@contextmanager
def open_market(candidate: Candidate) -> Iterator[tuple[VenueThread, Ticket]]:
    with (
        tempfile.TemporaryDirectory(prefix="venue-certify-") as folder,
        VenueThread(_config(candidate), Path(folder), None, throw_away=True) as venue,
    ):
        yield venue, _ticket(venue, candidate)


def _ticket(venue: VenueThread, candidate: Candidate) -> Ticket:
    market, config = venue.engine.market, candidate.config
    symbol = candidate.symbol or (next(iter(market.contracts), "") if config else SYMBOL)
    if not symbol:
        raise VenueError("The configuration lists no instrument; add one, or give --symbol on a test venue.")
    if is_unknown(market, symbol) and (config is None or (config.test and config.test.any_symbol)):
        try:
            venue.in_turn(lambda: venue.engine.execute(list_named, symbol, "", most=1))
        except Refusal as refusal:
            raise VenueError(f"--symbol {symbol}: {refusal.text}.") from None
    _require_listed(market, symbol)
    return ticket_for(market, market.symbol_of(symbol))


def _require_listed(market: Market, symbol: str) -> None:
    if market.symbol_of(symbol) not in market.contracts:
        nearest = get_close_matches(symbol.upper(), market.contracts, n=3, cutoff=0)
        raise VenueError(f"--symbol {symbol} is not listed. The nearest are: {', '.join(nearest) or 'none'}.")


def _config(candidate: Candidate) -> Config:
    """Only the market is taken over. Nothing is mailed, logged to files or served on the folder's ports."""
    given, listener = candidate.config or load_config(Template.sandbox.folder), Listener(port=0)
    theirs = _their_session(candidate, listener)
    ours = SessionConfig(
        begin_string=BEGIN_STRINGS["4.4"],
        sender_comp_id="VENUE",
        target_comp_id=f"COUNTERPARTY-{new_id()}",
        version="4.4",
        listener=listener,
        participant=f"OTHER-{new_id()[:6].upper()}" if candidate.config else "BRAVO",
        password=new_token(),
    )
    participants = {each.id: each for each in given.participants}
    for name in (theirs.participant, ours.participant):
        participants.setdefault(name, Participant(id=name, name=name))
    # It trades with itself to trigger stops.
    participants[ours.participant] = evolve(participants[ours.participant], self_trade="allow")
    all_types = candidate.config is None and Profile.order_types in candidate.profiles
    has_behaviours = not candidate.profiles.isdisjoint({Profile.pending_states, Profile.bad_line})
    return Config(
        rules=evolve(given.rules, open=0, close=24 * 60, calendar="every-day", holidays=()),
        participants=tuple(participants.values()),
        listings=tuple(_always_open(each, all_types=all_types) for each in given.listings),
        spreads=given.spreads,
        sessions=(theirs, ours),
        credentials=(Credential(name="supervisor", role="supervisor", token=new_token()),),
        http=listener,
        limits=evolve(given.limits, token_requests_per_second=0),
        test=Testing() if has_behaviours or given.test else None,
    )


def _their_session(candidate: Candidate, listener: Listener) -> SessionConfig:
    session = SessionConfig(
        begin_string=BEGIN_STRINGS[candidate.version],
        sender_comp_id=candidate.venue_comp_id,
        target_comp_id=candidate.comp_id,
        version=candidate.version,
        listener=listener,
        participant="CANDIDATE" if candidate.config else "ALPHA",
        password=candidate.password,
        max_messages_per_second=THROTTLE,
    )
    own = session_of(candidate.config, candidate.comp_id, candidate.version) if candidate.config else None
    if own is None:
        return session
    if own.role != "trader":
        raise VenueError(f"The checks are for a trader, and {candidate.comp_id} has Role={own.role}.")
    keys = {
        key: value
        for key, value in own.quickfix.items()
        if key.startswith(_KEPT_KEYS) or (key.endswith("DataDictionary") and own.version == candidate.version)
    }
    return evolve(
        session,
        participant=own.participant or session.participant,
        extension_packs=own.extension_packs,
        quickfix=keys,
    )


def _always_open(listing: Listing, *, all_types: bool) -> Listing:
    terms = evolve(listing.terms, opening_auction_minutes=0, closing_auction_minutes=0)
    if all_types:  # post only is not offered where orders can be hidden
        terms = evolve(terms, order_types=ALL_TYPES, pre_trade_lis=None)
    return evolve(listing, terms=terms)

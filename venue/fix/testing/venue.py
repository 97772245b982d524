"""Turns a venue into a test venue. It wraps the router's handlers, so a real venue pays nothing for it."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from functools import partial
from typing import Final

from attrs import evolve

from venue.config.model import ANY, Config
from venue.config.problems import Problems
from venue.errors import VenueError
from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOLS
from venue.fix.mass_quotes.reading import read_entries
from venue.fix.message import Inbound
from venue.fix.router import Route, Router
from venue.fix.session.gateway import Gateway
from venue.fix.session.monitor import Monitor
from venue.fix.session.session import Session
from venue.fix.testing.definitions import Rule, read_definition, rules_of, whose_turn
from venue.fix.testing.scripts import Player
from venue.market.listings.contracts import list_instrument
from venue.market.model.reference import SpreadListing
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.testing.behaviours import Behaviours, Definition, pass_over, set_from_file, use_behaviour
from venue.market.testing.mark import check_kind, mark_for_tests
from venue.market.testing.symbols import is_unknown, list_named, list_named_spread

# An unknown symbol in one of these is a mistake, and no wish for an instrument.
_ABOUT_THE_PAST: Final = frozenset(
    {
        *(msg_types.OrderCancelRequest, msg_types.OrderCancelReplaceRequest, msg_types.OrderStatusRequest),
        *(msg_types.OrderMassCancelRequest, msg_types.OrderMassStatusRequest, msg_types.DontKnowTrade),
        *(msg_types.QuoteCancel, msg_types.QuoteStatusRequest, msg_types.QuoteResponse),
        msg_types.TradeCaptureReportRequest,
    }
)


def require_kind(market: Market, config: Config) -> None:
    """Neither kind of venue opens the other's journal."""
    try:
        check_kind(market, is_test=config.test is not None)
    except Refusal as refusal:
        raise VenueError(refusal.text) from None


def file_behaviours(config: Config, known_types: Collection[str], problems: Problems) -> list[Definition]:
    names = (
        None
        if _takes_any_name(config)
        else [n for it in (*config.sessions, *config.open_sessions) for n in (it.target_comp_id, it.key)]
    )
    return [
        read_definition(
            table, known_types, names, problems.within(f"venue.toml: [[test.behaviour]] {number}")
        )
        for number, table in enumerate(config.test.behaviours if config.test else (), start=1)
    ]


def _takes_any_name(config: Config) -> bool:
    return any(pattern.target_comp_id == ANY for pattern in config.open_sessions)


class TestVenue:
    __test__ = False  # pytest would take it for a class of tests

    def __init__(self, config: Config, gateway: Gateway, router: Router, wake: Callable[[], None]) -> None:
        """Call it once every subject has installed its routes. Raises ConfigError."""
        assert config.test is not None
        self._testing = config.test
        self._config, self._router, self._market = config, router, router.market
        problems = Problems()
        self._in_file = file_behaviours(config, router.routes, problems)
        problems.raise_if_any()
        self._rules: dict[int, list[Rule]] = {}  # by behaviour
        self.before_message: list[Callable[[Inbound], None]] = []  # called once its symbols are listed
        self.monitor = gateway.monitor = Monitor()
        self._player = Player(router, dict(router.routes), self.monitor, wake)
        for msg_type, route in list(router.routes.items()):
            router.routes[msg_type] = evolve(route, handle=partial(self._handle, route))
        gateway.accept_test_sessions()

    def start(self) -> None:
        """Within the first turn, once the market is configured."""
        self._router.execute(mark_for_tests)
        self._router.execute(set_from_file, self._in_file)
        self._player.restore()
        self._router.end_of_turn_hooks.insert(0, self._player.resume_due)

    def read_behaviour(self, table: Mapping[str, object]) -> Definition:
        """Raises ConfigError."""
        sessions = [*(each.config for each in self._router.sessions.values()), *self._config.open_sessions]
        problems = Problems()
        names = [name for each in sessions for name in (each.target_comp_id, each.key)]
        definition = read_definition(
            table, self._router.routes, None if _takes_any_name(self._config) else names, problems
        )
        problems.raise_if_any()
        return definition

    def end_waits(self) -> None:
        """Within a turn: every message that is waiting goes on to its next step."""
        self._player.end_waits()

    def list_if_unknown(self, market: Market, symbol: str, currency: str = "") -> None:
        """A command, for whoever names a symbol in an order or a request."""
        if self.is_spare(symbol):
            self._list_spare(market, symbol)
        elif self._is_to_be_listed(symbol):
            list_named(market, symbol, currency, most=self._testing.max_symbols)

    def is_spare(self, symbol: str) -> bool:
        return is_unknown(self._market, symbol) and symbol in self._testing.spare_listings()

    def _list_spare(self, market: Market, symbol: str) -> None:
        listing = self._testing.spare_listings()[symbol]
        if isinstance(listing, SpreadListing):
            for leg in filter(self.is_spare, listing.legs):
                self._list_spare(market, leg)
            list_named_spread(market, listing)
        else:
            list_instrument(market, listing)

    def _is_to_be_listed(self, symbol: str) -> bool:
        if not is_unknown(self._market, symbol) or symbol in NO_SYMBOLS:
            return False
        return self._testing.any_symbol or self.is_spare(symbol)

    def _list_symbols(self, message: Inbound) -> None:
        for symbol in filter(
            self._is_to_be_listed, message.values(tags.Symbol) + message.values(tags.LegSymbol)
        ):
            self._router.release_reports()
            self._router.execute(self.list_if_unknown, symbol, message.fields.get(tags.Currency, ""))

    def _list_quoted_symbols(self, message: Inbound) -> None:
        """Each entry has a currency of its own, and one that cannot be listed is refused alone, later."""
        with suppress(Refusal):
            for entry in read_entries(self._market, message):
                with suppress(Refusal):
                    self._list_symbols(entry.message)

    def _handle(self, route: Route, session: Session, message: Inbound) -> None:
        if message.msg_type == msg_types.MassQuote:
            self._list_quoted_symbols(message)
        elif message.msg_type not in _ABOUT_THE_PAST:
            self._list_symbols(message)
        for prepare in () if message.msg_type in _ABOUT_THE_PAST else self.before_message:
            self._router.release_reports()
            prepare(message)
        state = self._market.part(Behaviours)
        if self._rules.keys() != state.active.keys():
            self._rules = {
                key: self._rules.get(key) or rules_of(it.definition) for key, it in state.active.items()
            }
        names = self._names_of(session)
        for behaviour in state.active.values():
            rules = self._rules[behaviour.id]
            if behaviour.definition.session not in names or not rules[0].fits(message):
                continue
            if rule := whose_turn(rules, state.matches(behaviour.id)):
                self._player.check_room()
                self._router.execute(use_behaviour, behaviour)
                self._player.begin(behaviour.id, rule.steps, session, message)
                return
            self._router.execute(pass_over, behaviour)
        self._player.handle_unscripted(route, session, message)

    def _names_of(self, session: Session) -> tuple[str, ...]:
        """The peer's own engine writes a session's full name the other way round."""
        config = session.config
        mirrored = f"{config.begin_string}:{config.target_comp_id}->{config.sender_comp_id}"
        return "", config.target_comp_id, session.key, "" if mirrored in self._router.sessions else mirrored

"""The market's state. It holds no rules: those are functions of a Market, in a module for each subject.

Snapshots store these records by field name. Where a field gives a `name`, that is the stored one.
"""

from collections.abc import Callable
from datetime import date
from typing import Any, Concatenate, Final, Literal, ParamSpec, TypeVar

from attrs import Factory, define, frozen
from msgspec import Struct, field
from sortedcontainers import SortedList

from venue.market.model.book import Book
from venue.market.model.call_events import Auction, Call
from venue.market.model.events import Event
from venue.market.model.exact import Exact
from venue.market.model.hours import Hours
from venue.market.model.litter import Litter
from venue.market.model.order import CancelCause, Order
from venue.market.model.reference import Instrument, Participant, Rules
from venue.market.model.refusal import Refusal
from venue.market.model.trade import Trade
from venue.market.model.units import divide_rounded

P = ParamSpec("P")
T = TypeVar("T")

# An order's number is its participant's own count, followed by the participant's number. One count for
# the whole venue would let anybody see that hidden orders had been entered (T6).
MAX_PARTICIPANTS: Final = 10_000

NEVER: Final = 1 << 62

Stoppage = Literal["suspension", "halt", "breaker"]


class PriceLimits(Struct, array_like=True, frozen=True, gc=False):
    """The trading range or the boundaries, and the reasonable range where the mechanism has one."""

    low: int
    high: int
    reasonable_low: int | None = None
    reasonable_high: int | None = None


@define
class Statistics:
    """Today's standing trades that were published at once. Nothing deferred is counted (T6)."""

    open: int | None = None
    high: int | None = None
    low: int | None = None
    last: int | None = None
    volume: Exact = 0
    turnover: Exact = 0
    trades: int = 0


class ReferenceBasis(Struct, array_like=True, frozen=True, gc=False):
    """How far trading had got when a reference was taken from it, so that it can be taken again (S5)."""

    last_trade_id: int
    last_deferred_trade_id: int
    otherwise: int | None  # a supervisor's reference that it replaced

    def includes(self, trade: Trade) -> bool:
        return trade.id <= (self.last_deferred_trade_id if trade.deferral else self.last_trade_id)


class ClosingWindow(Struct, array_like=True):
    """V12: what a day's last minutes offer for its closing price."""

    trades: dict[int, tuple[int, Exact]]  # price and quantity by trade number, of those that stand
    middle: int | None  # of the quote at the close, if it was tight enough
    tick: int
    by_auction: bool = False

    @property
    def price(self) -> int | None:
        if not self.trades:
            return self.middle
        turnover = sum(price * quantity for price, quantity in self.trades.values())
        volume = sum(quantity for _, quantity in self.trades.values())
        return divide_rounded(turnover, volume * self.tick) * self.tick


class Contract(Struct):
    """A listed instrument, with its prices and status. Its symbol is only the name that it goes by."""

    instrument: Instrument
    previous_close: int | None = None
    closing_price: int | None = None
    closing_price_fixed: bool = False  # by an operator, so the close leaves it alone
    market_price: int | None = None
    reference: int | None = None
    limits: PriceLimits | None = None
    exceptional: bool = False  # V6: this period has had its exceptional interval
    stoppages: dict[Stoppage, str] = field(default_factory=dict, name="stops")  # with the reason for each
    statistics: Statistics = field(default_factory=Statistics)
    last_public_number: int = field(default=0, name="last_entry")  # see `Order.public_number`
    listing: str = ""  # the key of the listing whose terms it has
    own_terms: tuple[str, ...] = ()  # those that an operator changed, which outlast a roll
    former_symbols: tuple[str, ...] = ()
    prices_withheld: bool = False
    reference_basis: ReferenceBasis | None = None  # while the reference comes from today's trades
    probes: dict[str, int] = field(default_factory=dict)  # today's refusals at hidden limits, by participant
    closing_windows: dict[date, ClosingWindow] = field(default_factory=dict)  # the latest few
    band: PriceLimits | None = None  # A5: a trade beyond it starts a call instead
    call: Call | None = None  # it lasts until its auction has booked its last trade
    auction: Auction | None = None

    @property
    def is_in_call(self) -> bool:
        """Its orders rest without trading, whether or not it is halted too (A1)."""
        return self.call is not None

    @property
    def shows_prices(self) -> bool:
        """Whether participants may see its closes, its reference and its limits (T6)."""
        return self.instrument.terms.liquid and not self.prices_withheld

    def went_by(self, symbol: str, delivery: str) -> bool:
        """Whether a trade with this symbol and delivery was made in it."""
        instrument = self.instrument
        return instrument.delivery == delivery and (
            symbol == instrument.symbol or symbol in self.former_symbols
        )


@define
class ParticipantState:
    """A participant, as it stands today."""

    participant: Participant
    number: int
    suspension: str | None = None  # the reason
    order_count: int = 0
    live: dict[int, Order] = Factory(dict)
    finished: dict[int, Order] = Factory(dict)  # today's
    client_order_ids: dict[str, dict[str, int]] = Factory(dict)  # by session: today's and the live ones
    credit_used: dict[str, Exact] = Factory(dict)  # today's notional, by counterparty
    changes_without_credit: int = 0  # counts its other trades and their corrections, for screens to notice


@frozen
class TradingDay:
    today: date = date.min
    is_open: bool = False
    period: int = 0
    closing: bool = False  # V6's last minutes
    open_until: int = 0  # the end of an opening outside the usual hours
    opened_at: int = 0  # the latest opening


class Core(Struct, kw_only=True):
    """The part of the state that every subject shares, as a snapshot stores it."""

    rules: Rules = field(default_factory=Rules)
    day: TradingDay = field(default_factory=TradingDay)
    halt: str | None = None  # the reason, while the whole venue is halted
    contracts: dict[str, Contract] = field(default_factory=dict, name="instruments")  # by symbol
    participants: dict[str, ParticipantState] = field(default_factory=dict, name="members")
    trades: dict[int, Trade] = field(default_factory=dict)  # today's standing trades, in order
    timers: dict[tuple[str, str], int] = field(default_factory=dict)  # (kind, key) -> due
    now: int = 0
    last_priority: int = 0
    last_trade_id: int = 0
    last_deferred_trade_id: int = 0
    # Other names that contracts answer to, such as their fixed symbols, with the symbol that each goes by.
    aliases: dict[str, str] = field(default_factory=dict)
    number_floor: int = 0  # where the counts began again after the latest restore
    has_had_quotes: bool = False  # until then, no trade needs to look for a mass quote's protection


Listener = Callable[["Market", Any], None]  # it is given an event


@frozen(kw_only=True)
class Wiring:
    """Whom the market calls for each event and each timer. `subject.wire` builds it."""

    appliers: dict[type[Event], tuple[Listener, ...]]
    reactions: dict[type[Event], tuple[Listener, ...]]
    timers: dict[str, Callable[["Market", str], None]]
    long_work: frozenset[str]  # the kinds of timer that stand for unfinished work


@define
class Reprieve:
    """A test venue keeps one order that cannot rest alive within a turn, so that a behaviour can fill it."""

    session: str
    client_order_id: str
    ending: tuple[CancelCause, str] | None = None  # the cancellation that it was spared


class Market(Core, kw_only=True, eq=False):
    wiring: Wiring
    parts: dict[type[Any], Any] = field(default_factory=dict)  # the subjects' own state
    outbox: list[Event] = field(default_factory=list)  # emitted, and not yet taken for the journal
    awaiting_reaction: list[Event] = field(default_factory=list)
    reprieve: Reprieve | None = None
    # What follows is worked out from the rest.
    hours: Hours = field(default_factory=lambda: Hours(Rules()))
    books: dict[str, Book] = field(default_factory=dict)  # by symbol
    participants_by_number: dict[int, ParticipantState] = field(default_factory=dict)
    # By participant: the counterparties with a bar or a cap either way.
    credit_limited: dict[str, set[str]] = field(default_factory=dict)
    maybe_crossed: set[str] = field(default_factory=set)  # no other spread or leg has crossed orders
    timer_queue: SortedList = field(default_factory=SortedList)
    next_due: int = NEVER
    backlog: dict[tuple[str, str], None] = field(default_factory=dict)  # the timers of long work, in line
    litter: Litter = field(default_factory=list)  # the engine frees some in each turn

    def run(self, rule: Callable[Concatenate["Market", P], T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """`carry_out`, with arguments that mypy can check."""
        return self.carry_out(rule, args, kwargs)

    def carry_out(self, rule: Callable[..., T], args: tuple[object, ...], kwargs: dict[str, Any] | None) -> T:
        """The one way to run a command: its rule, and then what other subjects do about its events."""
        try:
            if kwargs:
                return rule(self, *args, **kwargs)
            return rule(self, args[0]) if len(args) == 1 else rule(self, *args)  # a star makes a call slow
        finally:
            while self.awaiting_reaction:
                events, self.awaiting_reaction = self.awaiting_reaction, []
                for event in events:
                    for reaction in self.wiring.reactions[type(event)]:
                        reaction(self, event)

    def emit(self, event: Event) -> None:
        self.outbox.append(event)
        kind = type(event)
        for apply in self.wiring.appliers[kind]:
            apply(self, event)
        if kind in self.wiring.reactions:
            self.awaiting_reaction.append(event)

    def replay(self, event: Event) -> None:
        self.now = event.time
        for apply in self.wiring.appliers[type(event)]:
            apply(self, event)
        if self.litter:  # no session is waiting for this market
            self.litter.clear()

    def part(self, kind: type[T]) -> T:
        found: T | None = self.parts.get(kind)
        if found is None:
            found = self.parts[kind] = kind()
        return found

    @property
    def id_suffix(self) -> str:
        """For an id that no count makes new, and that a history lost in a restore may have given out."""
        return f"-{self.number_floor}" if self.number_floor else ""

    def contract(self, symbol: str) -> Contract:
        """By any of its names. Events and `books` need `contract.instrument.symbol`."""
        try:
            return self.contracts[symbol]
        except KeyError:
            if symbol in self.aliases:
                return self.contracts[self.aliases[symbol]]
            raise Refusal("unknown-symbol", f"Unknown symbol {symbol}; use one that is listed") from None

    def symbol_of(self, name: str) -> str:
        """The symbol that a contract goes by, for any of its names. Other text comes back as it is."""
        return self.aliases.get(name, name)

    def is_name_of(self, name: str, symbol: str) -> bool:
        """Names from before a roll count too, so that an engine which missed it can still cancel."""
        contract = self.contracts.get(symbol)
        return self.symbol_of(name) == symbol or (contract is not None and name in contract.former_symbols)

    def traded_contract(self, symbol: str, delivery: str) -> Contract | None:
        """The contract of an earlier trade, if it is still listed, though its name may have moved on (I6)."""
        contract = self.contracts.get(symbol)
        if contract is not None and contract.instrument.delivery == delivery:
            return contract
        return next((each for each in self.contracts.values() if each.went_by(symbol, delivery)), None)

    def participant(self, participant: str) -> ParticipantState:
        try:
            return self.participants[participant]
        except KeyError:
            raise Refusal("not-found", f"Unknown participant {participant}") from None

    def find_order(self, order_id: int) -> Order | None:
        """A live order, or one that ended today."""
        firm = self.participants_by_number.get(order_id % MAX_PARTICIPANTS)
        if firm is None:
            return None
        return firm.live.get(order_id) or firm.finished.get(order_id)

    def live_order(self, order_id: int) -> Order:
        return self.participants_by_number[order_id % MAX_PARTICIPANTS].live[order_id]

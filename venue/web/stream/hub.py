"""Hands committed events to the readers' inboxes. It hears of commits only while there is a reader."""

import asyncio
import time
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Final

import structlog
from fastapi import HTTPException

from venue.engine import Engine
from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.listing_events import ContractsRenamed, InstrumentChanged
from venue.market.model.order import CommandRefused, Order, OrderCancelled
from venue.market.model.state import MAX_PARTICIPANTS
from venue.market.model.timers import TimerEnded, TimerSet
from venue.market.model.trade import Traded
from venue.market.operations.actions import OperatorActed
from venue.market.orders.quoters import QuotesReceived, QuotesTraded
from venue.market.positions import limits, reports, restriction
from venue.market.transparency.implied import tied_symbols
from venue.market.transparency.post_trade import TradePublished
from venue.market.volatility.limits import ReferenceSet
from venue.web.stream import notices
from venue.web.stream.inbox import Inbox
from venue.web.stream.notices import Audience, Channel

# Streams are never evicted to make room, so together they hold at most a quarter of the connections.
MAX_STREAMS: Final = 250
MAX_PARTICIPANTS_STREAMS: Final = 200
MAX_STREAMS_A_TOKEN: Final = 20
LOOK_SECONDS: Final = 0.1  # between two looks at the books
SHARE_OF_THE_LOOP: Final = 0.2  # for writing to all readers together

# What these change is known exactly. After any other event, readers look at everything again.
_ORDER_FLOW: Final = frozenset({*notices.OF_ONE_ORDER, *notices.OF_MANY_ORDERS, Traded})
_NOT_SHOWN: Final = frozenset(
    {CommandRefused, OperatorActed, TimerSet, TimerEnded, QuotesReceived, QuotesTraded}
)
_OF_ONE_POSITION: Final = (
    limits.HedgeApproved,
    limits.PositionLevelChanged,
    reports.PositionsReported,
    restriction.PositionRestricted,
    restriction.RestrictionLifted,
)
_OF_ALL_POSITIONS: Final = (DayStarted, limits.PositionLimitSet, reports.PositionReportsDue)
_SUBJECTS: Final = {"own-trades": ("trades", "positions"), "desk-trades": ()}

log = structlog.get_logger()


class Hub:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self.era = 0  # counts the events that may have changed anything
        self.versions: Counter[str] = Counter()  # by symbol: counts those that changed only its book
        self._inboxes: list[Inbox] = []
        self._listening: dict[Channel, dict[str, list[Inbox]]] = {}  # by channel, and then by viewer
        self._pictures: dict[str, dict[Hashable, bytes]] = {}  # by symbol, until it changes
        self._repriced: set[str] = set()  # products, whose theoretical prices only operators read
        self._look: asyncio.TimerHandle | None = None
        self._busy_until = 0.0

    def join(self, inbox: Inbox) -> None:
        if sum(each.holder == inbox.holder for each in self._inboxes) >= MAX_STREAMS_A_TOKEN:
            raise HTTPException(429, f"A token may have {MAX_STREAMS_A_TOKEN} streams at a time; close one")
        if len(self._inboxes) >= (MAX_PARTICIPANTS_STREAMS if inbox.viewer else MAX_STREAMS):
            raise HTTPException(429, "The venue has all the streams that it can serve; try again later")
        if not self._inboxes:
            self.engine.after_commit.append(self._take)
        self._inboxes.append(inbox)
        self._index()

    def leave(self, inbox: Inbox) -> None:
        self._inboxes.remove(inbox)
        self._index()
        if not self._inboxes:
            self.engine.after_commit.remove(self._take)
            self._pictures.clear()

    def picture(self, symbol: str, kind: Hashable, draw: Callable[[], bytes]) -> bytes:
        """Readers who ask for the same `kind` share one drawing."""
        drawn = self._pictures.setdefault(symbol, {})
        if kind not in drawn:
            drawn[kind] = draw()
        return drawn[kind]

    def rest_after(self, worked_seconds: float) -> float:
        """How long a reader must now wait. Readers take turns, so a greedy one gets only its share."""
        now = time.monotonic()
        self._busy_until = max(self._busy_until, now - worked_seconds) + worked_seconds / SHARE_OF_THE_LOOP
        return self._busy_until - now

    def _index(self) -> None:
        self._listening = {}
        for inbox in self._inboxes:
            for channel in inbox.channels:
                self._listening.setdefault(channel, {}).setdefault(inbox.viewer, []).append(inbox)

    def _take(self, events: list[Event]) -> None:
        try:
            self._deal(events)
        except Exception:  # a fault here must not fail the turn
            log.exception("The stream failed, and its readers are dropped")
            for inbox in self._inboxes:
                inbox.drop()
        if self._look is None:
            self._look = asyncio.get_running_loop().call_later(LOOK_SECONDS, self._stir)

    def _stir(self) -> None:
        self._look = None
        for symbol, contract in self.engine.market.contracts.items() if self._repriced else ():
            if contract.instrument.product in self._repriced:
                self._touch(symbol)
        self._repriced.clear()
        for inbox in self._inboxes:
            inbox.stirred.set()

    def _deal(self, events: list[Event]) -> None:
        orders: dict[int, Order] = {}
        find_order = self.engine.market.find_order
        for event in events:
            kind = type(event)
            if kind in _NOT_SHOWN:
                continue
            for order_id in notices.order_ids_in(event):
                if (order := find_order(order_id)) is not None:
                    orders[order_id] = order
                elif kind is OrderCancelled:
                    self._tell_of_forgotten(order_id)
            if isinstance(event, (ContractsRenamed, InstrumentChanged)) and "orders" in self._listening:
                orders |= {order.id: order for order in notices.restated_by(self.engine.market, event)}
            if kind in notices.NOTICES:
                self._tell(event)
            if isinstance(event, TradePublished):
                self._publish(event)
            elif isinstance(event, ReferenceSet):
                self._touch(event.symbol)
            elif kind not in _ORDER_FLOW:
                self._begin_era(event)
        self._tell_of_orders(orders)

    def _tell_of_orders(self, orders: dict[int, Order]) -> None:
        for symbol in {order.symbol for order in orders.values()}:
            self._touch(symbol)
        if orders:
            self._note(tuple({order.participant for order in orders.values()}), "orders")
        for order in orders.values() if "orders" in self._listening else ():
            for inbox in self._readers("orders", (order.participant,)) if order.system == "book" else ():
                inbox.add(partial(notices.write_order, self.engine.market, order))

    def _tell_of_forgotten(self, order_id: int) -> None:
        """Midnight passed in the turn that ended it, as it can on a simulated clock."""
        owner = (self.engine.market.participants_by_number[order_id % MAX_PARTICIPANTS].participant.id,)
        self._note(owner, "orders")
        for inbox in self._readers("orders", owner):
            inbox.add(partial(notices.write_forgotten_order, order_id))

    def _tell(self, event: Event) -> None:
        for channel, find in notices.NOTICES[type(event)]:
            subjects = _SUBJECTS.get(channel, (channel,))
            if channel in self._listening or (subjects and "changes" in self._listening):
                for audience, write in find(self.engine.market, event):
                    self._note(audience, *subjects)
                    for inbox in self._readers(channel, audience):
                        inbox.add(write)

    def _publish(self, published: TradePublished) -> None:
        market = self.engine.market
        contract = market.traded_contract(published.symbol, published.delivery)
        symbol = contract.instrument.symbol if contract else published.symbol  # it may have rolled since
        self._touch(symbol)
        if contract is not None and "" in self._listening.get("instruments", ()):
            self._repriced.add(contract.instrument.product)
        self._note(None, "published-trades")
        for inbox in self._readers("trades", None):
            if not inbox.symbols or symbol in map(market.symbol_of, inbox.symbols):
                inbox.add(partial(notices.write_publication, published))

    def _touch(self, symbol: str) -> None:
        for each in (symbol, *tied_symbols(self.engine.market, symbol)):
            self.versions[each] += 1
            self._pictures.pop(each, None)

    def _begin_era(self, event: Event) -> None:
        self.era += 1
        self._pictures.clear()
        if isinstance(event, _OF_ONE_POSITION):
            self._note((event.participant,), "positions")
        elif isinstance(event, _OF_ALL_POSITIONS):
            self._note(None, "positions")
        if isinstance(event, DayStarted):  # what is listed as today's begins again
            self._note(None, "orders", "trades")

    def _note(self, audience: Audience, *subjects: str) -> None:
        for inbox in self._readers("changes", audience):
            inbox.changed.update(subjects)

    def _readers(self, channel: Channel, audience: Audience) -> Iterator[Inbox]:
        if by_viewer := self._listening.get(channel):
            for viewer in by_viewer if audience is None else {"", *audience}:
                yield from by_viewer.get(viewer, ())

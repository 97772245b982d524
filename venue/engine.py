"""One turn of the loop: take input, run the market, commit, and only then send.

A turn is synchronous. Between turns the state is exactly what the journal holds, so anything may read it.
"""

import asyncio
import time
from collections import Counter, deque
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, Concatenate, Final, ParamSpec, TypeVar

import structlog

from venue.clock import Clock, SimulatedClock
from venue.config.model import Config, SessionConfig
from venue.errors import VenueError
from venue.fix.roster import Roster, cancel_as_disconnected
from venue.fix.router import Router
from venue.fix.session.gateway import Gateway
from venue.fix.subjects import install_subjects
from venue.fix.testing.door import OpenDoor
from venue.fix.testing.venue import TestVenue, require_kind
from venue.journal.errors import SnapshotFailed
from venue.journal.journal import DatabaseLost, Journal, JournalError
from venue.journal.overlap import Overlap
from venue.journal.recovery import Replica
from venue.journal.snapshot import dump_market
from venue.journal.traffic import Traffic
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.model import backlog, timers
from venue.market.model.events import Event
from venue.market.model.exact import pack
from venue.market.model.litter import free_some
from venue.market.model.order import OrderAccepted
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import MINUTE
from venue.market.notices.alerts import raise_alert
from venue.market.operations.configuration import configure
from venue.market.operations.timer_failures import postpone
from venue.records.worker import RecordsWorker
from venue.timings import Histogram

P = ParamSpec("P")
T = TypeVar("T")

MAX_JOBS_A_TURN: Final = 64
MAX_EVENTS_A_CATCH_UP_RECORD: Final = 5_000
MIN_EVENTS_BETWEEN_SNAPSHOTS: Final = 200_000

# Their filters keep every number within what the journal can store, so they skip the trial encoding.
_ORDER_RULES: Final = frozenset({enter_order, amend_order, cancel_order})

log = structlog.get_logger()


class Engine:
    def __init__(
        self,
        config: Config,
        journal: Journal,
        replica: Replica,
        clock: Clock,
        records: RecordsWorker,
        wake: Callable[[], None],
    ) -> None:
        """`journal` is acquired. `wake` asks for `turn` to be called soon."""
        self.config, self.journal, self.clock = config, journal, clock
        self.market = replica.catch_up()
        require_kind(self.market, config)
        self.after_commit: list[Callable[[list[Event]], None]] = []
        self.event_counts: Counter[type[Event]] = Counter()  # committed since the start
        self.commits, self.commit_seconds = 0, 0.0
        self.turn_lengths, self.order_latencies = Histogram(), Histogram()
        self._records, self._wake = records, wake
        self._overlap = Overlap()
        self._events: list[Event] = []  # this turn's
        self._jobs: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
        self._awaiting_backlog: list[tuple[Future[Any], Any]] = []  # jobs, each with its result
        self._backlog_paused_until = 0
        self._events_since_snapshot = replica.events_since_snapshot
        self._snapshot_day = self.market.day.today
        self._failure: JournalError | None = None
        self.router = Router(self.market, self.execute, self.when_recorded)
        install_subjects(self.router)
        self.roster = Roster(config, self.market)
        sessions = self.roster.configs()
        self.gateway = Gateway(sessions, config.limits, self.router, journal, journal.session_states(), wake)
        if isinstance(clock, SimulatedClock):
            self.gateway.accept_test_sessions()
        self.roster.attach(self.gateway, self.router)
        if config.open_sessions:
            self.gateway.open_door(
                OpenDoor(config, self.gateway, self.router, self.roster), config.open_sessions
            )
        self.test_venue = TestVenue(config, self.gateway, self.router, wake) if config.test else None

    def start(self, first: Callable[[Market], None] | None = None, *, is_takeover: bool = False) -> None:
        """Run `first`, catch up with the time spent down, and then with the configuration.

        A takeover cancels only what was marked cancel on disconnect, whatever this venue's sessions.cfg says.
        """
        config = self.config
        if isinstance(self.clock, SimulatedClock):
            self.clock.move_to(max(self.clock.now(), self.market.now))
        if first is not None:
            self.market.now = self.market.now or self.clock.now()
            self._run(first)
        # Every line was lost when the venue stopped, which was before any overdue timer.
        self._run(cancel_as_disconnected, ([] if is_takeover else self.roster.configs(),))
        self._catch_up()
        try:
            self.execute(configure, config.rules, config.participants, config.listings, config.spreads)
        except Refusal as refusal:
            raise VenueError(f"The configuration does not fit the journal: {refusal.text}") from None
        self.execute(self.roster.record_start)
        if self.test_venue is not None:
            self.test_venue.start()
        self._commit()

    @property
    def is_closed(self) -> bool:
        """From then on the market may hold what was never committed."""
        return self._failure is not None

    def add_session(self, config: SessionConfig) -> None:
        self.router.add_session(self.gateway.add_session(config))

    def submit(self, job: Callable[[], T]) -> Future[T]:
        """Run a job in the next turn. Its outcome is known only once that turn is durable.

        If the job starts work that takes several turns, its outcome waits for the last of them.
        """
        future: Future[T] = Future()
        if self._failure is None:
            self._jobs.append((job, future))
            self._wake()
        else:
            future.set_exception(self._failure)
        return future

    def execute(self, rule: Callable[Concatenate[Market, P], T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Run one command, within a turn, and report its events."""
        market, now = self.market, self.clock.now()
        if now >= market.next_due:
            self._fire_timers(now)
        if now > market.now:
            market.now = now
        return self._run(rule, args, kwargs)

    def when_recorded(
        self, then: Callable[[Future[T]], None], query: Callable[..., T], /, *args: object, **kwargs: object
    ) -> None:
        """Ask the records about earlier turns, off the loop. `then` gets the outcome in a later turn."""
        asked = self._records.submit(query, *args, **kwargs)
        loop = asyncio.get_running_loop()
        asked.add_done_callback(lambda _: loop.call_soon_threadsafe(self.submit, lambda: then(asked)))

    def move_clock(self, moment: int) -> None:
        """Within a turn: move a simulated clock forward. Everything due on the way happens, in order."""
        assert isinstance(self.clock, SimulatedClock)
        self.clock.move_to(moment)
        self.execute(timers.record_time)

    def step_clock(self, moment: int) -> bool:
        """Like `move_clock`, but stops where long work begins. Call it in each turn until it returns True."""
        assert isinstance(self.clock, SimulatedClock)
        market = self.market
        while market.next_due <= moment and not self._has_backlog():
            self.clock.move_to(max(self.clock.now(), market.next_due))
            self.execute(_keep_time)
        if self._has_backlog():
            return False
        self.move_clock(max(self.clock.now(), moment))
        return True

    def turn(self) -> None:
        """Raises JournalError if the turn could not be committed. The engine is then finished."""
        outcomes: list[tuple[Future[Any], Any, Exception | None]] = []
        began, commits, orders = time.perf_counter(), self.commits, self.event_counts[OrderAccepted]
        try:
            self._catch_up()
            self.gateway.turn()
            if self.gateway.file_logs.troubles:
                self.execute(raise_alert, "fix-log", self.gateway.file_logs.troubles.popleft())
            while self._jobs and len(outcomes) < MAX_JOBS_A_TURN:
                job, future = self._jobs.popleft()
                if future.set_running_or_notify_cancel():
                    work_before = set(self.market.backlog)
                    result, failure = _attempt(job)
                    if failure is None and self.market.backlog.keys() - work_before:
                        self._awaiting_backlog.append((future, result))
                    else:
                        outcomes.append((future, result, failure))
            if self._has_backlog():
                self._advance_backlog()
            if self._awaiting_backlog and not self._has_backlog():
                outcomes += [(future, result, None) for future, result in self._awaiting_backlog]
                self._awaiting_backlog = []
            self._commit()
        except JournalError as error:
            for future, _, _ in outcomes:
                future.set_exception(error)
            self.close(error)
            raise
        for future, result, failure in outcomes:
            if failure is None:
                future.set_result(result)
            else:
                future.set_exception(failure)
        if self.market.litter:
            free_some(self.market.litter)
        if self._jobs or self._has_backlog() or self.market.litter:
            self._wake()
        if not self.market.backlog and self._is_snapshot_due():
            self.snapshot()
        if self.commits != commits:  # idle ticks would drown the rest
            now = time.perf_counter()
            self.turn_lengths.add(now - began)
            waited = now - min(began, self.gateway.oldest_input)
            self.order_latencies.add(waited, times=self.event_counts[OrderAccepted] - orders)

    def snapshot(self) -> None:
        if self._events_since_snapshot:
            try:
                self.journal.save_snapshot(dump_market(self.market))
            except OverflowError:  # the events alone still give the state, and midnight clears the totals
                log.warning("No snapshot was taken: one of the day's totals is too large for it")
            except SnapshotFailed as error:
                text = f"No snapshot was taken. {error} Nothing is lost, but the next start will take longer"
                log.warning(text)
                self.submit(lambda: self.execute(raise_alert, "snapshot-failed", text))
        self._events_since_snapshot, self._snapshot_day = 0, self.market.day.today

    def close(self, failure: JournalError | None = None) -> None:
        """Send nothing more."""
        self._failure = self._failure or failure or JournalError("The venue is stopping.")
        self.gateway.close()
        self._overlap.close()
        while self._awaiting_backlog:
            self._awaiting_backlog.pop()[0].set_exception(self._failure)
        while self._jobs:
            _, future = self._jobs.popleft()
            if future.set_running_or_notify_cancel():
                future.set_exception(self._failure)

    def _run(
        self,
        rule: Callable[..., T],
        arguments: tuple[object, ...] = (),
        keywords: dict[str, Any] | None = None,
    ) -> T:
        market = self.market
        try:
            try:
                return market.carry_out(rule, arguments, keywords)
            finally:
                if rule not in _ORDER_RULES:
                    pack(market.outbox)  # at the commit, a failure would stop the venue
        except Refusal:
            raise
        except Exception:
            log.exception("A command failed and was undone", rule=repr(rule))
            self._undo_command()
            raise Refusal("internal", "The venue could not carry this out; nothing has changed") from None
        finally:
            if events := market.outbox:
                market.outbox = []
                self._events += events
                self.router.dispatch(events)

    def _undo_command(self) -> None:
        """Go back to the last whole command. Slow, and only ever needed after a fault in the code."""
        if not self.market.outbox:
            return
        self.market.outbox = []
        try:
            rebuilt = Replica(self.journal).catch_up()
        except JournalError as error:
            self._failure = error  # the half-changed state must never reach a commit
            return
        for event in self._events:
            rebuilt.replay(event)
        rebuilt.now = self.market.now
        for name in Market.__struct_fields__:
            setattr(self.market, name, getattr(rebuilt, name))

    def _has_backlog(self) -> bool:
        return bool(self.market.backlog) and self.market.now >= self._backlog_paused_until

    def _advance_backlog(self) -> None:
        try:
            self.execute(backlog.advance)
        except Refusal:  # a fault in the code: leave the work to its timer, which raises an alert
            self._backlog_paused_until = self.market.now + 2 * MINUTE
        self.execute(_keep_time)  # what waited for the work is now due

    def _catch_up(self) -> None:
        """Fire the timers that are due, between commands. After a long gap that takes several records."""
        now = self.clock.now()
        self._fire_timers(now, may_commit=True)
        self.market.now = max(self.market.now, now)

    def _fire_timers(self, now: int, *, may_commit: bool = False) -> None:
        self.router.release_reports()  # midnight forgets the orders that they are about
        while self.market.next_due <= now:
            _, kind, key = self.market.timer_queue[0]
            try:
                self._run(timers.fire_next)
            except Refusal as refusal:
                self._run(postpone, (kind, key, now, refusal.text))
            if may_commit and len(self._events) >= MAX_EVENTS_A_CATCH_UP_RECORD:
                self._commit()

    def _commit(self) -> None:
        self.router.end_turn()
        if self._failure is not None:
            raise self._failure
        events, traffic = self._events, self.gateway.collect()
        if events or traffic:
            if self.gateway.can_read_ahead():
                self._overlap.run(lambda: self._append(events, traffic), self.gateway.read_ahead)
            else:  # handing over to a thread would only add to the wait
                self._append(events, traffic)
        if not self.journal.may_send():
            raise DatabaseLost("This venue can no longer show that it holds the journal's lock.")
        self.gateway.flush()
        if events:
            self._events = []
            self._events_since_snapshot += len(events)
            self.event_counts.update(map(type, events))
            for listener in self.after_commit:
                listener(events)

    def _append(self, events: list[Event], traffic: list[Traffic]) -> None:
        began = time.perf_counter()
        self.journal.append(events, traffic)
        self.commits += 1
        self.commit_seconds += time.perf_counter() - began

    def _is_snapshot_due(self) -> bool:
        """At each new day, when the state is smallest, and whenever replaying would cost much more."""
        if self.market.day.today != self._snapshot_day:
            return True
        if self._events_since_snapshot < MIN_EVENTS_BETWEEN_SNAPSHOTS:
            return False
        orders = sum(len(firm.live) + len(firm.finished) for firm in self.market.participants.values())
        return self._events_since_snapshot > 4 * orders


def _keep_time(market: Market) -> None:
    """No command at all: executing it fires the timers that are due."""


def _attempt(job: Callable[[], T]) -> tuple[T | None, Exception | None]:
    try:
        return job(), None
    except Exception as error:
        return None, error

"""A venue from start to stop. On PostgreSQL it is a standby whenever it does not hold the journal's lock."""

import asyncio
import contextlib
import sys
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Final

import structlog
from attrs import frozen

from venue.clock import Clock, system_time
from venue.config.model import Config, Credential
from venue.engine import Engine
from venue.errors import VenueError
from venue.fix.testing.venue import require_kind
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.journal.witness import forget_database, require_not_left_behind
from venue.market.model.state import Market
from venue.market.operations.restore import begin_after_restore
from venue.market.operations.timekeeping import choose_clock
from venue.server import takeover
from venue.server.clock_guard import ClockGuard
from venue.server.database import Database, stopped_within
from venue.server.front import Front, load_web
from venue.server.promotion import PromotionGuard
from venue.server.pump import Pump
from venue.web.auth.tokens import with_generated_tokens

STANDBY_POLL_SECONDS: Final = 0.2
LOOKS_A_COMPARISON: Final = 25  # of a standby's files with the journal, which reads every live order
RECORDS_START_SECONDS: Final = 60  # unless a query comes first; a short run never pays for the worker

log = structlog.get_logger()


@frozen
class Ready:
    """A venue that has begun to accept logons."""

    engine: Engine
    http_port: int
    credentials: list[Credential]


class Server:
    def __init__(
        self,
        config: Config,
        data: Path,
        database: str | None,
        clock: Clock,
        on_ready: Callable[[Ready], None],
        *,
        confirmed_day: date | None = None,
        is_restored: bool = False,
        throw_away: bool = False,
    ) -> None:
        """`confirmed_day` and `is_restored` are an operator's word: on today's date, and that the journal has
        gone back. A `throw_away` venue does not sync its journal, and loads its HTTP side on demand.
        """
        self.stop = asyncio.Event()
        self._config, self._data, self._clock, self._on_ready = config, data, clock, on_ready
        self._location = Location(data, database, syncs=not throw_away)
        self._is_web_on_demand = throw_away and config.smtp is None and sys.platform != "win32"
        if not self._is_web_on_demand:
            load_web()  # before the process puts what it has loaded out of the garbage collector's way
        self._guard = ClockGuard(clock, confirmed_day)
        self._promotion = PromotionGuard()
        self._database: Database | None = None
        self._stated_restore = "The operator says that the journal was restored" if is_restored else None
        self._is_takeover = False

    async def run(self) -> None:
        for warning in self._config.warnings:
            log.warning(warning)
        async with contextlib.AsyncExitStack() as stack:
            if self._location.database is None:
                if not self._stated_restore:
                    require_not_left_behind(self._data)
                journal = stack.enter_context(Journal.open(self._location))
                journal.acquire()  # so that a second venue on the folder hears that, and not of a busy port
            else:
                self._database = stack.enter_context(contextlib.closing(Database(self._location, self._data)))
            credentials = with_generated_tokens(self._config.credentials, self._data)
            front = Front(self._config, self._location, credentials)
            port = await stack.enter_async_context(front.serving(on_demand=self._is_web_on_demand))
            serve = partial(self._serve, front=front, port=port, credentials=credentials)
            if self._database is None:
                await serve(journal)
            else:
                await self._database.keep_serving(serve, self.stop, port)

    async def _serve(
        self, journal: Journal, *, front: Front, port: int, credentials: list[Credential]
    ) -> None:
        replica = Replica(journal)
        require_kind(replica.catch_up(), self._config)  # a standby should not learn of it at the takeover
        self._guard.check_start(journal, replica.market)
        self._read_new_records(journal, replica)
        if not self._promotion.acquire(journal) and not await self._stand_by(journal, replica, port):
            return
        loss = self._read_new_records(journal, replica) or journal.restore_cause()
        restore_cause = loss or self._stated_restore or self._promotion.doubt
        self._guard.check_start(journal, replica.market)
        differences = takeover.differences(self._config, replica.market) if self._is_takeover else ""
        config = takeover.as_in_journal(self._config, replica.market) if differences else self._config
        pump = Pump()
        engine = Engine(config, journal, replica, self._clock, front.records, pump.wake)
        following = asyncio.get_running_loop().call_later(RECORDS_START_SECONDS, front.records.start)
        watching = None
        try:
            await engine.gateway.listen()
            self._start(engine, restore_cause, differences)
            watching = asyncio.create_task(self._guard.watch(engine))
            front.show(engine)
            self._on_ready(Ready(engine, port, credentials))
            await pump.run(engine, self.stop)
            engine.snapshot()
        finally:
            following.cancel()
            if watching is not None:
                watching.cancel()
                self._note_head(engine)
            front.show(None)
            engine.close()

    def _start(self, engine: Engine, restore_cause: str | None, differences: str) -> None:
        def begin(market: Market) -> None:
            choose_clock(market, is_real=self._guard.is_real)
            if restore_cause:
                begin_after_restore(market, restore_cause, system_time())

        self._guard.begin(engine)
        engine.start(begin, is_takeover=self._is_takeover)
        if self._database is None:
            forget_database(self._data)
        self._stated_restore, self._is_takeover = None, True
        self._promotion.settle()
        self._note_head(engine)
        engine.after_commit.append(lambda _: self._note_head(engine))
        self._guard.check(engine)
        if restore_cause:
            log.warning("The venue begins halted", cause=restore_cause)
        if differences:
            engine.submit(partial(engine.execute, takeover.report_differences, differences))

    async def _stand_by(self, journal: Journal, replica: Replica, port: int) -> bool:
        """Follow the journal until its lock is ours. False if the venue is stopped first."""
        if self._stated_restore:
            raise VenueError("--restored is for the first venue on a journal, and another is running on it.")
        log.info("Standing by: another venue holds the journal", journal=str(self._location), http_port=port)
        self._is_takeover, differences, loss, looks = True, "", None, 0
        while not self._promotion.acquire(journal):
            if (gone := self._read_new_records(journal, replica)) and gone != loss:
                log.error("This standby has seen records that the primary lacks", cause=(loss := gone))
            self._guard.follow_primary(replica.newest, journal.holder.time if journal.holder else None)
            if looks % LOOKS_A_COMPARISON == 0:
                before, differences = differences, takeover.differences(self._config, replica.market)
                if differences and differences != before:
                    log.warning("This standby's files differ from the primary's", differences=differences)
            looks += 1
            if await stopped_within(self.stop, STANDBY_POLL_SECONDS):
                return False
        return True

    def _read_new_records(self, journal: Journal, replica: Replica) -> str | None:
        """Catch up. Returns how the database has gone back since this venue last ran, if it has."""
        replica.catch_up()
        return self._database.follow(journal, replica) if self._database else None

    def _note_head(self, engine: Engine) -> None:
        if self._database is not None:
            self._database.note(engine.journal.newest_seen, engine.market.number_floor)

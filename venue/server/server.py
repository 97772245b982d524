"""A venue from start to stop. On PostgreSQL it is a standby whenever it does not hold the journal's lock."""

import asyncio
import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import Final

import structlog
from attrs import frozen

from venue.clock import Clock, SimulatedClock
from venue.config.model import Config, Credential
from venue.engine import Engine
from venue.errors import VenueError
from venue.journal.journal import DatabaseLost, Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.journal.transfer import require_migrated
from venue.market.model.units import MINUTE, format_time
from venue.server.http import serving_http
from venue.server.pump import Pump
from venue.web.app import create_app
from venue.web.auth.tokens import Tokens, with_generated_tokens
from venue.web.plumbing.context import Context

STANDBY_POLL_SECONDS: Final = 0.2
RECONNECT_SECONDS: Final = 0.5
MAX_CLOCK_LAG: Final = 60 * MINUTE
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
    ) -> None:
        self.stop = asyncio.Event()
        self._config, self._data, self._clock, self._on_ready = config, data, clock, on_ready
        self._location = Location(data, database)

    async def run(self) -> None:
        for warning in self._config.warnings:
            log.warning(warning)
        journal: Journal | None = Journal.open(self._location)
        try:
            assert journal is not None
            if self._location.database is None:
                journal.acquire()  # so that a second venue on the folder hears that, and not of a busy port
            else:
                require_migrated(self._location, journal)
            credentials = with_generated_tokens(self._config.credentials, self._data)
            context = Context(self._config, self._location)
            async with contextlib.AsyncExitStack() as stack:
                stack.callback(context.records.close)
                app = create_app(context, Tokens(credentials))
                port = await stack.enter_async_context(serving_http(app, self._config.http))
                while journal is not None:
                    try:
                        await self._serve(journal, context, port, credentials)
                        return
                    except DatabaseLost as error:
                        log.error("Trading has stopped; waiting for the database", cause=str(error))
                    journal.close()
                    journal = await self._reconnect()
        finally:
            if journal is not None:
                journal.close()

    async def _serve(
        self, journal: Journal, context: Context, port: int, credentials: list[Credential]
    ) -> None:
        replica = Replica(journal)
        replica.catch_up()
        if not journal.acquire():
            log.info(
                "Standing by: another venue holds the journal", journal=str(self._location), http_port=port
            )
            while not journal.acquire():
                replica.catch_up()
                if await self._stopped_within(STANDBY_POLL_SECONDS):
                    return
        self._check_clock(replica.catch_up().now)
        pump = Pump()
        engine = Engine(self._config, journal, replica, self._clock, context.records, pump.wake)
        following = asyncio.get_running_loop().call_later(RECORDS_START_SECONDS, context.records.start)
        try:
            await engine.gateway.listen()
            engine.start()
            context.primary = engine
            self._on_ready(Ready(engine, port, credentials))
            await pump.run(engine, self.stop)
            engine.snapshot()
        finally:
            following.cancel()
            context.primary = None
            engine.close()

    async def _reconnect(self) -> Journal | None:
        while not await self._stopped_within(RECONNECT_SECONDS):
            with contextlib.suppress(DatabaseLost):
                return Journal.open(self._location)
        return None

    async def _stopped_within(self, seconds: float) -> bool:
        with contextlib.suppress(TimeoutError):
            await asyncio.wait_for(self.stop.wait(), seconds)
        return self.stop.is_set()

    def _check_clock(self, journal_time: int) -> None:
        """The market's time never goes back, so it would stand still until the real clock caught up."""
        if not isinstance(self._clock, SimulatedClock) and journal_time > self._clock.now() + MAX_CLOCK_LAG:
            raise VenueError(
                f"The journal has reached {format_time(journal_time)}, which is in the future. "
                "Start with --clock again, or use another data folder."
            )

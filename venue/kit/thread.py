"""A venue on a thread of this process, which starts much faster than a process. One runs at a time."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import Future
from pathlib import Path
from typing import Self, TypeVar

from venue.clock import Clock, SimulatedClock
from venue.config.model import Config
from venue.engine import Engine
from venue.errors import VenueError
from venue.kit.process import START_SECONDS, STOP_SECONDS
from venue.market.model.hours import Hours
from venue.server.process import new_runner
from venue.server.server import Ready, Server

T = TypeVar("T")


def clock_at(config: Config, start: str | None) -> Clock:
    try:
        return SimulatedClock(Hours(config.rules).parse(start)) if start else Clock()
    except ValueError as error:
        raise VenueError(f"The clock cannot start: {error}") from None


class VenueThread:
    """`clock` is where a simulated clock starts, or None for the real one."""

    engine: Engine
    fix_port: int
    http_port: int

    def __init__(
        self,
        config: Config,
        data: Path,
        clock: str | None,
        database: str | None = None,
        *,
        throw_away: bool = False,
    ) -> None:
        self._is_throw_away = throw_away
        self.config, self.data, self.clock, self.database = config, data, clock, database
        self._thread: threading.Thread | None = None
        self._failure: Exception | None = None

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def start(self) -> Self:
        started: Future[Ready] = Future()
        self._server = Server(
            self.config,
            self.data,
            self.database,
            clock_at(self.config, self.clock),
            started.set_result,
            throw_away=self._is_throw_away,
        )
        self._failure = None
        self._thread = threading.Thread(target=self._run, args=(started,), daemon=True)
        self._thread.start()
        ready = started.result(START_SECONDS)
        self.engine, self.http_port = ready.engine, ready.http_port
        self.engine.gateway.accept_test_sessions()
        self.fix_port = next((port for _, port in self.engine.gateway.addresses.values()), 0)
        return self

    def stop(self) -> None:
        """Raises whatever made the venue fail while it ran."""
        if self._thread is None:
            return
        if self._failure is None:
            self._loop.call_soon_threadsafe(self._server.stop.set)
        self._thread.join(STOP_SECONDS)
        self._thread = None
        if self._failure is not None:
            raise self._failure

    def in_turn(self, job: Callable[[], T]) -> T:
        """Runs a job on the venue's own thread, and returns once it is durable."""

        async def submit() -> T:
            return await asyncio.wrap_future(self.engine.submit(job))

        return asyncio.run_coroutine_threadsafe(submit(), self._loop).result(STOP_SECONDS)

    def _run(self, started: Future[Ready]) -> None:
        try:
            with new_runner() as runner:
                self._loop = runner.get_loop()
                runner.run(self._server.run())
        except Exception as error:
            self._failure = error
            if not started.done():
                started.set_exception(error)

"""Calls the engine's turns from the event loop."""

import asyncio
from typing import Final

from venue.engine import Engine

TICK_SECONDS: Final = 0.05
DRAIN_SECONDS: Final = 1.0  # after the longest LogoutTimeout, for the last bytes to leave


class Pump:
    """Runs a turn whenever there is input, and at least every tick for the timers."""

    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._engine: Engine | None = None
        self._scheduled = False
        self._failure: Exception | None = None

    def wake(self) -> None:
        if not self._scheduled:
            self._scheduled = True
            self._loop.call_soon(self._turn)

    async def run(self, engine: Engine, stop: asyncio.Event) -> None:
        """Trade until `stop`, then log the sessions out. Raises whatever made a turn fail."""
        self._engine = engine
        try:
            while not stop.is_set():
                await self._tick(engine)
            engine.submit(lambda: engine.gateway.logout_all("The venue is stopping"))
            deadline = self._loop.time() + engine.gateway.longest_logout_seconds + DRAIN_SECONDS
            await self._tick(engine)
            while engine.gateway.connected and self._loop.time() < deadline:
                await self._tick(engine)
        finally:
            self._engine = None

    async def _tick(self, engine: Engine) -> None:
        self.wake()
        await asyncio.sleep(TICK_SECONDS)
        if self._failure is not None:
            raise self._failure
        engine.journal.keep_alive()

    def _turn(self) -> None:
        self._scheduled = False
        if self._engine is None:
            return
        try:
            self._engine.turn()
        except Exception as error:  # a turn that failed half-way must be the last
            self._engine.close()
            self._engine, self._failure = None, error

"""The venue's HTTP side, as the server sees it. Loading it is half of a start, so that can be put off."""

import asyncio
import contextlib
import errno
import importlib
import socket
from collections.abc import AsyncIterator
from typing import TYPE_CHECKING

from venue.config.model import Config, Credential, Listener
from venue.engine import Engine
from venue.errors import VenueError
from venue.journal.location import Location
from venue.records.worker import RecordsWorker

if TYPE_CHECKING:
    from venue.web.plumbing.context import Context


def load_web() -> None:
    for module in ("venue.server.http", "venue.web.app"):
        importlib.import_module(module)


class Front:
    def __init__(self, config: Config, location: Location, credentials: list[Credential]) -> None:
        self.records = RecordsWorker(location)
        self._config, self._location, self._credentials = config, location, credentials
        self._primary: Engine | None = None
        self._context: Context | None = None

    def show(self, primary: Engine | None) -> None:
        """The engine that is trading, or None on a standby."""
        self._primary = primary
        if self._context is not None:
            self._context.primary = primary

    @contextlib.asynccontextmanager
    async def serving(self, *, on_demand: bool) -> AsyncIterator[int]:
        """Yields the port. `on_demand`, the first connection waits while the application is loaded."""
        async with contextlib.AsyncExitStack() as stack:
            stack.callback(self.records.close)
            bound = stack.enter_context(_bind(self._config.http))
            if on_demand:
                waiting = asyncio.create_task(self._start_when_called(stack, bound))
                try:
                    yield bound.getsockname()[1]
                finally:
                    waiting.cancel()
                    with contextlib.suppress(asyncio.CancelledError):
                        await waiting
            else:
                await self._start(stack, bound)
                yield bound.getsockname()[1]

    async def _start_when_called(self, stack: contextlib.AsyncExitStack, bound: socket.socket) -> None:
        loop, is_called = asyncio.get_running_loop(), asyncio.Event()
        loop.add_reader(bound.fileno(), is_called.set)
        try:
            await is_called.wait()
        finally:
            loop.remove_reader(bound.fileno())
        await self._start(stack, bound)

    async def _start(self, stack: contextlib.AsyncExitStack, bound: socket.socket) -> None:
        from venue.server.http import serving_http
        from venue.web.app import create_app
        from venue.web.auth.tokens import Tokens
        from venue.web.plumbing.context import Context

        self._context = Context(self._config, self._location, primary=self._primary, records=self.records)
        app = create_app(self._context, Tokens(self._credentials))
        await stack.enter_async_context(serving_http(app, self._config.http, bound))


def _bind(listener: Listener) -> socket.socket:
    family = socket.AF_INET6 if ":" in listener.host else socket.AF_INET
    try:
        return socket.create_server((listener.host, listener.port), family=family, backlog=1024)
    except OSError as error:
        cause = (error.strerror or str(error)).split(" (while")[0]
        where = f"{listener.host}:{listener.port}"
        advice = "Choose another with --http-port."
        if error.errno == errno.EADDRINUSE:
            advice = (
                "If the demo or another venue is running, stop it. Or choose other ports with --http-port "
                "and --fix-port, and give `venue admin` the new address with --url."
            )
        raise VenueError(f"Cannot listen for HTTP on {where}: {cause}. {advice}") from None

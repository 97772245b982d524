"""Keeps readers of the records from taking more than a small share of the venue."""

import asyncio
import contextlib
import time
from collections import OrderedDict
from collections.abc import AsyncIterator, Awaitable, Callable, Hashable
from typing import Final

from fastapi import HTTPException

from venue.journal.location import Location
from venue.records.published import Page
from venue.records.worker import RecordsWorker

PUBLIC_REQUESTS_A_SECOND: Final = 50
MAX_PUBLIC_WAITING: Final = 100
TURN_AWAY_SECONDS: Final = 5.0
MAX_CACHED_PAGES: Final = 1000
MAX_CACHED_BYTES: Final = 16 << 20

MAX_DOWNLOADS: Final = 2  # for operators together, and as many for participants together
DOWNLOAD_STALL_SECONDS: Final = 60.0

_RETRY: Final = {"Retry-After": "5"}


class PublicQueue:
    """Anonymous requests: paced, cached, and only one at a time in the worker."""

    def __init__(self) -> None:
        self._waiting = 0
        self._next_start = 0.0
        self._worker_turn = asyncio.Lock()
        self._pages: OrderedDict[Hashable, Page] = OrderedDict()
        self._cached_bytes = 0

    @contextlib.asynccontextmanager
    async def admitted(self) -> AsyncIterator[None]:
        if self._waiting >= MAX_PUBLIC_WAITING:
            await asyncio.sleep(TURN_AWAY_SECONDS)  # a quick refusal would only bring the client back sooner
            raise HTTPException(429, "The public data is in heavy use; try again shortly", _RETRY)
        now = time.monotonic()
        start = max(now, self._next_start)
        self._next_start = start + 1 / PUBLIC_REQUESTS_A_SECOND
        self._waiting += 1
        try:
            await asyncio.sleep(start - now)
            yield
        finally:
            self._waiting -= 1

    async def page(self, key: Hashable, fetch: Callable[[], Awaitable[Page]]) -> Page:
        """The same `key` must always mean the same page."""
        if key not in self._pages:
            async with self._worker_turn:
                if key not in self._pages:
                    self._keep(key, await fetch())
        self._pages.move_to_end(key)
        return self._pages[key]

    def _keep(self, key: Hashable, page: Page) -> None:
        self._cached_bytes += len(page.body)
        while self._pages and (len(self._pages) >= MAX_CACHED_PAGES or self._cached_bytes > MAX_CACHED_BYTES):
            self._cached_bytes -= len(self._pages.popitem(last=False)[1].body)
        self._pages[key] = page


class Downloads:
    """The processes that are writing reports. Participants cannot take the operators' places."""

    def __init__(self) -> None:
        self._participants: dict[RecordsWorker, str] = {}  # empty for an operator
        self._deadlines: dict[RecordsWorker, asyncio.TimerHandle] = {}

    def begin(self, location: Location, participant: str) -> RecordsWorker:
        alike = [each for each in self._participants.values() if bool(each) == bool(participant)]
        if len(alike) >= MAX_DOWNLOADS or (participant and participant in alike):
            raise HTTPException(429, "Other reports are being downloaded; try again shortly", _RETRY)
        worker = RecordsWorker(location, follows=False)
        self._participants[worker] = participant
        return worker

    def await_client(self, worker: RecordsWorker) -> None:
        """A client that stops reading loses its place."""
        self._deadlines[worker] = asyncio.get_running_loop().call_later(
            DOWNLOAD_STALL_SECONDS, self.end, worker
        )

    def resume(self, worker: RecordsWorker) -> None:
        if deadline := self._deadlines.pop(worker, None):
            deadline.cancel()

    def end(self, worker: RecordsWorker) -> None:
        self.resume(worker)
        self._participants.pop(worker, None)
        worker.close()

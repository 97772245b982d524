"""Checking passwords: slowly for an address that keeps failing, and never on the event loop if hashed.

Failures delay a check but never refuse one, so nobody can lock a participant out by guessing.
"""

import asyncio
import time
from collections import OrderedDict
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import NamedTuple

from venue.config.model import SessionConfig
from venue.config.secrets import verify_secret
from venue.fix.session.connection import Connection

_FREE_FAILURES = 3
_FIRST_DELAY_SECONDS = 0.25
_LONGEST_DELAY_SECONDS = 4.0
_MEMORY_SECONDS = 600
_MAX_REMEMBERED = 10_000


class _Failures:
    """Recent wrong passwords, by address and session."""

    def __init__(self) -> None:
        self._counts: OrderedDict[tuple[str, str], tuple[int, float]] = OrderedDict()

    def count(self, host: str, session: str) -> int:
        count, latest = self._counts.get((host, session), (0, 0.0))
        return count if time.monotonic() - latest < _MEMORY_SECONDS else 0

    def add(self, host: str, session: str) -> None:
        self._counts[host, session] = (self.count(host, session) + 1, time.monotonic())
        self._counts.move_to_end((host, session))
        if len(self._counts) > _MAX_REMEMBERED:
            self._counts.popitem(last=False)

    def forgive(self, host: str, session: str) -> None:
        self._counts.pop((host, session), None)


class _Check(NamedTuple):
    config: SessionConfig
    password: bytes
    due: float

    def run(self) -> bool:
        try:
            given = self.password.decode()
        except UnicodeDecodeError:
            given = self.password.decode("latin-1")
        return verify_secret(given, plain=self.config.password, hashed=self.config.password_hash)


class PasswordChecker:
    def __init__(self, logon_timeout_seconds: int, wake: Callable[[], None]) -> None:
        self._longest_delay_seconds = min(_LONGEST_DELAY_SECONDS, logon_timeout_seconds / 2)
        self._wake = wake
        self._failures = _Failures()
        self._waiting: dict[Connection, _Check] = {}
        self._hashing: tuple[Connection, _Check, Future[bool]] | None = None
        self._next_look = 0.0
        self._hasher = ThreadPoolExecutor(max_workers=1, thread_name_prefix="passwords")

    def submit(self, connection: Connection, config: SessionConfig, password: bytes) -> None:
        excess = self._failures.count(connection.host, config.key) - _FREE_FAILURES
        delay_seconds = 0 if excess < 0 else _FIRST_DELAY_SECONDS * 2 ** min(excess, 10)
        due = time.monotonic() + min(delay_seconds, self._longest_delay_seconds)
        self._waiting[connection] = _Check(config, password, due)
        self._next_look = min(self._next_look, due)

    def cancel(self, connection: Connection) -> None:
        self._waiting.pop(connection, None)

    def verdicts(self) -> list[tuple[Connection, bool]]:
        """The checks that have ended since the last call."""
        verdicts = []
        if self._hashing is not None and self._hashing[2].done():
            connection, check, result = self._hashing
            self._hashing, self._next_look = None, 0.0
            verdicts.append(self._record(connection, check, result.result()))
        if self._waiting and (now := time.monotonic()) >= self._next_look:
            for connection, check in list(self._waiting.items()):
                if check.due <= now and not check.config.password_hash:
                    verdicts.append(self._record(connection, self._waiting.pop(connection), check.run()))
            self._start_hashing(now)
            self._next_look = min(
                (c.due for c in self._waiting.values() if c.due > now), default=float("inf")
            )
        return verdicts

    def close(self) -> None:
        self._waiting.clear()
        self._wake = lambda: None
        self._hasher.shutdown(wait=False)

    def _start_hashing(self, now: float) -> None:
        """One hash at a time bounds the memory and CPU. Whoever has failed least goes first."""
        due = [connection for connection, check in self._waiting.items() if check.due <= now]
        if self._hashing is not None or not due:
            return
        connection = min(
            due, key=lambda each: self._failures.count(each.host, self._waiting[each].config.key)
        )
        check = self._waiting.pop(connection)
        result = self._hasher.submit(check.run)
        self._hashing = (connection, check, result)
        with suppress(RuntimeError):  # with no running loop, a later turn finds the result
            asyncio.wrap_future(result, loop=asyncio.get_running_loop()).add_done_callback(
                lambda _: self._wake()
            )

    def _record(self, connection: Connection, check: _Check, is_right: bool) -> tuple[Connection, bool]:
        if is_right:
            self._failures.forgive(connection.host, check.config.key)
        else:
            self._failures.add(connection.host, check.config.key)
        return connection, is_right

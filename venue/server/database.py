"""Reaching the PostgreSQL journal, and making sure that it is still the one that this venue knew."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Final

import structlog

from venue.journal.errors import (
    DatabaseLost,
    DatabaseMissing,
    HistoryLost,
    JournalAbsent,
    JournalError,
    LoginRefused,
)
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.record import EMPTY, Head
from venue.journal.recovery import Replica
from venue.journal.transfer import require_migrated
from venue.journal.witness import Witness

RECONNECT_SECONDS: Final = 0.5

log = structlog.get_logger()


class Database:
    def __init__(self, location: Location, data: Path) -> None:
        self._location = location
        self._witness = Witness(data, str(location))
        self._was_reached = False
        self._is_following = False  # whether this process has itself read what the witness names

    def close(self) -> None:
        self._witness.close()

    async def keep_serving(
        self, serve: Callable[[Journal], Awaitable[None]], stop: asyncio.Event, http_port: int
    ) -> None:
        """Call `serve` again whenever the database returns, as long as it returns whole."""
        while (journal := await self._wait(stop, http_port)) is not None:
            try:
                with journal:
                    await serve(journal)
                return
            except DatabaseLost as error:
                log.error("Trading has stopped; waiting for the database", cause=str(error))
            except JournalError:
                with contextlib.suppress(DatabaseLost):
                    self._require_history()  # which names the records, if that is the cause
                raise
            await stopped_within(stop, RECONNECT_SECONDS)

    async def _wait(self, stop: asyncio.Event, http_port: int) -> Journal | None:
        """Wait for the server, for as long as it takes. None if the venue is stopped first."""
        logged = ""
        while not stop.is_set():
            try:
                return await asyncio.to_thread(self._open)
            except DatabaseLost as error:
                if isinstance(error, LoginRefused) and not self._was_reached:
                    raise  # a wrong password or name, which waiting will not mend
                if str(error) != logged:
                    logged = str(error)
                    log.warning("Waiting for the database", cause=logged, http_port=http_port)
            await stopped_within(stop, RECONNECT_SECONDS)
        return None

    def _require_history(self) -> None:
        """Stop if records are gone from under this process, or if the database has none left."""
        if not self._witness.head.number:
            return
        try:
            with Journal.open(self._location, read_only=True) as journal:
                loss, is_empty = self._witness.loss(journal), not journal.last_number
        except JournalAbsent:
            loss, is_empty = self._witness.loss(None), True
        except DatabaseMissing:
            if not self._is_following:
                raise
            loss, is_empty = self._witness.loss(None), True
        if is_empty and not self._witness.is_of_this_address:
            self._witness.note(EMPTY, 0)  # the folder now serves another journal
        elif is_empty:
            raise HistoryLost(
                f"The database {self._location} is empty: {loss}. Restore a backup into it. "
                f"To begin a new journal instead, delete {self._witness.path}."
            )
        if loss and self._is_following:
            raise HistoryLost(
                f"The database {self._location} has gone back: {loss}. Recover them if you can. "
                "Otherwise start the venue again, and it will begin halted, as after any restore."
            )

    def follow(self, journal: Journal, replica: Replica) -> str | None:
        """Note how far the replica has read. If the journal went back unnoticed, say how instead."""
        witness, floor = self._witness, replica.market.number_floor
        # A higher floor shows that another venue has already begun again after the restore.
        if not self._is_following and floor <= witness.number_floor and (loss := witness.loss(journal)):
            return f"The database has gone back: {loss}"
        head = journal.newest_seen
        if not head.number and (digest := journal.hash_of(replica.number)):  # it has read only a snapshot
            head = Head(replica.number, digest)
        self.note(head, floor)
        return None

    def note(self, head: Head, number_floor: int) -> None:
        if not self._is_following or head.number > self._witness.head.number:
            self._is_following = True
            self._witness.note(head, number_floor)

    def _open(self) -> Journal:
        self._require_history()  # first, since opening would put new tables in the way of a restore
        journal = Journal.open(self._location)
        try:
            if not self._was_reached:
                require_migrated(self._location, journal)
        except JournalError:
            journal.close()
            raise
        self._was_reached = True
        return journal


async def stopped_within(stop: asyncio.Event, seconds: float) -> bool:
    with contextlib.suppress(TimeoutError):
        await asyncio.wait_for(stop.wait(), seconds)
    return stop.is_set()

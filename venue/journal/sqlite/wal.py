"""Empties SQLite's write-ahead log into the database while the venue works on its next turn."""

import sqlite3
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

# A short log is soon written over, and a sync is cheaper where the file need not grow.
CHECKPOINT_BYTES = 1 << 20


class Checkpointer:
    """It borrows the writer's connection, so `wait` must come before every other use of that."""

    def __init__(self, database: sqlite3.Connection, path: Path) -> None:
        self._database = database
        self._thread = ThreadPoolExecutor(1, "journal-checkpoint")
        self._running: Future[None] | None = None
        self._logged_bytes = 0
        with suppress(FileNotFoundError):  # count what a crash left, or short runs would never empty the log
            self._logged_bytes = path.with_name(f"{path.name}-wal").stat().st_size

    def note_commit(self, size_bytes: int) -> None:
        self._logged_bytes += size_bytes
        if self._logged_bytes >= CHECKPOINT_BYTES:
            self._logged_bytes = 0
            self._running = self._thread.submit(self._checkpoint)

    def wait(self) -> None:
        if self._running is not None:
            self._running.result()
            self._running = None

    def close(self) -> None:
        self._thread.shutdown()

    def _checkpoint(self) -> None:
        with suppress(sqlite3.Error):  # the commits stay safe in the log, and the next one tries again
            self._database.executescript("PRAGMA wal_checkpoint(PASSIVE)")

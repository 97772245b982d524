"""The derived tables in an SQLite file of their own, beside the journal's."""

import os
import sqlite3
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Final

from venue.records.database import BUSY_SECONDS, Columns, Database, RecordsUnavailable

FILE: Final = "records.sqlite"


class Sqlite(Database):
    def __init__(self, folder: Path) -> None:
        self.types = {int: "INTEGER", str: "TEXT", bytes: "BLOB"}
        self.tables_sql = "SELECT name FROM sqlite_master WHERE type = 'table'"
        self._path = folder / FILE
        try:
            # A backup may be on a read-only disk. SQLite takes an empty name for a temporary file.
            if is_writable := os.access(folder, os.W_OK):
                self._create_private()
            self._db = sqlite3.connect(self._path if is_writable else "", 60, isolation_level=None)
        except (OSError, sqlite3.Error) as error:
            raise RecordsUnavailable(f"{self._path} cannot be opened: {error}.") from None
        self._switch_to_wal()
        self.run("PRAGMA synchronous = NORMAL")  # what a power cut loses is derived again

    def _create_private(self) -> None:
        # Never open a file that exists: closing it would drop this process's SQLite locks on it.
        if not self._path.exists():
            self._path.touch(0o600)
            if sys.platform != "win32" and os.geteuid() == 0:  # or `sudo venue report` locks the venue out
                folder = self._path.parent.stat()
                os.chown(self._path, folder.st_uid, folder.st_gid)

    def _switch_to_wal(self) -> None:
        # Of two processes that switch a new file at once, SQLite refuses one without waiting.
        while not self._attempt("PRAGMA journal_mode = WAL"):
            pass

    def run(self, sql: str, *parameters: object) -> list[Any]:
        try:
            return self._db.execute(sql, parameters).fetchall()
        except sqlite3.Error as error:
            raise self._explain(error) from None

    def insert(self, table: str, columns: Columns, rows: Sequence[tuple[object, ...]]) -> None:
        try:
            self._db.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(columns))})", rows)
        except sqlite3.Error as error:
            raise self._explain(error) from None

    def try_begin(self) -> bool:
        self.run(f"PRAGMA busy_timeout = {BUSY_SECONDS * 1000:.0f}")
        try:
            return self._attempt("BEGIN IMMEDIATE")
        finally:
            self.run("PRAGMA busy_timeout = 60000")

    def close(self) -> None:
        self._db.close()

    def _attempt(self, sql: str) -> bool:
        try:
            self._db.execute(sql).fetchall()
        except sqlite3.Error as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY:
                raise self._explain(error) from None
            return False
        return True

    def _explain(self, error: sqlite3.Error) -> RecordsUnavailable:
        if getattr(error, "sqlite_errorcode", 0) & 0xFF not in (
            sqlite3.SQLITE_CORRUPT,
            sqlite3.SQLITE_NOTADB,
        ):
            return RecordsUnavailable(f"{self._path} cannot be used: {error}.")
        for suffix in ("", "-wal", "-shm"):
            Path(f"{self._path}{suffix}").unlink(missing_ok=True)
        return RecordsUnavailable(
            f"{self._path} was damaged and has been removed. Try again: it is rebuilt from the journal."
        )

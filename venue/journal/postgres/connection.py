"""One connection to PostgreSQL, whose every failure is a plain JournalError within a bounded time."""

import os
import re
import socket
import threading
import time
from collections.abc import Sequence
from contextlib import closing, suppress
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict

from venue.journal.errors import DatabaseLost, DatabaseMissing, JournalDamaged, JournalError, LoginRefused
from venue.journal.location import Location

CONNECT_SECONDS = 3
ANSWER_SECONDS = 15.0
_WATCH_SECONDS = 0.25

# A statement that was cancelled while it waited for a synchronous replica still reports success.
_NOT_REPLICATED = "SyncRepWaitForLSN"

# libpq gives no code for a failed connection. One that is worded otherwise is waited out, and logged.
_NO_DATABASE = re.compile(r'database ".*" does not exist|no such database')
_NOT_ADMITTED = re.compile(
    r'authentication failed|no password supplied|pg_hba\.conf|role ".*" (does not exist|is not permitted)'
    r"|permission denied for database|unsupported startup parameter|invalid .* value"
)


class Connection:
    """Each statement is its own transaction. It never reconnects: a lock lives and dies with it."""

    def __init__(self, location: Location, settings: str | None) -> None:
        """Without `settings` it only serves to probe for a pooler."""
        self._location = location
        self._db = _connect(location)
        self._cursor = self._db.cursor(binary=True)
        self._db.add_notice_handler(self._notice)
        # A handle of our own, so that the watchdog can never touch a descriptor that has been reused.
        self._socket = socket.socket(fileno=socket.dup(self._db.fileno()))
        self._asked_at: float | None = None
        self._loss: str | None = None
        self._closed = threading.Event()
        threading.Thread(target=self._watch, name="journal-watchdog", daemon=True).start()
        try:
            if settings is not None:
                self._require_own_session()  # first, or the settings would reach the pool's other clients
                self.run_script(settings)
        except JournalError:
            self.close()
            raise

    def run(self, sql: str, parameters: Sequence[object] = (), *, prepare: bool = True) -> list[Any]:
        return self._execute(sql, parameters, binary=True, prepare=prepare)

    def run_script(self, sql: str) -> None:
        """Several statements, as one message and one transaction."""
        self._execute(sql, None, binary=False, prepare=False)

    @property
    def server_version(self) -> int:
        return self._db.info.server_version

    def close(self, reason: str = "the connection is closed") -> None:
        self._loss = self._loss or reason
        self._closed.set()
        self._socket.close()
        self._db.close()

    def _require_own_session(self) -> None:
        """A pooler makes up the process number. One that lends a whole session does no harm."""
        own = self._server_process()
        if own == self._db.info.backend_pid:
            return
        with closing(Connection(self._location, None)) as other:
            if any(other._server_process() == own or self._server_process() != own for _ in range(3)):
                raise self._pooled()

    def _server_process(self) -> int:
        return int(self._execute("SELECT pg_backend_pid()", None, binary=True, prepare=False)[0][0])

    def _pooled(self) -> JournalError:
        return JournalError(
            f"The database {self._location} is behind a transaction pooler, such as PgBouncer, which cannot "
            "keep the journal's lock. Connect to PostgreSQL directly, or through a pool in session mode."
        )

    def _execute(
        self, sql: str, parameters: Sequence[object] | None, *, binary: bool, prepare: bool
    ) -> list[Any]:
        if self._loss is None:
            self._asked_at = time.monotonic()
            try:
                self._cursor.execute(sql, parameters, binary=binary, prepare=prepare)
                rows = self._cursor.fetchall() if binary and self._cursor.rownumber is not None else []
                if self._loss is None:
                    return rows
            except psycopg.Error as error:
                if not self._db.closed:
                    raise self._refusal(error) from None
                self._loss = self._loss or _cause(error)
            finally:
                self._asked_at = None
        self.close()
        raise DatabaseLost(f"Lost the database {self._location}: {self._loss}.")

    def _refusal(self, error: psycopg.Error) -> JournalError:
        journal = f"The journal at {self._location}"
        if isinstance(
            error, psycopg.errors.DuplicatePreparedStatement | psycopg.errors.InvalidSqlStatementName
        ):
            return self._pooled()
        if isinstance(error, psycopg.errors.UniqueViolation):
            return JournalError(f"{journal} cannot be written: another venue has written to it.")
        if isinstance(error, psycopg.errors.DiskFull):
            return JournalError(f"{journal} cannot be written: the database's disk is full.")
        if isinstance(error, psycopg.errors.DataCorrupted | psycopg.errors.IndexCorrupted):
            return JournalDamaged(f"{journal} is damaged: {_cause(error)}. Restore a backup.")
        return JournalError(f"{journal} cannot be used: {_cause(error)}.")

    def _notice(self, notice: psycopg.errors.Diagnostic) -> None:
        if notice.source_function == _NOT_REPLICATED:
            self._loss = "a commit was not confirmed by the synchronous replica"

    def _watch(self) -> None:
        # The server's own timeouts do not help when it is the server that hangs.
        while not self._closed.wait(_WATCH_SECONDS):
            asked_at = self._asked_at
            if asked_at is not None and time.monotonic() - asked_at > ANSWER_SECONDS:
                self._loss = f"no answer in {ANSWER_SECONDS:g} seconds"
                with suppress(OSError):
                    self._socket.shutdown(socket.SHUT_RDWR)


def _connect(location: Location) -> psycopg.Connection[Any]:
    # libpq's complaints about an address quote it, password and all.
    malformed = JournalError(
        "The database address is not valid. Write postgresql://USER:PASSWORD@HOST:PORT/NAME, "
        "with any of @ / % and spaces in the password percent-encoded."
    )
    try:
        given = conninfo_to_dict(location.database or "")
    except (psycopg.Error, ValueError):
        raise malformed from None
    if "@" in str(given.get("host", ""))[1:] or str(given.get("port", "")).strip("0123456789,"):
        raise malformed
    defaults = {
        "connect_timeout": os.environ.get("PGCONNECT_TIMEOUT", CONNECT_SECONDS),
        "fallback_application_name": "venue",
        "client_encoding": "UTF8",
    }
    parameters: dict[str, Any] = defaults | given
    try:
        return psycopg.connect(autocommit=True, **parameters)
    except psycopg.Error as error:
        cause = _cause(error)
        text = f"Cannot connect to the database {location}: {cause}."
        if _NO_DATABASE.search(cause):
            raise DatabaseMissing(text) from None
        raise (LoginRefused if _NOT_ADMITTED.search(cause) else DatabaseLost)(text) from None


def _cause(error: psycopg.Error) -> str:
    text = error.diag.message_primary or str(error) or type(error).__name__
    return " ".join(text.splitlines()[0].split()).rstrip(".")

"""Who may write: the holder of an advisory lock, for as long as its connection keeps talking.

Commits run on the very connection that holds the lock, so losing one is losing the other, and a writer
that was frozen or cut off can never commit again. The server ends a session that has been silent for
SILENCE_SECONDS. An answered statement thus shows that the lock was held when it was sent, and silence
cannot cost the lock within the shorter LEASE_SECONDS.
"""

import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from venue.journal.errors import DatabaseLost, JournalError
from venue.journal.postgres.connection import Connection
from venue.journal.store import Holder

SILENCE_SECONDS = 2.5
LEASE_SECONDS = 1.0
PING_SECONDS = 0.2
LONGEST_STALL_SECONDS = 120.0  # a process that is alive but stuck gives way after this

_LOCK_CLASS = int.from_bytes(b"VENU")
_LOCK_OBJECT = "'journal_records'::regclass::oid"  # so that each schema can hold its own journal
_SILENCE = f"'{SILENCE_SECONDS * 1000:.0f}ms'"

WRITER_SETTINGS = """
SET statement_timeout = 0; SET enable_seqscan = off; SET jit = off; SET plan_cache_mode = force_generic_plan;
SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'
"""

# A read-only replica has locks of its own, which keep nobody out.
_TRY_LOCK = f"""
SELECT CASE WHEN pg_is_in_recovery() THEN false
            WHEN pg_try_advisory_lock({_LOCK_CLASS}, {_LOCK_OBJECT}::int)
            THEN set_config('idle_session_timeout', {_SILENCE}, false) IS NOT NULL
            ELSE false END
"""

_OF_HOLDER = f"""FROM pg_locks JOIN pg_stat_activity USING (pid)
WHERE locktype = 'advisory' AND granted AND classid = {_LOCK_CLASS} AND objid = {_LOCK_OBJECT}
  AND datname = current_database()"""

# The idle timeout does not run for a client that froze halfway through sending a statement.
_END_SILENT_HOLDER = f"""
SELECT pg_terminate_backend(pid) {_OF_HOLDER} AND usename = current_user
  AND wait_event = 'ClientRead' AND state_change < clock_timestamp() - interval {_SILENCE}
"""

# An idle holder writes its time into the text of its pings, which others can read. That stores nothing.
_SEE_HOLDER = f"""
SELECT substring(query FROM '^SELECT -- time ([0-9]+)$')::bigint,
       current_setting('synchronous_standby_names') <> '' AND current_setting('synchronous_commit') <> 'local'
{_OF_HOLDER}
"""

# pg_control_checkpoint() has it too, but only some time after a promotion.
_TIMELINE = "SELECT CASE WHEN NOT pg_is_in_recovery() THEN left(pg_walfile_name(pg_current_wal_lsn()), 8) END"


def try_lock(connection: Connection) -> bool:
    if connection.run(_TRY_LOCK)[0][0]:
        return True
    connection.run(_END_SILENT_HOLDER)
    return False


def see_holder(connection: Connection) -> Holder | None:
    return next((Holder(*row) for row in connection.run(_SEE_HOLDER)), None)


def read_timeline(connection: Connection) -> int | None:
    """None while the server is a replica, and 0 if it will not say, as some hosted ones do not."""
    try:
        digits = connection.run(_TIMELINE)[0][0]
    except DatabaseLost:
        raise
    except JournalError:
        return 0
    return None if digits is None else int(digits, 16)


class HeldLock:
    """The connection that has the lock. A thread keeps it talking while the venue is busy elsewhere."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self.shown_time: Callable[[], int] | None = None
        self._turn = threading.Lock()
        self._released = threading.Event()
        self._confirmed_at = -float("inf")
        self._worked_at = _now()
        self._failure: JournalError | None = None
        threading.Thread(target=self._keep_talking, name="journal-keep-alive", daemon=True).start()

    def run(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        self.note_work()
        return self._run(sql, parameters)

    def note_work(self) -> None:
        self._worked_at = _now()

    def confirm(self) -> None:
        """Raise if the lock is gone. Within the lease, this costs no round trip."""
        self.note_work()
        while self._failure or _now() - self._confirmed_at > LEASE_SECONDS:
            self._ping()
            if _now() - self._worked_at > SILENCE_SECONDS * 4:
                raise JournalError("The database answers too slowly to show that this venue holds its lock.")

    def release(self) -> None:
        self._released.set()
        with suppress(JournalError):  # closing frees it too, but only some time after it returns
            self._run("SELECT pg_advisory_unlock_all()")
        with self._turn:
            self._failure = self._failure or JournalError("The journal is closed.")
            self._connection.close()

    def _ping(self) -> None:
        self._run(f"SELECT -- time {self.shown_time()}" if self.shown_time else "SELECT", prepare=False)

    def _run(self, sql: str, parameters: Sequence[object] = (), *, prepare: bool = True) -> list[Any]:
        with self._turn:
            if self._failure:
                raise self._failure.with_traceback(None)
            sent_at = _now()
            try:
                rows = self._connection.run(sql, parameters, prepare=prepare)
            except JournalError as error:
                self._failure = type(error)(f"{error} This venue is no longer the primary.")
                self._connection.close()
                raise self._failure from None
            self._confirmed_at = sent_at
            return rows

    def _keep_talking(self) -> None:
        with suppress(JournalError):  # the venue hears of it at its next call
            while not self._released.wait(PING_SECONDS):
                now = _now()
                if now - self._confirmed_at > PING_SECONDS and now - self._worked_at < LONGEST_STALL_SECONDS:
                    self._ping()


def _now() -> float:
    # Unlike the monotonic clock, this one also runs while the machine is suspended.
    return time.clock_gettime(time.CLOCK_BOOTTIME) if hasattr(time, "CLOCK_BOOTTIME") else time.monotonic()

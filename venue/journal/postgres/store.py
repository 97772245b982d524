"""The journal in PostgreSQL, where a standby can follow it and take over."""

from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from typing import Any

from msgspec.structs import astuple

from venue.journal.errors import DatabaseLost, JournalError
from venue.journal.index import IndexRow
from venue.journal.location import Location
from venue.journal.log import warn
from venue.journal.postgres.connection import Connection
from venue.journal.postgres.lock import WRITER_SETTINGS, HeldLock, read_timeline, see_holder, try_lock
from venue.journal.record import EMPTY, FIRST_FORMAT, Head, Record, require_known_format
from venue.journal.store import RESTORES_TABLE, Store

SNAPSHOT_PART_BYTES = 4 << 20
OLDEST_SERVER = 14  # for idle_session_timeout


# The lock lets two venues start at once. EXTERNAL storage keeps compression out of the commit.
_SCHEMA = f"""
SELECT pg_advisory_xact_lock({int.from_bytes(b"VENUE")});
DO $schema$ BEGIN IF to_regclass('journal_head') IS NULL THEN
CREATE TABLE journal_head (version integer NOT NULL, number bigint NOT NULL, hash bytea NOT NULL);
INSERT INTO journal_head VALUES ({FIRST_FORMAT}, 0, decode('{EMPTY.hash.hex()}', 'hex'));
CREATE TABLE journal_records (
    number bigint PRIMARY KEY, version integer NOT NULL, wall_time bigint NOT NULL,
    previous bytea NOT NULL, hash bytea NOT NULL,
    directory bytea NOT NULL, events bytea NOT NULL, messages bytea NOT NULL);
ALTER TABLE journal_records ALTER directory SET STORAGE EXTERNAL, ALTER events SET STORAGE EXTERNAL,
    ALTER messages SET STORAGE EXTERNAL;
CREATE TABLE journal_index (
    session text COLLATE "C", number bigint, epoch bigint NOT NULL, next_out bigint NOT NULL,
    entries bytea NOT NULL, PRIMARY KEY (session, number));
CREATE INDEX journal_resend ON journal_index (session, epoch, next_out, number);
CREATE TABLE journal_snapshots (number bigint, part integer, data bytea NOT NULL, PRIMARY KEY (number, part));
ALTER TABLE journal_snapshots ALTER data SET STORAGE EXTERNAL;
CREATE OR REPLACE FUNCTION journal_refuse() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN RAISE 'journal records are permanent'; END $$;
CREATE TRIGGER journal_permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON journal_records
    EXECUTE FUNCTION journal_refuse();
END IF; END $schema$
"""

# A prepared plan must not keep the table scan that suited a new, empty journal.
_READER_SETTINGS = "SET default_transaction_read_only = on; SET enable_seqscan = off; SET jit = off"

# One statement each, so a commit is one round trip and no transaction is ever left open.
# The marker's row is found by its address. While a long transaction such as pg_dump's is open, PostgreSQL
# keeps every old version of that row, and a scan would pass over all of them at each commit.
_MARK = """UPDATE journal_head SET version = greatest(version, %b::integer), number = %b::bigint, hash = %b
WHERE ctid = coalesce(%b::text::tid, (SELECT ctid FROM journal_head)) RETURNING ctid::text"""
_WRITE_ONE = f"""WITH record AS (
    INSERT INTO journal_records VALUES (%b::bigint, %b::integer, %b::bigint, %b, %b, %b, %b, %b))
{_MARK}"""
_WRITE_MANY = f"""WITH index AS (INSERT INTO journal_index
    SELECT * FROM unnest(%b::text[], %b::bigint[], %b::bigint[], %b::bigint[], %b::bytea[])),
records AS (INSERT INTO journal_records SELECT * FROM unnest(%b::bigint[], %b::integer[], %b::bigint[],
    %b::bytea[], %b::bytea[], %b::bytea[], %b::bytea[], %b::bytea[]))
{_MARK}"""

_CHECKSUM_PART = 0  # written last, so that it marks a snapshot as whole


class PostgresStore(Store):
    """Reads use a connection that comes back by itself. Writes use the one that holds the lock."""

    def __init__(self, location: Location, read_only: bool) -> None:
        self.location = location
        self._reader: Connection | None = None
        self._candidate: Connection | None = None
        self._held: HeldLock | None = None
        self._marker_address: str | None = None
        self._timeline: int | None = None
        try:
            self._prepare(read_only)
        except JournalError:
            self.close()
            raise

    def _prepare(self, read_only: bool) -> None:
        if not self.has_table("journal_head"):
            if self.has_table("journal_records"):
                raise self.damaged("the table journal_head is missing")
            if read_only:
                raise self.absent()
            with closing(Connection(self.location, WRITER_SETTINGS)) as connection:
                connection.run_script(_SCHEMA)
        versions = self.query("SELECT version FROM journal_head")
        if len(versions) != 1:
            raise self.damaged("the table journal_head does not have exactly one row")
        require_known_format(versions[0][0], f"The journal at {self.location}")

    def query(self, sql: str, *parameters: object) -> list[Any]:
        if self._held:
            self._held.note_work()
        sql = sql.replace("?", "%s")
        if self._reader:
            with suppress(DatabaseLost):
                return self._reader.run(sql, parameters)
            self._reader = None
        self._reader = Connection(self.location, _READER_SETTINGS)
        return self._reader.run(sql, parameters)

    def lock(self) -> bool:
        if self._held:  # a lock that was lost is never taken again
            self._held.confirm()
            return True
        connection = self._candidate or Connection(self.location, WRITER_SETTINGS)
        self._candidate = None
        try:
            if connection.server_version < OLDEST_SERVER * 10_000:
                raise JournalError(f"The database {self.location} needs PostgreSQL {OLDEST_SERVER} or later.")
            if not try_lock(connection):
                self._candidate, self.holder = connection, see_holder(connection)
                return False
        except JournalError:
            connection.close()
            raise
        self._held = HeldLock(connection)
        if self.query("SELECT current_setting('fsync')")[0][0] != "on":
            warn("The database runs with fsync off: a power cut can lose acknowledged orders")
        return True

    def show_time(self, now: Callable[[], int]) -> None:
        self._writer.shown_time = now

    def timeline(self) -> int | None:
        """Asked of the connection that tries for the lock, since the reader's may reach another server."""
        if self._timeline is None and not self._held:
            self._candidate = self._candidate or Connection(self.location, WRITER_SETTINGS)
            self._timeline = read_timeline(self._candidate)
        return self._timeline

    def keep_alive(self) -> None:
        if self._held:
            self._held.confirm()

    def may_send(self) -> bool:
        try:
            self._writer.confirm()
        except JournalError:
            return False
        return True

    @property
    def _writer(self) -> HeldLock:
        assert self._held is not None
        return self._held

    def write(self, records: Sequence[Record], index: Sequence[IndexRow], marker: Head) -> None:
        mark = (records[-1].version if records else FIRST_FORMAT, *marker)
        if len(records) == 1 and not index:
            moved = self._writer.run(_WRITE_ONE, (*astuple(records[0]), *mark, self._marker_address))
        else:
            index_columns = _columns(index, len(IndexRow._fields))
            record_columns = _columns([astuple(record) for record in records], len(Record.__struct_fields__))
            moved = self._writer.run(
                _WRITE_MANY, (*index_columns, *record_columns, *mark, self._marker_address)
            )
        self.newest_written = records[-1].head if records else self.newest_written
        moved = moved or self._writer.run(_MARK, (*mark, None))  # VACUUM FULL gives rows new addresses
        self._marker_address = moved[0][0] if moved else None

    def marker(self) -> Head | None:
        rows = self.query("SELECT number, hash FROM journal_head")
        return Head(*rows[0]) if rows else None

    def note_restore(self, number: int, cause: str) -> None:
        self._writer.run(RESTORES_TABLE)
        self._writer.run("INSERT INTO journal_restores VALUES (%s, %s)", (number, cause))

    def has_table(self, name: str) -> bool:
        return bool(self.query("SELECT to_regclass(?::text) IS NOT NULL", name)[0][0])

    def write_snapshot(self, number: int, checksum: bytes, state: bytes) -> None:
        insert = "INSERT INTO journal_snapshots VALUES (%s, %s, %b)"
        self._writer.run("DELETE FROM journal_snapshots WHERE number = %s", (number,))
        for part, start in enumerate(range(0, len(state), SNAPSHOT_PART_BYTES), 1):
            self._writer.run(insert, (number, part, state[start : start + SNAPSHOT_PART_BYTES]))
        self._writer.run(insert, (number, _CHECKSUM_PART, checksum))

    def read_snapshot(self, number: int) -> tuple[bytes, bytes] | None:
        sql = "SELECT data FROM journal_snapshots WHERE number = ? AND part = ?"
        parts: list[bytes] = []
        while rows := self.query(sql, number, len(parts) + 1):
            parts.append(rows[0][0])
        checksum = self.query(sql, number, _CHECKSUM_PART)
        return (checksum[0][0], b"".join(parts)) if checksum else None

    def snapshot_numbers(self) -> list[int]:
        sql = "SELECT number FROM journal_snapshots WHERE part = ? ORDER BY number DESC"
        return [number for (number,) in self.query(sql, _CHECKSUM_PART)]

    def keep_snapshots(self, numbers: Sequence[int]) -> None:
        self._writer.run("DELETE FROM journal_snapshots WHERE number <> ALL(%s::bigint[])", (list(numbers),))

    def close(self) -> None:
        if self._held:
            self._held.release()
        for connection in (self._reader, self._candidate):
            if connection:
                connection.close()


def _columns(rows: Sequence[Sequence[object]], width: int) -> list[list[object] | None]:
    """One array a column. An empty array has no type to send, and NULL unnests to no rows just the same."""
    return [[row[column] for row in rows] or None for column in range(width)]

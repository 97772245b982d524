"""The journal in a data folder: one SQLite file, with the head marker and the snapshots beside it."""

import os
import sqlite3
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from io import FileIO
from pathlib import Path
from typing import Any

from msgspec.structs import astuple

from venue.journal.errors import JournalError, SnapshotFailed
from venue.journal.index import IndexRow
from venue.journal.location import Location
from venue.journal.record import EMPTY, FIRST_FORMAT, Head, Record, require_known_format
from venue.journal.sqlite.wal import Checkpointer
from venue.journal.store import RESTORES_TABLE, Store

DATABASE_FILE = "journal.sqlite"
MARKER_FILE = "journal.head"
LOCK_FILE = "journal.lock"
SNAPSHOT_FOLDER = "snapshots"

APPLICATION_ID = int.from_bytes(b"VENU")
PAGE_BYTES = 8192
KEPT_LOG_BYTES = 16 << 20
BUSY_SECONDS = 10

_SCHEMA = f"""
PRAGMA page_size = {PAGE_BYTES};
BEGIN IMMEDIATE;
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FIRST_FORMAT};
CREATE TABLE IF NOT EXISTS journal_records (
    number INTEGER PRIMARY KEY, version INTEGER NOT NULL, wall_time INTEGER NOT NULL,
    previous BLOB NOT NULL, hash BLOB NOT NULL,
    directory BLOB NOT NULL, events BLOB NOT NULL, messages BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS journal_index (
    session TEXT NOT NULL, number INTEGER NOT NULL, epoch INTEGER NOT NULL, next_out INTEGER NOT NULL,
    entries BLOB NOT NULL, PRIMARY KEY (session, number));
CREATE INDEX IF NOT EXISTS journal_resend ON journal_index (session, epoch, next_out, number);
CREATE TRIGGER IF NOT EXISTS journal_no_update BEFORE UPDATE ON journal_records
    BEGIN SELECT RAISE(ABORT, 'journal records are permanent'); END;
CREATE TRIGGER IF NOT EXISTS journal_no_delete BEFORE DELETE ON journal_records
    BEGIN SELECT RAISE(ABORT, 'journal records are permanent'); END;
CREATE TRIGGER IF NOT EXISTS journal_no_replace BEFORE INSERT ON journal_records
    WHEN EXISTS (SELECT 1 FROM journal_records WHERE number = NEW.number)
    BEGIN SELECT RAISE(ABORT, 'journal records are permanent'); END;
COMMIT;
"""
_INSERT = "INSERT INTO journal_records VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
_FAILURES = (sqlite3.Error, OSError, UnicodeDecodeError)


class SqliteStore(Store):
    def __init__(self, location: Location, read_only: bool) -> None:
        if location.data is None:
            raise JournalError("Give a data folder (--data) or a database (--database).")
        self.location = location
        self._folder = location.data
        self._lock: sqlite3.Connection | None = None
        self._marker_file: FileIO | None = None
        self._inodes: dict[Path, int | None] = {}  # of the files that the writer commits to
        path = self._folder / DATABASE_FILE
        with self._explained("opened"):
            if not path.exists() or not path.stat().st_size:
                self._create_file(path, read_only)
            uri = f"{path.resolve().as_uri()}?mode={'ro' if read_only else 'rw'}"
            self._db = sqlite3.connect(
                uri, BUSY_SECONDS, isolation_level=None, check_same_thread=False, uri=True
            )
            self._db.text_factory = lambda text: text.decode(errors="replace")
            self._checkpointer = Checkpointer(self._db, path)
            try:
                self._check_format(read_only)
            except BaseException:
                self._db.close()
                raise

    def _create_file(self, path: Path, read_only: bool) -> None:
        if self._folder.exists() and not self._folder.is_dir():
            raise JournalError(f"{self._folder} is a file. The journal needs a data folder.")
        if (marker := self.marker()) and marker.number:
            raise self.damaged(f"{DATABASE_FILE} held {marker.number} records, and is now missing or empty")
        if read_only:
            raise self.absent()
        self._folder.mkdir(0o700, parents=True, exist_ok=True)
        if not any(self._folder.iterdir()):  # a folder that holds other things is its owner's to set
            with suppress(PermissionError):
                self._folder.chmod(0o700)
        _create_private(path)
        self._sync_folder(self._folder.resolve().parent)

    def _check_format(self, read_only: bool) -> None:
        self._db.execute(f"PRAGMA synchronous = {'FULL' if self.location.syncs else 'OFF'}")
        self._db.execute("PRAGMA fullfsync = ON")  # on macOS, a plain fsync stops at the drive's cache
        if not read_only and not self.query("PRAGMA page_count")[0][0]:
            self._db.executescript(_SCHEMA)
        if self.query("PRAGMA application_id")[0][0] != APPLICATION_ID:
            raise self.damaged(f"{DATABASE_FILE} is not a venue's journal")
        self._format: int = self.query("PRAGMA user_version")[0][0]
        require_known_format(self._format, f"The journal at {self.location}")

    def query(self, sql: str, *parameters: object) -> list[Any]:
        self._checkpointer.wait()
        try:
            return self._db.execute(sql, parameters).fetchall()
        except _FAILURES as error:
            raise self._explain(error, "read") from None

    def lock(self) -> bool:
        with self._explained("locked"):
            self._lock = self._lock or self._take_file_lock()
            self._db.execute("PRAGMA journal_mode = WAL")
            self._db.execute("PRAGMA wal_autocheckpoint = 0")
            self._db.execute(f"PRAGMA journal_size_limit = {KEPT_LOG_BYTES}")
            _create_private(self._folder / MARKER_FILE)
            self._marker_file = FileIO(self._folder / MARKER_FILE, "r+")
            if self.end() == EMPTY and self.marker() is None:
                self._mark(EMPTY)
                self._sync(self._marker_file.fileno())
            self._sync_folder(self._folder)
            if self.location.syncs:
                paths = (self._folder / DATABASE_FILE, self._folder / f"{DATABASE_FILE}-wal")
                self._inodes = {path: _inode(path) for path in paths}
        return True

    def keep_alive(self) -> None:
        """SQLite goes on committing to a file that has lost its name, where no restart would find it."""
        for path, inode in self._inodes.items():
            with self._explained("found"):
                if inode not in (None, _inode(path)):
                    raise JournalError(
                        f"{path} was deleted, moved or replaced under the running venue, which has stopped. "
                        "Run `venue verify`; if the journal is gone, put it back or restore a backup."
                    )

    def _take_file_lock(self) -> sqlite3.Connection:
        # An empty database lends SQLite's file locking, which is portable and ends with the process.
        _create_private(self._folder / LOCK_FILE)
        lock = sqlite3.connect(self._folder / LOCK_FILE, 0, isolation_level=None, check_same_thread=False)
        try:
            lock.executescript("PRAGMA journal_mode = OFF; BEGIN IMMEDIATE")
        except sqlite3.Error as error:
            lock.close()
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            raise JournalError(f"Another venue is running on the data folder {self._folder}.") from None
        return lock

    def write(self, records: Sequence[Record], index: Sequence[IndexRow], marker: Head) -> None:
        self._checkpointer.wait()
        try:
            version = records[-1].version if records else FIRST_FORMAT
            if len(records) == 1 and not index and version <= self._format:
                self._db.execute(_INSERT, _row(records[0]))
            else:
                with self._db:
                    self._db.execute("BEGIN IMMEDIATE")
                    self._db.executemany(_INSERT, map(_row, records))
                    self._db.executemany("INSERT INTO journal_index VALUES (?, ?, ?, ?, ?)", index)
                    if version > self._format:
                        self._db.execute(f"PRAGMA user_version = {version:d}")
                self._format = max(self._format, version)
            self._mark(marker)
        except _FAILURES as error:
            raise self._explain(error, "written") from None
        self._checkpointer.note_commit(PAGE_BYTES + sum(record.size_bytes for record in records))

    def _mark(self, marker: Head) -> None:
        # Outside the database, so that it also shows a lost write-ahead log. It needs no sync: it follows
        # the commit, so a power cut can only leave it behind the records, which is harmless.
        assert self._marker_file is not None
        text = b"%020d %s" % (marker.number, marker.hash.hex().encode())
        self._marker_file.seek(0)
        self._marker_file.write(b"%s %08x\n" % (text, zlib.crc32(text)))

    def marker(self) -> Head | None:
        for _ in range(3):  # a read can overlap the writer's
            with self._explained("read"), suppress(FileNotFoundError, ValueError):
                number, digest, checksum = (self._folder / MARKER_FILE).read_bytes().split()
                if zlib.crc32(b"%s %s" % (number, digest)) == int(checksum, 16):
                    return Head(int(number), bytes.fromhex(digest.decode()))
        return None

    def note_restore(self, number: int, cause: str) -> None:
        self._checkpointer.wait()
        with self._explained("written"):
            self._db.execute(RESTORES_TABLE)
            self._db.execute("INSERT INTO journal_restores VALUES (?, ?)", (number, cause))

    def has_table(self, name: str) -> bool:
        return bool(self.query("SELECT 1 FROM sqlite_master WHERE name = ?", name))

    def write_snapshot(self, number: int, checksum: bytes, state: bytes) -> None:
        path = self._snapshot_path(number)
        unfinished = path.with_suffix(".unfinished")
        with self._changing_snapshots():
            path.parent.mkdir(0o700, exist_ok=True)
            try:
                _create_private(unfinished)
                with unfinished.open("wb") as file:
                    file.writelines((checksum, state))
                    file.flush()
                    self._sync(file.fileno())
                unfinished.replace(path)
            finally:
                unfinished.unlink(missing_ok=True)
            self._sync_folder(path.parent)

    def read_snapshot(self, number: int) -> tuple[bytes, bytes] | None:
        try:
            with self._snapshot_path(number).open("rb", buffering=0) as file:
                return file.read(len(EMPTY.hash)), file.readall()
        except FileNotFoundError:
            return None
        except OSError:
            return b"", b""  # fails its checksum, like any other damaged snapshot

    def snapshot_numbers(self) -> list[int]:
        paths = (self._folder / SNAPSHOT_FOLDER).glob("0" * 2 + "[0-9]" * 18 + ".snapshot")
        return sorted((int(path.stem) for path in paths), reverse=True)

    def keep_snapshots(self, numbers: Sequence[int]) -> None:
        dropped = [self._snapshot_path(number) for number in self.snapshot_numbers() if number not in numbers]
        with self._changing_snapshots():
            for path in (*dropped, *(self._folder / SNAPSHOT_FOLDER).glob("*.unfinished")):
                path.unlink(missing_ok=True)

    @contextmanager
    def _changing_snapshots(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            cause = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
            raise SnapshotFailed(f"Cannot write in {self._folder / SNAPSHOT_FOLDER}: {cause}.") from None

    def _snapshot_path(self, number: int) -> Path:
        return self._folder / SNAPSHOT_FOLDER / f"{number:020}.snapshot"

    def structural_faults(self) -> list[str]:
        # Only the index: the records are covered by their hashes, and take too long for one transaction.
        rows = self.query("PRAGMA integrity_check(journal_index)")
        return [f"SQLite reports: {' '.join(text.split())}" for (text,) in rows if text != "ok"]

    def close(self) -> None:
        self._checkpointer.close()
        if self._lock is not None:
            # Out of WAL mode, a stopped journal is one file that can be read without writing beside it.
            # While a report still has it open, it stays as it is.
            with suppress(sqlite3.Error):
                self._db.executescript("PRAGMA busy_timeout = 0; PRAGMA journal_mode = DELETE")
        if self._marker_file is not None and not self._marker_file.closed:
            with suppress(OSError), self._marker_file:
                self._sync(self._marker_file.fileno())
        self._db.close()
        if self._lock is not None:
            self._lock.close()

    def _sync(self, descriptor: int) -> None:
        if self.location.syncs:
            os.fsync(descriptor)

    def _sync_folder(self, folder: Path) -> None:
        if self.location.syncs:
            _sync_folder(folder)

    @contextmanager
    def _explained(self, verb: str) -> Iterator[None]:
        try:
            yield
        except _FAILURES as error:
            raise self._explain(error, verb) from None

    def _explain(self, error: Exception, verb: str) -> JournalError:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        cause = getattr(error, "strerror", None) or str(error)
        if code == sqlite3.SQLITE_NOTADB:
            return self.damaged(f"{DATABASE_FILE} is not a venue's journal")
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_ERROR) or isinstance(error, UnicodeDecodeError):
            return self.damaged(f"{DATABASE_FILE} is corrupt or cut short ({cause})")
        if code == sqlite3.SQLITE_FULL:
            cause = "the disk is full"
        elif code == sqlite3.SQLITE_IOERR:
            cause = "the disk is full or failing"
        elif code == sqlite3.SQLITE_CONSTRAINT:
            cause = "another venue has written to it"
        return JournalError(f"The journal at {self.location} cannot be {verb}: {cause}.")


def _row(record: Record) -> list[object]:
    """The sqlite3 module binds a bytearray at once, but first looks for an adapter for each `bytes`."""
    return [bytearray(value) if type(value) is bytes else value for value in astuple(record)]


def _inode(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except (FileNotFoundError, NotADirectoryError):
        return None


def _create_private(path: Path) -> None:
    # An existing file is left unopened: closing it would drop the locks that this process holds on it.
    with suppress(FileExistsError):
        path.touch(0o600, exist_ok=False)


def _sync_folder(folder: Path) -> None:
    """Make its file names durable, where the system lets a folder be opened."""
    with suppress(PermissionError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)

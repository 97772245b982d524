"""What a database must do to hold a journal, and the queries that both databases share.

Every query is short and stands alone, so that no reader holds back the writer's housekeeping.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from venue.journal.errors import JournalAbsent, JournalDamaged, JournalError
from venue.journal.index import IndexRow
from venue.journal.location import Location
from venue.journal.record import EMPTY, Head, Record

BATCH_RECORDS = 1024
BATCH_BYTES = 4 << 20
INDEX_BATCH_ROWS = 16

RESTORES_TABLE = "CREATE TABLE IF NOT EXISTS journal_restores (number bigint NOT NULL, cause text NOT NULL)"

_RECORDS = (
    "SELECT number, version, wall_time, previous, hash, directory, events, messages FROM journal_records"
)
_SIZES = "SELECT number, length(directory) + length(events) + length(messages) FROM journal_records"
_INDEX = "SELECT session, number, epoch, next_out, entries FROM journal_index"


class Holder(NamedTuple):
    """What a standby can see of the venue that has the lock."""

    time: int | None  # by its clock, a moment ago. An idle one shows it, and a busy one writes records.
    is_replicated: bool  # whether its commits wait for a replica of the database


class Store(ABC):
    location: Location
    newest_written = EMPTY  # by this process, where the store can go back under it
    holder: Holder | None = None  # who was in the way of the last call of `lock`

    @abstractmethod
    def query(self, sql: str, *parameters: object) -> list[Any]:
        """The rows of a SELECT whose parameters are written `?`."""

    @abstractmethod
    def lock(self) -> bool:
        """Become the one writer, unless another is. Never waits."""

    @abstractmethod
    def write(self, records: Sequence[Record], index: Sequence[IndexRow], marker: Head) -> None:
        """Commit the rows durably, all or none, and move the head marker.

        The journal's own format version rises with its first record of a newer format, and no sooner. Until
        then an older release can still open it, and from then on that release refuses it at once.
        """

    @abstractmethod
    def marker(self) -> Head | None:
        """A record that is known to have been committed. It is kept apart, to show a cut-off end."""

    @abstractmethod
    def note_restore(self, number: int, cause: str) -> None:
        """Note durably that later records than `number` may have existed. It makes `journal_restores`."""

    @abstractmethod
    def has_table(self, name: str) -> bool: ...

    @abstractmethod
    def write_snapshot(self, number: int, checksum: bytes, state: bytes) -> None: ...

    @abstractmethod
    def read_snapshot(self, number: int) -> tuple[bytes, bytes] | None:
        """The checksum and the state, or None if the writer has just dropped them."""

    @abstractmethod
    def snapshot_numbers(self) -> list[int]:
        """Newest first."""

    @abstractmethod
    def keep_snapshots(self, numbers: Sequence[int]) -> None:
        """Drop all others, and what is left of unfinished ones."""

    @abstractmethod
    def close(self) -> None: ...

    def keep_alive(self) -> None:  # noqa: B027
        """Raise if the lock is gone, or the place that it guards."""

    def may_send(self) -> bool:
        return True

    def show_time(self, now: Callable[[], int]) -> None:  # noqa: B027
        """Let standbys see the writer's time. `now` is called from another thread."""

    def timeline(self) -> int | None:
        """A number that changes when a replica of the database is promoted, if one is known."""
        return None

    def structural_faults(self) -> list[str]:
        """What the database's own check of its files finds, where it has one."""
        return []

    def damaged(self, fault: str) -> JournalDamaged:
        return JournalDamaged(
            f"The journal at {self.location} is damaged: {fault}. "
            "Restore a backup; `venue verify` lists all faults."
        )

    def absent(self) -> JournalError:
        return JournalAbsent(f"There is no journal at {self.location}.")

    def end(self) -> Head:
        rows = self.query("SELECT number, hash FROM journal_records ORDER BY number DESC LIMIT 1")
        return Head(*rows[0]) if rows else EMPTY

    def restore_cause(self) -> str | None:
        """Why later records may have existed, until a venue has added one of its own."""
        if not self.has_table("journal_restores"):
            return None
        rows = self.query("SELECT cause FROM journal_restores WHERE number = ?", self.end().number)
        return rows[0][0] if rows else None

    def hash_of(self, number: int) -> bytes | None:
        if number == 0:
            return EMPTY.hash
        rows = self.query("SELECT hash FROM journal_records WHERE number = ?", number)
        return rows[0][0] if rows else None

    def record(self, number: int) -> Record | None:
        rows = self.query(f"{_RECORDS} WHERE number = ?", number)
        return Record(*rows[0]) if rows else None

    def scan(self, after: int, last: int) -> Iterator[Record]:
        """The records as they are stored, unchecked."""
        between = "WHERE number > ? AND number <= ? ORDER BY number"
        while after < last and (
            sizes := self.query(f"{_SIZES} {between} LIMIT ?", after, last, BATCH_RECORDS)
        ):
            upto = _number_at(sizes, BATCH_BYTES)
            if upto <= after:
                raise self.damaged(f"the records after {after} are out of order")
            for row in self.query(f"{_RECORDS} {between}", after, upto):
                yield Record(*row)
            after = upto

    def start_of_newest(self, most_records: int, most_bytes: int) -> int:
        sizes = self.query(f"{_SIZES} ORDER BY number DESC LIMIT ?", most_records)
        return _number_at(sizes, most_bytes) if len(sizes) > 1 else 1

    def directories(self, after: int, last: int) -> list[tuple[int, bytes]]:
        return self.query(
            "SELECT number, directory FROM journal_records WHERE number > ? AND number <= ? ORDER BY number",
            after,
            last,
        )

    def index_of(self, session: str, after: int, last: int, newest_first: bool = False) -> Iterator[IndexRow]:
        order = "DESC" if newest_first else "ASC"
        sql = f"{_INDEX} WHERE session = ? AND number > ? AND number <= ? ORDER BY number {order} LIMIT ?"
        while rows := [IndexRow(*row) for row in self.query(sql, session, after, last, INDEX_BATCH_ROWS)]:
            yield from rows
            after, last = (after, rows[-1].number - 1) if newest_first else (rows[-1].number, last)

    def index_row(self, session: str, number: int) -> IndexRow | None:
        rows = self.query(f"{_INDEX} WHERE session = ? AND number = ?", session, number)
        return IndexRow(*rows[0]) if rows else None

    def count_index_rows(self, session: str, last: int) -> int:
        """Its rows, apart from those that a running venue has added with the records after `last`."""
        rows = self.query(
            "SELECT count(*) FROM journal_index WHERE session = ? "
            "AND (number <= ? OR number > (SELECT coalesce(max(number), 0) FROM journal_records))",
            session,
            last,
        )
        return int(rows[0][0])

    def first_block_past(self, session: str, epoch: int, sequence_number: int) -> int | None:
        """The first full block by whose end the session had used this sequence number."""
        rows = self.query(
            "SELECT number FROM journal_index WHERE session = ? AND (epoch, next_out) > (?, ?) "
            "ORDER BY epoch, next_out, number LIMIT 1",
            session,
            epoch,
            sequence_number,
        )
        return rows[0][0] if rows else None

    def indexed_sessions(self) -> list[str]:
        # Hops from name to name: DISTINCT would read the whole index.
        rows = self.query(
            "WITH RECURSIVE names(name) AS (SELECT min(session) FROM journal_index UNION "
            "SELECT (SELECT min(session) FROM journal_index WHERE session > name) FROM names "
            "WHERE name IS NOT NULL) SELECT name FROM names WHERE name IS NOT NULL"
        )
        return [name for (name,) in rows]


def _number_at(sizes: list[tuple[int, int | None]], total_bytes: int) -> int:
    """The record at which the sizes add up to `total_bytes`, or the last one."""
    for number, size in sizes:
        total_bytes -= size or 0
        if total_bytes <= 0:
            return number
    return sizes[-1][0]

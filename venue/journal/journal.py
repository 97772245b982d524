"""The journal as the rest of the venue sees it: append a turn, replay, and find a session's messages."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, groupby, islice
from typing import NamedTuple, Self

from venue.journal import snapshot_store
from venue.journal.errors import DatabaseLost, JournalDamaged, JournalError, SnapshotFailed
from venue.journal.index import OpenBlock, SentRange, block_start, wrong_index
from venue.journal.location import Location
from venue.journal.log import warn
from venue.journal.open_store import open_store
from venue.journal.record import (
    EMPTY,
    Head,
    Record,
    chain_fault,
    decode_directory,
    missing,
    next_record,
    require_known_format,
)
from venue.journal.sent import Bookmarks, sent_in
from venue.journal.store import Holder, Store
from venue.journal.traffic import SessionState, Traffic
from venue.market.model.events import Event

__all__ = ["DatabaseLost", "Journal", "JournalDamaged", "JournalError", "Record", "RecordedTraffic"]

# How much of the chain a new writer checks. Bounded, so that a restart does not slow down with the years.
START_CHECK_BYTES = 32 << 20
START_CHECK_RECORDS = 16_384


class RecordedTraffic(NamedTuple):
    number: int
    wall_time: int
    traffic: Traffic


class Journal:
    """Anyone may read; only the holder of the lock may write. Use it from one thread at a time."""

    def __init__(self, store: Store, read_only: bool) -> None:
        self._store = store
        self._read_only = read_only
        self._head: Head | None = None  # known only to the writer
        self._failure: JournalError | None = None
        self._last_read = EMPTY
        self._block = OpenBlock()
        self._block_end = 0
        self._bookmarks = Bookmarks()

    @classmethod
    def open(cls, location: Location, *, read_only: bool = False) -> Self:
        """Open the journal, and create it if there is none, unless `read_only`."""
        return cls(open_store(location, read_only), read_only)

    def close(self) -> None:
        self._head = None
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def acquire(self) -> bool:
        """Become the writer. False while another venue holds a PostgreSQL journal.

        Records may have arrived up to this moment: read `records` once more before appending.
        """
        if self._read_only:
            raise JournalError("A journal that was opened read-only cannot be written.")
        if self._failure:
            raise self._failure.with_traceback(None)
        if self._head is None:
            if not self._store.lock():
                return False
            self._check_newest()
            self._block, self._block_end = OpenBlock(), 0
            self._catch_up_index()
            self._head = self._store.end()
        return True

    @property
    def holder(self) -> Holder | None:
        """The venue that made `acquire` return False, unless the database is a read-only replica."""
        return self._store.holder

    def timeline(self) -> int | None:
        """A number that changes when a replica of the database is promoted. Ask before `acquire`."""
        return self._store.timeline()

    def show_time(self, now: Callable[[], int]) -> None:
        """Let standbys see the writer's time, as `holder.time`. `now` is called from another thread."""
        self._store.show_time(now)

    def keep_alive(self) -> None:
        """Show that the writer is at work. Raises if it has lost the lock."""
        self._store.keep_alive()

    def may_send(self) -> bool:
        """Whether this is still the writer. Ask between a commit and sending what it holds."""
        return self._head is not None and self._store.may_send()

    @property
    def last_number(self) -> int:
        return (self._head or self._store.end()).number

    def append(self, events: Sequence[Event], traffic: Sequence[Traffic]) -> int:
        """Commit one turn durably and return its number. After a failure, nothing more is accepted."""
        record = next_record(self._writer_head(), time.time_ns() // 1000, events, traffic)
        number, head = record.number, record.head
        self._head = None  # until the commit is certain
        for each in traffic:
            self._block.add(number, each.state, each.first_out, each.last_out)
        try:
            self._store.write((record,), self._block.close_at(number), head)
        except JournalError as error:
            self._failure = error
            self._block, self._block_end = OpenBlock(), 0
            raise
        self._head, self._block_end = head, number
        return number

    def records(self, after: int = 0) -> Iterator[Record]:
        """The records from `after` + 1 to the present end, each checked against the chain."""
        end = self._head or self._store.end()
        last = end.number
        if after > last:
            raise self._store.damaged(f"it ends at record {last}, but record {after} has been read from it")
        # Chain on from the hash that was last read, so that a database restored meanwhile is noticed.
        before = self._last_read if after == self._last_read.number else self._head_at(after)
        if after == last and before != end:
            raise self._store.damaged(f"record {after} is no longer the one that was read from it")
        for record in self._store.scan(after, last):
            if fault := chain_fault(before, record):
                raise self._store.damaged(fault)
            require_known_format(record.version, "A journal record")
            before = self._last_read = record.head
            yield record
        if before.number < last:
            raise self._store.damaged(missing(before.number + 1, last))

    def hash_of(self, number: int) -> bytes | None:
        """A record's hash, by which derived data can tell that it belongs to this history."""
        return self._store.hash_of(number)

    @property
    def newest_seen(self) -> Head:
        """A recent record that this process knows to have been committed. It asks the database nothing."""
        return max(self._store.newest_written, self._last_read)

    def restore_cause(self) -> str | None:
        """Why records after the last may have existed, if they may."""
        return self._store.restore_cause()

    def save_snapshot(self, state: bytes) -> None:
        """Keep the state as of `last_number`."""
        snapshot_store.save(self._store, self._writer_head(), state)

    def latest_snapshot(self) -> tuple[int, bytes] | None:
        """The newest sound snapshot, and the number of the last record that it includes."""
        for number, state in snapshot_store.newest_first(self._store):
            if state is not None:
                return number, state
            warn("Skipping a damaged snapshot; the records rebuild it", record=number)
        return None

    def session_states(self) -> dict[str, SessionState]:
        """Where every session stands after the last record."""
        indexed = self._catch_up_index()
        states = dict(self._block.states)
        sessions_by_record: dict[int, list[str]] = {}
        for session in self._store.indexed_sessions():
            if session not in states:
                for number, *_ in islice(self._sent_ranges(session, 0, indexed, newest_first=True), 1):
                    sessions_by_record.setdefault(number, []).append(session)
        for number, sessions in sessions_by_record.items():
            recorded = {state.session: state for state in self._checked(number).session_states}
            for session in sessions:
                if session not in recorded:
                    raise wrong_index(session, number)
                states[session] = recorded[session]
        return states

    def sent_messages(
        self, session: str, epoch: int, first: int, last: int, limit: int
    ) -> list[tuple[int, bytes]]:
        """The first `limit` kept messages numbered from `first` to `last`, with their numbers."""
        indexed = self._catch_up_index()
        # Peers choose these numbers, and the databases' integers have 64 bits.
        block = self._store.first_block_past(session, epoch, min(first, 2**62))
        ranges = self._sent_ranges(session, indexed if block is None else block - 1, indexed)
        messages: list[tuple[int, bytes]] = []
        sent = self._bookmarks.take(session)
        for number, _ in groupby(_records_with(ranges, epoch, first, last)):
            if sent is None or (sent.record, sent.epoch) != (number, epoch):
                sent = sent_in(number, epoch, [each.traffic for each in self._traffic_in(session, [number])])
            messages += sent.between(first, last, limit - len(messages))
            if len(messages) >= limit:
                self._bookmarks.keep(session, sent)
                break
        return messages

    def traffic_of(
        self, session: str, *, after: int = 0, newest_first: bool = False, limit: int | None = None
    ) -> Iterator[RecordedTraffic]:
        """A session's raw messages in the records after `after`, a turn at a time, `limit` turns at most."""
        ranges = self._sent_ranges(session, after, self._catch_up_index(), newest_first)
        numbers = (number for number, *_ in ranges if number > after)
        return islice(self._traffic_in(session, numbers, newest_first), limit)

    def _writer_head(self) -> Head:
        if self._head is None:
            raise self._failure or JournalError("This venue is not the journal's writer.")
        return self._head

    def _check_newest(self) -> None:
        marker = self._store.marker()
        if marker is None:
            warn("The journal's head marker is missing, so a cut-off end cannot be ruled out")
        elif fault := end_fault(self._store, marker):
            raise self._store.damaged(fault)
        start = self._store.start_of_newest(START_CHECK_RECORDS, START_CHECK_BYTES)
        replayed = self._last_read
        for _ in self.records(after=max(start - 1, 0)):
            pass
        self._last_read = replayed
        if marker is None:
            if last := self._store.end().number:
                self._store.note_restore(last, "The journal's head marker was missing")
            self._store.write((), (), self._store.end())
        self._check_snapshots()

    def _check_snapshots(self) -> None:
        """A snapshot follows its record's commit, so one beyond the end shows that the journal went back."""
        store, last = self._store, self._store.end().number
        numbers = store.snapshot_numbers()
        if not numbers or numbers[0] <= last:
            return
        if not last:
            raise JournalError(
                f"The journal at {store.location} is empty, but a snapshot shows that it held {numbers[0]} "
                "records. Restore a backup. To begin a new journal instead, delete the snapshots too."
            )
        if not store.restore_cause():
            store.note_restore(
                last, f"The journal has gone back: a snapshot was taken at record {numbers[0]}"
            )
        with suppress(SnapshotFailed):  # the next snapshot then fails too, and raises the alert
            store.keep_snapshots([number for number in numbers if number <= last])

    def _catch_up_index(self) -> int:
        """Bring the open block up to date, and return the last record that the index table covers."""
        last = self.last_number
        indexed = block_start(last)
        if not indexed <= self._block_end <= last:
            self._block, self._block_end = OpenBlock(), indexed
        if self._block_end < last:
            for number, part in self._store.directories(self._block_end, last):
                for contract in decode_directory(number, part):
                    self._block.add(number, *contract)
                self._block_end = number
        return indexed

    def _sent_ranges(
        self, session: str, after: int, indexed: int, newest_first: bool = False
    ) -> Iterator[SentRange]:
        """A session's sent ranges, from the block that holds record `after` + 1 to the open block."""
        recent = list(self._block.ranges.get(session, ()))
        stored = (row.decode() for row in self._store.index_of(session, after, indexed, newest_first))
        if newest_first:
            return chain.from_iterable(map(reversed, chain([recent], stored)))
        return chain.from_iterable(chain(stored, [recent]))

    def _traffic_in(
        self, session: str, numbers: Iterable[int], newest_first: bool = False
    ) -> Iterator[RecordedTraffic]:
        for number, _ in groupby(numbers):  # a reset puts a session in one record twice
            record = self._checked(number)
            found = record.traffic_of(session)
            if not found:
                raise wrong_index(session, number)
            for traffic in reversed(found) if newest_first else found:
                yield RecordedTraffic(number, record.wall_time, traffic)

    def _head_at(self, number: int) -> Head:
        return self._checked(number).head if number else EMPTY

    def _checked(self, number: int) -> Record:
        record = self._store.record(number)
        if record is None:
            raise self._store.damaged(missing(number, number))
        if not record.is_intact():
            raise self._store.damaged(f"record {number} was changed")
        return record


def end_fault(store: Store, marker: Head) -> str | None:
    """Why the records do not reach the head marker, if they do not."""
    last = store.end().number
    if last < marker.number:
        return f"its end is cut off: {missing(last + 1, marker.number)}"
    if store.hash_of(marker.number) != marker.hash:
        return f"record {marker.number} is not the one that the head marker names"
    return None


def _records_with(ranges: Iterable[SentRange], epoch: int, first: int, last: int) -> Iterator[int]:
    """The records that hold sequence numbers in the range."""
    for number, range_epoch, first_out, last_out in ranges:
        if (range_epoch, first_out) > (epoch, last):
            return
        if range_epoch == epoch and last_out >= max(first, 1):
            yield number

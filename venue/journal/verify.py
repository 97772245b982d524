"""The whole check of a journal: every record, the end, the resend index and the snapshots."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import islice

from attrs import frozen

from venue.journal import snapshot_store
from venue.journal.errors import JournalDamaged
from venue.journal.index import OpenBlock
from venue.journal.journal import end_fault
from venue.journal.location import Location
from venue.journal.open_store import open_store
from venue.journal.record import EMPTY, Head, Record, missing, require_known_format
from venue.journal.store import Store

MOST_FAULTS = 100
MOVE_REACH = 256  # a record that was moved further than this is reported as changed

Progress = Callable[[int, int], None]  # records done, of how many


@frozen
class Verdict:
    head: Head
    faults: list[str]  # none if the journal is sound; the check stops at MOST_FAULTS


def verify(location: Location, *, known: Head | None = None, progress: Progress | None = None) -> Verdict:
    """Check a running or stopped journal. `known` is an earlier head that it must still contain."""
    with closing(open_store(location, read_only=True)) as store:
        marker = store.marker()  # before the end, as a running venue moves both
        head = store.end()
        faults = _faults(store, head, marker, known, progress)
        return Verdict(head, list(islice(faults, MOST_FAULTS)))


def _faults(
    store: Store, head: Head, marker: Head | None, known: Head | None, progress: Progress | None
) -> Iterator[str]:
    chain = _ChainCheck(store)
    try:
        for record in store.scan(0, head.number):
            yield from chain.check(record)
            if progress:
                progress(record.number, head.number)
        yield from chain.finish(head.number)
        if marker is None:
            yield "the head marker is missing or unreadable, so a cut-off end cannot be ruled out"
        elif fault := end_fault(store, marker):
            yield fault
        if known and store.hash_of(known.number) != known.hash:
            yield f"record {known.number} is gone or has another hash: history was cut off or rewritten"
        for number, state in snapshot_store.newest_first(store):
            if state is None:
                yield f"the snapshot at record {number} is damaged, or is of another history"
        yield from store.structural_faults()
    except JournalDamaged as error:
        yield f"the check could not go on after record {chain.before.number}. {error}"


class _ChainCheck:
    """Unlike recovery, it goes on past a fault, and tells a moved record from a changed one."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.before = EMPTY
        self._before_is_sound = True
        self._block: OpenBlock | None = OpenBlock()  # None once a fault makes the right index unknown
        self._index_rows: Counter[str] = Counter()

    def check(self, record: Record) -> Iterator[str]:
        intact, expected = record.is_intact(), self.before.number + 1
        faults = []
        if record.number != expected:
            faults.append(missing(expected, record.number - 1))
        elif intact and self._before_is_sound and record.previous != self.before.hash:
            faults.append(
                f"record {expected} does not follow record {expected - 1}: one of them was replaced"
            )
        if not intact:
            faults.append(self._moved(record) or f"record {record.number} was changed")
        else:
            require_known_format(record.version, f"Journal record {record.number}")
        self.before, self._before_is_sound = record.head, intact
        if faults:
            self._block = None
        yield from faults
        yield from self._check_index(record)

    def finish(self, last: int) -> Iterator[str]:
        if self.before.number < last:
            yield missing(self.before.number + 1, last)
        if self._store.query("SELECT 1 FROM journal_records WHERE number < 1 LIMIT 1"):
            yield "there are records numbered below 1"
        if self._block is None:
            return
        for session in self._store.indexed_sessions():
            if self._store.count_index_rows(session, last) > self._index_rows[session]:
                yield f"the resend index has rows for {session!r} that no record accounts for"

    def _moved(self, record: Record) -> str | None:
        """The hash covers the number, so a whole record in the wrong place still fits its own."""
        for number in range(max(record.number - MOVE_REACH, 1), record.number + MOVE_REACH + 1):
            if record.is_intact(number):
                return f"record {record.number} is out of order: it was written as record {number}"
        return None

    def _check_index(self, record: Record) -> Iterator[str]:
        if self._block is None:
            return
        for listed in record.directory:
            self._block.add(record.number, *listed)
        for row in self._block.close_at(record.number):
            self._index_rows[row.session] += 1
            if self._store.index_row(row.session, row.number) != row:
                yield f"the resend index is wrong for {row.session!r} at record {row.number}"

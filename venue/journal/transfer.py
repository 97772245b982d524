"""Copies of a journal: backups, and moves between SQLite and PostgreSQL."""

import os
import shutil
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import islice
from pathlib import Path

from venue.journal import snapshot_store
from venue.journal.errors import JournalError
from venue.journal.index import IndexRow, OpenBlock
from venue.journal.journal import Journal, end_fault
from venue.journal.location import Location
from venue.journal.open_store import open_store
from venue.journal.record import Head, Record
from venue.journal.sqlite.store import DATABASE_FILE
from venue.journal.store import BATCH_BYTES, BATCH_RECORDS, Store
from venue.journal.verify import Progress, verify

TOKEN_FOLDER = "tokens"


def backup(source: Location, folder: Path, progress: Progress | None = None) -> Head:
    """Copy a running or stopped venue into a new data folder, and verify the copy."""
    with closing(open_store(source, read_only=True)) as store:
        try:
            if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
                raise JournalError(f"{folder} is in use. A backup needs a new or empty folder.")
            head = _copy(store, Location(folder), progress, "The journal comes from a backup")
            if source.data and (source.data / TOKEN_FOLDER).is_dir():
                shutil.copytree(source.data / TOKEN_FOLDER, folder / TOKEN_FOLDER, copy_function=_copy_synced)
        except OSError as error:
            raise JournalError(f"The backup in {folder} cannot be finished: {error}.") from None
    return head


def migrate(source: Location, target: Location, progress: Progress | None = None) -> Head:
    """Copy a stopped venue's journal into an empty one, and verify the copy. The source is left as it is."""
    open_store(source, read_only=True).close()  # so that a mistyped source is not created
    with closing(open_store(source, read_only=False)) as store:
        _lock(store)
        return _copy(store, target, progress, store.restore_cause())


def holds_journal(folder: Path) -> bool:
    return (folder / DATABASE_FILE).is_file()


def require_migrated(location: Location, journal: Journal) -> None:
    """A database must carry on the journal in the data folder, if there is one, and not begin another."""
    if location.data is None or not holds_journal(location.data):
        return
    with closing(open_store(Location(location.data), read_only=True)) as store:
        head = store.end()
    if head.number and journal.hash_of(head.number) != head.hash:
        raise JournalError(
            f"The data folder {location.data} holds a journal that is not in {location}. "
            "Move it there with `venue migrate`, or give another data folder."
        )


def _lock(store: Store) -> None:
    if not store.lock():
        raise JournalError(f"A venue is running on {store.location}. Stop it and its standbys first.")


def _copy(source: Store, location: Location, progress: Progress | None, restore_cause: str | None) -> Head:
    """With a `restore_cause`, a venue that starts on the copy begins halted."""
    reader = Journal(source, read_only=True)
    snapshot = reader.latest_snapshot()  # first, so that the records reach at least as far
    if (marker := source.marker()) and (fault := end_fault(source, marker)):
        raise source.damaged(fault)
    head = source.end()

    def advance(done: int) -> None:
        source.keep_alive()
        if progress:
            progress(done, 2 * head.number)

    with closing(open_store(location, read_only=False)) as target:
        _lock(target)
        if target.end().number or ((marker := target.marker()) and marker.number):
            raise JournalError(f"There is already a journal at {location}. The target must be empty.")
        # With the marker at the final head from the start, an interrupted copy is refused as cut off.
        target.write((), (), head)
        if restore_cause:
            target.note_restore(head.number, restore_cause)
        for records, index in _batches(islice(reader.records(), head.number)):
            target.write(records, index, head)
            advance(records[-1].number)
        if snapshot:
            number, state = snapshot
            snapshot_store.save(target, Head(number, target.hash_of(number) or b""), state)
    verdict = verify(location, known=head, progress=lambda done, _: advance(head.number + done))
    if verdict.faults:
        raise JournalError(f"The copy at {location} does not verify: {verdict.faults[0]}.")
    return head


def _batches(records: Iterator[Record]) -> Iterator[tuple[list[Record], list[IndexRow]]]:
    """Records a transaction at a time, with an index that is made anew from them."""
    block = OpenBlock()
    batch: list[Record] = []
    index: list[IndexRow] = []
    size_bytes = 0
    for record in records:
        for listed in record.directory:
            block.add(record.number, *listed)
        index += block.close_at(record.number)
        batch.append(record)
        size_bytes += record.size_bytes
        if size_bytes >= BATCH_BYTES or len(batch) >= BATCH_RECORDS:
            yield batch, index
            batch, index, size_bytes = [], [], 0
    if batch:
        yield batch, index


def _copy_synced(source: str, target: str) -> None:
    with suppress(FileNotFoundError), Path(source).open("rb") as original:  # it may be revoked meanwhile
        Path(target).touch(0o600)
        with Path(target).open("wb") as copy:
            shutil.copyfileobj(original, copy)
            copy.flush()
            os.fsync(copy.fileno())

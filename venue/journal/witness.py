"""How far a PostgreSQL journal had got, noted in the venue's own data folder.

A database that is rolled back takes its head marker back with it, so only something outside it can tell.
"""

import os
import zlib
from contextlib import suppress
from pathlib import Path

from venue.journal.errors import JournalAbsent, JournalError
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.log import warn
from venue.journal.record import EMPTY, Head

WITNESS_FILE = "database.head"


class Witness:
    def __init__(self, folder: Path, address: str) -> None:
        self._address = b"%08x" % zlib.crc32(address.encode())
        self.is_of_this_address = True
        self.path = folder / WITNESS_FILE
        self.head = EMPTY
        self.number_floor = 0  # the market's at that head. It rises with each restore.
        self._has_warned = False
        try:
            folder.mkdir(0o700, parents=True, exist_ok=True)
            self._descriptor = os.open(self.path, os.O_RDWR | os.O_CREAT, 0o600)
            content = os.read(self._descriptor, 1024)
        except OSError as error:
            raise JournalError(f"Cannot keep the database's head in {self.path}: {error.strerror}.") from None
        if noted := _parse(content):
            self.head, self.number_floor, noted_address = noted
            self.is_of_this_address = noted_address == self._address
        elif content:
            warn("The note of the database's head is damaged, so a rollback cannot be ruled out")

    def note(self, head: Head, number_floor: int) -> None:
        """It follows the commit and is not synced, so a power cut can only leave it behind."""
        self.head, self.number_floor, self.is_of_this_address = head, number_floor, True
        text = b"%020d %s %020d %s" % (head.number, head.hash.hex().encode(), number_floor, self._address)
        try:
            os.lseek(self._descriptor, 0, os.SEEK_SET)
            os.write(self._descriptor, b"%s %08x\n" % (text, zlib.crc32(text)))
        except OSError as error:
            if not self._has_warned:
                self._has_warned = True
                warn("Cannot note the database's head", path=str(self.path), cause=error.strerror)

    def loss(self, journal: Journal | None) -> str | None:
        """Which of the records that were seen are gone, if any are. None stands for an empty database."""
        seen = self.head.number
        if not seen or (journal and journal.hash_of(seen) == self.head.hash):
            return None
        last = journal.last_number if journal else 0
        if last >= seen:
            return f"record {seen} is gone, perhaps with earlier ones, and another stands in its place"
        return f"record {seen} is gone" if last + 1 == seen else f"records {last + 1} to {seen} are gone"

    def close(self) -> None:
        with suppress(OSError):
            os.fsync(self._descriptor)
        os.close(self._descriptor)


def require_not_left_behind(folder: Path) -> None:
    """Refuse a folder's own journal, or a new one there, if the folder's venue has gone on in a database."""
    path = folder / WITNESS_FILE
    try:
        noted = _parse(path.read_bytes())
    except (FileNotFoundError, NotADirectoryError):
        return
    except OSError as error:
        raise JournalError(f"Cannot read the database's head in {path}: {error.strerror}.") from None
    if noted is None or not (head := noted[0]).number:
        return
    with suppress(JournalAbsent), Journal.open(Location(folder), read_only=True) as journal:
        if journal.hash_of(head.number) == head.hash or journal.restore_cause():
            return
    raise JournalError(
        f"The venue of {folder} keeps its journal in PostgreSQL, where it reached record {head.number}. "
        "Give --database, or bring it back with `venue migrate`. "
        f"If that journal is no longer wanted, delete {path}."
    )


def forget_database(folder: Path) -> None:
    """For a folder whose own journal carries on from here."""
    with suppress(OSError):
        (folder / WITNESS_FILE).unlink()


def _parse(content: bytes) -> tuple[Head, int, bytes] | None:
    """The head, the number floor and the address's checksum, unless the note is empty or damaged."""
    text, _, checksum = content.rpartition(b" ")
    if checksum != b"%08x\n" % zlib.crc32(text):
        return None
    number, digest, floor, address = text.split()
    return Head(int(number), bytes.fromhex(digest.decode())), int(floor), address

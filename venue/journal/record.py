"""The record of one turn: its three msgpack parts, and the hash that chains it to the one before.

Format 2 compresses the events and the messages. In both formats, the hash covers the stored bytes.
"""

import hashlib
import struct
from collections.abc import Sequence
from functools import cache, reduce
from operator import or_
from typing import NamedTuple, TypeVar

from msgspec import DecodeError, Raw, Struct, msgpack

from venue.journal.compression import compress, decompress
from venue.journal.errors import JournalDamaged, JournalError
from venue.journal.traffic import SessionState, Traffic
from venue.market.model.events import Event
from venue.market.model.exact import pack, unpacker
from venue.market.subjects import EVENT_TYPES

FIRST_FORMAT = 1
FORMAT_VERSION = 2
T = TypeVar("T")

# What a directory says of each Traffic: the state, first_out and last_out.
Directory = list[tuple[SessionState, int, int]]

_HEADER = struct.Struct(">32s6q")
_DIRECTORY = msgpack.Decoder(Directory)
_MESSAGES_BY_SESSION = msgpack.Decoder(list[Raw])
_MESSAGES = msgpack.Decoder(tuple[list[bytes], list[bytes]])


class Head(NamedTuple):
    """The end of a chain. Its hash vouches for every record up to that number."""

    number: int
    hash: bytes

    def __str__(self) -> str:
        return f"{self.number}:{self.hash.hex()}"


EMPTY = Head(0, bytes(32))


class Record(Struct, gc=False):
    """One row of the journal, in column order. A part is decoded each time that it is asked for."""

    number: int
    version: int
    wall_time: int  # microseconds since 1970, UTC
    previous: bytes
    hash: bytes
    directory_part: bytes
    events_part: bytes
    messages_part: bytes

    @property
    def head(self) -> Head:
        return Head(self.number, self.hash)

    @property
    def size_bytes(self) -> int:
        return len(self.directory_part) + len(self.events_part) + len(self.messages_part)

    @property
    def events(self) -> list[Event]:
        return self._decode(_events_decoder(), self._unpacked(self.events_part))

    @property
    def session_states(self) -> list[SessionState]:
        """In the order of the turn, so a session's last one counts."""
        return [state for state, _, _ in self.directory]

    @property
    def directory(self) -> Directory:
        return decode_directory(self.number, self.directory_part)

    @property
    def traffic(self) -> list[Traffic]:
        return self.traffic_of(None)

    def traffic_of(self, session: str | None) -> list[Traffic]:
        """One session's traffic, leaving the others' messages undecoded; everyone's for None."""
        directory = self.directory
        messages = self._decode(_MESSAGES_BY_SESSION, self._unpacked(self.messages_part))
        if len(directory) != len(messages):
            raise JournalDamaged(f"Journal record {self.number} does not list the sessions that it holds.")
        return [
            Traffic(state, *self._decode(_MESSAGES, raw), first_out, last_out)
            for (state, first_out, last_out), raw in zip(directory, messages, strict=True)
            if session is None or state.session == session
        ]

    def is_intact(self, number: int | None = None) -> bool:
        """Whether it matches its own hash, as the record that it says it is or as record `number`."""
        try:
            return self.hash == self._digest(self.number if number is None else number)
        except (TypeError, struct.error):  # SQLite lets any column hold any type
            return False

    def _digest(self, number: int) -> bytes:
        directory, events, messages = self.directory_part, self.events_part, self.messages_part
        header = _HEADER.pack(
            self.previous, number, self.version, self.wall_time, len(directory), len(events), len(messages)
        )
        digest = hashlib.sha256(header)
        digest.update(directory)
        digest.update(events)
        digest.update(messages)
        return digest.digest()

    def _unpacked(self, part: bytes) -> bytes:
        try:
            return part if self.version == FIRST_FORMAT else decompress(part)
        except (TypeError, ValueError) as error:
            raise _undecodable(self.number, error) from None

    def _decode(self, decoder: msgpack.Decoder[T], part: bytes | Raw) -> T:
        return _decode(self.number, decoder, part)


def next_record(head: Head, wall_time: int, events: Sequence[Event], traffic: Sequence[Traffic]) -> Record:
    record = Record(
        number=head.number + 1,
        version=FORMAT_VERSION,
        wall_time=wall_time,
        previous=head.hash,
        hash=b"",
        directory_part=pack([(each.state, each.first_out, each.last_out) for each in traffic]),
        events_part=compress(pack(events)),
        messages_part=compress(pack([(each.inbound, each.outbound) for each in traffic])),
    )
    record.hash = record._digest(record.number)
    return record


def chain_fault(before: Head, record: Record) -> str | None:
    """Why `record` cannot come next after `before`, if it cannot."""
    if record.number != before.number + 1:
        return missing(before.number + 1, record.number - 1)
    if not record.is_intact():
        return f"record {record.number} was changed"
    if record.previous != before.hash:
        return f"record {record.number} does not follow record {before.number}: one of them was replaced"
    return None


def missing(first: int, last: int) -> str:
    return f"record {first} is missing" if last <= first else f"records {first} to {last} are missing"


def require_known_format(version: int, subject: str) -> None:
    if version > FORMAT_VERSION:
        raise JournalError(
            f"{subject} has format version {version}, and this release reads up to version "
            f"{FORMAT_VERSION}. Use a newer release of venue."
        )


def decode_directory(number: int, part: bytes) -> Directory:
    return _decode(number, _DIRECTORY, part)


def _decode(number: int, decoder: msgpack.Decoder[T], part: bytes | Raw) -> T:
    try:
        return decoder.decode(part)
    except (DecodeError, TypeError, ValueError, RecursionError) as error:
        raise _undecodable(number, error) from None


def _undecodable(number: int, error: Exception) -> JournalDamaged:
    return JournalDamaged(
        f"Journal record {number} cannot be decoded ({error}). It is damaged, or from a newer release."
    )


@cache
def _events_decoder() -> msgpack.Decoder[list[Event]]:
    any_event = reduce(or_, EVENT_TYPES)
    return unpacker(list[any_event])  # type: ignore[valid-type]

"""The resend index: which records hold a session's messages.

Each record's directory lists its sessions. A table row for each of them would dirty a page for every
session in every commit, so directories are gathered by block instead: the commit of a block's last
record also writes one row for each session in the block. The rows follow from the records alone.
"""

from typing import NamedTuple

from msgspec import DecodeError, msgpack

from venue.journal.errors import JournalDamaged
from venue.journal.traffic import SessionState

BLOCK_RECORDS = 256  # part of the format

# A record's number, then the epoch and the first and last sequence numbers that a session sent in it.
SentRange = tuple[int, int, int, int]
_SENT_RANGES = msgpack.Decoder(list[SentRange])


class IndexRow(NamedTuple):
    session: str
    number: int  # the block's last record
    epoch: int  # with next_out, where the session stood at that record
    next_out: int
    entries: bytes  # the block's sent ranges, encoded

    def decode(self) -> list[SentRange]:
        try:
            return _SENT_RANGES.decode(self.entries)
        except (DecodeError, TypeError):
            raise wrong_index(self.session, self.number) from None


def wrong_index(session: str, number: int) -> JournalDamaged:
    return JournalDamaged(
        f"The journal's resend index is wrong for {session} at record {number}. "
        "`venue backup` makes a copy with a new index."
    )


def block_start(number: int) -> int:
    """The last record at or before `number` that closed a block."""
    return number - number % BLOCK_RECORDS


class OpenBlock:
    """The index of the records since the last full block."""

    def __init__(self) -> None:
        self.ranges: dict[str, list[SentRange]] = {}
        self.states: dict[str, SessionState] = {}

    def add(self, number: int, state: SessionState, first_out: int, last_out: int) -> None:
        self.states[state.session] = state
        self.ranges.setdefault(state.session, []).append((number, state.epoch, first_out, last_out))

    def close_at(self, number: int) -> list[IndexRow]:
        """The rows that go with record `number`: none, unless it fills the block."""
        if number % BLOCK_RECORDS:
            return []
        rows = [
            IndexRow(
                session=session,
                number=number,
                epoch=state.epoch,
                next_out=state.next_out,
                entries=msgpack.encode(self.ranges[session]),
            )
            for session, state in self.states.items()
        ]
        self.ranges, self.states = {}, {}
        return rows

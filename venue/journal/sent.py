"""A session's sent messages with their sequence numbers, as a resend reads them a piece at a time."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from venue.journal.traffic import Traffic

MOST_KEPT_BYTES = 256 << 20

_SEQUENCE_NUMBER = re.compile(rb"\x0134=(\d+)\x01")


class Sent(NamedTuple):
    """What one record holds for one session and epoch."""

    record: int
    epoch: int
    numbers: Sequence[int]
    messages: list[bytes]
    size_bytes: int

    def between(self, first: int, last: int, limit: int) -> Iterator[tuple[int, bytes]]:
        start = bisect_left(self.numbers, first)
        end = min(bisect_right(self.numbers, last), start + limit)
        return zip(self.numbers[start:end], self.messages[start:end], strict=True)


def sent_in(record: int, epoch: int, traffic: Sequence[Traffic]) -> Sent:
    own = [each for each in traffic if each.state.epoch == epoch and each.outbound]
    messages = [message for each in own for message in each.outbound]
    numbers: Sequence[int] = range(own[0].first_out, own[-1].last_out + 1) if own else ()
    if len(numbers) != len(messages):  # market data took numbers in between, so only the messages can tell
        numbered = [(int(found[1]), each) for each in messages if (found := _SEQUENCE_NUMBER.search(each))]
        numbers, messages = [number for number, _ in numbered], [message for _, message in numbered]
    return Sent(record, epoch, numbers, messages, sum(map(len, messages)))


class Bookmarks:
    """The record in which each session's resend has paused.

    One command can put 100,000 reports in a record. Reading it anew for each piece would take quadratic time.
    """

    def __init__(self) -> None:
        self._by_session: dict[str, Sent] = {}

    def take(self, session: str) -> Sent | None:
        return self._by_session.pop(session, None)

    def keep(self, session: str, sent: Sent) -> None:
        """The oldest give way, since a session that left in the middle never comes back for its own."""
        kept = self._by_session
        total_bytes = sent.size_bytes + sum(each.size_bytes for each in kept.values())
        while kept and total_bytes > MOST_KEPT_BYTES:
            total_bytes -= kept.pop(next(iter(kept))).size_bytes
        kept[session] = sent

"""Messages that arrived ahead of a gap in the sequence.

QuickFIX's own queue has no bound and is replayed in a single, recursive call, so they wait here.
"""

from heapq import heappop, heappush

from venue.fix import msg_types, tags
from venue.fix.message import Inbound, whole_number


def number_of(message: Inbound) -> int:
    return whole_number(message.fields.get(tags.MsgSeqNum, "")) or 0


def must_wait(message: Inbound, next_in: int, *, has_fault: bool) -> bool:
    """A ResendRequest, a Logout and a SequenceReset that is no gap fill take effect even ahead of a gap."""
    # Comparing the texts first spares nearly every message the cost of reading a number.
    if message.fields.get(tags.MsgSeqNum) == str(next_in) or number_of(message) <= next_in:
        return False
    if message.msg_type == msg_types.SequenceReset:
        return has_fault or message.fields.get(tags.GapFillFlag) == "Y"
    return has_fault or message.msg_type not in (msg_types.ResendRequest, msg_types.Logout)


class Gap:
    def __init__(self) -> None:
        self.waiting: list[tuple[int, bytes]] = []  # a heap
        self.waiting_bytes = 0
        self.requested_until = 0  # the last number that a ResendRequest is outstanding for

    def hold(self, number: int, frame: bytes) -> None:
        heappush(self.waiting, (number, frame))
        self.waiting_bytes += len(frame)

    def release(self, next_in: int) -> bytes | None:
        """The message whose turn has come, if any. Those resent or skipped meanwhile are dropped."""
        while self.waiting and self.waiting[0][0] <= next_in:
            number, frame = heappop(self.waiting)
            self.waiting_bytes -= len(frame)
            if number == next_in:
                return frame
        return None

    def clear(self) -> None:
        self.waiting.clear()
        self.waiting_bytes = self.requested_until = 0

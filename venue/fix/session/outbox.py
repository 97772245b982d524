"""What a connection has yet to write, in order. New messages wait behind a resend."""

from collections import deque

from venue.fix import msg_types, tags
from venue.fix.session.framing import Framer
from venue.fix.session.resend import Archive, Resend
from venue.fix.writer import SOH, field

_LOGOUT = (SOH + field(tags.MsgType, msg_types.Logout)).encode()


class Outbox:
    def __init__(self) -> None:
        self.fresh: list[bytes] = []  # this turn's messages; the session appends to this very list
        self.resend_count = 0
        self.is_silent = False
        self.longest_message_bytes = 0  # the MaxMessageSize of the peer's Logon; 0 for no limit
        self.withheld_bytes = 0  # the size of the first message that was over it
        self._queue: deque[bytes | Resend | None] = deque()  # nothing passes a None
        self._queued_bytes = 0

    @property
    def size_bytes(self) -> int:
        return self._queued_bytes + sum(map(len, self.fresh))

    @property
    def is_empty(self) -> bool:
        return not self._queue and not self.fresh

    def queue_fresh(self) -> None:
        if self.fresh:
            data = b"".join(self.fresh)
            self.fresh.clear()
            self._queue.append(data)
            self._queued_bytes += len(data)

    def queue_resend(self, resend: Resend) -> None:
        self.queue_fresh()
        self._queue.append(resend)
        self.resend_count += 1

    def abandon_resends(self) -> None:
        self._queue = deque(item for item in self._queue if not isinstance(item, Resend))
        self.resend_count = 0

    def begin_silence(self) -> None:
        """Hold back all that is added from now on, resends included."""
        if not self.is_silent:
            self.queue_fresh()
            self._queue.append(None)
            self.is_silent = True

    def end_silence(self) -> None:
        self._queue.remove(None)
        self.is_silent = False

    def advance_resend(self, archive: Archive, enough_bytes: int) -> None:
        """Put the next piece of the resend that is first in line in front of it."""
        if not self._queue or not isinstance(resend := self._queue[0], Resend):
            return
        piece = resend.next_piece(archive, enough_bytes)
        if resend.is_done:
            self._queue.popleft()
            self.resend_count -= 1
        self._queue.appendleft(piece)
        self._queued_bytes += len(piece)

    def take_writable(self) -> bytes:
        """Everything queued ahead of the first unfinished resend."""
        pieces = []
        while self._queue and isinstance(piece := self._queue[0], bytes):
            self._queue.popleft()
            pieces.append(piece)
        data = b"".join(pieces)
        self._queued_bytes -= len(data)
        return self._within_limit(data) if self.longest_message_bytes else data

    def _within_limit(self, data: bytes) -> bytes:
        """From the first message that the peer cannot take, only a Logout leaves. The rest can be resent."""
        framer, kept = Framer(len(data)), []
        framer.feed(data)
        for message in iter(framer.next_frame, None):
            if len(message) > self.longest_message_bytes:
                self.withheld_bytes = self.withheld_bytes or len(message)
            elif not self.withheld_bytes or _LOGOUT in message:
                kept.append(message)
        return b"".join(kept)

"""Cutting a stream of bytes into FIX messages."""

import re

from venue.fix.session.wire import TRAILERS, checksum

GARBAGE = b""

_START = re.compile(rb"8=FIX[^\x01]{1,8}\x019=([0-9]{1,18})\x01")
_LONGEST_START_BYTES = 35
_TRAILER = re.compile(rb"\x0110=[^\x01]{0,8}\x01")
_TRAILER_BYTES = len(TRAILERS[0])


class MessageTooLong(Exception):
    def __init__(self, max_message_bytes: int) -> None:
        super().__init__(f"A message may have at most {max_message_bytes} bytes")


class Framer:
    def __init__(self, max_message_bytes: int) -> None:
        self.checks_length_and_checksum = True
        self.max_message_bytes = max_message_bytes
        self.buffer = b""
        self.position = 0  # until the next `feed`, it may be set back to read frames again

    @property
    def buffered_bytes(self) -> int:
        return len(self.buffer) - self.position

    def feed(self, data: bytes) -> None:
        self.buffer = self.buffer[self.position :] + data
        self.position = 0

    def next_frame(self) -> bytes | None:
        """The next message, GARBAGE if some bytes were skipped instead, or None if more are needed."""
        if (frame := self.next_sound_frame()) is not None:
            return frame
        if (opening := _START.match(self.buffer, self.position)) is None:
            return self._skip_to_next_start()
        body_end = opening.end() + int(opening[1])
        end = body_end + _TRAILER_BYTES
        if end - self.position > self.max_message_bytes:
            raise MessageTooLong(self.max_message_bytes)
        return None if end > len(self.buffer) else self._skip_to_trailer(body_end - 1)

    def next_sound_frame(self) -> bytes | None:
        """The next message if it is whole and undamaged. Anything else is left for `next_frame`."""
        buffer, start = self.buffer, self.position
        if (opening := _START.match(buffer, start)) is None:
            return None
        body_end = opening.end() + int(opening[1])
        end = body_end + _TRAILER_BYTES
        if end > len(buffer) or end - start > self.max_message_bytes or buffer[body_end - 1] != 1:
            return None
        if buffer[body_end:end] != TRAILERS[checksum(buffer[start:body_end])]:
            return None
        self.position = end
        return buffer[start:end]

    def _skip_to_next_start(self) -> bytes | None:
        buffer, start = self.buffer, self.position
        if start == len(buffer):
            return None
        if opening := _START.search(buffer, start):
            self.position = opening.start()
            return GARBAGE
        # The last few bytes are kept if they could be the first of a message.
        for position in range(max(start, len(buffer) - _LONGEST_START_BYTES), len(buffer) + 1):
            if b"8=FIX".startswith(buffer[position : position + 5]):
                self.position = position
                break
        return GARBAGE if self.position > start else None

    def _skip_to_trailer(self, earliest: int) -> bytes | None:
        """As in QuickFIX, a damaged message ends at the first checksum field after its declared length."""
        start = self.position
        trailer = _TRAILER.search(self.buffer, earliest, start + self.max_message_bytes)
        if trailer is None:
            if self.buffered_bytes >= self.max_message_bytes:
                raise MessageTooLong(self.max_message_bytes)
            return None
        self.position = trailer.end()
        return GARBAGE if self.checks_length_and_checksum else self.buffer[start : self.position]

"""The latest messages of a test venue as they crossed the line. The journal has the true ones."""

import re
import time
from collections import deque
from typing import Final, Literal, NamedTuple

from venue.config.model import SessionConfig
from venue.fix.session.file_logs import Tap
from venue.fix.session.log_lines import masked, whole_messages

KEPT_ENTRIES: Final = 2000  # of all sessions together
_KEPT_BYTES: Final = 4096  # of one message
_MAX_UNFINISHED_BYTES: Final = 2**20
_BETWEEN_MESSAGES: Final = re.compile(rb"(?<=\x01)(?=8=)")

Direction = Literal["in", "out", "note"]


class LineEvent(NamedTuple):
    number: int
    wall_time: int
    session: str
    direction: Direction
    content: bytes


class Monitor:
    def __init__(self) -> None:
        self.entries: deque[LineEvent] = deque(maxlen=KEPT_ENTRIES)
        self.last_number = 0

    def add(self, session: str, direction: Direction, content: bytes) -> None:
        self.last_number += 1
        self.entries.append(LineEvent(self.last_number, time.time_ns() // 1000, session, direction, content))

    def note(self, session: str, text: str) -> None:
        self.add(session, "note", text.encode())


class MonitorTap:
    """One connection's way into the monitor, and on into the file logs where it has those."""

    def __init__(self, monitor: Monitor, files: Tap | None) -> None:
        self._monitor, self._files = monitor, files
        self._session = ""
        self._held = b""  # input that is not yet a whole message, or whose session is not yet known

    def claim(self, config: SessionConfig, peer: str) -> None:
        if self._files:
            self._files.claim(config, peer)
        self._session = config.key
        self._take(b"")

    def admit(self) -> None:
        if self._files:
            self._files.admit()

    def received(self, data: bytes) -> None:
        if self._files:
            self._files.received(data)
        self._take(data)

    def sent(self, data: bytes) -> None:
        if self._files:
            self._files.sent(data)
        for message in _BETWEEN_MESSAGES.split(data) if data and self._session else ():
            self._monitor.add(self._session, "out", message[:_KEPT_BYTES])

    def note(self, text: str) -> None:
        if self._files:
            self._files.note(text)
        self._note(text)

    def end(self, text: str) -> None:
        if self._files:
            self._files.end(text)
        self._note(text)

    def _note(self, text: str) -> None:
        if self._session:
            self._monitor.note(self._session, text)

    def _take(self, data: bytes) -> None:
        self._held += data
        if self._session:
            whole, self._held = whole_messages(self._held)
            for message in _BETWEEN_MESSAGES.split(whole) if whole else ():
                self._monitor.add(self._session, "in", masked(message)[:_KEPT_BYTES])
        if len(self._held) > _MAX_UNFINISHED_BYTES:
            self._held = b""

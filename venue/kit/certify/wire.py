"""The line between the initiator and the venue. It records every message, and can lose one or be cut."""

import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from typing import Final, NamedTuple

from venue.errors import VenueError
from venue.kit.client.message import ClientError, Message, take_message

_POLL_SECONDS: Final = 0.1
_MOST_MESSAGES: Final = 200_000
_MAX_MESSAGE_BYTES: Final = 2**20


class Passage(NamedTuple):
    time: datetime
    is_theirs: bool  # sent by the initiator
    message: Message
    is_lost: bool


Test = Callable[[Message], bool]


class Wire:
    def __init__(self, host: str, port: int, venue_port: int) -> None:
        try:
            family = socket.AF_INET6 if ":" in host else socket.AF_INET
            self._listener = socket.create_server((host, port), family=family)
        except (OSError, UnicodeError) as error:
            raise VenueError(f"Cannot listen on {host}:{port}: {error}. Change --host or --port.") from None
        self.port: int = self._listener.getsockname()[1]
        self.passages: list[Passage] = []
        self.faults: list[str] = []  # why bytes could not be read as FIX
        self.is_open = threading.Event()  # while it is clear, a new connection waits
        self.is_open.set()
        self._venue_port = venue_port
        self._news = threading.Condition()
        self._to_lose: dict[bool, Test] = {}
        self._lines: list[tuple[socket.socket, socket.socket]] = []
        self._is_closed = False
        self._listener.settimeout(_POLL_SECONDS)
        self._acceptor = threading.Thread(target=self._accept, daemon=True)
        self._acceptor.start()

    def lose_next(self, is_theirs: bool, test: Test) -> None:
        self._to_lose[is_theirs] = test

    def lose_nothing(self) -> None:
        self._to_lose.clear()

    def deliver_late(self, message: Message) -> None:
        """Hands the venue a message of the initiator's that was lost."""
        for _, venue in list(self._lines):
            with suppress(OSError):
                venue.sendall(message.raw)

    def find(self, start: int, is_theirs: bool, test: Test, seconds: float) -> int | None:
        """The index of the first such passage from `start` on, once it has happened."""
        deadline = time.monotonic() + seconds
        with self._news:
            while True:
                for index, passage in enumerate(self.passages[start:], start):
                    if passage.is_theirs == is_theirs and test(passage.message):
                        return index
                start = max(start, len(self.passages))
                if not self._news.wait(deadline - time.monotonic()) or time.monotonic() > deadline + 1:
                    return None

    def cut(self) -> None:
        for line in list(self._lines):
            _shut(line)

    def close(self) -> None:
        self._is_closed = True
        self.is_open.set()
        self._acceptor.join()
        self._listener.close()
        self.cut()

    def _accept(self) -> None:
        while not self._is_closed:
            with suppress(OSError):
                theirs, _ = self._listener.accept()
                threading.Thread(target=self._serve, args=(theirs,), daemon=True).start()

    def _serve(self, theirs: socket.socket) -> None:
        self.is_open.wait()
        with theirs, suppress(OSError), socket.create_connection(("127.0.0.1", self._venue_port)) as ours:
            for end in (line := (theirs, ours)):
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._lines.append(line)
            answers = threading.Thread(
                target=self._carry, args=(ours, theirs), kwargs={"is_theirs": False}, daemon=True
            )
            answers.start()
            self._carry(theirs, ours, is_theirs=True)
            answers.join()
            self._lines.remove(line)

    def _carry(self, source: socket.socket, sink: socket.socket, is_theirs: bool) -> None:
        unread = bytearray()
        try:
            while len(unread) < _MAX_MESSAGE_BYTES and (data := source.recv(65_536)):
                unread += data
                while message := take_message(unread):
                    if self._record(is_theirs, message):
                        sink.sendall(message.raw)
        except (ClientError, ValueError):
            # The bytes are not quoted, because they may hold a password.
            self.faults.append("what was sent is not FIX with a right BodyLength, MsgSeqNum and CheckSum")
        except OSError:
            pass
        _shut((source, sink))

    def _record(self, is_theirs: bool, message: Message) -> bool:
        """Returns whether the message is to go on."""
        with self._news:
            if len(self.passages) >= _MOST_MESSAGES:
                self.faults.append(f"more than {_MOST_MESSAGES} messages were exchanged")
                raise ConnectionAbortedError
            test = self._to_lose.get(is_theirs)
            is_lost = test is not None and test(message)
            if is_lost:
                del self._to_lose[is_theirs]
            self.passages.append(Passage(datetime.now(UTC), is_theirs, message, is_lost))
            self._news.notify_all()
        return not is_lost


def _shut(line: tuple[socket.socket, socket.socket]) -> None:
    for end in line:
        with suppress(OSError):
            end.shutdown(socket.SHUT_RDWR)

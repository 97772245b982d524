"""The line between the initiator and the venue. It records every message, and can lose one or be cut."""

import socket
import ssl
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from typing import Final, NamedTuple

from attrs import Factory, define

from venue.errors import VenueError
from venue.kit.certify.ends import End
from venue.kit.client.message import ClientError, GarbledMessage, Message, take_message

_POLL_SECONDS: Final = 0.1
_MOST_MESSAGES: Final = 200_000
_MAX_MESSAGE_BYTES: Final = 2**20


class Passage(NamedTuple):
    time: datetime
    is_theirs: bool  # sent by the initiator
    message: Message
    note: str  # what was done to it on purpose, in brackets


@define
class Impostor:
    """Takes the next connection in the venue's place."""

    context: ssl.SSLContext
    was_trusted: bool = False
    has_ended: threading.Event = Factory(threading.Event)


Test = Callable[[Message], bool]


class Wire:
    def __init__(self, host: str, port: int, venue_port: int, tls: ssl.SSLContext | None = None) -> None:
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
        self.impostor: Impostor | None = None
        self.is_encrypted = False  # the line of the latest Logon
        self.lines_ended = 0  # of those that were logged on
        self._venue_port, self._tls = venue_port, tls
        self._news = threading.Condition()
        self._to_lose: dict[bool, Test] = {}
        self._lines: list[tuple[End, End]] = []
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
                venue.write(message.raw)

    def find(
        self, start: int, is_theirs: bool, test: Test, seconds: float, lines_ended: int | None = None
    ) -> int | None:
        """The index of the first such passage from `start` on, once it has happened.

        It gives up early when more than `lines_ended` lines have ended.
        """
        deadline = time.monotonic() + seconds
        with self._news:
            while True:
                for index, passage in enumerate(self.passages[start:], start):
                    if passage.is_theirs == is_theirs and test(passage.message):
                        return index
                start = max(start, len(self.passages))
                if lines_ended is not None and self.lines_ended > lines_ended:
                    return None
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

    def _serve(self, accepted: socket.socket) -> None:
        self.is_open.wait()
        impostor, self.impostor = self.impostor, None
        with accepted, suppress(OSError):
            if impostor:
                _pose(accepted, impostor)
                return
            theirs = End(accepted, self._tls)
            with socket.create_connection(("127.0.0.1", self._venue_port)) as inner:
                self._join(theirs, End(inner))

    def _join(self, theirs: End, ours: End) -> None:
        self._lines.append(line := (theirs, ours))
        answers = threading.Thread(
            target=self._carry, args=(ours, theirs), kwargs={"is_theirs": False}, daemon=True
        )
        answers.start()
        self._carry(theirs, ours, is_theirs=True)
        answers.join()
        self._lines.remove(line)

    def _carry(self, source: End, sink: End, is_theirs: bool) -> None:
        unread, is_logged_on = bytearray(), False
        try:
            while len(unread) < _MAX_MESSAGE_BYTES and (data := source.read()):
                unread += data
                while taken := _take(unread, is_theirs=is_theirs):
                    if not is_theirs and taken[0].type == "A":
                        is_logged_on, self.is_encrypted = True, sink.is_encrypted
                    if self._record(is_theirs, *taken):
                        sink.write(taken[0].raw)
        except ssl.SSLError as error:
            self.faults.append(f"TLS failed ({error.reason}); use 1.2 or later, and trust --authority")
        except (ClientError, ValueError):
            # The bytes are not quoted, because they may hold a password.
            self.faults.append("what was sent is not FIX with a right BodyLength, MsgSeqNum and CheckSum")
        except OSError:
            pass
        with self._news:
            self.lines_ended += is_logged_on
            self._news.notify_all()
        _shut((source, sink))

    def _record(self, is_theirs: bool, message: Message, note: str) -> bool:
        """Returns whether the message is to go on."""
        with self._news:
            if len(self.passages) >= _MOST_MESSAGES:
                self.faults.append(f"more than {_MOST_MESSAGES} messages were exchanged")
                raise ConnectionAbortedError
            test = self._to_lose.get(is_theirs)
            is_lost = test is not None and test(message)
            if is_lost:
                del self._to_lose[is_theirs]
                note = " (lost on purpose)"
            self.passages.append(Passage(datetime.now(UTC), is_theirs, message, note))
            self._news.notify_all()
        return not is_lost


def _take(unread: bytearray, *, is_theirs: bool) -> tuple[Message, str] | None:
    """The next message and its note. One that the venue has garbled is read all the same."""
    before = b"" if is_theirs else bytes(unread)
    try:
        message = take_message(unread)
    except GarbledMessage:
        if is_theirs:
            raise
        raw = before[: len(before) - len(unread)]
        head = raw[: raw.rindex(b"10=")]
        mended = take_message(bytearray(b"%b10=%03d\x01" % (head, sum(head) % 256)))
        assert mended is not None
        pairs = [*mended.pairs[:-1], (10, raw[-4:-1].decode())]
        return Message(pairs, raw), " (garbled on purpose)"
    return None if message is None else (message, "")


def _pose(accepted: socket.socket, impostor: Impostor) -> None:
    """What it is sent is neither kept nor passed on."""
    try:
        impostor.was_trusted = bool(End(accepted, impostor.context).read())
    finally:
        impostor.has_ended.set()


def _shut(line: tuple[End, End]) -> None:
    for end in line:
        end.shut()

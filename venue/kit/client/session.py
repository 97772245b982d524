"""The initiator's side of a FIX session: logon, sequence numbers, heartbeats and gap recovery.

There is no thread. The line is read, and heartbeats are sent, only while a call is waiting.
"""

import socket
import ssl
import time
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import UTC, datetime
from typing import Self

from venue.kit.client.message import (
    ClientError,
    ClientTimeout,
    Fields,
    GarbledMessage,
    Message,
    Pairs,
    encode,
    take_message,
    to_pairs,
    to_text,
)

BEGIN_STRINGS = {"4.2": "FIX.4.2", "4.4": "FIX.4.4", "5.0SP2": "FIXT.1.1"}

_HEADER_TAGS = frozenset(
    {34, 43, 49, 50, 52, 56, 57, 97, 115, 116, 122, 128, 129, 142, 143, 144, 145, 347, 369, 1128}
)
_NEVER_RESENT = frozenset("01245A")
_MOST_KEPT_FOR_RESEND = 100_000
_MOST_NAMED_IN_A_TIMEOUT = 10


class Session:
    def __init__(
        self,
        comp_id: str,
        *,
        host: str = "127.0.0.1",
        port: int = 9878,
        venue: str = "VENUE",
        version: str = "4.4",
        password: str | None = None,
        tls: ssl.SSLContext | None = None,
        timeout: float = 10.0,
        heartbeat_seconds: int = 30,
        trace: Callable[[bool, Message], None] | None = None,
    ) -> None:
        """`trace(is_outbound, message)` sees every message, session messages included."""
        if version not in BEGIN_STRINGS:
            raise ClientError(f"unknown FIX version {version!r}; use one of {', '.join(BEGIN_STRINGS)}")
        self.comp_id, self.venue, self.version = comp_id, venue, version
        self.host, self.port, self.password, self.tls = host, port, password, tls
        self.timeout, self.heartbeat_seconds, self.trace = timeout, heartbeat_seconds, trace
        self.next_in = self.next_out = 1
        self.ignores_garbled = False  # as an engine does, which then finds a gap
        self._socket: socket.socket | None = None
        self._why_closed = "not logged on; call logon() first"
        self._unread = bytearray()
        self._inbox: deque[Message] = deque()
        self._ahead: dict[int, Message] = {}  # Messages that arrived beyond a gap.
        self._sent: dict[int, Pairs] = {}
        self._test_request_id: str | None = None
        self._heartbeat_due = 0.0
        self._logging_out = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if failure is None and self._socket:
            with suppress(ClientError):
                self.logout()
        self.close()

    def logon(self, reset: bool = True) -> Message:
        """Connects and returns the venue's Logon. Without `reset`, gaps are recovered before it returns."""
        if self._socket:
            raise ClientError(f"{self.comp_id} is already logged on")
        logon = self._logon_fields(reset)
        self._connect()
        try:
            self._write("A", 1 if reset else self.next_out, logon)
            answer = self._logon_answer()
        except ClientError as error:
            self.close()
            raise ClientError(f"{self.comp_id} could not log on to {self._address}: {error}") from error
        # Only an accepted logon resets anything, so a wrong password loses nothing.
        if reset:
            self.next_in = self.next_out = 1
            self._sent.clear()
        self.next_out += 1
        self._sequence(answer)
        if not reset:
            self._round_trip()
        return answer

    def logout(self) -> None:
        """Waits for the venue's Logout and closes the line. What arrived first can still be received."""
        self._logging_out = True
        try:
            self.send("5")
            self._wait_until(lambda: self._socket is None, "the venue's Logout")
        finally:
            self.close()

    def close(self) -> None:
        """Drops the line without a Logout. The sequence numbers stay, for `logon(reset=False)`."""
        self._drop("the connection is closed; call logon() again")

    def send(self, msg_type: str, fields: Fields = ()) -> int:
        """Sends a message and returns its sequence number. Header tags, such as 97, go in the header."""
        pairs, number = to_pairs(fields), self.next_out
        if self._socket is None:
            raise ClientError(self._why_closed)
        self.next_out += 1
        if msg_type not in _NEVER_RESENT:
            # Kept before it is written: if the line drops now, the venue will ask for it.
            self._sent[number] = [(35, msg_type), (122, _now()), *pairs]
            if len(self._sent) > _MOST_KEPT_FOR_RESEND:
                del self._sent[next(iter(self._sent))]
        self._write(msg_type, number, pairs)
        return number

    def receive(self, timeout: float | None = None) -> Message:
        """The next application message or Reject."""
        self._wait_until(lambda: bool(self._inbox), "a message", timeout)
        return self._inbox.popleft()

    def expect(
        self, msg_type: str, fields: Mapping[int, object] | None = None, timeout: float | None = None
    ) -> Message:
        """The next message of this type with these values. Those before it are thrown away."""
        wanted = to_pairs(fields or {})
        skipped: deque[Message] = deque(maxlen=_MOST_NAMED_IN_A_TIMEOUT)

        def is_next() -> bool:
            while self._inbox:
                if self._inbox[0].type == msg_type and all(pair in self._inbox[0].pairs for pair in wanted):
                    return True
                skipped.append(self._inbox.popleft())
            return False

        try:
            self._wait_until(is_next, "|".join(f"{t}={v}" for t, v in [(35, msg_type), *wanted]), timeout)
        except ClientError as error:
            raise type(error)(f"{error}; saw {_listed(list(skipped))}") from None
        return self._inbox.popleft()

    def request(self, msg_type: str, fields: Fields, is_answer: Callable[[Message], bool]) -> Message:
        """Sends a message and returns its answer, or its reject. Other messages stay for `receive`."""
        first = checked = len(self._inbox)
        number = str(self.send(msg_type, fields))

        def is_answered() -> bool:
            nonlocal checked
            while checked < len(self._inbox):
                message = self._inbox[checked]
                if message.get(45) == number if message.type in ("3", "j") else is_answer(message):
                    return True
                checked += 1
            return False

        try:
            self._wait_until(is_answered, f"the answer to 35={msg_type}")
        except ClientError as error:
            raise type(error)(f"{error}; saw {_listed(list(self._inbox)[first:])}") from None
        answer = self._inbox[checked]
        del self._inbox[checked]
        return answer

    def drain(self) -> list[Message]:
        """Everything that the venue has to say so far, found with TestRequests rather than by waiting."""
        # Twice, because market data merged at the end of the venue's turn may follow the first Heartbeat.
        self._round_trip()
        self._round_trip()
        messages = list(self._inbox)
        self._inbox.clear()
        return messages

    def wait_for_disconnect(self) -> None:
        """Until the venue logs the session out or cuts the line. What came first can still be received."""
        try:
            self._wait_until(lambda: self._socket is None, "the venue to end the connection")
        except ClientError:
            if self._socket is not None:
                raise

    @property
    def is_connected(self) -> bool:
        return self._socket is not None

    @property
    def _address(self) -> str:
        return f"{self.host}:{self.port}"

    def _connect(self) -> None:
        try:
            line = socket.create_connection((self.host, self.port), self.timeout)
        except (OSError, OverflowError, UnicodeError) as error:
            raise ClientError(f"cannot connect to {self._address}: {error}; is the venue running?") from error
        line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        try:
            self._socket = self.tls.wrap_socket(line, server_hostname=self.host) if self.tls else line
        except OSError as error:
            raise ClientError(f"TLS with {self._address} failed: {error}") from error
        self._logging_out = False

    def _drop(self, why: str) -> None:
        if self._socket:
            self._socket.close()
            self._socket, self._why_closed = None, why
        self._unread.clear()
        self._ahead.clear()
        self._test_request_id = None

    def _logon_fields(self, reset: bool) -> Pairs:
        fields: dict[int, object] = {98: 0, 108: self.heartbeat_seconds, 141: reset or None}
        if self.password and self.version == "4.2":
            fields |= {95: len(self.password), 96: self.password}
        elif self.password:
            fields |= {553: self.comp_id, 554: self.password}
        return to_pairs(fields | {1137: 9 if self.version == "5.0SP2" else None})

    def _logon_answer(self) -> Message:
        advice = f"check the CompIDs ({self.comp_id} to {self.venue}), the version ({self.version}), "
        advice += "the password and TLS, and that the session is not in use; the venue's log has the reason"
        try:
            answer = self._read(time.monotonic() + self.timeout)
        except ClientError as error:
            raise ClientError(f"{error}; {advice}") from error
        if answer is None:
            raise ClientError(f"no answer in {self.timeout:g} s; {advice}")
        if answer.type != "A":
            raise ClientError(answer.get(58) or f"the venue answered {answer}")
        return answer

    def _write(self, msg_type: str, number: int, pairs: Pairs) -> None:
        header = dict(to_pairs({49: self.comp_id, 56: self.venue, 34: number, 52: _now()}))
        header |= {tag: value for tag, value in pairs if tag in _HEADER_TAGS}
        if header.get(43) == "Y":
            header.setdefault(122, header[52])
        body = [pair for pair in pairs if pair[0] not in _HEADER_TAGS]
        message = encode([*to_pairs({8: BEGIN_STRINGS[self.version], 35: msg_type}), *header.items(), *body])
        if self._socket is None:
            raise ClientError(self._why_closed)
        if self.trace:
            self.trace(True, message)
        try:
            self._socket.settimeout(self.timeout)
            self._socket.sendall(message.raw)
        except OSError as error:
            self._drop(f"the connection to the venue was lost: {error}")
            raise ClientError(self._why_closed) from error
        self._heartbeat_due = time.monotonic() + (self.heartbeat_seconds or float("inf"))

    def _read(self, deadline: float) -> Message | None:
        while (message := self._take_message()) is None:
            if self._socket is None:
                raise ClientError(self._why_closed)
            try:
                self._socket.settimeout(max(deadline - time.monotonic(), 0.001))
                data = self._socket.recv(65536)
            except TimeoutError:
                return None
            except OSError as error:
                self._drop(f"the connection to the venue was lost: {error}")
                continue
            self._unread += data
            if not data:
                self._drop("the venue closed the connection")
        if self.trace:
            self.trace(False, message)
        return message

    def _take_message(self) -> Message | None:
        while True:
            try:
                return take_message(self._unread)
            except GarbledMessage:
                if not self.ignores_garbled:
                    raise

    def _wait_until(self, is_done: Callable[[], bool], what: str, timeout: float | None = None) -> None:
        seconds = self.timeout if timeout is None else timeout
        deadline = time.monotonic() + seconds
        is_late = False
        while not is_done():
            if is_late:
                raise ClientTimeout(f"{self.comp_id} waited {seconds:g} s for {what}")
            if self._socket and time.monotonic() >= self._heartbeat_due:
                self.send("0")
            if message := self._read(min(deadline, self._heartbeat_due)):
                self._sequence(message)
            is_late = time.monotonic() >= deadline

    def _round_trip(self) -> None:
        self._send_test_request()
        self._wait_until(lambda: self._test_request_id is None and bool(self._socket), "a Heartbeat")

    def _send_test_request(self) -> None:
        self._test_request_id = f"SYNC-{self.next_out}"
        self.send("1", {112: self._test_request_id})

    def _sequence(self, message: Message) -> None:
        """Passes messages on once each and in order, and asks for any that are missing."""
        number = int(message[34])
        if message.type == "4" and (number <= self.next_in or message.get(123) != "Y"):
            self._skip_to(int(message[36]))
        elif message.type == "5":
            self.next_in += number == self.next_in
            self._on_logout(message)
        elif number >= self.next_in:
            is_new_gap = number > self.next_in and not self._ahead
            self._ahead[number] = message
            if message.type == "2":  # At once: each side may be waiting for the other's resend.
                self._resend(int(message[7]), int(message[16]))
            if is_new_gap:
                self.send("2", {7: self.next_in, 16: 0})
        elif message.get(43) != "Y":
            self._drop(f"the venue sent sequence number {number}, below {self.next_in}; log on with a reset")
            raise ClientError(self._why_closed)
        while self.next_in in self._ahead:
            self._skip_to(self.next_in + 1)

    def _skip_to(self, number: int) -> None:
        """A gap fill may cover messages that did arrive, such as market data. They are still delivered."""
        self.next_in = max(self.next_in, number)
        for message in [self._ahead.pop(held) for held in sorted(self._ahead) if held < number]:
            self._deliver(message)

    def _deliver(self, message: Message) -> None:
        if message.type == "1":
            self.send("0", {112: message.get(112)})
        elif message.type == "0" and message.get(112) == self._test_request_id:
            self._test_request_id = None
        elif message.type == "4":
            self._skip_to(int(message[36]))
        elif message.type not in _NEVER_RESENT:
            self._inbox.append(message)

    def _on_logout(self, message: Message) -> None:
        if not self._logging_out:
            with suppress(ClientError):
                self.send("5")
        self._drop(f"the venue logged {self.comp_id} out: {message.get(58, 'no reason given')}")

    def _resend(self, first: int, last: int) -> None:
        end = min(last + 1, self.next_out) if last else self.next_out
        for number in [*(kept for kept in self._sent if first <= kept < end), end]:
            if first < number:
                self._write("4", first, [(43, "Y"), (123, "Y"), (36, str(number))])
            if number < end:
                (_, msg_type), *pairs = self._sent[number]
                self._write(msg_type, number, [*pairs, (43, "Y")])
            first = number + 1
        if self._test_request_id:  # The gap fill has just covered the one that is awaited.
            self._send_test_request()


def _now() -> str:
    return to_text(datetime.now(UTC))


def _listed(messages: list[Message]) -> str:
    return "".join(f"\n  {message}" for message in messages[-_MOST_NAMED_IN_A_TIMEOUT:]) or "nothing else"

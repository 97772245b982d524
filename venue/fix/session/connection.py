"""One TCP connection. Socket events only buffer and ask for a turn; bytes leave only in `flush`."""

import asyncio
import math
import os
import socket
import ssl
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import cast

from venue.config.model import Limits, Listener
from venue.fix.session.file_logs import Tap
from venue.fix.session.framing import Framer
from venue.fix.session.monitor import MonitorTap
from venue.fix.session.outbox import Outbox
from venue.fix.session.resend import Archive
from venue.fix.session.tls import TlsStream

_READ_AHEAD_BYTES = 2**17  # beyond one whole message
_POLL_BYTES = 2**16
_RESEND_PIECE_BYTES = 2**16
_CLOSE_TIMEOUT_SECONDS = 5


class Agenda:
    """The connections that have work waiting. Each dict is an ordered set."""

    def __init__(self, wake: Callable[[], None], on_open: Callable[["Connection"], None]) -> None:
        self.wake = wake
        self.on_open = on_open
        self.open: dict[Connection, None] = {}
        self.to_read: dict[Connection, None] = {}
        self.to_resend: dict[Connection, None] = {}
        self.to_write: dict[Connection, None] = {}


class Connection(asyncio.Protocol):
    def __init__(self, listener: Listener, limits: Limits, agenda: Agenda, tls: TlsStream | None) -> None:
        self.listener = listener
        self.tls = tls
        self.tap: Tap | MonitorTap | None = None  # only with file logs, or on a test venue
        self.host = ""
        self.peer = ""
        self.framer = Framer(limits.max_message_bytes)
        self.outbox = Outbox()
        self.has_ended = False  # no more input will arrive
        self.failure = ""  # why it can no longer be used
        self.close_deadline: float | None = None
        self._limits = limits
        self._agenda = agenda
        self._piece_bytes = min(_RESEND_PIECE_BYTES, limits.max_unsent_bytes // 4 + 1)
        self._transport: asyncio.Transport | None = None  # None again once it is closed
        self._descriptor: int | None = None  # where the socket can be read without the loop
        self._chunks: list[bytes] = []
        self._chunk_bytes = 0
        self._first_chunk_time = 0.0
        self._fed_bytes = 0
        self._arrivals: deque[tuple[int, float]] = deque()  # where each feed of the framer ends, and its time
        self._burst_bytes = 0  # the largest write that the peer may still be reading
        self._is_reading = True
        self._is_writing = True

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        host, port, *_ = transport.get_extra_info("peername") or ("unknown", 0)
        self.host = host.removeprefix("::ffff:")
        self.peer = f"[{self.host}]:{port}" if ":" in self.host else f"{self.host}:{port}"
        if (sock := transport.get_extra_info("socket")) is not None:
            self._descriptor = sock.fileno() if os.name == "posix" else None
            with suppress(OSError):  # without heartbeats, nothing else would find a dead line
                sock.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        self._agenda.open[self] = None
        self._agenda.on_open(self)

    def data_received(self, data: bytes) -> None:
        if self.close_deadline is not None:
            return
        if not self._chunks:
            self._first_chunk_time = time.perf_counter()
        self._chunks.append(data)
        self._chunk_bytes += len(data)
        self._pace_reading()
        self.ask_for_turn()

    def poll(self) -> None:
        """Within a turn, take what has arrived since the loop last looked. The loop finds any end itself."""
        transport = self._transport
        if self._descriptor is None or transport is None or transport.is_closing() or not self._is_reading:
            return
        try:
            data = os.read(self._descriptor, _POLL_BYTES)
        except OSError:  # nothing has arrived, or the line is broken
            return
        if data:
            self.data_received(data)

    def eof_received(self) -> bool:
        self.has_ended = True
        self.ask_for_turn()
        return True  # what it sent before is still answered

    def connection_lost(self, exc: Exception | None) -> None:
        self._forget_transport()

    def resume_writing(self) -> None:
        if self.outbox.resend_count:
            self._agenda.wake()

    def ask_for_turn(self) -> None:
        if self not in self._agenda.to_read:
            self._agenda.to_read[self] = None
            self._agenda.wake()

    @property
    def unsent_bytes(self) -> int:
        return self.outbox.size_bytes + self._transport.get_write_buffer_size() if self._transport else 0

    @property
    def waiting_bytes(self) -> int:
        return self._chunk_bytes + self.framer.buffered_bytes

    def fill_framer(self) -> None:
        if self._chunks:
            data = b"".join(self._chunks)
            self._chunks.clear()
            self._chunk_bytes = 0
            if self.tls is not None:
                data = self._decrypt(self.tls, data)
            self.framer.feed(data)
            if data:
                self._fed_bytes += len(data)
                self._arrivals.append((self._fed_bytes, self._first_chunk_time))
            if self.tap:
                self.tap.received(data)

    def arrival_of_next_input(self) -> float:
        """When the first of the framer's unread bytes came, by `perf_counter`. Infinity if there are none."""
        arrivals, read_bytes = self._arrivals, self._fed_bytes - self.framer.buffered_bytes
        while arrivals and arrivals[0][0] <= read_bytes:
            arrivals.popleft()
        return arrivals[0][1] if arrivals else math.inf

    def _decrypt(self, tls: TlsStream, data: bytes) -> bytes:
        try:
            data = tls.decrypt(data)
        except ssl.SSLError as error:
            self.failure = f"TLS failed: {getattr(error, 'verify_message', None) or error.reason}"
            data = b""
        self.has_ended |= tls.peer_has_closed
        if tls.has_output:
            self.ask_to_write()
        return data

    def after_reading(self, *, has_more: bool) -> None:
        self._pace_reading()
        if has_more:
            self.ask_for_turn()

    def _pace_reading(self) -> None:
        """TCP holds back a sender whose messages are waiting for their turn."""
        has_room = self.waiting_bytes < self._limits.max_message_bytes + _READ_AHEAD_BYTES
        if has_room != self._is_reading and self._transport is not None and not self.has_ended:
            self._is_reading = has_room
            if has_room:
                self._transport.resume_reading()
            else:
                self._transport.pause_reading()

    def ask_to_write(self) -> None:
        self._agenda.to_write[self] = None

    @property
    def has_room_for_resend(self) -> bool:
        return self._transport is not None and self._transport.get_write_buffer_size() < self._piece_bytes

    def advance_resend(self, archive: Archive) -> None:
        self.outbox.advance_resend(archive, self._piece_bytes)
        self.ask_to_write()

    def close(self) -> None:
        """Read no more, and hang up once the outbox is committed and written."""
        if self.close_deadline is None:
            self.close_deadline = time.monotonic() + _CLOSE_TIMEOUT_SECONDS
            self.ask_to_write()

    def end_log(self, why: str) -> None:
        if self.tap:
            self.tap.end(why)

    def flush(self) -> None:
        transport = self._transport
        if transport is None or not self._is_writing:
            return
        data = self.outbox.take_writable()
        if self.tap:
            self.tap.sent(data)
        if self.outbox.withheld_bytes:
            self.ask_for_turn()  # for the session to say why it ends
        is_last = self.close_deadline is not None and self.outbox.is_empty
        if self.tls is not None:
            data = self.tls.encrypt(data, is_last=is_last)
        if data:
            self._note_burst(transport, len(data))
            with suppress(RuntimeError):  # uvloop's answer while `connection_lost` is on its way
                transport.write(data)
        if is_last:
            self._is_writing = False
            transport.close()
        elif self.unsent_bytes > self._limits.max_unsent_bytes + self._burst_bytes:
            self.failure = f"the peer left more than {self._limits.max_unsent_bytes} bytes unread"
            self.abort()
        elif self.outbox.resend_count and not self.outbox.is_silent:
            self._agenda.to_resend[self] = None
            if self.has_room_for_resend:
                self._agenda.wake()
            else:
                self._pause_resend(transport)

    def _note_burst(self, transport: asyncio.Transport, size_bytes: int) -> None:
        """A mass cancel or a close can outgrow the limit at one stroke, however fast the peer reads."""
        if transport.get_write_buffer_size() < self._piece_bytes:
            self._burst_bytes = 0
        if size_bytes > max(self._burst_bytes, self._piece_bytes):
            self._burst_bytes = size_bytes

    def _pause_resend(self, transport: asyncio.Transport) -> None:
        """Have `resume_writing` called as soon as there is room for the next piece."""
        with suppress(NotImplementedError, RuntimeError):
            transport.set_write_buffer_limits(high=self._piece_bytes - 1)

    def abort(self) -> None:
        """Hang up now. What the peer has not read, it can ask for again."""
        if (transport := self._transport) is not None:
            self._forget_transport()
            transport.abort()

    def release(self) -> None:
        """For the venue's shutdown: what was flushed may still drain, but nothing is added."""
        if (transport := self._transport) is not None:
            self._transport = None
            transport.close()

    def _forget_transport(self) -> None:
        if self._transport is not None:
            self._transport = None
            self.has_ended = True
            self._agenda.open.pop(self, None)
            self._agenda.to_resend.pop(self, None)
            self.ask_for_turn()

"""One end of the recorded line, in the clear or in TLS."""

import socket
import ssl
import threading
from contextlib import suppress
from typing import Final

from venue.fix.session.tls import TlsStream

_READ_BYTES: Final = 65_536
_TLS_HANDSHAKE: Final = b"\x16"


class End:
    """One thread reads it while another writes, which an SSLSocket does not allow."""

    def __init__(self, line: socket.socket, tls: ssl.SSLContext | None = None) -> None:
        """With `tls`, it waits for the first byte to learn whether the peer uses that."""
        line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._line, self._lock = line, threading.Lock()
        self._stream = TlsStream(tls) if tls and line.recv(1, socket.MSG_PEEK) == _TLS_HANDSHAKE else None

    @property
    def is_encrypted(self) -> bool:
        return self._stream is not None

    def read(self) -> bytes:
        """Empty once the peer has closed. Raises OSError, of which ssl.SSLError is a kind."""
        if self._stream is None:
            return self._line.recv(_READ_BYTES)
        while not self._stream.peer_has_closed and (data := self._line.recv(_READ_BYTES)):
            with self._lock:
                try:
                    plain = self._stream.decrypt(data)
                finally:  # the handshake's next step, or its alert
                    with suppress(OSError):
                        self._line.sendall(self._stream.encrypt(b"", is_last=False))
            if plain:
                return plain
        return b""

    def write(self, data: bytes) -> None:
        with self._lock:
            self._line.sendall(self._stream.encrypt(data, is_last=False) if self._stream else data)

    def shut(self) -> None:
        with suppress(OSError):
            self._line.shutdown(socket.SHUT_RDWR)

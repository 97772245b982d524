"""Accepts HTTP connections, and makes room for a new one instead of refusing it.

uvicorn's own limit answers 503 to everyone once it is reached, so idle connections could shut the kill switch
out. It also cannot see a connection until its TLS handshake is over.
"""

import asyncio
import socket
import ssl
from collections import Counter
from functools import partial
from typing import Final

import uvicorn
from uvicorn.protocols.http.h11_impl import H11Protocol

from venue.web.auth.gate import VISITOR, Visitor
from venue.web.plumbing.rate_limit import source_of

MAX_CONNECTIONS: Final = 1000
HANDSHAKE_SECONDS: Final = 10
_RETRY_SECONDS: Final = 0.05


class _Place:
    """One connection, from the moment that it is accepted."""

    opening: asyncio.Task[object]

    def __init__(self, source: str) -> None:
        self.source = source
        self.visitor = Visitor(hang_up=self.close)
        self.protocol: H11Protocol | None = None

    def close(self) -> None:
        if self.protocol is not None and self.protocol.transport is not None:
            self.protocol.transport.abort()
        else:
            self.opening.cancel()


class Connections:
    def __init__(self, server: uvicorn.Server, tls: ssl.SSLContext | None) -> None:
        self._server, self._tls = server, tls
        self._places: dict[_Place, None] = {}  # the one that has been silent longest comes first

    async def accept_from(self, listening: socket.socket) -> None:
        """Runs until it is cancelled."""
        loop = asyncio.get_running_loop()
        listening.setblocking(False)
        try:
            while True:
                try:
                    accepted, address = await loop.sock_accept(listening)
                except OSError:  # out of descriptors, most likely
                    self._make_room()
                    await asyncio.sleep(_RETRY_SECONDS)
                    continue
                if len(self._places) >= MAX_CONNECTIONS:
                    self._make_room()
                place = _Place(source_of(address[0]))
                self._places[place] = None
                place.opening = asyncio.create_task(self._open(place, accepted))
                await asyncio.sleep(0)  # a flood of connections must not keep the market from its turns
        finally:
            for place in self._places:
                place.opening.cancel()

    async def _open(self, place: _Place, accepted: socket.socket) -> None:
        try:
            accepted.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            await asyncio.get_running_loop().connect_accepted_socket(
                partial(_Protocol, self._server, self._places, place),
                accepted,
                ssl=self._tls,
                ssl_handshake_timeout=HANDSHAKE_SECONDS if self._tls else None,
            )
        except OSError:  # a handshake that failed is the peer's to explain
            self._places.pop(place, None)
            accepted.close()

    def _make_room(self) -> None:
        """Close the longest silent connection of whoever has most.

        Those that have shown no token go first, until they hold only a quarter of the places. That share is
        theirs because an operator's new connection is one of them until its request is read.
        Streams are silent by nature, and are spared; their own limit leaves most places to others.
        """
        strangers = [place for place in self._places if not place.visitor.name]
        if 4 * len(strangers) > len(self._places):
            holders = {place: place.source for place in strangers}
        else:
            known = (place for place in self._places if place.visitor.name and not place.visitor.is_streaming)
            holders = {place: place.visitor.name for place in known}
        for greediest, _ in Counter(holders.values()).most_common(1):
            victim = next(place for place, holder in holders.items() if holder == greediest)
            del self._places[victim]
            victim.close()


class _Protocol(H11Protocol):
    def __init__(self, server: uvicorn.Server, places: dict[_Place, None], place: _Place) -> None:
        super().__init__(server.config, server.server_state, {VISITOR: place.visitor})
        self._places, self._place = places, place
        place.protocol = self

    def data_received(self, data: bytes) -> None:
        if self._place in self._places:
            self._places[self._place] = self._places.pop(self._place)
        super().data_received(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self._places.pop(self._place, None)
        if self.transport is not None:  # or else the handshake never ended
            super().connection_lost(exc)

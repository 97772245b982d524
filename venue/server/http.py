"""Serves the HTTP application on the venue's own loop."""

import asyncio
import contextlib
import socket
import ssl
from collections.abc import AsyncIterator, Iterator

import uvicorn
from fastapi import FastAPI

from venue.config.model import Listener
from venue.fix.session.gateway import allow_open_files
from venue.fix.session.tls import server_context
from venue.server.http_connections import MAX_CONNECTIONS, Connections

_SPARE_FILES = 1024


class _Server(uvicorn.Server):
    @contextlib.contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield  # the venue handles them, and logs its sessions out first


@contextlib.asynccontextmanager
async def serving_http(app: FastAPI, listener: Listener, bound: socket.socket) -> AsyncIterator[None]:
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
        timeout_graceful_shutdown=1,
    )
    config.load()
    tls = server_context(listener.tls) if listener.tls else None
    if tls and listener.tls and listener.tls.client_ca:
        tls.verify_mode = ssl.CERT_REQUIRED  # FIX asks session by session; HTTP has no such place
    allow_open_files(app.state.context.config.limits.max_connections + MAX_CONNECTIONS + _SPARE_FILES)
    server = _Server(config)
    running = asyncio.create_task(server.serve(sockets=[]))  # its connections are handed to it
    accepting = asyncio.create_task(Connections(server, tls).accept_from(bound))
    try:
        yield
    finally:
        accepting.cancel()
        server.should_exit = True
        await asyncio.wait([accepting])
        await running

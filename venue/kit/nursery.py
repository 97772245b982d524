"""Starts the fixture's venues. Most of a start is loading Python modules, so one process does that for all.

The *nursery* loads the modules and then waits on a socket. For each request it forks a *minder*, which forks
the venue and writes to a pipe its process id, and later its exit status. The nursery ends with its socket.
Where forking is not safe, each venue is an ordinary process that runs `serve` once.
"""

import atexit
import gc
import json
import os
import select
import signal
import socket
import subprocess
import sys
import threading
import traceback
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, Final, NoReturn

from venue.errors import VenueError
from venue.kit.lean_quickfix import load_lean_quickfix

_MAX_REQUEST_BYTES: Final = 2**20
_LOCK: Final = threading.Lock()


class ForkedVenue:
    """As much of `subprocess.Popen` as a venue's owner needs."""

    def __init__(self, log_pipe: int, status_pipe: int) -> None:
        self.stderr = open(log_pipe, encoding="utf-8")  # noqa: SIM115 - its reader closes it
        self._status = open(status_pipe, "rb", buffering=0)  # noqa: SIM115
        self.returncode: int | None = None
        if not (line := self._status.readline()):
            with self._status, self.stderr:
                raise VenueError("The venue could not be started; the cause is on standard error.")
        self.pid = int(line)

    def poll(self, timeout: float | None = 0) -> int | None:
        if self.returncode is None:
            waiter = select.poll()
            waiter.register(self._status, select.POLLIN)
            if waiter.poll(None if timeout is None else 1000 * timeout):
                with self._status:
                    self.returncode = int(self._status.readline() or 1)
        return self.returncode

    def wait(self, timeout: float | None = None) -> int:
        if (status := self.poll(timeout)) is None:
            raise subprocess.TimeoutExpired("venue", timeout or 0)
        return status

    def send_signal(self, number: int) -> None:
        if self.poll() is None:
            with suppress(ProcessLookupError):  # it has ended, and word of that is on its way
                os.kill(self.pid, number)

    def kill(self) -> None:
        self.send_signal(signal.SIGKILL)


def launch(order: dict[str, Any], *, with_web: bool) -> "subprocess.Popen[str] | ForkedVenue":
    """`order` has the arguments of `serve`. The venue's log is the result's `stderr`."""
    if sys.platform != "linux":
        command = [sys.executable, "-m", __name__, "--once", json.dumps(order)]
        return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, encoding="utf-8")
    request = json.dumps(
        {"order": order, "with_web": with_web, "folder": str(Path.cwd()), "environment": dict(os.environ)}
    )
    (log_out, log_in), (status_out, status_in) = os.pipe(), os.pipe()
    try:
        with _LOCK:
            if _nursery(os.getpid())[0].poll() is not None:  # an interrupt from the terminal ends it
                _nursery.cache_clear()
            socket.send_fds(_nursery(os.getpid())[1], [request.encode()], [log_in, status_in])
    finally:
        os.close(log_in)
        os.close(status_in)
    return ForkedVenue(log_out, status_out)


@cache
def _nursery(owner: int) -> tuple[subprocess.Popen[bytes], socket.socket]:
    ours, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    with theirs:
        process = subprocess.Popen(
            [sys.executable, "-m", __name__], stdin=theirs.fileno(), stdout=subprocess.DEVNULL
        )

    def close() -> None:
        ours.close()
        if os.getpid() == owner:
            process.kill()
            process.wait()

    atexit.register(close)
    return process, ours


def serve(*, config: str, data: str, clock: str | None, fix_port: int, http_port: int) -> int:
    """Returns the exit status."""
    import structlog

    from venue.kit.markets import load_market
    from venue.kit.thread import clock_at
    from venue.server.logs import configure_logs
    from venue.server.process import run_until_signalled
    from venue.server.server import Ready, Server

    def announce(ready: Ready) -> None:
        ports = [port for _, port in ready.engine.gateway.addresses.values()]
        structlog.get_logger().info("Accepting logons", fix_ports=ports, http_port=ready.http_port)

    configure_logs()
    try:
        loaded = load_market(Path(config), fix_port=fix_port, http_port=http_port)
        run_until_signalled(
            Server(loaded, Path(data), None, clock_at(loaded, clock), announce, throw_away=True)
        )
    except VenueError as error:
        print(f"venue: {error}", file=sys.stderr)
        return 1
    return 0


def _attend(requests: socket.socket) -> None:
    import venue.kit.thread  # noqa: F401
    from venue.fix.subjects import request_types
    from venue.kit.markets import load_market
    from venue.kit.scenarios.places import PACK_MARKET
    from venue.server.front import load_web

    # These fill the caches that every start needs.
    request_types()
    load_market(PACK_MARKET)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # nobody waits for a minder
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    while True:
        request, pipes, _, _ = socket.recv_fds(requests, _MAX_REQUEST_BYTES, 2)
        if not request:
            return
        wish = json.loads(request)
        if wish["with_web"]:
            load_web()
        gc.freeze()
        if os.fork() == 0:
            _mind(wish, *pipes)
        for pipe in pipes:
            os.close(pipe)


def _mind(request: dict[str, Any], log_pipe: int, status_pipe: int) -> NoReturn:
    status = 1
    try:
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(log_pipe, 2)
        os.close(log_pipe)
        if pid := os.fork():
            os.close(2)
            os.write(status_pipe, b"%d\n" % pid)
            os.write(status_pipe, b"%d\n" % os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
        else:
            os.close(status_pipe)
            os.chdir(request["folder"])
            os.environ.clear()
            os.environ.update(request["environment"])
            gc.enable()
            status = serve(**request["order"])
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(status)


def _load_lean() -> None:
    gc.disable()  # loading makes no garbage worth looking for
    load_lean_quickfix()
    # Where it can, structlog loads rich, for a terminal. This log is a pipe.
    sys.modules["rich"] = None  # type: ignore[assignment]
    import structlog  # noqa: F401

    del sys.modules["rich"]


if __name__ == "__main__":
    _load_lean()
    if sys.argv[1:2] == ["--once"]:
        gc.enable()
        sys.exit(serve(**json.loads(sys.argv[2])))
    _attend(socket.socket(fileno=0))

"""All FIX sessions and their connections.

The engine repeats: `turn` (take input), `collect` (what to journal), commit, `flush` (write).
Under load it calls `read_ahead` during the commit.
"""

import asyncio
import math
import os
import ssl
import sys
import time
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice

from venue.config.model import FileLog, Limits, Listener, SessionConfig, Tls
from venue.errors import VenueError
from venue.fix.session import binding
from venue.fix.session.connection import Agenda, Connection
from venue.fix.session.file_logs import FileLogs, Tap
from venue.fix.session.layouts import Layouts, layouts_of
from venue.fix.session.logon import Door, Lobby, LogonFailure
from venue.fix.session.monitor import Monitor, MonitorTap
from venue.fix.session.resend import Archive
from venue.fix.session.screening import Screen
from venue.fix.session.session import Application, Context, Session
from venue.fix.session.tls import TlsStream, server_context
from venue.journal.traffic import SessionState, Traffic

__all__ = ["Application", "Archive", "Gateway", "LogonFailure", "Session"]

MESSAGES_PER_TURN = 512  # split into shares among the connections that have input; see `runs`
# Below these, overlapping a commit saves less than the change of threads costs.
BUSY_TURN_MESSAGES = 64
WORTH_READING_AHEAD_BYTES = 8192
_SMALLEST_SHARE = 16  # messages; also what a logon or a TLS handshake counts as
_RESEND_PIECES_PER_TURN = 2
_TIMER_INTERVAL_SECONDS = 0.1
_LISTEN_BACKLOG = 1024


class Gateway:
    def __init__(
        self,
        sessions: Sequence[SessionConfig],
        limits: Limits,
        application: Application,
        archive: Archive,
        states: Mapping[str, SessionState],
        wake: Callable[[], None],
    ) -> None:
        self.sessions: dict[str, Session] = {}
        self.addresses: dict[Listener, tuple[str, int]] = {}
        self.file_logs = FileLogs()
        self.monitor: Monitor | None = None  # a test venue's
        self.oldest_input = math.inf  # when it arrived, of all that this turn has read, by `perf_counter`
        self._limits = limits
        self._archive = archive
        self._states = dict(states)
        self._context = Context(application, limits)
        self._agenda = Agenda(wake, self._on_open)
        self._lobby = Lobby(self.sessions, limits, wake)
        self._session_of: dict[Connection, Session] = {}
        self._screens: dict[tuple[Layouts, bool], Screen] = {}
        self._tls_contexts: dict[Tls, ssl.SSLContext] = {}
        self._servers: list[asyncio.Server] = []
        self._collected: list[Connection] = []
        self._busy: list[Connection] = []  # those that this turn has read, if it read much
        self._oldest_read_ahead = math.inf  # the next turn's `oldest_input`, so far
        self._timers_due = 0.0
        self._hours_kept_at = 0
        self._strangers_logs: dict[Listener, FileLog] = {}  # where a connection is logged before its Logon
        self._patterns: Sequence[SessionConfig] = ()
        self._is_closed = False
        self._create_sessions(sessions)

    @property
    def connected(self) -> int:
        """Open connections, logged on or not."""
        return len(self._agenda.open)

    @property
    def recent_failures(self) -> deque[LogonFailure]:
        """The latest refused logons, oldest first."""
        return self._lobby.failures

    async def listen(self) -> None:
        loop = asyncio.get_running_loop()
        allow_open_files(self._limits.max_connections + _LISTEN_BACKLOG)
        configs = [*(session.config for session in self.sessions.values()), *self._patterns]
        for listener in dict.fromkeys(config.listener for config in configs):
            if listener.tls is not None:
                self._tls_context(listener.tls)
            try:
                server = await loop.create_server(
                    partial(self.new_connection, listener),
                    listener.host,
                    listener.port,
                    backlog=_LISTEN_BACKLOG,
                )
            except OSError as error:
                cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error
                raise VenueError(
                    f"cannot listen for FIX on {listener.host} port {listener.port}: {cause}; "
                    "stop what is using it, give --fix-port, or change SocketAcceptHost or SocketAcceptPort"
                ) from error
            self._servers.append(server)
            self.addresses[listener] = server.sockets[0].getsockname()[:2]

    def new_connection(self, listener: Listener) -> Connection:
        tls = None if listener.tls is None else TlsStream(self._tls_context(listener.tls))
        connection = Connection(listener, self._limits, self._agenda, tls)
        tap = (
            Tap(self.file_logs, self._strangers_logs[listener]) if listener in self._strangers_logs else None
        )
        connection.tap = tap if self.monitor is None else MonitorTap(self.monitor, tap)
        return connection

    def add_session(self, config: SessionConfig) -> Session:
        if config.key in self.sessions:
            raise VenueError(f"the session {config.key} exists already")
        if self._servers and config.listener not in self.addresses:
            raise VenueError(f"the session {config.key} must use a port that the venue is listening on")
        self._create_sessions([config])
        return self.sessions[config.key]

    def turn_out(self, session: Session, text: str) -> None:
        """Before a session's settings change: nobody may stay or get in on the strength of the old ones."""
        session.disconnect(text)
        self._lobby.refuse_claims(session, text)
        self._report_logouts()

    def remove_session(self, session: Session) -> None:
        """Its numbers are kept, as the journal keeps them, in case it is added again."""
        del self.sessions[session.key]
        self._states[session.key] = session.state
        session.release()

    def turn(self) -> None:
        """Do a bounded share of the waiting work, and call `wake` if more is left."""
        if self._is_closed:
            return
        self.oldest_input, self._oldest_read_ahead = self._oldest_read_ahead, math.inf
        self._report_logouts()
        if self._agenda.to_resend:
            self._advance_resends()
        if self._agenda.to_read:
            self._read()
        for connection, session in self._lobby.admit():
            self._session_of[connection] = session
            if connection.tap:
                connection.tap.admit()
            connection.ask_for_turn()
        # After the input, so that a stall of the venue's own does not look like a silent peer.
        if (now := time.monotonic()) >= self._timers_due:
            self._timers_due = now + _TIMER_INTERVAL_SECONDS
            self._run_timers(now)
        self._report_logouts()
        if self._agenda.to_read:
            self._agenda.wake()

    def collect(self) -> list[Traffic]:
        """What must be durable before `flush`."""
        active, to_write = self._context.active, self._agenda.to_write
        traffic = [each for session in active for each in session.take_traffic()]
        active.clear()
        for connection in to_write:
            connection.outbox.queue_fresh()
        self._collected += to_write
        to_write.clear()
        return traffic

    def can_read_ahead(self) -> bool:
        """Whether this turn was busy, and enough input is already waiting for the next."""
        if not self._busy:
            return False
        connections, self._busy = self._busy, []
        for connection in connections:
            connection.poll()
        return sum(each.waiting_bytes for each in self._agenda.to_read) >= WORTH_READING_AHEAD_BYTES

    def read_ahead(self) -> None:
        """Parse and validate the next turn's orders. Nothing is counted, carried out or sent."""
        share = self._share()
        for connection in list(islice(self._agenda.to_read, MESSAGES_PER_TURN // share)):
            session = self._session_of.get(connection)
            if session is not None and connection.close_deadline is None:
                connection.fill_framer()
                self._oldest_read_ahead = min(self._oldest_read_ahead, connection.arrival_of_next_input())
                session.read_ahead(connection, share)

    def flush(self) -> None:
        """Write what `collect` covered, and close what is to be closed."""
        connections, self._collected = self._collected, []
        for connection in connections:
            connection.flush()

    def accept_test_sessions(self) -> None:
        """For a venue where nothing is real: a Logon may then have TestMessageIndicator=Y."""
        self._lobby.accepts_test_sessions = True

    def open_door(self, door: Door, patterns: Sequence[SessionConfig]) -> None:
        """For a test venue, before `listen`: `door` makes a session for a Logon that names none."""
        self._lobby.door, self._patterns = door, patterns
        for pattern in patterns:
            if pattern.file_log is not None:
                self._strangers_logs.setdefault(pattern.listener, pattern.file_log)

    @property
    def longest_logout_seconds(self) -> int:
        return max((session.logout_timeout_seconds for session in self.sessions.values()), default=0)

    def logout_all(self, text: str) -> None:
        """Log every session out, and let nobody on again. Each waits for its answer over later turns."""
        self._lobby.shut(text)
        for session in self.sessions.values():
            session.log_out(text)

    def close(self) -> None:
        if self._is_closed:
            return
        self._is_closed = True
        for server in self._servers:
            server.close()
        for connection in list(self._agenda.open):
            connection.release()
        self._agenda.open.clear()
        self._agenda.wake = lambda: None
        self._lobby.close()
        for session in self.sessions.values():
            session.release()
        self.file_logs.close()

    def _create_sessions(self, configs: Sequence[SessionConfig]) -> None:
        all_layouts = [layouts_of(config) for config in configs]
        for config, layouts, protocol in zip(
            configs, all_layouts, binding.create_protocols(configs), strict=True
        ):
            if config.file_log is not None:
                self._strangers_logs.setdefault(config.listener, config.file_log)
            has_dictionary = config.quickfix.get("UseDataDictionary") != "N"
            if (layouts, has_dictionary) not in self._screens:
                self._screens[layouts, has_dictionary] = Screen(
                    layouts, quickfix_has_dictionary=has_dictionary
                )
            self.sessions[config.key] = Session(
                config,
                stored=self._states.get(config.key),
                protocol=protocol,
                screen=self._screens[layouts, has_dictionary],
                context=self._context,
            )

    def _tls_context(self, tls: Tls) -> ssl.SSLContext:
        if tls not in self._tls_contexts:
            self._tls_contexts[tls] = server_context(tls)
        return self._tls_contexts[tls]

    def _on_open(self, connection: Connection) -> None:
        if self._is_closed:
            connection.abort()
            return
        self._lobby.enter(connection)
        if self.connected > self._limits.max_connections:
            closing = next((each for each in self._agenda.open if each.close_deadline is not None), None)
            if closing is not None:
                closing.abort()
            else:
                self._lobby.make_room()

    def _read(self) -> None:
        """Round robin: a connection with input left goes to the back of the line."""
        to_read = self._agenda.to_read
        share, budget = self._share(), MESSAGES_PER_TURN
        in_line = list(islice(to_read, MESSAGES_PER_TURN))
        for connection in in_line:
            if budget <= 0:
                break
            del to_read[connection]
            budget -= self._read_from(connection, share)
        if MESSAGES_PER_TURN - budget >= BUSY_TURN_MESSAGES:
            self._busy = in_line

    def _share(self) -> int:
        return max(_SMALLEST_SHARE, MESSAGES_PER_TURN // max(1, len(self._agenda.to_read)))

    def _read_from(self, connection: Connection, share: int) -> int:
        """Returns how much of the turn it has used."""
        session = self._session_of.get(connection)
        if connection.close_deadline is not None:
            self._session_of.pop(connection, None)
            return 0
        connection.fill_framer()
        if session is None:
            self._lobby.read(connection)
            return _SMALLEST_SHARE
        self.oldest_input = min(self.oldest_input, connection.arrival_of_next_input())
        left = session.read(connection, share)
        connection.after_reading(has_more=left <= 0)
        self._report_logouts()
        return share - left

    def _advance_resends(self) -> None:
        """Only `flush` puts a connection on this list, so all that it asked for is in the journal."""
        to_resend = self._agenda.to_resend
        ready = [connection for connection in to_resend if connection.has_room_for_resend]
        for connection in ready[:_RESEND_PIECES_PER_TURN]:
            del to_resend[connection]
            connection.advance_resend(self._archive)
        if len(ready) > _RESEND_PIECES_PER_TURN:
            self._agenda.wake()

    def _run_timers(self, now: float) -> None:
        quickfix_now = binding.now()
        for session in self.sessions.values():
            if session.connection is not None:
                session.run_timers(quickfix_now)
        if (second := time.time_ns() // 10**9) != self._hours_kept_at:
            self._hours_kept_at = second
            for session in self.sessions.values():
                session.keep_hours()
        self.file_logs.watch(now)
        self._lobby.expire(now)
        for connection in list(self._agenda.open):
            if connection.close_deadline is not None and connection.close_deadline <= now:
                connection.abort()

    def _report_logouts(self) -> None:
        while self._context.logged_out:
            self._context.application.on_logout(self._context.logged_out.popleft())


def allow_open_files(count: int) -> None:
    """Under the usual limit of 1,024, idle connections could leave none for the journal."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (count if hard < 0 else min(count, hard), hard))

"""Connections that have not logged on. QuickFIX sees a Logon only after every check here has passed."""

import time
from collections import Counter, deque
from collections.abc import Callable
from ipaddress import ip_address, ip_network
from typing import NamedTuple, Protocol

import structlog

from venue.config.model import Limits, SessionConfig
from venue.errors import VenueError
from venue.fix import msg_types, tags
from venue.fix.message import BadDataLength, Garbled, Inbound, whole_number
from venue.fix.session.connection import Connection
from venue.fix.session.framing import MessageTooLong
from venue.fix.session.instructions import password_in, password_tag
from venue.fix.session.passwords import PasswordChecker
from venue.fix.session.rejects import named, printable, quoted
from venue.fix.session.screening import Screened
from venue.fix.session.sender import wall_time_microseconds
from venue.fix.session.session import Session
from venue.fix.session.wire import seal, sending_time
from venue.fix.writer import join_fields

log = structlog.get_logger()

_MAX_LOGON_BYTES = 4096
_MAX_REMEMBERED_FAILURES = 200


class LogonFailure(NamedTuple):
    time: int  # UTC microseconds
    peer: str
    comp_id: str  # as claimed; empty if it never got that far
    reason: str


class _Claim(NamedTuple):
    session: Session
    logon: Screened


class Door(Protocol):
    """Where a test venue gets a session for a Logon that names none."""

    def pattern_for(self, logon: Inbound) -> SessionConfig | None: ...

    def open(self, pattern: SessionConfig, logon: Inbound) -> None:
        """Add the session, or raise a VenueError that the peer may read."""


class _Stranger(NamedTuple):
    """It gets no session until its password has been checked."""

    pattern: SessionConfig
    logon: Inbound
    frame: bytes


class _Refused(Exception):
    def __init__(self, reason: str, tag: str = "") -> None:
        super().__init__(reason)
        self.tag = tag


class Lobby:
    def __init__(self, sessions: dict[str, Session], limits: Limits, wake: Callable[[], None]) -> None:
        self.failures: deque[LogonFailure] = deque(maxlen=_MAX_REMEMBERED_FAILURES)
        self.accepts_test_sessions = False
        self.door: Door | None = None
        self._strangers: dict[Connection, _Stranger] = {}
        self._why_shut = ""
        self._sessions = sessions
        self._limits = limits
        self._passwords = PasswordChecker(limits.logon_timeout_seconds, wake)
        self._deadlines: dict[Connection, float] = {}  # oldest first
        self._comp_ids: dict[Connection, str] = {}
        self._claims: dict[Connection, _Claim] = {}
        self._authenticated: list[Connection] = []

    def enter(self, connection: Connection) -> None:
        self._deadlines[connection] = time.monotonic() + self._limits.logon_timeout_seconds

    def shut(self, reason: str) -> None:
        """Refuse every Logon from now on, and hang up on the connections that have sent none."""
        self._why_shut = reason
        for connection in [each for each in self._deadlines if each not in self._claims]:
            self._leave(connection)
            connection.close()

    def make_room(self) -> None:
        """Drop the oldest connection of the address that has most here."""
        [(host, _)] = Counter(each.host for each in self._deadlines).most_common(1)
        victim = next(each for each in self._deadlines if each.host == host)
        self._refuse(victim, f"more than {self._limits.max_connections} connections")
        victim.abort()

    def read(self, connection: Connection) -> None:
        if connection not in self._deadlines or connection in self._claims or connection in self._strangers:
            return
        try:
            frame = connection.framer.next_frame()
            if frame is not None:
                self._examine(connection, frame)
            elif connection.failure:
                raise _Refused(connection.failure)
            elif connection.has_ended and connection.framer.buffered_bytes:
                reason = f"the peer hung up within its first message; check {named(tags.BodyLength)}"
                raise _Refused(reason, tags.BodyLength)
            elif connection.has_ended:
                self._leave(connection)  # a port check is not worth a line in the log
                connection.close()
        except _Refused as error:
            self._refuse(connection, str(error), tag=error.tag)
        except MessageTooLong as error:
            self._refuse(connection, str(error), tag=tags.BodyLength)
        except Garbled as error:
            self._refuse(connection, str(error))

    def admit(self) -> list[tuple[Connection, Session]]:
        """Log on whoever has passed the checks by now."""
        if not self._claims and not self._strangers:
            return []
        for connection, is_right in self._passwords.verdicts():
            if connection in self._strangers:
                self._let_in(connection, self._strangers.pop(connection), has_right_password=is_right)
                continue
            if connection not in self._claims:
                continue
            if is_right:
                self._authenticated.append(connection)
            else:
                tag = password_tag(self._claims[connection].logon.message)
                self._refuse(connection, "Wrong password", tag=tag, tell=True)
        candidates, self._authenticated = self._authenticated, []
        admitted = [(each, self._log_on(each)) for each in candidates if each in self._claims]
        return [(connection, session) for connection, session in admitted if session is not None]

    def refuse_claims(self, session: Session, reason: str) -> None:
        for connection in [each for each, claim in self._claims.items() if claim.session is session]:
            self._refuse(connection, reason)

    def expire(self, now: float) -> None:
        for connection in [each for each, deadline in self._deadlines.items() if deadline <= now]:
            is_half_read = connection.framer.buffered_bytes and connection not in self._claims
            reason = f"not logged on within {self._limits.logon_timeout_seconds} seconds"
            self._refuse(connection, reason, tag=tags.BodyLength if is_half_read else "")

    def close(self) -> None:
        self._passwords.close()
        self._deadlines.clear()
        self._claims.clear()
        self._strangers.clear()

    def _examine(self, connection: Connection, frame: bytes, *, is_let_in: bool = False) -> None:
        """`is_let_in`: the session has just been made for this Logon, whose password was right."""
        if not frame:
            raise _Refused(
                f"the first bytes are not a FIX message with a right {named(tags.BodyLength)} and "
                f"{named(tags.CheckSum)}; if they are TLS, this port has none"
            )
        if len(frame) > _MAX_LOGON_BYTES:
            raise _Refused(f"a Logon may have at most {_MAX_LOGON_BYTES} bytes", tags.BodyLength)
        try:
            message = Inbound.parse(frame.decode("latin-1"))
        except BadDataLength as error:
            message = error.head
        if not is_let_in and (pattern := self._pattern_for(message)) is not None:
            self._meet(connection, _Stranger(pattern, message, frame))
            return
        session = self._find_session(connection, message)
        config = session.config
        _check_origin(connection, config)
        if connection.tap:
            connection.tap.claim(config, connection.peer)
        logon = session.screen.examine(frame)
        self._claims[connection] = _Claim(session, logon)
        if logon.fault is not None:
            self._refuse(connection, logon.fault.text, tag=logon.fault.tag, tell=True)
        elif logon.message.fields.get(tags.TestMessageIndicator) == "Y" and not self.accepts_test_sessions:
            reason = f"Trades on this venue are real; log on without {named(tags.TestMessageIndicator)}=Y"
            self._refuse(connection, reason, tag=tags.TestMessageIndicator, tell=True)
        elif (config.password or config.password_hash) and not is_let_in:
            self._passwords.submit(connection, config, password_in(logon.message))
        else:
            self._authenticated.append(connection)

    def _pattern_for(self, logon: Inbound) -> SessionConfig | None:
        if self.door is None or logon.msg_type != msg_types.Logon or _key_of(logon) in self._sessions:
            return None
        return self.door.pattern_for(logon)

    def _meet(self, connection: Connection, stranger: _Stranger) -> None:
        pattern, fields = stranger.pattern, stranger.logon.fields
        self._comp_ids[connection] = printable(fields.get(tags.SenderCompID, ""))
        if pattern.listener != connection.listener:
            raise _Refused("the session is on another port")
        _check_origin(connection, pattern)
        if pattern.password or pattern.password_hash:
            self._strangers[connection] = stranger
            self._passwords.submit(connection, pattern, password_in(stranger.logon))
        else:
            self._let_in(connection, stranger, has_right_password=True)

    def _let_in(self, connection: Connection, stranger: _Stranger, *, has_right_password: bool) -> None:
        assert self.door is not None
        try:
            if not has_right_password:
                raise VenueError("Wrong password")
            is_new = _key_of(stranger.logon) not in self._sessions  # another may have been quicker
            if is_new:
                self.door.open(stranger.pattern, stranger.logon)
            self._examine(connection, stranger.frame, is_let_in=is_new)
        except VenueError as error:
            _send_refusal(connection, stranger.logon, " ".join(str(error).split()))
            self._refuse(connection, str(error))
        except _Refused as error:
            self._refuse(connection, str(error), tag=error.tag)

    def _find_session(self, connection: Connection, logon: Inbound) -> Session:
        fields = logon.fields
        comp_id = fields.get(tags.SenderCompID, "")
        self._comp_ids[connection] = printable(comp_id)
        if logon.msg_type != msg_types.Logon:
            raise _Refused(
                f"the first message is not a Logon: it has {quoted(tags.MsgType, logon)}", tags.MsgType
            )
        key = _key_of(logon)
        session = self._sessions.get(key)
        if session is None or session.config.target_comp_id != comp_id:
            tag, advice = self._nearest_session(logon)
            raise _Refused(f"there is no session {printable(key)}: {named(tag)} {advice}", tag)
        if session.config.listener != connection.listener:
            raise _Refused("the session is on another port")
        return session

    def _nearest_session(self, logon: Inbound) -> tuple[str, str]:
        """The tag that keeps a Logon from naming a session, and what is wrong with it. For the log only."""
        sender, target = logon.fields.get(tags.SenderCompID), logon.fields.get(tags.TargetCompID)
        configs = [session.config for session in self._sessions.values()]
        theirs = [config for config in configs if config.target_comp_id == sender]
        if matching := [config for config in theirs if config.sender_comp_id == target]:
            return tags.BeginString, f"should be {matching[0].begin_string}"
        if theirs:
            return tags.TargetCompID, f"should be {theirs[0].sender_comp_id}"
        if any(config.sender_comp_id == sender for config in configs):
            return tags.SenderCompID, f"is the venue's own; swap it with {named(tags.TargetCompID)}"
        return tags.SenderCompID, "is not the TargetCompID of any session"

    def _log_on(self, connection: Connection) -> Session | None:
        session, logon = self._claims[connection]
        if self._why_shut:
            self._refuse(connection, self._why_shut, tell=True)
        elif session.connection is not None and (session.connection.has_ended or not session.logged_on):
            self._authenticated.append(connection)  # its last connection's input is still being read
        elif session.connection is not None:
            self._refuse(
                connection, "The session is already logged on", tell=bool(password_in(logon.message))
            )
        elif refused := session.log_on(connection, logon):
            self._refuse(connection, refused.reason, tag=refused.tag)
        else:
            self._leave(connection)
            return session
        return None

    def _refuse(self, connection: Connection, reason: str, *, tag: str = "", tell: bool = False) -> None:
        if tell:
            _send_refusal(connection, self._claims[connection].logon.message, reason)
        failure = LogonFailure(
            time=wall_time_microseconds(),
            peer=connection.peer,
            comp_id=self._comp_ids.get(connection, ""),
            reason=reason,
        )
        self.failures.append(failure)
        connection.end_log(f"Logon from {connection.peer} refused: {reason}")
        log.warning(
            "FIX logon refused",
            peer=failure.peer,
            comp_id=failure.comp_id,
            reason=reason,
            **({"tag": tag} if tag else {}),
        )
        self._leave(connection)
        connection.close()

    def _leave(self, connection: Connection) -> None:
        del self._deadlines[connection]
        self._comp_ids.pop(connection, None)
        self._claims.pop(connection, None)
        self._strangers.pop(connection, None)
        self._passwords.cancel(connection)


def _key_of(logon: Inbound) -> str:
    fields = logon.fields
    return (
        f"{fields[tags.BeginString]}:{fields.get(tags.TargetCompID, '')}->{fields.get(tags.SenderCompID, '')}"
    )


def _check_origin(connection: Connection, config: SessionConfig) -> None:
    if config.allowed_addresses and not _is_in(connection.host, config.allowed_addresses):
        raise _Refused("the address is not in AllowedRemoteAddresses")
    name = config.client_certificate_name
    if name and (connection.tls is None or name not in connection.tls.common_names()):
        raise _Refused(f"no client certificate with the common name {name}")


def _is_in(host: str, networks: tuple[str, ...]) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return False
    return any(address in ip_network(network, strict=False) for network in networks)


def _send_refusal(connection: Connection, logon: Inbound, reason: str) -> None:
    """A Logout from outside the session, which uses none of its numbers.

    Engines count every Logout, so one that is resuming a sequence is told nothing: it would then
    skip a real message.
    """
    fields = logon.fields
    if whole_number(fields.get(tags.MsgSeqNum, "")) == 1 or fields.get(tags.ResetSeqNumFlag) == "Y":
        logout = [
            (tags.MsgType, msg_types.Logout),
            (tags.MsgSeqNum, "1"),
            (tags.SenderCompID, fields.get(tags.TargetCompID) or "VENUE"),
            (tags.SendingTime, sending_time()),
            (tags.TargetCompID, fields.get(tags.SenderCompID) or "UNKNOWN"),
            (tags.Text, reason),
        ]
        connection.outbox.fresh.append(seal(fields[tags.BeginString], join_fields(logout)))

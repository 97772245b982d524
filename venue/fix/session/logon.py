"""Connections that have not logged on. QuickFIX sees a Logon only after every check here has passed."""

import time
from collections import Counter, deque
from collections.abc import Callable
from ipaddress import ip_address, ip_network
from typing import NamedTuple

import structlog

from venue.config.model import Limits, SessionConfig
from venue.fix import msg_types, tags
from venue.fix.message import BadDataLength, Garbled, Inbound, whole_number
from venue.fix.session.connection import Connection
from venue.fix.session.framing import MessageTooLong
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


class _Refused(Exception):
    def __init__(self, reason: str, tag: str = "") -> None:
        super().__init__(reason)
        self.tag = tag


class Lobby:
    def __init__(self, sessions: dict[str, Session], limits: Limits, wake: Callable[[], None]) -> None:
        self.failures: deque[LogonFailure] = deque(maxlen=_MAX_REMEMBERED_FAILURES)
        self.accepts_test_sessions = False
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
        if connection not in self._deadlines or connection in self._claims:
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
        if not self._claims:
            return []
        for connection, is_right in self._passwords.verdicts():
            if connection not in self._claims:
                continue
            if is_right:
                self._authenticated.append(connection)
            else:
                tag = self._claims[connection].session.dialect.password_tag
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

    def _examine(self, connection: Connection, frame: bytes) -> None:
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
        elif config.password or config.password_hash:
            self._passwords.submit(connection, config, session.password_in(logon.message))
        else:
            self._authenticated.append(connection)

    def _find_session(self, connection: Connection, logon: Inbound) -> Session:
        fields = logon.fields
        comp_id = fields.get(tags.SenderCompID, "")
        self._comp_ids[connection] = printable(comp_id)
        if logon.msg_type != msg_types.Logon:
            raise _Refused(
                f"the first message is not a Logon: it has {quoted(tags.MsgType, logon)}", tags.MsgType
            )
        key = f"{fields[tags.BeginString]}:{fields.get(tags.TargetCompID, '')}->{comp_id}"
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
                connection, "The session is already logged on", tell=bool(session.password_in(logon.message))
            )
        elif refused := session.log_on(connection, logon):
            self._refuse(connection, refused.reason, tag=refused.tag)
        else:
            self._leave(connection)
            return session
        return None

    def _refuse(self, connection: Connection, reason: str, *, tag: str = "", tell: bool = False) -> None:
        if tell:
            _send_refusal(connection, self._claims[connection], reason)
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
        self._passwords.cancel(connection)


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


def _send_refusal(connection: Connection, claim: _Claim, reason: str) -> None:
    """A Logout from outside the session, which uses none of its numbers.

    Engines count every Logout, so one that is resuming a sequence is told nothing: it would then
    skip a real message.
    """
    config = claim.session.config
    fields = claim.logon.message.fields
    if whole_number(fields.get(tags.MsgSeqNum, "")) == 1 or fields.get(tags.ResetSeqNumFlag) == "Y":
        logout = [
            (tags.MsgType, msg_types.Logout),
            (tags.MsgSeqNum, "1"),
            (tags.SenderCompID, config.sender_comp_id),
            (tags.SendingTime, sending_time()),
            (tags.TargetCompID, config.target_comp_id),
            (tags.Text, reason),
        ]
        connection.outbox.fresh.append(seal(config.begin_string, join_fields(logout)))

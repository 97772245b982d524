"""One FIX session. QuickFIX judges every message; this hands them over and carries out its answers.

Every message after the first Logon takes one path: `read` gathers a run, `_validate` shows it to QuickFIX,
the application gets what was accepted, and `_conclude` does whatever else QuickFIX's verdict calls for.
`states` says how a session gets from logon to logout, and `runs` how its input is batched.
"""

import hmac
import time
from collections import deque
from collections.abc import Iterable
from typing import Protocol

import structlog
from attrs import Factory, define

from venue.config.model import Limits, SessionConfig
from venue.config.schedule import Schedule
from venue.fix import msg_types, tags
from venue.fix.message import Garbled, Inbound, whole_number
from venue.fix.session import binding
from venue.fix.session.connection import Connection
from venue.fix.session.framing import MessageTooLong
from venue.fix.session.gap import Gap
from venue.fix.session.resend import Resend
from venue.fix.session.runs import Run, Share, Verdict
from venue.fix.session.screening import MAX_SEQUENCE_NUMBER, WRONG_VALUE, Fault, Screen, Screened
from venue.fix.session.sender import Sender, wall_time_microseconds
from venue.fix.session.states import ESTABLISHED, State, Trigger, state_after
from venue.fix.session.wire import ADMIN_TYPES
from venue.fix.writer import SOH, field, join_fields, optional_field
from venue.journal.traffic import SessionState

log = structlog.get_logger()

_OWN_HEADER = frozenset(
    {
        *(tags.BeginString, tags.BodyLength, tags.MsgType, tags.MsgSeqNum),
        *(tags.SenderCompID, tags.SendingTime, tags.TargetCompID, tags.CheckSum),
    }
)
_UNSUPPORTED_MESSAGE_TYPE = 3  # BusinessRejectReason


class Application(Protocol):
    """Called only from within `Gateway.turn`, and never from within QuickFIX."""

    def on_logon(self, session: "Session") -> None: ...

    def on_logout(self, session: "Session") -> None: ...

    def on_messages(self, session: "Session", messages: Iterable[Inbound]) -> None:
        """Must take every message that `messages` yields."""


@define
class Context:
    """What the sessions of one gateway share."""

    application: Application
    limits: Limits
    active: list[Sender] = Factory(list)
    logged_out: deque["Session"] = Factory(deque)  # the application has yet to hear of these


class Session(Sender):
    def __init__(
        self,
        config: SessionConfig,
        *,
        stored: SessionState | None,
        protocol: binding.Protocol,
        screen: Screen,
        context: Context,
    ) -> None:
        super().__init__(config, stored, time_decimals=protocol.time_decimals, active=context.active)
        self.screen = screen
        self.schedule = Schedule.of(config.quickfix)
        self._protocol = protocol
        self._context = context
        self._state = State.LOGGED_OUT
        self._run = Run(screen)
        self._gap = Gap()
        self._password = b""  # the first Logon's, which a second must repeat
        self._logout_deadline = 0.0  # when LOGGING_OUT gives up
        self._logout_reason = ""  # for the log: the first cause that was known
        self._has_logged_garbage = False
        self.keep_hours()

    @property
    def logged_on(self) -> bool:
        return self._state in ESTABLISHED

    @property
    def peer(self) -> str:
        """The address and port, or nothing while logged out."""
        return self.connection.peer if self.connection else ""

    @property
    def unsent_bytes(self) -> int:
        return self.connection.unsent_bytes if self.connection else 0

    def disconnect(self, text: str) -> None:
        """Send a Logout and close. Does nothing while logged out."""
        if self.connection is not None:
            self.connection.outbox.abandon_resends()
            self.send(msg_types.Logout, optional_field(tags.Text, text.replace(SOH, " ")))
            self._logout_reason = text
            self._close("disconnected by the venue")

    def reset_sequence(self, next_in: int = 1, next_out: int = 1) -> None:
        if self.logged_on:
            raise ValueError(f"session {self.key} is logged on; disconnect it first")
        if not (1 <= next_in <= MAX_SEQUENCE_NUMBER and 1 <= next_out <= MAX_SEQUENCE_NUMBER):
            raise ValueError(f"sequence numbers go from 1 to {MAX_SEQUENCE_NUMBER}")
        self._renumber(next_in=next_in, next_out=next_out)

    # For the gateway and its lobby

    def password_in(self, logon: Inbound) -> bytes:
        return logon.fields.get(self.dialect.password_tag, "").encode("latin-1")

    def log_on(self, connection: Connection, logon: Screened) -> str:
        """Give QuickFIX an authenticated Logon. Returns why it was refused, or nothing."""
        if not self.keep_hours():
            return "outside the session's hours"
        self._attach(connection)
        self._password = self.password_in(logon.message)
        self._has_logged_garbage = False
        connection.framer.checks_length_and_checksum = not self._is_set("ValidateLengthAndChecksum", "N")
        if refusal := self._offer_logon(logon):
            return refusal
        log.info("FIX logon", session=self.key, peer=self.peer, next_in=self.next_in, next_out=self.next_out)
        self._context.application.on_logon(self)
        return ""

    def read(self, connection: Connection, messages: int) -> int:
        """Handle about that many messages. Returns how many more it could have, if the input ran out."""
        run, share, now = self._run, Share(messages), binding.now()
        while self.connection is connection and not connection.failure:
            if share.is_overdue():
                share.messages = 0
                break
            if run.verdict is None:
                if not run.screened and not self._gather(connection, share):
                    break
                self._validate(now)
            if run.accepted:
                self._context.application.on_messages(self, run.hand_over(share, self._count_received))
            if (verdict := run.take_verdict()) is not None:
                self._conclude(verdict)
        if self._inbound:
            self._activate()
        has_read_all = connection.has_ended and share.messages > 0
        if self.connection is connection and (connection.failure or has_read_all):
            self._close(connection.failure or "the peer closed the connection")
        return share.messages

    def run_timers(self, now: object) -> None:
        self._protocol.run_timers(now)
        self._carry_out(self._protocol.outcome.take_output())
        # QuickFIX has no timeouts at all when HeartBtInt is 0.
        if self._state is State.LOGGING_OUT and time.monotonic() > self._logout_deadline:
            self._close("no answer to the Logout")

    def keep_hours(self) -> bool:
        """Log out when the hours end, and reset the numbers when their period does. Returns if it is open."""
        if self.schedule is None:
            return True
        now = wall_time_microseconds() / 10**6
        period, is_open = self.schedule.period_at(now), self.schedule.allows_logon(now)
        is_over = period is None or self._created / 10**6 < period.start
        if self._state is State.LOGGED_ON and (is_over or not is_open):
            self.disconnect("The session's hours are over")
        if is_over and self.connection is None:
            self._renumber(next_in=1, next_out=1)
        return is_open

    def release(self) -> None:
        """Free QuickFIX's session. Nothing is received or written after this."""
        if self.connection is not None:
            self._move(Trigger.CLOSED)
        self._attach(None)
        del self._protocol

    # Receiving

    def _gather(self, connection: Connection, share: Share) -> bool:
        """Start a run with the next input that can be read. Returns whether there is one."""
        while share.messages > 0 and (connection.framer.buffered_bytes or self._gap.waiting):
            try:
                return self._run.gather(connection.framer, self._gap, self.next_in, share)
            except Garbled:
                self._note_garbage()
            except MessageTooLong as error:
                self.disconnect(str(error))
                break
        return False

    def _validate(self, now: object) -> None:
        """Give the run to QuickFIX, unless it starts with a message that the venue must deal with itself."""
        waiting = self._run.screened
        first = waiting[0]
        if first.message.msg_type == msg_types.Logon:
            self._log_on_again(waiting.popleft())
        elif _is_ahead(first.message, self.next_in) and _must_be_in_sequence(first):
            self._wait_for_gap(waiting.popleft())
        else:
            if not first.is_for_application:  # QuickFIX sees none of the reports that take numbers
                self._protocol.set_numbers(self.next_in, self.next_out)
            self._run.validate(self._protocol, now)

    def _conclude(self, verdict: Verdict) -> None:
        screened, message = verdict.screened, verdict.screened.message
        if verdict.is_garbled:
            self._note_garbage()
        if not (verdict.is_accepted and screened.is_for_application):  # or else it is counted already
            self._inbound.append(screened.for_journal)
        # QuickFIX counts any Logout, which would skip a missing message.
        is_logout = verdict.is_accepted and message.msg_type == msg_types.Logout
        if not is_logout or _number_of(message) == self.next_in:
            self.next_in = verdict.next_in
        if verdict.is_accepted and not screened.is_for_application:
            self._act_on(screened)
        if verdict.output:
            self._carry_out(verdict.output, cause=message)

    def _act_on(self, screened: Screened) -> None:
        """The venue's part in a message that QuickFIX accepted and that the application does not get."""
        message = screened.message
        if screened.fault is not None:
            self._reject(message, screened.fault)
        elif message.msg_type == msg_types.Logout:
            self._logout_reason = self._logout_reason or "the peer logged out"
        elif message.msg_type == msg_types.Reject:
            log.warning("FIX Reject received", session=self.key, text=message.fields.get(tags.Text, "")[:200])
        elif message.msg_type not in ADMIN_TYPES:
            self._reject_unsupported(message)

    def _reject(self, message: Inbound, fault: Fault) -> None:
        has_code = fault.reason <= self.dialect.last_session_reject_reason
        self.send(
            msg_types.Reject,
            field(tags.RefSeqNum, message.fields.get(tags.MsgSeqNum, "0"))
            + field(tags.Text, fault.text)
            + field(tags.RefTagID, fault.tag)
            + optional_field(tags.RefMsgType, message.msg_type)
            + optional_field(tags.SessionRejectReason, fault.reason if has_code else None),
        )

    def _reject_unsupported(self, message: Inbound) -> None:
        self.send(
            msg_types.BusinessMessageReject,
            field(tags.RefSeqNum, message.fields[tags.MsgSeqNum])
            + field(tags.Text, f"Unsupported Message Type: the venue does not take 35={message.msg_type}")
            + field(tags.RefMsgType, message.msg_type)
            + field(tags.BusinessRejectReason, _UNSUPPORTED_MESSAGE_TYPE),
        )

    def _wait_for_gap(self, screened: Screened) -> None:
        gap, limits, number = self._gap, self._context.limits, _number_of(screened.message)
        if len(gap.waiting) >= limits.max_queued_messages or gap.waiting_bytes > limits.max_unsent_bytes:
            self.disconnect(f"Too many messages are waiting for MsgSeqNum {self.next_in}; resend it first")
            return
        gap.hold(number, screened.frame)
        if self.next_in > gap.requested_until or self._is_set("SendRedundantResendRequests"):
            gap.requested_until = number - 1
            self.send(msg_types.ResendRequest, field(tags.BeginSeqNo, self.next_in) + field(tags.EndSeqNo, 0))

    def _note_garbage(self) -> None:
        if not self._has_logged_garbage:
            self._has_logged_garbage = True
            if self.connection and self.connection.tap:
                self.connection.tap.note(f"Garbled input ignored; MsgSeqNum {self.next_in} is still expected")
            log.warning("garbled FIX input ignored", session=self.key, expected_number=self.next_in)

    # Logging on

    def _offer_logon(self, logon: Screened) -> str:
        """Returns why it was refused, or nothing. Only an accepted Logon changes the sequence numbers."""
        self._move(Trigger.LOGON_OFFERED)
        asks_to_reset = logon.message.fields.get(tags.ResetSeqNumFlag) == "Y"
        resets = asks_to_reset or self._is_set("ResetOnLogon")
        self._protocol.set_numbers(*((1, 1) if resets else (self.next_in, self.next_out)))
        self._run.screened.append(logon)
        self._run.validate(self._protocol, binding.now())
        verdict = self._run.take_verdict()
        assert verdict is not None
        if verdict.is_garbled:
            self._note_garbage()
        if not self._protocol.is_logged_on:
            self._journal_logon(logon)
            refusal = self._explain_refusal(verdict.output)
            self._close(refusal)
            return refusal
        self._move(Trigger.LOGON_ACCEPTED)
        if resets:
            self._renumber(next_in=1, next_out=1)
        self.next_in = verdict.next_in
        if (number := _number_of(logon.message)) >= self.next_in:
            self._gap.requested_until = 0 if asks_to_reset else number - 1
        self._journal_logon(logon)
        self._carry_out(verdict.output, cause=logon.message)
        return ""

    def _journal_logon(self, logon: Screened) -> None:
        self._activate()
        self._inbound.append(logon.for_journal)

    def _explain_refusal(self, output: list[str]) -> str:
        for text in filter(None, output):
            reply = Inbound.parse(text, {})
            if reply.msg_type == msg_types.Logout and tags.Text in reply.fields:
                self._relay(reply)
                return reply.fields[tags.Text]
        return "invalid Logon: check SendingTime (UTC), EncryptMethod, HeartBtInt and any unusual tags"

    def _log_on_again(self, logon: Screened) -> None:
        """On a live connection a Logon can only reset the sequence numbers."""
        needs_password = self.config.password or self.config.password_hash
        if logon.fault is not None:
            refusal = logon.fault.text
        elif logon.message.fields.get(tags.ResetSeqNumFlag) != "Y":
            refusal = "Already logged on; a second Logon needs ResetSeqNumFlag=Y"
        elif needs_password and not hmac.compare_digest(self.password_in(logon.message), self._password):
            refusal = "Wrong password"
        else:
            assert self.connection is not None
            self.connection.outbox.abandon_resends()
            self._forget_protocol_state()
            if not self._offer_logon(logon):
                log.info("FIX sequence reset", session=self.key)
            return
        self._journal_logon(logon)
        self.disconnect(refusal)

    # Carrying out what QuickFIX wants

    def _carry_out(self, output: list[str], *, cause: Inbound | None = None) -> None:
        """`cause` is the message that QuickFIX is answering. Its timers have none."""
        if not output:
            return
        for text in output:
            if self.connection is None:
                break
            if text == binding.DISCONNECTED:
                self._close("timed out, or a message out of place")
                continue
            message = Inbound.parse(text, {})
            if message.msg_type == msg_types.SequenceReset and cause is not None:
                # QuickFIX stores nothing, so it answers with one gap fill over the range to be resent.
                self._queue_resend(self.connection, cause, last=int(message.fields[tags.NewSeqNo]) - 1)
            else:
                self._relay(message)

    def _relay(self, message: Inbound) -> None:
        """Send a message of QuickFIX's under the venue's own header, so that all share one sequence."""
        # QuickFIX also puts DefaultApplVerID in a BusinessMessageReject, where strict peers refuse it.
        is_logon = message.msg_type == msg_types.Logon
        left_out = _OWN_HEADER if is_logon else _OWN_HEADER | {tags.DefaultApplVerID}
        body = [(tag, text) for tag, text in message.pairs() if text and tag not in left_out]
        self.send(message.msg_type, join_fields(body))
        if message.msg_type == msg_types.Logout:
            self._move(Trigger.LOGOUT_SENT)
            self._logout_reason = self._logout_reason or message.fields.get(tags.Text, "")
            self._logout_deadline = time.monotonic() + self._protocol.logout_timeout_seconds + 1

    def _queue_resend(self, connection: Connection, request: Inbound, *, last: int) -> None:
        tag = tags.NextExpectedMsgSeqNum if request.msg_type == msg_types.Logon else tags.BeginSeqNo
        first = whole_number(request.fields[tag]) or 1
        most = self._context.limits.max_resend_requests
        if first > last:
            text = f"Nothing to resend in that range; the last message sent was {self.next_out - 1}"
            self._reject(request, Fault(WRONG_VALUE, tag, text))
        elif connection.outbox.resend_count >= most:
            self.disconnect(f"At most {most} ResendRequests may be waiting")
        else:
            connection.outbox.queue_resend(
                Resend(
                    self.config, epoch=self.epoch, first=first, last=last, time_decimals=self._time_decimals
                )
            )
            connection.ask_to_write()

    # Closing

    def _close(self, usual_reason: str) -> None:
        connection, was = self.connection, self._state
        if connection is None:
            return
        reason = self._logout_reason or usual_reason
        self._move(Trigger.CLOSED)
        self._forget_protocol_state()
        self._attach(None)
        self._password = b""
        connection.end_log(f"Disconnecting: {reason}")
        connection.close()
        if was in ESTABLISHED:
            log.info("FIX logout", session=self.key, peer=connection.peer, reason=reason)
            has_logged_out = was is State.LOGGING_OUT
            if self._is_set("ResetOnDisconnect") or (has_logged_out and self._is_set("ResetOnLogout")):
                self._renumber(next_in=1, next_out=1)
            self._context.logged_out.append(self)
            connection.ask_for_turn()

    def _forget_protocol_state(self) -> None:
        self._protocol.disconnect()
        self._run.clear()
        self._gap.clear()
        self._logout_reason = ""

    def _move(self, trigger: Trigger) -> None:
        self._state = state_after(self._state, trigger)

    def _is_set(self, key: str, value: str = "Y") -> bool:
        return self.config.quickfix.get(key) == value


def _number_of(message: Inbound) -> int:
    return whole_number(message.fields.get(tags.MsgSeqNum, "")) or 0


def _is_ahead(message: Inbound, next_in: int) -> bool:
    """Comparing the texts first spares nearly every message the cost of reading a number."""
    return message.fields.get(tags.MsgSeqNum) != str(next_in) and _number_of(message) > next_in


def _must_be_in_sequence(screened: Screened) -> bool:
    """A ResendRequest, a Logout and a SequenceReset that is no gap fill take effect even ahead of a gap."""
    message = screened.message
    if screened.fault is not None:
        return True
    if message.msg_type == msg_types.SequenceReset:
        return message.fields.get(tags.GapFillFlag) == "Y"
    return message.msg_type not in (msg_types.ResendRequest, msg_types.Logout)

"""One FIX session. QuickFIX judges every message; this hands them over and carries out its answers.

Every message after the first Logon takes one path: `read` gathers a run, `_validate` shows it to QuickFIX,
the application gets what was accepted, and `_conclude` does whatever else QuickFIX's verdict calls for.
`lifecycle` takes a session from logon to logout, and `runs` says how its input is batched.
"""

import hmac
import time
from collections import deque
from collections.abc import Iterable
from typing import Protocol

import structlog
from attrs import Factory, define

from venue.config.model import Limits, SessionConfig
from venue.fix import msg_types, tags
from venue.fix.message import Garbled, Inbound, whole_number
from venue.fix.session import binding, rejects
from venue.fix.session.connection import Connection
from venue.fix.session.framing import MessageTooLong
from venue.fix.session.gap import must_wait, number_of
from venue.fix.session.instructions import longest_message_for, password_in
from venue.fix.session.lifecycle import Lifecycle
from venue.fix.session.refusals import Refused, diagnose, refusal_in
from venue.fix.session.rejects import Fault, named, printable
from venue.fix.session.resend import Resend
from venue.fix.session.runs import Share, Verdict
from venue.fix.session.screening import Screen, Screened
from venue.fix.session.sender import Sender
from venue.fix.session.states import State, Trigger
from venue.fix.session.wire import ADMIN_TYPES, REJECT_TYPES
from venue.fix.writer import field, join_fields
from venue.journal.traffic import SessionState

log = structlog.get_logger()

_OWN_HEADER = frozenset(
    {
        *(tags.BeginString, tags.BodyLength, tags.MsgType, tags.MsgSeqNum),
        *(tags.SenderCompID, tags.SendingTime, tags.TargetCompID, tags.CheckSum),
    }
)


class Application(Protocol):
    """Called only from within `Gateway.turn`, and never from within QuickFIX."""

    def on_logon(self, session: "Session") -> None: ...

    def on_logout(self, session: "Session") -> None: ...

    def on_messages(self, session: "Session", messages: Iterable[Inbound]) -> None:
        """Must take every message that `messages` yields. Some may still come after `on_logout`."""

    def on_reject(self, session: "Session", reject: Inbound) -> None:
        """The peer has sent a Reject or a BusinessMessageReject."""


@define
class Context:
    """What the sessions of one gateway share."""

    application: Application
    limits: Limits
    active: list[Sender] = Factory(list)
    logged_out: deque["Session"] = Factory(deque)  # the application has yet to hear of these


class Session(Lifecycle):
    def __init__(
        self,
        config: SessionConfig,
        *,
        stored: SessionState | None,
        protocol: binding.Protocol,
        screen: Screen,
        context: Context,
    ) -> None:
        super().__init__(
            config,
            stored=stored,
            protocol=protocol,
            screen=screen,
            active=context.active,
            on_logout=lambda: context.logged_out.append(self),
        )
        self._context = context
        self._has_logged_garbage = False

    # For the gateway and its lobby

    def log_on(self, connection: Connection, logon: Screened) -> Refused | None:
        """Give QuickFIX an authenticated Logon."""
        if not self.keep_hours():
            return Refused("outside the session's hours")
        self._attach(connection)
        self._password = password_in(logon.message)
        self._has_logged_garbage = False
        connection.framer.checks_length_and_checksum = not self._is_set("ValidateLengthAndChecksum", "N")
        if refused := self._offer_logon(logon):
            return refused
        log.info("FIX logon", session=self.key, peer=self.peer, next_in=self.next_in, next_out=self.next_out)
        self._context.application.on_logon(self)
        return None

    def read(self, connection: Connection, messages: int) -> int:
        """Handle about that many messages. Returns how many more it could have, if the input ran out."""
        run, now = self._run, binding.now()
        share, run.cost_ahead = Share(messages - run.cost_ahead), 0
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
        if self.connection is connection and connection.outbox.withheld_bytes:
            size, limit = connection.outbox.withheld_bytes, named(tags.MaxMessageSize)
            self.disconnect(f"The next message has {size} bytes; log on with a higher {limit}, or with none")
        has_read_all = connection.has_ended and share.messages > 0
        if self.connection is connection and (connection.failure or has_read_all):
            self._close(connection.failure or "the peer closed the connection")
        return share.messages

    def read_ahead(self, connection: Connection, messages: int) -> None:
        """Take up to that many ordinary messages as far as QuickFIX's verdict, for `read` to go on with."""
        if self.connection is connection and self.logged_on and not self._gap.waiting:
            self._run.prepare(connection.framer, self._protocol, number=self.next_in, most=messages)

    def run_timers(self, now: object) -> None:
        self._protocol.run_timers(now)
        self._carry_out(self._protocol.outcome.take_output())
        # QuickFIX has no timeouts at all when HeartBtInt is 0.
        if self._state is State.LOGGING_OUT and time.monotonic() > self._logout_deadline:
            self._close("no answer to the Logout")
        self._close_log_periods()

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
        elif must_wait(first.message, self.next_in, has_fault=first.fault is not None):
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
        if not is_logout or number_of(message) == self.next_in:
            self.next_in = verdict.next_in
        if verdict.is_accepted and not screened.is_for_application:
            self._act_on(screened)
        if verdict.output:
            self._carry_out(verdict.output, cause=message)
        # A ResendRequest is served even ahead of a gap, and then QuickFIX forgets to ask for that gap.
        is_request = verdict.is_accepted and message.msg_type == msg_types.ResendRequest
        if is_request and self.logged_on and number_of(message) > self.next_in:
            self._ask_for_gap(number_of(message))

    def _act_on(self, screened: Screened) -> None:
        """The venue's part in a message that QuickFIX accepted and that the application does not get."""
        message = screened.message
        if screened.fault is not None:
            self._reject(message, screened.fault)
        elif message.msg_type == msg_types.Logout:
            text = printable(message.fields.get(tags.Text, ""))
            self._logout_reason = self._logout_reason or f"the peer logged out{': ' if text else ''}{text}"
        elif message.msg_type in REJECT_TYPES:  # never answered, or that could go on for ever
            self._rejects_received.write(**rejects.details_of(message))
            self._context.application.on_reject(self, message)
        elif message.msg_type not in ADMIN_TYPES:
            self.send(msg_types.BusinessMessageReject, rejects.unsupported_body(message))

    def _reject(self, message: Inbound, fault: Fault) -> None:
        self._send_reject(rejects.reject_body(message, fault, self.dialect))

    def _send_reject(self, body: str) -> None:
        self._rejects_sent.write(**rejects.details_of(Inbound.parse(body, {})))
        self.send(msg_types.Reject, body)

    def _wait_for_gap(self, screened: Screened) -> None:
        gap, limits, number = self._gap, self._context.limits, number_of(screened.message)
        if len(gap.waiting) >= limits.max_queued_messages or gap.waiting_bytes > limits.max_unsent_bytes:
            self.disconnect(f"Too many messages are waiting for MsgSeqNum {self.next_in}; resend it first")
            return
        gap.hold(number, screened.frame)
        self._ask_for_gap(number)

    def _ask_for_gap(self, received: int) -> None:
        if self.next_in > self._gap.requested_until or self._is_set("SendRedundantResendRequests"):
            self._gap.requested_until = received - 1
            self._request_resend(received=received)

    def _request_resend(self, *, received: int) -> None:
        self._resend_requests_sent.write(expected=self.next_in, received=received)
        self.send(msg_types.ResendRequest, field(tags.BeginSeqNo, self.next_in) + field(tags.EndSeqNo, 0))

    def _note_garbage(self) -> None:
        if not self._has_logged_garbage:
            self._has_logged_garbage = True
            if self.connection and self.connection.tap:
                self.connection.tap.note(f"Garbled input ignored; MsgSeqNum {self.next_in} is still expected")
            log.warning("garbled FIX input ignored", session=self.key, expected_number=self.next_in)

    # Logging on

    def _offer_logon(self, logon: Screened) -> Refused | None:
        """Only a Logon that QuickFIX accepts changes the sequence numbers."""
        assert self.connection is not None
        self._move(Trigger.LOGON_OFFERED)
        resets = logon.message.fields.get(tags.ResetSeqNumFlag) == "Y" or self._is_set("ResetOnLogon")
        self._protocol.set_numbers(*((1, 1) if resets else (self.next_in, self.next_out)))
        self._run.screened.append(logon)
        self._run.validate(self._protocol, binding.now())
        verdict = self._run.take_verdict()
        assert verdict is not None
        if not self._protocol.is_logged_on:
            self._journal_logon(logon)
            refused = self._explain_refusal(logon, verdict.output)
            self._close(refused.reason)
            return refused
        self._move(Trigger.LOGON_ACCEPTED)
        if resets:
            self._renumber(next_in=1, next_out=1)
        self.next_in = verdict.next_in
        self.connection.outbox.longest_message_bytes = longest_message_for(logon.message)
        self._journal_logon(logon)
        self._carry_out(verdict.output, cause=logon.message)
        return None

    def _journal_logon(self, logon: Screened) -> None:
        self._activate()
        self._inbound.append(logon.for_journal)

    def _explain_refusal(self, logon: Screened, output: list[str]) -> Refused:
        for text in filter(None, output):
            reply = Inbound.parse(text, {})
            if reply.msg_type == msg_types.Logout and tags.Text in reply.fields:
                self._send_logout(reply.fields[tags.Text])
                return refusal_in(reply)
        return diagnose(self._protocol, self.config, logon)

    @property
    def _announces_next_in(self) -> bool:
        has_the_tag = tags.NextExpectedMsgSeqNum in self.screen.layouts.layout(msg_types.Logon)
        return has_the_tag and self._is_set("SendNextExpectedMsgSeqNum")

    def _ask_for_gap_before(self, logon: Inbound) -> None:
        # A peer that uses NextExpectedMsgSeqNum resends unasked. If it does not, its next message is held,
        # and the gap is asked for then.
        if not (self._announces_next_in and tags.NextExpectedMsgSeqNum in logon.fields):
            self._gap.requested_until = number_of(logon) - 1
            self._request_resend(received=number_of(logon))

    def _log_on_again(self, logon: Screened) -> None:
        """On a live connection a Logon can only reset the sequence numbers."""
        needs_password = self.config.password or self.config.password_hash
        if not self.logged_on:
            refusal = "Logging out"
        elif logon.message.fields.get(tags.ResetSeqNumFlag) != "Y":
            refusal = "Already logged on; a second Logon needs ResetSeqNumFlag=Y"
        elif needs_password and not hmac.compare_digest(password_in(logon.message), self._password):
            refusal = "Wrong password"
        elif logon.fault is not None:
            refusal = logon.fault.text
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
                self._relay(message, cause)

    def _relay(self, message: Inbound, cause: Inbound | None) -> None:
        """Send a message of QuickFIX's under the venue's own header, so that all share one sequence."""
        msg_type = message.msg_type
        body = {tag: text for tag, text in message.pairs() if text and tag not in _OWN_HEADER}
        if self._state is State.LOGGING_OUT and msg_type in ADMIN_TYPES:
            return  # QuickFIX may not know of the venue's Logout, and would answer the peer's answer
        if msg_type == msg_types.Logout:
            self._send_logout(body.get(tags.Text, ""))
        elif msg_type == msg_types.Reject and cause is not None:
            body[tags.Text] = rejects.explain(message, cause)
            self._send_reject(join_fields((rejects.route_back(cause) | body).items()))
        elif msg_type == msg_types.ResendRequest and cause is not None:  # any other gap never reaches it
            self._ask_for_gap_before(cause)
        elif msg_type == msg_types.Logon:
            if self._announces_next_in:
                body[tags.NextExpectedMsgSeqNum] = str(self.next_in)
            self.send(msg_type, join_fields(sorted(body.items(), key=lambda pair: int(pair[0]))))
        else:
            # QuickFIX puts this in a BusinessMessageReject too, where strict peers refuse it.
            body.pop(tags.DefaultApplVerID, None)
            self.send(msg_type, join_fields(body.items()))

    def _queue_resend(self, connection: Connection, request: Inbound, *, last: int) -> None:
        tag = tags.NextExpectedMsgSeqNum if request.msg_type == msg_types.Logon else tags.BeginSeqNo
        first = whole_number(request.fields[tag]) or 1
        most = self._context.limits.max_resend_requests
        if first > last:
            text = (
                f"Nothing to resend from {named(tag)}={first}; the last message sent was {self.next_out - 1}"
            )
            self._reject(request, Fault(rejects.WRONG_VALUE, tag, text))
        elif connection.outbox.resend_count >= most:
            self.disconnect(f"At most {most} ResendRequests may be waiting")
        else:
            connection.outbox.queue_resend(
                Resend(
                    self.config, epoch=self.epoch, first=first, last=last, time_decimals=self._time_decimals
                )
            )
            connection.ask_to_write()

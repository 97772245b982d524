"""A session's state from logon to logout: its hours, its Logout, and what closing must reset and forget."""

import time
from collections.abc import Callable

import structlog

from venue.config.model import SessionConfig
from venue.config.schedule import Schedule
from venue.fix import msg_types, tags
from venue.fix.session import binding
from venue.fix.session.gap import Gap
from venue.fix.session.instructions import MAX_SEQUENCE_NUMBER
from venue.fix.session.rationed_log import RationedLog
from venue.fix.session.runs import Run
from venue.fix.session.screening import Screen
from venue.fix.session.sender import Sender, wall_time_microseconds
from venue.fix.session.states import State, Trigger, state_after
from venue.fix.writer import SOH, optional_field
from venue.journal.traffic import SessionState

log = structlog.get_logger()


class Lifecycle(Sender):
    def __init__(
        self,
        config: SessionConfig,
        *,
        stored: SessionState | None,
        protocol: binding.Protocol,
        screen: Screen,
        active: list[Sender],
        on_logout: Callable[[], None],
    ) -> None:
        super().__init__(config, stored, time_decimals=protocol.time_decimals, active=active)
        self.screen = screen
        self.schedule = Schedule.of(config.quickfix)
        self.logout_timeout_seconds = protocol.logout_timeout_seconds
        self._protocol = protocol
        self._on_logout = on_logout
        self._state = State.LOGGED_OUT
        self._run = Run(screen)
        self._gap = Gap()
        self._password = b""  # the first Logon's, which a second must repeat
        self._logout_deadline = 0.0  # when LOGGING_OUT gives up
        self._logout_reason = ""  # for the log: the first cause that was known
        self._rejects_sent = RationedLog("FIX Reject sent", self.key)
        self._rejects_received = RationedLog("FIX Reject received", self.key)
        self._resend_requests_sent = RationedLog("FIX ResendRequest sent", self.key)
        self.keep_hours()

    @property
    def logged_on(self) -> bool:
        return self._state is State.LOGGED_ON

    @property
    def peer(self) -> str:
        """The address and port, or nothing while logged out."""
        return self.connection.peer if self.connection and self.logged_on else ""

    @property
    def unsent_bytes(self) -> int:
        return self.connection.unsent_bytes if self.connection else 0

    def log_out(self, text: str) -> None:
        """Send a Logout, and close once it is answered or LogoutTimeout has passed. Only while logged on."""
        if self.connection is not None and self.logged_on:
            self.connection.outbox.abandon_resends()
            self._send_logout(text.replace(SOH, " "))

    def disconnect(self, text: str) -> None:
        """Send a Logout and close at once, when nothing more can usefully be read."""
        self.log_out(text)
        self._close("disconnected by the venue")

    def cut_line(self, reason: str) -> None:
        """Close with no Logout. What was sent before still leaves."""
        self._close(reason)

    def reset_sequence(self, next_in: int = 1, next_out: int = 1) -> None:
        if self.logged_on:
            raise ValueError(f"session {self.key} is logged on; disconnect it first")
        if not (1 <= next_in <= MAX_SEQUENCE_NUMBER and 1 <= next_out <= MAX_SEQUENCE_NUMBER):
            raise ValueError(f"sequence numbers go from 1 to {MAX_SEQUENCE_NUMBER}")
        self._close("the operator reset the numbers")  # it may be waiting for the answer to a Logout
        self._renumber(next_in=next_in, next_out=next_out)

    def keep_hours(self) -> bool:
        """Log out when the hours end, and reset the numbers when their period does. Returns if it is open."""
        if self.schedule is None:
            return True
        now = wall_time_microseconds() / 10**6
        period, is_open = self.schedule.period_at(now), self.schedule.allows_logon(now)
        is_over = period is None or self._created / 10**6 < period.start
        if is_over:  # the numbers are about to be reset, so the answer need not be counted
            self.disconnect("The session's hours are over")
        elif not is_open:
            self.log_out("The session's hours are over")
        if is_over and self.connection is None:
            self._renumber(next_in=1, next_out=1)
        return is_open

    def release(self) -> None:
        """Free QuickFIX's session. Nothing is received or written after this."""
        was_connected = self.connection is not None
        self._attach(None)
        if was_connected:
            self._move(Trigger.CLOSED)
        del self._protocol

    def _send_logout(self, text: str) -> None:
        self.send(msg_types.Logout, optional_field(tags.Text, text))
        self._move(Trigger.LOGOUT_SENT)
        self._logout_reason = self._logout_reason or text
        self._logout_deadline = time.monotonic() + self.logout_timeout_seconds
        # Nothing should follow a Logout. But a report that a reset will put out of reach is better sent.
        if not self._resets_at_close:
            self._stop_writing()

    @property
    def _resets_at_close(self) -> bool:
        has_logged_out = self._state is State.LOGGING_OUT
        return self._is_set("ResetOnDisconnect") or (has_logged_out and self._is_set("ResetOnLogout"))

    def _close(self, usual_reason: str) -> None:
        if (connection := self.connection) is None:
            return
        reason = self._logout_reason or usual_reason
        if self._state is not State.LOGGING_ON:
            self._close_log_periods(early=True)
            log.info("FIX logout", session=self.key, peer=connection.peer, reason=reason)
            if self._resets_at_close:
                self._renumber(next_in=1, next_out=1)
            connection.ask_for_turn()
        self._move(Trigger.CLOSED)
        self._forget_protocol_state()
        self._attach(None)
        self._password = b""
        connection.end_log(f"Disconnecting: {reason}")
        connection.close()

    def _close_log_periods(self, *, early: bool = False) -> None:
        for each in (self._rejects_sent, self._rejects_received, self._resend_requests_sent):
            each.close_period(early=early)

    def _forget_protocol_state(self) -> None:
        self._protocol.disconnect()
        self._run.clear()
        self._gap.clear()
        self._logout_reason = ""

    def _move(self, trigger: Trigger) -> None:
        was_logged_on, self._state = self.logged_on, state_after(self._state, trigger)
        if was_logged_on and not self.logged_on and self.connection is not None:
            self._on_logout()
            self.connection.ask_for_turn()

    def _is_set(self, key: str, value: str = "Y") -> bool:
        return self.config.quickfix.get(key) == value

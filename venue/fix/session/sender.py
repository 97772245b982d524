"""The sending half of a session: its sequence numbers, its headers, and what the journal must keep.

Every report passes through here, so headers are format strings with bare tags: MsgType (35), MsgSeqNum (34),
SenderCompID (49), SendingTime (52) and TargetCompID (56), always in that order.
"""

import time
from collections.abc import Callable
from typing import Protocol

from venue.config.model import SessionConfig
from venue.fix.common.dialect import dialect_of
from venue.fix.session.connection import Connection
from venue.fix.session.wire import seal_numbered, sending_time
from venue.journal.traffic import SessionState, Traffic


def wall_time_microseconds() -> int:
    return time.time_ns() // 1000


class Sink(Protocol):
    def append(self, message: bytes, /) -> None: ...


class Sender:
    def __init__(
        self,
        config: SessionConfig,
        stored: SessionState | None,
        *,
        time_decimals: int,
        active: "list[Sender]",
    ) -> None:
        self.config = config
        self.key = config.key
        self.version = config.version
        self.dialect = dialect_of(config)
        state = stored or SessionState(
            session=self.key, epoch=0, created=wall_time_microseconds(), next_in=1, next_out=1
        )
        self.epoch = state.epoch
        self.next_in = state.next_in
        self.next_out = state.next_out
        self.id_suffix = ""  # the market's, for ids that are made from these numbers
        self.connection: Connection | None = None
        self._created = state.created
        self._begin_string = config.begin_string
        self._time_decimals = time_decimals
        self._active = active  # the gateway's list of sessions that have something to journal
        self._is_active = False
        self._header_end = ""  # from tag 49 on; made once a turn, since it all leaves at once
        self._to_write: Sink | None = None
        self._inbound: list[bytes] = []
        self._outbound: list[bytes] = []
        self._first_out = self._last_out = 0
        self._earlier_epochs: list[Traffic] = []

    @property
    def state(self) -> SessionState:
        return SessionState(
            session=self.key,
            epoch=self.epoch,
            created=self._created,
            next_in=self.next_in,
            next_out=self.next_out,
        )

    def send(self, msg_type: str, body: str) -> None:
        """`body` is "tag=value<SOH>...". While logged out the message is only journaled, for a resend."""
        self._last_out = number = self.next_out
        self.next_out = number + 1
        header_end = self._header_end or self._start_sending()
        message = seal_numbered(self._begin_string, msg_type, number, header_end, body)
        if not self._outbound:
            self._first_out = number
        self._outbound.append(message)
        if self._to_write is not None:
            self._to_write.append(message)

    def send_market_data(self, msg_type: str, body: str) -> None:
        """Takes a number but is not journaled, so a resend fills the gap. Dropped while logged out."""
        if self._to_write is not None:
            header_end = self._header_end or self._start_sending()
            self._to_write.append(
                seal_numbered(self._begin_string, msg_type, self.next_out, header_end, body)
            )
            self.next_out += 1

    def put_past_out_of_reach(self) -> None:
        """A resend finds only its own epoch's messages, so it fills the gap over all earlier ones.

        The numbers stay. After a reset, the last owner's engine could be asked to send its old orders again.
        """
        self._start_epoch()
        self._activate()

    def divert(self, sink: Sink) -> None:
        """Hand new messages to `sink` in place of the outbox, for as long as this connection lasts."""
        if self._to_write is not None:
            self._to_write = sink

    def rewrite(self, change: Callable[[str, str], str] | None) -> None:
        """Send each body as `change(msg_type, body)` has it, until this is called with None.

        It shadows `send` on this one session, so that no other pays for a check.
        """
        if change is None:
            vars(self).pop("send", None)
        else:
            vars(self)["send"] = lambda msg_type, body: Sender.send(self, msg_type, change(msg_type, body))

    def take_traffic(self) -> list[Traffic]:
        traffic = [*self._earlier_epochs, self._cut_traffic()]
        self._earlier_epochs.clear()
        self._is_active = False
        self._header_end = ""
        return traffic

    def _count_received(self, message: bytes) -> None:
        self.next_in += 1
        self._inbound.append(message)

    def _start_sending(self) -> str:
        self._activate()
        if self.connection is not None:
            self.connection.ask_to_write()
        config, now = self.config, sending_time(self._time_decimals)
        self._header_end = f"\x0149={config.sender_comp_id}\x0152={now}\x0156={config.target_comp_id}\x01"
        return self._header_end

    def _activate(self) -> None:
        if not self._is_active:
            self._is_active = True
            self._active.append(self)

    def _attach(self, connection: Connection | None) -> None:
        self.connection = connection
        self._to_write = None if connection is None else connection.outbox.fresh
        self._header_end = ""

    def _stop_writing(self) -> None:
        """Later messages take their numbers and wait in the journal, as they do while logged out."""
        self._to_write = None

    def _cut_traffic(self) -> Traffic:
        traffic = Traffic(
            state=self.state,
            inbound=self._inbound,
            outbound=self._outbound,
            first_out=self._first_out,
            last_out=self._last_out,
        )
        self._inbound, self._outbound = [], []
        self._first_out = self._last_out = 0
        return traffic

    def _start_epoch(self) -> None:
        if self._inbound or self._outbound:
            self._earlier_epochs.append(self._cut_traffic())
        self.epoch += 1

    def _renumber(self, *, next_in: int, next_out: int) -> None:
        """Outgoing numbers that are used again belong to a new epoch, so the journal can tell them apart."""
        if next_out < self.next_out:
            self._start_epoch()
        if next_out < self.next_out or next_out == 1:
            self._created = wall_time_microseconds()
        if (next_in, next_out) != (self.next_in, self.next_out):
            self.next_in, self.next_out = next_in, next_out
            self._activate()

"""Answering a ResendRequest from the journal, a piece at a time."""

from typing import Protocol

from venue.config.model import SessionConfig
from venue.fix import msg_types, tags
from venue.fix.session.wire import ADMIN_TYPES, seal, sending_time
from venue.fix.writer import SOH, field

_MESSAGES_PER_PIECE = 250


class Archive(Protocol):
    def sent_messages(
        self, session: str, epoch: int, first: int, last: int, limit: int
    ) -> list[tuple[int, bytes]]:
        """The committed messages in that range with their numbers, ascending, at most `limit`."""


class Resend:
    def __init__(
        self, config: SessionConfig, *, epoch: int, first: int, last: int, time_decimals: int
    ) -> None:
        self._config = config
        self._epoch = epoch
        self._last = last
        self._time_decimals = time_decimals
        self._next_to_read = first
        self._next_to_send = first  # lags behind over messages that are to be gap-filled

    @property
    def is_done(self) -> bool:
        return self._next_to_send > self._last

    def next_piece(self, archive: Archive, enough_bytes: int) -> bytes:
        stored = archive.sent_messages(
            self._config.key, self._epoch, self._next_to_read, self._last, _MESSAGES_PER_PIECE
        )
        now = sending_time(self._time_decimals)
        piece = bytearray()
        for number, message in stored:
            piece += self._repeat(number, message, now)
            self._next_to_read = number + 1
            if len(piece) >= enough_bytes:
                return bytes(piece)
        if len(stored) < _MESSAGES_PER_PIECE or self._next_to_read > self._last:
            piece += self._fill_gap(self._last + 1, now)
        return bytes(piece)

    def _repeat(self, number: int, message: bytes, now: str) -> bytes:
        # The venue's headers are always 8, 9, 35, 34, 49, 52, 56.
        _, _, type_field, _, _, time_field, _, rest = message.decode("latin-1").split(SOH, 7)
        msg_type, first_sent = type_field.removeprefix("35="), time_field.removeprefix("52=")
        if msg_type in ADMIN_TYPES:
            return b""
        gap_fill = self._fill_gap(number, now)
        self._next_to_send = number + 1
        # A peer logs out if OrigSendingTime is the later one, as it would be after the clock was set back.
        body = rest[: -len("10=000|")]
        return gap_fill + self._duplicate(msg_type, number, body, now=now, first_sent=min(first_sent, now))

    def _fill_gap(self, until: int, now: str) -> bytes:
        number, self._next_to_send = self._next_to_send, until
        if number >= until:
            return b""
        body = field(tags.NewSeqNo, until) + field(tags.GapFillFlag, "Y")
        return self._duplicate(msg_types.SequenceReset, number, body, now=now, first_sent=now)

    def _duplicate(self, msg_type: str, number: int, body: str, *, now: str, first_sent: str) -> bytes:
        """The usual header, with PossDupFlag and OrigSendingTime. One format string, as resends are long."""
        config = self._config
        return seal(
            config.begin_string,
            f"{tags.MsgType}={msg_type}{SOH}{tags.MsgSeqNum}={number}{SOH}{tags.PossDupFlag}=Y{SOH}"
            f"{tags.SenderCompID}={config.sender_comp_id}{SOH}{tags.SendingTime}={now}{SOH}"
            f"{tags.TargetCompID}={config.target_comp_id}{SOH}{tags.OrigSendingTime}={first_sent}{SOH}{body}",
        )

"""Spoils messages on their way to the socket. The journal has the true ones, and so does a resend."""

from collections import deque
from typing import Final

from attrs import Factory, define

from venue.fix import tags
from venue.fix.dictionary.layout import layout
from venue.fix.message import Inbound
from venue.fix.session.connection import Connection
from venue.fix.session.wire import ADMIN_TYPES, TRAILERS, checksum
from venue.fix.testing.steps import Step
from venue.fix.writer import field, join_fields, optional_field
from venue.market.model.refusal import Refusal

MAX_SPOILT_AHEAD: Final = 1000  # messages of one connection

_FRAME_TAGS: Final = (tags.BeginString, tags.BodyLength, tags.CheckSum)


@define
class _Fate:
    """What is to happen to one message."""

    names: set[str] = Factory(set)
    changes: dict[str, str] = Factory(dict)

    def has_room_for(self, step: Step) -> bool:
        if "lose" in (*self.names, step.name):
            return False
        return step.key not in self.changes if step.name == "set" else step.name not in self.names


class BadLine:
    """Stands between a session and its connection's outbox, until that connection ends."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.silent_until = 0.0  # by the monotonic clock
        self._fates: deque[_Fate] = deque()

    def spoil_next(self, step: Step) -> None:
        """Different steps share a message. A step that cannot, such as a second `lose`, takes the next."""
        if not (self._fates and self._fates[-1].has_room_for(step)):
            if len(self._fates) >= MAX_SPOILT_AHEAD:
                raise Refusal("throttled", f"the next {MAX_SPOILT_AHEAD} messages are spoilt already")
            self._fates.append(_Fate())
        self._fates[-1].names.add(step.name)
        if step.name == "set":
            self._fates[-1].changes[step.key] = step.text

    def append(self, data: bytes, /) -> None:
        """Session messages pass, or it would be down to chance whether a heartbeat took a report's fate."""
        message = Inbound.parse(data.decode("latin-1")) if self._fates else None
        if message is None or message.msg_type in ADMIN_TYPES:
            self.connection.outbox.fresh.append(data)
        else:
            self.connection.outbox.fresh += _spoilt(message, self._fates.popleft())


def _spoilt(message: Inbound, fate: _Fate) -> list[bytes]:
    if "lose" in fate.names:
        return []
    first = _altered(message, fate.changes)
    if "garble" in fate.names:
        head = first[: first.rindex(b"\x0110=") + 1] if b"\x0110=" in first else first
        first = head + TRAILERS[(checksum(head) + 1) % 256]
    if "repeat" not in fate.names:
        return [first]
    again = {tags.PossDupFlag: "Y", tags.OrigSendingTime: message.fields[tags.SendingTime]}
    return [first, _altered(message, again)]


def _altered(message: Inbound, changes: dict[str, str]) -> bytes:
    """The length and the checksum are made to fit, unless they are among the changes."""
    pairs = [pair for pair in message.pairs() if pair[0] not in _FRAME_TAGS]
    for tag, value in changes.items():
        present = [each for each, _ in pairs]
        if tag in present:
            pairs[present.index(tag)] = tag, value
        elif tag not in _FRAME_TAGS:
            place = present.index(tags.TargetCompID) + 1 if _is_in_header(tag) else len(pairs)
            pairs.insert(place, (tag, value))
    body = join_fields(pair for pair in pairs if pair[1])
    begin = optional_field(tags.BeginString, changes.get(tags.BeginString, message.fields[tags.BeginString]))
    data = (begin + optional_field(tags.BodyLength, changes.get(tags.BodyLength, len(body))) + body).encode(
        "latin-1"
    )
    if tags.CheckSum in changes:
        return data + optional_field(tags.CheckSum, changes[tags.CheckSum]).encode("latin-1")
    return data + field(tags.CheckSum, f"{checksum(data):03}").encode()


def _is_in_header(tag: str) -> bool:
    transport = layout("T")
    return any(str(member.key) == tag for member in transport.walk(transport.header))

"""The client's messages and their bytes. It shares no encoding or parsing code with the server."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, date, datetime
from decimal import Decimal
from functools import cache

import simplefix

from venue.errors import VenueError
from venue.fix.dictionary.layout import layout
from venue.fix.dictionary.names import message_name

Pairs = list[tuple[int, str]]
Fields = Mapping[int, object] | Iterable[tuple[int, object]]

_MARKS = {"FIX.4.2": "2", "FIX.4.4": "4", "FIXT.1.1": "5"}
_START = re.compile(rb"8=FIX[^\x01]{1,8}\x019=(\d{1,8})\x01")
_LONGEST_START_BYTES = 32
_CHECKSUM_BYTES = len(b"10=000\x01")
_NOT_SHOWN = frozenset({8, 9, 10, 35, 49, 52, 56})


class ClientError(VenueError):
    """The client could not do what was asked. A refusal by the venue is an ordinary answer, not this."""


class GarbledMessage(ClientError):
    """It has been taken off the line, and the next one can be read."""


class ClientTimeout(ClientError):
    """What was awaited did not come in time. The session is still usable."""


class Message:
    """A received message, or one entry of a repeating group. Every value is text, as it was sent."""

    def __init__(self, pairs: Pairs, raw: bytes = b"", *, within: "Message | None" = None) -> None:
        self.pairs = pairs
        self.raw = raw
        self._first = dict(reversed(pairs))
        self.type: str = within.type if within else self._first.get(35, "")
        self._mark: str = within._mark if within else _MARKS.get(self._first.get(8, ""), "4")

    def __getitem__(self, tag: int) -> str:
        if tag not in self._first:
            raise KeyError(f"no tag {tag} in {self}")
        return self._first[tag]

    def __contains__(self, tag: int) -> bool:
        return tag in self._first

    def __repr__(self) -> str:
        shown = "|".join(f"{tag}={value}" for tag, value in self.pairs if tag not in _NOT_SHOWN)
        return f"<{message_name(self.type) or self.type} {repr(shown)[1:-1]}>"

    def get(self, tag: int, default: str | None = None) -> str | None:
        """The tag's first value."""
        return self._first.get(tag, default)

    def all(self, tag: int) -> list[str]:
        return [value for each, value in self.pairs if each == tag]

    def group(self, count_tag: int) -> list["Message"]:
        """The entries of a repeating group, or [] where it is absent."""
        if count_tag not in self:
            return []
        members = _group_tags(self._mark, self.type, count_tag)
        start = self.pairs.index((count_tag, self[count_tag])) + 1
        entries: list[Pairs] = []
        for tag, value in self.pairs[start:]:
            if tag not in members:
                break
            if tag == self.pairs[start][0]:
                entries.append([])
            entries[-1].append((tag, value))
        return [Message(entry, within=self) for entry in entries]


@cache
def _group_tags(mark: str, msg_type: str, count_tag: int) -> frozenset[int | str]:
    version = layout(mark)
    for member in version.walk(version.messages.get(msg_type, ())):
        if member.key == count_tag and member.members:
            return frozenset(inner.key for inner in version.walk(member.members))
    raise ClientError(f"tag {count_tag} does not start a repeating group in message type {msg_type}")


def to_pairs(fields: Fields) -> Pairs:
    """The fields as text, in order. One whose value is None is left out."""
    items = fields.items() if isinstance(fields, Mapping) else fields
    return [(int(tag), _checked(tag, to_text(value))) for tag, value in items if value is not None]


def to_group(count_tag: int, entries: Sequence[Fields]) -> Pairs:
    """A repeating group, or nothing where it has no entries."""
    pairs = [pair for entry in entries for pair in to_pairs(entry)]
    return to_pairs({count_tag: len(entries) or None}) + pairs


def to_text(value: object) -> str:
    match value:
        case bool():
            return "Y" if value else "N"
        case datetime():
            utc = value.astimezone(UTC) if value.tzinfo else value
            return utc.strftime("%Y%m%d-%H:%M:%S.%f")[:-3]
        case date():
            return value.strftime("%Y%m%d")
        case Decimal() | float():
            return format(Decimal(str(value)), "f")
        case _:
            return str(value)


def _checked(tag: int, text: str) -> str:
    # The value is not quoted back, because it may be a password.
    if "\x01" in text:
        raise ClientError(f"the value of tag {tag} holds the field separator (SOH); remove it")
    if not text.isascii() and max(text) > "\xff":
        raise ClientError(f"the value of tag {tag} holds a character outside Latin-1, which FIX cannot carry")
    return text


def encode(pairs: Pairs) -> Message:
    """Adds BodyLength and CheckSum to pairs that start with BeginString and MsgType."""
    message = simplefix.FixMessage()
    for tag, value in pairs:
        message.append_pair(tag, value.encode("latin-1"))
    return Message(pairs, message.encode())


def take_message(buffer: bytearray) -> Message | None:
    """Removes the first message from `buffer`, if the whole of it has arrived."""
    start = _START.match(buffer)
    if start is None:
        if len(buffer) >= _LONGEST_START_BYTES:
            raise ClientError(f"the answer is not FIX: {bytes(buffer[:40])!r}; check the port")
        return None
    body_end = start.end() + int(start[1])
    if len(buffer) < body_end + _CHECKSUM_BYTES:
        return None
    raw = bytes(buffer[: body_end + _CHECKSUM_BYTES])
    del buffer[: len(raw)]
    if raw[body_end:] != b"10=%03d\x01" % (sum(raw[:body_end]) % 256):
        raise GarbledMessage(f"received a message with a wrong BodyLength or CheckSum: {raw!r}")
    return Message(_parse(raw), raw)


def _parse(raw: bytes) -> Pairs:
    parser = simplefix.FixParser()
    parser.append_buffer(raw)
    try:
        parsed = parser.get_message()
    except simplefix.errors.ParsingError as error:
        raise ClientError(f"received a malformed message ({type(error).__name__}): {raw!r}") from error
    if parsed is None or parsed.get(35) is None or not (parsed.get(34) or b"").isdigit():
        raise ClientError(f"received a malformed message: {raw!r}")
    return [(int(tag), value.decode("latin-1")) for tag, value in parsed.pairs]

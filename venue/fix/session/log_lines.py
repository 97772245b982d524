"""The lines of the file logs, laid out as QuickFIX's: a UTC time, a colon, and a message or an event.

The bytes are as they were on the wire, so they may be anything. Searches run over a whole batch, and only
the rare message that holds a password or tells of an event is taken apart.
"""

import re
import time

from venue.fix import msg_types, tags
from venue.fix.session.wire import seal

_MASK = b"***"
_NEXT_MESSAGE = b"\x018=FIX"
_LAST_FIELD = b"\x0110="
_LONGEST_LAST_FIELD_BYTES = 13
_DATA_SECRETS = (tags.RawData, tags.EncryptedPassword, tags.EncryptedNewPassword)
_SECRETS = (tags.Password, tags.NewPassword, *_DATA_SECRETS)
_SECRET_MARKS = tuple(f"{tag}=".encode() for tag in _SECRETS)
# A data field's length comes before it, under the tag before its own.
_SECRET = re.compile(
    (
        r"(?:(?<=[\x01|])|(?<=\^A))"  # a message typed by hand may have bars for SOH
        rf"(?:(?P<length_tag>{'|'.join(str(int(tag) - 1) for tag in _DATA_SECRETS)})"
        rf"=(?P<length>[0-9]{{1,9}})\x01)?(?P<tag>0*(?:{'|'.join(_SECRETS)}))="
    ).encode()
)
_WHOLE = re.compile(rb"8=(FIX[^\x01]{1,8})\x019=[0-9]+\x01(.*\x01)10=[0-9]{3}\x01", re.DOTALL)
_HEARTBEAT = f"\x01{tags.MsgType}={msg_types.Heartbeat}\x01".encode()

# Each session message that is an event, with the fields that explain it.
_EVENTS = {
    msg_types.Logon: ("Logon", {tags.HeartBtInt: "HeartBtInt", tags.ResetSeqNumFlag: "ResetSeqNumFlag"}),
    msg_types.Logout: ("Logout", {tags.Text: "Text"}),
    msg_types.TestRequest: ("TestRequest", {tags.TestReqID: "TestReqID"}),
    msg_types.ResendRequest: ("ResendRequest", {tags.BeginSeqNo: "FROM", tags.EndSeqNo: "TO"}),
    msg_types.SequenceReset: ("SequenceReset", {tags.NewSeqNo: "TO"}),
    msg_types.Reject: ("Reject", {tags.RefSeqNum: "RefSeqNum", tags.RefTagID: "RefTagID", tags.Text: "Text"}),
}
_EVENT = re.compile(rf"\x01{tags.MsgType}=([{''.join(_EVENTS)}])\x01".encode())


def whole_messages(data: bytes) -> tuple[bytes, bytes]:
    """The data up to the end of its last whole message, and the rest."""
    last_field = data.rfind(_LAST_FIELD)
    if last_field < 0:
        return b"", data
    end = data.find(b"\x01", last_field + 1, last_field + _LONGEST_LAST_FIELD_BYTES) + 1
    if not end:  # that message is not over, but the one before it is
        end = data.rfind(_NEXT_MESSAGE, 0, last_field) + 1
    return data[:end], data[end:]


def message_lines(
    time_nanoseconds: int, data: bytes, *, is_inbound: bool, has_heartbeats: bool
) -> tuple[bytes, list[bytes]]:
    """The message log's lines for these bytes, and the event log's."""
    has_secret = is_inbound and any(mark in data for mark in _SECRET_MARKS)
    if has_secret or (not has_heartbeats and _HEARTBEAT in data):
        messages = re.split(rb"(?<=\x01)(?=8=FIX)", data)
        kept = (each for each in messages if has_heartbeats or _HEARTBEAT not in each)
        data = b"".join(map(masked, kept) if has_secret else kept)
    if not data:
        return b"", []
    # A line break in someone's text must not pass for the start of another line.
    data = data.replace(b"\r", rb"\r").replace(b"\n", rb"\n")
    start = _start_of_line(time_nanoseconds)
    events = [
        event_line(time_nanoseconds, _tell(data, found, is_inbound=is_inbound))
        for found in _EVENT.finditer(data)
    ]
    return start + data.replace(_NEXT_MESSAGE, b"\x01\n" + start + b"8=FIX") + b"\n", events


def event_line(time_nanoseconds: int, text: str) -> bytes:
    printable = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)
    return _start_of_line(time_nanoseconds) + printable.encode() + b"\n"


def _start_of_line(time_nanoseconds: int) -> bytes:
    seconds, fraction = divmod(time_nanoseconds, 10**9)
    return f"{time.strftime('%Y%m%d-%H:%M:%S', time.gmtime(seconds))}.{fraction:09} : ".encode()


def _tell(data: bytes, found: re.Match[bytes], *, is_inbound: bool) -> str:
    end = data.find(_LAST_FIELD, found.start())
    pieces = data[found.end() : end if end >= 0 else None].decode("latin-1").split("\x01")
    fields = {tag: value for tag, _, value in (piece.partition("=") for piece in pieces)}
    name, labels = _EVENTS[found[1].decode()]
    shown = {tags.MsgSeqNum: "MsgSeqNum", **labels}
    details = "".join(f" {label}: {fields[tag]}" for tag, label in shown.items() if tag in fields)
    return f"{'Received' if is_inbound else 'Sent'} {name}{details}"


def masked(message: bytes) -> bytes:
    """The length and the checksum are made anew, since the true ones would tell of the password."""
    pieces, position = [], 0
    while found := _SECRET.search(message, position):
        length = b"" if found["length"] is None else b"%s=%d\x01" % (found["length_tag"], len(_MASK))
        pieces += [message[position : found.start()], length, found["tag"], b"=", _MASK]
        end = message.find(b"\x01", found.end() + int(found["length"] or 0))
        position = end if end >= 0 else len(message)
    if not pieces:
        return message
    text = b"".join(pieces) + message[position:]
    whole = _WHOLE.fullmatch(text)
    return seal(whole[1].decode("latin-1"), whole[2].decode("latin-1")) if whole else text

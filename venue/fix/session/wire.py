"""Writing FIX: lengths, checksums and times."""

import time
from functools import lru_cache
from zlib import adler32

from venue.fix import msg_types
from venue.fix.native import native_if_built

ADMIN_TYPES = frozenset(
    {
        *(msg_types.Logon, msg_types.Logout, msg_types.Heartbeat, msg_types.TestRequest),
        *(msg_types.ResendRequest, msg_types.SequenceReset, msg_types.Reject),
    }
)
REJECT_TYPES = frozenset({msg_types.Reject, msg_types.BusinessMessageReject})
TRAILERS = tuple(b"10=%03d\x01" % value for value in range(256))

# Adler-32's low half is the sum of the bytes modulo 65,521, so it is the plain sum for short runs.
_SUMMABLE_BYTES = 65_520 // 255
_SUMMABLE_ASCII_BYTES = 65_520 // 127


def checksum(data: bytes) -> int:
    if len(data) <= _SUMMABLE_BYTES:
        return adler32(data, 0) & 255
    step = _SUMMABLE_ASCII_BYTES if data.isascii() else _SUMMABLE_BYTES
    if len(data) <= step:
        return adler32(data, 0) & 255
    return sum([adler32(data[start : start + step], 0) for start in range(0, len(data), step)]) & 255


@native_if_built
def seal(begin_string: str, fields: str) -> bytes:
    """A whole message from its fields, tag 35 onwards. What Latin-1 lacks becomes a question mark."""
    data = f"8={begin_string}\x019={len(fields)}\x01{fields}".encode("latin-1", "replace")
    return data + TRAILERS[checksum(data)]


@native_if_built
def seal_numbered(begin_string: str, msg_type: str, number: int, header_end: str, body: str) -> bytes:
    """`seal` for the messages of a session. `header_end` starts with the SOH that ends MsgSeqNum."""
    fields = f"35={msg_type}\x0134={number}{header_end}{body}"
    data = f"8={begin_string}\x019={len(fields)}\x01{fields}".encode("latin-1", "replace")
    return data + TRAILERS[checksum(data)]


def sending_time(decimals: int = 3) -> str:
    seconds, nanoseconds = divmod(time.time_ns(), 10**9)
    if not decimals:
        return _whole_seconds(seconds)
    return f"{_whole_seconds(seconds)}.{str(10**9 + nanoseconds)[1 : decimals + 1]}"


@lru_cache(maxsize=1)
def _whole_seconds(seconds: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(seconds))

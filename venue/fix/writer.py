"""Writes fields as they go on the wire. A message's body is such texts joined with `+`.

Values are written as they are given, so pass a user's text through `values.fix_text` first.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final

SOH: Final = "\x01"


def field(tag: str, value: object) -> str:
    return f"{tag}={value}\x01"


def optional_field(tag: str, value: object) -> str:
    """Nothing for None or an empty text, since FIX has no empty value. Zero is written."""
    return "" if value is None or value == "" else f"{tag}={value}\x01"


def join_fields(pairs: Iterable[tuple[str, object]]) -> str:
    return "".join([f"{tag}={value}\x01" for tag, value in pairs])


def group(count_tag: str, entries: Sequence[str]) -> str:
    """A repeating group: its count, even if that is 0, and then its written entries."""
    return f"{count_tag}={len(entries)}\x01{''.join(entries)}"


def echoed(received: Mapping[str, str], *wanted: str) -> str:
    """Those of the wanted tags that a received message has, with its values."""
    return join_fields((tag, received[tag]) for tag in wanted if tag in received)

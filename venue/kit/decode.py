"""Finds the FIX messages in a log, and lays them out with their names."""

import codecs
import gzip
import io
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, cast

from venue.fix.dictionary.describe import MASK, SOH, describe, split_fields
from venue.fix.dictionary.names import message_name

# Whatever stands between BeginString and the next tag is the separator: SOH, |, ^A, \x01 and so on.
_START = re.compile(r"8=FIXT?\.[0-9]\.[0-9](?P<separator>[^=\n]{1,8}?)(?:9=(?P<length>[0-9]{0,9})|35=)")
# With no BeginString to go by, a fragment must have a usual separator between two fields.
_FIELD = r"[1-9][0-9]{0,4}="
_SEPARATORS = r"\x01|␁| \| |\||\^A|\\x01|\\001|\\u0001|<SOH>|; ?"
_FRAGMENT = re.compile(
    rf"(?:(?<![\w.=/?&-])|(?<=\^A))(?={_FIELD}[^=]{{0,1000}}?(?P<separator>{_SEPARATORS}){_FIELD})"
)
# Spaces and commas are everywhere, so they count only on a line that starts with a field.
_TYPED_FRAGMENT = re.compile(
    rf"\s*(?={_FIELD}(?:[^=]{{1,1000}}?(?P<separator>, ?|[ \t]){_FIELD}|[^=\s]+\s*$))"
)
_GZIP_MARK = b"\x1f\x8b"
_ENVELOPE = frozenset({8, 9, 10, 34, 35, 49, 52, 56})  # what one line shows in its columns, or leaves out
_LONGEST_WRAPPED_CHARACTERS = 65_536
_NAME_WIDTH = 24


class Logged(NamedTuple):
    line_number: int
    prefix: str
    pairs: list[tuple[int, str]]
    problems: list[str]
    is_fragment: bool = False

    @property
    def type(self) -> str:
        return dict(self.pairs).get(35, "")


def read_log(stream: io.BufferedReader) -> Iterator[Logged]:
    """Yields each message as its line is read, so a log that is still growing can be piped in."""
    if stream.peek(2).startswith(_GZIP_MARK):
        stream = cast(io.BufferedReader, gzip.GzipFile(fileobj=stream))  # it can peek too
    text = io.TextIOWrapper(stream, _encoding(stream.peek(64)[:64]), errors="venue-western")
    for line_number, line in _whole_lines(text):
        position = 0
        while start := _START.search(line, position):
            end = _end(line, start)
            message, separator = line[start.start() : end].rstrip("\n"), start["separator"]
            pairs = split_fields(message, separator)
            prefix = line[position : start.start()].removeprefix(separator).strip()
            if separator in prefix and (fragment := _fragment(line_number, prefix)):
                yield fragment
                prefix = ""
            yield Logged(line_number, prefix, pairs, _problems(pairs, separator))
            position = end
        if not position and (fragment := _fragment(line_number, line)):
            yield fragment


def render(message: Logged) -> str:
    values = dict(message.pairs)
    title = f"Line {message.line_number}: {_name(message)}"
    if 49 in values and 56 in values:
        title += f", {values[49]} to {values[56]}"
    if message.prefix:
        title += f"  [{message.prefix}]"
    lines = [title]
    for tag, name, value, meaning in describe(message.pairs):
        lines.append(f"{tag:>7}  {name or '':<{_NAME_WIDTH}} {value}{f'  ({meaning})' if meaning else ''}")
    lines += [f"      !  {problem}" for problem in message.problems]
    return "\n".join(map(printable, lines)) + "\n"


def render_line(message: Logged) -> str:
    """The line's number, SendingTime, the route, MsgSeqNum, the type, and then the body by name."""
    values = dict(message.pairs)
    route = f"{values.get(49, '?')}>{values.get(56, '?')}" if values.keys() & {49, 56} else ""
    head = [values.get(52, ""), route, f"#{values[34]}" if 34 in values else "", _name(message)]
    body = [
        f"{name or tag}={_quoted(meaning or value)}"
        for tag, name, value, meaning in describe(message.pairs)
        if tag not in _ENVELOPE
    ]
    problems = [f"! {problem}" for problem in message.problems]
    return printable(" ".join(filter(None, [f"{message.line_number}:", *head, *body, *problems])))


def _name(message: Logged) -> str:
    name = message_name(message.type)
    if message.is_fragment:
        return f"{name} (fragment)" if name else "fragment"
    return name or "unknown message type"


def _quoted(value: str) -> str:
    return '"' + value.replace('"', r"\"") + '"' if " " in value or not value else value


def printable(text: str) -> str:
    """Spells out control characters, so that other people's text cannot drive the terminal."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """Bytes that are not UTF-8 are Windows-1252, whose letters include all of Latin-1's."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "backslashreplace"), error.end


codecs.register_error("venue-western", _as_western)


def _encoding(head: bytes) -> str:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if re.match(rb"([^\0]\0){4}", head):
        return "utf-16-le"
    return "utf-16-be" if re.match(rb"(\0[^\0]){4}", head) else "utf-8-sig"


def _whole_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Joins the lines of a message that has a line break inside a value."""
    held, first_number = "", 0
    for number, line in enumerate(lines, 1):
        if held and _START.search(line):
            yield first_number, held
            held = ""
        first_number = first_number if held else number
        held += line
        if not _is_unfinished(held):
            yield first_number, held
            held = ""
    if held:
        yield first_number, held


def _is_unfinished(text: str) -> bool:
    start = _START.search(text, max(text.rfind("8=FIX"), 0))
    if start is None or not start["length"] or len(text) > _LONGEST_WRAPPED_CHARACTERS:
        return False
    rest = text[start.end() :].replace(start["separator"], SOH).rstrip()
    return f"{SOH}10=" not in rest and not rest.endswith(SOH) and len(rest) < int(start["length"])


def _fragment(line_number: int, text: str) -> Logged | None:
    """Fields without a BeginString: a message's body, say, or the end of one that was cut."""
    start = _FRAGMENT.search(text) or _TYPED_FRAGMENT.match(text)
    if start is None:
        return None
    separator = start["separator"] or "|"
    pairs = split_fields(text[start.end() :].strip().removesuffix(separator.rstrip() or SOH), separator)
    if all(tag != 35 for tag, _ in pairs):  # it may be part of a Logon, whose RawData is a password
        pairs = [(tag, MASK if tag == 96 else value) for tag, value in pairs]
    prefix = text[: start.end()].strip().removesuffix(separator)
    return Logged(line_number, prefix, pairs, [], is_fragment=True)


def _end(line: str, start: re.Match[str]) -> int:
    following = _START.search(line, start.end())
    limit = following.start() if following else len(line)
    checksum = re.compile(re.escape(start["separator"]) + "10=[0-9]{1,3}").search(line, start.end(), limit)
    return checksum.end() if checksum else len(line[:limit].rstrip())


def _problems(pairs: list[tuple[int, str]], separator: str) -> list[str]:
    if len(pairs) < 3 or pairs[-1][0] != 10:
        return ["there is no CheckSum (10); the message may be cut short"]
    if pairs[1][0] != 9:
        return ["BodyLength (9) should be the second field"]
    # The log no longer says which bytes were sent, so any reading that adds up is accepted.
    text = "".join(f"{tag}={value}{SOH}" for tag, value in pairs[:-1])
    unescaped = text.replace(r"\r", "\r").replace(r"\n", "\n")  # as the venue's own logs write line breaks
    readings = [
        _miscounts(variant.encode(encoding, "replace"), pairs[1][1], pairs[-1][1])
        for variant in (text, text.replace(separator, SOH), text.replace("\n", "\r\n"), unescaped)
        for encoding in ("cp1252", "utf-8")
    ]
    return min(readings, key=len)


def _miscounts(sent: bytes, body_length: str, checksum: str) -> list[str]:
    body, total = sent.split(SOH.encode(), 2)[2], f"{sum(sent) % 256:03}"
    problems = []
    if body_length.lstrip("0") != str(len(body)):
        problems.append(f"BodyLength (9) says {body_length}, but the body has {len(body)} bytes")
    if checksum != total:
        problems.append(f"CheckSum (10) says {checksum}, but the bytes add up to {total}")
    return problems

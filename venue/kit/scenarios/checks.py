"""Compares a message or a JSON answer with what was expected, and lays out the difference."""

import json
import re
from collections import Counter
from decimal import Decimal
from typing import Final, NamedTuple

from venue.fix.dictionary.definition import fields
from venue.fix.dictionary.describe import describe
from venue.fix.dictionary.names import field_name, message_name, value_name
from venue.kit.client import Message
from venue.kit.scenarios.model import Expected, StepFailed, Term, Terms

_NUMBER: Final = re.compile(r"-?[0-9]+(\.[0-9]*)?")
_NUMERIC_TYPES: Final = frozenset({"PRICE", "QTY", "AMT", "FLOAT", "INT", "PERCENTAGE", "PRICEOFFSET"})
_SESSION_TAGS: Final = frozenset({8, 9, 10, 34, 35, 49, 52, 56})
_LONGEST_SHOWN: Final = 2000
_WORDING: Final = {"=": "", "!=": "not ", "~": "containing ", "!~": "not containing "}


class _Comparison(NamedTuple):
    name: str
    expected: str
    received: str
    holds: bool


def check_message(expected: Expected, message: Message) -> dict[str, str]:
    """Returns the captured values. A tag that is given again is compared with its next occurrence."""
    kind = (Term("35", "=", expected.kind),) if expected.kind else ()
    seen: Counter[str] = Counter()
    rows, captured = [], {}
    for term in (*kind, *expected.terms):
        tag = int(term.key)
        values = message.all(tag)
        if term.operator in ("=", "=>"):
            values = values[seen[term.key] :][:1]
            seen[term.key] += 1
        if term.operator == "=>" and values:
            captured[term.value] = values[0]
        is_numeric = tag in fields() and fields()[tag].types[""] in _NUMERIC_TYPES
        received = ", ".join(_named(tag, value) for value in values) or "absent"
        wanted = _wanted(term, _named(tag, term.value))
        name = f"{field_name(tag) or 'Tag'} ({tag})"
        rows.append(_Comparison(name, wanted, received, _holds(term, values, is_numeric)))
    _judge(rows, show_message(message))
    return captured


def check_answer(expected: Expected, status: int, answer: object) -> dict[str, str]:
    wanted = expected.kind or "2xx"
    rows = [_Comparison("status", wanted, str(status), str(status).startswith(wanted.rstrip("x")))]
    captured = {}
    for term in expected.terms:
        values = [_as_text(each) for each in _at_path(answer, [key for key in term.key.split(".") if key])]
        if term.operator == "=>" and values:
            captured[term.value] = values[0]
        received = ", ".join(values)[:100] if values else "absent"
        rows.append(
            _Comparison(term.key, _wanted(term, term.value), received, _holds(term, values, is_numeric=True))
        )
    _judge(rows, _as_text(answer)[:_LONGEST_SHOWN])
    return captured


def show_message(message: Message) -> str:
    shown = (
        f"{row.name or row.tag}={_quoted(row.value_name or row.value)}"
        for row in describe(message.pairs)
        if row.tag not in _SESSION_TAGS
    )
    return " ".join([message_name(message.type) or message.type, *shown])[:_LONGEST_SHOWN]


def show_expected(kind: str, terms: Terms) -> str:
    shown = (
        f"{field_name(int(term.key)) or term.key} {_wanted(term, _named(int(term.key), term.value))}"
        for term in terms
    )
    return ", ".join([message_name(kind) or kind or "a message", *shown])


def _holds(term: Term, values: list[str], is_numeric: bool) -> bool:
    """A negative check needs something to look at, or a misspelt path would always pass."""
    if term.operator in ("absent", "=>"):
        return bool(values) == (term.operator == "=>")
    if "~" in term.operator:
        is_found = any(term.value in value for value in values)
    else:
        is_found = any(_is_same(term.value, value, is_numeric) for value in values)
    return bool(values) and is_found != term.operator.startswith("!")


def _is_same(one: str, other: str, is_numeric: bool) -> bool:
    if is_numeric and _NUMBER.fullmatch(one) and _NUMBER.fullmatch(other):
        return Decimal(one) == Decimal(other)
    return one == other


def _at_path(value: object, path: list[str]) -> list[object]:
    """`*` stands for every item of a list, and `length` for their number."""
    if not path:
        return [value]
    key, *rest = path
    found: list[object] = []
    if isinstance(value, dict) and key in value:
        found = [value[key]]
    elif isinstance(value, list):
        by_key: dict[str, list[object]] = {"*": value, "length": [len(value)]}
        found = value[int(key) :][:1] if re.fullmatch("-?[0-9]{1,9}", key) else by_key.get(key, [])
    return [leaf for each in found for leaf in _at_path(each, rest)]


def _as_text(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _named(tag: int, value: str) -> str:
    name = value_name(tag, value)
    return f"{name} ({value})" if name else value


def _quoted(value: str) -> str:
    return f'"{value}"' if " " in value else value


def _wanted(term: Term, shown: str) -> str:
    return {"absent": "absent", "=>": "any value"}.get(term.operator) or _WORDING[term.operator] + shown


def _judge(rows: list[_Comparison], whole: str) -> None:
    if all(row.holds for row in rows):
        return
    rows = [_Comparison("field", "expected", "received", holds=True), *rows]
    names, wanted = (max(len(str(row[column])) for row in rows) for column in (0, 1))
    table = [
        f"{' ' if row.holds else '!'} {row.name:<{names}}  {row.expected:<{wanted}}  {row.received}"
        for row in rows
    ]
    wrong = ", ".join(dict.fromkeys(row.name for row in rows if not row.holds))
    raise StepFailed("\n".join([f"Not as expected: {wrong}", *table, f"Received: {whole}"]))

"""Writes a log's fields as a scenario's terms, with names for its ids and times."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Final

from venue.fix import tags
from venue.fix.dictionary.definition import fields
from venue.fix.dictionary.names import field_name, tag_number, value_name
from venue.kit.scenarios.built_ins import UNIT_SECONDS
from venue.kit.scenarios.record.traffic import Seen, read_time
from venue.kit.scenarios.terms import code_of

# Fields that hold the same kind of id share a name.
_IDS_BY_KIND: Final = {
    "order": "ClOrdID OrigClOrdID",
    "order_id": "OrderID",
    "exec_id": "ExecID ExecRefID",
    "request": "MDReqID SecurityReqID SecurityStatusReqID TradSesReqID MassStatusReqID OrdStatusReqID "
    "TradeRequestID PosReqID UserRequestID",
    "rfq": "QuoteReqID",
    "quote": "QuoteID",
    "response": "QuoteRespID",
    "report": "TradeReportID TradeReportRefID",
    "trade": "TradeID TrdMatchID",
    "list": "ListID",
}
_KINDS: Final = {str(tag_number(name)): kind for kind, text in _IDS_BY_KIND.items() for name in text.split()}
# A client that is first to name one of these refers to something from before the log.
_REFERENCES: Final = (tags.OrigClOrdID, tags.OrderID, tags.ExecID, tags.ExecRefID, tags.TradeReportRefID)
_MOVING_DATES: Final = tuple(str(tag_number(name)) for name in ("ExpireDate", "TradeDate", "SettlDate"))

Id = tuple[str, str, str]  # whose session it is in, its kind and its text


def ids_in(seen: Seen) -> list[tuple[str, Id]]:
    return [(tag, (seen.who, _KINDS[tag], text)) for tag, text in seen.pairs if tag in _KINDS and text]


def quoted(text: str) -> str:
    """As one word, whatever quotation marks it has."""
    if re.fullmatch(r"[^\s\"'\\#\u2018-\u201e]*", text):
        return text
    return "".join(f"'{part}'" if '"' in part else f'"{part}"' for part in re.findall('"+|[^"]+', text))


def duration(seconds: int) -> str:
    unit = next(unit for unit in "dhms" if seconds % UNIT_SECONDS[unit] == 0)
    return f"{seconds // UNIT_SECONDS[unit]:+}{unit}"


def _key(tag: str) -> str:
    return field_name(int(tag)) or tag


class Values:
    def __init__(self, traffic: Sequence[Seen], start: datetime | None) -> None:
        self._start = start
        self._sent = {key for seen in traffic if seen.is_from_client for _, key in ids_in(seen)}
        self._names: dict[Id, str] = {}
        self._counts: Counter[str] = Counter()
        self.lets: dict[str, str] = {}

    def is_known(self, key: Id) -> bool:
        return key in self._names

    def is_needed(self, key: Id) -> bool:
        """Whether the client is going to send an id that it has yet to be given."""
        return key in self._sent and key not in self._names

    def to_send(self, who: str, tag: str, text: str) -> str:
        """A ValueError says why a scenario cannot hold the field."""
        if not text:
            raise ValueError("it is empty")
        if not text.isprintable() or max(text) > "\xff":
            raise ValueError("it has a line break, a control character or a letter outside Latin-1")
        if tag in _KINDS:
            fresh = "" if tag in _REFERENCES else "-$run"
            return f"{_key(tag)}=${self._let((who, _KINDS[tag], text), self.literal(text) + fresh)}"
        if shifted := self._shifted(tag, text):
            return f"{_key(tag)}=${self._let(('', 'time' if 'now' in shifted else 'date', text), shifted)}"
        return self.term(tag, text)

    def to_expect(self, seen: Seen) -> Iterator[str]:
        """Checks the ids that are known, and keeps those that are needed."""
        for tag, key in ids_in(seen):
            if self.is_needed(key):
                yield f"{_key(tag)}=>{self._name(key)}"
            elif self.is_known(key):
                yield f"{_key(tag)}=${self._names[key]}"

    def term(self, tag: str, text: str) -> str:
        number = int(tag)
        if number == 0 or code_of(number, text) != text:
            raise ValueError("a scenario would read it as something else")
        name = value_name(number, text) or ""
        is_named = name.isalnum() and fields()[number].values and code_of(number, name) == text
        return f"{_key(tag)}={name if is_named else self.literal(text)}"

    def literal(self, text: str) -> str:
        if text.startswith(">"):  # after = it would keep a value
            self.lets["nothing"] = ""
            return "${nothing}" + quoted(text.replace("$", "$$"))
        return quoted(text.replace("$", "$$"))

    def _shifted(self, tag: str, text: str) -> str:
        """As far from the scenario's start as it was from the log's."""
        field, moment = fields().get(int(tag)), read_time(text)
        if field is None or moment is None or self._start is None:
            return ""
        if tag in _MOVING_DATES:
            return f"${{today{(moment.date() - self._start.date()).days:+}d}}"
        is_time = (
            field.types[""] == "UTCTIMESTAMP" and "-" in text and abs(moment - self._start).days < 36_500
        )
        return f"${{now{duration(int((moment - self._start).total_seconds()))}}}" if is_time else ""

    def _let(self, key: Id, value: str) -> str:
        if key not in self._names:
            self.lets[self._name(key)] = value
        return self._names[key]

    def _name(self, key: Id) -> str:
        self._counts[key[1]] += 1
        return self._names.setdefault(key, f"{key[1]}{self._counts[key[1]]}")

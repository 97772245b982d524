"""What the venue itself must know from a session's dictionaries: data fields, groups and their values."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from venue.config.model import SessionConfig
from venue.errors import VenueError
from venue.fix.dictionary import dictionary_path
from venue.fix.message import DATA_FIELDS, length_tag_of

Predicate = Callable[[str], object]
Checks = tuple[tuple[int, Predicate], ...]  # each with the position of the value that it must pass
# A message's or group's tags in order. The tag that counts a group has that group's own layout.
Layout = dict[str, "Layout | None"]

_DICTIONARIES = {
    "4.2": {"DataDictionary": "FIX42"},
    "4.4": {"DataDictionary": "FIX44"},
    "5.0SP2": {"TransportDataDictionary": "FIXT11", "AppDataDictionary": "FIX50SP2"},
}
# As the root of each file gives them. QuickFIX/J's dictionaries name no service pack.
_MAJOR_AND_MINOR = {"FIX42": "4.2", "FIX44": "4.4", "FIXT11": "1.1", "FIX50SP2": "5.0"}
_DATE = r"\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])"
_TIME = r"([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d{1,12})?"
_FORMATS = {
    kind: re.compile(pattern, re.ASCII | re.DOTALL).fullmatch
    for kinds, pattern in {
        "INT": r"-?\d+",
        "LENGTH NUMINGROUP SEQNUM TAGNUM DAYOFMONTH": r"\d+",
        "FLOAT QTY PRICE PRICEOFFSET AMT PERCENTAGE": r"-?(\d+(\.\d*)?|\.\d+)",
        "CHAR": ".",
        "BOOLEAN": "[YN]",
        "UTCTIMESTAMP": f"{_DATE}-{_TIME}",
        "UTCTIMEONLY": _TIME,
        "UTCDATE UTCDATEONLY LOCALMKTDATE": _DATE,
    }.items()
    for kind in kinds.split()
}


class FieldRule(NamedTuple):
    is_well_formed: Predicate
    is_allowed: Predicate  # implies well formed


def dictionary_files(config: SessionConfig) -> dict[str, str]:
    """The session's dictionaries by QuickFIX's key for them: its own, or else the venue's."""
    return {
        key: config.quickfix.get(key) or str(dictionary_path(name))
        for key, name in _DICTIONARIES[config.version].items()
    }


def layouts_of(config: SessionConfig) -> "Layouts":
    paths = [Path(name) for name in dictionary_files(config).values()]
    try:
        layouts = _read(tuple((path, path.stat().st_mtime_ns) for path in paths))
    except (OSError, ElementTree.ParseError, KeyError, ValueError) as error:
        names = " and ".join(map(str, paths))
        raise VenueError(f"session {config.key}: cannot read the dictionary {names}: {error}") from error
    # QuickFIX would load any version's, and then refuse each Logon for its BeginString.
    wanted = _DICTIONARIES[config.version].items()
    for (key, name), path, version in zip(wanted, paths, layouts.versions, strict=True):
        if version not in (None, _MAJOR_AND_MINOR[name]):
            raise VenueError(
                f'session {config.key}: {key} = "{path}": it describes version {version}; '
                f"name a {name}.xml in this [SESSION], or remove the key to use the venue's own"
            )
    return layouts


@lru_cache(maxsize=16)
def _read(files: tuple[tuple[Path, int], ...]) -> "Layouts":
    return Layouts([ElementTree.parse(path).getroot() for path, _ in files])


class Layouts:
    def __init__(self, roots: list[Element]) -> None:
        def named(path: str, key: str) -> dict[str, Element]:
            return {each.attrib[key]: each for root in roots for each in root.iterfind(path)}

        self.versions = [root.get("major") and f"{root.get('major')}.{root.get('minor')}" for root in roots]
        self._fields = named("fields/field", "number")
        self._tags = {field.attrib["name"]: tag for tag, field in self._fields.items()}
        self._components = named("components/component", "name")
        self._messages = named("messages/message", "msgtype")
        self._layouts: dict[str, Layout] = {}
        self._rules: dict[str, FieldRule] = {}
        self.data_fields = {tag: length for tag, length in DATA_FIELDS.items() if not self._reuses(tag)}
        for tag, field in self._fields.items():
            if field.get("type") == "DATA":
                self.data_fields[tag] = length_tag_of(int(tag))

    def _reuses(self, data_tag: str) -> bool:
        """Whether these dictionaries give a later version's data tag a meaning of their own."""
        return data_tag in self._fields and self._fields[data_tag].get("type") not in ("DATA", "XMLDATA")

    def is_unsupported(self, msg_type: str) -> bool:
        """Whether the message type is listed, but marked as unsupported or left without fields."""
        message = self._messages.get(msg_type)
        return message is not None and (len(message) == 0 or message.get("supported") == "N")

    def has_field(self, tag: str) -> bool:
        return tag in self._fields

    def required_tags(self, msg_type: str) -> list[str]:
        """The message's own required fields, and the counts of its required groups."""
        return [
            self._tags[child.attrib["name"]]
            for child in self._messages.get(msg_type, ())
            if child.get("required") == "Y" and child.tag != "component"
        ]

    def layout(self, msg_type: str) -> Layout:
        if msg_type not in self._messages:
            return {}
        if msg_type not in self._layouts:
            self._layouts[msg_type] = dict(self._members(self._messages[msg_type]))
        return self._layouts[msg_type]

    def _members(self, parent: Element) -> Iterator[tuple[str, Layout | None]]:
        for child in parent:
            name = child.get("name", "")
            if child.tag == "component":
                yield from self._members(self._components[name])
            elif name in self._tags:
                yield self._tags[name], dict(self._members(child)) if child.tag == "group" else None

    def rule(self, tag: str) -> FieldRule:
        if tag not in self._rules:
            self._rules[tag] = _rule_for(self._fields[tag])
        return self._rules[tag]


def _rule_for(field: Element) -> FieldRule:
    kind = field.get("type", "")
    is_well_formed: Predicate = _FORMATS.get(kind, bool)
    choices = frozenset(value.get("enum") for value in field.iterfind("value"))
    if not choices:
        return FieldRule(is_well_formed, is_well_formed)
    if kind.startswith("MULTIPLE"):
        return FieldRule(is_well_formed, lambda text: choices.issuperset(text.split(" ")))
    return FieldRule(is_well_formed, choices.__contains__)

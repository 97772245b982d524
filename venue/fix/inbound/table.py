"""Reads classes.txt, which explains its own notation."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

from venue.fix.dictionary.definition import Member
from venue.fix.dictionary.layout import Layout, Members, layout

CLASSES: Final = ("acted", "echoed", "harmless", "refused")
OWN_CURRENCY: Final = ("own",)  # in place of a row's values
_VERSION_MARKS: Final = "245T"
_NUMBER: Final = re.compile(r"0*([0-9]+?)(\.0*)?")


class Row(NamedTuple):
    kind: str  # one of CLASSES
    subjects: tuple[str, ...]  # tags, runs of tags, groups and components
    condition: str  # "if", "unless" or nothing
    values: tuple[str, ...]
    note: str

    def refuses(self, value: str) -> bool:
        if not self.condition:
            return True
        if number := _NUMBER.fullmatch(value):  # engines write 0 as 0.0 or 00 too
            value = number[1]
        return any(fnmatchcase(value, each) for each in self.values) == (self.condition == "if")


class Section(NamedTuple):
    msg_types: tuple[str, ...]
    title: str
    rows: list[Row]
    is_without_symbol: bool  # it holds only for a message that names no instrument


@cache
def sections() -> list[Section]:
    text = Path(__file__).with_name("classes.txt").read_text(encoding="utf-8")
    found: list[Section] = []
    for line in re.sub(r"\n +", " ", text).splitlines():
        if not line or line.startswith("#"):
            continue
        head, _, note = line.partition(": ")
        kind, _, rest = head.partition(" ")
        if kind == "for":
            types = rest.removesuffix(" without a symbol")
            found.append(Section(tuple(types.split()), note, [], is_without_symbol=types != rest))
        elif kind in CLASSES and note:
            subjects, condition, values, *_ = *re.split(" (if|unless) ", rest), "", ""
            found[-1].rows.append(Row(kind, tuple(subjects.split()), condition, tuple(values.split()), note))
        else:
            raise ValueError(f"unknown line in the table of inbound fields: {line}")
    return found


def rows_by_tag(msg_type: str, *, has_symbol: bool = False) -> dict[str, Row]:
    """The row that decides each tag. It also has tags that the standard does not allow in this message."""
    table: dict[str, Row] = {}
    for section in sections():
        if msg_type in section.msg_types and not (has_symbol and section.is_without_symbol):
            for row in section.rows:
                for subject in row.subjects:
                    table |= dict.fromkeys(tags_of(subject, msg_type), row)
    return table


def standard_tags(msg_type: str) -> set[str]:
    """Every tag that any version allows in the message, its header, its trailer and its groups."""
    found: set[str] = set()
    for version in map(layout, _VERSION_MARKS):
        found |= _tags_under(version, version.header + version.trailer + version.messages.get(msg_type, ()))
    return found


def tags_of(subject: str, msg_type: str) -> set[str]:
    if subject[0].isalpha():
        return _component_tags(subject)
    if subject.endswith("[]"):
        return _group_tags(int(subject.removesuffix("[]")), msg_type)
    first, _, last = subject.partition("-")
    return set(map(str, range(int(first), int(last or first) + 1)))


def _group_tags(count_tag: int, msg_type: str) -> set[str]:
    found: set[str] = set()
    for mark in _VERSION_MARKS:
        version = layout(mark)
        for group in _groups(mark, version.header + version.messages.get(msg_type, ())):
            if group.key == count_tag:
                found |= _tags_under(version, (group,))
    return found


def _groups(mark: str, members: Members) -> Iterator[Member]:
    for member in members:
        if isinstance(member.key, str):
            yield from _component_groups(mark, member.key)
        elif member.members:
            yield member
            yield from _groups(mark, member.members)


@cache
def _component_groups(mark: str, name: str) -> Members:
    return tuple(_groups(mark, layout(mark).components[name]))


@cache
def _component_tags(name: str) -> set[str]:
    versions = [version for version in map(layout, _VERSION_MARKS) if name in version.components]
    if not versions:
        raise ValueError(f"the table of inbound fields names an unknown component, {name}")
    return {tag for version in versions for tag in _tags_under(version, version.components[name])}


def _tags_under(version: Layout, members: Members) -> set[str]:
    return {str(member.key) for member in version.walk(members)}

"""Writes the definition out as QuickFIX dictionaries, as Python names and as the manual's page of tags."""

from collections.abc import Iterator

from venue.fix.dictionary import VERSION_MARKS
from venue.fix.dictionary.definition import Statement, parse_members, statements
from venue.fix.dictionary.layout import Layout, Members, layout
from venue.fix.dictionary.modules import msg_types_module, tags_module
from venue.fix.dictionary.names import field_name, message_name
from venue.fix.dictionary.xml_files import SESSION_TYPES, dictionary_xml

_VERSION_TITLES = {"2": "4.2", "4": "4.4", "5": "5.0 SP2", "T": "FIXT 1.1"}
_CHANGE_TITLES = {"add": "Also accepts", "optional": "Optional"}
_NOTICE = "<!-- Written by scripts/generate-dictionaries from venue/fix/dictionary/*.txt. Do not edit. -->"

_PAGE = """\
{notice}
# FIX tags

Inbound, the venue accepts every field and value that the standard allows in a message that it speaks, and
the changes below. [FIX fields](fix-fields.md) says what each one does. Outbound, it keeps to the standard,
so an initiator needs only its engine's stock dictionary.

The venue validates with `fix_specs/FIX42.xml`, `FIX44.xml`, and `FIX50SP2.xml` over `FIXT11.xml`. To change
them, edit `venue/fix/dictionary/changes.txt` and run `scripts/generate-dictionaries`. Other engines can
[load the same files](fix-engines.md). Fields and components have the names that their version of the standard
gives them, but for 4.2's tag 33, which is NoLinesOfText. Tags from 40000 (5.0 SP2's OTC swap terms) are
accepted as text, without names. A message type that the venue does not speak is marked `supported="N"`, and
lists only Text (58).

## Messages

The last three columns give the body tags without which a message gets a session Reject; a dash means that the
version has no such message. Other standard message types get a BusinessMessageReject.

| Type | Message | 4.2 | 4.4 | 5.0 SP2 |
|---|---|---|---|---|
{messages}

## Changes to the standard

| Where | Versions | Change | Why |
|---|---|---|---|
{changes}
"""


def generated_files() -> dict[str, str]:
    """The text of each generated file, by its path in the checkout."""
    files = {f"fix_specs/{name}.xml": dictionary_xml(mark, _NOTICE) for name, mark in VERSION_MARKS.items()}
    return files | {
        "docs/fix-tags.md": _page(),
        "venue/fix/tags.py": tags_module(),
        "venue/fix/msg_types.py": msg_types_module(),
    }


def _page() -> str:
    spoken = [msg_type for msg_type, members in layout("4").messages.items() if members]
    return _PAGE.format(
        notice=_NOTICE,
        messages="\n".join(map(_message_row, spoken)),
        changes="\n".join(map(_change_row, statements("changes.txt"))),
    )


def _message_row(msg_type: str) -> str:
    cells = [f"`{msg_type}`", str(message_name(msg_type))]
    for version in map(layout, "24T" if msg_type in SESSION_TYPES else "245"):
        members = version.messages.get(msg_type)
        cells.append(" ".join(_required_tags(version, members)) or "none" if members else "-")
    return f"| {' | '.join(cells)} |"


def _required_tags(version: Layout, members: Members) -> Iterator[str]:
    for member in members:
        if member.required and isinstance(member.key, str):
            yield from _required_tags(version, version.components[member.key])
        elif member.required:
            yield str(member.key)


def _change_row(change: Statement) -> str:
    versions = ", ".join(_VERSION_TITLES[mark] for mark in change.marks)
    if change.kind == "value":
        where = _titled(change.subjects[0])
        what = "Also accepts " + ", ".join(f"`{code}`" for code in change.body.split())
    else:
        where = ", ".join(f"`{msg_type}`" for msg_type in change.subjects)
        tags = ", ".join(_titled(member.key) for member in parse_members(change.body))
        what = f"{_CHANGE_TITLES[change.kind]} {tags}"
    return f"| {where} | {versions} | {what} | {change.reason} |"


def _titled(tag: int | str) -> str:
    return f"{field_name(int(tag))} ({tag})"

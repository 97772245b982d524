"""Writes the table out as a page of the manual."""

import re
from typing import Final

from venue.fix.dictionary.names import field_name
from venue.fix.inbound.table import OWN_CURRENCY, Row, Section, sections

PATH: Final = "docs/fix-fields.md"

_MOST_NAMED: Final = 12  # a longer row gives bare tags
_RULE: Final = re.compile(r"\b[A-Z]\d\d?\b")
_TITLES: Final = {"acted": "Acted on", "echoed": "Echoed", "harmless": "Harmless", "refused": "Refused"}
_HEAD: Final = """\
<!-- Written by scripts/generate-dictionaries from venue/fix/inbound/classes.txt. Do not edit. -->
# What the venue does with each FIX field

Every standard field of every message that the venue takes, in any of its versions, is in one of four classes.

| Class | Meaning |
|---|---|
| Acted on | The venue carries it out, or refuses a value that it cannot carry out. |
| Echoed | It changes nothing, and comes back in the answers. |
| Harmless | It does not change whether, when, how visibly or at what price anything trades. |
| Refused | The message gets its usual refusal, whose Text (58) names the field. Nothing is carried out. |

The general sections come first, and a later row overrides an earlier one. A name without a number is a
component of the standard, with all of its fields. A private tag, where a session allows them, is harmless.
To change a row, edit `venue/fix/inbound/classes.txt` and run `scripts/generate-dictionaries`.
"""


def page() -> str:
    return _HEAD + "".join(map(_section, sections()))


def _section(section: Section) -> str:
    types = ", ".join(f"`{each}`" for each in section.msg_types)
    rows = "".join(map(_row, section.rows))
    return f"\n## {section.title}\n\nMsgType {types}.\n\n| Fields | Class | Note |\n|---|---|---|\n{rows}"


def _row(row: Row) -> str:
    is_short = len(row.subjects) <= _MOST_NAMED
    fields = ", ".join(_subject(each, named=is_short) for each in row.subjects)
    values = " or ".join(f"`{each}`" for each in row.values)
    condition = f" {row.condition} {values}" if row.condition and row.values != OWN_CURRENCY else ""
    condition += " if it differs" if row.values == OWN_CURRENCY else ""
    note = f"It {row.note}." if row.kind == "refused" else row.note
    note = _RULE.sub(lambda rule: f"[{rule[0]}](rules.md#{rule[0].lower()})", note)
    return f"| {fields} | {_TITLES[row.kind]}{condition} | {note} |\n"


def _subject(subject: str, *, named: bool) -> str:
    tag = subject.removesuffix("[]")
    name = field_name(int(tag)) if named and tag.isdigit() else None
    return (f"{name} ({tag})" if name else tag) + (" and its group" if tag != subject else "")

"""Writes a version's layouts as a dictionary in QuickFIX's XML, in a form that other engines load too.

QuickFIX/J refuses a message without fields. asyncfix needs a description on each value, and "No" in the name
of each group. jspurefix reads a single file, so the one for 5.0 SP2 repeats the session layer.
"""

import re
from collections.abc import Iterator
from xml.sax.saxutils import quoteattr

from venue.fix.dictionary.definition import MSG_TYPE, Member, fields
from venue.fix.dictionary.layout import Members, layout
from venue.fix.dictionary.names import field_name, message_name

SESSION_TYPES = frozenset("012345An")

_IOI_QUANTITY = 27  # a number, or one of the letters that the standard lists
_TEXT = 58
_ROOT_ATTRIBUTES = {
    "2": 'type="FIX" major="4" minor="2" servicepack="0"',
    "4": 'type="FIX" major="4" minor="4" servicepack="0"',
    "5": 'type="FIX" major="5" minor="0" servicepack="2"',
    "T": 'type="FIXT" major="1" minor="1" servicepack="0"',
}
_WORD_BREAK = re.compile(r"(?<=[a-z0-9])(?=[A-Z])")


def dictionary_xml(mark: str, notice: str) -> str:
    return "\n".join([notice, *_Dictionary(mark).lines(), ""])


class _Dictionary:
    def __init__(self, mark: str) -> None:
        self._version = layout(mark)
        self._transport = layout("T" if mark == "5" else mark)
        self._messages = self._transport.messages | self._version.messages
        everything = sum(self._messages.values(), self._transport.header + self._transport.trailer)
        self._is_group = {int(each.key): bool(each.members) for each in self._version.walk(everything)}

    def lines(self) -> Iterator[str]:
        yield f"<fix {_ROOT_ATTRIBUTES[self._version.mark]}>"
        yield f"<header>{self._members(self._transport.header)}</header>"
        yield f"<trailer>{self._members(self._transport.trailer)}</trailer>"
        yield from ("<messages>", *map(self._message, self._messages), "</messages>", "<components>")
        for name, members in self._version.components.items():
            yield f'<component name="{name}">{self._members(members)}</component>'
        yield from ("</components>", "<fields>", *map(self._field, sorted(self._is_group)), "</fields>")
        yield "</fix>"

    def _name(self, key: int | str) -> str:
        if isinstance(key, str):
            return key
        unnamed = f"NoT{key}" if self._is_group[key] else f"T{key}"
        return self._version.earlier_names.get(key) or field_name(key) or unnamed

    def _members(self, members: Members) -> str:
        parts = []
        for member in members:
            attributes = f'name="{self._name(member.key)}" required="{"Y" if member.required else "N"}"'
            if member.members:
                parts.append(f"<group {attributes}>{self._members(member.members)}</group>")
            else:
                parts.append(f"<{'component' if isinstance(member.key, str) else 'field'} {attributes}/>")
        return "".join(parts)

    def _message(self, msg_type: str) -> str:
        members = self._messages[msg_type]
        category = "admin" if msg_type in SESSION_TYPES else "app"
        name = self._version.earlier_message_names.get(msg_type) or message_name(msg_type)
        attributes = f'name="{name}" msgtype="{msg_type}" msgcat="{category}"'
        if not members:
            attributes, members = f'{attributes} supported="N"', (Member(_TEXT),)
        return f"<message {attributes}>{self._members(members)}</message>"

    def _field(self, tag: int) -> str:
        field, mark = fields().get(tag), self._version.mark
        kind = field.type_in(mark) if field else "NUMINGROUP" if self._is_group[tag] else "STRING"
        start = f'<field number="{tag}" name="{self._name(tag)}" type="{kind}"'
        # The list of messages already says which MsgTypes exist.
        if field is None or tag in (MSG_TYPE, _IOI_QUANTITY):
            return f"{start}/>"
        values = "".join(
            f'<value enum={quoteattr(code)} description="{_in_capitals(field.values[code].name)}"/>'
            for code in dict.fromkeys(field.values_in(mark) + self._version.added_values.get(tag, []))
        )
        return f"{start}>{values}</field>" if values else f"{start}/>"


def _in_capitals(name: str) -> str:
    """GoodTillCancel is GOOD_TILL_CANCEL, the form from which engines make constants."""
    return _WORD_BREAK.sub("_", name).upper()

"""Writes the Python modules that give tags and message types their names."""

from venue.fix.dictionary.layout import layout
from venue.fix.dictionary.names import field_name, message_name

# FIX 5.0 SP2 adds thousands of tags. Only these get a name; add one here when the code needs it.
_SP2_TAGS = (
    300, 685, 779, 969, 996, 1003, 1024, 1138, 1140, 1171, 1193, 1369, 1390, 1903, 1906, 1907, 1934,
    1028, 1167, 1301, 1461, 1462, 1464, 1724, 1816,
    2376, 2593, 2594, 2595, 2668, 2669, 2670,
)  # fmt: skip

_MODULE = '''\
# Written by scripts/generate-dictionaries from venue/fix/dictionary/. Do not edit.
"""{about}"""

from typing import Final

{lines}
'''


def tags_module() -> str:
    numbers = set(_SP2_TAGS)
    for version in map(layout, "24T"):
        everything = sum(version.messages.values(), version.header + version.trailer)
        numbers |= {int(member.key) for member in version.walk(everything)}
    return _module(
        "Tags by the standard's latest names, as text, which is how messages hold them.",
        {field_name(tag): str(tag) for tag in sorted(numbers)},
    )


def msg_types_module() -> str:
    spoken = [code for mark in "T425" for code, members in layout(mark).messages.items() if members]
    return _module(
        "MsgType (35) of each message that the venue speaks, by the standard's latest name.",
        {message_name(code): code for code in spoken},
    )


def _module(about: str, values: dict[str | None, str]) -> str:
    lines = (f'{name}: Final = "{value}"' for name, value in values.items() if name)
    return _MODULE.format(about=about, lines="\n".join(lines))

"""Checks a message against the standard dictionaries, more strictly than QuickFIX does.

It also checks values, required fields and the order of fields inside repeating groups. There are two sets of
dictionaries, QuickFIX's and QuickFIX/J's. Only the first has 5.0 SP2's extension packs.
"""

import re
from functools import cache
from xml.etree import ElementTree

from tests.support.optional_data import SPEC, SPEC_J

_HAS_DICTIONARIES = SPEC.is_dir() and SPEC_J.is_dir()
_FILES = {"FIX.4.2": ("FIX42",), "FIX.4.4": ("FIX44",), "FIXT.1.1": ("FIXT11", "FIX50SP2")}
_TIME = r"\d\d:\d\d:\d\d(\.\d{3}(\d{3})?)?"
_FORMATS = {
    "INT": r"-?\d+",
    "CHAR": r".",
    "BOOLEAN": r"[YN]",
    "UTCTIMESTAMP": rf"\d{{8}}-{_TIME}",
    "UTCTIMEONLY": _TIME,
    "MONTHYEAR": r"\d{6}(\d\d|w\d)?",
    **dict.fromkeys(("SEQNUM", "LENGTH", "NUMINGROUP"), r"\d+"),
    **dict.fromkeys(("UTCDATE", "UTCDATEONLY", "LOCALMKTDATE"), r"\d{8}"),
    **dict.fromkeys(("PRICE", "QTY", "FLOAT", "AMT", "PERCENTAGE", "PRICEOFFSET"), r"-?\d+(\.\d*)?"),
}


def check_standard(message, *, extension_packs=True):
    """Takes raw bytes or a client's Message. Does nothing where the dictionaries are absent.

    FIX 4.2 and 4.4 must fit both sets. 5.0 SP2 must fit the one that the session is set up for.
    """
    if not _HAS_DICTIONARIES:
        return
    text = (message if isinstance(message, bytes) else message.raw).decode("latin-1")
    pairs = [(int(tag), value) for tag, value in re.findall(r"(\d+)=([^\x01]*)\x01", text)]
    begin_string = pairs[0][1]
    for folder in (SPEC, SPEC_J) if begin_string != "FIXT.1.1" else (SPEC if extension_packs else SPEC_J,):
        try:
            standard_dictionary(folder, begin_string).check(pairs)
        except AssertionError as error:
            raise AssertionError(f"{folder}: {error}: {text[:2000].replace(chr(1), '|')}") from None


def check_inbound(is_outbound, message):
    """For `venue.client(comp_id, trace=check_inbound)`: checks all that the venue sends."""
    if not is_outbound:
        check_standard(message)


class _Dictionary:
    def __init__(self, folder, names):
        roots = [ElementTree.parse(folder / f"{name}.xml").getroot() for name in names]
        self._frame = [*roots[0].find("header"), *roots[0].find("trailer")]
        self._named = {node.get("name"): node for root in roots for node in root.iterfind("fields/field")}
        self._fields = {int(node.get("number")): node for node in self._named.values()}
        self._components = {n.get("name"): n for root in roots for n in root.iterfind("components/*")}
        self._messages = {n.get("msgtype"): n for root in roots for n in root.iterfind("messages/*")}
        self._layouts = {}

    def check(self, pairs):
        msg_type = pairs[2][1]
        assert msg_type in self._messages, f"no message type {msg_type}"
        end = self._check_block(self._layout(self._messages[msg_type], self._frame), pairs, 0, in_group=False)
        assert end == len(pairs), f"tag {pairs[end][0]} is not allowed here, or is repeated"
        for tag, value in pairs:
            self.check_value(tag, value)

    def _layout(self, node, extra=()):
        if node not in self._layouts:
            members = self._members([*extra, *node], True)
            self._layouts[node] = {tag: (place, *rest) for place, (tag, *rest) in enumerate(members)}
        return self._layouts[node]

    def _members(self, nodes, may_require):
        for node in nodes:
            is_required = may_require and node.get("required") == "Y"
            if node.tag == "component":
                yield from self._members(self._components[node.get("name")], is_required)
            else:
                tag = int(self._named[node.get("name")].get("number"))
                yield tag, is_required, node if node.tag == "group" else None

    def _check_block(self, layout, pairs, at, in_group):
        seen, last_place = set(), -1
        while at < len(pairs) and pairs[at][0] in layout and pairs[at][0] not in seen:
            tag, value = pairs[at]
            place, _, group = layout[tag]
            assert not in_group or place > last_place, f"tag {tag} is out of order in its group"
            seen.add(tag)
            at, last_place = at + 1, place
            for _ in range(0 if group is None else int(value)):
                members = self._layout(group)
                assert pairs[at][0] == next(iter(members)), f"group {tag} has a wrong count or first tag"
                at = self._check_block(members, pairs, at, in_group=True)
        missing = [tag for tag, (_, is_required, _) in layout.items() if is_required and tag not in seen]
        assert not missing, f"required tags {missing} are missing before {pairs[at : at + 1]}"
        return at

    def check_value(self, tag, value):
        field = self._fields[tag]
        kind = field.get("type")
        assert re.fullmatch(_FORMATS.get(kind, "(?s).+"), value), f"{tag}={value} is no {kind}"
        if len(field) and tag != 35:
            values = value.split(" ") if kind.startswith("MULTIPLE") else [value]
            assert set(values) <= {each.get("enum") for each in field}, f"{tag}={value} is not defined"


@cache
def standard_dictionary(folder, begin_string):
    return _Dictionary(folder, _FILES[begin_string])

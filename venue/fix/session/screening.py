"""The checks that QuickFIX lacks, and the stand-ins that it gets for messages it cannot safely read."""

import re
from collections.abc import Sequence
from functools import cache

import msgspec

from venue.fix import msg_types, tags
from venue.fix.message import BadDataLength, Garbled, Inbound
from venue.fix.session import rejects
from venue.fix.session.framing import Framer
from venue.fix.session.instructions import refused_instruction
from venue.fix.session.layouts import Checks, Layout, Layouts, Predicate
from venue.fix.session.rejects import Fault, named
from venue.fix.session.templates import Templates, read_run
from venue.fix.session.wire import ADMIN_TYPES, REJECT_TYPES, seal
from venue.fix.writer import join_fields

BYTES_PER_MESSAGE = 512  # in a share of a turn, a longer message counts as several
FIX50SP2 = "9"  # as an ApplVerID

_TAGS = re.compile(r"8=9=35(=-?[0-9]{1,9})*+")
_PLAIN_HEADER = frozenset(
    {
        *(tags.BeginString, tags.BodyLength, tags.MsgSeqNum, tags.PossDupFlag),
        *(tags.SenderCompID, tags.SendingTime, tags.TargetCompID, tags.OrigSendingTime),
    }
)
_ONCE_IN_HEADER = _PLAIN_HEADER | {tags.MsgType, tags.PossResend}
_LOGON_PASSWORDS = rejects.PASSWORDS | {tags.RawData}
_DATA_PASSWORDS = frozenset({tags.RawData, tags.EncryptedPassword, tags.EncryptedNewPassword})
_USER_REQUEST = "BE"
_VERSION_TAGS = (tags.ApplVerID, tags.DefaultApplVerID)
# With UseDataDictionary=N, the required tags that the venue can do without may be left out.
_NEVER_READ = frozenset({tags.HandlInst, tags.TransactTime, tags.EncryptMethod})
_NAMED_BY_ID = (tags.Side, tags.Symbol, tags.OrigClOrdID)
_DISPENSABLE = {
    msg_types.OrderCancelRequest: _NAMED_BY_ID,
    msg_types.OrderCancelReplaceRequest: _NAMED_BY_ID,
    msg_types.OrderStatusRequest: (tags.Side, tags.Symbol, tags.ClOrdID),
}
_MASK = "***"


class Screened(msgspec.Struct, gc=False):
    """One is made for every message, and a Struct is the cheapest record to make."""

    message: Inbound
    frame: bytes  # as it arrived
    for_quickfix: str  # the same, or a stand-in
    for_journal: bytes  # with passwords masked
    fault: Fault | None = None
    is_for_application: bool = True  # if QuickFIX accepts it too


class Screen:
    def __init__(self, layouts: Layouts, *, quickfix_has_dictionary: bool) -> None:
        self.layouts = layouts
        self._quickfix_has_dictionary = quickfix_has_dictionary  # not with UseDataDictionary=N
        self.templates = Templates()
        self._length_tags = frozenset(layouts.data_fields.values())

    def read_run(self, framer: Framer, number: int, most: int) -> tuple[list[Screened], int]:
        """The next messages that need no examining, since a template fits them, and what they cost."""
        return read_run(framer, self.templates.by_field_count, number, most, BYTES_PER_MESSAGE, Screened)

    def examine(self, frame: bytes) -> Screened:
        """Raises Garbled for a message that must be ignored."""
        text = frame.decode("latin-1")
        try:
            message = Inbound.parse(text, self.layouts.data_fields)
        except BadDataLength as error:
            _require_numbered_tags(error.head)
            return Screened(
                message=error.head,
                frame=frame,
                for_quickfix=_header_alone(error.head, msg_types.Heartbeat),
                for_journal=_masked(error.head),
                fault=Fault(rejects.WRONG_VALUE, error.length_tag, str(error)),
                is_for_application=False,
            )
        _require_numbered_tags(message)
        walk = _GroupWalk(self.layouts, message.tags, skips_private_tags=not self._quickfix_has_dictionary)
        walk.through_body(self.layouts.layout(message.msg_type))
        checks, fault = self._check(message, walk)
        has_password = not _password_tags(message).isdisjoint(message.tags)
        is_admin, is_unsupported = (
            message.msg_type in ADMIN_TYPES,
            self.layouts.is_unsupported(message.msg_type),
        )
        if fault is not None and (fault.reason == rejects.INVALID_TAG or is_admin):
            text = _header_alone(message, msg_types.Heartbeat)  # takes the number, and has no other effect
        elif is_unsupported:
            text = _header_alone(message, message.msg_type)
        elif not self._quickfix_has_dictionary and len(message.fields) < len(message.tags):
            text = self._without_data(self._without_entries(message, walk))
        elif not self.layouts.data_fields.keys().isdisjoint(message.tags):
            text = self._without_data(message)
        elif fault is None and not has_password and not is_admin:
            self.templates.learn(message, checks)
        return Screened(
            message=message,
            frame=frame,
            for_quickfix=text,
            for_journal=_masked(message) if has_password or fault else frame,
            fault=fault,
            is_for_application=not (fault or is_admin or is_unsupported or message.msg_type in REJECT_TYPES),
        )

    def _without_entries(self, message: Inbound, walk: "_GroupWalk") -> Inbound:
        """With no dictionary, QuickFIX takes a group's second entry for a repeated tag.

        So it gets no entry of a known group, and one copy of each tag that may be in an unknown one. It still
        sees every copy of the message's own fields, and rejects an order with two prices.
        """
        own, seen = self.layouts.layout(message.msg_type), set()
        kept = []
        for position, tag in enumerate(message.tags):
            if position not in walk.inside and (tag not in seen or tag in own or tag in _ONCE_IN_HEADER):
                seen.add(tag)
                kept.append(position)
        return Inbound([message.tags[at] for at in kept], [message.texts[at] for at in kept])

    def _without_data(self, message: Inbound) -> str:
        """QuickFIX trusts data lengths and takes only UTF-8, so each data field becomes one letter."""
        data_fields = self.layouts.data_fields
        # It also takes the tag before a data field's for its length, so irregular pairs are left out.
        irregular = {
            tag
            for tag in message.fields
            if data_fields.get(tag) not in (None, tags.SignatureLength, _before(tag))
        }
        irregular |= {data_fields[tag] for tag in irregular}
        return join_fields(
            (tag, "x" if tag in data_fields else "1" if tag in self._length_tags else text)
            for tag, text in message.pairs()
            if tag not in irregular
        )

    def _check(self, message: Inbound, walk: "_GroupWalk") -> tuple[Checks, Fault | None]:
        """What any message with these tags must pass, and the first fault in this one."""
        given, texts = message.tags, message.texts
        # Under any other version QuickFIX would validate nothing.
        versions = [(index, _is_fix50sp2) for index, tag in enumerate(given) if tag in _VERSION_TAGS]
        checks = (*versions, *walk.checks)
        faults = (self._fault_at(given[at], texts[at], test) for at, test in checks if not test(texts[at]))
        fault = _padded_tag(given) or walk.fault or next(faults, None)
        if fault is None and message.msg_type in ADMIN_TYPES:
            fault = refused_instruction(message)
        if fault is None and not self._quickfix_has_dictionary:
            fault = self._missing_tag(message)
        return checks, fault

    def _missing_tag(self, message: Inbound) -> Fault | None:
        dispensable = _DISPENSABLE.get(message.msg_type, ())
        for tag in self.layouts.required_tags(message.msg_type):
            if tag not in message.fields and tag not in _NEVER_READ and tag not in dispensable:
                return Fault(rejects.TAG_MISSING, tag, f"Required tag missing: {named(tag)}")
        return None

    def _fault_at(self, tag: str, text: str, failed: Predicate) -> Fault:
        if failed is _is_fix50sp2:
            return Fault(rejects.WRONG_APPLICATION_VERSION, tag, f"Tag {tag} must be 9 (FIX 5.0 SP2)")
        if not text:
            return Fault(rejects.NO_VALUE, tag, f"Tag specified without a value: {named(tag)}; leave it out")
        rule, given = self.layouts.rule(tag), rejects.quoted(tag, Inbound([tag], [text]))
        if not rule.is_well_formed(text):
            return Fault(rejects.WRONG_FORMAT, tag, f"Incorrect data format for value: {given}")
        if not rule.is_allowed(text):
            return Fault(rejects.WRONG_VALUE, tag, f"Value is incorrect (out of range) for this tag: {given}")
        return Fault(
            rejects.WRONG_GROUP_COUNT, tag, f"Incorrect NumInGroup count for repeating group: {given}"
        )


class _GroupWalk:
    """Finds the values inside repeating groups, and how many entries each group has."""

    def __init__(self, layouts: Layouts, given: Sequence[str], *, skips_private_tags: bool) -> None:
        self.inside: set[int] = set()  # the positions of all the entries' fields
        self._skips_private_tags = skips_private_tags
        self.checks: list[tuple[int, Predicate]] = []
        self.fault: Fault | None = None
        self._layouts = layouts
        self._tags = given
        self._has_legs = tags.NoLegs in given

    def through_body(self, layout: Layout) -> None:
        position = 0
        while position < len(self._tags):
            group = layout.get(self._tags[position])
            position = self._through_group(position, group) if group else position + 1

    def _through_group(self, count_position: int, layout: Layout) -> int:
        first_tag = next(iter(layout))
        entries = 0
        seen: set[str] = set()
        position = count_position + 1
        while position < len(self._tags):
            tag = self._tags[position]
            if tag not in layout:
                if not self._skips_private_tags or self._layouts.has_field(tag):
                    break
                position += 1
                continue
            if tag == first_tag or (not entries and self._is_named_by_legs(count_position)):
                entries += 1
                seen.clear()
            elif (not entries or tag in seen) and self.fault is None:
                text = f"Each entry of group {self._tags[count_position]} must start with tag {first_tag}"
                self.fault = Fault(rejects.GROUP_OUT_OF_ORDER, tag, text)
            seen.add(tag)
            if inner := layout[tag]:
                position = self._through_group(position, inner)
            else:
                self.checks.append((position, self._layouts.rule(tag).is_allowed))
                position += 1
        self.inside.update(range(count_position + 1, position))
        self.checks.append((count_position, _is_count_of(entries)))
        return position

    def _is_named_by_legs(self, count_position: int) -> bool:
        """A strategy in NoRelatedSym may have legs in place of the Symbol that starts an entry."""
        return self._tags[count_position] == tags.NoRelatedSym and self._has_legs


@cache
def _is_count_of(entries: int) -> Predicate:
    return re.compile(f"0*{entries}").fullmatch


def _is_fix50sp2(text: str) -> bool:
    return text == FIX50SP2


def _before(tag: str) -> str:
    return str(int(tag) - 1)


def _require_numbered_tags(message: Inbound) -> None:
    if not _TAGS.fullmatch("=".join(message.tags)):
        raise Garbled("a tag is not a number, or the first three are not 8, 9 and 35")


def _padded_tag(given: Sequence[str]) -> Fault | None:
    """QuickFIX would read 044 as 44, where the venue would see a tag that it does not know."""
    padded = next((tag for tag in given if tag[0] == "0" and len(tag) > 1), None)
    if padded is None:
        return None
    return Fault(rejects.INVALID_TAG, str(int(padded)), f"Write tag {padded} without leading zeros")


def _header_alone(message: Inbound, msg_type: str) -> str:
    header = [(tag, text) for tag, text in message.pairs() if tag in _PLAIN_HEADER]
    return join_fields([*header[:2], (tags.MsgType, msg_type), *header[2:], (tags.CheckSum, "000")])


def _password_tags(message: Inbound) -> frozenset[str]:
    return _LOGON_PASSWORDS if message.msg_type in (msg_types.Logon, _USER_REQUEST) else rejects.PASSWORDS


def _masked(message: Inbound) -> bytes:
    """A well-formed copy that tells neither the passwords nor their lengths."""
    passwords = _password_tags(message)
    lengths = {_before(tag) for tag in passwords & _DATA_PASSWORDS}
    fields = join_fields(
        (tag, _MASK if tag.lstrip("0") in passwords else str(len(_MASK)) if tag in lengths else text)
        for tag, text in message.pairs()[2:]
        if tag != tags.CheckSum
    )
    return seal(message.texts[0], fields)

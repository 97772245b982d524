"""Reading the commonest messages with one regular expression each, at half the cost of parsing them.

An engine writes every order with the same tags in the same order. Once the screen has passed a hundred
messages with one such series of tags, the series becomes a *template*. With a bar for SOH, orders like

    8=FIX.4.4|9=98|35=D|34=7|49=ALPHA|52=...|56=VENUE|11=A1|55=GAS|54=1|38=10|40=2|44=60|10=201|

give a pattern like

    8=.*|9=.*|35=(D)|34=(.*)|49=.*|52=.*|56=.*|11=(.*)|55=(.*)|54=(.*)|38=(.*)|40=(.*)|44=(.*)|10=.*|

A message that matches has the same tags, so it too has no password, no data field and no broken group. Only
the values inside its groups are checked again, and QuickFIX still validates it. Any other message goes to the
screen. A template changes what a message costs, and never what becomes of it.
"""

import re
import sys
from collections import Counter
from typing import NamedTuple

from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.fix.session.layouts import Checks
from venue.fix.writer import SOH

SIGHTINGS_BEFORE_COMPILING = 100  # so that compiling never costs more than the parsing before it
# Orders and quotes. One request for a book or a list can cost as much as thousands, so it joins no run.
_CHEAP_TYPES = frozenset(
    {
        *(msg_types.NewOrderSingle, msg_types.OrderCancelRequest, msg_types.OrderCancelReplaceRequest),
        *(msg_types.OrderStatusRequest, msg_types.Quote),
    }
)
# The framer and QuickFIX check these, and no service reads them.
_ENVELOPE = frozenset(
    {tags.BeginString, tags.BodyLength, tags.CheckSum, tags.SenderCompID, tags.SendingTime, tags.TargetCompID}
)
_MAX_TAGS = 100
_MAX_PER_FIELD_COUNT = 8
_MAX_CANDIDATES = 1_000


class _Template(NamedTuple):
    pattern: re.Pattern[str]
    kept_tags: tuple[str, ...]
    checks: Checks


class Templates:
    def __init__(self) -> None:
        self.sightings_before_compiling = SIGHTINGS_BEFORE_COMPILING
        self._by_field_count: dict[int, list[_Template]] = {}
        self._sightings: Counter[tuple[str, ...]] = Counter()

    def read(self, text: str) -> Inbound | None:
        """The message without its envelope, if a template fits it and its values pass."""
        for pattern, kept_tags, checks in self._by_field_count.get(text.count(SOH), ()):
            if found := pattern.fullmatch(text):
                texts = found.groups()
                for position, is_allowed in checks:
                    if not is_allowed(texts[position]):
                        return None
                return Inbound(kept_tags, texts)
        return None

    def learn(self, message: Inbound, checks: Checks) -> None:
        """Note a message that needed no special handling."""
        if len(message.tags) > _MAX_TAGS or message.msg_type not in _CHEAP_TYPES:
            return
        if len(self._sightings) >= _MAX_CANDIDATES:
            self._sightings.clear()
        key = (message.msg_type, *message.tags)
        self._sightings[key] += 1
        if self._sightings[key] >= self.sightings_before_compiling:
            del self._sightings[key]
            templates = self._by_field_count.setdefault(len(message.tags), [])
            template = _compile(message, checks)
            # Messages that are out of sequence come this way even when they have a template.
            templates[:] = [template, *(each for each in templates if each.pattern != template.pattern)]
            del templates[_MAX_PER_FIELD_COUNT:]


def _compile(message: Inbound, checks: Checks) -> _Template:
    checked = {position for position, _ in checks}
    kept = [
        position for position, tag in enumerate(message.tags) if tag not in _ENVELOPE or position in checked
    ]
    pattern = ""
    for position, tag in enumerate(message.tags):
        value = re.escape(message.msg_type) if tag == tags.MsgType else f"[^{SOH}]*+"
        pattern += f"{tag}=({value}){SOH}" if position in kept else f"{tag}={value}{SOH}"
    return _Template(
        re.compile(pattern),
        tuple(sys.intern(message.tags[position]) for position in kept),
        tuple((kept.index(position), is_allowed) for position, is_allowed in checks),
    )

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
from collections.abc import Callable
from enum import IntFlag
from typing import TypeVar

import msgspec

from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.fix.native import native_if_built
from venue.fix.session.framing import Framer
from venue.fix.session.layouts import Checks
from venue.fix.writer import SOH

T = TypeVar("T")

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


class Use(IntFlag):
    """What the native codec does with a field. It has the same numbers."""

    KEPT = 1
    LAST_OF_TAG = 2
    MSG_TYPE = 4  # its opening is the whole field


class Template(msgspec.Struct, frozen=True, kw_only=True):
    pattern: re.Pattern[str]
    kept_tags: tuple[str, ...]
    checks: Checks
    # The pattern again, for the native codec: how each field starts, and a `Use` for each.
    openings: tuple[bytes, ...]
    uses: bytes


class Templates:
    def __init__(self) -> None:
        self.sightings_before_compiling = SIGHTINGS_BEFORE_COMPILING
        self.by_field_count: dict[int, list[Template]] = {}
        self._sightings: Counter[tuple[str, ...]] = Counter()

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
            templates = self.by_field_count.setdefault(len(message.tags), [])
            template = _compile(message, checks)
            # Messages that are out of sequence come this way even when they have a template.
            templates[:] = [template, *(each for each in templates if each.pattern != template.pattern)]
            del templates[_MAX_PER_FIELD_COUNT:]


def read_message(templates: dict[int, list[Template]], text: str) -> Inbound | None:
    """The message without its envelope, if a template fits it and its values pass."""
    for template in templates.get(text.count(SOH), ()):
        if found := template.pattern.fullmatch(text):
            texts = found.groups()
            for position, is_allowed in template.checks:
                if not is_allowed(texts[position]):
                    return None
            return Inbound(template.kept_tags, texts)
    return None


@native_if_built
def read_run(
    framer: Framer,
    templates: dict[int, list[Template]],
    number: int,
    most: int,
    bytes_per_message: int,
    wrap: Callable[[Inbound, bytes, str, bytes], T],
) -> tuple[list[T], int]:
    """Take the sound messages that fit a template, from MsgSeqNum `number` on, and say what they cost.

    Each costs 1, and 1 more for every `bytes_per_message`. It stops once they have cost `most`.
    """
    run: list[T] = []
    next_frame, used = framer.next_sound_frame, 0
    while used < most and (frame := next_frame()) is not None:
        text = frame.decode("latin-1")
        message = read_message(templates, text)
        if message is None or message.fields.get(tags.MsgSeqNum) != str(number):
            framer.position -= len(frame)  # it will be a run of its own
            break
        run.append(wrap(message, frame, text, frame))
        number += 1
        used += 1 + len(frame) // bytes_per_message
    return run, used


def _compile(message: Inbound, checks: Checks) -> Template:
    checked = {position for position, _ in checks}
    kept = [
        position for position, tag in enumerate(message.tags) if tag not in _ENVELOPE or position in checked
    ]
    last_of_tag = {message.tags[position]: position for position in kept}
    pattern, openings, uses = "", [], []
    for position, tag in enumerate(message.tags):
        is_type = tag == tags.MsgType
        value = re.escape(message.msg_type) if is_type else f"[^{SOH}]*+"
        pattern += f"{tag}=({value}){SOH}" if position in kept else f"{tag}={value}{SOH}"
        openings.append(f"{tag}={message.msg_type}{SOH}" if is_type else f"{tag}=")
        use = Use.KEPT if position in kept else Use(0)
        if last_of_tag.get(tag) == position:
            use |= Use.LAST_OF_TAG
        uses.append(use | Use.MSG_TYPE if is_type else use)
    return Template(
        pattern=re.compile(pattern),
        kept_tags=tuple(sys.intern(message.tags[position]) for position in kept),
        checks=tuple((kept.index(position), is_allowed) for position, is_allowed in checks),
        openings=tuple(opening.encode("latin-1") for opening in openings),
        uses=bytes(uses),
    )

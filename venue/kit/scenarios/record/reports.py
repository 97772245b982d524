"""What a venue's reports say, and how this venue says the same. Venues differ in much that is incidental."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.dictionary.names import tag_number
from venue.kit.scenarios.record.traffic import Seen

NEW: Final = "0"
CANCELED: Final = "4"
REPLACED: Final = "5"
REJECTED: Final = "8"
EXPIRED: Final = "C"
BUST: Final = "H"
CORRECTION: Final = "G"
# By ExecType: the step of a behaviour that ends an order in this way.
ENDINGS: Final = {CANCELED: "cancel", EXPIRED: "expire", "3": "done-for-day"}

_FILL: Final = "F"
_PENDING: Final = ("A", "E", "6")
_KINDS_IN_4_2: Final = {"1": BUST, "2": CORRECTION, "3": "I"}  # by ExecTransType
_NAMES: Final = (
    "ExecType OrdStatus CxlRejResponseTo MassCancelResponse QuoteStatus TrdRptStatus RefMsgType RefTagID"
)
_CHECKED: Final = tuple(str(tag_number(name)) for name in _NAMES.split())


def number(text: str) -> Decimal | None:
    try:
        return value if (value := Decimal(text)).is_finite() and abs(value) < 10**12 else None
    except ArithmeticError:
        return None


def kind_of(seen: Seen) -> str:
    """The ExecType as FIX 4.4 has it, or nothing for another type of message."""
    if seen.type != msg_types.ExecutionReport:
        return ""
    kind = seen.get(tags.ExecType)
    return _KINDS_IN_4_2.get(seen.get(tags.ExecTransType)) or (_FILL if kind in ("1", "2") else kind)


def is_fill(seen: Seen) -> bool:
    return kind_of(seen) == _FILL and bool(number(seen.get(tags.LastQty)))


def is_pending(seen: Seen) -> bool:
    return kind_of(seen) in _PENDING


def is_last(seen: Seen) -> bool:
    """Whether the order is out of the book after this report."""
    is_filled = seen.get(tags.OrdStatus) == "2" or number(seen.get(tags.LeavesQty)) == 0
    return kind_of(seen) in ENDINGS or (is_fill(seen) and is_filled)


def checks(seen: Seen, *, is_4_2: bool, is_immediate: bool) -> Sequence[tuple[str, str]]:
    """The tags and values to expect. `is_immediate` is for a report on an order that cannot rest."""
    kind, wanted = kind_of(seen), {tag: seen.get(tag) for tag in _CHECKED}
    if is_fill(seen):
        wanted[tags.ExecType] = ("2" if is_last(seen) else "1") if is_4_2 else _FILL
        wanted |= {tag: seen.get(tag) for tag in (tags.LastQty, tags.LastPx)}
    if seen.type in (msg_types.ExecutionReport, msg_types.OrderCancelReject):
        wanted |= {tag: seen.get(tag) for tag in (tags.CumQty, tags.LeavesQty)}
    if kind in ENDINGS and is_immediate:
        wanted[tags.ExecType] = wanted[tags.OrdStatus] = CANCELED
    if kind in (*ENDINGS, REJECTED) and number(wanted[tags.LeavesQty]):  # the standard allows either
        del wanted[tags.LeavesQty]
    if wanted[tags.OrdStatus] in (*_PENDING, REPLACED) or (kind == REPLACED and is_4_2):
        del wanted[tags.OrdStatus]
    if kind in (BUST, CORRECTION):  # some venues put a bust's quantity back in the book
        codes = {tags.ExecTransType: "1" if kind == BUST else "2"} if is_4_2 else {tags.ExecType: kind}
        wanted = codes | {tags.CumQty: wanted[tags.CumQty]}
    return [(tag, text) for tag, text in wanted.items() if text]

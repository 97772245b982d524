"""Writes the MassQuoteAcknowledgement, which FIX 4.2 calls QuoteAcknowledgement."""

from collections.abc import Sequence
from itertools import groupby
from typing import Final, NamedTuple

from venue.fix import msg_types, tags
from venue.fix.common.dialect import Dialect
from venue.fix.common.fields import NO_SYMBOL
from venue.fix.message import Inbound
from venue.fix.router import answer
from venue.fix.session.session import Session
from venue.fix.values import fix_text
from venue.fix.writer import echoed, field, group, optional_field
from venue.market.model.refusal import Cause, Refusal

# QuoteStatus (297)
ACCEPTED, CANCELLED_FOR_SYMBOLS, CANCELLED_ALL, REJECTED = "0", "1", "4", "5"

_ONLY_IF_REFUSED: Final = ("0", "1")  # QuoteResponseLevel (301). No level hides a refusal.
# QuoteRejectReason (300) and QuoteEntryRejectReason (368) share these.
_REASONS: Final[dict[Cause, int]] = {
    "unknown-symbol": 1,
    "closed": 2,
    "quantity": 3,
    "throttled": 3,
    "not-found": 5,
    "conflict": 7,
    "tick": 8,
    "price-limit": 8,
    "warning": 8,
    "forbidden": 9,
    "unsupported": 9,
}


class RefusedEntry(NamedTuple):
    set_id: str
    id: str
    symbol: str
    refusal: Refusal


def acknowledge(
    session: Session, request: Inbound, status: str, text: str = "", refused: Sequence[RefusedEntry] = ()
) -> None:
    """It lists only the refused entries. They have no Text of their own, so the message's has each reason."""
    if not refused and request.fields.get(tags.QuoteResponseLevel) in _ONLY_IF_REFUSED:
        return
    dialect = session.dialect
    text = " | ".join(filter(None, (text, *(f"{each.id}: {each.refusal.text}" for each in refused))))
    sets = [
        field(tags.QuoteSetID, set_id) + group(tags.NoQuoteEntries, [_entry(dialect, it) for it in entries])
        for set_id, entries in groupby(refused, key=lambda each: each.set_id)
    ]
    reason = _message_reason(dialect, refused[0].refusal) if status == REJECTED else None
    _send(session, request, status, reason, text, group(tags.NoQuoteSets, sets) if sets else "")


def reject(session: Session, request: Inbound, refusal: Refusal) -> None:
    """The whole message is refused, and has changed nothing."""
    _send(session, request, REJECTED, _message_reason(session.dialect, refusal), refusal.text)


def _send(
    session: Session, request: Inbound, status: str, reason: int | None, text: str, sets: str = ""
) -> None:
    body = (
        echoed(request.fields, tags.QuoteReqID, tags.QuoteID)
        + field(tags.QuoteStatus, status)
        + optional_field(tags.QuoteRejectReason, reason)
        + optional_field(tags.Text, fix_text(text))
    )
    answer(session, request, msg_types.MassQuoteAck, body + sets)


def _entry(dialect: Dialect, entry: RefusedEntry) -> str:
    return (
        field(tags.QuoteEntryID, entry.id)
        + field(tags.Symbol, entry.symbol or NO_SYMBOL)
        + (field(tags.QuoteEntryStatus, REJECTED) if dialect.is_sp2 else "")
        + field(tags.QuoteEntryRejectReason, _reason(dialect, entry.refusal))
    )


def _message_reason(dialect: Dialect, refusal: Refusal) -> int | None:
    """QuickFIX/J's dictionary for FIX 4.2 lacks 7, invalid spread, in this field alone."""
    return _REASONS.get("tick" if dialect.is_42 and refusal.cause == "conflict" else refusal.cause)


def _reason(dialect: Dialect, refusal: Refusal) -> int:
    """Before 5.0, strict engines have no code for any other reason. "Not authorised" is the nearest."""
    return _REASONS.get(refusal.cause, 99 if dialect.is_sp2 else 9)

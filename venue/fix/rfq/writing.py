"""The bodies of the RFQ messages. They use only what both FIX 4.4 and 5.0 SP2 define."""

from collections.abc import Iterable
from typing import Final

from msgspec.structs import astuple

from venue.fix import tags
from venue.fix.common.dialect import Dialect
from venue.fix.common.fields import NO_SYMBOL
from venue.fix.common.parties import CONTRA_FIRM, parties_group
from venue.fix.rfq.reading import CASH_STIPULATIONS, DELTA, QUOTE_TAGS
from venue.fix.values import SIDE_CODES, fix_text, fix_time
from venue.fix.writer import field, group
from venue.market.model.refusal import Cause, Refusal
from venue.market.model.units import format_decimal
from venue.market.rfq.model import CashHedge, HedgeStatus, Quote, Strategy
from venue.market.rfq.state import Rfq

# QuoteStatus (297)
ACCEPTED: Final = "0"
REJECTED: Final = "5"
REMOVED: Final = "6"
EXPIRED: Final = "7"
QUERY: Final = "8"
_HEDGE_STATUSES: Final[dict[HedgeStatus, str]] = {
    "pending": "10",
    "confirmed": ACCEPTED,
    "declined": "11",
    "lapsed": EXPIRED,
    "cancelled": REMOVED,
}
# QuoteRequestRejectReason (658)
_REQUEST_REASONS: Final[dict[Cause, int]] = {
    "unknown-symbol": 1,
    "closed": 2,
    "throttled": 3,
    "too-late": 4,
    "price-limit": 5,
    "tick": 5,
    "forbidden": 6,
}
_QUOTE_REASONS: Final[dict[Cause, int]] = {
    "unknown-symbol": 1,
    "closed": 2,
    "throttled": 3,
    "too-late": 4,
    "not-found": 5,
    "duplicate": 6,
    "tick": 8,
    "forbidden": 9,
    "price-limit": 10,
}
_ORIGINATING_FIRM: Final = "13"
_CONTRA_CLEARING_FIRM: Final = "18"


def _text_field(tag: str, value: object) -> str:
    """Nothing, if there is no value."""
    return "" if value in ("", None) else field(tag, fix_text(str(value)))


def _other_side(rfq: Rfq, participant: str) -> str:
    return "" if rfq.request.strategy.cleared else parties_group([(participant, CONTRA_FIRM, "")])


def quote_request(rfq: Rfq) -> str:
    """R1: who asks, but not who else was asked, nor who stands behind the request."""
    request = rfq.request
    return (
        field(tags.QuoteReqID, rfq.number)
        + field(tags.NoRelatedSym, "1")
        + _instrument(request.strategy)
        + _text_field(tags.Side, SIDE_CODES.get(request.side))
        + field(tags.OrderQty, request.quantity)
        + _legs(request.strategy)
        + field(tags.ExpireTime, fix_time(rfq.deadline))
        + _other_side(rfq, rfq.applicant)
    )


def quote_to_applicant(rfq: Rfq, quote: Quote) -> str:
    return (
        _text_field(tags.QuoteReqID, applicants_id(rfq))
        + field(tags.QuoteID, quote.id)
        + field(tags.QuoteType, "1")
        + _other_side(rfq, quote.origin.participant)
        + _instrument(rfq.request.strategy)
        + _legs(rfq.request.strategy, quote)
        + _prices(quote)
        + field(tags.TransactTime, fix_time(quote.time))
    )


def applicants_id(rfq: Rfq) -> str:
    return rfq.request.origin.reference or str(rfq.number)


def rfq_status(rfq: Rfq, participant: str, status: str, text: str, response_id: str = "") -> str:
    request_id = applicants_id(rfq) if participant == rfq.applicant else rfq.number
    deadline = "" if rfq.ending else field(tags.ExpireTime, fix_time(rfq.deadline))
    return (
        _text_field(tags.QuoteReqID, request_id)
        + field(tags.QuoteID, rfq.number)
        + _text_field(tags.QuoteRespID, response_id)
        + _symbol(rfq.request.strategy)
        + deadline
        + field(tags.QuoteStatus, status)
        + _text_field(tags.Text, text)
    )


def quote_status(rfq: Rfq, quote: Quote, participant: str, status: str, text: str, own_id: str = "") -> str:
    """Each side knows the RFQ and the quote by the ids that it was given or gave."""
    if participant == rfq.applicant:
        sender = _other_side(rfq, quote.origin.participant)
        ids = _text_field(tags.QuoteReqID, applicants_id(rfq)) + field(tags.QuoteID, quote.id) + sender
    else:
        ids = field(tags.QuoteReqID, rfq.number) + _text_field(
            tags.QuoteID, own_id or quote.origin.reference or quote.id
        )
    return (
        ids
        + _symbol(rfq.request.strategy)
        + _prices(quote)
        + field(tags.QuoteStatus, status)
        + _text_field(tags.Text, text)
    )


def leg_prices_text(strategy: Strategy, quote: Quote) -> str:
    """A QuoteStatusReport has no fields for these."""
    if strategy.symbol:
        return ""
    return "; ".join(
        f"{'Bid' if each.side > 0 else 'Offer'} legs at {', '.join(map(format_decimal, each.leg_prices))}"
        for each in quote.sides
    )


def hedge_status(hedge: CashHedge, response_id: str = "") -> str:
    parties = [
        (hedge.participant, _ORIGINATING_FIRM, ""),
        (hedge.counterparty_member, _CONTRA_CLEARING_FIRM, ""),
    ]
    details = _stipulations(zip(CASH_STIPULATIONS, astuple(hedge.details), strict=True))
    text = f"Cash hedge {hedge.status}" + (f": {hedge.text}" if hedge.text else "")
    if hedge.status == "pending":
        text += f"; {hedge.details.member} confirms with QuoteResponse 694=1, or declines with 694=6 (R8)"
    return (
        field(tags.QuoteID, hedge.id)
        + _text_field(tags.QuoteRespID, response_id)
        + parties_group(parties)
        + _text_field(tags.Symbol, hedge.symbol)
        + field(tags.NoUnderlyings, "1")
        + _text_field(tags.UnderlyingSymbol, hedge.symbol)
        + details
        + field(tags.Side, SIDE_CODES[hedge.side])
        + field(tags.OrderQty, hedge.quantity)
        + field(tags.ExpireTime, fix_time(hedge.due))
        + field(tags.Price, format_decimal(hedge.price))
        + field(tags.QuoteStatus, _HEDGE_STATUSES[hedge.status])
        + _text_field(tags.Text, text)
    )


def request_reject(fields: dict[str, str], refusal: Refusal) -> str:
    return (
        _text_field(tags.QuoteReqID, fields.get(tags.QuoteReqID) or "NONE")
        + field(tags.QuoteRequestRejectReason, _REQUEST_REASONS.get(refusal.cause, 99))
        + field(tags.NoRelatedSym, "1")
        + _text_field(tags.Symbol, fields.get(tags.Symbol) or NO_SYMBOL)
        + _text_field(tags.Text, refusal.text)
    )


def quote_reject(dialect: Dialect, fields: dict[str, str], refusal: Refusal) -> str:
    """FIX 4.4's QuoteStatusReport has no QuoteRejectReason (300)."""
    reason = field(tags.QuoteRejectReason, _QUOTE_REASONS.get(refusal.cause, 99)) if dialect.is_sp2 else ""
    return echoed_status(fields, REJECTED, refusal.text) + reason


def echoed_status(fields: dict[str, str], status: str, text: str) -> str:
    """Made only of what was sent, so that a refusal can tell an outsider nothing."""
    return (
        _text_field(tags.QuoteStatusReqID, fields.get(tags.QuoteStatusReqID))
        + _text_field(tags.QuoteReqID, fields.get(tags.QuoteReqID))
        + _text_field(tags.QuoteID, fields.get(tags.QuoteID) or "NONE")
        + _text_field(tags.QuoteRespID, fields.get(tags.QuoteRespID))
        + _text_field(tags.Symbol, fields.get(tags.Symbol) or NO_SYMBOL)
        + field(tags.QuoteStatus, status)
        + _text_field(tags.Text, text)
    )


def _symbol(strategy: Strategy) -> str:
    return _text_field(tags.Symbol, strategy.symbol or NO_SYMBOL) + _text_field(
        tags.SecuritySubType, strategy.shape
    )


def _instrument(strategy: Strategy) -> str:
    hedge = strategy.hedge
    if hedge is None:
        return _symbol(strategy)
    terms = [(DELTA, format_decimal(hedge.delta, 0)), *([("CASH", "Y")] if hedge.cash else [])]
    underlying = (
        field(tags.NoUnderlyings, "1")
        + _text_field(tags.UnderlyingSymbol, hedge.symbol)
        + field(tags.UnderlyingPx, format_decimal(hedge.price))
    )
    return _symbol(strategy) + underlying + _stipulations(terms)


def _stipulations(terms: Iterable[tuple[str, str]]) -> str:
    written = [
        field(tags.UnderlyingStipType, name) + _text_field(tags.UnderlyingStipValue, value)
        for name, value in terms
    ]
    return group(tags.NoUnderlyingStips, written)


def _legs(strategy: Strategy, quote: Quote | None = None) -> str:
    if strategy.symbol:
        return ""
    text = field(tags.NoLegs, len(strategy.legs))
    for index, leg in enumerate(strategy.legs):
        text += (
            _text_field(tags.LegSymbol, leg.symbol)
            + field(tags.LegRatioQty, format_decimal(leg.ratio, 0))
            + field(tags.LegSide, SIDE_CODES[leg.side])
        )
        for each in quote.sides if quote else ():
            text += _text_field(QUOTE_TAGS[each.side][2], format_decimal(each.leg_prices[index]))
    return text


def _prices(quote: Quote) -> str:
    prices = (_text_field(QUOTE_TAGS[each.side][0], format_decimal(each.price)) for each in quote.sides)
    sizes = (_text_field(QUOTE_TAGS[each.side][1], each.quantity) for each in quote.sides)
    return "".join((*prices, *sizes))

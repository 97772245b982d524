"""R2: recipients' firm bids and offers."""

from collections.abc import Collection, Sequence
from typing import Final, Literal, NamedTuple

from venue.market.checks.admission import check_active
from venue.market.model.order import BUY
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.participants.membership import ParticipantSuspended
from venue.market.rfq.fill_ids import check_quote_id, take_fill_id
from venue.market.rfq.model import (
    Origin,
    Principal,
    Quote,
    QuoteCancelled,
    QuoteEntered,
    QuoteSide,
    slot_of,
)
from venue.market.rfq.pricing import check_prices, split_price
from venue.market.rfq.requests import check_open, check_principal, end_rfq, known_rfq
from venue.market.rfq.state import Rfq, open_rfqs
from venue.market.rfq.strategy import check_size, pieces_of
from venue.market.rfq.transparency import visibility_of

MAX_TIERS: Final = 10
MAX_VERSIONS: Final = 10_000  # of one recipient's quote: all are kept until the RFQ ends
_WITHDRAWN: Final = "Withdrawn by the venue"  # the other side reads this, so it gives no reason


class WantedSide(NamedTuple):
    side: int
    price: int
    quantity: int | None = None  # by default, what was asked for
    leg_prices: Sequence[int] = ()


def enter_quote(
    market: Market,
    number: int | None,
    origin: Origin,
    principal: Principal,
    wanted: Sequence[WantedSide],
    cancel_on_disconnect: bool = False,
    *,
    tier: int = 1,
) -> Quote:
    """Replace the whole of the recipient's last quote in that tier. A refusal leaves that one as it was."""
    rfq = _asked_rfq(market, number, origin.participant)
    firm = market.participant(origin.participant)
    check_active(firm)
    check_principal(market, principal, rfq.request.strategy)
    if not 1 <= tier <= MAX_TIERS:
        raise Refusal("invalid", f"A quote's tier is from 1 to {MAX_TIERS}")
    check_quote_id(market, origin)
    prices = {each.side: each.price for each in wanted}
    if not wanted or len(prices) < len(wanted):
        raise Refusal("invalid", "A quote is a bid, an offer, or one of each (R2)")
    if len(prices) == 2 and prices[BUY] > prices[-BUY]:
        raise Refusal("invalid", "The bid is above the offer; check which is which")
    sides = tuple(_checked_side(market, rfq, origin.participant, each) for each in wanted)
    # Each recipient has its own count, so that a gap cannot show that others are quoting (R1).
    slot = slot_of(origin.participant, tier)
    version = len(rfq.versions.get(slot, ())) + 1
    if version > MAX_VERSIONS:
        text = f"A quote has at most {MAX_VERSIONS} versions in one RFQ; leave it as it is, or cancel it"
        raise Refusal("throttled", text)
    alias = rfq.alias_of(origin.participant) if rfq.request.strategy.cleared else firm.number
    sender = alias if tier == 1 else f"{alias}.{tier}"
    quote_id = f"{rfq.number}-{sender}-{version}"
    quote = Quote(
        id=quote_id,
        number=rfq.number,
        version=version,
        time=market.now,
        origin=origin,
        principal=principal,
        sides=sides,
        cancel_on_disconnect=cancel_on_disconnect,
        tier=tier,
    )
    take_fill_id(market, origin)
    market.emit(QuoteEntered(market.now, quote, rfq.quotes.get(slot)))
    return quote


def cancel_quote(market: Market, number: int | None, origin: Origin, tier: int | None = None) -> Quote:
    """Cancel one tier or, by default, all. Returns the quote of the lowest."""
    own = _asked_rfq(market, number, origin.participant).quotes_of(origin.participant)
    quotes = [quote for quote in own if tier in (None, quote.tier)]
    if not quotes:
        where = f"RFQ {number}" if tier is None else f"tier {tier} of RFQ {number}"
        raise Refusal("too-late", f"You have no live quote in {where}; it may have traded")
    for quote in quotes:
        market.emit(QuoteCancelled(market.now, quote, "request", "Cancelled by the recipient", origin))
    return quotes[0]


def live_quotes(market: Market, participant: str = "", symbol: str = "") -> list[Quote]:
    """Those that match every criterion given. A strategy matches the symbol of any leg."""
    return [
        quote
        for rfq in open_rfqs(market)
        if not symbol or market.symbol_of(symbol) in rfq.request.strategy.listed_symbols
        for quote in rfq.quotes.values()
        if participant in ("", quote.origin.participant)
    ]


def cancel_quotes_on_disconnect(
    market: Market, session: str = "", whole: Collection[tuple[str, str]] = ()
) -> None:
    """Cancel the marked quotes of one session or, after a restart, of all. `whole` is as for orders."""
    for quote in live_quotes(market):
        sender = (quote.origin.session, quote.origin.participant)
        if session in ("", quote.origin.session) and (quote.cancel_on_disconnect or sender in whole):
            market.emit(QuoteCancelled(market.now, quote, "disconnect", "Cancelled on disconnect"))


def cancel_quotes(
    market: Market, quotes: Sequence[Quote], cause: Literal["mass-cancel", "kill-switch"]
) -> None:
    text = "Cancelled by the recipient" if cause == "mass-cancel" else _WITHDRAWN
    for quote in quotes:
        market.emit(QuoteCancelled(market.now, quote, cause, text))


def withdraw_from_rfqs(market: Market, participant: str = "", symbol: str = "") -> None:
    """The kill switch: end the RFQs and cancel the quotes that match every criterion given."""
    symbol = market.symbol_of(symbol)
    for rfq in open_rfqs(market):
        if symbol and symbol not in rfq.request.strategy.listed_symbols:
            continue
        if participant in ("", rfq.applicant):
            end_rfq(market, rfq, "kill-switch", _WITHDRAWN)
        cancel_quotes(market, rfq.quotes_of(participant), "kill-switch")


def _on_suspension(market: Market, event: ParticipantSuspended) -> None:
    withdraw_from_rfqs(market, event.participant)


def _asked_rfq(market: Market, number: int | None, participant: str) -> Rfq:
    rfq = known_rfq(market, number, participant)
    if participant not in rfq.request.recipients:
        raise Refusal("forbidden", f"Only the recipients of RFQ {number} can quote (R2)")
    check_open(rfq)
    return rfq


def _checked_side(market: Market, rfq: Rfq, recipient: str, wanted: WantedSide) -> QuoteSide:
    strategy = rfq.request.strategy
    quantity = rfq.request.quantity if wanted.quantity is None else wanted.quantity
    check_size(market, strategy, quantity)
    leg_prices = split_price(market, strategy, wanted.price, wanted.leg_prices)
    pieces = pieces_of(market, strategy, quantity, leg_prices)
    check_prices(market, recipient, strategy, wanted.price, pieces)
    return QuoteSide(wanted.side, wanted.price, quantity, leg_prices, visibility_of(market, pieces))


SUBJECT = Subject(
    reactions=[on(ParticipantSuspended, _on_suspension)],
)

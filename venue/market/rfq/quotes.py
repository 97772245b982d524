"""R2: recipients' firm bids and offers."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from venue.market.checks.admission import check_active
from venue.market.checks.filters import check_filters
from venue.market.model.order import BUY
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.participants.membership import ParticipantSuspended
from venue.market.rfq.leg_prices import split_price
from venue.market.rfq.model import Origin, Principal, Quote, QuoteCancelled, QuoteEntered, QuoteSide
from venue.market.rfq.requests import check_open, check_principal, end_rfq, known_rfq
from venue.market.rfq.state import Rfq, open_rfqs
from venue.market.rfq.strategy import check_size, naming, pieces_of
from venue.market.rfq.transparency import visibility_of
from venue.market.volatility.limits import check_limits

MAX_VERSIONS: Final = 10_000  # of one recipient's quote: all are kept until the RFQ ends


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
) -> Quote:
    """Replace the whole of the recipient's last quote. A refusal leaves that one as it was."""
    rfq = _asked_rfq(market, number, origin.participant)
    firm = market.participant(origin.participant)
    check_active(firm)
    check_principal(market, principal, rfq.request.strategy)
    prices = {each.side: each.price for each in wanted}
    if not wanted or len(prices) < len(wanted):
        raise Refusal("invalid", "A quote is a bid, an offer, or one of each (R2)")
    if len(prices) == 2 and prices[BUY] > prices[-BUY]:
        raise Refusal("invalid", "The bid is above the offer; check which is which")
    sides = tuple(_checked_side(market, rfq, each) for each in wanted)
    # Each recipient has its own count, so that a gap cannot show that others are quoting (R1).
    version = len(rfq.versions.get(origin.participant, ())) + 1
    if version > MAX_VERSIONS:
        text = f"A quote has at most {MAX_VERSIONS} versions in one RFQ; leave it as it is, or cancel it"
        raise Refusal("throttled", text)
    quote_id = f"{rfq.number}-{firm.number}-{version}"
    quote = Quote(
        id=quote_id,
        number=rfq.number,
        version=version,
        time=market.now,
        origin=origin,
        principal=principal,
        sides=sides,
        cancel_on_disconnect=cancel_on_disconnect,
    )
    market.emit(QuoteEntered(market.now, quote, rfq.quotes.get(origin.participant)))
    return quote


def cancel_quote(market: Market, number: int | None, origin: Origin) -> Quote:
    quote = _asked_rfq(market, number, origin.participant).quotes.get(origin.participant)
    if quote is None:
        raise Refusal("too-late", f"You have no live quote in RFQ {number}; it may have traded")
    market.emit(QuoteCancelled(market.now, quote, "request", "Cancelled by the recipient", origin))
    return quote


def live_quotes(market: Market, participant: str = "") -> list[Quote]:
    return [
        quote
        for rfq in open_rfqs(market)
        for recipient, quote in rfq.quotes.items()
        if participant in ("", recipient)
    ]


def cancel_quotes_on_disconnect(market: Market, session: str = "") -> None:
    """Cancel the marked quotes of one session or, after a restart, of all."""
    for quote in live_quotes(market):
        if quote.cancel_on_disconnect and session in ("", quote.origin.session):
            market.emit(QuoteCancelled(market.now, quote, "disconnect", "Cancelled on disconnect"))


def withdraw_from_rfqs(market: Market, participant: str = "", symbol: str = "") -> None:
    """The kill switch: end the RFQs and cancel the quotes that match every criterion given."""
    text = "Withdrawn by the venue"  # the other side reads this, so it gives no reason
    symbol = market.symbol_of(symbol)
    for rfq in open_rfqs(market):
        if symbol and symbol not in rfq.request.strategy.listed_symbols:
            continue
        if participant in ("", rfq.applicant):
            end_rfq(market, rfq, "kill-switch", text)
        elif participant in rfq.quotes:
            market.emit(QuoteCancelled(market.now, rfq.quotes[participant], "kill-switch", text))


def _on_suspension(market: Market, event: ParticipantSuspended) -> None:
    withdraw_from_rfqs(market, event.participant)


def _asked_rfq(market: Market, number: int | None, participant: str) -> Rfq:
    rfq = known_rfq(market, number, participant)
    if participant not in rfq.request.recipients:
        raise Refusal("forbidden", f"Only the recipients of RFQ {number} can quote (R2)")
    check_open(rfq)
    return rfq


def _checked_side(market: Market, rfq: Rfq, wanted: WantedSide) -> QuoteSide:
    strategy = rfq.request.strategy
    quantity = rfq.request.quantity if wanted.quantity is None else wanted.quantity
    check_size(market, strategy, quantity)
    leg_prices = split_price(market, strategy, wanted.price, wanted.leg_prices)
    pieces = pieces_of(market, strategy, quantity, leg_prices)
    for piece in pieces:
        contract = market.contract(piece.symbol)
        with naming(piece.symbol):
            check_filters(contract.instrument, piece.price, piece.quantity)
            check_limits(contract, piece.price)
    return QuoteSide(wanted.side, wanted.price, quantity, leg_prices, visibility_of(market, pieces))


SUBJECT = Subject(
    reactions=[on(ParticipantSuspended, _on_suspension)],
)

"""R5 and R9: the applicant takes one whole side of a quote."""

from msgspec.structs import replace

from venue.market.model.order import BUY, SIDE_NAMES
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import format_decimal
from venue.market.rfq.cash_hedges import ask_cash_members
from venue.market.rfq.fill_ids import check_hit_id, take_fill_id
from venue.market.rfq.model import BOOK_PREFIX, Origin, Principal, Quote, QuoteHit, QuoteSide
from venue.market.rfq.pricing import check_prices, packages_for
from venue.market.rfq.requests import own_rfq
from venue.market.rfq.state import Rfq
from venue.market.rfq.strategy import pieces_of
from venue.market.trades.off_book import Deal, Party, book_deals, check_deals


def hit_quote(
    market: Market,
    number: int | None,
    quote_id: str,
    origin: Origin,
    side: int = 0,
    quantity: int | None = None,
    price: int | None = None,
) -> QuoteHit:
    """`side` is the applicant's; a one-sided quote needs none. A quantity or price must be the order's."""
    rfq = own_rfq(market, number, origin.participant, "trade (R5)")
    if rfq.published is None:
        raise Refusal("conflict", f"Nothing can trade until RFQ {number} is published (R2)")
    quote = _live_quote(rfq, quote_id)
    taken = _side_for(quote, side)
    if quantity not in (None, taken.quantity):
        raise Refusal("quantity", f"An order trades only whole: hit it for {taken.quantity} (R5)")
    if price not in (None, taken.price):
        raise Refusal("invalid", f"That order's price is {format_decimal(taken.price)} (R5)")
    strategy = rfq.request.strategy
    if any(market.contract(it).instrument.cleared != strategy.cleared for it in strategy.listed_symbols):
        raise Refusal("conflict", f"Clearing has changed since RFQ {number} opened; open a new one (I9)")
    check_hit_id(market, origin)
    deals = _deals(market, rfq, quote, taken, origin)
    check_deals(market, deals, credit_figures=False)
    # One link for each order hit, because supervision cancels linked trades together.
    trades = book_deals(market, deals, "rfq", f"{BOOK_PREFIX}{quote.id}-{SIDE_NAMES[taken.side]}")
    first = trades[0].buy if deals[0].aggressor == BUY else trades[0].sell
    take_fill_id(market, origin, first.order_id)
    hit = QuoteHit(market.now, quote, taken, origin, tuple(trade.id for trade in trades))
    market.emit(hit)
    ask_cash_members(market, rfq, hit)
    return hit


def _live_quote(rfq: Rfq, quote_id: str) -> Quote:
    for quote in rfq.quotes.values():
        if quote.id == quote_id:
            return quote
    sender, _, version = quote_id.rpartition("-")
    for versions in rfq.versions.values():
        last = versions[-1]
        if last.id == quote_id:
            raise Refusal("too-late", f"Quote {quote_id} was cancelled or has traded (R5)")
        if last.id == f"{sender}-{last.version}" and version in map(str, range(1, last.version)):
            raise Refusal("too-late", f"Quote {quote_id} was changed; its last version is {last.id} (R5)")
    raise Refusal("not-found", f"Unknown quote; give the venue's id of a quote in RFQ {rfq.number}")


def _side_for(quote: Quote, side: int) -> QuoteSide:
    found = [each for each in quote.sides if side in (0, -each.side)]
    if len(found) > 1:
        raise Refusal("invalid", f"Quote {quote.id} has a bid and an offer; say whether you buy or sell")
    if not found:
        lacking = "offer" if side == BUY else "bid"
        raise Refusal(
            "conflict", f"Quote {quote.id} has no live {lacking}, so you cannot {SIDE_NAMES[side]} (R5)"
        )
    return found[0]


def _deals(market: Market, rfq: Rfq, quote: Quote, taken: QuoteSide, origin: Origin) -> list[Deal]:
    applicant, recipient = _party(origin, rfq.request.principal), _party(quote.origin, quote.principal)
    strategy, deals = rfq.request.strategy, []
    pieces = pieces_of(market, strategy, taken.quantity, taken.leg_prices)
    check_prices(market, origin.participant, strategy, taken.price, pieces)  # the limits may have moved
    for piece, package in zip(pieces, packages_for(market, strategy, taken, pieces), strict=True):
        side = -taken.side * piece.side  # the applicant's
        buyer, seller = (applicant, recipient) if side == BUY else (recipient, applicant)
        deals.append(
            Deal(piece.symbol, piece.price, piece.quantity, buyer, seller, aggressor=side, package=package)
        )
    return deals


def _party(origin: Origin, principal: Principal) -> Party:
    details = replace(principal.details, desk=origin.desk, routing=origin.routing)
    return Party(origin.participant, origin.session, origin.reference, principal.own_account, details)

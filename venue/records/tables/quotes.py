"""Requests for quote and their firm quotes, in the order record. What trades is booked as ordinary orders."""

from venue.market.rfq.model import (
    Origin,
    Quote,
    QuoteCancelled,
    QuoteEntered,
    QuoteHit,
    QuoteSide,
    Request,
    RfqEnded,
    RfqOpened,
    RfqPublished,
    book_symbol,
)
from venue.market.rfq.state import Rfqs
from venue.records.derivation import Derivation, Subject, after
from venue.records.tables.orders import OrderEvent, add_order_event, ending_code


def _opened(derivation: Derivation, event: RfqOpened) -> None:
    row = _request_row(derivation, "NEWO", event.number, event.request.origin)
    row.text += f"; sent to {', '.join(event.request.recipients)}"
    add_order_event(derivation, row)


def _published(derivation: Derivation, event: RfqPublished) -> None:
    row = _request_row(derivation, "CHME", event.number, event.origin)
    row.cause = "published"
    add_order_event(derivation, row)


def _ended(derivation: Derivation, event: RfqEnded) -> None:
    row = _request_row(derivation, ending_code(event.cause), event.number, event.origin)
    row.cause, row.text = event.cause, event.text
    add_order_event(derivation, row)


def _quoted(derivation: Derivation, event: QuoteEntered) -> None:
    quote = event.quote
    earlier = {side.side: side for side in event.replaced.sides} if event.replaced else {}
    for side in quote.sides:
        row = _quote_row(derivation, "REME" if earlier.pop(side.side, None) else "NEWO", quote, side)
        row.leaves = side.quantity
        add_order_event(derivation, row)
    for side in earlier.values():  # the new version leaves this side out
        add_order_event(derivation, _quote_row(derivation, "CAME", quote, side))


def _withdrawn(derivation: Derivation, event: QuoteCancelled) -> None:
    for side in event.quote.sides:
        row = _quote_row(derivation, ending_code(event.cause), event.quote, side, event.origin)
        row.cause, row.text = event.cause, event.text
        add_order_event(derivation, row)


def _hit(derivation: Derivation, event: QuoteHit) -> None:
    row = _quote_row(derivation, "FILL", event.quote, event.taken)
    row.text += f"; trades {', '.join(map(str, event.trade_ids))}"
    add_order_event(derivation, row)


def _request(derivation: Derivation, number: int) -> Request:
    return derivation.market.part(Rfqs).today[number].request


def _request_row(derivation: Derivation, code: str, number: int, origin: Origin | None) -> OrderEvent:
    request = _request(derivation, number)
    row = _row(derivation, code, request, number, request.origin.participant, origin)
    row.system, row.side, row.quantity = "request", request.side, request.quantity
    row.own_account, row.details = request.principal.own_account, request.principal.details
    return row


def _quote_row(
    derivation: Derivation, code: str, quote: Quote, side: QuoteSide, origin: Origin | None = None
) -> OrderEvent:
    request = _request(derivation, quote.number)
    row = _row(derivation, code, request, quote.number, quote.origin.participant, origin or quote.origin)
    row.system, row.side, row.price = "quote", side.side, side.price
    row.quantity, row.leaves = side.quantity, 0
    row.own_account, row.details = quote.principal.own_account, quote.principal.details
    row.history, row.all_or_none, row.text = quote.version, True, f"Quote {quote.id} for {row.text}"
    return row


def _row(
    derivation: Derivation, code: str, request: Request, number: int, participant: str, origin: Origin | None
) -> OrderEvent:
    strategy = request.strategy
    row = OrderEvent(time=derivation.market.now, code=code, participant=participant, symbol=strategy.symbol)
    row.link, row.text = book_symbol(number), strategy.describe()
    if contract := derivation.market.contracts.get(strategy.legs[0].symbol):  # a strategy has no listing
        row.currency = contract.instrument.currency
    if origin:
        row.source, row.client_order_id, row.desk = origin.session, origin.reference, origin.desk
    return row


SUBJECT = Subject(
    hooks=[
        after(RfqOpened, _opened),
        after(RfqPublished, _published),
        after(RfqEnded, _ended),
        after(QuoteEntered, _quoted),
        after(QuoteCancelled, _withdrawn),
        after(QuoteHit, _hit),
    ],
)

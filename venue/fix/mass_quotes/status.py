"""QuoteStatusRequest, for the quotes in the book."""

from itertools import groupby
from operator import attrgetter

from attrs import evolve

from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOL
from venue.fix.mass_quotes.acknowledgement import ACCEPTED
from venue.fix.mass_quotes.reading import SIDE_TAGS
from venue.fix.message import Inbound
from venue.fix.orders.selection import client_selector
from venue.fix.router import Router, answer
from venue.fix.session.session import Session
from venue.fix.writer import echoed, field
from venue.market.model.order import Order
from venue.market.model.state import Market
from venue.market.orders.quoters import live_sides


def answer_status_requests(router: Router) -> None:
    """They go before the answer for requests for quote, which ends by saying that nothing more is live."""
    for_rfqs = router.routes[msg_types.QuoteStatusRequest]

    def handle(session: Session, message: Inbound) -> None:
        participant = session.config.participant
        is_selected = client_selector(participant, message)
        if not session.dialect.is_42 and tags.QuoteReqID not in message.fields:
            sides = [
                it for it in _chosen(router.market, participant, message.fields) if is_selected(it.details)
            ]
            for _, quote in groupby(sides, attrgetter("symbol")):
                body = echoed(message.fields, tags.QuoteStatusReqID) + _status(router.market, list(quote))
                answer(session, message, msg_types.QuoteStatusReport, body)
        for_rfqs.handle(session, message)

    router.routes[msg_types.QuoteStatusRequest] = evolve(for_rfqs, handle=handle)


def _chosen(market: Market, participant: str, fields: dict[str, str]) -> list[Order]:
    symbol, quote_id = fields.get(tags.Symbol, NO_SYMBOL), fields.get(tags.QuoteID)
    sides = live_sides(market, participant, None if symbol == NO_SYMBOL else symbol)
    return [side for side in sides if quote_id in (None, _quote_id(side))]


def _status(market: Market, sides: list[Order]) -> str:
    instrument = market.contracts[sides[0].symbol].instrument
    return (
        field(tags.QuoteID, _quote_id(sides[0]))
        + field(tags.Symbol, instrument.symbol)
        + "".join(field(SIDE_TAGS[it.side].price, instrument.format_price(it.price)) for it in sides)
        + "".join(field(SIDE_TAGS[it.side].size, it.leaves) for it in sides)
        + field(tags.QuoteStatus, ACCEPTED)
    )


def _quote_id(side: Order) -> str:
    assert side.details is not None
    return side.details.quote_id

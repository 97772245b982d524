"""The fills of an RFQ carry the id of the hit or the quote as their ClOrdID, so no order may share it."""

from typing import Final

from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.orders.lookup import check_unused
from venue.market.rfq.model import Origin

_A_QUOTE: Final = 0  # in place of an order's number


class FillIdTaken(Event, tag="fill-id-taken", frozen=True):
    participant: str
    session: str
    client_order_id: str
    order_id: int


def check_hit_id(market: Market, origin: Origin) -> None:
    check_unused(market.participant(origin.participant), origin.session, origin.reference)


def check_quote_id(market: Market, origin: Origin) -> None:
    """Quotes may share one, since engines keep an id for every version."""
    if _holder(market, origin) != _A_QUOTE:
        check_hit_id(market, origin)


def take_fill_id(market: Market, origin: Origin, order_id: int = _A_QUOTE) -> None:
    if origin.reference and _holder(market, origin) is None:
        market.emit(
            FillIdTaken(
                time=market.now,
                participant=origin.participant,
                session=origin.session,
                client_order_id=origin.reference,
                order_id=order_id,
            )
        )


def _holder(market: Market, origin: Origin) -> int | None:
    return (
        market.participant(origin.participant).client_order_ids.get(origin.session, {}).get(origin.reference)
    )


def _take(market: Market, event: FillIdTaken) -> None:
    by_session = market.participants[event.participant].client_order_ids
    by_session.setdefault(event.session, {})[event.client_order_id] = event.order_id


SUBJECT = Subject(events=[FillIdTaken], appliers=[on(FillIdTaken, _take)])

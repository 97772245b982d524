"""Whose an earlier day's order was, so that a correction's report still has its routing and account."""

from collections.abc import Mapping

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.order import Details, Order
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade
from venue.market.supervision.corrections import plain_order
from venue.market.supervision.reviews import Reviews
from venue.market.supervision.standing import LateTrades


class DetailsRecalled(Event, tag="details-recalled", frozen=True):
    """From the records, for a trade that the market no longer holds."""

    by_order: dict[int, Details]


@define
class PastDetails:
    by_order: dict[int, Details] = Factory(dict)


def recall_details(market: Market, by_order: Mapping[int, Details]) -> None:
    if by_order:
        market.emit(DetailsRecalled(market.now, dict(by_order)))


def past_order(market: Market, trade: Trade, side: int) -> Order:
    order = plain_order(trade, side)
    order.details = market.part(PastDetails).by_order.get(order.id)
    return order


def _recall(market: Market, event: DetailsRecalled) -> None:
    market.part(PastDetails).by_order |= event.by_order


def _keep_for_corrections(market: Market, _event: DayStarted) -> None:
    """Of the trades that can be corrected without the records: the day's last, and those under review."""
    reviews = [each for each in market.part(Reviews).by_trade.values() if each.decision is None]
    trades = [*market.part(LateTrades).trades.values(), *(leg for it in reviews for leg in it.request.legs)]
    past = market.part(PastDetails)
    earlier, past.by_order = past.by_order, {}
    for order_id in (side.order_id for trade in trades for side in (trade.buy, trade.sell)):
        order = market.find_order(order_id)
        if details := earlier.get(order_id) if order is None else order.details:
            past.by_order[order_id] = details


SUBJECT = Subject(
    events=[DetailsRecalled],
    state={"past-details": PastDetails},
    appliers=[on(DetailsRecalled, _recall), on(DayStarted, _keep_for_corrections)],
)

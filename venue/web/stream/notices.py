"""Which events each channel carries, to whom, and how they are written.

Finding the audience is quick, and is done at the commit. Writing waits until a reader is ready for it.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, Final, Literal

from venue.market.model.call_events import OrdersCalled
from venue.market.model.events import Event
from venue.market.model.listing_events import ContractsRenamed, InstrumentChanged
from venue.market.model.order import (
    Order,
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    OrderHeld,
    PeakShown,
    StopEntered,
    StopsTriggered,
)
from venue.market.model.state import Market
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned, TradeRepriced
from venue.market.notices.alerts import AlertAcknowledged, AlertRaised, Alerts
from venue.market.notices.news import NewsPosted
from venue.market.orders.quoters import SideQuoted
from venue.market.transparency.post_trade import TradePublished
from venue.market.voice.indications import IndicationEnded, IndicationSent
from venue.web.stream.frames import frame
from venue.web.views.notices import describe_alert, describe_indication, describe_news
from venue.web.views.orders import describe_order, describe_publication, describe_trade

Channel = Literal[
    "books",
    "instruments",
    "trades",
    "orders",
    "own-trades",
    "desk-trades",
    "indications",
    "news",
    "alerts",
    "changes",
]
OPERATORS_CHANNELS: Final = frozenset({"alerts", "desk-trades"})

Write = Callable[[str], bytes]  # given the viewer, which is empty for an operator
Audience = tuple[str, ...] | None  # the participants who hear besides the operators, or None for all

OF_ONE_ORDER: Final = (
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    OrderHeld,
    PeakShown,
    SideQuoted,
    StopEntered,
)
OF_MANY_ORDERS: Final = (OrdersCalled, StopsTriggered)
_CORRECTIONS: Final = (TradeCancelled, TradeReassigned, TradeRepriced)


def trades_in(event: Event) -> tuple[Trade, ...]:
    if isinstance(event, (Traded, TradeCancelled)):
        return (event.trade,)
    return (event.before, event.after) if isinstance(event, (TradeReassigned, TradeRepriced)) else ()


def order_ids_in(event: Event) -> list[int]:
    if isinstance(event, OF_ONE_ORDER):
        return [event.order_id]
    if isinstance(event, OF_MANY_ORDERS):
        return list(event.order_ids)
    return [side.order_id for trade in trades_in(event) for side in (trade.buy, trade.sell)]


def restated_by(market: Market, event: ContractsRenamed | InstrumentChanged) -> Iterator[Order]:
    """The live orders that now have another symbol (I6), or that new terms may have hidden or shown."""
    for symbol in event.names.values() if isinstance(event, ContractsRenamed) else [event.instrument.symbol]:
        if symbol in market.books:  # the same turn may have renamed it again
            yield from market.books[symbol].orders()


def sides_of(*trades: Trade) -> tuple[str, ...]:
    return tuple({side.participant for trade in trades for side in (trade.buy, trade.sell)})


def write_order(market: Market, order: Order, viewer: str) -> bytes:
    return frame("order", describe_order(market, order))


def write_forgotten_order(order_id: int, viewer: str) -> bytes:
    return frame("order-gone", {"order_id": str(order_id)})


def write_publication(published: TradePublished, viewer: str) -> bytes:
    return frame("trade", describe_publication(published))


def _own_trades(market: Market, event: Event) -> Iterator[tuple[Audience, Write]]:
    trades = trades_in(event)

    def write(viewer: str) -> bytes:
        trade = trades[-1]
        change = {Traded: "made", TradeCancelled: "cancelled", TradeRepriced: "repriced"}.get(
            type(event), "reassigned"
        )
        if viewer and viewer not in sides_of(trade):  # it must not learn who has the trade now
            trade, change = trades[0], "cancelled"
        described = describe_trade(market, trade, viewer, stands=change != "cancelled")
        return frame("own-trade", described | {"change": change})

    yield sides_of(*trades), write


def _desk_trades(market: Market, event: Event) -> Iterator[tuple[Audience, Write]]:
    orders = map(market.find_order, order_ids_in(event))
    if isinstance(event, _CORRECTIONS) or any(it and it.details and it.details.desk for it in orders):
        yield from _own_trades(market, event)


def _indications(market: Market, event: IndicationSent | IndicationEnded) -> Iterator[tuple[Audience, Write]]:
    indication = event.indication
    if isinstance(event, IndicationEnded):
        news = {"status": event.cause, "replaces": None}
    else:
        news = {"status": "live", "replaces": str(event.replaces) if event.replaces else None}
    yield (
        (indication.sender.participant, *indication.recipients),
        lambda viewer: frame("indication", describe_indication(market, indication, viewer) | news),
    )


def _news(market: Market, news: NewsPosted) -> Iterator[tuple[Audience, Write]]:
    yield news.participants or None, lambda viewer: frame("news", describe_news(market, news, viewer))


def _alerts(market: Market, event: AlertRaised | AlertAcknowledged) -> Iterator[tuple[Audience, Write]]:
    def write(alert: AlertRaised, seen: AlertAcknowledged | None, viewer: str) -> bytes:
        return frame("alert", describe_alert(market, alert, seen))

    if isinstance(event, AlertRaised):
        yield (), partial(write, event, None)
    else:
        kept = market.part(Alerts).acknowledged
        yield from (((), partial(write, alert, event)) for alert, _ in kept if alert.id == event.id)


Notices = Callable[[Market, Any], Iterator[tuple[Audience, Write]]]

NOTICES: Final[dict[type[Event], tuple[tuple[Channel, Notices], ...]]] = {
    **dict.fromkeys((Traded, *_CORRECTIONS), (("own-trades", _own_trades), ("desk-trades", _desk_trades))),
    **dict.fromkeys((IndicationSent, IndicationEnded), (("indications", _indications),)),
    **dict.fromkeys((AlertRaised, AlertAcknowledged), (("alerts", _alerts),)),
    NewsPosted: (("news", _news),),
}

"""MarketDataRequest, and the events that the feed follows."""

from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.fields import SNAPSHOT, STOP, SUBSCRIBE
from venue.fix.common.routing import routing_back, routing_to_keep
from venue.fix.market_data import reading
from venue.fix.market_data.feed import Feed
from venue.fix.market_data.reading import RequestRefusal
from venue.fix.market_data.view import Subscriber
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import MAX_ID_LENGTH
from venue.market.listings.borrowed import BorrowedPriceCorrected
from venue.market.model.call_events import CallEnded, CallSet
from venue.market.model.day_events import DayStarted, MarketClosed, MarketOpened
from venue.market.model.listing_events import (
    AliasesSet,
    ClosingPriceSet,
    ContractsRenamed,
    InstrumentChanged,
    InstrumentListed,
    InstrumentRemoved,
    PricesWithheld,
    TradingResumed,
    TradingStopped,
)
from venue.market.model.refusal import Refusal
from venue.market.model.trade import TradeCancelled
from venue.market.transparency.post_trade import TradePublished
from venue.market.volatility.limits import ReferenceSet

_UNDER_IMPLIED_PRICES: Final = (
    *(MarketOpened, MarketClosed, TradingStopped, TradingResumed, CallSet, CallEnded),
    *(ReferenceSet, InstrumentChanged, PricesWithheld),
)


def install(router: Router) -> None:
    feed = router.shared(Feed)

    def answer(session: Session, message: Inbound) -> None:
        subscriber, kind = (
            Subscriber(session, message.fields[tags.MDReqID], routing_to_keep(message.fields)),
            message.fields[tags.SubscriptionRequestType],
        )
        if len(subscriber.request_id) > MAX_ID_LENGTH:
            raise RequestRefusal(reading.BANDWIDTH, f"MDReqID (262) has at most {MAX_ID_LENGTH} characters")
        if kind == STOP:
            feed.stop(subscriber)
        elif kind in (SNAPSHOT, SUBSCRIBE):
            symbols = reading.read_symbols(message)
            shape = reading.read_shape(session, message, symbols)
            feed.serve(subscriber, symbols, shape, updates=kind == SUBSCRIBE)
        else:
            raise RequestRefusal(reading.BAD_REQUEST_TYPE, "SubscriptionRequestType (263) must be 0, 1 or 2")

    router.route(
        msg_types.MarketDataRequest, "market-data", ["trader", "market-data", "broker"], answer, _refuse
    )
    router.report(TradePublished, feed.add_trade)
    router.report(InstrumentChanged, lambda event: feed.mark_changed(event.instrument.symbol))
    router.report(PricesWithheld, lambda event: feed.mark_changed(event.symbol))
    router.report(BorrowedPriceCorrected, lambda event: feed.mark_changed(event.symbol))
    router.report(ClosingPriceSet, lambda event: feed.mark_changed(event.symbol))
    for kind in (DayStarted, InstrumentListed, InstrumentRemoved, ContractsRenamed, AliasesSet):
        router.report(kind, lambda _event: feed.mark_all_changed())
    for change in _UNDER_IMPLIED_PRICES:
        router.report(change, lambda _event: feed.mark_implied_changed())
    router.report(TradeCancelled, lambda event: feed.add_match(event.trade, "CANC"))


def _refuse(session: Session, message: Inbound, refusal: Refusal) -> None:
    by_cause = {"throttled": reading.BANDWIDTH, "unknown-symbol": reading.UNKNOWN_SYMBOL}
    reason = refusal.reason if isinstance(refusal, RequestRefusal) else by_cause.get(refusal.cause, "")
    reading.send_reject(
        session, message.fields[tags.MDReqID], reason, refusal.text, routing_back(message.fields)
    )

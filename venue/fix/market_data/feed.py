"""The subscriptions, and when each is served."""

from typing import Final

from attrs import Factory, define
from msgspec.structs import replace

from venue.fix import msg_types, tags
from venue.fix.market_data.calls import CallWatch
from venue.fix.market_data.pacer import Pacer
from venue.fix.market_data.picture import Picture, Source
from venue.fix.market_data.reading import (
    BAD_REQUEST_TYPE,
    BANDWIDTH,
    DUPLICATE_ID,
    UNKNOWN_SYMBOL,
    RequestRefusal,
    Shape,
    send_reject,
)
from venue.fix.market_data.view import Subscriber, View
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import MAX_ID_LENGTH
from venue.fix.writer import field
from venue.market.model.order import BUY, SELL
from venue.market.model.trade import Trade
from venue.market.transparency.implied import tied_symbols
from venue.market.transparency.post_trade import TradePublished, spread_publication
from venue.market.transparency.pre_trade import changed_symbols, take_changed_prices

MAX_SUBSCRIPTIONS: Final = 1000  # per session; each symbol of each request counts
MAX_SUBSCRIPTIONS_TO_A_SYMBOL: Final = 16  # per session
CONGESTED_BYTES: Final = 256 * 1024
# Beyond this a view is sent whatever the state of its readers. The session drops one that has stopped.
MAX_WAITING_TRADES: Final = 5000


@define(eq=False)
class _Channel:
    picture: Picture
    views: list[View] = Factory(list)


class Feed:
    """Services get it with `router.shared(Feed)`."""

    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._sources: list[Source] = []
        self._channels: dict[str, _Channel] = {}
        self._by_contract: dict[str, list[_Channel]] | None = None  # see `_contract_channels`
        self._stale: dict[str, _Channel] = {}
        self._requests: dict[str, dict[str, list[str]]] = {}  # session -> MDReqID -> symbols
        self._implied_stale: set[str] = set()  # contracts whose implied prices may have changed
        self._implying: dict[str, set[str]] = {}  # each book that watched implied prices rest on, with theirs
        self._pacer = Pacer()
        self._calls = CallWatch(router)
        self._last_priority = router.market.last_priority
        router.end_of_turn_hooks.append(self.end_turn)
        router.logout_hooks.append(self.stop_session)

    def add_source(self, source: Source) -> None:
        """Offer symbols that are not instruments. Their owner calls `mark_changed` and `mark_ended`."""
        self._sources.append(source)

    def mark_changed(self, symbol: str) -> None:
        """Anything about the symbol may have changed. Subscribers hear only if something shown did."""
        for channel in self._contract_channels().get(symbol, ()):
            self._stale[channel.picture.symbol] = channel
            channel.picture.forget()
            for view in channel.views:
                view.note_everything()

    def mark_implied_changed(self) -> None:
        """A limit, a status or a term has changed, on which implied prices in any book may rest."""
        self._by_contract = None
        self._implied_stale.update(self._contract_channels())

    def mark_all_changed(self) -> None:
        """Even which contract each name stands for."""
        self._by_contract = None
        self._calls.look_again()
        for symbol in self._contract_channels():
            self.mark_changed(symbol)

    def mark_ended(self, symbol: str) -> None:
        """Empty a source's book, and end each request that has no other symbol."""
        self.mark_changed(symbol)
        self._stale.pop(symbol, None)
        channel, self._by_contract = self._channels.pop(symbol, None), None
        if channel is None:
            return
        channel.picture.source = lambda _symbol, _side: None
        for view in channel.views:
            view.publish()
            for session, request_id, routing in view.subscribers:
                requests = self._requests[session.key]
                requests[request_id].remove(symbol)
                if not requests[request_id]:
                    del requests[request_id]
                    send_reject(session, request_id, UNKNOWN_SYMBOL, f"{symbol} has ended", routing)

    def add_trade(self, trade: TradePublished) -> None:
        """A late publication goes to those who watch the contract, whatever it was called then."""
        if not self._channels:
            return
        self._note_trade(trade)
        is_new = trade.flags in ((), ("TPAC",))
        if is_new and (leg := self._market.trades.get(trade.trade_id)) is not None and leg.spread is not None:
            self.add_match(leg)

    def add_match(self, leg: Trade, *flags: str) -> None:
        """Those who watch a spread hear of its trade with that of its second leg."""
        if (published := spread_publication(leg, self._market.now, *flags)) is not None:
            self._note_trade(published, has_delivery=bool(leg.delivery))

    def _note_trade(self, trade: TradePublished, *, has_delivery: bool = True) -> None:
        contract = self._market.traded_contract(trade.symbol, trade.delivery)
        if not has_delivery:  # a spread of plain instruments has one only as the key of its book
            trade = replace(trade, delivery="")
        for channel in self._contract_channels().get(
            contract.instrument.symbol if contract else trade.symbol, ()
        ):
            self._stale[channel.picture.symbol] = channel
            for view in channel.views:
                view.note_trade(trade)

    def serve(self, subscriber: Subscriber, symbols: list[str], shape: Shape, *, updates: bool) -> None:
        """Send the first snapshot of every symbol, or refuse them all."""
        session, request_id, routing = subscriber
        self._check_room(subscriber, symbols, updates=updates)
        for channel in [self._channel_for(symbol) for symbol in symbols]:
            self._collect_changes(channel.picture.listed_symbol)
            self._collect_implied(channel)
            view = View(channel.picture, shape)
            session.send_market_data(
                msg_types.MarketDataSnapshotFullRefresh,
                routing + field(tags.MDReqID, request_id) + view.first_snapshot(),
            )
            if updates:
                view.subscribers.append(subscriber)
                channel.views.append(view)
                self._channels[channel.picture.symbol], self._by_contract = channel, None
                _merge_views(channel)
        if updates:
            self._requests.setdefault(session.key, {})[request_id] = symbols

    def stop(self, subscriber: Subscriber) -> None:
        symbols = self._requests.get(subscriber.session.key, {}).pop(subscriber.request_id, None)
        if symbols is None:
            raise RequestRefusal(BAD_REQUEST_TYPE, "No subscription of this session has that MDReqID (262)")
        for symbol in symbols:
            channel = self._channels[symbol]
            for view in channel.views:
                view.subscribers = [each for each in view.subscribers if not each.is_same_request(subscriber)]
            channel.views = [view for view in channel.views if view.subscribers]
            if not channel.views:
                del self._channels[symbol]
                self._by_contract = None
                self._stale.pop(symbol, None)

    def stop_session(self, session: Session) -> None:
        for request_id in list(self._requests.get(session.key, ())):
            self.stop(Subscriber(session, request_id))

    def end_turn(self) -> None:
        # Priority numbers count new and repriced orders, at no cost to the order path.
        before, self._last_priority = self._last_priority, self._market.last_priority
        if not self._channels:
            return
        self._pacer.start_turn(self._last_priority - before)
        watched = self._contract_channels()
        for symbol in changed_symbols(self._market, watched | self._implying if self._implying else watched):
            self._collect_changes(symbol)
        while self._implied_stale:
            for channel in watched.get(self._implied_stale.pop(), ()):
                self._collect_implied(channel)
        for symbol in self._calls.changed(watched.__contains__):
            for channel in watched.get(symbol, ()):
                self._stale[channel.picture.symbol] = channel
                for view in channel.views:
                    view.is_stale = True
        stale, self._stale = self._stale, {}
        competing_views = sum(len(channel.views) for channel in stale.values())
        for symbol, channel in stale.items():
            self._publish(channel, competing_views)
            if any(view.is_stale for view in channel.views):
                self._stale[symbol] = channel

    def _check_room(self, subscriber: Subscriber, symbols: list[str], *, updates: bool) -> None:
        requests = self._requests.get(subscriber.session.key, {})
        if subscriber.request_id in requests:
            raise RequestRefusal(DUPLICATE_ID, "MDReqID (262) names a live subscription; use a new one")
        live = [symbol for each in requests.values() for symbol in each] if updates else []
        if len(live) + len(symbols) > MAX_SUBSCRIPTIONS:
            text = f"A session has at most {MAX_SUBSCRIPTIONS} subscriptions, counting each symbol"
            raise RequestRefusal(BANDWIDTH, f"{text}; ask for fewer, or stop some")
        for symbol in set(symbols).intersection(live):
            if live.count(symbol) >= MAX_SUBSCRIPTIONS_TO_A_SYMBOL:
                text = f"A session has at most {MAX_SUBSCRIPTIONS_TO_A_SYMBOL} subscriptions to {symbol}"
                raise RequestRefusal(BANDWIDTH, f"{text}; stop one first")

    def _channel_for(self, symbol: str) -> _Channel:
        source = None
        if self._market.symbol_of(symbol) not in self._market.contracts:
            source = next((each for each in self._sources if each(symbol, BUY) is not None), None)
            if source is None:
                text = f"Unknown symbol {symbol[:MAX_ID_LENGTH]}; use one from the security list"
                raise RequestRefusal(UNKNOWN_SYMBOL, text)
        return self._channels.get(symbol) or _Channel(Picture(self._market, symbol, source))

    def _contract_channels(self) -> dict[str, list[_Channel]]:
        """By the market's symbol: one channel for each of a contract's names that is subscribed to."""
        if self._by_contract is None:
            self._by_contract = {}
            for channel in self._channels.values():
                self._by_contract.setdefault(channel.picture.listed_symbol, []).append(channel)
            self._implying = {}
            for symbol in self._by_contract:
                for other in tied_symbols(self._market, symbol):
                    self._implying.setdefault(other, set()).add(symbol)
        return self._by_contract

    def _collect_changes(self, symbol: str) -> None:
        if symbol not in self._market.contracts:
            return
        for side in (BUY, SELL):
            if prices := take_changed_prices(self._market, symbol, side):
                for channel in self._contract_channels().get(symbol, ()):
                    self._note_prices(channel, side, prices)
                self._implied_stale.update(self._implying.get(symbol, ()))

    def _collect_implied(self, channel: _Channel) -> None:
        for side in (BUY, SELL):
            if prices := channel.picture.reread_implied(side):
                self._note_prices(channel, side, prices)

    def _note_prices(self, channel: _Channel, side: int, prices: set[int]) -> None:
        self._stale[channel.picture.symbol] = channel
        channel.picture.forget_prices(side, prices)
        for view in channel.views:
            view.note_prices(side, prices)

    def _publish(self, channel: _Channel, competing_views: int) -> None:
        stale = [view for view in channel.views if view.is_stale]
        # Views of one shape go together, so that they can become one again.
        ready = {view.shape for view in stale if _can_be_read(view) and self._pacer.allows(view)}
        for view in stale:
            if len(view.trades) >= MAX_WAITING_TRADES:
                self._pacer.publish(view, competing_views)
            elif view.shape in ready and _can_be_read(view):
                congested = [each for each in view.subscribers if _is_congested(each)]
                channel.views += [view.split_off(each) for each in congested]
                self._pacer.publish(view, competing_views)
        if len(channel.views) > 1:
            _merge_views(channel)


def _is_congested(subscriber: Subscriber) -> bool:
    return subscriber.session.unsent_bytes > CONGESTED_BYTES


def _can_be_read(view: View) -> bool:
    return not all(map(_is_congested, view.subscribers))


def _merge_views(channel: _Channel) -> None:
    """Views of one shape that are up to date hold the same."""
    current: dict[Shape, View] = {}
    for view in channel.views:
        if not view.is_stale and (first := current.setdefault(view.shape, view)) is not view:
            first.subscribers += view.subscribers
            view.subscribers = []
    channel.views = [view for view in channel.views if view.subscribers]

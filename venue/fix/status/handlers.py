"""Security status and trading session status: on request, to subscribers, and to everybody (V10)."""

from collections import defaultdict
from typing import Final

from attrs import define

from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOL, SNAPSHOT, STOP, SUBSCRIBE
from venue.fix.common.routing import routing_back, routing_to_keep
from venue.fix.market_data.calls import CallWatch
from venue.fix.market_data.reading import ALL_ROLES
from venue.fix.message import Inbound
from venue.fix.news.writing import send_news
from venue.fix.router import Router, answer, business_reject
from venue.fix.session.session import Session
from venue.fix.status import writing
from venue.fix.status.writing import Status, instrument_status, venue_status
from venue.fix.values import fix_text, read_id, required
from venue.fix.writer import field, optional_field
from venue.market.model.call_events import CallEnded, CallSet
from venue.market.model.day_events import MarketClosed, MarketOpened
from venue.market.model.events import Event
from venue.market.model.listing_events import (
    AliasesSet,
    ContractsRenamed,
    InstrumentChanged,
    InstrumentListed,
    InstrumentRemoved,
    PricesWithheld,
    TradingResumed,
    TradingStopped,
)
from venue.market.model.refusal import Refusal
from venue.market.model.routes import spreads_on
from venue.market.volatility.limits import ReferenceSet

_VENUE: Final = ""  # in place of a symbol, as in the market's events
_UNSOLICITED: Final = field(tags.UnsolicitedIndicator, "Y")


def install(router: Router) -> None:
    board = StatusBoard(router)
    router.route(
        msg_types.SecurityStatusRequest,
        "security-status",
        ALL_ROLES,
        board.ask_instrument,
        board.refuse_instrument,
    )
    router.route(
        msg_types.TradingSessionStatusRequest, "session-status", ALL_ROLES, board.ask_venue, _refuse_venue
    )
    router.logout_hooks.append(board.forget)
    router.report(TradingStopped, board.stopped)
    router.report(TradingResumed, board.resumed)
    router.report(InstrumentChanged, lambda event: board.update_spreads(event.instrument.symbol))
    router.report(CallSet, board.call_set)
    router.report(CallEnded, board.call_ended)
    router.end_of_turn_hooks.append(board.update_calls)
    router.report(MarketOpened, board.update_all)
    router.report(MarketClosed, board.update_all)
    router.report(ContractsRenamed, board.update_all)
    router.report(AliasesSet, board.update_all)
    router.report(PricesWithheld, board.update_all)
    router.report(InstrumentRemoved, board.update_all)
    router.report(ReferenceSet, lambda event: board.update(event.symbol))
    router.report(InstrumentListed, lambda event: board.update(event.instrument.symbol))
    router.report(InstrumentChanged, lambda event: board.update(event.instrument.symbol))


@define
class _Subscription:
    request_field: str
    told: Status


class StatusBoard:
    def __init__(self, router: Router) -> None:
        self._market, self._sessions = router.market, router.sessions
        self._subscriptions: defaultdict[str, dict[str, _Subscription]] = defaultdict(dict)  # symbol, session
        self._calls = CallWatch(router)
        self._announced_calls: set[str] = set()  # everybody has heard of these, and so hears of their end

    def ask_instrument(self, session: Session, message: Inbound) -> None:
        symbol = required(message.fields, tags.Symbol, "unknown-symbol")
        if message.fields[tags.SubscriptionRequestType] != STOP:
            self._market.contract(symbol)
        self._answer(
            session,
            message,
            symbol,
            field(
                tags.SecurityStatusReqID, read_id(message.fields, tags.SecurityStatusReqID, "The request id")
            ),
        )

    def ask_venue(self, session: Session, message: Inbound) -> None:
        if message.fields.get(tags.TradingSessionID, writing.TRADING_SESSION) != writing.TRADING_SESSION:
            raise Refusal(
                "not-found", f"TradingSessionID (336) must be {writing.TRADING_SESSION} or left out"
            )
        self._answer(
            session,
            message,
            _VENUE,
            field(tags.TradSesReqID, read_id(message.fields, tags.TradSesReqID, "The request id")),
        )

    def refuse_instrument(self, session: Session, message: Inbound, refusal: Refusal) -> None:
        fields = message.fields
        if refusal.cause == "unknown-symbol":
            unknown, start = (
                Status(writing.UNKNOWN, refusal.text),
                routing_back(fields) + field(tags.SecurityStatusReqID, fields[tags.SecurityStatusReqID]),
            )
            writing.send_instrument_status(
                session, self._market.now, fields.get(tags.Symbol, NO_SYMBOL), unknown, start
            )
        if refusal.cause != "unknown-symbol" or session.dialect.is_42:
            business_reject(session, message, refusal)

    def forget(self, session: Session) -> None:
        for subscriptions in self._subscriptions.values():
            subscriptions.pop(session.key, None)

    def update(self, symbol: str) -> None:
        """Tell the subscribers to any of its names, if what they may see has changed."""
        self._update_name(symbol)
        self._update_aliases(symbol)

    def _update_aliases(self, symbol: str) -> None:
        for name in self._subscriptions:
            if self._market.aliases.get(name) == symbol:
                self._update_name(name)

    def _update_name(self, symbol: str) -> None:
        if subscriptions := self._subscriptions.get(symbol):
            current = self._status(symbol)
            for key, subscription in subscriptions.items():
                if subscription.told != current:
                    subscription.told = current
                    self._send(
                        self._sessions[key], symbol, current, subscription.request_field + _UNSOLICITED
                    )

    def update_calls(self) -> None:
        for symbol in self._calls.changed(self._is_watched):
            self.update(symbol)

    def _is_watched(self, symbol: str) -> bool:
        if self._subscriptions.get(symbol):
            return True
        fixed = (name for name, listed in self._market.aliases.items() if listed == symbol)
        return any(map(self._subscriptions.get, fixed))

    def call_set(self, event: CallSet) -> None:
        """No schedule foretells a volatility call, so everybody hears of it, as of a halt (V10)."""
        if event.call.kind == "volatility":
            self._announce(event.symbol, self._status(event.symbol), explain=True)
        else:
            self.update(event.symbol)
        self.update_spreads(event.symbol)

    def call_ended(self, event: CallEnded) -> None:
        if event.kind == "volatility" or event.symbol in self._announced_calls:
            self._announced_calls.discard(event.symbol)
            self._announce(event.symbol, self._status(event.symbol), explain=True)
        else:
            self.update(event.symbol)
        self.update_spreads(event.symbol)

    def update_spreads(self, leg: str) -> None:
        for symbol in spreads_on(self._market, leg):
            self.update(symbol)

    def update_all(self, _event: Event) -> None:
        self._calls.look_again()
        for symbol in sorted(self._subscriptions):
            self._update_name(symbol)

    def stopped(self, event: TradingStopped) -> None:
        for symbol in self._affected(event.symbol):
            self._announce(symbol, self._status(symbol), explain=symbol == event.symbol)

    def resumed(self, event: TradingResumed) -> None:
        lifted = " and the ".join(writing.STOPPAGE_NAMES[stop] for stop in event.stoppages)
        scope = "" if event.symbol else " of the whole venue"
        reason = f" ({event.reason})" if event.reason else ""
        for symbol in self._affected(event.symbol):
            now = self._status(symbol)
            if now.is_call:
                news = now._replace(text=f"Lifted: the {lifted}{scope}{reason}. {now.text}")
            elif now.code == (writing.READY if symbol else writing.VENUE_OPEN):
                news = now._replace(
                    code=writing.RESUMED if symbol else now.code, text=f"Trading resumes{reason}"
                )
            else:
                text = f"Lifted: the {lifted}{scope}{reason}. Still no trading. {now.text}"
                news = now._replace(text=text)
            self._announce(symbol, news, explain=symbol == event.symbol)

    def _answer(self, session: Session, message: Inbound, symbol: str, request_field: str) -> None:
        kind = message.fields[tags.SubscriptionRequestType]
        request_field = routing_to_keep(message.fields) + request_field
        if kind == STOP:
            if self._subscriptions.get(symbol, {}).pop(session.key, None) is None:
                raise Refusal("not-found", "This session has no such subscription to stop")
            return
        if kind not in (SNAPSHOT, SUBSCRIBE):
            raise Refusal("invalid", "SubscriptionRequestType (263) must be 0, 1 or 2")
        current = self._status(symbol)
        if kind == SUBSCRIBE:
            self._subscriptions[symbol][session.key] = _Subscription(request_field, current)
        self._send(session, symbol, current, request_field)

    def _affected(self, symbol: str) -> list[str]:
        return [symbol, *spreads_on(self._market, symbol)] if symbol else [_VENUE, *self._market.contracts]

    def _announce(self, symbol: str, news: Status, *, explain: bool) -> None:
        if news.is_call:
            self._announced_calls.add(symbol)
        current, subscriptions = self._status(symbol), self._subscriptions.get(symbol, {})
        for session in self._sessions.values():
            if not session.logged_on:
                continue
            start = _UNSOLICITED
            if subscription := subscriptions.get(session.key):
                subscription.told, start = current, subscription.request_field + start
            self._send(session, symbol, news, start)
            if symbol and explain and session.dialect.is_42:  # its security status has no Text
                send_news(session, self._market.now, f"Trading status of {symbol}", news.text)
        self._update_aliases(symbol)

    def _status(self, symbol: str) -> Status:
        return instrument_status(self._market, symbol) if symbol else venue_status(self._market)

    def _send(self, session: Session, symbol: str, what: Status, start: str) -> None:
        if symbol:
            writing.send_instrument_status(session, self._market.now, symbol, what, start)
        else:
            writing.send_venue_status(session, self._market, what, start)


def _refuse_venue(session: Session, message: Inbound, refusal: Refusal) -> None:
    if session.dialect.is_42:
        business_reject(session, message, refusal)
        return
    is_unknown = message.fields.get(tags.TradingSessionID, writing.TRADING_SESSION) != writing.TRADING_SESSION
    answer(
        session,
        message,
        msg_types.TradingSessionStatus,
        field(tags.TradSesReqID, message.fields[tags.TradSesReqID])
        + field(tags.TradingSessionID, writing.TRADING_SESSION)
        + field(tags.TradSesStatus, writing.REQUEST_REJECTED)
        + optional_field(
            tags.TradSesStatusRejReason, 1 if is_unknown else session.dialect.other_status_reason
        )
        + field(tags.Text, fix_text(refusal.text)),
    )

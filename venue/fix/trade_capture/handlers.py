"""TradeCaptureReportRequest (AD): a participant's own trades, as a snapshot or a subscription."""

from concurrent.futures import Future
from functools import partial
from typing import Final

from attrs import evolve, frozen

from venue.errors import VenueError
from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOL, STOP, SUBSCRIBE
from venue.fix.common.routing import routing_back
from venue.fix.message import Inbound
from venue.fix.router import Router, unique_id
from venue.fix.session.session import Session
from venue.fix.trade_capture.reading import read_search
from venue.fix.trade_capture.writing import report_id, send_report
from venue.fix.values import fix_text, read_id
from venue.fix.writer import echoed, field
from venue.market.model.refusal import Cause, Refusal
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned, TradeRepriced
from venue.market.supervision.corrections import Corrections
from venue.records.tables.trades import RecordedTrade
from venue.records.trade_search import TradeSearch, recent_since, recorded_trades, todays_trades

MAX_TRADES_AN_ANSWER: Final = 5000
MAX_SUBSCRIPTIONS: Final = 10  # a session

_RESULTS: Final[dict[Cause, int]] = {"unknown-symbol": 1, "unsupported": 8}  # TradeRequestResult (749)
_NEW, _CANCEL, _CORRECT = (
    field(tags.TradeReportTransType, "0") + field(tags.ExecType, "F"),
    field(tags.TradeReportTransType, "1") + field(tags.ExecType, "H"),
    field(tags.TradeReportTransType, "2") + field(tags.ExecType, "G"),
)


def install(router: Router) -> None:
    service = TradeRequests(router)
    router.route(
        msg_types.TradeCaptureReportRequest, "trade-request", ["trader", "drop-copy"], service.ask, _refuse
    )
    router.report(Traded, service.traded)
    router.report(TradeCancelled, service.cancelled)
    router.report(TradeReassigned, service.reassigned)
    router.report(TradeRepriced, service.repriced)
    router.logout_hooks.append(service.forget)


@frozen(eq=False)
class _Request:
    session: Session
    message: Inbound
    id: str
    search: TradeSearch

    @property
    def subscribes(self) -> bool:
        return self.message.fields.get(tags.SubscriptionRequestType) == SUBSCRIBE


class TradeRequests:
    def __init__(self, router: Router) -> None:
        self._router = router
        self._market = router.market
        self._subscriptions: dict[str, list[_Request]] = {}  # by participant
        self._waiting: list[_Request] = []  # for the records
        # As they stand now. They are rare, and an answer from the records may be older than one of them.
        self._reassigned: dict[int, Trade] = {}

    def ask(self, session: Session, message: Inbound) -> None:
        fields, participant = message.fields, session.config.participant
        request_id = read_id(fields, tags.TradeRequestID)
        known = (*self._subscriptions.get(participant, ()), *self._waiting)
        under_way = {each.id: each for each in known if each.session is session}
        if fields.get(tags.SubscriptionRequestType) == STOP:
            if request_id not in under_way:
                raise Refusal("not-found", "TradeRequestID (568) names no subscription of this session")
            self._end(under_way[request_id])
            _acknowledge(
                session, fields, field(tags.TradeRequestResult, "0") + field(tags.TradeRequestStatus, "1")
            )
            return
        if fields.get(tags.TradeRequestType) not in ("0", "1"):
            raise Refusal("unsupported", "TradeRequestType (569) must be 0 or 1: every trade here is matched")
        if request_id in under_way:
            raise Refusal("duplicate", "TradeRequestID (568) is in use; choose another")
        if len(under_way) >= MAX_SUBSCRIPTIONS:
            raise Refusal("invalid", f"A session may have {MAX_SUBSCRIPTIONS} requests under way; end one")
        request = _Request(session, message, request_id, read_search(self._market, participant, message))
        self._start(request)

    def forget(self, session: Session) -> None:
        for request in (*self._subscriptions.get(session.config.participant, ()), *self._waiting):
            if request.session is session:
                self._end(request)

    def traded(self, event: Traded) -> None:
        if self._subscriptions:
            for request in self._subscribers(event.trade):
                for side in request.search.sides(event.trade):
                    self._update(request, event.trade, side, _NEW)

    def cancelled(self, event: TradeCancelled) -> None:
        for request in self._subscribers(event.trade):
            for side in request.search.sides(event.trade):
                self._update(request, event.trade, side, _CANCEL)

    def reassigned(self, event: TradeReassigned) -> None:
        """The wrong participant loses the trade, the right one gains it, and the other side is corrected."""
        before, after, moved = event.before, event.after, event.side
        self._reassigned[after.id] = after
        for trade, side, kind in ((before, moved, _CANCEL), (after, moved, _NEW), (after, -moved, _CORRECT)):
            for request in self._subscribers(trade):
                if side in request.search.sides(trade):
                    self._update(request, trade, side, kind)

    def repriced(self, event: TradeRepriced) -> None:
        self._reassigned[event.after.id] = event.after
        for request in self._subscribers(event.after):
            for side in request.search.sides(event.after):
                self._update(request, event.after, side, _CORRECT)

    def _start(self, request: _Request) -> None:
        """The market has the trades from `cut` on, and the records have those before it."""
        market, search, midnight = self._market, request.search, self._midnight()
        cut = recent_since(market) if search.trade_id is None else midnight
        is_older_number = search.trade_id is not None and search.trade_id not in market.trades
        if tags.NoDates not in request.message.fields and not is_older_number:
            if search.symbol:
                market.contract(search.symbol)
            search = evolve(search, since=midnight)
        if search.since >= cut:
            self._answer(request, cut, [])
        else:
            self._waiting.append(request)
            earlier = evolve(search, until=min(search.until, cut), only_standing=True)
            then = partial(self._recorded, request, earlier, midnight, cut)
            self._router.when_recorded(then, recorded_trades, earlier, MAX_TRADES_AN_ANSWER + 1)

    def _recorded(
        self,
        request: _Request,
        search: TradeSearch,
        midnight: int,
        cut: int,
        found: Future[list[RecordedTrade]],
    ) -> None:
        if request not in self._waiting:
            return
        self._waiting.remove(request)
        try:
            if midnight == self._midnight():
                self._answer(request, cut, self._with_reassignments(found.result(), search))
            else:  # what was today has left the market meanwhile
                self._start(request)
        except Refusal as refusal:
            _refuse(request.session, request.message, refusal)
        except VenueError as error:
            _refuse(request.session, request.message, Refusal("internal", str(error)))

    def _with_reassignments(self, rows: list[RecordedTrade], search: TradeSearch) -> list[Trade]:
        """Oldest first. A trade may have changed hands, in either direction, while the records were read."""
        trades = {row.id: self._reassigned.get(row.id, row.trade) for row in reversed(rows)}
        trades |= {trade.id: trade for trade in self._reassigned.values() if search.sides(trade)}
        return sorted(trades.values(), key=lambda trade: trade.time)

    def _answer(self, request: _Request, cut: int, earlier: list[Trade]) -> None:
        """The latest are read and the subscription starts in one step, so none is missed or doubled."""
        market, session, search = self._market, request.session, request.search
        latest = todays_trades(market, evolve(search, since=max(search.since, cut)), MAX_TRADES_AN_ANSWER + 1)
        trades = earlier + [row.trade for row in reversed(latest)]
        if len(trades) > MAX_TRADES_AN_ANSWER:
            text = f"More than {MAX_TRADES_AN_ANSWER} trades match; ask for a shorter span of time (580)"
            raise Refusal("invalid", text)
        cancelled = market.part(Corrections).cancelled  # which may be ahead of the records
        standing = (trade for trade in trades if trade.id not in cancelled)
        reports = [(trade, side) for trade in standing for side in search.sides(trade)]
        status = 0 if reports or request.subscribes else 1
        _acknowledge(
            session,
            request.message.fields,
            field(tags.TotNumTradeReports, len(reports))
            + field(tags.TradeRequestResult, "0")
            + field(tags.TradeRequestStatus, status),
        )
        for count, (trade, side) in enumerate(reports, 1):
            last, number = "Y" if count == len(reports) else "N", report_id(trade, side)
            heading = (
                routing_back(request.message.fields)
                + field(tags.TradeReportID, number)
                + field(tags.ExecID, number)
                + _NEW
                + field(tags.TradeRequestID, request.id)
                + field(tags.PreviouslyReported, "Y")
            )
            send_report(
                market,
                session,
                trade,
                side,
                heading + field(tags.TotNumTradeReports, len(reports)) + field(tags.LastRptRequested, last),
            )
        if request.subscribes:
            self._subscriptions.setdefault(search.participant, []).append(request)

    def _update(self, request: _Request, trade: Trade, side: int, kind: str) -> None:
        session, number = request.session, report_id(trade, side)
        ids = (
            field(tags.TradeReportID, number) + field(tags.ExecID, number)
            if kind == _NEW
            else field(tags.TradeReportID, unique_id(session)) + field(tags.TradeReportRefID, number)
        )
        heading = (
            routing_back(request.message.fields)
            + ids
            + kind
            + field(tags.TradeRequestID, request.id)
            + field(tags.PreviouslyReported, "N")
            + field(tags.UnsolicitedIndicator, "Y")
        )
        send_report(self._market, session, trade, side, heading)

    def _subscribers(self, trade: Trade) -> list[_Request]:
        names = dict.fromkeys((trade.buy.participant, trade.sell.participant))
        return [request for name in names for request in self._subscriptions.get(name, ())]

    def _end(self, request: _Request) -> None:
        if request in self._waiting:
            self._waiting.remove(request)
            return
        participant = request.search.participant
        self._subscriptions[participant].remove(request)
        if not self._subscriptions[participant]:
            del self._subscriptions[participant]

    def _midnight(self) -> int:
        return self._market.hours.at(self._market.day.today, 0)


def _refuse(session: Session, message: Inbound, refusal: Refusal) -> None:
    result = _RESULTS.get(refusal.cause, 99)
    _acknowledge(
        session,
        message.fields,
        field(tags.TradeRequestResult, result)
        + field(tags.TradeRequestStatus, "2")
        + field(tags.Text, fix_text(refusal.text)),
    )


def _acknowledge(session: Session, fields: dict[str, str], outcome: str) -> None:
    echo = echoed(fields, tags.TradeRequestID, tags.TradeRequestType, tags.SubscriptionRequestType)
    session.send(
        msg_types.TradeCaptureReportRequestAck,
        routing_back(fields) + echo + field(tags.Symbol, fields.get(tags.Symbol, NO_SYMBOL)) + outcome,
    )

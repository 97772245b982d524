"""Reports each event in an order's life to its owner and to the owner's drop copies.

These are the venue's most frequent messages, so their fixed parts are format strings, which are
quicker than a call to `field` for each. 17 is ExecID, 41 OrigClOrdID and 60 TransactTime.
"""

from functools import lru_cache

from venue.fix import msg_types, tags
from venue.fix.common.dialect import Dialect
from venue.fix.orders.details import order_routing
from venue.fix.orders.execution_report import (
    client_id_field,
    copy_field,
    kind_fields,
    order_fields,
    order_status,
    progress_fields,
)
from venue.fix.orders.hot_fields import id_fields, last_fill_fields, report_body
from venue.fix.orders.spread_fills import OF_SPREAD, spread_reports
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import fix_id, fix_text
from venue.fix.writer import field
from venue.market.model.order import (
    BUY,
    SELL,
    Instruction,
    Order,
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    StopEntered,
)
from venue.market.model.state import MAX_PARTICIPANTS
from venue.market.model.trade import Trade, Traded, TradeSide

_KEPT_PRIORITY, _LOST_PRIORITY = field(tags.PriorityIndicator, 0), field(tags.PriorityIndicator, 1)
_ADDED_LIQUIDITY, _REMOVED_LIQUIDITY = field(tags.LastLiquidityInd, 1), field(tags.LastLiquidityInd, 2)
_IN_AUCTION = field(tags.LastLiquidityInd, 4)


def install(router: Router) -> None:
    reports = OrderReports(router)
    router.report(OrderAccepted, reports.accepted)
    router.report(OrderAmended, reports.amended)
    router.report(OrderCancelled, reports.cancelled)
    router.report(StopEntered, reports.triggered)
    router.report(Traded, reports.traded)


class OrderReports:
    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._audience = router.audience
        self._sessions = router.sessions

    def accepted(self, event: OrderAccepted) -> None:
        if event.system != "book":  # a deal outside the book is reported by its trade alone
            return
        order = self._order(event.order_id)
        common = id_fields(order.client_order_id, order.id, "-N") + progress_fields(order.quantity, 0, 0)
        if event.request.min_quantity and not order.session:  # one that came by FIX has it among its echoes
            common += field(tags.MinQty, event.request.min_quantity)
        for session in self._audience(order.participant, order.session):
            _send(session, order, "0", "0", event.time, common)

    def amended(self, event: OrderAmended) -> None:
        order = self._order(event.order_id)
        leaves = event.quantity - event.filled
        status = "2" if not leaves else "1" if event.filled else "0"
        progress = progress_fields(leaves, event.filled, event.turnover)
        common = f"17={order.id}-A{order.amendments}{self._market.id_suffix}\x01{progress}"
        priority = _KEPT_PRIORITY if event.kept_priority else _LOST_PRIORITY
        for session, ids in self._answer(order, event.instruction):
            extra = "" if session.dialect.is_42 else priority
            _send(session, order, "5", status, event.time, f"{ids}{common}{extra}", event.instruction)

    def cancelled(self, event: OrderCancelled) -> None:
        order = self._order(event.order_id)
        status = order_status(order)
        text = field(tags.Text, fix_text(event.text)) if event.text else ""
        progress = progress_fields(0, order.filled, order.turnover)
        common = f"17={order.id}-C{self._market.id_suffix}\x01{progress}{text}"
        for session, ids in self._answer(order, event.instruction):
            _send(session, order, status, status, event.time, ids + common, event.instruction)

    def triggered(self, event: StopEntered) -> None:
        """ExecType L came with FIX 5.0. Before it, this is a restatement."""
        order = self._order(event.order_id)
        common = (
            client_id_field(order.client_order_id)
            + field(tags.ExecID, f"{order.id}-S{self._market.id_suffix}")
            + progress_fields(order.quantity, 0, 0)
            + field(tags.Text, "The stop was triggered (B18)")
        )
        for session in self._audience(order.participant, order.session):
            dialect = session.dialect
            extra = "" if dialect.is_42 else field(tags.WorkingIndicator, "Y")
            if not dialect.is_sp2:  # broker option, or market option where the version has it
                extra += field(tags.ExecRestatementReason, 4 if dialect.is_42 else 8)
            _send(session, order, "L" if dialect.is_sp2 else "D", "0", event.time, common + extra)

    def traded(self, event: Traded) -> None:
        trade = event.trade
        fill = self._fill if trade.spread is None else self._fill_in_leg
        fill(trade, trade.buy, trade.sell.participant, BUY)
        fill(trade, trade.sell, trade.buy.participant, SELL)

    def _fill_in_leg(self, leg: Trade, own: TradeSide, counterparty: str, side: int) -> None:
        spread = leg.spread_of(own)
        if spread is None:
            self._fill(leg, own, counterparty, side)
            return
        other = self._market.participants[counterparty].participant
        named = counterparty_fields(other.id, other.name, other.settlement_instructions)
        for trade, order, progress, marks in spread_reports(
            leg, spread, side, self._order(own.order_id), own
        ):
            is_whole = marks == OF_SPREAD
            # At an implied price each leg has a counterparty of its own, so the spread has none.
            is_named = not trade.cleared and not (is_whole and trade.package is None)
            common = (
                id_fields(own.client_order_id, order.id, f"-{'M' if is_whole else 'T'}{trade.id}")
                + last_fill_fields(trade.quantity, trade.price)
                + (named if is_named else "")
                + progress_fields(progress.leaves, progress.filled, progress.turnover)
                + marks
            )
            for session in self._audience(own.participant, own.session):
                numbers = trade_fields(session.dialect, trade, side, self._market.rules.mic)
                _send(session, order, "F", "1" if own.leaves else "2", trade.time, common + numbers)

    def _fill(self, trade: Trade, own: TradeSide, counterparty: str, side: int) -> None:
        order, other = self._order(own.order_id), self._market.participants[counterparty].participant
        named = (
            "" if trade.cleared else counterparty_fields(other.id, other.name, other.settlement_instructions)
        )
        common = (
            f"{id_fields(own.client_order_id, order.id, f'-T{trade.id}')}"
            f"{last_fill_fields(trade.quantity, trade.price)}"
            f"{named}{progress_fields(own.leaves, own.filled, own.turnover)}"
        )
        for session in self._audience(own.participant, own.session):
            numbers = trade_fields(session.dialect, trade, side, self._market.rules.mic)
            _send(session, order, "F", "1" if own.leaves else "2", trade.time, common + numbers)

    def _answer(self, order: Order, instruction: Instruction | None) -> list[tuple[Session, str]]:
        """Each session to tell, with the ClOrdIDs that it knows. Another session may have asked."""
        audience = self._audience(order.participant, order.session)
        if instruction is None or not instruction.client_order_id or not instruction.session:
            unasked = client_id_field(order.client_order_id)
            return [(session, unasked) for session in audience]
        original = instruction.orig_client_order_id
        asked = client_id_field(instruction.client_order_id) + (
            f"41={fix_id(original)}\x01" if original else ""
        )
        if instruction.session == order.session:
            return [(session, asked) for session in audience]
        asker, unasked = self._sessions[instruction.session], client_id_field(order.client_order_id)
        return [(asker, asked), *((session, unasked) for session in audience if session is not asker)]

    def _order(self, order_id: int) -> Order:
        """Orders are kept until the day ends."""
        firm = self._market.participants_by_number[order_id % MAX_PARTICIPANTS]
        return firm.live.get(order_id) or firm.finished[order_id]


def _send(
    session: Session,
    order: Order,
    exec_type: str,
    status: str,
    time: int,
    fields: str,
    instruction: Instruction | None = None,
) -> None:
    dialect = session.dialect
    if instruction is not None and instruction.routing and instruction.session == session.key:
        routing = instruction.routing
    elif order.details is None:
        routing = ""
    elif order.details.quote_id and _is_acknowledged(session, exec_type, instruction):
        return
    else:
        routing = order_routing(session, order)
    kind = kind_fields(dialect, exec_type, status)
    body = report_body(routing, order_fields(dialect, order), kind, fields, time, dialect.time_digits)
    if session.config.role == "drop-copy":
        body += copy_field(session)
    session.send(msg_types.ExecutionReport, body)


def _is_acknowledged(session: Session, exec_type: str, instruction: Instruction | None) -> bool:
    """B22: what a session's own MassQuote or QuoteCancel does to a side is answered in one message."""
    if instruction is None:
        return exec_type == "0" and session.config.role == "trader"
    return instruction.session == session.key and not instruction.client_order_id


@lru_cache(maxsize=4096)
def counterparty_fields(participant: str, name: str, settlement_instructions: str) -> str:
    """B11: the other side's id, with its name and settlement instructions in Text."""
    settlement = f"; settlement: {settlement_instructions}" if settlement_instructions else ""
    return (
        field(tags.NoContraBrokers, "1")
        + field(tags.ContraBroker, fix_text(participant))
        + field(tags.Text, fix_text(f"Counterparty: {name}{settlement}"))
    )


def trade_fields(dialect: Dialect, trade: Trade, side: int, mic: str) -> str:
    """The trade's number, and who provided the liquidity. FIX 4.2 has only the ExecID's ending."""
    if dialect.is_42:
        return ""
    text = field(tags.SecondaryExecID, trade.id)
    if trade.aggressor:
        text += _REMOVED_LIQUIDITY if trade.aggressor == side else _ADDED_LIQUIDITY
    elif trade.auction and dialect.is_sp2:
        text += _IN_AUCTION
    if dialect.is_sp2:
        text += field(tags.LastMkt, mic) + field(tags.TrdMatchID, trade.id)
    if dialect.has_mifid:  # 1906=5 is the trading venue transaction identification code
        text += (
            field(tags.NoRegulatoryTradeIDs, "1")
            + field(tags.RegulatoryTradeID, trade.id)
            + field(tags.RegulatoryTradeIDType, "5")
        )
    return text

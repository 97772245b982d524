"""Reports a cancelled or reassigned trade to its sides and their drop copies (S1)."""

from msgspec.structs import replace

from venue.fix import msg_types, tags
from venue.fix.orders.details import order_routing
from venue.fix.orders.execution_report import (
    client_id_field,
    copy_field,
    kind_fields,
    order_fields,
    order_status,
    progress_fields,
)
from venue.fix.orders.reports import counterparty_fields, trade_fields
from venue.fix.orders.spread_fills import OF_SPREAD, Reported, spread_reports
from venue.fix.router import Router
from venue.fix.values import fix_text, fix_time
from venue.fix.writer import field
from venue.market.model.order import BUY, SELL
from venue.market.model.trade import Trade, TradeCancelled, TradeReassigned, TradeRepriced, TradeSide
from venue.market.model.units import format_decimal
from venue.market.supervision.cancellation import CAUSE_TEXTS
from venue.market.supervision.corrections import Corrections, side_of
from venue.market.supervision.past_details import past_order


def install(router: Router) -> None:
    reports = CorrectionReports(router)
    router.report(TradeCancelled, reports.cancelled)
    router.report(TradeReassigned, reports.reassigned)
    router.report(TradeRepriced, reports.repriced)


class CorrectionReports:
    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._audience = router.audience

    def cancelled(self, event: TradeCancelled) -> None:
        for side, order in zip((BUY, SELL), event.orders, strict=False):
            self._cancel(event.time, event.trade, side, order, CAUSE_TEXTS[event.cause])

    def reassigned(self, event: TradeReassigned) -> None:
        """The wrong participant loses the trade, the right one gets a fill, the other side a correction."""
        before, after, side, time = event.before, event.after, event.side, event.time
        orders = dict(zip((BUY, SELL), event.orders, strict=True))
        self._cancel(time, before, side, orders[side], "a broker entered it for the wrong participant (S2)")
        fill = field(tags.ExecID, self._exec_id(after, side)) + self._counterparty(after, side)
        self._send(time, after, side, side_of(after, side), "F", fill)
        ids = field(tags.ExecID, self._exec_id(after, -side)) + field(
            tags.ExecRefID, self._exec_id(before, -side)
        )
        self._send(time, after, -side, orders[-side], "G", ids + self._counterparty(after, -side))

    def repriced(self, event: TradeRepriced) -> None:
        trade = event.after
        for side, order in zip((BUY, SELL), event.orders, strict=True):
            ids = field(tags.ExecID, self._exec_id(trade, side))
            ids += field(tags.ExecRefID, self._exec_id(trade, side, repricings_ago=1))
            self._send(event.time, trade, side, order, "G", ids)

    def _cancel(self, time: int, trade: Trade, side: int, order: TradeSide, why: str) -> None:
        ids = field(tags.ExecID, f"{order.order_id}-X{trade.id}{self._market.id_suffix}") + field(
            tags.ExecRefID, self._exec_id(trade, side)
        )
        if trade.spread is not None and trade.package is None and why in CAUSE_TEXTS.values():
            why = f"for it or for the other leg of its spread (X5), {why}"
        text = fix_text(f"Supervision has cancelled trade {trade.id}, because {why}")
        self._send(time, trade, side, order, "H", ids + field(tags.Text, text))

    def _exec_id(self, trade: Trade, side: int, *, repricings_ago: int = 0) -> str:
        """Of the last report that gave this side the trade: its fill, or a correction."""
        own, other = side_of(trade, side).order_id, side_of(trade, -side).order_id
        if repricing := self._market.part(Corrections).repricings.get(trade.id, 0) - repricings_ago:
            return f"{own}-P{repricing}-T{trade.id}"
        new_orders = self._market.part(Corrections).new_orders
        correction = new_orders.get(other, 0)
        return (
            f"{own}-G{correction}-T{trade.id}"
            if correction > new_orders.get(own, 0)
            else f"{own}-T{trade.id}"
        )

    def _counterparty(self, trade: Trade, side: int) -> str:
        if trade.cleared:
            return ""
        other = self._market.participants[side_of(trade, -side).participant].participant
        return counterparty_fields(other.id, other.name, other.settlement_instructions)

    def _send(self, time: int, trade: Trade, side: int, own: TradeSide, exec_type: str, fields: str) -> None:
        order = self._market.find_order(own.order_id) or past_order(self._market, trade, side)
        spread = trade.spread_of(own)
        reports = (
            spread_reports(trade, spread, side, order, own) if spread else [Reported(trade, order, own, "")]
        )
        for report in reports:
            if report.marks != OF_SPREAD:
                self._send_one(time, report, side, exec_type, fields + report.marks)
            elif exec_type == "H":  # a new counterparty in one leg changes nothing in the spread
                ids = field(tags.ExecID, f"{own.order_id}-XM{trade.id}{self._market.id_suffix}")
                ids += field(tags.ExecRefID, f"{own.order_id}-M{trade.id}")
                self._send_one(time, report, side, exec_type, ids + report.marks)

    def _send_one(self, time: int, report: Reported, side: int, exec_type: str, fields: str) -> None:
        trade, order, own, _ = report
        if own.leaves:
            order, status = replace(order, quantity=own.filled + own.leaves), "1" if own.filled else "0"
        elif order.status in ("expired", "done-for-day"):
            status = order_status(order)
        else:
            status = "2" if own.filled == order.quantity else "4"
        common = (
            client_id_field(own.client_order_id)
            + fields
            + field(tags.LastQty, trade.quantity)
            + field(tags.LastPx, format_decimal(trade.price))
            + progress_fields(own.leaves, own.filled, own.turnover)
        )
        for session in self._audience(own.participant, own.session):
            dialect = session.dialect
            session.send(
                msg_types.ExecutionReport,
                order_routing(session, order)
                + order_fields(dialect, order)
                + kind_fields(dialect, exec_type, status)
                + common
                + trade_fields(dialect, trade, side, self._market.rules.mic)
                + field(tags.TransactTime, fix_time(time, dialect.time_digits))
                + copy_field(session),
            )

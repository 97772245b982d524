"""OrderMassCancelRequest and OrderMassStatusRequest. Both cover all of the participant's sessions."""

from collections.abc import Iterator

from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.fix.orders.execution_report import send_no_order, send_status
from venue.fix.orders.long_answers import LongAnswers
from venue.fix.router import Router, unique_id
from venue.fix.session.session import Session
from venue.fix.values import fix_text, read_side, required
from venue.fix.writer import echoed, field
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import cancel_all, live_orders

_ONE_INSTRUMENT, _ALL = "1", "7"


def install(router: Router) -> None:
    actions = MassActions(router)
    router.route(
        msg_types.OrderMassCancelRequest,
        "mass-cancel",
        ["trader"],
        actions.cancel,
        actions.refuse_cancel,
        throttled=False,
    )
    router.route(msg_types.OrderMassStatusRequest, "mass-status", ["trader", "drop-copy"], actions.status)


class MassActions:
    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._execute = router.execute
        self._long_answers = LongAnswers(router)

    def cancel(self, session: Session, message: Inbound) -> None:
        self._execute(self._cancel, session, message)

    def _cancel(self, market: Market, session: Session, message: Inbound) -> None:
        """The orders are chosen within the command, since a timer that is due may end some of them first."""
        orders = self._chosen(session, message.fields, tags.MassCancelRequestType, "MassCancelRequestType")
        cancel_all(market, orders, "mass-cancel", "Cancelled by a mass cancel")
        _send_cancel_report(
            session,
            message,
            field(tags.MassCancelResponse, message.fields[tags.MassCancelRequestType])
            + field(tags.TotalAffectedOrders, len(orders)),
        )

    def refuse_cancel(self, session: Session, message: Inbound, refusal: Refusal) -> None:
        reason = {"unsupported": 0, "unknown-symbol": 1}.get(refusal.cause, 99)
        _send_cancel_report(
            session,
            message,
            field(tags.MassCancelResponse, "0")
            + field(tags.MassCancelRejectReason, reason)
            + field(tags.Text, fix_text(refusal.text)),
        )

    def status(self, session: Session, message: Inbound) -> None:
        orders = self._chosen(session, message.fields, tags.MassStatusReqType, "MassStatusReqType")
        request = field(tags.MassStatusReqID, message.fields[tags.MassStatusReqID]) + field(
            tags.TotNumReports, len(orders)
        )
        if not orders:
            nothing = Refusal("unknown-order", "No live order matches")
            send_no_order(
                session, message, "I", nothing, self._market.now, request + field(tags.LastRptRequested, "Y")
            )
        self._long_answers.send(session, self._send_statuses(session, orders, request), len(orders))

    def _send_statuses(self, session: Session, orders: list[Order], request: str) -> Iterator[None]:
        for order in orders:
            last = "Y" if order is orders[-1] else "N"
            send_status(session, order, self._market.now, request + field(tags.LastRptRequested, last))
            yield

    def _chosen(self, session: Session, fields: dict[str, str], tag: str, name: str) -> list[Order]:
        if fields.get(tag) not in (_ONE_INSTRUMENT, _ALL):
            raise Refusal(
                "invalid" if tag == tags.MassStatusReqType else "unsupported",
                f"{name} ({tag}) must be 1 or 7",
            )
        symbol = required(fields, tags.Symbol, "unknown-symbol") if fields[tag] == _ONE_INSTRUMENT else ""
        side = read_side(fields) if tags.Side in fields else 0
        return live_orders(self._market, session.config.participant, symbol, side)


def _send_cancel_report(session: Session, message: Inbound, outcome: str) -> None:
    fields, report_id = message.fields, unique_id(session)
    request = echoed(fields, tags.ClOrdID, tags.MassCancelRequestType, tags.Symbol, tags.Side)
    action_id = field(tags.MassActionReportID, report_id) if session.dialect.has_mifid else ""
    session.send(
        msg_types.OrderMassCancelReport, field(tags.OrderID, report_id) + action_id + request + outcome
    )

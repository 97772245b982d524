"""OrderMassCancelRequest and OrderMassStatusRequest. Both cover all of the participant's sessions."""

from collections.abc import Iterator

from venue.fix import msg_types, tags
from venue.fix.common.fields import may_be_repeat
from venue.fix.message import Inbound
from venue.fix.orders.execution_report import send_no_order, send_status
from venue.fix.orders.long_answers import LongAnswers
from venue.fix.orders.selection import chosen_orders, chosen_quotes
from venue.fix.router import Router, answer, unique_id
from venue.fix.session.session import Session
from venue.fix.values import fix_text, read_id
from venue.fix.writer import echoed, field
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import cancel_all
from venue.market.orders.mass_cancels import MassCancelled, MassCancels
from venue.market.rfq.quotes import cancel_quotes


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
        if self._is_repeat(session, message):
            return
        participant, request_id = session.config.participant, read_id(message.fields, tags.ClOrdID)
        orders = chosen_orders(market, participant, message, tags.MassCancelRequestType)
        cancel_all(market, orders, "mass-cancel", "Cancelled by a mass cancel")
        cancel_quotes(market, chosen_quotes(market, participant, message), "mass-cancel")
        market.emit(MassCancelled(market.now, participant, session.key, request_id, len(orders)))
        _send_done(session, message, len(orders))

    def _is_repeat(self, session: Session, message: Inbound) -> bool:
        """Whether this was carried out before. PossResend then gets the report again."""
        fields = message.fields
        key = session.config.participant, session.key, fields.get(tags.ClOrdID, "")
        count = self._market.part(MassCancels).counts.get(key) if may_be_repeat(fields) else None
        if count is not None and fields.get(tags.PossResend) == "Y":
            _send_done(session, message, count)
        return count is not None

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
        orders = chosen_orders(self._market, session.config.participant, message, tags.MassStatusReqType)
        request = field(tags.MassStatusReqID, message.fields[tags.MassStatusReqID]) + field(
            tags.TotNumReports, len(orders)
        )
        if not orders:
            nothing = Refusal("unknown-order", "No live order matches")
            send_no_order(
                session, message, "I", nothing, self._market.now, request + field(tags.LastRptRequested, "Y")
            )
        self._long_answers.send(session, self._send_statuses(session, message, orders, request), len(orders))

    def _send_statuses(
        self, session: Session, message: Inbound, orders: list[Order], request: str
    ) -> Iterator[None]:
        for order in orders:
            last = "Y" if order is orders[-1] else "N"
            send_status(
                session, message, order, self._market.now, request + field(tags.LastRptRequested, last)
            )
            yield


def _send_done(session: Session, message: Inbound, count: int) -> None:
    response = field(tags.MassCancelResponse, message.fields[tags.MassCancelRequestType])
    _send_cancel_report(session, message, response + field(tags.TotalAffectedOrders, count))


def _send_cancel_report(session: Session, message: Inbound, outcome: str) -> None:
    fields, report_id = message.fields, unique_id(session)
    request = echoed(
        fields, tags.ClOrdID, tags.SecondaryClOrdID, tags.MassCancelRequestType, tags.Symbol, tags.Side
    )
    action_id = field(tags.MassActionReportID, report_id) if session.dialect.is_sp2 else ""
    body = field(tags.OrderID, report_id) + action_id + request + outcome
    answer(session, message, msg_types.OrderMassCancelReport, body)

"""The answers that only a behaviour gives: pending states, and refusals with a code of its choosing."""

from collections.abc import Callable
from functools import partial
from typing import Final, cast

from venue.fix import msg_types, tags
from venue.fix.common.defined import is_allowed, is_defined
from venue.fix.common.dialect import Dialect
from venue.fix.common.routing import routing_back
from venue.fix.dictionary.definition import fields as standard_fields
from venue.fix.message import Inbound
from venue.fix.orders.details import order_routing
from venue.fix.orders.execution_report import (
    client_id_field,
    kind_fields,
    order_fields,
    progress_fields,
    sent_details,
)
from venue.fix.router import answer, unique_id
from venue.fix.session.session import Session
from venue.fix.values import fix_id, fix_text, fix_time, read_quantity
from venue.fix.writer import echoed, field, join_fields
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal

_Pairs = list[tuple[str, str]]

_PENDING_NEW: Final = "A"
_PENDING_STATES: Final = {  # as ExecType and as OrdStatus
    msg_types.NewOrderSingle: _PENDING_NEW,
    msg_types.OrderCancelRequest: "6",
    msg_types.OrderCancelReplaceRequest: "E",
}
_OTHER: Final = "99"
# The refusals from which the venue leaves the reason out where none applies.
_OPTIONAL_REASONS: Final = {
    msg_types.MarketDataRequestReject: tags.MDReqRejReason,
    msg_types.MassQuoteAck: tags.QuoteRejectReason,
    msg_types.TradingSessionStatus: tags.TradSesStatusRejReason,
}

# The tags that give the reason in one refusal or another.
_REASON_TAGS: Final = frozenset(
    {
        *(tags.OrdRejReason, tags.CxlRejReason, tags.BusinessRejectReason, tags.MassCancelRejectReason),
        *(
            tags.MDReqRejReason,
            tags.QuoteRequestRejectReason,
            tags.QuoteRejectReason,
            tags.TradeRequestResult,
        ),
        *(tags.TradeReportRejectReason, tags.SecurityRequestResult, tags.TradSesStatusRejReason),
        tags.SecurityResponseType,
    }
)


def pending_state(message: Inbound) -> str:
    return _PENDING_STATES[message.msg_type]


def send_pending_new(session: Session, message: Inbound, now: int) -> None:
    _send_unnumbered(session, message, message, now, exec_type=_PENDING_NEW)


def send_early_change(session: Session, message: Inbound, order: Inbound, now: int) -> None:
    """Pending Cancel or Pending Replace, for an order that is itself still waiting."""
    state, original = pending_state(message), echoed(message.fields, tags.OrigClOrdID)
    _send_unnumbered(session, message, order, now, exec_type=state, status=state, extra=original)


def send_waiting_status(session: Session, message: Inbound, order: Inbound, now: int) -> None:
    request = echoed(message.fields, tags.OrdStatusReqID)
    _send_unnumbered(session, message, order, now, exec_type="I", extra=request)


def refuse_duplicate(
    session: Session, message: Inbound, why: Refusal, *, order: Inbound | Order, now: int
) -> None:
    """`order` holds the ClOrdID, or is about to. The refusal has its state."""
    reason = field(tags.OrdRejReason, session.dialect.order_reasons[why.cause])
    extra = reason + field(tags.Text, fix_text(why.text))
    if isinstance(order, Order):
        _send_numbered(session, message, order, now, exec_type="8", status=_PENDING_NEW, extra=extra)
    else:
        _send_unnumbered(session, message, order, now, exec_type="8", extra=extra)


def _send_unnumbered(
    session: Session,
    request: Inbound,
    order: Inbound,
    now: int,
    *,
    exec_type: str,
    status: str = _PENDING_NEW,
    extra: str = "",
) -> None:
    """A report on an order that the market has not had yet."""
    dialect, fields = session.dialect, order.fields
    quantity = read_quantity(fields)
    answer(
        session,
        request,
        msg_types.ExecutionReport,
        field(tags.OrderID, "NONE")
        + client_id_field(request.fields.get(tags.ClOrdID, ""))
        + field(tags.ExecID, unique_id(session))
        + kind_fields(dialect, exec_type, status)
        + field(tags.Symbol, fields.get(tags.Symbol, "[N/A]"))
        + echoed(fields, tags.Side, tags.OrderQty, tags.OrdType, tags.Price, tags.StopPx, tags.TimeInForce)
        + sent_details(dialect, order)
        + progress_fields(quantity, 0, 0)
        + field(tags.TransactTime, fix_time(now, dialect.time_digits))
        + extra,
    )


def send_pending_change(session: Session, message: Inbound, order: Order, now: int) -> None:
    """The order still has its old terms."""
    state, original = pending_state(message), message.fields.get(tags.OrigClOrdID, order.client_order_id)
    extra = field(tags.OrigClOrdID, fix_id(original)) if original else ""
    _send_numbered(session, message, order, now, exec_type=state, status=state, extra=extra)


def _send_numbered(
    session: Session, request: Inbound, order: Order, now: int, *, exec_type: str, status: str, extra: str
) -> None:
    dialect, fields = session.dialect, request.fields
    session.send(
        msg_types.ExecutionReport,
        (routing_back(fields) or order_routing(session, order))
        + order_fields(dialect, order)
        + client_id_field(fields.get(tags.ClOrdID, ""))
        + field(tags.ExecID, unique_id(session))
        + kind_fields(dialect, exec_type, status)
        + progress_fields(order.leaves, order.filled, order.turnover)
        + field(tags.TransactTime, fix_time(now, dialect.time_digits))
        + extra,
    )


def with_reason(session: Session, code: str) -> Session:
    """The session, for whichever subject writes the refusal. What it sends gets this reason code."""
    return cast(Session, _Rewriting(session, partial(_recode, session.dialect, code)))


def with_status(session: Session, status: str) -> Session:
    """Likewise, with this OrdStatus (39)."""
    return cast(Session, _Rewriting(session, partial(_restate, status)))


def restated(report: Inbound, status: str) -> str:
    """The body of a report, with this OrdStatus (39)."""
    return join_fields(_restate(status, msg_types.ExecutionReport, report.pairs()))


class _Rewriting:
    def __init__(self, session: Session, rewrite: Callable[[str, _Pairs], _Pairs]) -> None:
        self._session, self._rewrite = session, rewrite

    def __getattr__(self, name: str) -> object:
        return getattr(self._session, name)

    def send(self, msg_type: str, body: str) -> None:
        self._session.send(msg_type, join_fields(self._rewrite(msg_type, Inbound.parse(body).pairs())))


def _restate(status: str, _msg_type: str, pairs: _Pairs) -> _Pairs:
    is_status_in_4_2 = (tags.ExecTransType, "3") in pairs  # there, ExecType repeats OrdStatus
    changed = (tags.OrdStatus, tags.ExecType) if is_status_in_4_2 else (tags.OrdStatus,)
    return [(tag, status if tag in changed else text) for tag, text in pairs]


def _recode(dialect: Dialect, code: str, msg_type: str, pairs: _Pairs) -> _Pairs:
    optional = _OPTIONAL_REASONS.get(msg_type)
    if optional and optional not in dict(pairs) and is_allowed(dialect, msg_type, optional):
        pairs = [*pairs, (optional, code)] if _fits(dialect, optional, code) else pairs
    return [(tag, code if tag in _REASON_TAGS and _fits(dialect, tag, code) else text) for tag, text in pairs]


def _fits(dialect: Dialect, tag: str, code: str) -> bool:
    """A code of another version, and 99, give way to this one's "other". A private code is meant as it is."""
    standard = standard_fields()[int(tag)]
    if code not in standard.values:
        return code != _OTHER
    return code in standard.values_in("5") if dialect.is_sp2 else is_defined(dialect, tag, code)

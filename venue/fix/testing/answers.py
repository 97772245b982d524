"""The answers that only a behaviour gives: pending states, and refusals with a code of its choosing."""

from typing import Final, cast

from venue.fix import msg_types, tags
from venue.fix.common.defined import is_defined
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
from venue.fix.values import fix_id, fix_time, read_quantity
from venue.fix.writer import echoed, field, join_fields
from venue.market.model.order import Order

_PENDING_NEW, _PENDING_CANCEL, _PENDING_REPLACE = "A", "6", "E"  # as ExecType and as OrdStatus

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


def send_pending_new(session: Session, message: Inbound, now: int) -> None:
    """The order has no number yet."""
    dialect, fields = session.dialect, message.fields
    quantity = read_quantity(fields)
    answer(
        session,
        message,
        msg_types.ExecutionReport,
        field(tags.OrderID, "NONE")
        + client_id_field(fields.get(tags.ClOrdID, ""))
        + field(tags.ExecID, unique_id(session))
        + kind_fields(dialect, _PENDING_NEW, _PENDING_NEW)
        + field(tags.Symbol, fields.get(tags.Symbol, "[N/A]"))
        + echoed(fields, tags.Side, tags.OrderQty, tags.OrdType, tags.Price, tags.StopPx, tags.TimeInForce)
        + sent_details(dialect, message)
        + progress_fields(quantity, 0, 0)
        + field(tags.TransactTime, fix_time(now, dialect.time_digits)),
    )


def send_pending_change(session: Session, message: Inbound, order: Order, now: int) -> None:
    """The order still has its old terms."""
    dialect, fields = session.dialect, message.fields
    state = _PENDING_CANCEL if message.msg_type == msg_types.OrderCancelRequest else _PENDING_REPLACE
    original = fields.get(tags.OrigClOrdID, order.client_order_id)
    session.send(
        msg_types.ExecutionReport,
        (routing_back(fields) or order_routing(session, order))
        + order_fields(dialect, order)
        + client_id_field(fields.get(tags.ClOrdID, ""))
        + (field(tags.OrigClOrdID, fix_id(original)) if original else "")
        + field(tags.ExecID, unique_id(session))
        + kind_fields(dialect, state, state)
        + progress_fields(order.leaves, order.filled, order.turnover)
        + field(tags.TransactTime, fix_time(now, dialect.time_digits)),
    )


def with_reason(session: Session, code: str) -> Session:
    """The session, for whichever subject writes the refusal. What it sends gets this reason code."""
    return cast(Session, _Recoding(session, code))


class _Recoding:
    def __init__(self, session: Session, code: str) -> None:
        self._session, self._code = session, code

    def __getattr__(self, name: str) -> object:
        return getattr(self._session, name)

    def send(self, msg_type: str, body: str) -> None:
        pairs = Inbound.parse(body).pairs()
        is_market_data = msg_type == msg_types.MarketDataRequestReject
        if is_market_data and tags.MDReqRejReason not in dict(pairs) and self._fits(tags.MDReqRejReason):
            pairs.append((tags.MDReqRejReason, self._code))  # the venue leaves it out where none applies
        recoded = (
            (tag, self._code if tag in _REASON_TAGS and self._fits(tag) else text) for tag, text in pairs
        )
        self._session.send(msg_type, join_fields(recoded))

    def _fits(self, tag: str) -> bool:
        """A code of another version gives way to this one's "other". A private code is meant as it is."""
        dialect, standard = self._session.dialect, standard_fields()[int(tag)]
        if self._code not in standard.values:
            return True
        return (
            self._code in standard.values_in("5") if dialect.is_sp2 else is_defined(dialect, tag, self._code)
        )

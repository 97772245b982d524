"""Writes ExecutionReports and OrderCancelRejects."""

from functools import lru_cache
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.defined import defined_fields
from venue.fix.common.dialect import Dialect
from venue.fix.common.routing import routing_back
from venue.fix.message import Inbound
from venue.fix.orders.details import echo_of, kept_fields, order_routing, read_order_details
from venue.fix.orders.hot_fields import limit_order_fields
from venue.fix.router import answer, unique_id
from venue.fix.session.session import Session
from venue.fix.values import (
    MAX_ID_LENGTH,
    ON_CLOSE_TYPES,
    ORD_TYPES,
    SIDE_CODES,
    fix_date,
    fix_id,
    fix_text,
    fix_time,
)
from venue.fix.writer import field
from venue.market.model.order import Details, Order, ShortSale, Validity
from venue.market.model.refusal import Refusal
from venue.market.model.units import divide_rounded, format_decimal, parse_quantity

TIME_IN_FORCE: Final[dict[Validity, str]] = {
    "day": "0",
    "ioc": "3",
    "fok": "4",
    "gtd": "6",
    "gtc": "1",
    "opening": "2",
    "closing": "7",
}
SHORT_SIDES: Final[dict[ShortSale, str]] = {"short": "5", "exempt": "6"}
_ECHOED_IN_CANCEL_REJECT: Final = (
    *(tags.Account, tags.AcctIDSource, tags.AccountType, tags.ClientID, tags.ExecBroker),
    *(tags.SecondaryClOrdID, tags.ClOrdLinkID),
)
_ENDED: Final = {"filled": "2", "cancelled": "4", "expired": "C", "done-for-day": "3"}


def order_status(order: Order) -> str:
    """OrdStatus (39) as the order stands now."""
    return _ENDED.get(order.status) or ("1" if order.filled else "0")


def order_fields(dialect: Dialect, order: Order) -> str:
    """An order's number and terms."""
    if order.order_type != "limit" or order.peak or order.short_sale or order.validity == "closing":
        numbers = field(tags.OrderID, order.id) + field(tags.SecondaryOrderID, order.history_number)
        text = numbers + _optional_terms(dialect, order)
    else:
        side, time_in_force = SIDE_CODES[order.side], TIME_IN_FORCE[order.validity]
        text = limit_order_fields(
            order.id, order.history_number, order.symbol, side, order.quantity, order.price, time_in_force
        )
    if order.expire_date is not None:
        text += field(tags.ExpireDate, fix_date(order.expire_date))
    if order.expire_time is not None:
        text += field(tags.ExpireTime, fix_time(order.expire_time, dialect.time_digits))
    if order.post_only:
        text += field(tags.ExecInst, "6 G" if order.all_or_none else "6")
    elif order.all_or_none:
        text += field(tags.ExecInst, "G")
    if order.own_account:
        text += field(tags.Rule80A, "P") if dialect.is_42 else field(tags.OrderCapacity, "P")
    if order.currency and echo_of(order, tags.Currency) is None:
        text += field(tags.Currency, order.currency)
    if order.details is not None:
        text += kept_fields(dialect, order.details)
    return text


def side_code(order: Order) -> str:
    return SHORT_SIDES.get(order.short_sale) or SIDE_CODES[order.side]


def _optional_terms(dialect: Dialect, order: Order) -> str:
    """FIX 4.2 has no market to limit, so there it is the limit order that it has become."""
    order_type = "limit" if dialect.is_42 and order.order_type == "market-to-limit" else order.order_type
    type_code, time_in_force = ORD_TYPES[order_type], TIME_IN_FORCE[order.validity]
    if dialect.is_42 and order.validity == "closing":
        type_code, time_in_force = ON_CLOSE_TYPES[order_type], TIME_IN_FORCE["day"]
    text = (
        field(tags.Symbol, order.symbol)
        + field(tags.Side, side_code(order))
        + field(tags.OrderQty, order.quantity)
        + field(tags.OrdType, type_code)
        + field(tags.TimeInForce, time_in_force)
    )
    for tag, price in ((tags.Price, order.limit_price), (tags.StopPx, order.stop_price)):
        if price is not None:
            text += field(tag, format_decimal(price))
    if order.peak:
        for tag in (tags.MaxFloor, tags.DisplayQty) if dialect.is_sp2 else (tags.MaxFloor,):
            text += field(tag, order.peak)
    return text


def working_field(dialect: Dialect, order: Order) -> str:
    """Whether a live stop has entered the book yet."""
    if dialect.is_42 or order.stop_price is None or order.status != "live":
        return ""
    return field(tags.WorkingIndicator, "N" if order.waiting else "Y")


@lru_cache(maxsize=4096)
def progress_fields(leaves: int, filled: int, turnover: int) -> str:
    average = format_decimal(divide_rounded(turnover, filled)) if filled else "0"
    return f"151={leaves}\x0114={filled}\x016={average}\x01"


@lru_cache(maxsize=256)
def kind_fields(dialect: Dialect, exec_type: str, status: str) -> str:
    """ExecType and OrdStatus, given in 4.4's terms. FIX 4.2 says part of that in ExecTransType (20)."""
    if not dialect.is_42:
        return field(tags.ExecType, exec_type) + field(tags.OrdStatus, status)
    transaction = {"H": "1", "G": "2", "I": "3"}.get(exec_type, "0")
    if exec_type == "5" and status == "0":
        status = "5"
    return (
        field(tags.ExecTransType, transaction)
        + field(tags.ExecType, status if exec_type in "FGHI" else exec_type)
        + field(tags.OrdStatus, status)
    )


def copy_field(session: Session) -> str:
    is_marked = session.config.role == "drop-copy" and not session.dialect.is_42
    return field(tags.CopyMsgIndicator, "Y") if is_marked else ""


def client_id_field(client_order_id: str) -> str:
    return f"11={fix_id(client_order_id)}\x01" if client_order_id else ""


def send_status(session: Session, message: Inbound, order: Order, now: int, extra: str = "") -> None:
    _send_state(session, message, order, "I", now, client_id_field(order.client_order_id) + extra)


def send_duplicate(session: Session, message: Inbound, order: Order, now: int) -> None:
    """The refusal has the state of the order that holds the ClOrdID, or a tracker would think it dead."""
    client_order_id = message.fields[tags.ClOrdID]
    why = (
        client_id_field(client_order_id)
        + field(tags.OrdRejReason, session.dialect.order_reasons["duplicate"])
        + field(tags.Text, fix_text(f"Duplicate ClOrdID {client_order_id}; use a new one"))
    )
    _send_state(session, message, order, "8", now, why)


def _send_state(
    session: Session, message: Inbound, order: Order, exec_type: str, now: int, extra: str
) -> None:
    dialect = session.dialect
    session.send(
        msg_types.ExecutionReport,
        (routing_back(message.fields) or order_routing(session, order))
        + field(tags.ExecID, unique_id(session))
        + kind_fields(dialect, exec_type, order_status(order))
        + order_fields(dialect, order)
        + progress_fields(order.leaves, order.filled, order.turnover)
        + working_field(dialect, order)
        + field(tags.TransactTime, fix_time(now, dialect.time_digits))
        + extra,
    )


def send_no_order(
    session: Session, message: Inbound, exec_type: str, refusal: Refusal, now: int, extra: str = ""
) -> None:
    """A refused order (ExecType 8), or the status of an order that does not exist (I)."""
    dialect, fields = session.dialect, message.fields
    reason = dialect.order_reasons.get(refusal.cause, dialect.other_order_reason)
    numbers = "".join(
        field(tag, fields[tag])
        for tag in (tags.OrderQty, tags.Price, tags.StopPx)
        if _is_number(fields.get(tag, ""))
    )
    answer(
        session,
        message,
        msg_types.ExecutionReport,
        field(tags.OrderID, "NONE")
        + client_id_field(fields.get(tags.ClOrdID, ""))
        + field(tags.ExecID, unique_id(session))
        + kind_fields(dialect, exec_type, "8")
        + field(tags.OrdRejReason, reason)
        + field(tags.Symbol, fields.get(tags.Symbol, "[N/A]"))
        + field(tags.Side, fields.get(tags.Side, "7"))
        + numbers
        + sent_details(dialect, message)
        + progress_fields(0, 0, 0)
        + field(tags.TransactTime, fix_time(now, dialect.time_digits))
        + extra
        + field(tags.Text, fix_text(refusal.text)),
    )


def send_cancel_reject(
    session: Session, message: Inbound, order: Order | None, refusal: Refusal, now: int
) -> None:
    dialect, fields = session.dialect, message.fields
    reason = dialect.cancel_reasons.get(refusal.cause, dialect.other_cancel_reason)
    original = fields.get(tags.OrigClOrdID) or (order and fix_id(order.client_order_id)) or "NONE"
    sent = {tag: fields[tag] for tag in _ECHOED_IN_CANCEL_REJECT if tag in fields}
    if order is not None and order.details is not None and order.details.account:
        sent[tags.Account] = order.details.account
    session.send(
        msg_types.OrderCancelReject,
        (routing_back(fields) or (order_routing(session, order) if order else ""))
        + field(tags.OrderID, order.id if order else "NONE")
        + field(tags.ClOrdID, fields.get(tags.ClOrdID, "NONE"))
        + field(tags.OrigClOrdID, original)
        + field(tags.OrdStatus, order_status(order) if order else "8")
        + field(tags.TransactTime, fix_time(now, dialect.time_digits))
        + field(tags.CxlRejResponseTo, 1 if message.msg_type == msg_types.OrderCancelRequest else 2)
        + field(tags.CxlRejReason, reason)
        + defined_fields(dialect, msg_types.OrderCancelReject, sent.items())
        + field(tags.Text, fix_text(refusal.text)),
    )


def sent_details(dialect: Dialect, message: Inbound) -> str:
    try:
        details = read_order_details(message)
    except Refusal:  # one of them is what the venue refuses
        details = Details(account=message.fields.get(tags.Account, "")[:MAX_ID_LENGTH])
    return "" if details is None else kept_fields(dialect, details)


def _is_number(text: str) -> bool:
    try:
        parse_quantity(text)
    except ValueError:
        return False
    return True

"""NewOrderSingle, Replace, Cancel and Status, and cancel on disconnect."""

from collections.abc import Collection
from datetime import date
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.fields import check_currency
from venue.fix.common.parties import read_details
from venue.fix.message import Inbound
from venue.fix.orders.execution_report import TIME_IN_FORCE, send_cancel_reject, send_no_order, send_status
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import (
    SIDE_CODES,
    read_date,
    read_id,
    read_number,
    read_price,
    read_quantity,
    read_side,
    read_time,
    required,
)
from venue.fix.writer import field
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.checks.admission import check_algorithm
from venue.market.model.order import Instruction, NewOrder, Order, Validity
from venue.market.model.refusal import Refusal
from venue.market.orders.cancellation import cancel_on_disconnect
from venue.market.orders.lookup import find_by_client_order_id

_VALIDITIES: Final[dict[str, Validity]] = {code: name for name, code in TIME_IN_FORCE.items()}
# Not held, work and held leave a limit order in an automatic book as it is.
_INSTRUCTIONS: Final = frozenset("GcQ125")


def install(router: Router) -> None:
    entry = OrderEntry(router)
    router.route(msg_types.NewOrderSingle, "new", ["trader"], entry.new, entry.refuse_new, in_runs=True)
    router.route(msg_types.OrderCancelReplaceRequest, "amend", ["trader"], entry.amend, entry.refuse_change)
    # A throttle must never keep a participant from reducing its risk.
    router.route(
        msg_types.OrderCancelRequest, "cancel", ["trader"], entry.cancel, entry.refuse_change, throttled=False
    )
    router.route(msg_types.OrderStatusRequest, "status", ["trader", "drop-copy"], entry.status)
    router.logout_hooks.append(entry.disconnected)


class OrderEntry:
    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._execute = router.execute
        self._release_reports = router.release_reports

    def new(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        if (tags.PossDupFlag in fields or tags.PossResend in fields) and self._is_repeat(session, fields):
            return
        if fields.get(tags.OrdType) != "2":
            raise Refusal("unsupported", "Only limit orders exist: OrdType (40) must be 2 (B1)")
        instructions = _instructions(fields[tags.ExecInst]) if tags.ExecInst in fields else ()
        validity, expire_date = self._validity(fields)
        quantity = read_quantity(fields)
        if tags.MaxFloor in fields or tags.DisplayQty in fields or tags.Currency in fields:
            check_currency(self._market, fields, required(fields, tags.Symbol, "unknown-symbol"))
            _check_extras(fields, quantity)
        request = NewOrder(
            participant=session.config.participant,
            symbol=required(fields, tags.Symbol, "unknown-symbol"),
            side=read_side(fields),
            quantity=quantity,
            price=read_price(fields),
            session=session.key,
            client_order_id=read_id(fields, tags.ClOrdID),
            validity=validity,
            expire_date=expire_date,
            min_quantity=read_quantity(fields, tags.MinQty) if tags.MinQty in fields else 0,
            all_or_none="G" in instructions,
            confirmed="c" in instructions,
            cancel_on_disconnect=session.config.cancel_on_disconnect or "Q" in instructions,
            own_account=fields.get(tags.OrderCapacity) == "P" or fields.get(tags.Rule80A) == "P",
            details=read_details(message),
        )
        self._execute(enter_order, request)

    def amend(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        if (tags.PossDupFlag in fields or tags.PossResend in fields) and self._is_repeat(session, fields):
            return
        order = self._named_order(session, fields)
        instructions = _instructions(fields[tags.ExecInst]) if tags.ExecInst in fields else ()
        if fields.get(tags.OrdType, "2") != "2":
            raise Refusal("unsupported", "Only limit orders exist: OrdType (40) must be 2 (B1)")
        if instructions:
            _check_conditions_stay(order, instructions)
        if tags.NoPartyIDs in fields and (details := read_details(message)) is not None:
            check_algorithm(self._market, details)
        quantity = read_quantity(fields) if tags.OrderQty in fields else order.quantity
        if tags.MaxFloor in fields or tags.DisplayQty in fields or tags.Currency in fields:
            if order.status == "live":
                check_currency(self._market, fields, order.symbol)
            _check_extras(fields, quantity)
        validity, expire_date = None, None
        if tags.TimeInForce in fields:
            validity, expire_date = self._validity(fields, order.expire_date)
        elif order.validity == "gtd":
            validity, expire_date = self._validity({**fields, tags.TimeInForce: "6"}, order.expire_date)
        self._execute(
            amend_order,
            order,
            _instruction(session, fields, order),
            quantity=quantity,
            price=read_price(fields) if tags.Price in fields else order.price,
            validity=validity,
            expire_date=expire_date,
            confirmed="c" in instructions,
        )

    def cancel(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        if (tags.PossDupFlag in fields or tags.PossResend in fields) and self._is_repeat(session, fields):
            return
        order = self._named_order(session, fields)
        self._execute(cancel_order, order, _instruction(session, fields, order))

    def status(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        order = self._find(session, fields.get(tags.OrderID), fields.get(tags.ClOrdID))
        request = (
            field(tags.OrdStatusReqID, fields[tags.OrdStatusReqID]) if tags.OrdStatusReqID in fields else ""
        )
        if order is None:
            send_no_order(session, message, "I", _unknown("ClOrdID (11)"), self._market.now, request)
        else:
            send_status(session, order, self._market.now, request)

    def refuse_new(self, session: Session, message: Inbound, refusal: Refusal) -> None:
        if not self._is_throttled_repeat(session, message, refusal):
            send_no_order(session, message, "8", refusal, self._market.now)

    def refuse_change(self, session: Session, message: Inbound, refusal: Refusal) -> int | None:
        order = self._find(session, message.fields.get(tags.OrderID), message.fields.get(tags.OrigClOrdID))
        if not self._is_throttled_repeat(session, message, refusal):
            send_cancel_reject(session, message, order, refusal, self._market.now)
        return order.id if order else None

    def disconnected(self, session: Session) -> None:
        if session.config.role == "trader":
            self._execute(cancel_on_disconnect, session.key, session.config.participant)

    def _is_throttled_repeat(self, session: Session, message: Inbound, refusal: Refusal) -> bool:
        """A refusal would tell the participant that what the venue has carried out never happened."""
        return refusal.cause == "throttled" and self._is_repeat(session, message.fields)

    def _is_repeat(self, session: Session, fields: dict[str, str]) -> bool:
        """Whether this was carried out before. PossResend then gets the order's status."""
        if "Y" not in (fields.get(tags.PossDupFlag), fields.get(tags.PossResend)):
            return False
        firm = self._market.participant(session.config.participant)
        order = find_by_client_order_id(self._market, firm, session.key, fields.get(tags.ClOrdID, ""))
        if order is not None and fields.get(tags.PossResend) == "Y":
            self._release_reports()
            send_status(session, order, self._market.now)
        return order is not None

    def _find(self, session: Session, order_id: str | None, client_order_id: str | None) -> Order | None:
        """Only the participant's own orders exist. A ClOrdID of this session goes before its others'."""
        market = self._market
        firm = market.participant(session.config.participant)
        if order_id is not None and (number := read_number(order_id)) is not None:
            order = firm.live.get(number) or firm.finished.get(number)
            if order is not None:
                return order
        if client_order_id is None:
            return None
        order = find_by_client_order_id(market, firm, session.key, client_order_id)
        if order is not None:
            return order
        found = (find_by_client_order_id(market, firm, key, client_order_id) for key in firm.client_order_ids)
        candidates = {order.id: order for order in found if order is not None}
        return candidates.popitem()[1] if len(candidates) == 1 else None

    def _named_order(self, session: Session, fields: dict[str, str]) -> Order:
        order = self._find(session, fields.get(tags.OrderID), fields.get(tags.OrigClOrdID))
        if order is None:
            raise _unknown("OrigClOrdID (41)")
        side = SIDE_CODES[order.side]
        symbol = fields.get(tags.Symbol, order.symbol)
        if (symbol != order.symbol and not self._market.is_name_of(symbol, order.symbol)) or fields.get(
            tags.Side, side
        ) != side:
            text = f"Side and instrument cannot change: this order has 54={side} and 55={order.symbol} (B9)"
            raise Refusal("invalid", text)
        return order

    def _validity(self, fields: dict[str, str], current: date | None = None) -> tuple[Validity, date | None]:
        validity = _VALIDITIES.get(fields.get(tags.TimeInForce, "0"))
        if validity is None:
            text = "TimeInForce (59) must be 0 (day), 3 (IOC), 4 (FOK) or 6 (good till date) (B8)"
            raise Refusal("unsupported", text)
        if validity != "gtd":
            return validity, None
        if tags.ExpireDate in fields:
            return validity, read_date(fields[tags.ExpireDate], "ExpireDate (432)")
        if tags.ExpireTime in fields:
            return validity, self._market.hours.date_of(
                read_time(fields[tags.ExpireTime], "ExpireTime (126)")
            )
        if current is None:
            raise Refusal("unsupported", "Good till date needs ExpireDate (432) or ExpireTime (126) (B8)")
        return validity, current


def _instruction(session: Session, fields: dict[str, str], order: Order) -> Instruction:
    return Instruction(
        session.key, read_id(fields, tags.ClOrdID), fields.get(tags.OrigClOrdID, order.client_order_id)
    )


def _instructions(text: str) -> set[str]:
    instructions = set(text.split())
    if unknown := instructions - _INSTRUCTIONS:
        known = "G (all or none), c (confirm a warning) and Q (cancel on disconnect)"
        raise Refusal("unsupported", f"ExecInst (18) {min(unknown)} is not offered; the venue has {known}")
    return instructions


def _check_conditions_stay(order: Order, instructions: Collection[str]) -> None:
    if "G" in instructions and not order.all_or_none:
        raise Refusal("unsupported", "An order cannot become all or none; cancel it and send a new one")
    if "Q" in instructions and not order.cancel_on_disconnect:
        raise Refusal(
            "unsupported", "An order cannot gain cancel on disconnect; cancel it and send a new one"
        )


def _check_extras(fields: dict[str, str], quantity: int) -> None:
    """Fields that it would be dangerous to ignore."""
    for tag, name in ((tags.MaxFloor, "MaxFloor"), (tags.DisplayQty, "DisplayQty")):
        if tag in fields and 0 < read_quantity(fields, tag, name) < quantity:
            raise Refusal("unsupported", f"There are no iceberg orders: leave out {name} ({tag})")


def _unknown(name: str) -> Refusal:
    text = f"Unknown order: give the {name} or OrderID (37) of an order that is live or ended today"
    return Refusal("unknown-order", text)

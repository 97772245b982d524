"""NewOrderSingle, Replace, Cancel and Status, and cancel on disconnect."""

from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOLS, check_currency, may_be_repeat
from venue.fix.common.routing import routing_to_keep
from venue.fix.message import Inbound
from venue.fix.orders.details import KEPT_TAGS, amended_details, read_order_details
from venue.fix.orders.execution_report import (
    send_cancel_reject,
    send_duplicate,
    send_no_order,
    send_status,
    side_code,
)
from venue.fix.orders.plain_order import read_plain_order, read_plain_replace
from venue.fix.orders.terms import (
    ON_CLOSE,
    OPTIONAL_TAGS,
    ORDER_SIDES,
    as_at_the_close,
    check_conditions_stay,
    read_instructions,
    read_lifetime,
    read_order_side,
    read_order_type,
    read_peak,
    read_stop_price,
    with_optional_terms,
)
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import (
    SIDES,
    label,
    read_id,
    read_number,
    read_price,
    read_quantity,
    required,
)
from venue.fix.writer import field
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.model.order import Instruction, NewOrder, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import cancel_on_disconnect
from venue.market.orders.lookup import find_by_client_order_id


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
        request = read_plain_order(session, message)
        if request is None:
            if may_be_repeat(message.fields) and self._is_repeat(session, message):
                return
            request = read_order(self._market, session, message)
        self._execute(enter_order, request)

    def amend(self, session: Session, message: Inbound) -> None:
        if (plain := read_plain_replace(self._market, session, message)) is not None:
            self._execute(amend_order, *plain)
        else:
            self.amend_any_terms(session, message)

    def amend_any_terms(self, session: Session, message: Inbound) -> None:
        """`read_plain_replace` must agree with this."""
        fields = message.fields
        if (tags.PossDupFlag in fields or tags.PossResend in fields) and self._is_repeat(session, message):
            return
        order = self._named_order(session, fields)
        if fields.get(tags.OrdType) in ON_CLOSE:
            fields = as_at_the_close(fields)
        instructions = read_instructions(fields[tags.ExecInst]) if tags.ExecInst in fields else ()
        check_conditions_stay(order, fields, instructions)
        quantity = read_quantity(fields) if tags.OrderQty in fields else order.quantity
        has_options = not fields.keys().isdisjoint(OPTIONAL_TAGS)
        if (tags.Currency in fields or tags.SettlCurrency in fields) and order.status == "live":
            check_currency(self._market, fields, order.symbol)
        validity, expire_date, expire_time = read_lifetime(self._market, fields, order)
        self._execute(
            amend_order,
            order,
            _instruction(session, fields, order),
            quantity=quantity,
            price=read_price(fields) if tags.Price in fields else order.price,
            validity=validity,
            expire_date=expire_date,
            confirmed="c" in instructions,
            expire_time=expire_time,
            details=None if KEPT_TAGS.isdisjoint(fields) else amended_details(session, message, order),
            stop_price=read_stop_price(fields, order.order_type) if has_options else None,
            peak=read_peak(fields, quantity) if has_options else None,
        )

    def cancel(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        if (tags.PossDupFlag in fields or tags.PossResend in fields) and self._is_repeat(session, message):
            return
        order = self._named_order(session, fields)
        self._execute(cancel_order, order, _instruction(session, fields, order))

    def status(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        order = self.one_order(session, fields, tags.ClOrdID)
        request = (
            field(tags.OrdStatusReqID, fields[tags.OrdStatusReqID]) if tags.OrdStatusReqID in fields else ""
        )
        if order is None:
            send_no_order(session, message, "I", _unknown("ClOrdID (11)"), self._market.now, request)
        else:
            send_status(session, message, order, self._market.now, request)

    def refuse_new(self, session: Session, message: Inbound, refusal: Refusal) -> None:
        """Whatever else is wrong with it, an order with a ClOrdID in use is answered as a duplicate."""
        if self._is_repeat(session, message):
            return
        if (order := self.holder_of_id(session, message.fields)) is not None:
            send_duplicate(session, message, order, self._market.now)
        else:
            send_no_order(session, message, "8", refusal, self._market.now)

    def refuse_change(self, session: Session, message: Inbound, refusal: Refusal) -> int | None:
        """A refused repeat would tell the participant that what the venue has carried out never happened."""
        by_number, by_name = self._find(session, message.fields, tags.OrigClOrdID)
        order = by_name or by_number  # where they differ, trackers go by OrigClOrdID
        if not self._is_repeat(session, message):
            send_cancel_reject(session, message, order, refusal, self._market.now)
        return order.id if order else None

    def disconnected(self, session: Session) -> None:
        if session.config.role == "trader":
            self._execute(cancel_on_disconnect, session.key, session.config.participant)

    def _is_repeat(self, session: Session, message: Inbound) -> bool:
        """Whether this was carried out before. PossResend then gets the order's status."""
        order = self.holder_of_id(session, message.fields) if may_be_repeat(message.fields) else None
        if order is None or not self._could_have_changed(session, message, order):
            return False
        if message.fields.get(tags.PossResend) == "Y":
            self._release_reports()
            send_status(session, message, order, self._market.now)
        return True

    def _could_have_changed(self, session: Session, message: Inbound, holder: Order) -> bool:
        """A cancel or a replace whose ClOrdID another request has used is no repeat, and must be refused."""
        fields = message.fields
        if message.msg_type == msg_types.NewOrderSingle:
            return True
        if message.msg_type == msg_types.OrderCancelRequest and holder.status == "live":
            return False
        named = self._find(session, fields, tags.OrigClOrdID)
        is_new_id = fields.get(tags.OrigClOrdID) != fields[tags.ClOrdID]
        return is_new_id and all(order is None or order is holder for order in named)

    def holder_of_id(self, session: Session, fields: dict[str, str]) -> Order | None:
        firm = self._market.participant(session.config.participant)
        return find_by_client_order_id(self._market, firm, session.key, fields.get(tags.ClOrdID, ""))

    def _find(
        self, session: Session, fields: dict[str, str], id_tag: str
    ) -> tuple[Order | None, Order | None]:
        """The order that OrderID names, and the one that the ClOrdID in `id_tag` names.

        Only the participant's own orders exist. A ClOrdID of this session goes before its others'.
        """
        market = self._market
        firm = market.participant(session.config.participant)
        number = read_number(fields[tags.OrderID]) if tags.OrderID in fields else None
        by_number = None if number is None else firm.live.get(number) or firm.finished.get(number)
        if id_tag not in fields:
            return by_number, None
        own = find_by_client_order_id(market, firm, session.key, fields[id_tag])
        if own is not None and (by_number is None or by_number is own):
            return by_number, own
        found = (find_by_client_order_id(market, firm, key, fields[id_tag]) for key in firm.client_order_ids)
        candidates = {order.id: order for order in found if order is not None}
        if by_number is not None and by_number.id in candidates:
            return by_number, by_number
        return by_number, own or (candidates.popitem()[1] if len(candidates) == 1 else None)

    def one_order(self, session: Session, fields: dict[str, str], id_tag: str) -> Order | None:
        by_number, by_name = self._find(session, fields, id_tag)
        if by_number is not None and by_name is not None and by_number is not by_name:
            text = (
                f"{label(id_tag)} names order {by_name.id}, but OrderID (37) is {by_number.id}; correct one"
            )
            raise Refusal("invalid", text)
        return by_number or by_name

    def _named_order(self, session: Session, fields: dict[str, str]) -> Order:
        order = self.one_order(session, fields, tags.OrigClOrdID)
        if order is None:
            raise _unknown("OrigClOrdID (41)")
        symbol = fields.get(tags.Symbol, order.symbol)
        fits = symbol == order.symbol or symbol in NO_SYMBOLS or self._market.is_name_of(symbol, order.symbol)
        if not fits or (tags.Side in fields and ORDER_SIDES.get(fields[tags.Side]) != order.side):
            side = side_code(order)
            text = f"Side and instrument cannot change: this order has 54={side} and 55={order.symbol} (B9)"
            raise Refusal("invalid", text)
        return order


def read_order(market: Market, session: Session, message: Inbound) -> NewOrder:
    """A NewOrderSingle. `read_plain_order` must agree with this."""
    fields = message.fields
    is_limit = fields.get(tags.OrdType) == "2"
    if fields.get(tags.OrdType) in ON_CLOSE:
        fields = as_at_the_close(fields)
    needs_price = is_limit or read_order_type(fields) in ("limit", "stop-limit")
    instructions = read_instructions(fields[tags.ExecInst]) if tags.ExecInst in fields else ()
    validity, expire_date, expire_time = read_lifetime(market, fields)
    quantity = read_quantity(fields)
    if tags.Currency in fields:
        check_currency(market, fields, required(fields, tags.Symbol, "unknown-symbol"))
    side = SIDES.get(fields.get(tags.Side, ""))  # None for a short sale
    request = NewOrder(
        session.config.participant,
        required(fields, tags.Symbol, "unknown-symbol"),
        side or read_order_side(fields),
        quantity=quantity,
        price=read_price(fields) if needs_price or tags.Price in fields else 0,
        session=session.key,
        client_order_id=read_id(fields, tags.ClOrdID),
        validity=validity,
        expire_date=expire_date,
        min_quantity=read_quantity(fields, tags.MinQty) if tags.MinQty in fields else 0,
        all_or_none="G" in instructions,
        confirmed="c" in instructions,
        cancel_on_disconnect=session.config.cancel_on_disconnect or "Q" in instructions,
        own_account=fields.get(tags.OrderCapacity) == "P" or fields.get(tags.Rule80A) == "P",
        details=None if KEPT_TAGS.isdisjoint(fields) else read_order_details(message),
        expire_time=expire_time,
    )
    has_peak = tags.MaxFloor in fields or tags.DisplayQty in fields or tags.MaxShow in fields
    if not (is_limit and side) or has_peak or instructions or tags.StopPx in fields:
        request = with_optional_terms(request, fields, instructions)
    return request


def _instruction(session: Session, fields: dict[str, str], order: Order) -> Instruction:
    return Instruction(
        session.key,
        read_id(fields, tags.ClOrdID),
        fields.get(tags.OrigClOrdID, order.client_order_id),
        routing=routing_to_keep(fields),
    )


def _unknown(name: str) -> Refusal:
    text = f"Unknown order: give the {name} or OrderID (37) of an order that is live or ended today"
    return Refusal("unknown-order", text)

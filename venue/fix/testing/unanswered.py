"""Orders, replaces and cancels that wait in a behaviour. The market has not heard of them, but their sender
has sent them, so an answer must not call such an order unknown or dead."""

from functools import partial
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.fields import may_be_repeat
from venue.fix.message import Inbound
from venue.fix.orders.execution_report import send_status
from venue.fix.orders.handlers import OrderEntry
from venue.fix.router import Route, Router
from venue.fix.session.session import Session
from venue.fix.testing import answers
from venue.fix.writer import echoed
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.testing.behaviours import Script

_CHANGES: Final = (msg_types.OrderCancelRequest, msg_types.OrderCancelReplaceRequest)
# The tags by which a waiting message is found.
_NAMING_TAGS: Final[dict[str, tuple[str, ...]]] = {
    msg_types.NewOrderSingle: (tags.ClOrdID,),
    msg_types.OrderCancelRequest: (tags.ClOrdID, tags.OrigClOrdID, tags.OrderID),
    msg_types.OrderCancelReplaceRequest: (tags.ClOrdID, tags.OrigClOrdID, tags.OrderID),
}


def message_of(script: Script) -> Inbound:
    return Inbound([tag for tag, _ in script.message], [text for _, text in script.message])


class Unanswered:
    """`before` is the number of the script that asks, since a message knows only of earlier ones."""

    def __init__(self, router: Router) -> None:
        self._router, self._orders = router, OrderEntry(router)
        self._scripts: dict[tuple[str, str, str], dict[int, Script]] = {}  # by session, tag and value

    def add(self, script: Script) -> None:
        for key in _keys(script):
            self._scripts.setdefault(key, {})[script.id] = script

    def remove(self, script: Script) -> None:
        for key in _keys(script):
            del self._scripts[key][script.id]
            if not self._scripts[key]:
                del self._scripts[key]

    def named_order(self, session: Session, message: Inbound) -> Order | None:
        """The order in the market that this message is about."""
        if message.msg_type == msg_types.NewOrderSingle:
            return self._orders.holder_of_id(session, message.fields)
        if (id_tag := _id_tag(message)) is None:
            return None
        try:
            return self._orders.one_order(session, message.fields, id_tag)
        except Refusal:
            return None

    def waiting_order(self, session: Session, message: Inbound, before: int) -> Inbound | None:
        """The NewOrderSingle that this message is about, if that is still waiting."""
        found = self._namesake(session, message, before)
        return found if found is not None and found.msg_type == msg_types.NewOrderSingle else None

    def twin(self, session: Session, message: Inbound, before: int) -> Inbound | None:
        """The waiting message whose ClOrdID this order, replace or cancel uses again."""
        if not self._scripts or message.msg_type not in _NAMING_TAGS:
            return None
        found = self._first((session.key, tags.ClOrdID, message.fields.get(tags.ClOrdID, "")), before)
        return found if self._orders.holder_of_id(session, message.fields) is None else None

    def handle(self, route: Route, session: Session, message: Inbound, before: int) -> None:
        """As the route would, but for what is waiting."""
        named, is_status = (
            self._namesake(session, message, before),
            message.msg_type == msg_types.OrderStatusRequest,
        )
        twin = self.twin(session, message, before)
        if twin is not None and may_be_repeat(message.fields):
            if message.fields.get(tags.PossResend) == "Y":
                self._send_status(twin, session, message, before)
        elif named is not None and message.msg_type in _CHANGES:
            self._refuse_early(named, route, session, message)
        elif twin is not None:
            self._refuse_duplicate(twin, route, session, message, before)
        elif named is not None and self._send_status(named, session, message, before):
            return
        elif is_status and (change := self._waiting_change(session, message, before)) is not None:
            route.handle(answers.with_status(session, answers.pending_state(change)), message)
        else:
            route.handle(session, message)

    def _namesake(self, session: Session, message: Inbound, before: int) -> Inbound | None:
        """The waiting message whose ClOrdID this message names, unless the market knows that id."""
        if not self._scripts or (id_tag := _id_tag(message)) is None:
            return None
        found = self._first((session.key, tags.ClOrdID, message.fields.get(id_tag, "")), before)
        return found if found is not None and self.named_order(session, message) is None else None

    def _send_status(self, waiting: Inbound, session: Session, message: Inbound, before: int) -> bool:
        """Of the order that the waiting message is about. False if there is no such order."""
        self._router.release_reports()
        now, state = self._router.market.now, answers.pending_state(waiting)
        if (order := self.named_order(session, waiting)) is not None:
            told = answers.with_status(session, state) if order.status == "live" else session
            send_status(told, message, order, now, echoed(message.fields, tags.OrdStatusReqID))
        elif (new := self._new_order_of(waiting, session, before)) is not None:
            answers.send_waiting_status(answers.with_status(session, state), message, new, now)
        else:
            return False
        return True

    def _new_order_of(self, waiting: Inbound, session: Session, before: int) -> Inbound | None:
        is_new = waiting.msg_type == msg_types.NewOrderSingle
        return waiting if is_new else self.waiting_order(session, waiting, before)

    def _refuse_early(self, waiting: Inbound, route: Route, session: Session, message: Inbound) -> None:
        name = waiting.fields[tags.ClOrdID]
        why = Refusal("conflict", f"Order {name} is still pending; send this again once it is accepted")
        pending = answers.with_status(session, answers.pending_state(waiting))
        self._router.release_reports()
        self._router.refuse(pending, message, route.action, route.refuse, why)

    def _refuse_duplicate(
        self, twin: Inbound, route: Route, session: Session, message: Inbound, before: int
    ) -> None:
        why = Refusal("duplicate", f"Duplicate ClOrdID {twin.fields[tags.ClOrdID]}; use a new one")
        router, is_new = self._router, message.msg_type == msg_types.NewOrderSingle
        pending = twin if is_new else self._waiting_change(session, message, before)
        told = answers.with_status(session, answers.pending_state(pending)) if pending else session
        order = self.named_order(session, twin) or self._new_order_of(twin, session, before) or twin
        refuse = partial(answers.refuse_duplicate, order=order, now=router.market.now)
        router.release_reports()
        router.refuse(told, message, route.action, refuse if is_new else route.refuse, why)

    def _waiting_change(self, session: Session, message: Inbound, before: int) -> Inbound | None:
        order = self.named_order(session, message) if self._scripts else None
        if order is None or order.status != "live":
            return None
        by_name = self._first((session.key, tags.OrigClOrdID, order.client_order_id), before)
        return by_name or self._first((session.key, tags.OrderID, str(order.id)), before)

    def _first(self, key: tuple[str, str, str], before: int) -> Inbound | None:
        scripts = self._scripts.get(key, {})
        first = min(scripts, default=before)
        return message_of(scripts[first]) if first < before else None


def _keys(script: Script) -> list[tuple[str, str, str]]:
    fields = {} if script.is_answered else dict(script.message)
    naming = _NAMING_TAGS.get(fields.get(tags.MsgType, ""), ())
    return [(script.session, tag, fields[tag]) for tag in naming if tag in fields]


def _id_tag(message: Inbound) -> str | None:
    if message.msg_type in _CHANGES:
        return tags.OrigClOrdID
    is_own = message.msg_type in (msg_types.NewOrderSingle, msg_types.OrderStatusRequest)
    return tags.ClOrdID if is_own else None

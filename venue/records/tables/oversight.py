"""What operators did, what was refused, and what supervision was told (S6)."""

import contextlib
import json
import re
from collections.abc import Callable
from typing import Final

from msgspec import Struct

from venue.market.model.order import SIDE_NAMES, CommandRefused
from venue.market.model.units import parse_decimal, parse_quantity
from venue.market.notices.alerts import AlertAcknowledged, AlertRaised
from venue.market.operations.actions import OperatorActed
from venue.records.derivation import Derivation, Subject, after, keep
from venue.records.table import Table
from venue.records.tables.orders import OrderEvent, add_order_event

# The commands that enter, change or withdraw an order, a quote or an indication.
_ORDER_ACTION: Final = re.compile(
    r"new|amend|(mass-)?cancel|.*(order|indication|application).*|rfq-(?!status).*"
)
_SIDES: Final = {name: side for side, name in SIDE_NAMES.items()}


class ActionRow(Struct, array_like=True):
    time: int
    operator: str
    role: str  # a refusal does not record it
    action: str
    request: str
    reason: str
    refusal: str = ""


ACTIONS = Table("actions", ActionRow)
REFUSALS = Table("refusals", CommandRefused, {"participant": str})
ALERTS = Table("alerts", AlertRaised, {"symbol": str, "participant": str})
ACKNOWLEDGEMENTS = Table("acknowledgements", AlertAcknowledged, {"id": int}, ["id"])


def _action(derivation: Derivation, event: OperatorActed) -> None:
    row = ActionRow(
        time=event.time,
        operator=event.operator,
        role=event.role,
        action=event.action,
        request=event.request,
        reason=event.reason,
    )
    derivation.add(ACTIONS, row)


def _refusal(derivation: Derivation, event: CommandRefused) -> None:
    if event.request:
        derivation.add(
            ACTIONS,
            ActionRow(
                time=event.time,
                operator=event.source,
                role="",
                action=event.action,
                request=event.request,
                reason="",
                refusal=event.text,
            ),
        )
    if _ORDER_ACTION.fullmatch(event.action):
        add_order_event(derivation, _refused_order(derivation, event))


def _refused_order(derivation: Derivation, event: CommandRefused) -> OrderEvent:
    """Names that the venue does not know stay out of the SQL columns; the report `refusals` has them."""
    market, sent = derivation.market, _terms_of(event.request)
    participant, symbol = (
        event.participant or sent.get("participant", ""),
        event.symbol or sent.get("symbol", ""),
    )
    order_id = event.order_id or _number(parse_quantity, sent.get("order_id", "")) or 0
    return OrderEvent(
        time=event.time,
        code="REMO",
        participant=participant if participant in market.participants else "",
        symbol=symbol if symbol in market.contracts else "",
        order_id=order_id,
        side=event.side or _SIDES.get(sent.get("side", ""), 0),
        price=_number(parse_decimal, event.price or sent.get("price", "")),
        quantity=_number(parse_quantity, event.quantity or sent.get("quantity", "")),
        source=event.source,
        client_order_id=event.client_order_id or sent.get("client_order_id", ""),
        cause=event.cause,
        text=f"{event.action}: {event.text}",
    )


def _terms_of(request: str) -> dict[str, str]:
    """An API call is on record as its method, its path and its body."""
    _, path, body = [*request.split(" ", 2), "", ""][:3]
    terms = {"order_id": path.partition("/orders/")[2].split("/")[0]}
    with contextlib.suppress(ValueError, AttributeError):
        terms |= {name: str(value) for name, value in json.loads(body).items() if value is not None}
    return terms


def _number(parse: Callable[[str], int], text: str) -> int | None:
    try:
        return parse(text)
    except ValueError:
        return None


SUBJECT = Subject(
    tables=[ACTIONS, REFUSALS, ALERTS, ACKNOWLEDGEMENTS],
    hooks=[
        keep(CommandRefused, REFUSALS),
        keep(AlertRaised, ALERTS),
        keep(AlertAcknowledged, ACKNOWLEDGEMENTS),
        after(OperatorActed, _action),
        after(CommandRefused, _refusal),
    ],
)

"""Reads the terms of a NewOrderSingle or a Replace, and refuses those that the book cannot honour."""

from collections.abc import Collection
from typing import Final

from msgspec.structs import replace

from venue.fix import tags
from venue.fix.orders.details import echo_of, is_own_account
from venue.fix.orders.execution_report import SHORT_SIDES, TIME_IN_FORCE
from venue.fix.values import (
    ON_CLOSE_TYPES,
    ORD_TYPES,
    SIDES,
    label,
    read_date,
    read_price,
    read_quantity,
    read_time,
)
from venue.market.book.order_types import stop
from venue.market.model.order import SELL, NewOrder, Order, OrderType, ShortSale, Validity
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.validity import Lifetime, lifetime

_VALIDITIES: Final[dict[str, Validity]] = {code: name for name, code in TIME_IN_FORCE.items()}
_WITHOUT_EXPIRY: Final = {
    code: Lifetime(name, None, None) for code, name in _VALIDITIES.items() if name != "gtd"
}
# Not held, work and held leave a limit order in an automatic book as it is.
_INSTRUCTIONS: Final = frozenset("GcQ6125")
_ORDER_TYPES: Final = {code: name for name, code in ORD_TYPES.items()}
ON_CLOSE: Final = {code: ORD_TYPES[name] for name, code in ON_CLOSE_TYPES.items()}
_SHORT_SALES: Final = {code: name for name, code in SHORT_SIDES.items()}
_PEAK_TAGS: Final = (tags.MaxFloor, tags.MaxShow, tags.DisplayQty)
OPTIONAL_TAGS: Final = frozenset({tags.StopPx, tags.ExecInst, *_PEAK_TAGS})
ORDER_SIDES: Final = SIDES | dict.fromkeys(_SHORT_SALES, SELL)


def read_instructions(text: str) -> set[str]:
    instructions = set(text.split())
    if unknown := instructions - _INSTRUCTIONS:
        known = "G (all or none), 6 (post only), c (confirm a warning) and Q (cancel on disconnect)"
        raise Refusal("unsupported", f"ExecInst (18) {min(unknown)} is not offered; the venue has {known}")
    return instructions


def as_at_the_close(fields: dict[str, str]) -> dict[str, str]:
    """FIX 4.2's market or limit on close, as later versions write it."""
    if fields.get(tags.TimeInForce, "0") not in ("0", TIME_IN_FORCE["closing"]):
        raise Refusal("unsupported", "An order on close (40) takes TimeInForce (59) 0 or 7, or none (A1)")
    return fields | {tags.OrdType: ON_CLOSE[fields[tags.OrdType]], tags.TimeInForce: TIME_IN_FORCE["closing"]}


def read_lifetime(market: Market, fields: dict[str, str], order: Order | None = None) -> Lifetime:
    """`order` is the one that a replace names."""
    code = fields.get(tags.TimeInForce, "0" if order is None else TIME_IN_FORCE[order.validity])
    has_date, has_time = tags.ExpireDate in fields, tags.ExpireTime in fields
    if order is None and not (has_date or has_time) and code in _WITHOUT_EXPIRY:
        return _WITHOUT_EXPIRY[code]
    if code not in _VALIDITIES:
        others = "1 (good till cancel), 2 (at the opening) or 7 (at the close)"
        known = f"0 (day), 3 (IOC), 4 (FOK), 6 (good till date) or, where offered, {others}"
        raise Refusal("unsupported", f"TimeInForce (59) must be {known} (B8)")
    validity = _VALIDITIES[code]
    day = read_date(fields[tags.ExpireDate], "ExpireDate (432)") if has_date else None
    moment = read_time(fields[tags.ExpireTime], "ExpireTime (126)") if has_time else None
    if validity not in ("gtd", "gtc") and day is not None:
        if day < market.day.today or (validity not in ("ioc", "fok") and day > market.day.today):
            raise Refusal("unsupported", "An ExpireDate (432) other than today needs TimeInForce (59) 6 (B8)")
        day = None
    wanted = lifetime(market, validity, day, moment, order)
    if validity == "gtd" and wanted.expire_date is None:
        raise Refusal("unsupported", "Good till date needs ExpireDate (432) or ExpireTime (126) (B8)")
    return wanted


def read_order_side(fields: dict[str, str]) -> int:
    side = ORDER_SIDES.get(fields.get(tags.Side, ""))
    if side is None:
        raise Refusal("unsupported", "Side (54) must be 1 (buy), 2 (sell), or 5 or 6 (sell short)")
    return side


def read_short_sale(fields: dict[str, str]) -> ShortSale:
    return _SHORT_SALES.get(fields.get(tags.Side, ""), "")


def read_order_type(fields: dict[str, str]) -> OrderType:
    order_type = _ORDER_TYPES.get(fields.get(tags.OrdType, ""))
    if order_type is None:
        others = "1 (market), K (market to limit), 3 (stop) or 4 (stop limit)"
        raise Refusal("unsupported", f"OrdType (40) must be 2 (limit) or, where offered, {others} (B1)")
    return order_type


def read_stop_price(fields: dict[str, str], order_type: OrderType) -> int | None:
    """Some engines send 0 in every order. Zero is a price like any other only in a stop."""
    if tags.StopPx not in fields:
        return None
    price = read_price(fields, tags.StopPx)
    return price if price or order_type in stop.TYPES else None


def read_peak(fields: dict[str, str], quantity: int) -> int | None:
    """The three fields mean the same here. Those that would show the whole order need not agree."""
    peaks = {tag: read_quantity(fields, tag) for tag in _PEAK_TAGS if tag in fields}
    for tag, peak in peaks.items():
        if peak <= 0:
            raise Refusal("unsupported", f"{label(tag)} must be above 0; an order cannot ask to be hidden")
    if len({min(peak, quantity) for peak in peaks.values()}) > 1:
        raise Refusal("invalid", f"{' and '.join(map(label, peaks))} give different peaks; send one (B19)")
    return min(peaks.values(), default=None)


def with_optional_terms(request: NewOrder, fields: dict[str, str], instructions: Collection[str]) -> NewOrder:
    order_type = read_order_type(fields)
    return replace(
        request,
        order_type=order_type,
        stop_price=read_stop_price(fields, order_type),
        peak=read_peak(fields, request.quantity) or 0,
        post_only="6" in instructions,
        short_sale=read_short_sale(fields),
    )


def _names_its_limit(order: Order, fields: dict[str, str]) -> bool:
    """A market-to-limit or stop-limit order in the book can also be called the limit order that it now is."""
    named = read_order_type(fields)
    return named == "limit" and not order.waiting and order.limit_price is not None


def check_conditions_stay(order: Order, fields: dict[str, str], instructions: Collection[str]) -> None:
    """A replace may repeat the conditions with which the order was entered, but not change them."""
    change = ""
    if "G" in instructions and not order.all_or_none:
        change = "become all or none"
    elif "6" in instructions and not order.post_only:
        change = "become post only"
    elif fields.get(tags.OrdType, ORD_TYPES[order.order_type]) != ORD_TYPES[
        order.order_type
    ] and not _names_its_limit(order, fields):
        change = "change its OrdType (40)"
    elif tags.Side in fields and _SHORT_SALES.get(fields[tags.Side], "") != order.short_sale:
        change = "gain, lose or change the mark of a short sale (54)"
    elif "Q" in instructions and not order.cancel_on_disconnect:
        change = "gain cancel on disconnect"
    elif (tags.OrderCapacity in fields or tags.Rule80A in fields) and is_own_account(
        fields
    ) != order.own_account:
        change = "move to or from own account (528)"
    elif tags.MinQty in fields and str(read_quantity(fields, tags.MinQty)) not in (
        "0",
        echo_of(order, tags.MinQty),
    ):
        change = "take a new MinQty (110), which applies only on entry (B4)"
    if change:
        raise Refusal("unsupported", f"An order cannot {change}; cancel it and send a new one")

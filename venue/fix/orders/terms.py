"""Reads the terms of a NewOrderSingle or a Replace, and refuses those that the book cannot honour."""

from collections.abc import Collection
from typing import Final

from venue.fix import tags
from venue.fix.orders.details import echo_of, is_own_account
from venue.fix.orders.execution_report import TIME_IN_FORCE
from venue.fix.values import label, read_date, read_quantity, read_time
from venue.market.model.order import Order, Validity
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.validity import Lifetime, lifetime

_VALIDITIES: Final[dict[str, Validity]] = {code: name for name, code in TIME_IN_FORCE.items()}
_WITHOUT_EXPIRY: Final = {
    code: Lifetime(name, None, None) for code, name in _VALIDITIES.items() if name != "gtd"
}
# Not held, work and held leave a limit order in an automatic book as it is.
_INSTRUCTIONS: Final = frozenset("GcQ125")


def read_instructions(text: str) -> set[str]:
    instructions = set(text.split())
    if unknown := instructions - _INSTRUCTIONS:
        known = "G (all or none), c (confirm a warning) and Q (cancel on disconnect)"
        raise Refusal("unsupported", f"ExecInst (18) {min(unknown)} is not offered; the venue has {known}")
    return instructions


def read_lifetime(market: Market, fields: dict[str, str], order: Order | None = None) -> Lifetime:
    """`order` is the one that a replace names."""
    code = fields.get(tags.TimeInForce, "0" if order is None else TIME_IN_FORCE[order.validity])
    has_date, has_time = tags.ExpireDate in fields, tags.ExpireTime in fields
    if order is None and not (has_date or has_time) and code in _WITHOUT_EXPIRY:
        return _WITHOUT_EXPIRY[code]
    if code not in _VALIDITIES:
        text = "TimeInForce (59) must be 0 (day), 3 (IOC), 4 (FOK) or 6 (good till date) (B8)"
        raise Refusal("unsupported", text)
    validity = _VALIDITIES[code]
    day = read_date(fields[tags.ExpireDate], "ExpireDate (432)") if has_date else None
    moment = read_time(fields[tags.ExpireTime], "ExpireTime (126)") if has_time else None
    if validity != "gtd" and day is not None:
        if day < market.day.today or (validity == "day" and day > market.day.today):
            raise Refusal("unsupported", "An ExpireDate (432) other than today needs TimeInForce (59) 6 (B8)")
        day = None
    wanted = lifetime(market, validity, day, moment, order)
    if validity == "gtd" and wanted.expire_date is None:
        raise Refusal("unsupported", "Good till date needs ExpireDate (432) or ExpireTime (126) (B8)")
    return wanted


def check_all_shown(fields: dict[str, str], quantity: int) -> None:
    for tag in (tags.MaxFloor, tags.MaxShow, tags.DisplayQty):
        if tag in fields and read_quantity(fields, tag) < quantity:
            raise Refusal("unsupported", f"There are no iceberg or hidden orders: leave out {label(tag)}")


def check_conditions_stay(order: Order, fields: dict[str, str], instructions: Collection[str]) -> None:
    """A replace may repeat the conditions with which the order was entered, but not change them."""
    change = ""
    if "G" in instructions and not order.all_or_none:
        change = "become all or none"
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

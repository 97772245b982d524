"""The parts that nearly every ExecutionReport has. They are format strings with bare tags, for speed."""

from functools import lru_cache

from venue.fix.native import native_if_built
from venue.fix.values import fix_id, fix_time
from venue.market.model.units import format_decimal


@native_if_built
def limit_order_fields(
    order_id: int, history_number: int, symbol: str, side: str, quantity: int, price: int, time_in_force: str
) -> str:
    """OrderID, SecondaryOrderID, Symbol, Side, OrderQty, OrdType, Price and TimeInForce."""
    return f"37={order_id}\x01198={history_number}\x01{_terms(symbol, side, quantity, price, time_in_force)}"


@lru_cache(maxsize=4096)
def _terms(symbol: str, side: str, quantity: int, price: int, time_in_force: str) -> str:
    return (
        f"55={symbol}\x0154={side}\x0138={quantity}\x0140=2\x01"
        f"44={format_decimal(price)}\x0159={time_in_force}\x01"
    )


@native_if_built
def id_fields(client_order_id: str, order_id: int, ending: str) -> str:
    """ClOrdID, if there is one, and an ExecID made of the order's number and `ending`."""
    if client_order_id:
        return f"11={fix_id(client_order_id)}\x0117={order_id}{ending}\x01"
    return f"17={order_id}{ending}\x01"


@native_if_built
def last_fill_fields(quantity: int, price: int) -> str:
    """LastQty and LastPx."""
    return f"32={quantity}\x0131={format_decimal(price)}\x01"


@native_if_built
def report_body(routing: str, order: str, kind: str, fields: str, time: int, time_digits: int) -> str:
    """The written parts in that order, and then TransactTime."""
    return f"{routing}{order}{kind}{fields}60={fix_time(time, time_digits)}\x01"

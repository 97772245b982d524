"""B19: an iceberg shows one peak at a time. `book.peaks` lets an incoming order reach the later ones."""

from typing import Final

from venue.market.checks.admission import check_offered
from venue.market.checks.filters import check_lot
from venue.market.model.order import NewOrder, Order
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal

MOST_PEAKS: Final = 1_000


def check_peak(instrument: Instrument, order: NewOrder | Order, peak: int, quantity: int) -> None:
    check_offered(instrument, "iceberg")
    if order.all_or_none:
        raise Refusal("unsupported", "An iceberg cannot be all or none; leave out one of them (B19)")
    if order.order_type in ("market", "stop"):
        raise Refusal("unsupported", f"A {order.order_type} order never rests, so it takes no peak (B19)")
    check_lot(instrument, peak, "Peak")
    if quantity > peak * MOST_PEAKS:
        raise Refusal("quantity", f"An iceberg has at most {MOST_PEAKS} peaks; give a larger peak (B19)")


def reserve_behind(peak: int, leaves: int) -> int:
    """What stays out of sight when an order joins the book with `leaves`."""
    return max(0, leaves - peak) if peak else 0


def reserve_in_place(order: Order, peak: int, leaves: int) -> int:
    """After an amendment that keeps its priority. A smaller quantity comes out of the reserve first."""
    return leaves - min(order.leaves - order.reserve, peak, leaves) if peak else 0


def shows_more(order: Order, peak: int) -> bool:
    """Whether a new peak costs the order its priority, as a larger quantity does. 0 shows everything."""
    return bool(order.peak) and not 0 < peak <= order.peak

"""A4: while a large auction books its trades, the orders that are to fill cannot be taken away."""

from typing import Final

from venue.market.model import backlog
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market

AUCTIONS: Final = ("auctions", "")  # the kind and the key of that work


def may_fill(market: Market, order: Order) -> bool:
    auction = market.contracts[order.symbol].auction
    if auction is None or order.all_or_none:
        return False
    return order.hold == "market" or (order.resting and order.side * (order.price - auction.price) >= 0)


def check_can_leave(market: Market, order: Order) -> None:
    if may_fill(market, order):
        text = f"The call has ended, and order {order.id} may fill in its auction"
        raise Refusal("conflict", f"{text}; cancel what is left once the trades are booked (A4)")


def finish_auctions(market: Market) -> None:
    """Book all that is left at once, for a command that cannot be refused or wait."""
    while AUCTIONS in market.backlog:
        backlog.do_piece(market, *AUCTIONS)


def after_their_fills(market: Market, orders: list[Order]) -> list[Order]:
    """Those of `orders` that are still live once they have had what an auction owes them."""
    if AUCTIONS in market.backlog and any(may_fill(market, order) for order in orders):
        finish_auctions(market)
        return [order for order in orders if order.status == "live"]
    return orders

"""Taking orders out of the book. Cancelling is allowed whatever state the market is in (I5)."""

from collections.abc import Collection, Iterable
from itertools import chain

from venue.market.model import backlog
from venue.market.model.order import CancelCause, Instruction, Order, OrderCancelled
from venue.market.model.state import Market
from venue.market.orders.allocation import after_their_fills
from venue.market.orders.sweeps import start_sweep


def cancel(
    market: Market, order: Order, cause: CancelCause, text: str, instruction: Instruction | None = None
) -> None:
    market.emit(OrderCancelled(market.now, order.id, cause, text, order.leaves, instruction))


def cancel_all(market: Market, orders: Iterable[Order], cause: CancelCause, text: str) -> list[Order]:
    """They have all ended on return. If they are many, their events come in later turns."""
    chosen = after_their_fills(market, list(orders))
    if len(chosen) > backlog.ORDERS_A_PIECE:
        start_sweep(market, chosen, cause, text)
    else:
        for order in chosen:
            cancel(market, order, cause, text)
    return chosen


def live_orders(market: Market, participant: str = "", symbol: str = "", side: int = 0) -> list[Order]:
    """The live orders that match every criterion given."""
    if symbol:
        symbol = market.contract(symbol).instrument.symbol
    members = [market.participant(participant)] if participant else market.participants.values()
    orders = list(chain.from_iterable(firm.live.values() for firm in members))
    if symbol or side:
        return [order for order in orders if symbol in ("", order.symbol) and side in (0, order.side)]
    return orders


def cancel_on_disconnect(
    market: Market, session: str = "", participant: str = "", whole: Collection[tuple[str, str]] = ()
) -> None:
    """Cancel the marked orders of one session or, after a restart, of all.

    `whole` has the sessions, each with its participant, whose orders all go: the setting may be the newer.
    """
    marked = [
        order
        for order in live_orders(market, participant)
        if session in ("", order.session)
        and (order.cancel_on_disconnect or (order.session, order.participant) in whole)
    ]
    cancel_all(market, marked, "disconnect", "Cancelled on disconnect")

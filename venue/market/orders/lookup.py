"""Finding the order that a participant means, by its number or its ClOrdID."""

from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market, ParticipantState


def own_order(market: Market, participant: str, order_id: int) -> Order:
    """Another participant's order gets the same answer as one that does not exist."""
    order = market.find_order(order_id)
    if order is None or order.participant != participant:
        raise Refusal("unknown-order", f"Unknown order {order_id}: it is not live and did not end today")
    return order


def find_by_client_order_id(
    market: Market, firm: ParticipantState, session: str, client_order_id: str
) -> Order | None:
    order_id = firm.client_order_ids.get(session, {}).get(client_order_id)
    return None if order_id is None else market.find_order(order_id)


def check_daily_limit(market: Market, firm: ParticipantState, session: str) -> None:
    """Bounds what a day adds to the memory. Never call it for a cancellation."""
    most = market.rules.max_daily_orders
    if len(firm.finished) >= most or len(firm.client_order_ids.get(session, ())) >= most:
        limit = f"The daily limit of {most} orders and amendments is reached (max_daily_orders)"
        raise Refusal("forbidden", f"{limit}; until midnight you can only cancel")


def check_unused(firm: ParticipantState, session: str, client_order_id: str) -> None:
    if client_order_id in firm.client_order_ids.get(session, ()):
        raise Refusal("duplicate", f"Duplicate ClOrdID {client_order_id}; use a new one")

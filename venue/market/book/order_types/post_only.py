"""B21: a post-only order is refused if it would trade on entry or amendment."""

from msgspec.structs import replace

from venue.market.book.matching import plan_fills
from venue.market.book.order_types.iceberg import reserve_behind
from venue.market.book.plan import Fill, Plan
from venue.market.checks.admission import check_offered
from venue.market.model.order import NewOrder, Order
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market


def check_terms(instrument: Instrument, request: NewOrder) -> None:
    check_offered(instrument, "post-only")
    if request.order_type != "limit":
        raise Refusal("unsupported", "Only a limit order can be post only (B21)")
    if request.validity in ("ioc", "fok") or request.min_quantity:
        text = "A post-only order never trades on entry, so it cannot be immediate or have a minimum (B21)"
        raise Refusal("unsupported", text)


def check_passive(
    market: Market, contract: Contract, order: NewOrder | Order, price: int, leaves: int, plan: Plan
) -> None:
    """`plan` is what the order would do with `leaves` at `price`."""
    if (
        plan.quantity
        or plan.beyond_band is not None
        or (not plan.reached_own_order and _would_be_taken(market, contract, order, price, leaves))
    ):
        text = f"Post only: the order would trade at once at {contract.instrument.format_price(price)}"
        raise Refusal("conflict", f"{text}; give a price that does not reach the other side (B21)")


def _would_be_taken(
    market: Market, contract: Contract, order: NewOrder | Order, price: int, leaves: int
) -> bool:
    """Whether it would be taken as soon as it rested (B6), as all or none or a small peak can cause."""
    book = market.books[order.symbol]
    reached = [
        other
        for other in book.sides[-order.side].up_to(order.side * price)
        if other.all_or_none or order.all_or_none or order.peak
    ]
    if not reached:
        return False
    # The matcher reads only these fields, so any order serves as the template.
    trial = replace(
        reached[0],
        id=0,
        participant=order.participant,
        side=order.side,
        price=price,
        leaves=leaves,
        all_or_none=order.all_or_none,
        own_account=order.own_account,
        priority=market.last_priority + 1,
        public_number=0,
        peak=order.peak,
        reserve=reserve_behind(order.peak, leaves),
    )
    with book.sides[order.side].on_trial(trial, instead_of=order if isinstance(order, Order) else None):
        for other in reached:
            plan = plan_fills(market, contract, other, other.price, other.leaves, other.priority)
            takes_it = any(isinstance(step, Fill) and step.resting is trial for step in plan.steps)
            if takes_it and (plan.quantity == other.leaves or not other.all_or_none):
                return True
    return False

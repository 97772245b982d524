"""B16: a market order trades as far as the price limits allow, and the rest is cancelled."""

from typing import Final

from venue.market.book.plan import Fill, Plan
from venue.market.checks.filters import check_notional, largest_price
from venue.market.model.order import BUY
from venue.market.model.reference import Instrument
from venue.market.model.state import Contract

UNFILLED_TEXT: Final = "Market order: no more orders could trade with it, inside any price limits (B16)"


def worst_price(contract: Contract, side: int) -> int:
    """The limit price that a market order amounts to."""
    terms, limits = contract.instrument.terms, contract.limits
    if side == BUY:
        bounds = largest_price(contract.instrument), terms.max_price, limits.high if limits else None
    else:
        bounds = -largest_price(contract.instrument), terms.min_price, limits.low if limits else None
    return side * min(side * bound for bound in bounds if bound is not None)


def check_plan(instrument: Instrument, plan: Plan) -> None:
    """With no price of its own, it is held to the largest notional by what it would trade (B13)."""
    fills = (step for step in plan.steps if isinstance(step, Fill))
    notional = sum(instrument.notional(fill.price, fill.quantity) for fill in fills)
    check_notional(instrument, notional, with_figure=False)  # hidden orders may be part of it

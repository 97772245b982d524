"""B17: a market-to-limit order takes the best price that it can trade at as its limit."""

from msgspec.structs import replace

from venue.market.book.matching import plan_fills
from venue.market.book.order_types.market_order import worst_price
from venue.market.book.plan import Fill
from venue.market.model.order import NewOrder
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market


def limit_price(market: Market, contract: Contract, request: NewOrder) -> int:
    divisible = replace(request, all_or_none=False)  # its conditions apply once it has its price
    plan = plan_fills(market, contract, divisible, worst_price(contract, request.side), request.quantity)
    for step in plan.steps:
        if isinstance(step, Fill):
            return step.price
    if plan.beyond_band is not None:
        return plan.beyond_band
    why = "your own order is first in line (B15)" if plan.reached_own_order else "nothing can trade with it"
    raise Refusal("conflict", f"A market-to-limit order has no price, since {why}; give a limit (B17)")

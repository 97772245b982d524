"""B17: a market-to-limit order takes the best price that it can trade at as its limit."""

from msgspec.structs import replace

from venue.market.book.matching import plan_fills
from venue.market.book.order_types.limit import least_to_trade
from venue.market.book.order_types.market_order import worst_price
from venue.market.book.plan import Fill
from venue.market.checks.filters import check_notional
from venue.market.model.order import NewOrder
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market


def limit_price(market: Market, contract: Contract, request: NewOrder) -> int:
    divisible = replace(request, all_or_none=False)  # its conditions apply once it has its price
    plan = plan_fills(market, contract, divisible, worst_price(contract, request.side), request.quantity)
    price = next((step.price for step in plan.steps if isinstance(step, Fill)), plan.beyond_band)
    if contract.instrument.terms.can_hide_orders:
        return _unless_it_reveals(market, contract, request, price)
    if price is not None:
        return price
    why = "your own order is first in line (B15)" if plan.reached_own_order else "nothing can trade with it"
    raise Refusal("conflict", f"A market-to-limit order has no price, since {why}; give a limit (B17)")


def _unless_it_reveals(market: Market, contract: Contract, request: NewOrder, price: int | None) -> int:
    """Its reports give its price, which may be a hidden order's. Only a trade may tell of that (T6)."""
    if price is not None:
        traded = plan_fills(market, contract, request, price, request.quantity).quantity
        if traded and traded >= least_to_trade(request):
            notional = contract.instrument.notional(price, request.quantity)
            check_notional(contract.instrument, notional, with_figure=False)
            return price
    text = "A market-to-limit order has no price, since it cannot trade at once and orders may be hidden here"
    raise Refusal("conflict", f"{text}; give a limit (B17)")

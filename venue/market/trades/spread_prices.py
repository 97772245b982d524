"""X2 and R10: the prices at which two spread orders trade their legs, and the limits of a spread's price."""

from fractions import Fraction
from typing import NamedTuple

from venue.market.checks.filters import check_size
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.trades.packages import check_package_price, price_span, public_price
from venue.market.transparency.last_trades import last_trade
from venue.market.volatility.probes import watching_for_probes


class _Leg(NamedTuple):
    symbol: str
    weight: Fraction


def check_spread_order(
    market: Market, spread: Contract, participant: str, price: int | None, quantity: int
) -> None:
    """What the legs ask of an order in their spread. A market order has no `price`."""
    symbols = spread.instrument.legs
    first, second = market.contracts[symbols[0]], market.contracts[symbols[1]]
    starts = starting_price(market, first), starting_price(market, second)
    if starts == (None, None):
        text = f"Neither {symbols[0]} nor {symbols[1]} has a public price to start the leg prices from"
        raise Refusal("conflict", f"{text}; wait for a published trade or a previous close in one (X2)")
    check_size(first.instrument, starts[0] or 0, quantity)
    check_size(second.instrument, starts[1] or 0, quantity)
    if price is not None and not is_inside_limits(first, second, price):
        with watching_for_probes(market, participant, symbols):
            check_package_price(
                market, [_Leg(symbols[0], Fraction(1)), _Leg(symbols[1], Fraction(-1))], price
            )


def is_inside_limits(first: Contract, second: Contract, price: int) -> bool:
    (low, high), (other_low, other_high) = price_span(first, first.limits), price_span(second, second.limits)
    return low - other_high <= price <= high - other_low


def starting_price(market: Market, leg: Contract) -> int | None:
    """Only what the market may see, so a leg price never gives away an illiquid reference (T6)."""
    price = public_price(leg)
    if price is None and (trade := last_trade(market, leg.instrument.symbol)) is not None:
        return trade.price
    return price


def split_price(market: Market, first: Contract, second: Contract, price: int) -> tuple[int, int] | None:
    """What `leg_prices.derive_leg_prices` gives for two legs, without its cost. None if they cannot trade."""
    one, other = starting_price(market, first), starting_price(market, second)
    if one is not None:
        twice_the_aim = 2 * one if other is None else one + other + price
    elif other is not None:
        twice_the_aim = 2 * (other + price)
    else:
        return None
    # A band refuses no order, but nothing in a book trades beyond it (A5).
    limits, other_limits = first.band or first.limits, second.band or second.limits
    (low, high), (other_low, other_high) = price_span(first, limits), price_span(second, other_limits)
    if not low - other_high <= price <= high - other_low:
        return None
    if not first.shows_prices:
        low, high = price_span(first, None)
    if not second.shows_prices:
        other_low, other_high = price_span(second, None)
    tick = first.instrument.terms.tick
    lowest, highest = -(-max(low, other_low + price) // tick), min(high, other_high + price) // tick
    if lowest > highest:
        return None
    nearest = -((tick - twice_the_aim) // (2 * tick))  # half a tick rounds down
    first_price = min(max(nearest, lowest), highest) * tick
    return first_price, first_price - price

"""R7: leg prices that are on the tick and add up exactly to a strategy's price.

Each leg starts from its public price, and all move by the same amount until the sum is right. Counted in
ticks that is a linear equation in integers. It is solved leg by leg: each takes the price nearest its aim
that leaves the others a remainder which their own ticks divide and their limits can reach.

Only what the market may see goes in, so a leg price never gives away an illiquid reference (T6).
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from venue.market.checks.filters import LARGEST_PRICE
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import format_decimal
from venue.market.trades.packages import WeightedLeg, price_span, public_price
from venue.market.transparency.pre_trade import shown_prices


class _Unknown(NamedTuple):
    """A leg's price in ticks. Each tick adds `step` to the strategy's scaled price."""

    position: int
    tick: int
    step: int
    start: Fraction
    low: int
    high: int
    moves: bool


def derive_leg_prices(market: Market, legs: Sequence[WeightedLeg], price: int) -> tuple[int, ...]:
    """Each leg stays inside its own limits where that is possible. It need not (R10)."""
    scale = lcm(*(leg.weight.denominator for leg in legs))
    unknowns = _unknowns(market, legs, scale)
    total, grain = price * scale, gcd(*(each.step for each in unknowns))
    if total % grain:
        smallest = format_decimal(grain // gcd(grain, scale))
        text = (
            f"Price {format_decimal(price)} must be a multiple of {smallest}, for the legs to be on the tick"
        )
        raise Refusal("tick", f"{text} (R7)")
    prices = _solve(unknowns, total) or _solve([_without_limits(each) for each in unknowns], total)
    if prices is None:
        text = f"No leg prices were found to add up to {format_decimal(price)}"
        raise Refusal("invalid", f"{text}; change the price, or state the leg prices (R7)")
    return prices


def _solve(unknowns: Sequence[_Unknown], total: int) -> tuple[int, ...] | None:
    prices = [0] * len(unknowns)
    for index, unknown in enumerate(unknowns):
        ticks = _choose(unknown, unknowns[index + 1 :], total)
        if ticks is None:
            return None
        prices[unknown.position] = ticks * unknown.tick
        total -= ticks * unknown.step
    return tuple(prices)


def _without_limits(unknown: _Unknown) -> _Unknown:
    most = LARGEST_PRICE // unknown.tick
    return unknown._replace(low=-most, high=most)


def _unknowns(market: Market, legs: Sequence[WeightedLeg], scale: int) -> list[_Unknown]:
    """A leg with no public price comes last, and takes whatever the others leave."""
    listings = [market.contract(leg.symbol) for leg in legs]
    starts = [public_price(contract) for contract in listings]
    unpriced = [leg.symbol for leg, start in zip(legs, starts, strict=True) if start is None]
    if len(unpriced) > 1:
        text = f"{' and '.join(unpriced)} have no public price to start from; state the leg prices (R7)"
        raise Refusal("invalid", text)
    unknowns = []
    for position, (leg, contract, start) in enumerate(zip(legs, listings, starts, strict=True)):
        tick = contract.instrument.terms.tick
        low, high = price_span(contract, shown_prices(contract).limits)
        step, moves = int(leg.weight * scale * tick), start is None or not unpriced
        unknowns.append(
            _Unknown(
                position=position,
                tick=tick,
                step=step,
                start=Fraction(start or 0, tick),
                low=-(-low // tick),
                high=high // tick,
                moves=moves,
            )
        )
    # The coarsest steps go first, so that the finest are left to make the sum exact.
    return sorted(unknowns, key=lambda each: (each.moves, -abs(each.step)))


def _choose(unknown: _Unknown, others: Sequence[_Unknown], total: int) -> int | None:
    reach = [sorted((each.step * each.low, each.step * each.high)) for each in others]
    ends = sorted(Fraction(total - sum(each[end] for each in reach), unknown.step) for end in (0, 1))
    low, high = max(Fraction(unknown.low), ends[0]), min(Fraction(unknown.high), ends[1])
    aim = min(max(_aim(unknown, others, total), low), high)
    # The others can make only multiples of `grain`, which holds this leg to every `stride`th tick.
    grain = gcd(*(each.step for each in others)) or abs(unknown.step)
    common = gcd(unknown.step, grain)
    stride = grain // common
    first = total // common * pow(unknown.step // common, -1, stride)
    below = first + (aim - first) // stride * stride
    fitting = [ticks for ticks in (below, below + stride) if low <= ticks <= high]
    return min(fitting, key=lambda ticks: abs(ticks - aim), default=None)


def _aim(unknown: _Unknown, others: Sequence[_Unknown], total: int) -> Fraction:
    if not unknown.moves:
        return unknown.start
    legs = [unknown, *others]
    gap = total - sum(each.step * each.start for each in legs)
    move = gap / sum((Fraction(abs(each.step), each.tick) for each in legs), Fraction())
    return unknown.start + (move if unknown.step > 0 else -move) / unknown.tick

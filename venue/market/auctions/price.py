"""A3: the price at which a call ends."""

from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from venue.market.model.order import BUY, SELL


class Outcome(NamedTuple):
    price: int
    volume: int
    surplus: int  # of buyers, or of sellers when it is negative


def auction_price(
    accepting: Callable[[int, int], int],
    *,
    limits: tuple[int, int] | None,
    reference: int | None,
    allowed: tuple[int, int],
    tick: int,
) -> Outcome | None:
    """None if nothing can trade.

    `accepting(side, price)` is the quantity on that side which would trade at that price. `limits` are the
    lowest and the highest limit in the book, and `allowed` the price limits. Buyers only fall away as the
    price rises and sellers only join, so bisection finds what a search over every tick would.
    """
    if reference is not None:  # a configured close may lie between ticks
        reference = (2 * reference + tick) // (2 * tick) * tick
    ends = [price for price in (*(limits or ()), reference) if price is not None]
    if not ends:
        return None
    lowest, highest = max(min(ends), allowed[0]), min(max(ends), allowed[1])
    ticks = range(-(-lowest // tick) * tick, highest + 1, tick)

    def at(price: int) -> Outcome:
        bought, sold = accepting(BUY, price), accepting(SELL, price)
        return Outcome(price, min(bought, sold), bought - sold)

    def merit(outcome: Outcome) -> tuple[int, int]:
        return outcome.volume, -abs(outcome.surplus)

    # No tick has more merit than the two between which the surplus of buyers ends.
    turn = bisect_left(ticks, True, key=lambda price: at(price).surplus <= 0)
    beside_turn = [at(price) for price in ticks[max(turn - 1, 0) : turn + 1]]
    best = max(map(merit, beside_turn), default=(0, 0))
    if not best[0]:
        return None
    winners = [outcome for outcome in beside_turn if merit(outcome) == best]
    if len(winners) == 1 and winners[0].surplus:  # the highest with more buyers, or the lowest with fewer
        return winners[0]
    first = bisect_left(ticks, True, hi=turn, key=lambda price: merit(at(price)) == best)
    last = bisect_left(ticks, True, lo=turn, key=lambda price: merit(at(price)) != best) - 1
    if reference is None:
        return at(ticks[(first + last + 1) // 2])
    return at(min(max(reference, ticks[first]), ticks[last]))

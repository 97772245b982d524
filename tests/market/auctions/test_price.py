"""A3's function, and the running totals behind the indicative price."""

import random

from tests.support.auctions import search_every_tick
from venue.market.auctions.price import auction_price


def priced(orders, reference, tick, allowed):
    def accepting(side, price):
        return sum(
            n for its, limit, n in orders if its == side and (limit is None or side * (limit - price) >= 0)
        )

    limits = [limit for _, limit, _ in orders if limit is not None]
    span = (min(limits), max(limits)) if limits else None
    return auction_price(accepting, limits=span, reference=reference, allowed=allowed, tick=tick)


def test_the_price_is_what_a_search_over_every_tick_finds():
    chance, outcomes = random.Random(3), set()
    for _ in range(4000):
        tick = chance.choice((1, 5))
        orders = [
            (chance.choice((1, -1)), chance.randint(-8, 8) * tick if chance.random() < 0.85 else None, size)
            for size in chance.choices((1, 1, 2, 3), k=chance.randint(0, 8))
        ]
        reference = chance.randint(-12, 12) * tick if chance.random() < 0.8 else None
        allowed = sorted(chance.choices(range(-40, 40), k=2)) if chance.random() < 0.3 else (-999, 999)
        expected = search_every_tick(orders, reference, tick, allowed)
        assert priced(orders, reference, tick, allowed) == expected, (orders, reference, tick, allowed)
        outcomes.add(expected and (expected[2] > 0) - (expected[2] < 0))
    assert outcomes == {None, -1, 0, 1}


def test_a_billion_ticks_need_no_search():
    assert priced([(1, 10**15, 2), (-1, -(10**15), 2)], 7, 1, (-(10**15), 10**15)) == (7, 2, 0)


def test_a_reference_between_ticks_counts_as_the_nearest():
    assert priced([(1, None, 2), (-1, None, 2)], 63, 5, (0, 100)) == (65, 2, 0)

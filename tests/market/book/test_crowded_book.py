"""Thousands of orders that cannot trade must not be looked at again for each new order."""

import random
import sys
from unittest.mock import patch

import pytest

from tests.support.example import FREE, GAS, YEAR
from tests.support.floor import Floor, price
from venue.market.model import book
from venue.market.model.order import BUY, SELL
from venue.market.model.refusal import Refusal
from venue.market.participants import membership
from venue.market.volatility import limits


def lines_run(action):
    """A measure of work that, unlike time, is the same on every machine."""
    count = 0

    def trace(frame, event, argument):
        nonlocal count
        count += 1
        return trace

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        action()
    finally:
        sys.settrace(before)
    return count


def too_large(floor, n):
    floor.sell(100_000 + n, 60 + n % 5, FREE, all_or_none=True)
    floor.buy(1, 65, FREE)


def misfits(floor, n):
    floor.sell(10, 60, FREE, all_or_none=True)
    floor.buy(7, 65, FREE, all_or_none=True)


def barred(floor, n):
    floor.sell(1 + n % 9, 60 + n % 5, FREE, by="DELTA")
    floor.buy(1 + n % 9, 65, FREE, by="CHARLIE")


@pytest.mark.parametrize("crowd", [too_large, misfits, barred])
def test_the_work_for_an_order_does_not_grow_with_the_crowd(crowd):
    floor, work = Floor(), []

    def new_orders():
        crowd(floor, 0)
        floor.cancel(floor.buy(1, 10, FREE, by="ECHO"))
        floor.buy(1, 70, FREE, by="ECHO", validity="ioc")

    for count in (100, 1000):
        for n in range(count):
            crowd(floor, n)
        work.append(lines_run(new_orders))
    assert floor.market.books[FREE].is_crossed()
    assert work[1] < 1.3 * work[0]


def random_day(seed, symbol):
    chance, floor = random.Random(seed), Floor()
    names = list(floor.market.participants)
    for _ in range(150):
        owner, roll = chance.choice(names), chance.random()
        live = floor.market.books[symbol].orders()
        size, at = 5 * chance.randint(1, 9), chance.randint(54, 66)
        try:
            if roll < 0.05:
                contract = floor.market.contracts[symbol]
                floor.run(limits.set_reference, contract, price(chance.randint(52, 68)), exceptional=False)
            elif roll < 0.15:
                other, third = chance.sample([name for name in names if name != owner], 2)
                floor.run(membership.set_credit, owner, (other,), {third: price(chance.randint(0, 9**7))})
            elif roll < 0.3 and live:
                floor.amend(chance.choice(live), size, chance.choice([None, at]), confirmed=True)
            else:
                side, whole = chance.choice([BUY, SELL]), chance.random() < 0.6
                floor.order(owner, side, size, at, symbol, all_or_none=whole, confirmed=True)
        except Refusal:
            continue
    return floor.events


@pytest.mark.parametrize("symbol", [YEAR, GAS])
@pytest.mark.parametrize("seed", range(10))
def test_lanes_change_no_outcome_under_moving_limits_and_caps(seed, symbol):
    with patch.object(book, "MANY_ORDERS", 0):
        with_lanes = random_day(seed, symbol)
    with patch.object(book, "MANY_ORDERS", 10_000):
        assert random_day(seed, symbol) == with_lanes

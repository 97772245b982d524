from collections import Counter

import pytest

from tests.simulation.calls import CallWorld
from tests.simulation.line import Violation
from tests.simulation.world import simulate
from venue.market.book import crossed

MEETINGS = ("opening auction", "closing auction", "volatility auction", "crash in an auction", "OrdersCalled")


def test_every_promise_holds_through_calls_and_auctions():
    counts = Counter()
    for seed in range(10, 70):  # the first sees the most
        counts += simulate(seed, kind=CallWorld)
        if not (unseen := [name for name in MEETINGS if not counts[name]]):
            break
    assert unseen == []


def test_a_trade_in_a_call_is_found(monkeypatch):
    monkeypatch.setattr(crossed, "is_trading", lambda market, contract: contract.band is None)
    with pytest.raises(Violation, match="no trade in a call"):
        for seed in range(20):
            simulate(seed, kind=CallWorld)

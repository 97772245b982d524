from collections import Counter

import pytest

from tests.simulation.line import Violation
from tests.simulation.spreads import SpreadWorld
from tests.simulation.world import simulate
from venue.fix.market_data.feed import Feed

MEETINGS = ("leg of two spread orders", "leg at an implied price", "ContractsRenamed")


def test_every_promise_holds_with_spreads():
    counts = Counter()
    for seed in range(40):
        counts += simulate(seed, kind=SpreadWorld)
        if not (unseen := [name for name in MEETINGS if not counts[name]]):
            break
    assert unseen == []


def test_a_stale_implied_price_is_found(monkeypatch):
    monkeypatch.setattr(Feed, "_collect_implied", lambda *_: None)
    with pytest.raises(Violation, match="market data that adds up"):
        for seed in range(40):
            simulate(seed, kind=SpreadWorld)

from collections import Counter

import pytest

from tests.simulation.curve import CurveWorld
from tests.simulation.line import Violation
from tests.simulation.test_simulation import wrap
from tests.simulation.world import STOPS, simulate
from venue.market.listings import inherited_terms, roll
from venue.market.orders.cancellation import cancel_all
from venue.market.positions import net

SEEDS = range(12, 60)  # tried until all has been seen; the first ones see it soonest
ROLLS = ("roll of M2", "roll of Q2", "roll of Y2")
MEETINGS = ("roll with a suspension", "roll with live orders", "roll with a deferred price")
TRADES = ("strategy leg", "trade cancelled after a roll", "full publication")


def test_every_promise_holds_through_the_ends_of_months_quarters_and_years():
    counts = Counter()
    for seed in SEEDS:
        counts += simulate(seed, kind=CurveWorld)
        counts["restart"] = sum(counts[how] for how in STOPS)
        if not (unseen := [name for name in (*ROLLS, *MEETINGS, *TRADES, "restart") if not counts[name]]):
            break
    assert unseen == []


def expire_orders_at_a_roll(monkeypatch):
    def rename(real, market, names):
        for symbol in names:
            cancel_all(market, market.books[symbol].orders(), "expired", "Rolled")
        real(market, names)

    wrap(monkeypatch, roll, "_rename", rename)


def show_prices_at_a_roll(monkeypatch):
    monkeypatch.setattr(inherited_terms, "secret_trades", lambda *_: [])


def never_age_positions(monkeypatch):
    monkeypatch.setattr("tests.simulation.world.check_invariants", lambda _: None)
    monkeypatch.setattr(net, "_age", lambda *_: None)


@pytest.mark.parametrize(
    ("plant", "promise"),
    [
        (expire_orders_at_a_roll, "no order ends without a rule"),
        (show_prices_at_a_roll, "nothing hidden shows early"),
        (never_age_positions, "positions are the undelivered energy"),
    ],
)
def test_a_planted_fault_is_found(monkeypatch, plant, promise):
    plant(monkeypatch)
    with pytest.raises(Violation, match=promise):
        for seed in SEEDS:
            simulate(seed, kind=CurveWorld)

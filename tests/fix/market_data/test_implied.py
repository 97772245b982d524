"""X5: implied prices in market data."""

from itertools import product

import pytest
from attrs import evolve

from tests.fix.market_data.bench import Bench
from tests.market.spreads.test_against_reference import Run
from tests.support.floor import Floor
from tests.support.spreads import APR, MAR, SPREAD, spread_config
from venue.market.model.reference import SpreadListing
from venue.market.model.units import SCALE
from venue.market.products.plain import plain_listing, plain_terms
from venue.market.supervision.cancellation import cancel_unsettleable


def test_an_implied_price_is_marked_and_stands_behind_the_orders_at_its_price(version):
    floor = Floor(spread_config())
    bench = Bench(floor)
    reader = bench.subscribe(SPREAD, version=version, incremental=True)
    floor.sell(10, 60, MAR), floor.buy(4, 45, APR, by="CHARLIE")
    bench.turn()
    floor.sell(1, 15, SPREAD), floor.sell(2, 16, SPREAD)
    bench.turn()
    assert reader.book() == ([], ["1@15.00", "4@15.00", "2@16.00"])
    marks = [
        (entry.get(276), entry.get(58))
        for entry in bench.subscribe(SPREAD, version=version).take()[0].group(268)
    ]
    assert marks == [(None, None), ("K", None) if version == "5.0SP2" else (None, "Implied"), (None, None)]
    floor.buy(3, 15, SPREAD)
    bench.turn()
    floor.run(cancel_unsettleable, 3, "")
    bench.turn()
    assert [(trade[279], trade[270], trade[271]) for trade in reader.trades] == [
        ("0", "15.00", "1"),
        ("0", "15.00", "2"),
        ("2", "15.00", "2"),
    ]


@pytest.mark.parametrize("is_plain", [True, False])
def test_a_spreads_trades_name_the_currency_and_no_delivery_that_the_legs_lack(is_plain):
    config = spread_config()
    if is_plain:
        leg = evolve(plain_listing(MAR, "USD", plain_terms(SCALE // 100, 1)), previous_close=50 * SCALE)
        legs = leg, evolve(leg, symbol=APR)
        config = evolve(config, listings=legs, spreads=(SpreadListing(symbol=SPREAD, legs=(MAR, APR)),))
    floor = Floor(config)
    bench, currency = Bench(floor), "USD" if is_plain else "EUR"
    reader = bench.subscribe(SPREAD, incremental=True)
    floor.sell(10, 60, MAR), floor.buy(4, 45, APR, by="CHARLIE"), floor.buy(3, 15, SPREAD)
    bench.turn()
    rows = bench.subscribe(SPREAD, types="012").take()[0].group(268)
    assert [(row[269], row.get(15)) for row in rows] == [("1", currency), ("2", currency)]
    floor.run(cancel_unsettleable, 1, "")
    bench.turn()
    assert [trade.get(15) for trade in reader.trades] == [currency] * 2
    assert (reader.trades[1][58] == "CANC") == is_plain


@pytest.mark.parametrize("seed", [0, 1])
def test_incrementals_add_up_to_a_new_snapshot(seed):
    run = Run(seed)
    run.restart = lambda: None  # a subscription ends with its line
    bench, has_seen_implied = Bench(run.floor), False
    shapes = [
        {"symbol": symbol, "depth": depth, "aggregated": aggregated, "types": "01", "checked": False}
        for symbol, (depth, aggregated) in product((APR, SPREAD), ((0, False), (2, True)))
    ]
    readers = [bench.subscribe(incremental=True, **shape) for shape in shapes]
    for _ in range(150):
        run.step()
        bench.turn()
        held = [reader.book() for reader in readers]
        assert held == [Bench(run.floor).subscribe(updates=False, **shape).book() for shape in shapes]
        has_seen_implied |= any(name.endswith("I") for reader in readers for name in reader.rows)
    assert has_seen_implied

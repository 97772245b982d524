"""The automatic halt (V8), a reference that a cancelled trade set (S5), and probes of hidden limits (T6)."""

import pytest

from tests.market.rfq import steps as rfq
from tests.market.supervision.steps import alerts, bust
from tests.support.example import GAS, ILLIQUID, MONTH
from tests.support.floor import Floor, price
from venue.market.listings.halts import resume_instrument, trip_breaker


def thin_book():
    floor = Floor(automatic_halt=True)
    for at in (61, 72, 80, 100):
        floor.sell(1, at, confirmed=True)
    return floor


@pytest.mark.parametrize(
    ("quantity", "conditions", "fills", "bids"),
    [
        (4, {}, ["1@61", "1@72"], ["2@100"]),
        (4, {"validity": "ioc"}, ["1@61", "1@72"], []),
        (2, {"validity": "fok"}, ["1@61", "1@72"], []),
        (3, {"validity": "fok"}, [], []),
        (4, {"min_quantity": 2}, ["1@61", "1@72"], ["2@100"]),
        (4, {"min_quantity": 3}, [], []),
        (3, {"all_or_none": True}, [], ["3@100"]),
    ],
)
def test_the_trade_that_causes_the_halt_is_the_last(quantity, conditions, fills, bids):
    floor = thin_book()
    floor.buy(quantity, 100, **conditions)
    assert (floor.fills(), floor.book()[0]) == (fills, bids)
    assert ("halt" in floor.market.contracts[MONTH].stoppages) == bool(fills)
    assert alerts(floor, "halt") == ([("halt-proposed", MONTH)] if fills else [])
    floor.check_recovery()


def test_orders_left_crossed_trade_on_resuming_only_as_far_as_the_next_halt():
    floor = thin_book()
    floor.buy(4, 100)
    floor.run(resume_instrument, MONTH, "Looked into")
    assert (floor.fills(), floor.book()) == (["1@80"], (["1@100"], ["1@100"]))


def reference(floor, symbol=GAS):
    return floor.market.contracts[symbol].reference


def test_a_cancelled_first_trade_takes_its_boundaries_with_it(floor):
    mistake = floor.trade(5, 300, GAS)
    assert floor.refusal(floor.buy, 5, 30, GAS).cause == "price-limit"
    bust(floor, mistake)
    assert floor.buy(5, 30, GAS).status == "live"
    floor.sell(5, 30, GAS)
    assert reference(floor) == price(30)
    floor.check_recovery()


def test_the_next_trade_becomes_the_first(floor):
    first, second, third = (floor.trade(5, at, GAS) for at in (30, 31, 32))
    bust(floor, second)
    assert reference(floor) == price(30)
    bust(floor, first)
    assert reference(floor) == third.price


def test_a_period_starts_again_from_the_trade_before_and_then_from_the_close(floor):
    first, last = floor.trade(5, 62), floor.trade(5, 65)
    floor.move_to("12:00")
    floor.trade(5, 64)
    bust(floor, last)
    assert reference(floor, MONTH) == price(62)
    bust(floor, first)
    assert reference(floor, MONTH) == price(60)


def test_a_supervisors_reference_outlasts_cancelled_trades(floor):
    first = floor.trade(5, 30, GAS)
    floor.run(trip_breaker, GAS, price(40), 60, "News")
    bust(floor, first)
    assert reference(floor) == price(40)
    floor.move_to("10:00")
    second = floor.trade(5, 41, GAS)
    floor.move_to("12:00")
    bust(floor, second)
    assert reference(floor) == price(40)


def probe(floor, times, symbol=ILLIQUID, by="ALPHA"):
    for _ in range(times):
        assert floor.refusal(floor.buy, 1, 200, symbol, by=by, validity="fok").cause == "price-limit"


def test_five_refusals_at_hidden_limits_in_a_day_raise_an_alert(floor):
    probe(floor, 4)
    floor.move_to("2027-01-19T09:00:00")
    probe(floor, 4)
    probe(floor, 4, by="BRAVO")
    probe(floor, 5, MONTH)
    assert alerts(floor, "limit") == []
    probe(floor, 1)
    assert alerts(floor, "limit") == [("limit-probing", "ALPHA")]
    floor.check_recovery()


def test_warnings_amendments_and_quotes_probe_too(floor):
    order = floor.buy(1, 32, ILLIQUID, by="BRAVO")
    alone = rfq.ask(floor, ILLIQUID)
    spread = rfq.ask(floor, [rfq.leg(MONTH), rfq.leg(ILLIQUID)], shape="spark-spread")
    refusals = [
        floor.refusal(floor.buy, 1, 10, ILLIQUID, by="BRAVO"),
        floor.refusal(floor.amend, order, at=200),
        floor.refusal(floor.amend, order, at=10),
        floor.refusal(rfq.quote, floor, alone, 200),
        floor.refusal(rfq.quote, floor, spread, 900),
    ]
    assert not any(" to " in refusal.text for refusal in refusals)
    assert alerts(floor, "limit") == [("limit-probing", "BRAVO")]

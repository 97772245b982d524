"""S9 on the market alone. March has 743 hours, and is one of the other months until February."""

from datetime import date

import pytest
from attrs import evolve

from tests.market.supervision.steps import alerts, bust, voice
from tests.support.example import CHEAP, FREE, MONTH
from venue.market.model.reference import PositionLimit
from venue.market.positions.limits import PositionLevelChanged, PositionLimits, approve_hedge, set_limit
from venue.market.positions.months import shares
from venue.market.positions.net import net_position
from venue.market.positions.restriction import lift_restriction, restrict

SPAIN = "Spanish Baseload"


def levels(floor):
    return [(event.participant, event.level) for event in floor.of(PositionLevelChanged)]


@pytest.mark.parametrize(
    ("delivery", "today", "is_spot"),
    [
        ("2027-01-19", "2027-01-18", True),
        ("2027-02", "2027-01-31", True),
        ("2027-W08", "2027-01-18", True),
        ("2027-03", "2027-01-31", False),
        ("2027-03", "2027-02-01", True),
        ("2027-Q2", "2027-02-18", False),
        ("2028-01", "2027-12-01", True),
    ],
)
def test_the_spot_month(delivery, today, is_spot):
    (((_, term), _),) = shares(SPAIN, delivery, 24, date.fromisoformat(today))
    assert (term == "spot-month") == is_spot


def test_approach_breach_and_hedges(floor):
    floor.run(set_limit, "spanish baseload", "other-months", 7430)
    floor.run(approve_hedge, "BRAVO", SPAIN, "other-months", 7430)
    for quantity, expected in ((7, []), (1, [("ALPHA", "approach")]), (2, []), (1, [("ALPHA", "breach")])):
        last = floor.trade(quantity, 60)
        assert levels(floor) == expected
    assert alerts(floor, "position") == [("position-approach", "ALPHA"), ("position-breach", "ALPHA")]
    floor.run(approve_hedge, "BRAVO", SPAIN, "other-months", 0)
    assert levels(floor) == [("BRAVO", "breach")]
    bust(floor, last)
    assert sorted(levels(floor)) == [("ALPHA", "approach"), ("BRAVO", "approach")]
    voice(floor, 5, 60, buyer="BRAVO", seller="ALPHA")
    assert levels(floor) == [("BRAVO", "within"), ("ALPHA", "within")]


def test_a_month_moves_into_the_spot_month_and_lapses_on_delivery(floor):
    floor.run(set_limit, SPAIN, "spot-month", 1000)
    floor.trade(5, 60)
    floor.move_to("2027-01-31T23:59:00")
    assert not alerts(floor, "position-breach")
    floor.move_to("2027-02-01T00:00:00")
    assert alerts(floor, "position-breach") == [("position-breach", "ALPHA"), ("position-breach", "BRAVO")]
    assert net_position(floor.market, "BRAVO", SPAIN, "spot-month") == -5 * 743
    floor.move_to("2027-03-01T00:00:00")
    assert levels(floor) == [("ALPHA", "within"), ("BRAVO", "within")]


def test_an_edited_limit_wins_and_others_set_at_run_time_stand(floor):
    def configure(spot):
        limits = (PositionLimit(product=SPAIN, spot_month=spot, other_months=200),)
        floor.configure(evolve(floor.config, rules=evolve(floor.config.rules, position_limits=limits)))

    configure(100)
    floor.run(set_limit, SPAIN, "spot-month", 1)
    floor.run(set_limit, SPAIN, "other-months", 2)
    configure(150)
    assert floor.market.part(PositionLimits).limits == {
        (SPAIN, "spot-month"): 150,
        (SPAIN, "other-months"): 2,
    }
    assert "did you mean" in floor.refusal(floor.run, set_limit, "Spanish Base", "spot-month", 1).text


def test_a_restricted_participant_may_only_reduce_counting_its_live_orders(floor):
    floor.trade(10, 60)
    orders = [floor.buy(1, 55), floor.sell(6, 65, by="ALPHA"), floor.sell(6, 66, by="ALPHA")]
    floor.run(restrict, "ALPHA", SPAIN, "Over the limit")
    assert [order.status for order in orders] == ["cancelled", "live", "cancelled"]
    assert "may only reduce" in floor.refusal(floor.buy, 1, 55).text
    assert floor.refusal(floor.sell, 5, 65, by="ALPHA").cause == "forbidden"
    assert floor.refusal(floor.amend, orders[1], 11).cause == "forbidden"
    assert floor.refusal(voice, floor, 5, 60, MONTH, "BRAVO", "ALPHA").cause == "forbidden"
    floor.amend(orders[1], 7, 66)
    voice(floor, 1, 60, MONTH, "BRAVO", "ALPHA")
    assert floor.sell(2, 6, CHEAP, by="ALPHA").status == "live"
    assert floor.buy(5, 60, FREE).status == "live"
    floor.run(lift_restriction, "ALPHA", SPAIN)
    assert floor.buy(1, 55).status == "live"


def test_an_order_goes_when_the_position_that_it_reduced_is_cancelled(floor):
    trade = floor.trade(10, 60)
    floor.run(restrict, "ALPHA", "", "Over the limit")
    order = floor.sell(10, 65, by="ALPHA")
    bust(floor, trade)
    assert order.status == "cancelled"
    assert floor.refusal(floor.buy, 5, 60, FREE).cause == "forbidden"

"""V1-V9, with every worked example."""

import pytest
from attrs import evolve

from tests.support.example import CHEAP, FREE, GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import Floor, price
from venue.market.listings import contracts, halts
from venue.market.listings.closes import set_previous_close
from venue.market.model.order import OrderCancelled
from venue.market.model.units import format_decimal
from venue.market.notices.alerts import AlertRaised


def limits(floor, symbol):
    found = floor.market.contracts[symbol].limits
    return found and f"{format_decimal(found.low, 0)} {format_decimal(found.high, 0)}"


def test_v3_v4_a_short_term_has_ranges_in_euros(floor):
    floor.buy(1, "45.00")
    warning = floor.refusal(floor.buy, 1, "44.99")
    assert (warning.cause, warning.text[:7]) == ("warning", "WARNING")
    floor.buy(1, "44.99", confirmed=True)
    floor.buy(1, "10.00", confirmed=True)
    refusal = floor.refusal(floor.buy, 1, "9.99", confirmed=True)
    assert refusal.cause == "price-limit"
    assert "10.00" in refusal.text


def test_v2_a_long_term_has_ranges_in_percent(floor):
    floor.buy(1, "69.00", YEAR)
    assert floor.refusal(floor.buy, 1, "69.01", YEAR).cause == "price-limit"
    assert floor.refusal(floor.sell, 1, "66.01", YEAR).cause == "warning"


def test_v4_a_setting_warns_on_the_other_sides():
    floor = Floor(warn_both_sides=True)
    assert (
        floor.refusal(floor.buy, 1, "75.01").cause == floor.refusal(floor.sell, 1, "44.99").cause == "warning"
    )


def test_v1_each_period_starts_from_the_market_price(floor):
    floor.trade(1, 70)
    floor.move_to("11:29:59")
    assert limits(floor, MONTH) == "10 110"
    floor.move_to("11:30")
    assert (limits(floor, MONTH), limits(floor, YEAR)) == ("20 120", "51 69")
    floor.move_to("15:00")
    floor.trade(1, 65)
    assert limits(floor, MONTH) == "20 120"
    floor.move_to("2027-01-19T08:00:00")
    assert limits(floor, MONTH) == "15 115"


def test_v1_a_deferred_trade_moves_only_an_illiquid_reference(floor):
    floor.trade(1000, 70)
    floor.trade(1, 40, ILLIQUID)
    floor.move_to("11:30")
    assert (limits(floor, MONTH), limits(floor, ILLIQUID)) == ("10 110", "-10 90")
    assert floor.refusal(floor.buy, 1, 91, ILLIQUID).text == "Price 91.000 is outside the trading range (V3)"


def test_v3_an_order_left_outside_is_passed_over(floor):
    floor.trade(1, 69, YEAR)
    low = floor.sell(1, 52, YEAR)
    floor.move_to("11:30")
    floor.sell(1, 60, YEAR)
    floor.buy(2, 69, YEAR)
    assert (floor.fills(), low.status) == (["1@60"], "live")
    floor.amend(low, validity="day")  # V7: its price is not checked again
    assert floor.fills() == []


def test_v7_bands_reach_one_euro_and_round_inward(floor):
    for close, expected in [("0", "-1 1"), ("-20", "-23 -17"), ("60.03", "51.03 69.03")]:
        floor.run(set_previous_close, YEAR, price(close))
        assert limits(floor, YEAR) == expected
    assert limits(floor, FREE) is None


def test_v5_a_new_reference_cancels_the_orders_outside(floor):
    far = floor.buy(5, 1, GAS)
    floor.trade(5, 30, GAS)
    assert (limits(floor, GAS), far.status) == ("27 33", "cancelled")
    bid = floor.buy(5, "27.5", GAS)
    floor.trade(5, 32, GAS)
    floor.move_to("11:30")
    assert (limits(floor, GAS), bid.status) == ("28.8 35.2", "cancelled")
    floor.move_to("2027-01-19T09:00:00")
    assert limits(floor, GAS) is None


def test_v5_the_first_trade_binds_the_rest_of_its_own_order(floor):
    floor.sell(5, 30, GAS)
    floor.sell(5, 34, GAS)
    floor.buy(10, 34, GAS)
    assert (floor.fills(), floor.book(GAS)) == (["5@30"], ([], []))


def test_v6_one_exceptional_interval_a_period_and_a_wider_close(floor):
    floor.trade(5, 30, GAS)
    floor.trade(5, 32, GAS)
    assert "27.000 to 33.000" in floor.refusal(floor.buy, 5, 34, GAS).text
    assert limits(floor, GAS) == "28.8 35.2"
    floor.trade(5, 35, GAS)
    floor.refusal(floor.buy, 5, 36, GAS)
    assert limits(floor, GAS) == "28.8 35.2"
    floor.move_to("18:15")
    assert limits(floor, GAS) == "28 42"
    floor.trade(5, 40, GAS)
    floor.refusal(floor.buy, 5, 43, GAS)
    assert limits(floor, GAS) == "28 42"


@pytest.mark.parametrize(
    ("at", "kinds"),
    [
        ("68.99", []),
        (69, ["price-move"]),
        (51, ["price-move"]),
        ("71.99", ["price-move"]),
        (72, ["halt-proposed"]),
    ],
)
def test_v8_large_moves_alert_supervision(floor, at, kinds):
    floor.trade(1, at)
    assert [alert.kind for alert in floor.of(AlertRaised)] == kinds
    assert floor.buy(1, 60).status == "live"


@pytest.mark.parametrize(("at", "kinds"), [("5.74", []), ("5.75", ["price-move"]), (6, ["halt-proposed"])])
def test_v8_a_move_of_less_than_a_euro_counts_too(floor, at, kinds):
    floor.trade(1, at, symbol=CHEAP)
    assert [alert.kind for alert in floor.of(AlertRaised)] == kinds


@pytest.mark.parametrize(("at", "kinds"), [("0.99", []), (-1, ["halt-proposed"])])
def test_v8_from_a_close_of_zero_only_a_whole_euro_counts(floor, at, kinds):
    floor.run(set_previous_close, CHEAP, 0)
    floor.trade(1, at, symbol=CHEAP)
    assert [alert.kind for alert in floor.of(AlertRaised)] == kinds


def test_v8_a_setting_makes_the_halt_automatic():
    floor = Floor(automatic_halt=True)
    floor.trade(1, 72)
    assert floor.refusal(floor.buy, 1, 60).cause == "closed"


def test_v8_a_halt_refuses_orders_and_amendments_but_not_cancellations(floor):
    order = floor.buy(2, 60)
    floor.run(halts.halt_venue, "Outage")
    assert (
        floor.refusal(floor.buy, 1, 5, CHEAP).cause == floor.refusal(floor.amend, order, 1).cause == "closed"
    )
    floor.cancel(order)
    floor.run(halts.resume_venue, "Mended")
    assert floor.buy(1, 60).status == "live"


def test_v9_a_breaker_cancels_moves_the_reference_and_ends_by_itself(floor):
    floor.buy(1, 60)
    assert "300" in floor.refusal(floor.run, halts.trip_breaker, MONTH, None, 301, "News").text
    floor.run(halts.trip_breaker, MONTH, price(80), 300, "News")
    assert [event.cause for event in floor.of(OrderCancelled)] == ["breaker"]
    floor.move_to("09:04:59")
    assert floor.refusal(floor.buy, 1, 80).cause == "closed"
    floor.move_to("09:05")
    assert (floor.buy(1, 130).status, limits(floor, MONTH)) == ("live", "30 130")


def test_v9_the_end_of_a_breaker_does_not_lift_a_halt(floor):
    floor.run(halts.halt_instrument, MONTH, "halt", "Review")
    floor.run(halts.trip_breaker, MONTH, None, 60, "News")
    floor.move_to("09:02")
    assert "Review" in floor.refusal(floor.buy, 1, 60).text


def test_b13_fixed_limits_hold_without_a_mechanism(floor):
    terms = floor.market.contracts[FREE].instrument.terms
    floor.run(contracts.change_terms, FREE, evolve(terms, max_price=price(100), max_notional=price(500_000)))
    floor.buy(2, 100, FREE)
    assert "100.00" in floor.refusal(floor.buy, 1, "100.01", FREE).text
    assert "500000.00" in floor.refusal(floor.buy, 3, 100, FREE).text

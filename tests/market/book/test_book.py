"""B1-B15, with every worked example."""

import pytest

from tests.support.example import CHEAP, FREE, GAS, MONTH
from tests.support.floor import Floor, price
from venue.market.model.order import Details, OrderAccepted, OrderAmended, OrderCancelled
from venue.market.model.trade import Traded
from venue.market.participants import membership
from venue.market.transparency.post_trade import TradePublished


def test_b2_each_resting_order_trades_at_its_own_price(floor):
    floor.sell(5, 61)
    floor.sell(5, 60)
    buy = floor.buy(8, 62)
    assert [type(event) for event in floor.last] == [OrderAccepted, *[Traded, TradePublished] * 2]
    assert floor.fills() == ["5@60", "3@61"]
    assert buy.turnover == price("60.375") * 8
    assert floor.book() == ([], ["2@61"])


def test_b2_a_cancelled_order_leaves_the_queue_in_order(floor):
    first, second, third = (floor.buy(quantity, 60) for quantity in (1, 2, 3))
    floor.cancel(second)
    floor.sell(6, 60)
    assert [event.trade.buy.order_id for event in floor.of(Traded)] == [first.id, third.id]


def test_b3_immediate_or_cancel_never_rests(floor):
    floor.sell(5, 60)
    buy = floor.buy(10, 60, validity="ioc")
    assert (floor.fills(), buy.status) == (["5@60"], "cancelled")
    floor.sell(5, 60)
    assert floor.book() == ([], ["5@60"])


def test_b3_fill_or_kill_takes_several_orders_or_none(floor):
    floor.sell(4, 60)
    floor.sell(4, 61)
    assert floor.buy(9, 61, validity="fok").status == "cancelled"
    assert floor.fills() == []
    assert floor.buy(8, 61, validity="fok").status == "filled"


def test_b4_an_unmet_minimum_cancels_the_order(floor):
    floor.sell(4, 60)
    assert floor.buy(10, 60, min_quantity=5).status == "cancelled"
    assert floor.book() == ([], ["4@60"])


def test_b4_the_minimum_applies_on_entry_only(floor):
    floor.sell(5, 60)
    floor.buy(10, 60, min_quantity=5)
    assert floor.fills() == ["5@60"]
    floor.sell(1, 60)
    assert (floor.fills(), floor.book()) == (["1@60"], (["4@60"], []))


def test_b5_a_small_order_passes_over_all_or_none(floor):
    floor.sell(10, 60, all_or_none=True)
    floor.sell(3, 61)
    floor.buy(4, 61)
    assert (floor.fills(), floor.book()) == (["3@61"], (["1@61"], ["10@60"]))


def test_b6_crossed_orders_trade_at_the_older_price(floor):
    floor.buy(30, 60, all_or_none=True)
    floor.sell(10, 59)
    assert floor.fills() == []
    floor.sell(20, 60)
    assert floor.fills() == ["10@60", "20@60"]


def test_b7_conditions_count_only_what_can_trade(floor):
    floor.sell(10, 60, all_or_none=True)
    floor.sell(5, 60, by="CHARLIE")  # DELTA bars it
    floor.sell(2, 60)
    floor.sell(5, 60, by="DELTA")
    floor.sell(5, 60)
    assert floor.buy(5, 60, by="DELTA", validity="fok").status == "cancelled"
    assert floor.fills() == []


def test_b8_good_till_date_reaches_thirty_days(floor):
    floor.buy(1, 60, good_till="2027-02-17")
    assert "2027-02-17" in floor.refusal(floor.buy, 1, 60, good_till="2027-02-18").text
    assert floor.refusal(floor.buy, 1, 60, good_till="2027-01-17").cause == "unsupported"


def test_b8_orders_expire_at_their_close_and_keep_their_place_until_then(floor):
    day, sunday = floor.buy(1, 60), floor.buy(2, 60, good_till="2027-01-24")
    floor.move_to("18:29:59")
    assert day.status == "live"
    floor.move_to("2027-01-22T09:00:00")
    floor.buy(3, 60, good_till="2027-01-25")
    assert (day.status, floor.book()) == ("expired", (["2@60", "3@60"], []))
    floor.move_to("18:30")
    assert (sunday.status, floor.book()) == ("expired", (["3@60"], []))


@pytest.mark.parametrize(
    ("change", "keeps"),
    [({"quantity": 4}, True), ({"validity": "day"}, True), ({"quantity": 6}, False), ({"at": 59}, False)],
)
def test_b9_what_keeps_priority(floor, change, keeps):
    order = floor.buy(5, 60, good_till="2027-01-20")
    other = floor.buy(1, change.get("at", 60))
    number, priority = order.id, order.priority
    floor.amend(order, **change)
    assert floor.of(OrderAmended)[0].kept_priority is keeps
    assert (order.id, order.history_number, order.priority == priority) == (number, 1 if keeps else 2, keeps)
    assert floor.market.books[MONTH].orders() == ([order, other] if keeps else [other, order])


def test_b9_a_repriced_order_trades_at_once(floor):
    floor.sell(3, 61)
    floor.amend(floor.buy(5, 60), at=62)
    assert (floor.fills(), floor.book()) == (["3@61"], (["2@62"], []))


def test_b10_amending_below_the_traded_quantity_fills_the_order(floor):
    order = floor.buy(10, 60)
    floor.sell(7, 60)
    floor.amend(order, 5)
    assert (order.status, order.quantity, floor.book()) == ("filled", 7, ([], []))
    assert (
        floor.refusal(floor.cancel, order).cause == floor.refusal(floor.amend, order, 9).cause == "too-late"
    )


def test_b10_a_refused_amendment_changes_nothing(floor):
    order = floor.buy(10, 60)
    assert floor.refusal(floor.amend, order, 12, 111).cause == "price-limit"
    assert (floor.last, floor.book()) == ([], (["10@60"], []))


def test_b12_a_bar_by_either_side_passes_over_until_credit_opens(floor):
    floor.sell(5, 60, by="DELTA")
    floor.sell(2, 61)
    floor.buy(5, 61, by="CHARLIE")
    assert floor.fills() == ["2@61"]
    floor.run(membership.set_credit, "DELTA", (), {})
    assert floor.fills() == ["3@60"]


def test_b12_a_cap_counts_one_day_of_notional(floor):
    floor.run(membership.set_credit, "BRAVO", (), {"ALPHA": price(60 * 743 * 7)})
    for quantity in (5, 3, 2):
        floor.sell(quantity, 60, good_till="2027-01-19")
    floor.buy(10, 60, good_till="2027-01-19")
    assert floor.fills() == ["5@60", "2@60"]
    floor.move_to("2027-01-19T08:00:00")
    assert floor.fills() == ["3@60"]


@pytest.mark.parametrize(
    ("quantity", "at", "symbol", "cause"),
    [
        (0, 60, MONTH, "quantity"),
        (-1, 60, MONTH, "quantity"),
        (5001, 60, MONTH, "quantity"),
        (7, 30, GAS, "quantity"),
        (1, "60.005", MONTH, "tick"),
        (5, "30.001", GAS, "tick"),
        (1, 60, "NOPE", "unknown-symbol"),
    ],
)
def test_b1_b13_filters(floor, quantity, at, symbol, cause):
    assert floor.refusal(floor.buy, quantity, at, symbol).cause == cause


def test_i3_prices_may_be_zero_or_negative(floor):
    floor.sell(1, "-2.5", CHEAP)
    floor.sell(1, 0, CHEAP)
    floor.buy(2, 0, CHEAP)
    assert floor.fills() == ["1@-2.5", "1@0"]


def test_b14_an_algorithm_must_be_registered(floor):
    assert floor.buy(1, 60, details=Details(algorithm="TWAP-1")).details.algorithm == "TWAP-1"
    assert "not registered" in floor.refusal(floor.buy, 1, 60, details=Details(algorithm="X")).text


@pytest.mark.parametrize(
    ("participant", "fills", "book"),
    [
        ("ALPHA", ["1@59"], ([], ["2@60", "3@61"])),
        ("FOXTROT", ["1@59", "3@61"], (["6@61"], [])),
        ("ECHO", ["1@59", "2@60", "3@61"], (["4@61"], [])),
    ],
)
def test_b15_self_trade_prevention(floor, participant, fills, book):
    floor.sell(1, 59)
    floor.sell(2, 60, by=participant)
    floor.sell(3, 61)
    floor.buy(10, 61, by=participant)
    assert (floor.fills(), floor.book()) == (fills, book)
    assert [event.cause for event in floor.of(OrderCancelled)] == ["self-trade"] * (participant != "ECHO")


def test_a_participant_has_a_limit_of_live_orders():
    floor = Floor(max_live_orders=2)
    first, _ = floor.buy(1, 1, FREE), floor.buy(1, 2, FREE)
    assert "2 live orders" in floor.refusal(floor.buy, 1, 3, FREE).text
    floor.cancel(first)
    assert floor.buy(1, 3, FREE).status == "live"


def test_a_client_order_id_is_free_again_the_next_day_unless_its_order_lives(floor):
    floor.buy(1, 60, client_order_id="day")
    floor.buy(1, 60, client_order_id="long", good_till="2027-01-20")
    assert floor.refusal(floor.buy, 1, 60, client_order_id="day").cause == "duplicate"
    floor.move_to("2027-01-19T09:00:00")
    floor.buy(1, 60, client_order_id="day")
    assert floor.refusal(floor.buy, 1, 60, client_order_id="long").cause == "duplicate"

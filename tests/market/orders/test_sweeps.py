"""Long commands take effect at once, and report over several turns."""

import pytest

from tests.support.example import MONTH, YEAR
from tests.support.floor import Floor
from venue.market.listings.contracts import exclude
from venue.market.listings.halts import resume_instrument, trip_breaker
from venue.market.model import backlog
from venue.market.model.day_events import DayStarted
from venue.market.model.order import OrderCancelled
from venue.market.orders.cancellation import cancel_all, live_orders
from venue.market.participants.membership import suspend

COMMANDS = {
    "mass cancel": lambda market: cancel_all(market, live_orders(market, "ALPHA"), "mass-cancel", "Gone"),
    "suspension": lambda market: suspend(market, "ALPHA", "Margin call"),
    "breaker": lambda market: (
        trip_breaker(market, MONTH, None, 1, "Spike"),
        resume_instrument(market, MONTH, ""),
    ),
}


@pytest.fixture
def orders(floor, monkeypatch):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 3)
    floor.sell(2, 60, by="CHARLIE")
    return [floor.buy(5, 60) for _ in range(7)]


def cancelled(events):
    return [(event.order_id, event.quantity) for event in events if isinstance(event, OrderCancelled)]


@pytest.mark.parametrize("command", COMMANDS)
def test_no_order_trades_while_its_report_waits(floor, orders, command):
    floor.run(COMMANDS[command])
    assert cancelled(floor.last) == []
    floor.sell(1, 60)
    assert (floor.fills(), floor.book()) == ([], ([], ["1@60"]))
    assert floor.refusal(floor.amend, orders[-1], 6).cause == "too-late"
    floor.check_recovery()

    turns = [cancelled(events) for events in floor.finish_backlog()]
    assert [len(turn) for turn in turns] == [3, 3, 1]
    assert [each for turn in turns for each in turn] == [(order.id, 5 - order.filled) for order in orders]


def test_two_long_commands_take_turns(floor, orders):
    others = [floor.sell(1, 61) for _ in range(4)]
    floor.run(COMMANDS["mass cancel"])
    floor.run(suspend, "BRAVO", "Margin call")
    first, *_ = floor.finish_backlog()
    assert [number for number, _ in cancelled(first)] == [order.id for order in orders[:3] + others[:3]]


def test_a_jump_of_the_clock_reports_every_order_before_the_next_day(floor, orders):
    events = floor.move_to("2027-01-20T09:00:00")
    midnights = [index for index, event in enumerate(events) if isinstance(event, DayStarted)]
    assert (len(cancelled(events[: midnights[0]])), len(midnights)) == (7, 2)
    assert floor.market.day.is_open


def test_a_contract_is_removed_only_after_the_reports_of_its_last_close(monkeypatch):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 1)
    floor = Floor(start="2027-02-26T17:00:00")
    floor.buy(1, 60), floor.buy(1, 60), floor.buy(1, 60, good_till="2027-03-05")
    floor.move_to("18:30")
    assert MONTH in floor.market.contracts
    floor.finish_backlog()
    assert MONTH not in floor.market.contracts
    assert len(cancelled(floor.events)) == 3
    floor.check_recovery()


def test_an_exclusion_reports_what_was_waiting_first(floor, orders):
    floor.run(COMMANDS["mass cancel"])
    floor.run(exclude, MONTH, "Withdrawn")
    assert (len(cancelled(floor.last)), floor.market.backlog) == (7, {})


def test_the_daily_limit_leaves_only_cancellations_until_midnight():
    floor = Floor(max_daily_orders=2)
    live = floor.buy(1, 60, YEAR, good_till="2027-01-20"), floor.buy(1, 59)
    for _ in range(2):
        floor.cancel(floor.buy(1, 60))
    assert "daily limit of 2" in floor.refusal(floor.buy, 1, 60).text
    assert "max_daily_orders" in floor.refusal(floor.amend, live[0], 2).text
    floor.cancel(live[1])
    floor.sell(1, 61)
    floor.move_to("2027-01-19T09:00:00")
    floor.amend(live[0], 2)
    assert floor.book(YEAR) == (["2@60"], [])

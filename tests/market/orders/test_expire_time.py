"""B8: an order that names a moment expires then, if that is sooner than its validity ends."""

import pytest

from tests.support.example import MONTH
from venue.market.model.refusal import Refusal
from venue.market.orders.validity import EXPIRY_TIMER


def moment(floor, text):
    return floor.market.hours.parse(text)


def test_an_order_expires_at_its_moment_and_not_before(floor):
    order = floor.sell(5, 60, expire_time=moment(floor, "2027-01-18T09:30:00"))
    floor.move_to("2027-01-18T09:29:59")
    floor.buy(1, 60)
    floor.move_to("2027-01-18T09:30:00")
    floor.buy(1, 60)
    assert (order.status, order.filled) == ("expired", 1)


def test_a_moment_that_has_come_is_refused(floor):
    with pytest.raises(Refusal, match="has passed"):
        floor.sell(5, 60, expire_time=floor.market.now)


def test_an_order_that_ends_sooner_leaves_no_timer(floor):
    day_order = floor.sell(5, 61, expire_time=moment(floor, "2027-01-19T10:00:00"))
    floor.sell(5, 60, expire_time=moment(floor, "2027-01-18T10:00:00"))
    floor.buy(5, 60)
    floor.move_to("2027-01-18T18:30:00")
    assert day_order.status == "expired"
    assert EXPIRY_TIMER not in {kind for kind, _ in floor.market.timers}


def test_an_amendment_keeps_or_moves_the_moment(floor):
    order = floor.sell(5, 60, expire_time=moment(floor, "2027-01-18T09:30:00"))
    floor.amend(order, quantity=4)
    assert order.expire_time == moment(floor, "2027-01-18T09:30:00")
    floor.amend(order, validity="day", expire_time=moment(floor, "2027-01-18T10:30:00"))
    floor.move_to("2027-01-18T10:29:00")
    assert order.status == "live"
    floor.move_to("2027-01-18T10:30:00")
    assert order.status == "expired"


def test_the_api_takes_a_moment_which_outlasts_a_restart(venue):
    order = {"symbol": MONTH, "side": "sell", "quantity": 5, "price": "60"}
    past = venue.request("POST", "/api/orders", order | {"expire_time": "2027-01-18T08:00:00"}, by="ALPHA")
    assert "has passed" in past.json()["detail"]
    entered = venue.post("/api/orders", order | {"expire_time": "2027-01-19T09:30:00Z"}, by="ALPHA")
    path = f"/api/orders/{entered['order_id']}"
    amended = venue.post(f"{path}/amend", {"price": "61"}, by="ALPHA")
    assert (amended["validity"], amended["expire_date"]) == ("gtd", "2027-01-19")
    assert amended["expire_time"].startswith("2027-01-19T10:30:00")
    venue.restart(clock="2027-01-19T10:29:00")
    assert venue.get(path)["status"] == "live"
    venue.move_to("2027-01-19T10:30:00")
    assert venue.get(path)["status"] == "expired"

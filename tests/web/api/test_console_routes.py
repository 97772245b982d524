"""The console's files, and the routes that it polls."""

import pytest

from tests.support.example import MONTH
from tests.support.floor import price
from venue.market.book.entry import enter_order
from venue.market.model.order import BUY, NewOrder
from venue.web.console.polling import LADDER_PRICES, LISTED_ORDERS
from venue.web.views.rungs import COUNTED_ORDERS_A_PRICE, with_implied


def bids(venue, caller):
    return venue.get(f"/api/console/market?symbol={MONTH}", by=caller)["chosen"]["bids"]


def rest(venue, orders):
    def run(market):
        for participant, quantity, at in orders:
            enter_order(market, NewOrder(participant, MONTH, BUY, quantity, price(at)))

    venue.run(run)


def test_pages_come_with_a_strict_policy_and_no_other_file_is_served(venue):
    for path in ("/", "/public"):
        policy = venue.request("GET", path, by=None).headers["content-security-policy"]
        assert "default-src 'none'" in policy
        assert "require-trusted-types-for 'script'" in policy
        assert "unsafe" not in policy
    script = venue.request("GET", "/console/files/main.js", by=None)
    assert script.headers["content-type"].startswith("text/javascript")
    again = venue.request("GET", "/console/files/main.js", headers={"If-None-Match": script.headers["etag"]})
    assert again.status_code == 304
    for name in ("%2e%2e/files.py", "..%2ffiles.py", f"/{__file__}", "core", "%00", "x" * 5000):
        assert venue.request("GET", f"/console/files/{name}", by=None).status_code == 404, name


def test_a_rung_tells_own_hidden_and_all_or_none_apart(venue):
    rest(venue, [("ALPHA", 5, 59), ("BRAVO", 7, 59), ("BRAVO", 600, 59)])
    order = {"symbol": MONTH, "side": "buy", "quantity": 20, "price": 59, "all_or_none": True}
    venue.post("/api/orders", order, by="ECHO")
    alike = {"price": "59.00", "more": False, "all_or_none": 20}
    assert bids(venue, "ALPHA") == [alike | {"quantity": 32, "orders": 3, "own": 5, "hidden": 0}]
    whole = {"quantity": 632, "orders": 4, "own": 0, "hidden": 600, "owners": ["ALPHA", "BRAVO", "ECHO"]}
    assert bids(venue, "viewer") == [alike | whole]


def test_only_the_viewers_own_bars_and_caps_rule_a_price_out(venue):
    def ruled_out(caller, query=""):
        answer = venue.get(f"/api/console/market?symbol={MONTH}{query}", by=caller)
        return [rung.get("ruled_out") for rung in answer["chosen"]["bids"]]

    rest(venue, [("CHARLIE", 5, 59), ("BRAVO", 7, 59), ("CHARLIE", 600, 59), ("DELTA", 3, 58)])
    assert ruled_out("DELTA") == [5, None]  # it bars CHARLIE, whose hidden order stays hidden
    assert ruled_out("CHARLIE") == [None, None]  # it must not learn that DELTA bars it
    assert ruled_out("desk", "&participant=DELTA") == [605, None]
    assert venue.request("GET", "/api/console/market?participant=DELTA", by="ALPHA").status_code == 403
    caps = {"BRAVO": 3 * 59 * 743, "DELTA": 3 * 58 * 743 - 1}  # March has 743 hours
    venue.post("/api/participants/ALPHA", {"credit_caps": caps, "reason": "Test"})
    assert ruled_out("ALPHA") == [4, 1]


@pytest.mark.parametrize(
    ("real", "rungs"),
    [
        ([], [("58.00", 2, 2)]),
        ([59], [("59.00", 1, None), ("58.00", 2, 2)]),
        ([59, 57, 56], [("59.00", 1, None), ("58.00", 2, 2), ("57.00", 1, None), ("56.00", 1, None)]),
        ([58, 57], [("58.00", 3, 2), ("57.00", 1, None)]),
    ],
)
def test_an_implied_price_takes_its_place_in_the_ladder(real, rungs):
    given = iter({"price": f"{at}.00", "quantity": 1} for at in real)
    merged = with_implied(given, BUY, {"price": "58.00", "quantity": 2})
    assert [(each["price"], each["quantity"], each.get("implied")) for each in merged] == rungs


def test_an_orders_time_is_that_of_its_place_in_the_queue_and_survives_a_restart(venue):
    order = {"symbol": MONTH, "side": "buy", "quantity": 5, "price": 59}
    path = f"/api/orders/{venue.post('/api/orders', order, by='ALPHA')['order_id']}"
    venue.move_to("2027-01-18T09:05:00")
    assert venue.post(f"{path}/amend", {"quantity": 4}, by="ALPHA")["time"].startswith("2027-01-18T09:00:00")
    venue.post(f"{path}/amend", {"price": 58}, by="ALPHA")
    assert venue.restart().get(path)["time"].startswith("2027-01-18T09:05:00")


def test_answers_stay_small_in_a_deep_book_and_betray_no_hidden_order(venue):
    rest(venue, [("ALPHA", 1, 59)] * COUNTED_ORDERS_A_PRICE + [("BRAVO", 1, at) for at in range(46, 59)])
    before = bids(venue, "ECHO")
    assert (len(before), before[0]["more"]) == (LADDER_PRICES, False)
    rest(venue, [("BRAVO", 600, 59)])
    assert bids(venue, "ECHO") == before
    rest(venue, [("CHARLIE", 1, 59)])
    assert bids(venue, "ECHO")[0] == before[0] | {"more": True}
    latest = venue.get("/api/console/orders")
    assert (len(latest["orders"]), latest["note"]) == (LISTED_ORDERS, "the latest 50 of 115")
    assert [order["participant"] for order in latest["orders"][:2]] == ["CHARLIE", "BRAVO"]
    in_book = venue.get(f"/api/console/orders?symbol={MONTH}")
    assert ({order["participant"] for order in in_book["orders"]}, in_book["note"]) == (
        {"ALPHA"},
        "the best 25 a side",
    )
    assert venue.get(f"/api/console/orders?symbol={MONTH}", by="ECHO") == {"orders": [], "note": ""}


def test_the_directory_has_only_the_members_names(venue):
    members = venue.get("/api/console/directory", by="ALPHA")["participants"]
    assert members[1] == {"id": "BRAVO", "name": "Bravo Énergie", "simulated": False}


@pytest.mark.parametrize("caller", ["viewer", "ALPHA"])
def test_session_messages_are_decoded_and_refusals_give_their_reason(venue, caller):
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 5, 59)
    refusal = alpha.order(MONTH, "buy", 5, 1)
    messages = venue.get("/api/session-messages?session=ALPHA", by=caller)
    assert [(each["direction"], each["type"], each["refusal"]) for each in reversed(messages)] == [
        ("in", "Logon", False),
        ("out", "Logon", False),
        ("in", "NewOrderSingle", False),
        ("out", "ExecutionReport", False),
        ("in", "NewOrderSingle", False),
        ("out", "ExecutionReport", True),
    ]
    assert {"tag": 54, "name": "Side", "value": "1", "value_name": "Buy"} in messages[0]["fields"]
    refusals = venue.get("/api/session-messages?session=ALPHA&refusals=true", by=caller)
    assert [each["text"] for each in refusals] == [refusal[58]]

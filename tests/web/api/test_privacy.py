"""No participant can see or touch what is another's, nor what the transparency rules hide."""

from collections import defaultdict

from tests.support.example import ILLIQUID, MONTH


def test_the_kill_switch_reaches_only_a_participants_own_orders(venue, enter):
    theirs = venue.client("BRAVO").order(MONTH, "sell", 5, 61)[37]
    enter("ALPHA", "buy", 5, 59)

    def kill(**choice):
        return venue.request("POST", "/api/kill-switch", {"reason": "Test", **choice}, by="ALPHA")

    assert kill(participant="BRAVO").json() == kill(participant="NOBODY").json()
    assert kill(participant="BRAVO").status_code == 403
    assert kill(session="BRAVO").json()["detail"] == "Unknown session BRAVO"
    assert kill(order_id=theirs).text.replace(theirs, "7") == kill(order_id="7").text
    assert kill(all=True).json() == {"cancelled": 1}
    assert kill(symbol=MONTH).json() == {"cancelled": 0}
    assert venue.get("/api/participants/BRAVO")["live_orders"] == 1


def test_credit_is_a_participants_own_and_nobody_learns_who_bars_it(venue):
    def view():
        return [
            venue.get(path, by="ALPHA")
            for path in ("/api/participants/ALPHA", "/api/participants/ALPHA/credit")
        ]

    before = view()
    venue.post("/api/participants/BRAVO/credit", {"bar": ["ALPHA"], "caps": {"ALPHA": 9}}, by="BRAVO")
    assert view() == before
    for method, tail in (("GET", ""), ("GET", "/credit"), ("POST", "/credit")):
        for other in ("BRAVO", "NOBODY"):
            body = {"unbar": ["ALPHA"]} if method == "POST" else None
            assert (
                venue.request(method, f"/api/participants/{other}{tail}", body, by="ALPHA").status_code == 403
            )
    assert venue.get("/api/participants/BRAVO/credit")["barred"] == ["ALPHA"]


def test_a_participant_sees_only_shown_orders_and_prices(venue, enter):
    def view():
        books = [f"/api/instruments/{symbol}/book" for symbol in (MONTH, ILLIQUID)]
        screens = [f"/api/console/market?symbol={symbol}" for symbol in (MONTH, ILLIQUID)]
        paths = ("/api/instruments", *books, *screens, "/api/console/status", "/api/console/orders")
        return [venue.get(path, by="CHARLIE") for path in paths]

    enter("ALPHA", "buy", 5, 58)
    before = view()
    enter("ALPHA", "buy", 600, 59)  # large in scale
    enter("ALPHA", "buy", 600, 58)
    enter("ALPHA", "buy", 10, 33, ILLIQUID)
    enter("BRAVO", "sell", 5, 33, ILLIQUID)
    assert view() == before
    assert before[1]["bids"] == [
        {"price": "58.00", "quantity": 5, "order_count": 1, "orders": [{"quantity": 5, "all_or_none": False}]}
    ]
    hidden = venue.get(f"/api/instruments/{ILLIQUID}", by="CHARLIE")
    assert (hidden["previous_close"], hidden["reference_price"], hidden["limits"]) == (None, None, None)
    assert venue.get(f"/api/instruments/{ILLIQUID}", by="viewer")["reference_price"] == "32.000"
    bids = venue.get(f"/api/instruments/{MONTH}/book", by="viewer")["bids"]
    assert [(o["participant"], o["shown"]) for level in bids for o in level["orders"]] == [
        ("ALPHA", False),
        ("ALPHA", True),
        ("ALPHA", False),
    ]


def test_an_idempotency_key_never_returns_anothers_answer(venue):
    key = {"Idempotency-Key": "shared"}
    venue.post("/api/participants/BRAVO/credit", {"bar": ["ECHO"]}, by="BRAVO", headers=key)
    again = venue.request(
        "POST", "/api/participants/BRAVO/credit", {"bar": ["ECHO"]}, by="ALPHA", headers=key
    )
    assert again.status_code == 403


def test_no_route_shows_a_participant_anothers_business(venue, routes, enter):
    order = enter("BRAVO", "sell", 9, 60)
    enter("CHARLIE", "buy", 2, 60)
    venue.post("/api/participants/BRAVO/credit", {"bar": ["ALPHA"]})
    names = {"order_id": order.id, "trade_id": 1, "participant": "BRAVO", "session": "BRAVO", "symbol": MONTH}
    reports = [f"/api/reports/{report['name']}" for report in venue.get("/api/reports")]
    paths = [path.format_map(defaultdict(lambda: 1, names)) for method, path in routes if method == "GET"]
    paths.remove("/api/console/directory")  # the members' names, and nothing of their business
    paths.append("/api/session-messages?session=BRAVO&")

    def telling(caller, targets):
        answers = {target: venue.request("GET", target, by=caller) for target in targets}
        assert [target for target, answer in answers.items() if answer.status_code >= 500] == []
        return {target for target, answer in answers.items() if answer.is_success and "BRAVO" in answer.text}

    assert (
        telling("ALPHA", [path + query for path in paths + reports for query in ("", "?participant=BRAVO")])
        == set()
    )
    own = {
        f"/api/orders/{order.id}",
        "/api/trades/1",
        "/api/participants/BRAVO/credit",
        "/api/reports/trades",
    }
    assert own <= set(paths + reports)
    assert telling("BRAVO", own) == own


def test_anothers_order_cannot_be_amended_or_cancelled(venue, enter):
    order = enter("BRAVO", "sell", 9, 60)
    for action, body in (("amend", {"quantity": 1}), ("cancel", {})):
        assert venue.request("POST", f"/api/orders/{order.id}/{action}", body, by="ALPHA").status_code == 404
    alpha = venue.client("ALPHA")
    assert alpha.cancel(order_id=order.id)[102] == alpha.amend(order_id=order.id, quantity=1)[102] == "1"
    assert (order.status, order.leaves) == ("live", 9)

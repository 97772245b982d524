"""I8 and I9 through the API, the public routes and the reports."""

from urllib.parse import quote

import pytest

from tests.support.lean import lean_config
from tests.support.light import start_venue  # noqa: F401
from tests.support.plain import COIN, FUTURE, SHARE, plain_config

WHY = {"reason": "Because"}
PEOPLE = {"client": "c", "decision_maker": "d", "executor": "e"}


@pytest.fixture
def venue(start_venue):  # noqa: F811
    return start_venue(plain_config(lean_config(), pre_trade_lis="100000 USD"))


def order(venue, by, side, quantity, price, symbol=COIN):
    body = {"symbol": symbol, "side": side, "quantity": quantity, "price": price}
    return venue.post("/api/orders", body, by=by)


def test_a_pair_is_listed_at_run_time_and_named_in_every_route(venue, routes):
    listing = {"symbol": "ETH/USDT", "currency": "usdt", "lot": 0.0001, "tick": "0.0001"}
    listed = venue.post("/api/instruments", listing)
    assert (listed["currency"], listed["product"], listed["last_trading_day"]) == ("USDT", None, None)
    assert (listed["terms"]["min_quantity"], listed["terms"]["cleared"]) == ("0.0001", True)
    assert order(venue, "ALPHA", "buy", 0.0003, "2000.5", "ETH/USDT")["price"] == "2000.5000"
    for name in ("ETH/USDT", quote("ETH/USDT", safe="")):
        assert venue.get(f"/api/instruments/{name}")["best_bid"]["quantity"] == "0.0003"
        assert venue.get(f"/api/instruments/{name}/book")["bids"][0]["quantity"] == "0.0003"
    terms = venue.post("/api/instruments/ETH/USDT/terms", {"lot": "0.00001", "volatility": None} | WHY)[
        "terms"
    ]
    assert (terms["min_quantity"], terms["volatility"]) == ("0.00001", "none")
    for method, path in sorted(routes, key=lambda route: route[1].endswith("exclude")):
        if "{symbol}" in path:
            answer = venue.request(method, path.replace("{symbol}", "ETH/USDT"), WHY)
            assert answer.status_code not in (404, 405, 500), (path, answer.text)
    assert venue.request("GET", "/api/instruments/ETH/USDT").status_code == 404


def test_what_cannot_work_is_refused(venue):
    def refusal(path, body):
        answer = venue.request("POST", path, body | WHY)
        assert answer.is_client_error
        return answer.json()["detail"]

    assert "USD" in refusal(f"/api/instruments/{SHARE}/terms", {"post_trade_lis": "5 EUR"})
    order(venue, "ALPHA", "buy", 1, 100, SHARE)
    assert "has live orders" in refusal(f"/api/instruments/{SHARE}/terms", {"cleared": False})
    caps = {"credit_caps": {"BRAVO": "1000"}}
    venue.post(f"/api/instruments/{FUTURE}/terms", {"cleared": False} | WHY)
    assert "trades in USD" in refusal("/api/participants/ALPHA", caps)
    venue.post(f"/api/instruments/{FUTURE}/terms", {"cleared": None} | WHY)
    venue.post("/api/participants/ALPHA", caps | WHY)
    assert "caps of ALPHA" in refusal(f"/api/instruments/{FUTURE}/terms", {"cleared": False})
    assert "caps of ALPHA" in refusal(
        "/api/instruments", {"symbol": "X", "currency": "GBP", "cleared": False}
    )


def test_fractions_reach_every_record_and_no_name_reaches_the_other_side(venue, routes):
    status = venue.get("/api/console/status", by="ALPHA")
    order(venue, "BRAVO", "sell", "0.5", "60000.01")
    assert order(venue, "ALPHA", "buy", "0.00000001", "60000.01")["filled"] == "0.00000001"
    assert venue.get("/api/console/status", by="ALPHA") != status
    (trade,) = venue.get("/api/trades", by="ALPHA")
    assert (trade["notional"], trade["currency"], trade["energy"]) == ("0.0006000001", "USD", None)
    venue.post(f"/api/trades/{trade['trade_id']}/review", {"reason": "Bravo slipped"}, by="BRAVO")
    deal = {"symbol": COIN, "price": "60000", "quantity": "2.5", "buyer": "ALPHA", "seller": "CHARLIE"}
    voice = venue.post("/api/voice-trades", deal | {"channel": "phone"})
    venue.post(f"/api/trades/{voice['trade_id']}/reassign", {"side": "sell", "participant": "BRAVO"} | WHY)
    interest = {"symbol": COIN, "side": "buy", "quantity": "0.75"}
    assert venue.post("/api/indications", interest, by="ALPHA")["quantity"] == "0.75"
    request = {"symbol": COIN, "quantity": "0.125", "recipients": ["ALPHA", "CHARLIE"]} | PEOPLE
    number = venue.post("/api/rfqs", request, by="BRAVO")["number"]
    quoted = venue.post(f"/api/rfqs/{number}/quote", {"bid": {"price": "59999"}} | PEOPLE, by="ALPHA")
    venue.post(f"/api/rfqs/{number}/publish", by="BRAVO")
    hit = venue.post(f"/api/rfqs/{number}/hit", {"quote_id": quoted["quote_id"]}, by="BRAVO")
    assert (hit["buyer"], hit["seller"], hit["quantity"]) == (None, "BRAVO", "0.125")
    venue.move_to("2027-01-18T09:20:00")
    venue.restart()

    directories = ("/api/console/directory", "/openapi.json", "/docs")
    values = {"trade_id": trade["trade_id"], "number": number, "symbol": COIN}
    paths = [path for method, path in routes if method == "GET" and path not in directories]
    paths = [path.format(**values) for path in paths if "{" not in path or any(it in path for it in values)]
    for path in (*paths, "/api/reports/trades", "/api/reports/confirmations"):
        own, operators = (
            venue.request("GET", path, by=by, params={"symbol": COIN}) for by in ("ALPHA", "supervisor")
        )
        assert max(own.status_code, operators.status_code) < 500, path
        assert "bravo" not in own.text.lower() and "charlie" not in own.text.lower(), path

    published = venue.get("/public/trades", by=None, params={"symbol": COIN})[-1]
    assert (published["quantity"], published["to_be_cleared"]) == ("0.00000001", True)
    assert (
        ",0.00000001,,,0.0006000001,book,,ALPHA,BRAVO,"
        in venue.request("GET", "/api/reports/trades?format=csv").text
    )
    for name in (
        "orders",
        "book",
        "corrections",
        "order-to-trade",
        "market-makers",
        "net-positions",
        "refusals",
    ):
        rows = venue.get(f"/api/reports/{name}", params={"format": "json"})
        assert name != "book" or [row["remaining_quantity"] for row in rows] == ["0.49999999"]

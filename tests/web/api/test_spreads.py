"""Spreads through the API."""

from tests.support.lean import lean_config
from tests.support.light import start_venue  # noqa: F401
from tests.support.spreads import APR, MAR, SPREAD, spread_config


def test_a_spread_is_added_traded_and_removed(start_venue):  # noqa: F811
    venue = start_venue(spread_config((), base=lean_config()))

    def order(by, symbol, side, price):
        return venue.post(
            "/api/orders", {"symbol": symbol, "side": side, "quantity": 4, "price": price}, by=by
        )

    assert "two symbols" in venue.request("POST", "/api/spreads", {"symbol": SPREAD, "legs": [MAR]}).text
    added = venue.post("/api/spreads", {"symbol": SPREAD, "legs": [MAR, APR]})
    assert added["legs"] == [{"symbol": MAR, "side": "buy"}, {"symbol": APR, "side": "sell"}]
    assert venue.get("/api/spreads") == [{"symbol": SPREAD, "legs": [MAR, APR], "listed_as": SPREAD}]
    order("BRAVO", MAR, "sell", 60), order("BRAVO", APR, "buy", 45)
    book = venue.get(f"/api/instruments/{SPREAD}/book", by="ALPHA")
    assert (book["offers"], book["implied_offer"]) == ([], {"price": "15.00", "quantity": 4})
    first, second = order("ALPHA", SPREAD, "buy", 16)["trades"]
    assert (first["side"], second["side"], first["link"]) == ("buy", "sell", second["link"])
    assert first["spread"] == {"symbol": SPREAD, "price": "15.00"}
    assert venue.get(f"/api/trades/{first['trade_id']}", by="BRAVO")["spread"] is None
    venue.post(f"/api/spreads/{SPREAD}/remove", {"reason": "Unused"})
    assert venue.request("GET", f"/api/instruments/{SPREAD}").status_code == 404

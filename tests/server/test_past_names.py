"""I6: what was done in March as M2 is found, reviewed and corrected once March is M1."""

import pytest

from tests.records.reading import columns, read
from tests.support.curve import LAST_DAY, MONDAY, listing, listing_config, months
from tests.support.example import MONTH
from tests.support.running import RunningVenue
from venue.journal.location import Location
from venue.market.model.refusal import Refusal
from venue.records.records import Records

FEBRUARY, APRIL = "ES-BASE-2027-02", "ES-BASE-2027-04"


def trade(venue, *deals):
    """Returns the trades' numbers."""
    with venue.client("ALPHA") as alpha, venue.client("BRAVO") as bravo:
        for symbol, price in deals:
            bravo.order(symbol, "sell", 1, price)
            alpha.order(symbol, "buy", 1, price)
        return [row["trade_id"] for row in venue.get("/api/trades")][: len(deals)][::-1]


def captured(client, fields):
    client.send("AD", {568: f"r{len(fields)}{fields[55]}", 569: 1, **fields})
    count = int(client.expect("AQ")[748])
    return [(each[55], each[31]) for each in (client.expect("AE") for _ in range(count))]


def test_a_fixed_symbol_finds_its_contract_s_trades_under_every_name(tmp_path):
    with RunningVenue(tmp_path, months(), LAST_DAY) as venue:
        trade(venue, ("M1", 58), ("M2", 61))
        venue.move_to(MONDAY)
        trade(venue, ("M1", 62), ("M2", 63))
        venue.move_to("2027-02-01T10:00:00")
        march = [("M1", "62.00"), ("M2", "61.00")]

        def found(path, symbol, **days):
            return columns(venue.get(path, params={"symbol": symbol, **days}), "symbol", "price")

        assert found("/api/trades", MONTH) == march[:1]
        for path in ("/api/trades", "/public/trades"):
            assert found(path, MONTH, **{"from": "2027-01-01"}) == march
            assert found(path, FEBRUARY, **{"from": "2027-01-01"}) == [("M1", "58.00")]
            assert found(path, "M2", **{"from": "2027-01-01"}) == [("M2", "63.00"), ("M2", "61.00")]
        assert columns(venue.get("/public/instruments", params={"symbol": MONTH}), "symbol") == [("M1",)]

        alpha = venue.client("ALPHA")
        assert captured(alpha, {55: FEBRUARY, 580: 1, 75: "20270129"}) == [("M1", "58.00")]
        assert captured(alpha, {55: MONTH, 263: 1}) == march[:1]
        venue.client("BRAVO").order(MONTH, "sell", 2, 64)
        alpha.order(MONTH, "buy", 1, 64)
        assert alpha.expect("AE")[31] == "64.00"
        venue.move_to("2027-02-01T11:00:00")
        assert found("/public/books", MONTH) == [("M1", "64.00")]
        assert set(found("/public/books/changes", MONTH)) == {*march, ("M1", "64.00")}
        assert set(found("/public/books/changes", FEBRUARY)) == {("M1", "58.00")}
        for by in ("supervisor", "ALPHA"):
            references = venue.get(f"/api/instruments/{MONTH}/references", by=by)
            assert set(columns(references, "symbol", "reference")) == {
                ("M2", "60.00"),
                ("M2", "61.00"),
                ("M1", "61.00"),
            }

        def report(*symbols):
            rows = "".join(f"2027-01-29,ALPHA,{symbol},1,no\n" for symbol in symbols)
            file = f"date,holder,symbol,quantity,risk_reducing\n{rows}"
            return venue.request("POST", "/api/positions/reports", by="ALPHA", content=file)

        assert report("M1", MONTH.lower()).json()["rows"] == 2
        assert "the same holder, symbol" in report("M2", MONTH).json()["detail"]
    with Records(Location(tmp_path)) as records:
        records.catch_up()
        rows = read(records, "trades", symbol=MONTH, participant="ALPHA")
        assert columns(rows, "price") == [("61.00",), ("62.00",), ("64.00",)]
        with pytest.raises(Refusal, match=f"{MONTH} has gone by M2, then M1"):
            read(records, "orders", symbol=MONTH)


def test_a_book_s_second_name_finds_its_trades(tmp_path):
    config = listing_config(listing("D1", "D+1"), listing("DA", "DA"))
    with RunningVenue(tmp_path, config) as venue:
        trade(venue, ("DA", 61))
        for days in ({}, {"from": "2027-01-01"}):
            assert columns(venue.get("/api/trades", params={"symbol": "DA", **days}), "symbol") == [("D1",)]
        venue.client("ALPHA").order("DA", "buy", 1, 60)
        venue.move_to("2027-01-18T10:00:00")
        for path in ("trades", "books", "books/changes", "instruments"):
            assert set(columns(venue.get(f"/public/{path}", params={"symbol": "DA"}), "symbol")) == {("D1",)}


def test_a_close_corrected_after_the_roll_leaves_the_other_contracts_closes_alone(tmp_path):
    with RunningVenue(tmp_path, months(), LAST_DAY) as venue:
        *_, wrong = trade(venue, ("M1", 58), ("M2", 61), ("M2", 66))
        venue.move_to(MONDAY)
        venue.post(f"/api/trades/{wrong}/cancel", {"reason": "Cannot settle"})
        venue.post("/api/instruments/M2/prices", {"previous_close": "45", "reason": "April"})
    with Records(Location(tmp_path)) as records:
        records.catch_up()
        assert columns(read(records, "closing-prices"), "symbol", "fixed_symbol", "price") == [
            *((APRIL, APRIL, "45.00"), ("M1", FEBRUARY, "58.00"), ("M2", MONTH, "61.00"))
        ]
        assert columns(read(records, "closing-prices", symbol=MONTH), "price") == [("61.00",)]
        assert columns(read(records, "corrections", symbol=MONTH), "price") == [("66.00",)]
        assert read(records, "corrections", symbol=FEBRUARY) == []


def test_reviews_publications_and_status_follow_the_contract_or_the_name(tmp_path):
    with RunningVenue(tmp_path, months(second={"liquid": False}), LAST_DAY) as venue:
        _, wrong = trade(venue, ("M2", 61), ("M2", 66))
        review = f"/api/trades/{wrong}/review"
        venue.post(review, {"requested_by": "ALPHA"})
        venue.post("/api/instruments/M2/suspend", {"reason": "Notice"})
        vendor = venue.client("VENDOR")
        for name in ("M1", "M2"):
            wanted = [(262, name), (263, 1), (264, 0), (265, 1), (267, 1), (269, 2), (146, 1), (55, name)]
            vendor.request("V", wanted, lambda it: it.type == "W")
        vendor.request("e", {324: "front", 55: "M1", 263: 1}, lambda it: it.type == "f")
        venue.move_to(MONDAY)
        assert "Notice" in vendor.expect("f", {324: "front", 326: 2})[58]
        assert venue.post(f"{review}/agreement", by="BRAVO")["delivery"] == "2027-03"
        assert venue.get("/api/instruments/M1")["previous_close"] == "61.00"
        venue.move_to("2027-02-02T19:00:00")
        published = vendor.expect("X")
        assert (published[262], published[270]) == ("M1", "61.00")

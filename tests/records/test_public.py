"""T2, T6 and T7 through the public routes of a running venue, and reports through the API."""

import asyncio
import csv

import pytest
from fastapi import HTTPException

from tests.records.reading import columns
from tests.support.example import ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from venue.market.book.entry import enter_order
from venue.market.model.order import BUY, SELL, NewOrder
from venue.records.published import Page
from venue.web.plumbing import rationing


def order(venue, side, quantity, at, symbol=MONTH, by=None):
    by = by or ("ALPHA" if side == BUY else "BRAVO")
    return venue.run(enter_order, NewOrder(by, symbol, side, quantity, price(at)))


def trade(venue, quantity, at, symbol=MONTH, buyer=None):
    order(venue, SELL, quantity, at, symbol)
    order(venue, BUY, quantity, at, symbol, buyer)


def public(venue, path):
    return venue.get(f"/public/{path}", by=None)


def pages(venue, path):
    while path:
        answer = venue.request("GET", path, by=None)
        yield answer.json()
        path = answer.links.get("next", {}).get("url")


@pytest.fixture
def venue_on_each_store(start_venue, location):
    return start_venue(database=location.database)


def test_trades_are_public_fifteen_minutes_after_each_publication(venue_on_each_store):
    venue = venue_on_each_store
    trade(venue, 5, 60)
    trade(venue, 1000, 61)
    assert columns(venue.get("/api/published-trades", by="ECHO"), "quantity") == [(5,)]
    venue.move_to("2027-01-18T09:14:59")
    assert public(venue, "trades") == []
    venue.move_to("2027-01-18T09:15:00")
    assert public(venue, "trades") == [
        {
            **{"trade_id": "1", "trade_time": "2027-01-18T08:00:00.000000Z", "symbol": MONTH, "isin": ""},
            **{"delivery": "2027-03", "price": "60.00", "currency": "EUR", "quantity": 5, "energy": 3715},
            **{"energy_unit": "MWh", "notional": "222900.00", "venue": "XOTF", "system": "book"},
            **{"publication_time": "2027-01-18T08:00:00.000000Z", "flags": [], "other_leg": None},
            **{"price_notation": "MONE", "unit_code": "MWHO", "notional_currency": "EUR"},
            **{"to_be_cleared": False, "allowance_type": None, "publication_venue": "XOTF"},
        }
    ]
    venue.move_to("2027-01-20T18:44:59")
    assert len(public(venue, "trades")) == 1
    venue.move_to("2027-02-16T08:45:00")
    assert columns(public(venue, "trades"), "price", "quantity", "notional", "flags") == [
        ("61.00", 1000, "45323000.00", ["LRGS", "FULV"]),
        ("61.00", None, None, ["LRGS", "VOLO"]),
        ("60.00", 5, "222900.00", []),
    ]
    assert [len(page) for page in pages(venue, "/public/trades?limit=2")] == [2, 1]
    assert public(venue, f"trades?symbol={YEAR}") == public(venue, "trades?symbol=%00'") == []
    text = venue.request("GET", "/public/trades?date=2027-01-20&format=csv", by=None).text
    assert columns(csv.DictReader(text.splitlines()), "quantity", "flags") == [("", "LRGS VOLO")]


def test_books_are_public_as_they_were(venue):
    for side, quantity, at in ((BUY, 5, 59), (BUY, 501, 59.5), (BUY, 2, 58), (BUY, 1, 59), (SELL, 7, 61)):
        order(venue, side, quantity, at)
    order(venue, BUY, 5, 32, ILLIQUID)
    venue.move_to("2027-01-18T09:10:00")
    order(venue, BUY, 7, 61)
    assert public(venue, "books") == public(venue, "books/changes") == []
    venue.move_to("2027-01-18T09:15:00")
    first = [("buy", 1, "59.00", 5), ("buy", 1, "59.00", 1), ("buy", 2, "58.00", 2), ("sell", 1, "61.00", 7)]
    terms = ("side", "level", "price", "quantity")
    assert columns(public(venue, "books"), *terms) == first
    assert len(public(venue, f"books?symbol={MONTH}&depth=1")) == 3
    later_pages = pages(venue, "/public/books?limit=3")
    next(later_pages)
    venue.move_to("2027-01-18T09:25:00")
    assert [columns(page, *terms) for page in later_pages] == [first[3:]]
    assert columns(public(venue, "books"), *terms) == first[:3]
    assert columns(public(venue, "books?at=2027-01-18T09:09:59"), *terms) == first
    assert columns(public(venue, "books/changes?limit=1"), "entry", "quantity") == [("4", 0)]
    assert columns(public(venue, f"instruments?symbol={ILLIQUID}"), "tick", "liquid") == [("0.005", False)]

    for path, cause in {
        "books?at=2027-01-18T09:10:01": "public up to",
        "books?at=noon": "not a date and time",
        "trades?limit=5000": "limit",
        "trades?date=9999-12-31": "outside the years",
        "trades?from=2027-01-19&to=2027-01-18": "before the first",
        "trades?format=xml": "format",
    }.items():
        answer = venue.request("GET", f"/public/{path}", by=None)
        assert (answer.status_code, cause in answer.json()["detail"]) == (422, True), answer.text


def test_a_published_rfq_is_public_later_and_a_private_one_never(venue_on_each_store):
    venue, roles = venue_on_each_store, {"client": "C-1", "decision_maker": "DM-1", "executor": "EX-1"}
    asked = {"symbol": MONTH, "quantity": 10, "recipients": ["BRAVO", "CHARLIE", "ECHO"], **roles}
    for _ in range(2):
        number = venue.post("/api/rfqs", asked, by="ALPHA")["number"]
        for by, at, size in (("BRAVO", "60", 100), ("CHARLIE", "61", 300), ("ECHO", "59", 600)):
            venue.post(
                f"/api/rfqs/{number}/quote", {"offer": {"price": at, "quantity": size}, **roles}, by=by
            )
    venue.post(f"/api/rfqs/{number}/publish", by="ALPHA")
    venue.move_to("2027-01-18T09:14:59")
    assert public(venue, "rfqs") == public(venue, "books") == []
    venue.move_to("2027-01-18T09:15:00")
    book = f"RFQ-{number}"
    assert columns(public(venue, "rfqs"), "symbol", "subject") == [(book, MONTH)]
    assert columns(public(venue, "books"), "symbol", "entry", "price", "quantity") == [
        (book, "1", "60.00", 100),
        (book, None, "61.00", None),
    ]
    venue.move_to("2027-01-18T09:20:00")
    assert public(venue, f"books?symbol={book}") == []
    assert columns(public(venue, "books/changes"), "quantity") == [(0,), (0,), (None,), (100,)]


def test_every_public_route_waits_in_the_queue(venue, monkeypatch):
    monkeypatch.setattr(rationing, "MAX_PUBLIC_WAITING", 0)
    monkeypatch.setattr(rationing, "TURN_AWAY_SECONDS", 0)
    paths = [path for path in venue.get("/openapi.json")["paths"] if path.startswith("/public/")]
    assert "/public/positions" in paths
    assert {venue.request("GET", path, by=None).status_code for path in paths} == {429}


def test_what_is_hidden_changes_no_public_byte(start_venue):
    def seen_by_outsiders(hidden):
        venue = start_venue()
        try:
            for at in (60, 61):
                trade(venue, 5, at)
                order(venue, BUY, 1, 50)
                if hidden:
                    trade(venue, 1000, 62)
                    trade(venue, 5, 33, ILLIQUID)
                    order(venue, BUY, 600, 55)
            venue.move_to("2027-01-18T12:00:00")
            paths = ("/public/trades", "/public/books", "/public/books/changes", "/public/instruments")
            paths += (
                "/api/published-trades",
                *(f"/api/instruments/{s}/references" for s in (MONTH, ILLIQUID)),
            )
            answers = [venue.request("GET", f"{path}?limit=1", by="ECHO") for path in paths]
            assert answers[-1].json() == [] != venue.get(paths[-1])
            return [(answer.raise_for_status().content, answer.headers.get("link")) for answer in answers]
        finally:
            venue.stop()
            venue.data.rename(venue.data.with_name(str(hidden)))

    assert seen_by_outsiders(hidden=True) == seen_by_outsiders(hidden=False)


def test_a_download_comes_from_a_process_of_its_own(start_venue, location):
    venue = start_venue(database=location.database, records_process=True)
    trade(venue, 5, 60)
    assert columns(venue.get("/api/reports/trades"), "buyer", "price") == [("ALPHA", "60.00")]


def test_reports_download_by_role(venue):
    trade(venue, 5, 60)
    trade(venue, 2, 61, buyer="ECHO")
    answer = venue.request("GET", "/api/reports/trades?format=csv&date=2027-01-18", by="viewer")
    assert answer.headers["content-disposition"] == 'attachment; filename="trades.csv"'
    assert columns(csv.DictReader(answer.text.splitlines()), "buyer") == [("ALPHA",), ("ECHO",)]
    own = venue.get("/api/reports/confirmations", by="ECHO")
    assert columns(own, "participant", "counterparty_name") == [("ECHO", "Bravo Énergie")]
    assert {"confirmations", "trades"} <= {each["name"] for each in venue.get("/api/reports", by="ECHO")}
    for path, by, status in (
        ("orders", "ECHO", 403),
        ("trades?participant=ALPHA", "ECHO", 403),
        ("trades", None, 401),
        ("nothing", "viewer", 404),
        ("trades?symbol=TYPO", "viewer", 404),
    ):
        assert venue.request("GET", f"/api/reports/{path}", by=by).status_code == status


def test_a_session_s_raw_messages_and_its_refusals_are_on_record(venue):
    client = venue.client("ALPHA")
    client.send("D", {11: "=1+1", 55: "TYPO", 54: 1, 38: 5, 40: 2, 44: -3, 60: "20270118-08:00:00"})
    client.expect("8")
    messages = venue.get("/api/reports/messages?session=ALPHA")
    assert [(row["direction"], row["message"].split("\x0135=")[1][0]) for row in messages] == [
        *(("in", "A"), ("out", "A"), ("in", "D"), ("out", "8"))
    ]
    rows = csv.DictReader(venue.request("GET", "/api/reports/orders?format=csv").text.splitlines())
    assert columns(rows, "event", "client_order_id", "limit_price") == [("REMO", "'=1+1", "-3.00")]


def test_the_desk_s_applications_are_on_record(venue):
    deal = {"symbol": ILLIQUID, "price": "32.00", "quantity": 5, "buyer": "ALPHA", "seller": "BRAVO"}
    trade_id = venue.post("/api/voice-trades", deal | {"channel": "phone"}, by="desk")["trade_id"]
    rows = venue.get("/api/reports/desk")
    assert columns(rows, "action", "broker", "trade_ids") == [("application", "desk", [trade_id])]


def test_the_public_queue_is_bounded_and_shares_answers(monkeypatch):
    monkeypatch.setattr(rationing, "MAX_PUBLIC_WAITING", 3)
    monkeypatch.setattr(rationing, "MAX_CACHED_PAGES", 1)
    monkeypatch.setattr(rationing, "TURN_AWAY_SECONDS", 0)
    fetched = []

    async def fetch():
        fetched.append(1)
        return Page(b"[]", None)

    async def request(queue, key):
        async with queue.admitted():
            return await queue.page(key, fetch)

    async def crowd():
        queue = rationing.PublicQueue()
        answers = await asyncio.gather(*(request(queue, "a") for _ in range(5)), return_exceptions=True)
        assert [type(each) for each in answers] == [Page] * 3 + [HTTPException] * 2
        assert len(fetched) == 1
        await request(queue, "b")
        await request(queue, "a")
        assert len(fetched) == 3

    asyncio.run(crowd())


def test_participants_cannot_take_the_operators_downloads():
    downloads = rationing.Downloads()
    first, *_ = (downloads.begin(None, who) for who in ("ALPHA", "BRAVO", "", ""))
    for who in ("ECHO", ""):
        with pytest.raises(HTTPException):
            downloads.begin(None, who)
    downloads.end(first)
    with pytest.raises(HTTPException):
        downloads.begin(None, "BRAVO")
    downloads.begin(None, "ECHO")

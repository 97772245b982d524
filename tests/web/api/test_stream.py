"""The stream: what each role hears, when, and what ends it."""

import json
import socket
import time

import httpx
import pytest

from tests.support.curve import months
from tests.support.example import CHEAP, ILLIQUID, MONTH
from tests.support.order_types import with_all_types
from tests.support.stream import Stream
from venue.journal.journal import JournalError
from venue.kit.client import QuoteEntry
from venue.market.notices.news import KEPT_NEWS, post_news
from venue.server import http_connections
from venue.web.stream import hub, inbox, reader


def order(venue, participant, side, quantity, price, symbol=MONTH):
    body = {"symbol": symbol, "side": side, "quantity": quantity, "price": price}
    return venue.post("/api/orders", body, by=participant)


def named(events, name):
    return [data for each, data in events if each == name]


def so_far(venue, *streams):
    """Everything up to now. A book changes last, and books are looked at after all else is written."""
    price = f"{5 + len(venue.get('/api/orders', by='ECHO')) / 100:.2f}"
    order(venue, "ECHO", "buy", 1, price, CHEAP)
    return [stream.until("book", symbol=CHEAP)[:-1] for stream in streams]


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_it_begins_with_the_books_and_then_has_what_the_routes_have(venue):
    resting = order(venue, "ALPHA", "sell", 5, 61)
    alpha, viewer = Stream(venue, "ALPHA", f"symbol={MONTH}&symbol={CHEAP}"), Stream(venue, "viewer")
    book = f"/api/instruments/{MONTH}/book"
    assert venue.get(book, by="ALPHA") in named(alpha.opening, "book")
    assert {each["symbol"] for each in named(alpha.opening, "instrument")} == {MONTH, CHEAP}
    assert venue.get(book) in named(viewer.opening, "book")

    trade_id = order(venue, "BRAVO", "buy", 2, 61)["trades"][0]["trade_id"]
    heard = alpha.until("book", symbol=MONTH)
    assert heard[-1][1] == venue.get(book, by="ALPHA")
    assert named(heard, "order") == [venue.get(f"/api/orders/{resting['order_id']}")]
    assert named(heard, "own-trade") == [
        venue.get(f"/api/trades/{trade_id}", by="ALPHA") | {"change": "made"}
    ]
    (published,) = named(heard, "trade")
    assert published.items() <= venue.get("/api/published-trades")[0].items()
    assert {each["participant"] for each in named(viewer.until("book"), "order")} == {"ALPHA", "BRAVO"}

    venue.post(f"/api/trades/{trade_id}/cancel", {"reason": "Cannot settle"})
    assert alpha.next("own-trade")["status"] == "cancelled"
    assert alpha.next("trade")["flags"] == ["CANC"]
    venue.post(f"/api/instruments/{MONTH}/exclude", {"reason": "Test"})
    assert alpha.next("instrument-gone") == {"symbol": MONTH}


def test_an_outsider_hears_nothing_of_what_is_hidden_not_even_that_something_changed(venue):
    everything = "channels=books,instruments,trades,orders,own-trades,indications,news,changes"
    outsider, viewer = Stream(venue, "CHARLIE", everything), Stream(venue, "viewer")
    order(venue, "BRAVO", "buy", 777, "59.77")
    order(venue, "BRAVO", "buy", 9, "33.335", ILLIQUID)
    trade_id = order(venue, "ALPHA", "sell", 4, "33.335", ILLIQUID)["trades"][0]["trade_id"]
    venue.post(f"/api/trades/{trade_id}/review", {"reason": "Mistyped"}, by="ALPHA")
    venue.post("/api/indications", {"symbol": MONTH, "side": "buy", "quantity": 5}, by="ALPHA")
    venue.post("/api/participants/ALPHA/credit", {"bar": ["CHARLIE"]})
    roles = {"client": "C", "decision_maker": "D", "executor": "E"}
    rfq = {"symbol": MONTH, "quantity": 100, "recipients": ["BRAVO", "DELTA"], **roles}
    venue.post("/api/rfqs", rfq, by="ALPHA")
    venue.client("ALPHA")
    hidden, seen = so_far(venue, outsider, viewer)
    assert [(name, data["symbol"]) for name, data in hidden] == [("instrument", CHEAP)]
    assert outsider.next("changed") == {"subjects": ["market"]}
    assert {"order", "own-trade", "indication", "news"} <= {name for name, _ in seen}
    assert "59.77" in json.dumps(named(seen, "book"))
    venue.move_to("2027-01-21T09:00:00")
    assert outsider.next("trade", trade_id=trade_id)["price"] == "33.335"


def test_alerts_news_and_indications_reach_their_audience(venue):
    alpha, desk = Stream(venue, "ALPHA"), Stream(venue, "desk", "channels=alerts,desk-trades,changes")
    text = "Two\n\nevent: end\ndata: lines"
    venue.post("/api/news", {"headline": "Private", "text": text, "participants": ["ALPHA", "BRAVO"]})
    assert (news := alpha.next("news")) == venue.get("/api/news", by="ALPHA")[0]
    assert (news["text"], news["participants"]) == (text, ["ALPHA"])
    assert venue.get("/api/news", by="ECHO") == []
    assert desk.next("changed")["subjects"].count("news") == 1
    sent = venue.post("/api/indications", {"symbol": MONTH, "side": "buy", "quantity": "large"}, by="desk")
    assert "recipients" not in alpha.next("indication", status="live")
    venue.post(f"/api/indications/{sent['indication_id']}/cancel", by="desk")
    assert alpha.next("indication")["status"] == "cancelled"

    order(venue, "BRAVO", "sell", 9, 70)
    order(venue, "ALPHA", "buy", 1, 70)
    alert = desk.next("alert")
    venue.post(f"/api/alerts/{alert['alert_id']}/acknowledge", {"reason": "Seen"})
    by_phone = {"participant": "ALPHA", "channel": "phone", "recording": "call-1"}
    venue.post(
        "/api/orders", {"symbol": MONTH, "side": "buy", "quantity": 2, "price": 70} | by_phone, by="desk"
    )
    heard = desk.until("own-trade")
    assert (named(heard, "alert")[0]["reason"], heard[-1][1]["quantity"]) == ("Seen", 2)
    assert named(so_far(venue, alpha)[0], "alert") == []


def test_news_outlives_a_restart_and_one_participants_pushes_out_nobody_elses(venue):
    venue.post("/api/news", {"headline": "For all"})
    venue.run(lambda market: [post_news(market, f"{n}", "", ["BRAVO"]) for n in range(KEPT_NEWS + 1)])
    venue.restart()
    assert [each["headline"] for each in venue.get("/api/news", by="ALPHA")] == ["For all"]
    assert [each["headline"] for each in venue.get("/api/news")] == [f"{n}" for n in range(KEPT_NEWS, 0, -1)]


def test_an_order_that_ends_as_the_clock_passes_midnight_is_still_reported(venue):
    order_id = order(venue, "ALPHA", "buy", 1, 59)["order_id"]
    alpha = Stream(venue, "ALPHA", "channels=orders")
    venue.move_to("2027-01-19T09:00:00")
    assert next(iter(alpha)) == ("order-gone", {"order_id": order_id})


def test_an_order_comes_again_when_new_terms_hide_it_and_when_a_roll_renames_it(start_venue):
    venue = start_venue(months())
    lasting = {"validity": "gtd", "expire_date": "2027-02-10"}
    venue.post(
        "/api/orders", {"symbol": "M2", "side": "buy", "quantity": 1, "price": 59, **lasting}, by="ALPHA"
    )
    alpha = Stream(venue, "ALPHA", "channels=orders")
    venue.post("/api/instruments/M2/terms", {"liquid": False, "reason": "Thin"})
    assert alpha.next("order")["shown"] is False
    venue.move_to("2027-02-01T09:00:00")
    assert alpha.next("order")["symbol"] == "M1"


def test_bad_requests_and_one_stream_too_many_are_refused(venue, monkeypatch):
    def refusal(query, by="ALPHA"):
        answer = venue.request("GET", f"/api/stream?{query}", by=by)
        return answer.status_code, answer.json()["detail"].split(";")[0]

    assert refusal("channels=alerts") == (403, "The channel alerts is for the venue's operators")
    assert refusal("channels=book") == (422, "Unknown channel 'book'")
    assert refusal("symbols=X") == (422, "Unknown parameter symbols")
    assert refusal("symbol=X")[0] == 404
    assert refusal("depth=1&depth=2")[0] == refusal("channels=news&depth=2")[0] == 422
    assert refusal(f"channels=orders&symbol={MONTH}")[0] == 422
    monkeypatch.setattr(hub, "MAX_STREAMS_A_TOKEN", 1)
    monkeypatch.setattr(hub, "MAX_PARTICIPANTS_STREAMS", 2)
    held = [Stream(venue, name, "channels=news") for name in ("ALPHA", "BRAVO", "supervisor")]
    assert refusal("") == (429, "A token may have 1 streams at a time")
    assert refusal("", "ECHO")[0] == 429
    assert len(held) == 3


def test_a_revoked_token_or_a_sign_out_ends_it_and_with_no_reader_it_costs_nothing(venue):
    listeners = list(venue.engine.after_commit)
    csrf = venue.request("POST", "/api/console/sign-in", by="BRAVO").headers["X-CSRF-Token"]
    page = {"Cookie": "=".join(*venue.http.cookies.items()), "X-CSRF-Token": csrf}
    alpha, bravo = Stream(venue, "ALPHA", "channels=news"), Stream(venue, None, "channels=news", page)
    venue.post("/api/participants/ALPHA/token")
    venue.request("POST", "/api/console/sign-out", by=None, headers=page)
    venue.post("/api/news", {"headline": "Too late"})
    for stream in (alpha, bravo):
        assert [(name, data["cause"]) for name, data in stream] == [("end", "unauthenticated")]
    Stream(venue, "viewer").response.close()
    eventually(lambda: venue.engine.after_commit == listeners)


def test_what_was_not_committed_is_never_sent(venue, monkeypatch):
    def fail(*_):
        raise JournalError("The disk is full.")

    viewer = Stream(venue, "viewer")
    monkeypatch.setattr(type(venue.engine.journal), "append", fail)
    body = {"symbol": MONTH, "side": "buy", "quantity": 1, "price": 59}
    assert venue.request("POST", "/api/orders", body, by="ALPHA").status_code == 503
    assert [(name, data["cause"]) for name, data in viewer] == [("end", "unavailable")]
    with pytest.raises(JournalError):
        venue.stop()


@pytest.mark.parametrize("limit", [(inbox, "MAX_WAITING_EVENTS", 150), (reader, "STALL_SECONDS", 0.2)])
def test_a_reader_that_takes_nothing_is_dropped_and_delays_nobody(venue, monkeypatch, limit):
    monkeypatch.setattr(*limit)
    listeners = len(venue.engine.after_commit)
    with socket.socket() as stuck:
        stuck.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        stuck.connect(("127.0.0.1", venue.http_port))
        stuck.sendall(
            b"GET /api/stream?channels=news HTTP/1.1\r\nHost: v\r\nAuthorization: Bearer ALPHA-token\r\n\r\n"
        )
        eventually(lambda: len(venue.engine.after_commit) > listeners)
        bravo = Stream(venue, "BRAVO", "channels=news")
        for _ in range(10):  # 8 MB, which is more than the sockets hold
            venue.run(lambda market: [post_news(market, "Long", "x" * 8000, ["ALPHA"]) for _ in range(100)])
            venue.post("/api/news", {"headline": "Still here"})
            assert bravo.next("news")["headline"] == "Still here"
        bravo.response.close()
        eventually(lambda: len(venue.engine.after_commit) == listeners)


def test_idle_connections_are_evicted_before_a_stream(venue, monkeypatch):
    monkeypatch.setattr(http_connections, "MAX_CONNECTIONS", 4)
    alpha = Stream(venue, "ALPHA", "channels=news")
    asked = httpx.Request("GET", f"{venue.url}/api/me", headers={"Authorization": "Bearer ALPHA-token"})
    held = [venue.http.send(asked, stream=True) for _ in range(8)]  # each keeps a connection
    venue.post("/api/news", {"headline": "Heard"})
    assert (alpha.next("news")["headline"], len(held)) == ("Heard", 8)


def test_a_spreads_book_follows_the_orders_in_its_legs(venue):
    venue.post("/api/spreads", {"symbol": "MAR-APR", "legs": [MONTH, CHEAP]})
    order(venue, "BRAVO", "sell", 3, 5, CHEAP)
    alpha = Stream(venue, "ALPHA", "channels=books&symbol=MAR-APR")
    tape = Stream(venue, "DELTA", "channels=trades")
    order(venue, "ECHO", "buy", 2, 60)
    assert alpha.next("book")["implied_bid"] == {"price": "55.00", "quantity": 2}
    order(venue, "ALPHA", "sell", 2, 55, "MAR-APR")
    first, second = tape.next("trade"), tape.next("trade")
    assert (first["other_leg"], second["other_leg"]) == (second["trade_id"], first["trade_id"])


def test_a_calls_indicative_price_follows_its_orders(venue):
    terms = {"previous_close": 100, "volatility": "auction", "boundary_percent": 5}
    venue.post("/api/instruments", {"symbol": "ACME", "currency": "EUR", **terms})
    order(venue, "BRAVO", "sell", 10, 108, "ACME")
    order(venue, "ALPHA", "buy", 4, 108, "ACME")
    echo = Stream(venue, "ECHO", "channels=instruments&symbol=ACME")
    order(venue, "ALPHA", "buy", 25, 109, "ACME")
    call = echo.next("instrument")["call"]
    assert (call["indicative_price"], call["indicative_volume"]) == ("109.00", 10)


def test_a_mass_quote_reports_its_sides_and_has_no_other_book_drawn_again(start_venue, monkeypatch):
    venue = start_venue(with_all_types())
    client, quote = venue.client("ALPHA"), [QuoteEntry(MONTH, bid=(5, 59), offer=(5, 61))]
    client.mass_quote(quote, quote_id="first")
    alpha, eras = Stream(venue, "ALPHA", "channels=orders"), []
    monkeypatch.setattr(hub.Hub, "_begin_era", lambda _, event: eras.append(event))
    client.mass_quote(quote, quote_id="second")
    assert {alpha.next("order", client_order_id="second")["side"] for _ in range(2)} == {"buy", "sell"}
    order(venue, "BRAVO", "buy", 2, 61)
    assert (alpha.next("order")["filled"], eras) == (2, [])


def test_whoever_loses_a_reassigned_trade_does_not_learn_who_has_it(venue):
    deal = {"symbol": ILLIQUID, "price": 32, "quantity": 2, "buyer": "ALPHA", "seller": "BRAVO"}
    trade_id = venue.post("/api/voice-trades", deal | {"channel": "phone"})["trade_id"]
    streams = [Stream(venue, name, "channels=own-trades") for name in ("ALPHA", "BRAVO", "ECHO")]
    venue.post(f"/api/trades/{trade_id}/reassign", {"side": "sell", "participant": "ECHO", "reason": "Slip"})
    heard = [stream.next("own-trade") for stream in streams]
    assert [(each["change"], each["seller"]["participant"]) for each in heard] == [
        ("reassigned", "ECHO"),
        ("cancelled", "BRAVO"),
        ("reassigned", "ECHO"),
    ]

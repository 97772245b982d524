"""The fields of RTS 24, RTS 2 and ITS 4, and what is on record of a refused instruction."""

from attrs import evolve

from tests.records.reading import columns
from tests.support.curve import listing, listing_config, months
from tests.support.example import ILLIQUID, MONTH
from tests.support.light import light_config

PHONE = {"channel": "phone", "recording": "call-7"}
BID = {"symbol": MONTH, "side": "buy", "quantity": 5, "price": "60"}
WHO = {"client": "C", "decision_maker": "D", "executor": "E"}
WHEN = "20270118-08:00:00"


def refused(venue, path, body, by="desk"):
    assert venue.request("POST", f"/api/{path}", body, by=by).status_code >= 400


def rows(venue, name, query=""):
    return venue.get(f"/api/reports/{name}?{query}")


def test_a_refused_instruction_is_recorded_with_whom_and_what_it_concerned(venue):
    live, ended = (venue.post("/api/orders", BID, by="ALPHA")["order_id"] for _ in range(2))
    offer = venue.post("/api/orders", BID | {"side": "sell", "price": "65"}, by="BRAVO")["order_id"]
    venue.post(f"/api/orders/{ended}/cancel", by="ALPHA")
    asking = {"symbol": MONTH, "quantity": 600, "recipients": ["BRAVO"]} | WHO
    rfq = venue.post("/api/rfqs", asking, by="ALPHA")
    deal = {"symbol": MONTH, "price": "60", "quantity": 1, "buyer": "CHARLIE", "seller": "BRAVO"}
    quote = {"participant": "BRAVO", "bid": {"price": "60.001"}} | WHO
    for path, body in (
        (f"orders/{live}/amend", {"price": "60.001"}),
        (f"orders/{live}/amend", {"price": "sixty"}),
        (f"orders/{ended}/cancel", {}),
        ("voice-trades", deal),
        ("voice-trades/match", {"buy_order_id": live, "sell_order_id": offer, "reason": "Asked"}),
        (f"rfqs/{rfq['number']}/quote", quote),
    ):
        refused(venue, path, body | PHONE)
    refused(venue, f"orders/{live}/cancel", {}, by="BRAVO")
    fields = ("participant", "symbol", "broker", "channel", "recording")
    desk = (MONTH, "desk", "phone", "call-7")
    names = ["ALPHA", "ALPHA", "ALPHA", "CHARLIE", "BRAVO", "ALPHA", "BRAVO", "BRAVO"]
    record = [row for row in rows(venue, "orders") if row["event"] == "REMO"]
    assert columns(record[:-1], *fields) == [(name, *desk) for name in names]
    assert [row["order_id"] for row in record[:3]] == [str(live), str(live), str(ended)]
    assert record[-1]["participant"] == "BRAVO" and record[-1]["order_id"] != str(live)
    own = rows(venue, "refusals", "participant=ALPHA")
    assert columns(own, *fields) == [("ALPHA", *desk)] * 4
    assert columns(own, "action", "other_participants")[1::2] == [
        ("malformed-order", []),
        ("match-orders", ["BRAVO"]),
    ]


def test_a_body_of_any_shape_is_recorded_and_the_reports_go_on(venue):
    odd = {"symbol": ["x"], "price": 1e300, "quantity": 10**30, "counterparty": {"order_id": {}}, "legs": [3]}
    bodies = (odd, [odd, odd], "a {}", {"symbol": "x" * 5000})
    for body in bodies:
        refused(venue, "voice-trades/group", body)
    assert columns(rows(venue, "orders"), "event", "broker") == [("REMO", "desk")] * len(bodies)


def test_a_broker_s_refused_fix_application_is_recorded_for_both_sides(start_venue):
    venue = start_venue(light_config("DESK"))
    desk = venue.client("DESK")
    for reference, price in (("too-small", "60"), ("unreadable", "60.0000001")):
        terms = {571: reference, 570: False, 55: MONTH, 32: 1, 31: price, 75: "20270118", 60: WHEN, 552: 2}
        buyer = [(54, 1), (453, 1), (448, "ALPHA"), (447, "D"), (452, 1), (578, "chat"), (579, "room-4")]
        seller = [(54, 2), (453, 1), (448, "BRAVO"), (447, "D"), (452, 1)]
        desk.request("AE", [*terms.items(), *buyer, *seller], lambda answer: answer.type == "AR")
    assert columns(rows(venue, "orders"), "participant", "symbol", "broker", "recording") == [
        (name, MONTH, "DESK", "room-4") for name in ("ALPHA", "BRAVO") * 2
    ]


def test_the_order_record_has_what_participants_state_and_a_code_for_each_refusal(start_venue):
    venue = start_venue(light_config("BRAVO-42"))
    order = {21: 1, 55: MONTH, 54: 1, 38: 5, 40: 2, 44: 60, 60: WHEN, 1724: 5, 528: "R"}
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO-42")
    broker = [(453, 1), (448, "BROKER-1"), (447, "D"), (452, 26)]
    for client, name, price, more in (
        (alpha, "a", 60, broker),
        (bravo, "b", 60, []),
        (alpha, "c", "60.001", broker),
    ):
        client.send("D", [(11, name), *more, *(order | {44: price}).items()])
        client.expect("8")
    stated = {"direct_electronic_access": True, "matched_principal": True, "non_executing_broker": "BROKER-2"}
    venue.post("/api/orders", BID | stated | {"expire_time": "2027-01-18T12:00:00"}, by="ALPHA")
    venue.post("/api/participants/CHARLIE", {"self_trade": "allow", "reason": "Asked"})
    venue.post("/api/orders", BID, by="CHARLIE")
    venue.post(f"/api/instruments/{MONTH}/halt", {"reason": "News"})
    refused(venue, "orders", BID, by="ALPHA")
    record = rows(venue, "orders")
    fields = ("direct_electronic_access", "capacity", "non_executing_broker", "self_execution_prevention")
    assert columns(record, "event", *fields, "trading_phase") == [
        ("NEWO", True, "MTCH", "BROKER-1", True, "continuous"),
        ("NEWO", True, "MTCH", "", True, "continuous"),
        ("REMO", True, "MTCH", "BROKER-1", True, "continuous"),
        ("NEWO", True, "MTCH", "BROKER-2", True, "continuous"),
        ("NEWO", False, "AOTC", "", False, "continuous"),
        ("REMO", False, None, "", True, "halted"),
    ]
    assert set(columns(record, "price_notation", "currency", "quantity_notation", "quantity_unit")) == {
        ("MONE", "EUR", "UNIT", "MW")
    }
    assert columns(record, "validity", "expire_time")[3] == ("GTSV", "2027-01-18T11:00:00.000000Z")
    codes = [int(row["order_id"]) for row in record]
    assert len(set(codes)) == 6
    assert columns(rows(venue, "order-history", f"order={codes[2]}"), "client_order_id") == [("c",)]
    assert list(record[0]).index("text") == 46  # the last of the columns that programs have long relied on


def test_a_replace_can_take_back_what_its_order_stated(venue):
    alpha, order = venue.client("ALPHA"), {55: MONTH, 54: 1, 38: 5, 40: 2, 44: 60, 60: WHEN}
    for kind, fields in (
        ("D", {11: "a", 1724: 5, 528: "R"}),
        ("G", {11: "b", 41: "a", 44: 59}),
        ("G", {11: "c", 41: "b", 1724: 1, 528: "A"}),
    ):
        alpha.send(kind, order | fields)
        alpha.expect("8")
    stated = columns(rows(venue, "orders"), "direct_electronic_access", "capacity")
    assert stated == [(True, "MTCH"), (True, "MTCH"), (False, "AOTC")]


def test_a_row_about_an_earlier_order_keeps_its_contract_after_a_roll(start_venue):
    february, march = "DE000BAY0017", "DE000A0D9PT0"
    listings = months({"isin": february}, {"isin": march}).listings
    venue = start_venue(evolve(light_config(), listings=listings))
    venue.move_to("2027-01-29T18:00:00")
    bids = [venue.post("/api/orders", BID | {"symbol": it}, by="ALPHA")["order_id"] for it in ("M1", "M2")]
    for symbol in ("M1", "M2"):
        venue.post("/api/orders", BID | {"symbol": symbol, "side": "sell"}, by="BRAVO")
    venue.move_to("2027-02-01T09:00:00")
    for trade_id, order_id in enumerate(bids, 1):
        venue.post(f"/api/trades/{trade_id}/cancel", {"reason": "No agreement"})
        refused(venue, f"orders/{order_id}/cancel", {}, by="ALPHA")
    refused(venue, "orders", BID | {"symbol": "ES-BASE-2027-03", "price": "999"}, by="ALPHA")
    record = rows(venue, "orders", "date=2027-02-01&participant=ALPHA")
    assert columns(record, "event", "symbol", "delivery", "isin") == [
        ("TRCA", "M1", "2027-02", february),
        ("REMO", "M1", "2027-02", february),
        ("TRCA", "M2", "2027-03", march),
        ("REMO", "M2", "2027-03", march),
        ("REMO", "M1", "2027-03", march),
    ]


def test_the_last_close_of_an_ended_contract_is_formed_again_without_a_cancelled_trade(start_venue):
    venue = start_venue(evolve(light_config(), listings=listing_config(listing("DAY", "DA")).listings))
    for price in ("62", "74"):
        bid = BID | {"symbol": "DAY", "price": price}
        venue.post("/api/orders", bid, by="ALPHA")
        venue.post("/api/orders", bid | {"side": "sell"}, by="BRAVO")
    venue.move_to("2027-01-20T09:00:00")
    venue.post("/api/trades/2/cancel", {"reason": "No agreement"})
    assert columns(rows(venue, "closing-prices"), "date", "symbol", "price", "fixed_symbol") == [
        ("2027-01-18", "DAY", "62.00", "ES-BASE-2027-01-19"),
        ("2027-01-19", "DAY", "62.00", "ES-BASE-2027-01-20"),
    ]


def test_publications_have_their_notations(venue):
    listing = {"product": "EUA", "delivery": "2027-12", "previous_close": "60", "reason": "New"}
    allowance = venue.post("/api/instruments", listing)["symbol"]
    for symbol in (MONTH, allowance):
        venue.post("/api/orders", BID | {"symbol": symbol}, by="ALPHA")
        venue.post("/api/orders", BID | {"symbol": symbol, "side": "sell"}, by="BRAVO")
    fields = ("energy", "unit_code", "allowance_type", "price_notation", "notional_currency", "to_be_cleared")
    assert columns(venue.get("/api/published-trades"), *fields) == [
        (5000, "TOCD", "EUAE", "MONE", "EUR", False),
        (3715, "MWHO", None, "MONE", "EUR", False),
    ]


def test_the_weekly_report_names_the_venue_the_product_and_its_status(venue):
    rules = venue.engine.market.rules
    for long, status in ((10, "NEWT"), (12, "AMND")):
        file = f"holder,symbol,long,short,risk_reducing\nALPHA,{ILLIQUID},{long},0,no"
        venue.request("POST", "/api/positions/reports?date=2027-01-18", by="ALPHA", content=file)
        venue.move_to(f"2027-01-25T22:{long}:00")
        week = venue.get("/public/positions", by=None)
        assert set(columns(week, "venue_name", "venue", "product_code", "status", "unit_code")) == {
            (rules.name, rules.mic, "PVB", status, "MWHO")
        }

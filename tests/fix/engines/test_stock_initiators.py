"""Stock QuickFIX initiators of all three versions. A Reject from any of them fails the test.

A new message type fails the tour until a step makes the venue send it, or `sendable.py` excuses it.
"""

from datetime import UTC, date, datetime

from tests.fix.engines import other_steps
from tests.fix.engines.sendable import sendable_types
from tests.fix.orders.every_type import play_every_type
from tests.support.auctions import ACME, TABLE
from tests.support.example import FREE, GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from tests.support.stock import stock_initiators, with_both_dictionaries
from venue.market.listings import halts
from venue.market.notices.news import post_news

REFUSED = "8"


@with_both_dictionaries
def test_three_versions_go_through_every_message_without_a_reject(start_venue, venue_config):
    """One test, because loading the standard dictionaries takes seconds."""
    venue = start_venue(other_steps.with_more_sessions(venue_config))
    silent = other_steps.fall_silent(venue)
    names = ("ALPHA", "BRAVO-42", "CHARLIE-50", "ALPHA-COPY", "DESK", "DESK-50")
    with stock_initiators(venue, *names) as clients:
        traders, desks = clients[:3], clients[4:]
        for client in traders:
            subscribe_to_everything(client)
        for buyer, seller in zip(traders, [*traders[1:], traders[0]], strict=True):
            trade(buyer, seller)
            order_types(buyer, seller)
            amendments(buyer)
            refusals(buyer)
            mass_actions(buyer)
        other_steps.requests_for_quote(traders)
        other_steps.the_desk_and_trade_reports(venue, desks, traders)
        play_every_type(venue, traders)
        other_steps.mass_quotes(venue, traders)
        calls(venue, traders)
        spreads(venue, traders)
        announcements(venue, traders)
        the_close_and_deferred_trades(venue, traders)
        other_steps.session_messages(venue, traders)
    for version, types in silent().items():
        accepted = types.union(*(each.accepted_types for each in clients if each.version == version))
        assert accepted == sendable_types(version), version


def reports(client):
    return [message for message in client.drain() if message.type == "8"]


def statuses(client):
    return [report[39] for report in reports(client)]


def subscribe_to_everything(client):
    types = "01245789" + ("" if client.version == "4.2" else "B")
    for symbol in (MONTH, ILLIQUID):
        assert client.subscribe(symbol, entry_types=types).type == "W"
        assert client.subscribe(symbol, entry_types=types, incremental=True).type == "W"
    assert client.subscribe(MONTH, depth=1, aggregated=True).type == "W"
    assert client.subscribe(MONTH, depth=1, aggregated=True, incremental=True).type == "W"
    assert client.subscribe("NOPE").type == "Y"
    for symbol in (MONTH, "NOPE"):
        client.send("e", {324: "E", 55: symbol, 263: 1})
        client.send("c", {320: "C", 321: 0, 55: symbol})
        if client.version != "4.2":
            client.send("x", {320: "X", 559: 0, 55: symbol})
    client.send("c", {320: "C", 321: 3})
    client.send("g", {335: "G", 263: 1})
    client.send("g", {335: "G", 336: "2", 263: 0})
    assert {message.type for message in client.drain()} == set("dfhj" if client.version == "4.2" else "dfhjy")


def trade(buyer, seller):
    people = (
        {} if buyer.version == "4.2" else {"executor": "E1", "decision_maker": "D1", "algorithm": "TWAP-1"}
    )
    assert buyer.order(MONTH, "buy", 5, "60.5", client="C1", own_account=True, **people)[39] == "0"
    seller.order(MONTH, "sell", 2, 60)
    seller.order(MONTH, "sell", 3, 60)
    for client, other, expected in [(buyer, seller, ["1", "2"]), (seller, buyer, ["2", "2"])]:
        fills = reports(client)
        assert [fill[39] for fill in fills] == expected
        assert {(fill[31], fill[375]) for fill in fills} == {("60.50", other.comp_id.split("-")[0])}


def order_types(buyer, seller):
    seller.order(MONTH, "sell", 4, 60)
    buyer.order(MONTH, "buy", 10, 60, validity="fok")
    buyer.order(MONTH, "buy", 10, 60, minimum=5)
    buyer.order(MONTH, "buy", 10, 60, validity="ioc")
    assert statuses(buyer) == ["4", "4", "1", "4"]
    echoed = {1: "ACC", 15: "EUR", 77: "O", 376: "C", 528: "A"}
    if buyer.version == "5.0SP2":  # the last three came with the extension packs, but may still be sent
        echoed |= {526: "S", 1028: "Y", 1724: 5, 1816: 1, 581: 10}
    resting = [
        buyer.order(MONTH, "buy", 1, 57, fields=echoed),
        buyer.order(MONTH, "buy", 10, 59, all_or_none=True, cancel_on_disconnect=True),
        buyer.order(MONTH, "buy", 1, 58, good_till=date(2027, 1, 29)),
        buyer.order(MONTH, "buy", 1, 44, confirm=True),
        buyer.order(FREE, "buy", 1, -5),
    ]
    assert [buyer.cancel(order)[39] for order in resting] == ["4"] * 5
    assert statuses(seller) == ["2"]


def calls(venue, traders):
    """An opening call and a volatility call. The orders for the close are cancelled with their auction."""
    venue.post("/api/instruments", TABLE)
    for client in traders:
        types = "01245" + {"4.2": "", "4.4": "A", "5.0SP2": "AQ"}[client.version]
        for incremental in (False, True):
            client.subscribe(ACME, entry_types=types, incremental=incremental)
        client.security_status(ACME, updates=True)
        client.order(ACME, "sell", 3, 60, validity="opening")
        client.order(ACME, "buy", 2, order_type="market")
        client.order(ACME, "buy", 2, 60, fields={40: "B"} if client.version == "4.2" else {59: 7})
    changes = {"opening_auction_minutes": 0, "closing_auction_minutes": 0, "reason": "Enough"}
    venue.post(f"/api/instruments/{ACME}/terms", changes)
    traders[0].order(ACME, "sell", 1, 70), traders[1].order(ACME, "buy", 1, 70)
    for client in traders:
        heard = client.drain()
        assert {"2", "4"} <= {each[39] for each in heard if each.type == "8"}
        assert {"60.00", "70.00"} <= {each.get(31) for each in heard if each.type == "f"}
    venue.post(f"/api/instruments/{ACME}/exclude", {"reason": "Enough"})
    for client in traders:
        client.drain()


def spreads(venue, traders):
    """Each version is shown an implied price, trades at it and with another spread order, and is busted."""
    for symbol in ("NEAR", "FAR"):
        venue.post(
            "/api/instruments", {"symbol": symbol, "currency": "EUR", "previous_close": 60, "cleared": False}
        )
    venue.post("/api/spreads", {"symbol": "ROLL", "legs": ["NEAR", "FAR"]})
    for client, other in zip(traders, [*traders[1:], traders[0]], strict=True):
        client.subscribe("ROLL", entry_types="012", incremental=True)
        other.order("NEAR", "sell", 2, 60), other.order("FAR", "buy", 2, 61)
        (entry, *_) = client.subscribe("ROLL", updates=False).group(268)
        assert (entry[270], entry.get(276) or entry[58]) == (
            "-1.00",
            "K" if client.version == "5.0SP2" else "Implied",
        )
        definition = client.request("c", {320: "C", 321: 0, 55: "ROLL"}, lambda each: each.type == "d")
        assert [value for tag, value in definition.pairs if tag in (311, 600)] == ["NEAR", "FAR"]
        if client.version != "4.2":
            listed = client.request("x", {320: "X", 559: 0, 55: "ROLL"}, lambda each: each.type == "y")
            assert [leg[624] for leg in listed.group(146)[0].group(555)] == ["1", "2"]
        other.order("ROLL", "sell", 1, 1)
        client.drain()
        client.order("ROLL", "buy", 3, 1)
        fills = [(each[442], each[55], each[54]) for each in reports(client)]
        assert fills == [("3", "ROLL", "1"), ("2", "NEAR", "1"), ("2", "FAR", "2")] * 2
        venue.post(f"/api/trades/{max(venue.engine.market.trades)}/cancel", {"reason": "It cannot settle"})
        assert [each[442] for each in reports(client)] == ["3", "2", "2"]
    for symbol in ("NEAR", "FAR"):
        venue.post(f"/api/instruments/{symbol}/exclude", {"reason": "Enough"})
    for client in traders:
        client.drain()


def amendments(client):
    order = client.order(MONTH, "buy", 10, 55)
    for change in [{"quantity": 5}, {"quantity": 20}, {"price": 56}, {"good_till": date(2027, 1, 20)}]:
        assert client.amend(order, **change)[150] == "5"
    assert client.status(order)[151] == "20"
    for change in [{"price": 5}, {"price": "55.001"}, {"price": 44}, {"cl_ord_id": order[11], "quantity": 3}]:
        assert client.amend(order, **change).type == "9"
    assert client.cancel(order)[39] == "4"
    assert [client.cancel(order)[102], client.amend(order, price=57)[102]] == ["0", "0"]
    assert [client.cancel("NOPE")[102], client.amend("NOPE", price=57)[102]] == ["1", "1"]
    assert client.status("NOPE")[39] == REFUSED


def refusals(client):
    used = client.order(YEAR, "buy", 1, 55)
    answers = [
        client.order("NOPE", "buy", 1, 60),
        client.order(MONTH, "buy", 1, 111),
        client.order(MONTH, "buy", 1, 44),
        client.order(MONTH, "buy", 1, "60.001"),
        client.order(MONTH, "buy", 0, 60),
        client.order(GAS, "buy", 3, 30),
        client.order(MONTH, "buy", 1, 60, fields={40: 1, 44: None}),
        client.order(MONTH, "buy", 1, 60, fields={59: 1}),
        client.order(MONTH, "buy", 1, 60, fields={54: 5}),
        client.order(MONTH, "buy", 1, 60, good_till=date(2028, 1, 1)),
    ]
    assert [(answer[39], 103 in answer, 58 in answer) for answer in answers] == [(REFUSED, True, True)] * 10
    duplicate = client.order(MONTH, "buy", 1, 60, cl_ord_id=used[11])
    assert (duplicate[150], duplicate[103], duplicate[37], duplicate[39]) == (REFUSED, "6", used[37], "0")
    email = [(164, "T"), (94, 0), (147, "Hello"), (33, 1), (58, "Hello")]
    assert client.request("C", email, lambda _: False)[380] == "3"


def mass_actions(client):
    if client.version == "4.2":
        return
    now = datetime.now(UTC)
    client.send("AF", {584: "S", 585: 7})
    assert statuses(client) == ["0"]
    for fields, response in [({530: 1, 55: "NOPE"}, "0"), ({530: 3}, "0"), ({530: 7}, "7")]:
        assert client.request("q", {11: "Q", 60: now} | fields, lambda m: m.type == "r")[531] == response
    client.send("AF", {584: "S", 585: 7})
    assert statuses(client) == ["4", REFUSED]


def announcements(venue, traders):
    traders[0].order(MONTH, "buy", 1, 55)
    venue.run(halts.trip_breaker, MONTH, price(61), 60, "Subida de precio en España")
    venue.run(halts.halt_venue, "Outage")
    assert {client.order(MONTH, "buy", 1, 60)[103] for client in traders} == {"2"}
    venue.run(halts.resume_venue, "Mended")
    venue.run(halts.resume_instrument, MONTH, "Calm")
    venue.run(post_news, "Mañana", "One\nTwo")
    for client in traders:
        assert {"f", "h", "B"} <= {message.type for message in client.drain()}


def the_close_and_deferred_trades(venue, traders):
    for symbol, quantity, at in [(MONTH, 1000, 60), (ILLIQUID, 5, 32)]:
        traders[0].order(symbol, "buy", quantity, at)
        traders[1].order(symbol, "sell", quantity, at)
    for client in traders:
        client.order(MONTH, "buy", 1, 55)
    for moment in ("2027-01-20T19:00:00", "2027-02-16T09:00:00"):
        venue.move_to(moment)
    for client in traders:
        messages = client.drain()
        assert "C" in {message.get(150) for message in messages}
        for msg_type in "WX":
            texts = {text[:9] for m in messages if m.type == msg_type for text in m.all(58)}
            assert {"LRGS VOLO", "ILQD VOLO", "LRGS FULV", "ILQD FULV"} <= texts

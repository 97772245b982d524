"""Supervision on a running venue: the API, `venue admin` and FIX."""

from tests.market.supervision.steps import EXAMPLE, admin
from tests.support.example import ILLIQUID, MONTH
from tests.support.stock import stock_initiators, with_both_dictionaries

QUOTES = [{"participant": name, "bid": bid, "ask": ask} for name, bid, ask in EXAMPLE]


def trade(buyer, seller, at="60.43", size=10):
    """The two fills. Six of the seller's ten stay in the book."""
    seller.order(MONTH, "sell", size, at)
    buyer.order(MONTH, "buy", 4, at)
    return buyer.expect("8", {32: 4}), seller.expect("8", {32: 4})


def dont_know(client, fill, reason="Z"):
    client.send("Q", {37: fill[37], 17: fill[17], 127: reason, 55: fill[55], 54: fill[54], 38: fill[38]})


def tags(message, *wanted):
    return [message.get(tag) for tag in wanted]


def test_a_decision_reaches_both_sides_the_drop_copy_and_the_public(venue):
    alpha, bravo, copy = (venue.client(name) for name in ("ALPHA", "BRAVO", "ALPHA-COPY"))
    bought, sold = trade(alpha, bravo)
    assert venue.post("/api/trades/1/review", {"requested_by": "ALPHA"})["status"] == "under-review"
    assert bravo.expect("B")[148] == "Trade 1 under review"
    answer = venue.post("/api/trades/1/review/decision", {"quotes": QUOTES})
    assert (answer["status"], answer["interval"]["low"], answer["interval"]["high"]) == (
        "cancelled",
        "59.78",
        "60.42",
    )
    wanted = (19, 527, 39, 38, 14, 151, 32, 31)
    assert tags(alpha.expect("8", {150: "H"}), *wanted) == [bought[17], "1", "4", "4", "0", "0", "4", "60.43"]
    assert tags(bravo.expect("8", {150: "H"}), *wanted) == [sold[17], "1", "0", "6", "0", "6", "4", "60.43"]
    assert tags(copy.expect("8", {150: "H"}), 19, 797) == [bought[17], "Y"]
    venue.move_to("2027-01-18T09:15:00")
    assert [each["flags"] for each in venue.get("/public/trades", by=None)] == [["CANC"], []]


def test_market_data_shows_the_statistics_without_a_cancelled_trade(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    for at in ("61", "60", "63"):
        trade(alpha, bravo, at, size=4)
    venue.post("/api/trades/3/cancel", {"reason": "No contract"})
    snapshot = alpha.subscribe(MONTH, updates=False, entry_types="2478B")
    assert {entry[269]: (entry.get(270), entry.get(271)) for entry in snapshot.group(268)} == {
        "2": ("60.00", "4"),
        "4": ("61.00", None),
        "7": ("61.00", None),
        "8": ("60.00", None),
        "B": (None, "8"),
    }


def test_a_trade_is_reassigned_after_midnight_and_a_restart(venue):
    venue.move_to("2027-01-18T23:50:00")
    venue.post("/api/venue/open", {"until": "23:59", "reason": "Late session"})
    deal = {"symbol": MONTH, "price": "60", "quantity": 600, "buyer": "ALPHA", "seller": "BRAVO"}
    path = f"/api/trades/{venue.post('/api/voice-trades', deal | {'channel': 'phone'})['trade_id']}/reassign"
    venue.move_to("2027-01-19T00:20:00")
    venue.restart()
    alpha, charlie = venue.client("ALPHA"), venue.client("CHARLIE")
    venue.post(path, {"side": "buy", "participant": "CHARLIE", "reason": "Misheard"})
    assert (alpha.expect("8", {150: "H"})[32], charlie.expect("8", {150: "F"})[375]) == ("600", "BRAVO")
    assert {row["participant"]: row["net"] for row in venue.get("/api/positions")} == {
        "BRAVO": -600 * 743,
        "CHARLIE": 600 * 743,
    }
    assert venue.get("/api/trades?from=2027-01-18", by="ALPHA") == []
    venue.move_to("2027-01-19T00:20:01")
    late = venue.request("POST", path, {"side": "buy", "participant": "ALPHA", "reason": "Again"})
    assert (late.status_code, late.json()["cause"]) == (409, "too-late")


def test_participants_take_part_with_their_own_tokens_and_see_only_their_own(venue):
    trade(venue.client("ALPHA"), venue.client("BRAVO"))
    path = "/api/trades/1/review"
    assert venue.request("POST", path, {}, by="CHARLIE").status_code == 404
    assert venue.request("POST", path, {"requested_by": "ALPHA"}, by="CHARLIE").status_code == 403
    assert venue.request("POST", path, {"requested_by": "CHARLIE"}).status_code == 422
    venue.post(path, {"reason": "Typed 60.43 for 60.34"}, by="ALPHA")
    assert [alert["kind"] for alert in venue.get("/api/alerts")] == ["review-requested"]
    assert venue.get("/api/reviews", by="CHARLIE") == []
    assert venue.request("GET", path, by="CHARLIE").status_code == 404
    venue.post(f"{path}/invitations", {"participants": ["CHARLIE"]})
    assert [each["status"] for each in venue.get("/api/reviews", by="CHARLIE")] == ["under-review"]
    for quote in QUOTES:
        seen = venue.post(f"{path}/quotes", quote, by=quote["participant"])
        assert seen.keys() == {"trade_id", "symbol", "delivery", "trade_time", "strategy", "status", "quotes"}
        assert seen["quotes"] == [quote]
    assert (venue.get(path, by="BRAVO")["quotes"], venue.get(path, by="BRAVO")["interval"]) == ([], None)
    assert venue.get(path, by="viewer")["interval"]["holds_price"] is False
    assert venue.request("POST", f"{path}/decision", {}, by="ALPHA").status_code == 403
    assert venue.post(f"{path}/agreement", by="BRAVO")["basis"] == "agreed"


def test_an_old_trade_is_cancelled_once_after_a_restart(venue):
    alpha = venue.client("ALPHA")
    bought, _ = trade(alpha, venue.client("BRAVO"))
    venue.move_to("2027-01-20T09:00:00")
    venue.restart()
    alpha = venue.client("ALPHA")
    assert admin(venue, "cancel-trade 1 -r 'No master agreement'") == "Cancelled trade 1."
    report = alpha.expect("8", {150: "H"})
    assert tags(report, 19, 37, 11, 14, 39) == [bought[17], bought[37], bought[11], "0", "4"]
    assert venue.get("/api/positions") == []
    assert venue.request("POST", "/api/trades/1/cancel", {"reason": "Again"}).status_code == 409
    for number in (2, 10**30, -1):
        assert venue.request("POST", f"/api/trades/{number}/cancel", {"reason": "None"}).status_code == 404


def test_admin_commands(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    for _ in range(3):
        trade(alpha, bravo, size=4)
    assert admin(venue, "reviews list") == "No reviews."
    for number in (1, 2, 3):
        assert "is under review" in admin(venue, f"reviews request {number} --for ALPHA")
    assert admin(venue, "reviews invite 1 CHARLIE DELTA") == "Asked CHARLIE, DELTA for prices."
    admin(venue, "reviews quote 1 --bid 59.80 --ask 60.20", by="CHARLIE")
    assert "participant=CHARLIE" in admin(venue, "reviews show 1")
    decided = admin(venue, "reviews decide 1 --quote DELTA=59.90/60.30 --quote ECHO=60/60.40")
    assert decided == "Trade 1 at 60.43 is cancelled: the interval is 59.78 to 60.42."
    assert "stands" in admin(venue, "reviews decide 2 --theoretical 60/61")
    assert admin(venue, "reviews agree 3", by="BRAVO") == "Trade 3 is cancelled."
    assert f"2 {MONTH} 60.43 4 ALPHA BRAVO standing ALPHA" in admin(venue, "reviews list")


@with_both_dictionaries
def test_stock_engines_of_each_version_ask_agree_and_follow_corrections(start_venue, venue_config):
    venue = start_venue(venue_config)
    with stock_initiators(venue, "ALPHA", "BRAVO-42", "CHARLIE-50") as (alpha, bravo, charlie):
        bought, sold = trade(alpha, bravo, size=4)
        dont_know(charlie, bought)
        assert "no standing trade 1 of CHARLIE" in charlie.expect("j")[58]
        dont_know(bravo, sold, "D")
        assert "DKReason (127)" in bravo.expect("j")[58]
        dont_know(bravo, sold)
        assert alpha.expect("B")[148] == bravo.expect("B")[148] == "Trade 1 under review"
        dont_know(bravo, sold)
        assert "only the other side" in bravo.expect("j")[58]
        dont_know(alpha, bought, "E")
        assert tags(bravo.expect("8", {20: 1}), 19, 150, 39) == [sold[17], "4", "4"]
        assert alpha.expect("8", {150: "H"})[19] == bought[17]

        deal = {"symbol": ILLIQUID, "price": "32", "quantity": 7, "channel": "phone"}
        number = venue.post("/api/voice-trades", deal | {"buyer": "ALPHA", "seller": "BRAVO"})["trade_id"]
        bought, sold = alpha.expect("8", {32: 7}), bravo.expect("8", {32: 7})
        admin(venue, f"reassign-trade {number} --buyer CHARLIE -r Misheard")
        assert alpha.expect("8", {150: "H"})[19] == bought[17]
        filled, corrected = charlie.expect("8", {150: "F"}), bravo.expect("8", {20: 2})
        assert tags(corrected, 19, 375, 39) == [sold[17], "CHARLIE", "2"]
        admin(venue, f"reassign-trade {number} --seller ALPHA -r Misheard")
        assert bravo.expect("8", {20: 1})[19] == corrected[17] != sold[17]
        corrected, sold = charlie.expect("8", {150: "G"}), alpha.expect("8", {150: "F"})
        assert tags(corrected, 19, 375) == [filled[17], "ALPHA"]
        dont_know(charlie, corrected)
        alpha.expect("B", {148: f"Trade {number} under review"})
        dont_know(alpha, sold)
        assert charlie.expect("8", {150: "H"})[19] == corrected[17]
        assert alpha.expect("8", {150: "H"})[19] == sold[17]


def test_a_trade_cancelled_on_a_later_day_is_reported_with_its_orders_routing_and_account(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    for account in ("reviewed", "unsettled"):
        bravo.order(MONTH, "sell", 1, 60)
        alpha.order(MONTH, "buy", 1, 60, fields={115: "HUB", 1: account})
    venue.post("/api/trades/1/review", {"requested_by": "ALPHA"})
    venue.move_to("2027-01-20T09:00:00")
    venue.post("/api/trades/1/review/agreement", {"participant": "BRAVO"})
    assert tags(alpha.expect("8", {150: "H"}), 128, 1) == ["HUB", "reviewed"]
    venue.post("/api/trades/2/cancel", {"reason": "Cannot settle"})
    assert tags(alpha.expect("8", {150: "H"}), 128, 1) == ["HUB", "unsettled"]
    assert tags(bravo.expect("8", {150: "H"}), 128, 1) == [None, None]

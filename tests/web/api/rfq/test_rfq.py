from tests.support.example import CHEAP, MONTH

R8 = {"client": "C-1", "decision_maker": "DM-1", "executor": "EX-1"}
OPENING = {"symbol": MONTH, "quantity": 10, "recipients": ["BRAVO", "CHARLIE"], **R8}


def test_each_participant_sees_only_what_it_may(venue):
    path = f"/api/rfqs/{venue.post('/api/rfqs', OPENING, by='ALPHA')['number']}"
    venue.post(f"{path}/quote", {"offer": {"price": "60"}, **R8}, by="BRAVO")
    venue.post(f"{path}/quote", {"offer": {"price": "61", "quantity": 300}, **R8}, by="CHARLIE")
    applicant, recipient = venue.get(path, by="ALPHA"), venue.get(path, by="BRAVO")
    assert [(q["participant"], q["details"]) for q in applicant["quotes"]] == [
        ("BRAVO", None),
        ("CHARLIE", None),
    ]
    assert (recipient["applicant"], recipient["details"], recipient["book"]) == ("ALPHA", None, None)
    assert "CHARLIE" not in str(recipient)
    private, absent = (venue.request("GET", each, by="DELTA") for each in (path, "/api/rfqs/1"))
    assert (private.status_code, private.json()) == (404, absent.json())
    assert venue.get("/api/rfqs", by="DELTA") == []
    assert venue.request("GET", "/api/rfqs?participant=ALPHA", by="DELTA").status_code == 403
    venue.post(f"{path}/publish", by="ALPHA")
    (public,) = venue.get("/api/rfqs?phase=open", by="DELTA")
    assert not any(name in str(public) for name in ("ALPHA", "BRAVO", "CHARLIE", "C-1"))
    assert public["book"]["offers"] == [
        {"price": "60.00", "quantity": 10, "average": False},
        {"price": "61.00", "quantity": None, "average": True},
    ]
    venue.post(f"{path}/quote/cancel", by="CHARLIE")
    assert venue.post(f"{path}/close", by="ALPHA")["phase"] == "ended"
    assert venue.get("/api/rfqs?phase=open") == []
    older, newer = (venue.post("/api/rfqs", OPENING, by="ALPHA")["number"] for _ in range(2))
    for query, numbers in (("phase=private", [newer, older]), ("limit=1&offset=1", [older])):
        assert [each["number"] for each in venue.get(f"/api/rfqs?{query}", by="BRAVO")] == numbers
    assert venue.request("POST", "/api/rfqs", OPENING | {"channel": "phone"}, by="ALPHA").status_code == 422


def test_the_desk_acts_for_participants_on_record(venue):
    alpha = venue.client("ALPHA")
    for_alpha = {"participant": "ALPHA", "channel": "phone", "recording": "tape-1"}
    assert "channel" in venue.request("POST", "/api/rfqs", OPENING | {"participant": "ALPHA"}, by="desk").text
    assert venue.request("POST", "/api/rfqs", OPENING | for_alpha, by="viewer").status_code == 403
    spread = {"symbol": "", "legs": [{"symbol": MONTH}, {"symbol": CHEAP}], "shape": "calendar-spread"}
    path = f"/api/rfqs/{venue.post('/api/rfqs', OPENING | spread | for_alpha, by='desk')['number']}"
    body = {"participant": "BRAVO", "channel": "chat", "recording": "log-1", "bid": {"price": "54"}, **R8}
    quote = venue.post(f"{path}/quote", body, by="desk")
    assert quote["details"]["desk"] == {"broker": "desk", "channel": "chat", "recording": "log-1"}
    venue.post(f"{path}/publish", for_alpha, by="desk")
    hit = venue.post(
        f"{path}/hit", for_alpha | {"quote_id": quote["quote_id"], "recording": "tape-2"}, by="desk"
    )
    assert (hit["buyer"], hit["seller"], hit["leg_prices"]) == ("BRAVO", "ALPHA", ["59.50", "5.50"])
    assert [fill[527] for fill in alpha.drain() if fill.type == "8"] == hit["trade_ids"]
    orders = venue.engine.market.participants["ALPHA"].finished.values()
    assert [order.details.desk.recording for order in orders] == ["tape-2", "tape-2"]


def test_cash_members_confirm_or_decline(venue):
    hedge = {"hedge": {"symbol": "SPOT", "price": "58", "delta": "0.5"}, "cash": {"member": "DELTA", **R8}}
    path = f"/api/rfqs/{venue.post('/api/rfqs', OPENING | hedge, by='ALPHA')['number']}"
    body = {"offer": {"price": "60"}, "cash": {"member": "ECHO", **R8}, **R8}
    quote_id = venue.post(f"{path}/quote", body, by="BRAVO")["quote_id"]
    venue.post(f"{path}/publish", by="ALPHA")
    venue.post(f"{path}/hit", {"quote_id": quote_id}, by="ALPHA")
    assert venue.get("/api/cash-hedges", by="CHARLIE") == []
    for firm, answer, status in (("DELTA", "confirm", "confirmed"), ("ECHO", "decline", "declined")):
        (asked,) = venue.get("/api/cash-hedges?status=pending", by=firm)
        step = f"/api/cash-hedges/{asked['hedge_id']}/{answer}"
        assert venue.request("POST", step, by="ALPHA").status_code == 404
        assert venue.post(step, by=firm)["status"] == status
    assert [alert["kind"] for alert in venue.get("/api/alerts")] == ["cash-hedge-declined"]


def test_quotes_in_several_tiers_are_live_together(venue):
    path = f"/api/rfqs/{venue.post('/api/rfqs', OPENING, by='ALPHA')['number']}"
    for tier in (1, 2, 3):
        body = {"offer": {"price": f"6{tier}", "quantity": 10 * tier}, "tier": tier, **R8}
        venue.post(f"{path}/quote", body, by="BRAVO")
    venue.post(f"{path}/quote/cancel", {"tier": 2}, by="BRAVO")
    shown = venue.post(f"{path}/publish", by="ALPHA")
    assert [quote["tier"] for quote in shown["quotes"]] == [1, 3]
    assert [(it["price"], it["quantity"]) for it in shown["book"]["offers"]] == [("61.00", 10), ("63.00", 30)]

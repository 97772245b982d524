"""Orders, trades and the desk through the API and `venue admin`."""

import json

import typer
from typer.testing import CliRunner

from tests.support.example import ILLIQUID, MONTH
from tests.support.standard import check_inbound
from venue.cli.admin import register

BY_PHONE = {"channel": "phone", "recording": "call-17"}
APPLICATION = {
    "symbol": MONTH,
    "price": "60.00",
    "quantity": 1000,
    "buyer": "ALPHA",
    "seller": "BRAVO",
    "channel": "phone",
}


def order(side="buy", quantity=10, price="60", **more):
    return {"symbol": MONTH, "side": side, "quantity": quantity, "price": price, **more}


def refusal(venue, path, body=None, by="desk", method="POST"):
    response = venue.request(method, path, body, by=by)
    return response.status_code, response.json()["detail"]


def test_a_participant_works_its_own_orders(venue, monkeypatch):
    monkeypatch.setattr("venue.web.api.orders.ORDERS_A_SLICE", 1)
    status, text = refusal(venue, "/api/orders", order(price="44.99"), "ALPHA")
    assert (status, text.split(":")[0]) == (422, "WARNING")
    bid = venue.post("/api/orders", order(price="44.99", confirmed=True, client="C-1"), by="ALPHA")
    path = f"/api/orders/{bid['order_id']}"
    venue.post("/api/orders", order("sell", 4, client_order_id="secret"), by="BRAVO")
    amended = venue.post(f"{path}/amend", {"price": "61", "expire_date": "2027-01-20"}, by="ALPHA")
    state = [amended[key] for key in ("validity", "history", "filled", "leaves", "average_price", "client")]
    assert state == ["gtd", 2, 4, 6, "60.00", "C-1"]
    [trade] = amended["trades"]
    seller = {"participant": "BRAVO", "name": "Bravo Énergie", "settlement_instructions": "Account B-2"}
    assert (trade["side"], trade["seller"]) == ("buy", seller)
    assert venue.get("/api/trades", by="ALPHA") == [trade]
    assert venue.get(f"/api/trades/{trade['trade_id']}", by="viewer")["seller"]["client_order_id"] == "secret"
    assert refusal(venue, f"{path}/amend", {"quantity": 0}, "ALPHA")[0] == 422
    assert "Nothing to change" in refusal(venue, f"{path}/amend", {}, "ALPHA")[1]
    assert venue.post(f"{path}/cancel", by="ALPHA")["status"] == "cancelled"
    assert refusal(venue, f"{path}/cancel", by="ALPHA")[0] == 409
    killed = venue.post("/api/orders", order(validity="fok"), by="ALPHA")
    assert (killed["status"], killed["text"].split(":")[0]) == ("cancelled", "Fill or kill")
    assert venue.get("/api/orders", by="ALPHA") == []
    first = venue.get("/api/orders?status=ended&limit=1", by="ALPHA")
    rest = venue.get(f"/api/orders?status=ended&before={first[0]['order_id']}", by="ALPHA")
    assert [each["order_id"] for each in first + rest] == [killed["order_id"], bid["order_id"]]


def test_nobody_sees_or_touches_anothers_orders_or_trades(venue):
    number = venue.post("/api/orders", order(), by="ALPHA")["order_id"]
    trade = venue.post("/api/voice-trades", APPLICATION, by="desk")["trade_id"]
    for method, path, body in (
        ("GET", f"/api/orders/{number}", None),
        ("GET", f"/api/orders?before={number}", None),
        ("POST", f"/api/orders/{number}/amend", {"price": "59"}),
        ("POST", f"/api/orders/{number}/cancel", None),
        ("GET", f"/api/trades/{trade}", None),
        ("GET", f"/api/trades?before={trade}", None),
    ):
        assert refusal(venue, path, body, "CHARLIE", method)[0] == 404, path
    for path in ("/api/orders?participant=ALPHA", "/api/trades?participant=ALPHA"):
        assert refusal(venue, path, None, "CHARLIE", "GET")[0] == 403
    assert refusal(venue, "/api/orders", order(participant="ALPHA"), "CHARLIE")[0] == 403
    assert refusal(venue, "/api/voice-trades", APPLICATION, "ALPHA")[0] == 403
    for path in ("/api/orders", "/api/trades", "/api/trades?from=2027-01-01"):
        assert venue.get(path, by="CHARLIE") == []
    assert venue.get("/api/trades", by="viewer")[0]["deferral"] == ["LRGS"]
    assert refusal(venue, f"/api/trades/{10**30}", None, "ALPHA", "GET")[0] == 404


def test_a_brokers_order_is_on_record_and_reported_as_usual(venue):
    alpha = venue.client("ALPHA", trace=check_inbound)
    assert "(O1)" in refusal(venue, "/api/orders", order(participant="ALPHA"))[1]
    assert "Name the participant" in refusal(venue, "/api/orders", order(**BY_PHONE))[1]
    entered = venue.post("/api/orders", order(participant="ALPHA", **BY_PHONE), by="desk")
    assert entered["desk"] == {"broker": "desk", **BY_PHONE}
    path = f"/api/orders/{entered['order_id']}"
    venue.post(f"{path}/amend", {"quantity": 5, **BY_PHONE}, by="desk")
    venue.post(f"{path}/withdraw", {"reason": "Better elsewhere"}, by="desk")
    reports = alpha.drain()
    assert [each[150] for each in reports] == ["0", "5", "4"]
    assert reports[-1][58] == "Withdrawn by the desk: Better elsewhere (O4)"


def test_a_retry_books_once_even_after_a_restart(venue):
    options = {"by": "desk", "headers": {"Idempotency-Key": "ticket-1"}}
    first = venue.post("/api/voice-trades", APPLICATION, **options)
    assert venue.post("/api/voice-trades", APPLICATION, **options) == first
    venue.restart()
    assert venue.post("/api/voice-trades", APPLICATION, **options) == first
    other = venue.request("POST", "/api/voice-trades", APPLICATION | {"quantity": 999}, **options)
    assert other.status_code == 409
    assert venue.get("/api/trades") == [first]


def test_earlier_days_come_from_the_records(venue):
    numbers = [venue.post("/api/voice-trades", APPLICATION, by="desk")["trade_id"] for _ in range(3)]
    venue.move_to("2027-01-19T09:00:00")
    venue.post(f"/api/trades/{numbers[1]}/cancel", {"reason": "Cannot settle"})
    assert venue.get("/api/trades", by="BRAVO") == []
    page = venue.get(f"/api/trades?from=2027-01-18&to=2027-01-18&before={numbers[2]}", by="BRAVO")
    assert [(each["trade_id"], each["status"]) for each in page] == [
        (numbers[1], "cancelled"),
        (numbers[0], "standing"),
    ]
    assert venue.get(f"/api/trades/{numbers[0]}", by="BRAVO") == page[1]
    assert "before the first" in refusal(venue, "/api/trades?from=2027-01-19&to=2027-01-18", method="GET")[1]


def test_indications_are_seen_only_by_their_recipients_and_the_desk(venue):
    body = {
        "symbol": MONTH,
        "side": "buy",
        "quantity": "large",
        "price": "60",
        "recipients": ["ALPHA", "BRAVO"],
    }
    sent = venue.post("/api/indications", body, by="desk")
    [seen] = venue.get("/api/indications", by="ALPHA")
    assert seen == {key: value for key, value in sent.items() if key not in ("broker", "recipients")}
    path = f"/api/indications/{sent['indication_id']}"
    assert refusal(venue, f"{path}/cancel", by="ALPHA")[0] == 404
    new = venue.post(
        f"{path}/replace", {"quantity": 25, "price": None, "expires": "2027-01-18T10:00"}, by="desk"
    )
    assert (new["quantity"], new["price"], new["expires"]) == (25, None, "2027-01-18T10:00:00+01:00")
    assert "small, medium or large" in refusal(venue, "/api/indications", body | {"quantity": "lots"})[1]
    own = venue.post("/api/indications", {"symbol": ILLIQUID, "side": "sell", "quantity": 5}, by="DELTA")
    assert [each["participant"] for each in venue.get("/api/indications", by="desk")] == ["DELTA", None]
    assert venue.get("/api/indications", by="DELTA") == [own]
    assert venue.get("/api/indications", by="CHARLIE") == []


def test_the_desks_commands(venue):
    app = typer.Typer()
    register(app)

    def admin(words):
        result = CliRunner().invoke(
            app, ["admin", "--url", venue.url, "--token", "desk-token", *words.split()]
        )
        assert result.exit_code == 0, (result.output, result.exception)
        return json.loads(result.output) if "--json" in words else result.output

    def enter(terms):
        return admin(f"orders enter {terms} --channel chat --recording c-1 --json")["order_id"]

    enter(f"CHARLIE {MONTH} sell 5 59 --all-or-none")
    enter(f"ECHO {MONTH} buy 7 62 --all-or-none")
    sell, buy = (
        enter(f"BRAVO {MONTH} sell 600 60 --all-or-none"),
        enter(f"ALPHA {MONTH} buy 600 61 --all-or-none"),
    )
    assert admin(f"voice match {buy} {sell} --price 60.5 -r Sizes --json")["price"] == "60.50"
    leg = enter(f"ALPHA {ILLIQUID} buy 10 -1 --confirm")
    assert "20 left" in admin(f"orders amend {leg} --quantity 20 --confirm --channel chat --recording c-2")
    legs = f"--leg @{leg}=15 --leg DELTA=5 --against BRAVO --own-account BRAVO --channel phone"
    trades = admin(f"voice group {ILLIQUID} buy -1.5 {legs} -r Size --json")["trades"]
    assert [(each["quantity"], each["seller"]["own_account"]) for each in trades] == [(15, True), (5, True)]
    assert "is cancelled: 15 traded" in admin(f"orders withdraw {leg} -r Elsewhere")
    retried = (
        f"voice register {MONTH} 800 60 --buyer ALPHA --seller BRAVO --own-account ALPHA --idempotency-key k"
    )
    first = admin(retried)
    assert "SIZE" in first
    assert admin(retried) == first
    assert len(admin("trades list").splitlines()) == 5
    assert "CHARLIE" in admin("orders list")
    number = admin(f"indications send {MONTH} buy large --to ALPHA --json")["indication_id"]
    number = admin(f"indications replace {number} --price 60 --json")["indication_id"]
    assert "is cancelled" in admin(f"indications cancel {number}")
    assert admin("indications list") == "No live indications.\n"

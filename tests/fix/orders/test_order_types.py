"""The optional order types over FIX, the API and the commands."""

import pytest
import typer
from typer.testing import CliRunner

from tests.support.example import FREE, YEAR
from tests.support.lean import lean_config
from tests.support.order_types import with_all_types
from venue.cli import admin as admin_commands
from venue.cli import client as client_commands
from venue.market.model import backlog


def values(message, *tags):
    return [message.get(tag) for tag in tags]


def reports(client, *tags):
    return [values(message, *tags) for message in client.drain() if message.type == "8"]


@pytest.fixture
def venue(start_venue):
    return start_venue(with_all_types(lean_config()))


def test_what_engines_send_around_the_types(venue):
    alpha = venue.client("ALPHA")
    assert values(alpha.order(YEAR, "buy", 5, 60, fields={99: 0, 111: 5}), 150, 99, 111) == ["0", None, None]
    assert alpha.order(YEAR, "buy", 5, 0, order_type="market")[150] == "0"
    for fields, text in [
        ({111: 0}, "above 0"),
        ({111: 1, 210: 2}, "different peaks"),
        ({40: "P"}, "OrdType"),
    ]:
        assert text in alpha.order(YEAR, "buy", 5, 60, fields=fields)[58]
    short, plain = alpha.order(YEAR, "short", 5, 65, fields={1138: 2}), alpha.order(YEAR, "sell", 5, 65)
    for fields, text in [
        ({54: 2}, "short sale"),
        ({40: 1}, "OrdType"),
        ({18: 6}, "post only"),
        ({99: 1}, "stop"),
    ]:
        assert text in alpha.amend(short, quantity=4, fields=fields)[58]
    alpha.drain()
    alpha.send("q", {11: "shorts", 530: 7, 54: 5, 60: "20270118-08:00:00"})
    assert reports(alpha, 37, 150) == [[short[37], "4"]]
    assert alpha.status(plain)[39] == "0"


def test_a_restart_finishes_a_cascade(venue, monkeypatch):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 1)
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    for at in range(60, 64):
        bravo.order(FREE, "sell", 1, at + 1)
        alpha.order(FREE, "buy", 1, stop_price=at)
    bravo.order(FREE, "sell", 1, 60)
    with monkeypatch.context() as patch:
        patch.setattr(backlog, "advance", lambda market: None)
        venue.client("CHARLIE").order(FREE, "buy", 1, 60)
        assert reports(alpha, 150, 31) == [["D", None], ["F", "61.00"]]
        venue.stop()
    venue.start()
    again = venue.client("ALPHA", after=alpha)
    assert [again.receive().get(31) for _ in range(6)][1::2] == ["62.00", "63.00", "64.00"]


def test_the_commands_the_api_and_the_records(venue):
    app = typer.Typer()
    admin_commands.register(app)
    client_commands.register(app)

    def run(command):
        result = CliRunner().invoke(app, command.split(), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    client, admin = (
        f"--as ALPHA --port {venue.fix_port}",
        f"admin --url {venue.url} --token desk-token orders",
    )
    assert f"sell short 9 {YEAR} @ 60.00, peak 4" in run(
        f"client sell {YEAR} 9 60 --peak 4 --short --gtc {client}"
    )
    run(f"{admin} enter BRAVO {YEAR} buy 1 --stop 60 --channel phone --recording r")
    assert "stop_price" in run(f"{admin} list").lower().replace(" ", "_")
    body = {"symbol": YEAR, "side": "buy", "quantity": 5}
    assert "needs a price" in venue.request("POST", "/api/orders", body, by="CHARLIE").text
    answer = venue.post("/api/orders", body | {"order_type": "market"}, by="CHARLIE")
    assert (answer["price"], [trade["quantity"] for trade in answer["trades"]]) == (None, [4, 1])
    assert "short_sale" not in answer["trades"][0]["seller"]

    rows = venue.get("/api/reports/orders?date=2027-01-18&format=json")
    of = {name: [row for row in rows if row["participant"] == name] for name in ("ALPHA", "BRAVO")}
    assert [(row["event"], row["displayed_quantity"]) for row in of["ALPHA"]] == [
        *(("NEWO", 4), ("PARF", 0), ("REMA", 4), ("PARF", 3), ("PARF", 2))
    ]
    assert {(row["short_sale"], row["validity"], row["peak"]) for row in of["ALPHA"]} == {("SESH", "GTCV", 4)}
    assert [
        (row["event"], row["order_status"], row["order_type"], row["limit_price"]) for row in of["BRAVO"]
    ] == [
        ("NEWO", "INAC", "STOP", None),
        ("TRIG", "ACTI", "STOP", None),
        ("FILL", None, "STOP", None),
    ]

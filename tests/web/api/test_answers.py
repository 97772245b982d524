"""OpenAPI's typed answers. Every other test of the API checks the answers that it gets against them."""

import json
import re
from datetime import UTC, datetime

import pytest
from attrs import evolve

from tests.support.answers import check_fit
from tests.support.example import CHEAP, ILLIQUID, MONTH, example_config
from venue.config.model import Testing as Settings
from venue.kit.client import ClientError
from venue.web.answers.operations import Clock
from venue.web.answers.routes import ANSWERS


def test_no_route_lacks_a_type_and_every_reference_is_there(venue):
    document = venue.get("/openapi.json", by=None)
    paths, schemas = document["paths"], document["components"]["schemas"]
    operations = {f"{verb.upper()} {path}": it for path, each in paths.items() for verb, it in each.items()}
    assert operations.keys() == ANSWERS.keys(), "list each route in venue/web/answers/routes.py"
    for route, operation in operations.items():
        assert all(each["schema"] for each in operation["responses"]["200"]["content"].values()), route
    assert set(re.findall(r'"#/components/schemas/(\w+)"', json.dumps(document))) == schemas.keys()
    orders = operations["GET /api/orders"]["responses"]["200"]["content"]["application/json"]["schema"]
    assert orders == {"type": "array", "items": {"$ref": "#/components/schemas/OrderAnswer"}}
    assert schemas["OrderAnswer"]["properties"]["side"] == {"enum": ["buy", "sell"]}
    assert "average_price" in venue.request("GET", "/docs", by=None).text


@pytest.mark.parametrize("change", [{"more": 1}, {"open": "yes"}, {"now": "09:00"}])
def test_an_answer_that_strays_from_its_type_is_noticed(change):
    clock = {"now": "2027-01-18T09:00:00+01:00", "simulated": True, "open": True}
    check_fit(clock, Clock, "The clock")
    with pytest.raises(AssertionError, match=next(iter(change))):
        check_fit(clock | change, Clock, "The clock")


def test_the_answers_that_other_tests_seldom_get_fit_too(start_venue):
    venue = start_venue(evolve(example_config(), test=Settings()))
    why, bucket = {"reason": "Test"}, {"product": "Spanish Baseload", "term": "other-months"}

    def order(participant, side):
        body = {"symbol": ILLIQUID, "side": side, "quantity": 5, "price": 32}
        return venue.post("/api/orders", body, by=participant)["order_id"]

    def check_lists(*paths):
        assert [path for path in paths if not venue.get(path)] == []  # an empty list would fit any type

    with pytest.raises(ClientError):
        venue.client("BRAVO", version="4.2")
    waiting = venue.post("/api/behaviours", {"when": {"35": ["D", "G"]}, "do": ["pending", "wait 600"]})
    held = {11: "held", 55: MONTH, 54: 1, 38: 1, 40: 2, 44: 59, 60: datetime.now(UTC)}
    venue.client("ALPHA").request("D", held, lambda report: report[150] == "A")
    check_lists("/api/behaviours", "/api/behaviours/waiting", "/api/logon-failures")
    legs = [{"order_id": order("ALPHA", "buy")}, {"participant": "DELTA", "quantity": 1}]
    group = {"symbol": ILLIQUID, "side": "buy", "price": 32, "legs": legs, "channel": "phone"}
    commands = {
        f"behaviours/{waiting['behaviour_id']}/remove": {},
        "behaviours/clear": {},
        "voice-trades/group": group | {"counterparty": {"participant": "ECHO"}},
        "products": {"name": "Nordic", "underlying": "power", "settlement": "fin", "stem": "NO-BASE"},
        "spreads": {"symbol": "MAR-APR", "legs": [MONTH, CHEAP]},
        f"instruments/{MONTH}/prices": {"closing_price": 60},
        "positions/limits": bucket | {"limit": 1000},
        "positions/hedges": bucket | {"participant": "ALPHA", "amount": 10},
        "positions/restrictions": {"participant": "ALPHA"},
        "participants/ALPHA/quote-protection": {"quantity": "2.5", "seconds": 5},
        "participants/ALPHA/quote-protection/reset": {},
        "sessions/ALPHA/disconnect": {},
        "sessions/CHARLIE/reset": {},
    }
    for path, body in commands.items():
        venue.post(f"/api/{path}", body | why)
    check_lists("/api/positions/limits", "/api/positions/restrictions", "/api/spreads")
    venue.post("/api/positions/restrictions/lift", {"participant": "ALPHA"} | why)
    venue.move_to("2027-01-22T20:00:00")
    held = f"date,holder,category,symbol,long,short,risk_reducing\n2027-01-22,ALPHA,,{MONTH},12,0,yes"
    assert venue.request("POST", "/api/positions/reports", by="ALPHA", content=held).status_code == 200
    venue.move_to("2027-01-28T12:00:00")
    check_lists("/api/positions/reports", "/public/positions", "/public/instruments")
    assert venue.get("/api/line-messages")["messages"]
    assert venue.get("/api/behaviours/choices")["sets"]

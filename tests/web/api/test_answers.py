"""OpenAPI's typed answers. Every other test of the API checks the answers that it gets against them."""

import json
import re

import pytest

from tests.support.answers import check_fit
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

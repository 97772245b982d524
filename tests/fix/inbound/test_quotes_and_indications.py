"""What a quote, a hit, a cancellation or a new indication says is carried out or refused."""

import pytest

from tests.support.example import CHEAP, MONTH
from venue.kit.rfq import Leg, People, RfqClient

PEOPLE = People("C-1", "DM-1", "EX-1")


@pytest.fixture
def delta(connect):
    return RfqClient(connect("DELTA"), PEOPLE)


@pytest.fixture
def own(later_trader):
    return RfqClient(later_trader, PEOPLE)


def quoted(rfq_client):
    rfq_client.client.drain()
    return {each[131] for each in rfq_client.status() if 132 in each}


def test_a_quote_cancel_covers_only_its_account_and_is_carried_out_once(own, delta):
    first, second = (delta.open(MONTH, size, ["ALPHA"])[117] for size in (10, 20))
    own.quote(first, bid=59, fields={1: "ACC1"})
    own.quote(second, bid=59, fields={1: "ACC2"})
    own.client.send("Z", {131: second, 117: "ONE", 298: 1, 1: "ACC1"})
    assert own.client.expect("AI", {117: "ONE"})[297] == "5"
    own.client.send("Z", {117: "ALL", 298: 4, 1: "ACC1"})
    assert quoted(own) == {second}
    own.quote(first, bid=58, fields={1: "ACC1"})
    own.client.send("Z", {97: "Y", 117: "ALL", 298: 4, 1: "ACC1"})
    assert quoted(own) == {first, second}
    own.client.send("Z", {117: "ALL", 298: 4})
    assert quoted(own) == set()


def test_a_hit_may_only_repeat_the_requests_account_and_capacity(own, delta):
    number = own.open(MONTH, 10, ["DELTA"])[117]
    own.publish(number)
    delta.quote(number, bid=59)
    quote = own.client.expect("S")[117]
    assert "Account (1)" in own.hit(quote, "sell", {1: "OTHER"})[58]
    assert "(528)" in own.hit(quote, "sell", {528: "P"})[58]
    assert own.hit(quote, "sell", {528: "A"})[150] == "F"


def test_a_quote_for_other_legs_is_refused(own, delta):
    number = delta.open([Leg(MONTH, "buy"), Leg(CHEAP, "sell")], 10, ["ALPHA"])[117]

    def answer(tag, first, second):
        legs = [(555, 2), (600, MONTH), (tag, first), (600, CHEAP), (tag, second)]
        return own.quote(number, bid=55, fields=legs)

    for tag, same, other in [(623, (1, 1), (1, 2)), (624, (1, 2), (2, 1)), (687, (10, 10), (10, 5))]:
        refusal = answer(tag, *other)
        assert refusal[297] == "5" and str(tag) in refusal[58]
        assert answer(tag, *same)[297] == "0"


def test_a_replaced_indication_cannot_go_to_others(connect):
    desk, delta = connect("DESK"), connect("DELTA")
    terms = {55: MONTH, 54: 1, 27: "S", 215: 1, 216: 1, 217: "DELTA"}
    desk.send("6", {23: "I1", 28: "N"} | terms)
    desk.send("6", {23: "I2", 28: "R", 26: "I1"} | terms | {217: "CHARLIE"})
    desk.send("6", {23: "I3", 28: "R", 26: "I1"} | terms)
    assert [(each.type, each[379]) for each in desk.drain()] == [("j", "I2")]
    assert [each[28] for each in delta.drain()] == ["N", "R"]

"""I8 and I9 over FIX, to stock initiators that validate strictly."""

from decimal import Decimal

import pytest
from attrs import evolve

from tests.support.example import example_config
from tests.support.plain import COIN, FUTURE, PAIR, plain_config
from tests.support.stock import stock_initiators, with_both_dictionaries
from venue.kit.rfq import People, RfqClient

SESSIONS = ("ALPHA", "ALPHA-COPY", "BRAVO-42", "CHARLIE-50")
NAMES = {"ALPHA": "alpha", "BRAVO": "bravo", "CHARLIE": "charlie"}
TINY = Decimal("0.00000001")


@pytest.fixture
def clients(start_venue, venue_config):
    sessions = tuple(it for it in venue_config.sessions if it.target_comp_id in SESSIONS)
    venue = start_venue(plain_config(evolve(venue_config, sessions=sessions)))
    with stock_initiators(venue, *SESSIONS) as clients:
        yield venue, *clients


def heard(client, own):
    """All that is waiting. None of it may name another participant."""
    messages = client.drain()
    for message in messages:
        text = message.raw.decode("latin-1").lower()
        assert not [name for name in NAMES.values() if name != own and name in text], text
    return messages


@with_both_dictionaries
def test_a_day_in_plain_instruments(clients):
    venue, alpha, copy, bravo, charlie = clients
    for client in (alpha, bravo, charlie):
        client.subscribe(COIN, incremental=client is not bravo, entry_types="01249")
    order = bravo.order(COIN, "sell", "0.5", "60000.01")
    assert (order[38], order[151], order[15]) == ("0.5", "0.5", "USD")
    assert alpha.order(COIN, "buy", TINY, 60001, fields={15: "USD"})[38] == "0.00000001"
    charlie.order(COIN, "buy", "0.25", 60001)
    assert bravo.amend(order, quantity="0.75", fields={21: 1, 55: COIN, 54: 2, 40: 2})[151] == "0.49999999"
    refusal = alpha.order(PAIR, "buy", "1000.00000001", "1.08")
    assert (refusal[150], refusal[103], refusal[38]) == ("8", "13", "1000.00000001")
    assert "must be USD" in alpha.order(PAIR, "buy", 1000, "1.08", fields={15: "EUR"})[58]
    charlie.order(PAIR, "sell", 100_000_000, "1.08123")
    alpha.order(PAIR, "buy", 100_000_000, "1.08123")

    fills = [(it[32], it[31], it[6], it[15]) for it in heard(copy, "alpha") if it.get(150) == "F"]
    assert fills == [
        ("0.00000001", "60000.01", "60000.01", "USD"),
        ("100000000", "1.08123", "1.08123", "USD"),
    ]
    updates = b"".join(it.raw for it in heard(alpha, "alpha") if it.type == "X")
    assert b"\x01270=60000.01\x0115=USD\x01271=0.00000001\x01" in updates
    assert [it[151] for it in heard(bravo, "bravo") if it.get(32)] == ["0.49999999", "0.24999999"]

    for client in (alpha, charlie):
        entries = client.request("x", {320: "list", 559: 4}, lambda it: it.type == "y").raw
        assert b"lot=0.00000001; " in entries and b"\x01231=0.1\x01" in entries
        client.send("AD", {568: "trades", 569: 0})
        reports = [it for it in heard(client, client.comp_id[:7].lower()) if it.type == "AE"]
        assert [it[15] for it in reports] == ["USD", "USD"]
    definition = bravo.request("c", {320: "one", 321: 0, 55: FUTURE}, lambda it: it.type == "d")
    assert (definition[200], definition[231], definition[15]) == ("202701", "0.1", "USD")

    asker, quoter = (RfqClient(it, People("c", "d", "e")) for it in (alpha, charlie))
    number = asker.open(COIN, "0.125", ["CHARLIE"])[117]
    quoter.quote(number, offer="60002")
    asker.publish(number)
    (quote,) = (it for it in heard(alpha, "alpha") if it.type == "S")
    fill = asker.hit(quote[117], "buy")
    assert (fill[32], 375 in fill) == ("0.125", False)
    assert venue.post(f"/api/trades/{fill[527]}/review", {"requested_by": "CHARLIE"})["buyer"] == "ALPHA"
    venue.post(f"/api/trades/{fill[527]}/cancel", {"reason": "Cannot settle"})
    for client, own in ((alpha, "alpha"), (copy, "alpha"), (charlie, "charlie")):
        assert [it[32] for it in heard(client, own) if it.get(150) == "H"] == ["0.125"]
    heard(bravo, "bravo")


def test_a_replace_without_a_symbol_is_held_to_its_orders_currency(start_venue):
    config = example_config()
    sessions = tuple(it for it in config.sessions if it.target_comp_id == "ALPHA")
    alpha = start_venue(plain_config(evolve(config, sessions=sessions))).client("ALPHA")
    order = alpha.order(COIN, "buy", 1, 60000)
    for currency in ("EUR", "USD"):
        alpha.send("G", {11: currency, 37: order[37], 38: 2, 120: currency})
    assert [(each[11], each.type) for each in alpha.drain()] == [("EUR", "9"), ("USD", "8")]

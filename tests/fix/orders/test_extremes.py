"""Input at the edge of what the venue takes. None of it may stop the venue or mislead its sender."""

import pytest
from attrs import evolve

from tests.fix.orders.test_orders import values
from tests.support.example import FREE, MONTH, example_config
from venue.market.listings import contracts
from venue.market.model import timers
from venue.market.model.refusal import Refusal
from venue.market.model.units import MINUTE
from venue.market.notices import news
from venue.market.notices.alerts import is_open

NOW = "20270118-08:00:00"


def test_the_largest_prices_and_quantities_fit_the_journal(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    terms = venue.engine.market.contracts[FREE].instrument.terms
    venue.run(contracts.change_terms, FREE, evolve(terms, max_quantity=10**11))
    for quantity, at, code, limit in [
        (1, "1000000.01", "3", "of 1000000.00"),
        (1, "-999999999999", "3", "of -1000000.00"),
        (9_000_001, 1, "13", "9000000"),
        (458, 1_000_000, "3", "1000000000000.00 EUR"),
    ]:
        refused = alpha.order(FREE, "buy", quantity, at)
        assert (refused[103], limit in refused[58]) == (code, True)
    seller = bravo.order(FREE, "sell", 1, 1_000_000)
    assert bravo.amend(seller, price="999999999999")[102] == "99"
    for _ in range(20):  # the credit used comes to more than 64 bits
        bravo.order(FREE, "sell", 457, 1_000_000)
        alpha.order(FREE, "buy", 457, 1_000_000)
    used = venue.engine.market.participants["ALPHA"].credit_used
    assert used["BRAVO"] > 2**64
    assert venue.restart().engine.market.participants["ALPHA"].credit_used == used


def test_a_command_whose_events_cannot_be_stored_is_undone(venue):
    def post_twice(market):
        news.post_news(market, "Whole")
        news.post_news(market, "Half a character: \ud800")

    alpha = venue.client("ALPHA")
    with pytest.raises(Refusal, match="nothing has changed"):
        venue.run(post_twice)
    assert (alpha.drain(), alpha.order(MONTH, "buy", 1, 60)[150]) == ([], "0")


def test_a_timer_that_refuses_is_itself_tried_again(venue, monkeypatch):
    def refuse(market, key):
        raise Refusal("conflict", "Not now")

    monkeypatch.setitem(venue.engine.market.wiring.timers, "stubborn", refuse)
    market = venue.engine.market
    start, schedule = market.now, market.timers["schedule", ""]
    venue.run(timers.set_timer, "stubborn", "", start + MINUTE)
    venue.move_to("2027-01-18T09:01:00")
    assert (market.timers["stubborn", ""], market.timers["schedule", ""]) == (start + 2 * MINUTE, schedule)
    assert is_open(market, "timer-failed", subject="stubborn")


def test_a_mass_cancel_counts_only_what_the_close_has_left(venue, monkeypatch):
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 1, 60)
    engine = venue.engine
    on_messages = engine.router.on_messages

    def at_the_close(session, messages):
        engine.clock.move_to(engine.market.hours.parse("2027-01-18T18:30:00"))
        on_messages(session, messages)

    monkeypatch.setattr(engine.router, "on_messages", at_the_close)
    alpha.send("q", {11: "q", 530: 7, 60: NOW})
    assert [values(each, 35, 150, 533) for each in alpha.drain()] == [["8", "C", None], ["r", None, "0"]]


def test_the_throttle_never_refuses_what_was_already_carried_out(start_venue, monkeypatch):
    monkeypatch.setattr("venue.fix.throttle.monotonic", lambda: 0)
    config = example_config()
    sessions = tuple(evolve(session, max_messages_per_second=2) for session in config.sessions)
    alpha = start_venue(evolve(config, sessions=sessions)).client("ALPHA")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="a")
    alpha.amend("a", price=61, cl_ord_id="b")
    terms = {55: MONTH, 54: 1, 38: 1, 40: 2, 44: 61, 60: NOW}
    alpha.send("D", {43: "Y", 11: "a", **terms})
    alpha.send("G", {97: "Y", 11: "b", 41: "a", **terms})
    assert [values(each, 150, 39) for each in alpha.drain()] == [["I", "0"]]


def test_an_amendment_is_not_accepted_with_a_safeguard_ignored(venue):
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="a")
    assert "cancel on disconnect" in alpha.amend("a", price=61, fields={18: "Q"})[58]
    algorithm = [(453, 1), (448, "ROGUE"), (447, "D"), (452, 16)]
    assert "B14" in alpha.amend("a", price=61, fields=algorithm)[58]
    assert alpha.status("a")[44] == "60.00"


def test_a_client_order_id_comes_back_byte_for_byte(venue):
    alpha, odd = venue.client("ALPHA"), "a\t\xe9\x7f"
    alpha.send("D", {11: odd, 55: MONTH, 54: 1, 38: 1, 40: 2, 44: 60, 60: NOW})
    alpha.send("F", {11: "c", 41: odd, 55: MONTH, 54: 1, 60: NOW})
    assert [values(each, 11, 41) for each in alpha.drain()] == [[odd, None], ["c", odd]]


def test_a_fault_in_writing_a_refusal_gets_a_business_reject(venue, monkeypatch):
    monkeypatch.setattr("venue.fix.orders.handlers.send_no_order", None)
    refused = venue.client("ALPHA").order("NOPE", "buy", 1, 60)
    assert (refused.type, refused[380]) == ("j", "2")

"""O2-O4 in the market alone."""

import pytest
from attrs import evolve

from tests.support.example import GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from venue.market.day.schedule import open_out_of_hours
from venue.market.listings.contracts import change_terms, exclude
from venue.market.listings.halts import halt_instrument
from venue.market.model.order import BUY, SELL, DeskRecord, OrderCancelled
from venue.market.model.reference import Threshold
from venue.market.participants.membership import set_credit, suspend
from venue.market.trades.off_book import Deal, Party
from venue.market.voice import indications
from venue.market.voice.applications import DeskActed, register_application
from venue.market.voice.discretion import Leg, group_orders, match_orders, withdraw_order
from venue.market.voice.indications import (
    IndicationEnded,
    Interest,
    Sender,
    live_indications,
    replace_indication,
    send_indication,
)

DESK = DeskRecord("desk", "phone", "call-1")
BROKER = Sender(broker="desk")


def apply(floor, quantity, at, symbol=MONTH, buyer="ALPHA", seller="BRAVO"):
    deal = Deal(symbol, price(at), quantity, Party(buyer), Party(seller))
    return floor.run(register_application, deal, DESK)


def group(floor, legs, against, at=60, symbol=MONTH, side=SELL):
    return floor.run(group_orders, symbol, price(at), side, legs, against, DESK, "One buyer for both")


def block_the_book(floor):
    """Each large order takes a small one first, and then finds the other large one too large (B6)."""
    floor.sell(5, 59, by="CHARLIE", all_or_none=True)
    floor.buy(7, 62, by="ECHO", all_or_none=True)


def refused(floor, command, *args, **kwargs):
    text = floor.refusal(command, *args, **kwargs).text
    assert floor.last == []
    return text


def test_an_application_leaves_the_book_alone_and_names_its_broker(floor):
    floor.sell(5, 59, by="CHARLIE")
    trade = apply(floor, 501, 60)
    assert floor.fills() == ["501@60"]
    assert floor.of(DeskActed) == [DeskActed(trade.time, "application", DESK, "", MONTH, (), (trade.id,))]
    assert floor.book() == ([], ["5@59"])
    assert floor.market.find_order(trade.buy.order_id).details.desk == DESK


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ((500, 60), "above the pre-trade LIS of 500 lots; the one between ALPHA and BRAVO is 500 lots (O3)"),
        ((900, 60, YEAR), "none is set; use the book (O3)"),
        ((600, "110.01"), "outside the trading range of 10.00 to 110.00 (V3)"),
        ((5, 83, ILLIQUID), "the limits are -18.000 to 82.000"),
        ((600, 60, MONTH, "CHARLIE", "DELTA"), "Credit (B12)"),
        ((600, 60, MONTH, "ALPHA", "ALPHA"), "(B15)"),
        ((600, "60.001"), "tick, 0.01 (B1)"),
        ((5001, 60), "between 1 and 5000 (B13)"),
        ((0, 60, ILLIQUID), "positive"),
        ((600, 60, MONTH, "NOBODY"), "Unknown participant NOBODY"),
    ],
)
def test_a_refused_application_names_the_rule_and_books_nothing(floor, terms, words):
    assert words in refused(floor, apply, floor, *terms)


def test_a_notional_threshold_is_named_in_euros(floor):
    terms = floor.market.contracts[MONTH].instrument.terms
    floor.run(change_terms, MONTH, evolve(terms, pre_trade_lis=Threshold(price(445_800), notional=True)))
    assert "LIS of 445800.00 EUR; the one between ALPHA and BRAVO is 445800.00 EUR" in refused(
        floor, apply, floor, 10, 60
    )
    assert apply(floor, 10, "60.01").quantity == 10


def test_status_applies_to_applications(floor):
    floor.run(halt_instrument, MONTH, "halt", "News")
    assert "halted (News)" in refused(floor, apply, floor, 600, 60)
    floor.run(suspend, "BRAVO", "Unpaid")
    assert "suspended" in refused(floor, apply, floor, 5, 32, ILLIQUID)
    floor.move_to("18:30")
    assert "closed" in refused(floor, apply, floor, 5, 32, ILLIQUID)


def test_a_broker_matches_what_the_book_passed_over(floor):
    block_the_book(floor)
    sell, buy = floor.sell(600, 60, all_or_none=True), floor.buy(600, 61, all_or_none=True)

    def match(one=buy, other=sell, reason="Equal sizes", **terms):
        return floor.run(match_orders, one, other, DESK, reason, **terms)

    assert "limit of order" in refused(floor, match, price=price("61.01"))
    assert "limit of order" in refused(floor, match, price=price("59.99"))
    assert "all or none: it trades 600, not 550" in refused(floor, match, quantity=550)
    assert "600 left, not 601" in refused(floor, match, quantity=601)
    assert "is to sell" in refused(floor, match, sell, buy)
    assert "reason" in refused(floor, match, reason=" ")
    match()
    assert (floor.fills(), floor.book()) == (["600@60"], (["7@62"], ["5@59"]))
    assert floor.of(DeskActed)[0].order_ids == (buy.id, sell.id)
    assert "already filled" in refused(floor, match)


def test_small_orders_cannot_be_matched_outside_the_books_priority(floor):
    block_the_book(floor)
    sell, buy = floor.sell(50, 60, all_or_none=True), floor.buy(50, 60, all_or_none=True)
    assert "(O3)" in refused(floor, floor.run, match_orders, buy, sell, DESK, "Equal sizes")


def test_a_group_trades_all_its_legs_or_none(floor):
    bravo, delta = floor.sell(600, 60), floor.sell(700, 59, by="DELTA")
    legs = [Leg(bravo), Leg(delta)]
    assert "Credit" in refused(floor, group, floor, legs, Party("CHARLIE"))
    assert "is 500 lots (O3)" in refused(floor, group, floor, [Leg(bravo), Leg(delta, 500)], Party("ALPHA"))
    assert "600 left, not 1200" in refused(floor, group, floor, [Leg(bravo), Leg(bravo)], Party("ALPHA"))
    assert "needs a quantity" in refused(floor, group, floor, [Leg(Party("ECHO"))], Party("ALPHA"))
    assert "from 1 to 50 legs" in refused(floor, group, floor, [], Party("ALPHA"))
    trades = group(floor, [*legs, Leg(Party("ECHO"), 501)], Party("ALPHA"))
    assert floor.fills() == ["600@60", "700@60", "501@60"]
    assert len({trade.link for trade in trades}) == 1
    assert floor.book() == ([], [])


def test_a_groups_legs_count_together_against_credit_and_all_or_none(floor):
    buy = floor.buy(1200, 60, all_or_none=True)
    legs = [Leg(Party("BRAVO"), 600)] * 2
    assert "all or none" in refused(floor, group, floor, legs[:1], buy)
    floor.run(set_credit, "ALPHA", (), {"BRAVO": price(30_000_000)})
    assert "53496000.00 EUR, and 30000000.00 EUR is left" in refused(floor, group, floor, legs, buy)
    group(floor, [legs[0], Leg(Party("ECHO"), 600)], buy)
    assert buy.status == "filled"


def test_the_book_is_uncrossed_after_a_group(floor):
    in_the_way = floor.sell(501, 59, by="CHARLIE")
    floor.sell(300, 59, all_or_none=True, by="DELTA")
    floor.sell(600, 60, all_or_none=True)
    floor.buy(900, 60, all_or_none=True)
    assert floor.fills() == []
    group(floor, [Leg(in_the_way)], Party("ECHO"), at=59)
    assert floor.fills() == ["501@59", "300@59", "600@60"]


def test_withdrawing_an_order_lets_the_others_trade(floor):
    in_the_way = floor.sell(5, 59, by="CHARLIE")
    floor.sell(10, 59, all_or_none=True, by="DELTA")
    floor.sell(20, 60, all_or_none=True)
    floor.buy(30, 60, all_or_none=True)
    assert floor.fills() == []
    floor.run(withdraw_order, in_the_way, DESK, "A better price elsewhere")
    [cancelled] = floor.of(OrderCancelled)
    assert (cancelled.cause, cancelled.instruction.desk) == ("withdrawn", DESK)
    assert floor.fills() == ["10@59", "20@60"]


def test_indications_expire_at_their_time_or_at_the_close(floor):
    noon = floor.market.hours.parse("2027-01-18T12:00")
    first = floor.run(send_indication, Interest(MONTH, BUY, 5, expires=noon), BROKER, ["ALPHA"])
    second = floor.run(send_indication, Interest(GAS, SELL, "large", expires=2 * noon), BROKER)
    assert live_indications(floor.market, "BRAVO") == [second]
    floor.move_to("12:00")
    assert floor.of(IndicationEnded) == [IndicationEnded(noon, first, "expired")]
    floor.move_to("18:30")
    assert [event.indication for event in floor.of(IndicationEnded)] == [second]
    floor.run(open_out_of_hours, floor.market.hours.parse("2027-01-18T20:00"))
    late = floor.run(send_indication, Interest(MONTH, BUY, 5), BROKER)
    assert floor.market.hours.format(late.interest.expires) == "2027-01-18T20:00:00+01:00"


def test_an_indication_ends_with_its_instrument_and_its_timer_with_a_replacement(floor):
    old = floor.run(send_indication, Interest(MONTH, BUY, 5), BROKER, ["ALPHA"])
    new = floor.run(replace_indication, old, Interest(MONTH, BUY, 6), BROKER)
    assert (live_indications(floor.market), new.recipients) == ([new], ("ALPHA",))
    floor.run(exclude, MONTH, "Listed by mistake")
    assert live_indications(floor.market) == []
    assert not [key for kind, key in floor.market.timers if kind == "indication"]


def test_the_limits_on_indications(floor):
    alpha, interest = Sender("ALPHA"), Interest(MONTH, BUY, 5)
    assert "goes to the desk" in refused(floor, floor.run, send_indication, interest, alpha, ["BRAVO"])
    assert "at least one" in refused(floor, floor.run, send_indication, interest, BROKER, [])
    assert "500 char" in refused(
        floor, floor.run, send_indication, Interest(MONTH, BUY, 5, text="x" * 501), alpha
    )
    for _ in range(indications.MAX_LIVE_A_PARTICIPANT):
        floor.run(send_indication, interest, alpha)
    assert "100 live indications" in refused(floor, floor.run, send_indication, interest, alpha)
    assert floor.run(send_indication, interest, Sender("BRAVO")).recipients == ()

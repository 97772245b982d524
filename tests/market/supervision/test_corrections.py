"""S2, S4 and S5 on the market alone."""

import contextlib
import random

import pytest

from tests.market.rfq.steps import leg
from tests.market.supervision.steps import bust, by_rfq, check_recount, standing_trades, voice
from tests.support.example import CHEAP, ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from venue.market.listings.closes import set_closing_price
from venue.market.model.order import BUY, SELL, DeskRecord, Details
from venue.market.model.refusal import Refusal
from venue.market.model.trade import TradeCancelled, TradeReassigned
from venue.market.notices.news import NewsPosted
from venue.market.participants.membership import set_credit
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.supervision.reassignment import reassign
from venue.market.transparency.post_trade import TradePublished

BROKERED = Details(client="C-1", desk=DeskRecord("desk", "phone"))


def published(floor):
    return [(event.flags, event.quantity) for event in floor.of(TradePublished)]


def test_cancelled_quantity_never_returns_to_the_book(floor):
    resting = floor.sell(10, 60)
    taker = floor.buy(4, 60)
    bust(floor, floor.market.trades[1])
    assert (resting.quantity, resting.filled, resting.leaves, resting.turnover) == (6, 0, 6, 0)
    assert (taker.status, taker.filled, taker.leaves) == ("cancelled", 0, 0)
    assert floor.book() == ([], ["6@60"])
    floor.buy(10, 60)
    assert floor.fills() == ["6@60"]


def test_the_market_price_goes_back(floor):
    first, second = floor.trade(5, 60), floor.trade(3, 62)
    contract = floor.market.contracts[MONTH]
    bust(floor, second)
    assert published(floor) == [(("CANC",), 3)]
    assert floor.of(NewsPosted)[-1].participants == ()
    assert (contract.market_price, contract.statistics.turnover) == (price(60), price(300))
    bust(floor, first)
    assert contract.market_price is None
    assert "already cancelled" in floor.refusal(bust, floor, first).text
    check_recount(floor)


def test_credit_that_opens_uncrosses(floor):
    floor.run(set_credit, "ALPHA", (), {"BRAVO": price(60 * 5 * 743)})
    trade = floor.trade(5, 60)
    floor.sell(5, 59)
    floor.buy(5, 59)
    assert floor.fills() == []
    bust(floor, trade)
    assert floor.fills() == ["5@59"]
    check_recount(floor)


def test_todays_close_is_corrected_unless_an_operator_fixed_it(floor):
    floor.trade(5, 61)
    last, year = floor.trade(5, 62), floor.trade(5, 63, YEAR)
    floor.run(set_closing_price, YEAR, price(63))
    floor.move_to("18:40")
    bust(floor, last)
    assert floor.market.contracts[MONTH].closing_price == price(61)
    floor.move_to("2027-01-19T09:00:00")
    bust(floor, year)
    assert [floor.market.contracts[each].previous_close for each in (MONTH, YEAR)] == [price(61), price(63)]


def test_the_previous_close_falls_back_trade_by_trade_over_days(floor):
    monday = [floor.trade(5, 61), floor.trade(5, 62)]
    floor.move_to("2027-01-22T09:00:00")
    friday = floor.trade(5, 63)
    floor.move_to("2027-01-25T09:00:00")
    contract = floor.market.contracts[MONTH]
    for trade, close in ((monday[0], 63), (friday, 62), (monday[1], 60)):
        bust(floor, trade)
        assert contract.previous_close == contract.reference == price(close)
        check_recount(floor)
    floor.move_to("2027-01-26T09:00:00")
    assert contract.previous_close == price(60)


def test_a_deferred_volume_stays_hidden(floor):
    early, later = floor.trade(1000, 60), floor.trade(1200, 60)
    bust(floor, early)
    assert published(floor) == []
    assert all(news.participants for news in floor.of(NewsPosted))
    floor.move_to("2027-01-21T09:00:00")
    bust(floor, later)
    assert published(floor) == [(("LRGS", "VOLO", "CANC"), None)]
    floor.move_to("2027-02-17T09:00:00")
    assert published(floor) == []


def test_an_old_strategy_is_cancelled_whole(floor):
    legs = by_rfq(floor, 5, 55, [leg(MONTH, BUY), leg(CHEAP, SELL)])
    floor.move_to("2027-01-20T09:00:00")
    floor.run(cancel_unsettleable, legs[0].id, "No contract", legs)
    assert [event.trade for event in floor.of(TradeCancelled)] == legs
    check_recount(floor)


def test_a_trade_in_a_delivered_contract_can_be_cancelled(floor):
    trade = floor.trade(5, 60)
    floor.move_to("2027-03-01T09:00:00")
    assert bust(floor, trade) == (trade,)
    assert published(floor) == [(("CANC",), 5)]


def test_a_brokers_order_is_reassigned(floor):
    wrong = floor.buy(10, 60, details=BROKERED)
    floor.sell(4, 60)
    assert "not entered by a broker" in floor.refusal(floor.run, reassign, 1, SELL, "ECHO", "Misheard").text
    (after,) = floor.run(reassign, 1, BUY, "CHARLIE", "Misheard")
    assert published(floor) == [(("CANC",), 4), (("AMND",), 4)]
    assert (wrong.quantity, wrong.filled, wrong.leaves) == (6, 0, 6)
    right = floor.market.find_order(after.buy.order_id)
    assert (right.participant, right.status, right.details) == (
        "CHARLIE",
        "filled",
        Details(desk=BROKERED.desk),
    )
    assert floor.buy(1, 50, by="CHARLIE").id > right.id
    check_recount(floor)


@pytest.mark.parametrize(
    ("side", "to", "cause"),
    [
        (BUY, "ALPHA", "conflict"),
        (BUY, "CHARLIE", "invalid"),
        (BUY, "DELTA", "credit"),
        (BUY, "X", "not-found"),
    ],
)
def test_a_reassignment_keeps_the_rules(floor, side, to, cause):
    trade = voice(floor, 5, 32, ILLIQUID, seller="CHARLIE")
    assert floor.refusal(floor.run, reassign, trade.id, side, to, "Misheard").cause == cause
    assert floor.last == []


def test_a_reassignment_is_reported_within_thirty_minutes(floor):
    trade = voice(floor, 5, 32, ILLIQUID)
    floor.move_to("09:31")
    assert floor.refusal(floor.run, reassign, trade.id, BUY, "ECHO", "Misheard").cause == "too-late"
    floor.run(reassign, trade.id, BUY, "ECHO", "Misheard", floor.market.hours.parse("2027-01-18T09:30"))
    assert floor.market.trades[trade.id].buy.participant == "ECHO"
    assert published(floor) == []


@pytest.mark.parametrize("seed", range(3))
def test_everything_equals_a_recount_after_any_correction(floor, seed):
    dice, names, day = random.Random(seed), ["ALPHA", "BRAVO", "CHARLIE", "ECHO"], 18
    for _ in range(150):
        action, trades, side = dice.random(), standing_trades(floor), dice.choice([BUY, SELL])
        size, at, symbol = dice.choice([1, 5, 9, 1000]), dice.randint(59, 61), dice.choice([MONTH, YEAR])
        with contextlib.suppress(Refusal):
            if action < 0.5:
                floor.order(
                    dice.choice(names), side, size, at, symbol, good_till="2027-02-10", details=BROKERED
                )
            elif action < 0.6:
                voice(floor, size, at, symbol, *dice.sample(names, 2))
            elif action < 0.65:
                by_rfq(floor, 5, 55, [leg(MONTH, BUY), leg(CHEAP, SELL)])
            elif action < 0.8 and trades:
                floor.run(cancel_unsettleable, dice.choice(trades).id, "No contract", trades)
            elif action < 0.98 and trades:
                floor.run(reassign, dice.choice(trades[-4:]).id, side, dice.choice(names), "Misheard")
            elif day < 22:
                day += 1
                floor.move_to(f"2027-01-{day}T09:00:00")
        check_recount(floor)
    assert {TradeCancelled, TradeReassigned} <= set(map(type, floor.events))

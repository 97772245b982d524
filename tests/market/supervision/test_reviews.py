"""S3 on the market alone."""

import pytest

from tests.market.rfq.steps import leg
from tests.market.supervision.steps import EXAMPLE, SYSTEMS, alerts, bust, by_rfq, check_recount, quotes
from tests.support.example import CHEAP, MONTH
from tests.support.floor import Floor, price
from venue.market.model.order import BUY, SELL
from venue.market.model.trade import TradeCancelled
from venue.market.notices.news import NewsPosted
from venue.market.supervision.interval import Quote, interval_of
from venue.market.supervision.reviews import agree, decide, find_review, give_quote, request_review


def reviewed(floor, at="60.43"):
    trade = floor.trade(5, at)
    floor.run(request_review, trade.id, "ALPHA")
    return trade


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize(
    ("at", "status"),
    [("59.77", "cancelled"), ("59.78", "standing"), ("60.42", "standing"), ("60.43", "cancelled")],
)
def test_the_worked_example_and_its_edges(floor, system, at, status):
    trade = SYSTEMS[system](floor, at)
    assert trade.system == system
    floor.run(request_review, trade.id, "BRAVO")
    review = floor.run(decide, trade.id, quotes())
    assert (review.decision.interval.low, review.decision.interval.high) == (price("59.78"), price("60.42"))
    assert review.status == status
    assert (trade.id in floor.market.trades) == (status == "standing")
    assert [news.participants for news in floor.of(NewsPosted)] == [("ALPHA",), ("BRAVO",)]
    check_recount(floor)


def test_means_in_thirds_are_not_rounded_before_the_margin():
    # 60.00333... and 60.03666... are 0.0333... apart, so the ends are 59.99333... and 60.04666...
    thirds = quotes([("A", "60", "60.03"), ("B", "60", "60.04"), ("C", "60.01", "60.04")])
    interval = interval_of(thirds, price(30))
    assert (interval.low, interval.high) == (price("59.993334"), price("60.046666"))
    negative = interval_of(quotes([("A", "-2", "-1")]), price(30))
    assert (negative.low, negative.high) == (price("-2.3"), price("-0.7"))


@pytest.mark.parametrize("system", SYSTEMS)
def test_agreement_cancels(floor, system):
    trade = SYSTEMS[system](floor, 60)
    floor.run(request_review, trade.id, "ALPHA")
    assert [news.participants for news in floor.of(NewsPosted)] == [("ALPHA", "BRAVO")]
    assert "only the other side" in floor.refusal(floor.run, agree, trade.id, "ALPHA").text
    assert floor.refusal(floor.run, agree, trade.id, "CHARLIE").cause == "not-found"
    assert floor.run(agree, trade.id, "BRAVO").status == "cancelled"
    assert "already decided" in floor.refusal(floor.run, agree, trade.id, "BRAVO").text
    floor.move_to("11:00")
    assert not alerts(floor, "review-late")
    check_recount(floor)


def test_a_side_asks_within_thirty_minutes(floor):
    first, second = floor.trade(5, 60), floor.trade(5, 60)
    floor.move_to("09:30")
    assert floor.refusal(floor.run, request_review, first.id, "CHARLIE").cause == "not-found"
    floor.run(request_review, first.id, "ALPHA")
    assert floor.refusal(floor.run, request_review, first.id, "BRAVO").cause == "conflict"
    floor.move_to("09:30:00.000001")
    assert floor.refusal(floor.run, request_review, second.id, "ALPHA").cause == "too-late"


def test_a_late_decision_alerts_and_is_still_taken(floor):
    trade = reviewed(floor)
    floor.move_to("09:59:59")
    assert not alerts(floor, "review-late")
    floor.move_to("10:00")
    assert alerts(floor, "review-late") == [("review-late", MONTH)]
    assert floor.run(decide, trade.id, quotes()).status == "cancelled"


@pytest.mark.parametrize(
    ("rows", "text"),
    [
        (EXAMPLE[:2], "needs quotes from 3 participants"),
        ([*EXAMPLE[:2], EXAMPLE[0]], "CHARLIE is quoted twice"),
        ([*EXAMPLE[:2], ("BRAVO", 59, 61)], "BRAVO is a side"),
        ([*EXAMPLE[:2], ("NOBODY", 59, 61)], "Unknown participant"),
        ([*EXAMPLE[:2], ("ECHO", 61, 59)], "bid 61.00 is above the offer 59.00"),
    ],
)
def test_quotes_that_do_not_count_change_nothing(floor, rows, text):
    trade = reviewed(floor)
    assert text in floor.refusal(floor.run, decide, trade.id, quotes(rows)).text
    assert floor.last == []


def test_theoretical_prices_only_without_three_quotes(floor):
    first, second, theoretical = reviewed(floor), reviewed(floor), Quote("", price(60), price(61))
    for quote in quotes():
        floor.run(give_quote, first.id, quote)
    assert floor.refusal(floor.run, decide, first.id, (), theoretical).cause == "conflict"
    assert floor.run(decide, first.id).status == "cancelled"
    review = floor.run(decide, second.id, quotes()[:2], theoretical)
    assert (review.status, review.decision.basis) == ("standing", "theoretical")
    assert "stands" in floor.refusal(floor.run, request_review, second.id, "BRAVO").text


def test_a_strategy_falls_whole_and_another_hit_stands(floor):
    legs = [leg(MONTH, BUY), leg(CHEAP, SELL)]
    first, other = by_rfq(floor, 5, 55, legs), by_rfq(floor, 5, 55, legs)
    floor.run(request_review, first[1].id, "ALPHA")
    assert floor.refusal(floor.run, request_review, first[0].id, "BRAVO").cause == "conflict"
    floor.run(agree, first[0].id, "BRAVO")
    assert [event.trade for event in floor.of(TradeCancelled)] == first[::-1]
    assert list(floor.market.trades.values()) == other
    check_recount(floor)


def test_a_review_across_midnight():
    floor = Floor(start="2027-01-18T23:40:00", open=0, close=24 * 60, calendar="every-day")
    floor.trade(5, 60)
    trade = floor.trade(5, 61)
    floor.move_to("2027-01-19T00:10:00")
    assert floor.market.contracts[MONTH].reference == price(61)
    floor.run(request_review, trade.id, "ALPHA")
    floor.run(decide, trade.id, quotes())
    contract = floor.market.contracts[MONTH]
    assert contract.previous_close == contract.reference == price(60)
    check_recount(floor)
    floor.check_recovery()


def test_a_trade_that_cannot_settle_ends_its_review(floor):
    trade = reviewed(floor)
    bust(floor, trade)
    assert find_review(floor.market, trade.id).decision.basis == "unsettleable"
    floor.move_to("2027-02-19T09:00:00")
    assert not alerts(floor, "review-late")
    assert find_review(floor.market, trade.id) is None

"""X1-X5, and how a spread meets the rest of the market."""

from fractions import Fraction
from random import Random
from types import SimpleNamespace

import pytest
from attrs import evolve

from tests.support.floor import Floor, price
from tests.support.spreads import APR, MAR, SPREAD, spread_config
from venue.market.listings import halts
from venue.market.listings.contracts import change_terms
from venue.market.model import backlog
from venue.market.model.order import BUY, SELL, DeskRecord, Details
from venue.market.model.reference import Participant
from venue.market.model.trade import TradeCancelled, Traded
from venue.market.notices.news import NewsPosted
from venue.market.participants.membership import admit, set_credit
from venue.market.positions import restriction
from venue.market.positions.net import NetPositions
from venue.market.rfq.strategy import WantedLeg, build_strategy
from venue.market.supervision import reviews
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.supervision.reassignment import reassign
from venue.market.testing import house
from venue.market.testing.mark import HOUSE
from venue.market.trades.leg_prices import derive_leg_prices
from venue.market.trades.spread_prices import split_price
from venue.market.transparency.implied import best_implied
from venue.market.transparency.last_trades import last_trade
from venue.market.transparency.post_trade import TradePublished
from venue.market.voice.discretion import match_orders

DESK = DeskRecord("desk", "phone")


@pytest.fixture
def floor():
    return Floor(spread_config())


def legs(floor, quantity=4, *, march=60, april=45, **conditions):
    """They imply an offer in the spread."""
    return floor.sell(quantity, march, MAR, **conditions), floor.buy(quantity, april, APR, by="CHARLIE")


def implied(floor, symbol=SPREAD, side=SELL):
    best = best_implied(floor.market, symbol, side)
    return best and (best.quantity, best.price / price(1))


def trades(floor):
    return [event.trade for event in floor.of(Traded)]


def test_two_spread_orders_trade_both_legs_as_a_package(floor):
    floor.sell(5, 16, SPREAD)
    order = floor.buy(3, 17, SPREAD)
    assert floor.fills() == ["3@60.5", "3@44.5"] and (order.filled, order.turnover) == (3, 3 * price(16))
    assert [event.flags for event in floor.of(TradePublished)] == [("TPAC",)] * 2
    assert [it.statistics.last for it in map(floor.market.contract, (MAR, APR, SPREAD))] == [
        None,
        None,
        price(16),
    ]
    used = floor.market.participants["ALPHA"].credit_used
    assert used == {"BRAVO": 3 * (743 * price("60.5") + 720 * price("44.5"))}


def test_positions_are_in_the_legs(floor):
    legs(floor)
    floor.buy(4, 15, SPREAD)
    held = {delivery: it.net for (*_, delivery), it in floor.market.part(NetPositions).contracts.items()}
    assert held == {
        "2027-03": {"ALPHA": 4 * 743, "BRAVO": -4 * 743},
        "2027-04": {"ALPHA": -4 * 720, "CHARLIE": 4 * 720},
    }


def test_leg_prices_are_those_of_a_strategy():
    random = Random(1)
    weighted = [
        SimpleNamespace(symbol=MAR, weight=Fraction(1)),
        SimpleNamespace(symbol=APR, weight=Fraction(-1)),
    ]
    for closes in ({MAR: "60.003", APR: "45"}, {MAR: None, APR: "45"}, {MAR: "-3", APR: None}):
        market = Floor(spread_config(closes=closes, min_price=-20, max_price=70)).market
        for at in (random.randint(-3000, 3000) * 10_000 for _ in range(40)):
            expected = derive_leg_prices(market, weighted, at)
            assert split_price(market, market.contract(MAR), market.contract(APR), at) == expected


def test_a_spread_s_price_is_held_to_its_legs_limits_together(floor):
    assert "combined price limits of -85.00 to 115.00" in floor.refusal(floor.buy, 1, 116, SPREAD).text
    order = floor.buy(1, -85, SPREAD)
    assert floor.refusal(floor.amend, order, at=-86).cause == "price-limit"


def test_legs_with_no_public_price_take_no_spread_order():
    floor = Floor(spread_config(liquid=False))
    assert "has a public price" in floor.refusal(floor.buy, 1, 15, SPREAD).text


def test_real_orders_go_first_at_one_price(floor):
    legs(floor)
    real = floor.sell(1, 15, SPREAD, by="ECHO")
    floor.buy(2, 15, SPREAD)
    assert real.status == "filled" and [bool(trade.package) for trade in trades(floor)] == [
        True,
        True,
        False,
        False,
    ]


@pytest.mark.parametrize(("terms", "conditions"), [({}, {"all_or_none": True}), ({"pre_trade_lis": 3}, {})])
def test_hidden_and_all_or_none_orders_imply_nothing_but_take_an_implied_price(terms, conditions):
    floor = Floor(spread_config(only=MAR, **terms))
    resting, _ = legs(floor, **conditions)
    assert implied(floor) is None
    floor.buy(2, 15, SPREAD), floor.buy(2, 15, SPREAD)
    assert not floor.market.trades
    floor.cancel(resting)
    assert floor.sell(4, 60, MAR, **conditions).status == "filled"


def test_an_iceberg_implies_its_peak_and_fill_or_kill_counts_the_rest(floor):
    legs(floor, 10, peak=3)
    assert implied(floor) == (3, 15)
    assert floor.buy(11, 15, SPREAD, validity="fok").filled == 0
    assert floor.buy(10, 15, SPREAD, validity="fok").filled == 10


def test_a_spread_and_its_reverse_count_no_order_twice():
    floor = Floor(spread_config(((MAR, APR), (APR, MAR))))
    floor.buy(5, 15, SPREAD), floor.sell(5, -15, "APR-MAR"), floor.buy(7, 45, APR, by="CHARLIE")
    assert implied(floor, MAR, BUY) == (7, 60)
    assert floor.sell(8, 60, MAR, validity="fok").filled == 0


def test_market_post_only_and_stop_orders_see_implied_prices(floor):
    legs(floor)
    assert "Post only" in floor.refusal(floor.buy, 1, 15, SPREAD, post_only=True).text
    stop = floor.buy(1, 0, SPREAD, order_type="stop", stop_price=price(15))
    assert floor.buy(1, 0, SPREAD, order_type="market").filled == 1 and stop.status == "filled"
    assert floor.buy(5, 0, SPREAD, order_type="market-to-limit").price == price(15)
    assert "sells one leg" in floor.refusal(floor.sell, 1, 20, SPREAD, short_sale="short").text


def test_a_cap_counts_both_legs_and_the_orders_trade_once_it_is_lifted(floor):
    floor.run(set_credit, "ALPHA", (), {"BRAVO": price(60 * 743 + 45 * 720 - 1)})
    floor.sell(1, 60, MAR), floor.buy(1, 45, APR, by="BRAVO"), floor.buy(1, 16, SPREAD)
    assert not floor.market.trades
    floor.run(set_credit, "ALPHA", (), {})
    assert floor.fills() == ["1@60", "1@45"]


def test_orders_that_crossed_while_a_leg_was_halted_trade_by_price_when_it_resumes(floor):
    floor.buy(1, 15, SPREAD), floor.buy(1, 45, APR, by="CHARLIE")
    floor.run(halts.halt_instrument, APR, "halt", "News")
    assert implied(floor, MAR, BUY) is None
    _, better = floor.sell(1, 60, MAR), floor.sell(1, 59, MAR)
    floor.run(halts.resume_instrument, APR, "")
    assert floor.fills() == ["1@60", "1@45"] and better.status == "filled"


def test_a_spread_waits_for_its_leg_s_call_and_an_implied_price_starts_none():
    floor = Floor(spread_config(cleared=True, volatility="auction", boundary_percent=1))
    legs(floor, march=62)
    order = floor.buy(1, 17, SPREAD)
    assert implied(floor) is None and not order.filled and not floor.market.contract(MAR).is_in_call
    floor.buy(1, 62, MAR)
    assert "MAR is in its volatility call" in floor.refusal(floor.buy, 1, 16, SPREAD).text
    floor.move_to("09:02")
    assert floor.fills() == ["1@62", "1@62", "1@45"] and order.status == "filled"


def test_the_automatic_halt_in_a_leg_makes_that_match_the_last():
    floor = Floor(spread_config(), automatic_halt=True)
    floor.sell(1, 60, MAR), floor.sell(1, 60, MAR), floor.buy(2, 35, APR, by="CHARLIE")
    assert floor.buy(2, 25, SPREAD).filled == 1 and "halt" in floor.market.contract(APR).stoppages


def test_a_match_with_a_deferred_leg_shows_nowhere_in_the_spread():
    floor = Floor(spread_config(only=APR, post_trade_lis=4))
    legs(floor)
    stop = floor.buy(1, 0, SPREAD, order_type="stop", stop_price=price(15))
    floor.buy(4, 15, SPREAD)
    assert [(event.symbol, event.other_leg) for event in floor.of(TradePublished)] == [(MAR, 0)]
    assert floor.market.contract(SPREAD).statistics.trades == 0 and stop.waiting
    assert last_trade(floor.market, SPREAD) is None


@pytest.mark.parametrize("leg", [0, 1])
def test_cancelling_one_leg_cancels_the_other_and_tells_each_side_only_of_its_own(floor, leg):
    legs(floor)
    order = floor.buy(10, 15, SPREAD)
    floor.run(cancel_unsettleable, trades(floor)[leg].id, "")
    assert len(floor.of(TradeCancelled)) == 2 and (order.quantity, order.filled, order.turnover) == (6, 0, 0)
    assert floor.market.contract(SPREAD).statistics.last is last_trade(floor.market, SPREAD) is None
    (to_bravo,) = (event.text for event in floor.of(NewsPosted) if "BRAVO" in repr(event))
    assert MAR in to_bravo and APR not in to_bravo
    floor.check_recovery()


def test_only_the_sides_of_an_implied_leg_can_agree_to_cancel_it(floor):
    legs(floor), floor.buy(4, 15, SPREAD)
    march = trades(floor)[0].id
    floor.run(reviews.request_review, march, "ALPHA")
    assert floor.refusal(floor.run, reviews.agree, march, "CHARLIE").cause == "not-found"
    floor.run(reviews.agree, march, "BRAVO")
    assert not floor.market.trades


def test_a_reassigned_spread_order_moves_both_legs_and_an_outright_one_moves_its_own(floor):
    legs(floor, details=Details(desk=DESK))
    order = floor.buy(10, 15, SPREAD, details=Details(desk=DESK))
    march, april = (trade.id for trade in trades(floor))
    floor.run(reassign, march, SELL, "FOXTROT", ""), floor.run(reassign, april, SELL, "ECHO", "")
    sides = [(it.buy.participant, it.sell.participant) for it in floor.market.trades.values()]
    assert sides == [("ECHO", "FOXTROT"), ("CHARLIE", "ECHO")] and (order.quantity, order.filled) == (6, 0)
    floor.run(cancel_unsettleable, march, "")
    assert not floor.market.trades and (order.quantity, order.filled) == (6, 0)


def test_a_restriction_reaches_a_spread_s_legs():
    floor = Floor(spread_config(), start="2027-02-10T09:00:00")  # March is the spot month
    floor.trade(5, 60, MAR)
    closing = floor.sell(1, 16, SPREAD, by="ALPHA")
    floor.run(restriction.restrict, "ALPHA", "", "")
    assert closing.status == "cancelled", "it would open a position in April"
    assert floor.refusal(floor.buy, 1, 14, SPREAD).cause == "forbidden"


def test_a_spread_trades_only_in_its_book(floor):
    buy, sell = floor.buy(5, 15, SPREAD, by="CHARLIE"), floor.sell(5, 15, SPREAD, by="DELTA")
    assert "name its legs" in floor.refusal(floor.run, match_orders, buy, sell, DESK, "x").text
    assert "name its legs" in floor.refusal(floor.run, build_strategy, [WantedLeg(SPREAD, BUY, None)]).text


def test_a_test_venue_s_house_fills_and_busts_both_legs(floor):
    floor.run(admit, Participant(id=HOUSE, name="House"))
    order = floor.buy(5, 16, SPREAD)
    floor.run(house.fill, order, 2)
    assert floor.fills() == ["2@60.5", "2@44.5"] and order.leaves == 3
    assert "must add up" in floor.refusal(floor.run, house.correct, order, price(15)).text
    floor.run(house.bust, order)
    assert not floor.market.trades and (order.quantity, order.filled) == (3, 0)


def test_a_spread_order_s_legs_stay_together_through_a_second_reassignment(floor):
    legs(floor), floor.buy(4, 15, SPREAD, details=Details(desk=DESK))
    march, april = (trade.id for trade in trades(floor))
    floor.run(reassign, march, BUY, "ECHO", ""), floor.run(reassign, april, SELL, "FOXTROT", "")
    sides = [(it.buy.participant, it.sell.participant) for it in floor.market.trades.values()]
    assert sides == [("FOXTROT", "BRAVO"), ("CHARLIE", "FOXTROT")]
    floor.check_recovery()


def test_two_spread_orders_trade_no_leg_beyond_its_band():
    floor = Floor(spread_config(cleared=True, volatility="auction", boundary_percent=10))
    floor.sell(1, "25.50", SPREAD), floor.sell(1, "25.51", SPREAD)
    order = floor.buy(2, 500, SPREAD)
    assert floor.fills() == ["1@66", "1@40.5"] and order.leaves == 1


def test_a_link_does_not_count_deferred_trades():
    links = []
    for hidden in (0, 3):
        floor = Floor(spread_config(only=MAR, post_trade_lis=100))
        for _ in range(hidden):
            floor.trade(100, 60, MAR)
        for quantity in (1, 100):
            legs(floor, quantity), floor.buy(quantity, 15, SPREAD)
        links.append([trade.link for trade in floor.market.trades.values() if trade.symbol == APR])
    assert links == [["SPREAD-1", "SPREAD-3"]] * 2


@pytest.mark.parametrize("when", ["2027-01-18T19:00:00", "2027-01-20T09:00:00"])
@pytest.mark.parametrize(("minutes", "close"), [(0, 18), (15, 17)])
def test_a_spread_s_close_is_formed_again_without_a_cancelled_match(when, minutes, close):
    floor = Floor(spread_config(), closing_price_minutes=minutes)
    floor.move_to("18:20")
    floor.trade(1, 16, SPREAD), floor.trade(1, 18, SPREAD)
    booked = list(floor.market.trades.values())
    matches, spread = (booked[2:], booked[:2]), floor.market.contract(SPREAD)
    floor.move_to(when)
    closes = []
    for match in matches:
        closes.append(spread.closing_price or spread.previous_close)
        floor.run(cancel_unsettleable, match[0].id, "", match)
    assert [*closes, spread.closing_price or spread.previous_close] == [price(close), price(16), None]
    floor.check_recovery()


def test_a_spread_s_triggered_stop_enters_when_its_leg_s_call_ends():
    floor = Floor(spread_config(cleared=True, volatility="auction", boundary_percent=5))
    stop = floor.buy(1, 0, SPREAD, by="ECHO", order_type="stop", stop_price=price(16))
    floor.sell(1, 16, SPREAD), floor.sell(1, 26, SPREAD), floor.sell(1, 45, APR, by="CHARLIE")
    floor.sell(1, 70, MAR)
    floor.buy(2, 70, MAR)  # one at the implied 61, and the next would be beyond the band
    assert stop.wave and stop.waiting
    floor.move_to("09:02")
    assert stop.status == "filled"
    floor.check_recovery()


def test_a_spread_s_triggered_stop_enters_when_its_legs_fit_again(floor, monkeypatch):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 1)
    stops = [floor.buy(1, 0, SPREAD, by="ECHO", order_type="stop", stop_price=price(15)) for _ in range(2)]
    floor.sell(3, 15, SPREAD), floor.buy(1, 15, SPREAD)
    terms = floor.market.contract(MAR).instrument.terms
    floor.run(change_terms, MAR, evolve(terms, tick=price(1)))
    floor.finish_backlog()
    assert stops[1].waiting
    floor.run(change_terms, MAR, terms)
    assert stops[1].status == "filled"


def test_two_spread_orders_that_meet_are_deferred_in_both_legs_or_neither():
    floor = Floor(spread_config(only=APR, post_trade_lis=4))
    floor.trade(3, 15, SPREAD)
    assert [event.symbol for event in floor.of(TradePublished)] == [MAR, APR]
    floor.trade(4, 15, SPREAD)
    assert [trade.deferral for trade in trades(floor)] == [("LRGS",)] * 2 and not floor.of(TradePublished)

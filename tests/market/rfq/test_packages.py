"""R7 and R10: a strategy is judged by its own price, and one that makes no sense is refused."""

import pytest

from tests.market.rfq.steps import ask, hit, leg, publish, quote, refused
from tests.market.supervision.steps import alerts, check_recount, quotes
from tests.support.example import GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from venue.market.listings.closes import set_previous_close
from venue.market.listings.contracts import list_instrument
from venue.market.model.order import BUY, SELL
from venue.market.model.reference import Listing, Terms, Threshold
from venue.market.model.state import Statistics
from venue.market.model.trade import TradeCancelled, Traded
from venue.market.rfq.model import Hedge
from venue.market.supervision import reviews
from venue.market.transparency.last_trades import last_trade
from venue.market.transparency.post_trade import TradePublished

APRIL = "ES-BASE-2027-04"


def listed(floor, product, delivery, settlement="fin", close=60, **terms):
    listing = Listing(
        product=product,
        settlement=settlement,
        delivery=delivery,
        terms=Terms(tick=10_000, **terms),
        previous_close=price(close),
    )
    return floor.run(list_instrument, listing).instrument.symbol


def lift(floor, rfq, at):
    quoted = quote(floor, rfq, offer=at)
    publish(floor, rfq)
    hit(floor, quoted)
    return [event.trade for event in floor.of(Traded)]


def strip(floor, at):
    """March closed at 60 and April at 45, so 52.62 is fair."""
    floor.run(set_previous_close, APRIL, price(45))
    return lift(floor, ask(floor, [leg(MONTH), leg(APRIL)], shape="strip"), at)


def test_the_legs_are_flagged_and_move_no_price_statistic_or_alert(floor):
    strip(floor, "52.62")
    assert [event.flags for event in floor.of(TradePublished)] == [("TPAC",), ("TPAC",)]
    for symbol in (MONTH, APRIL):
        contract = floor.market.contracts[symbol]
        assert (contract.market_price, contract.statistics) == (None, Statistics())
        assert last_trade(floor.market, symbol) is None
    floor.move_to("18:30")
    assert [floor.market.contracts[each].closing_price for each in (MONTH, APRIL)] == [price(60), price(45)]
    assert alerts(floor, "") == []
    floor.check_recovery()


def test_a_delta_hedge_and_its_leg_set_no_reference(floor):
    trades = lift(floor, ask(floor, hedge=Hedge(GAS, price(90), price("0.5"))), 61)
    assert [trade.package.price for trade in trades] == [price(61), price(61)]
    assert (floor.market.contracts[GAS].reference, floor.market.contracts[MONTH].market_price) == (None, None)


@pytest.mark.parametrize("legs", [MONTH, [leg(MONTH, BUY, 2)]])
def test_a_lone_leg_is_an_outright_trade(floor, legs):
    (trade,) = lift(floor, ask(floor, legs), 100)
    assert (trade.package, floor.market.contracts[MONTH].market_price) == (None, trade.price)


def test_a_deferred_leg_is_flagged_when_it_appears(floor):
    lift(floor, ask(floor, [leg(MONTH), leg(ILLIQUID)], shape="spark-spread"), -2)
    published = [it for it in floor.move_to("2027-01-20T18:30:00") if isinstance(it, TradePublished)]
    assert [event.flags for event in published] == [("ILQD", "VOLO", "TPAC")] * 2
    assert floor.market.contracts[ILLIQUID].previous_close == price(32)


@pytest.mark.parametrize(
    ("at", "bid", "ask_price", "quoted", "status"),
    [
        ("52.62", "52.42", "52.82", None, "standing"),
        ("52.62", "44.80", "45.20", None, "standing"),  # evidently April's prices
        ("52.62", "44.80", "45.20", "leg", "standing"),
        ("52.62", "44.80", "45.20", "strategy", "cancelled"),
        ("52.62", "50.80", "51.20", None, "cancelled"),
        ("58", "52.42", "52.82", None, "cancelled"),
        ("58", "44.80", "45.20", None, "cancelled"),
    ],
)
def test_a_review_of_one_leg_judges_the_whole_strategy(floor, at, bid, ask_price, quoted, status):
    trades = strip(floor, at)
    floor.run(reviews.request_review, trades[1].id, "ALPHA")
    given = quotes([(name, bid, ask_price) for name in ("CHARLIE", "DELTA", "ECHO")])
    assert floor.run(reviews.decide, trades[1].id, given, quoted=quoted).status == status
    assert len(floor.of(TradeCancelled)) == (2 if status == "cancelled" else 0)
    assert {event.flags for event in floor.of(TradePublished)} <= {("CANC", "TPAC")}
    check_recount(floor)


def test_a_strip_is_held_to_the_limits_of_its_legs_combined(floor):
    third = listed(floor, "Spanish Baseload", "2027-Q3", close=55, max_price=price(60))
    fourth = listed(floor, "Spanish Baseload", "2027-Q4", close=80)
    rfq = ask(floor, [leg(third), leg(fourth)], shape="strip")
    assert "combined price limits of 57.377406 to 76.003622" in refused(floor, quote, rfq, "76.01").text
    assert [trade.price for trade in lift(floor, rfq, "67.50")] == [price("67.50")] * 2


def test_stated_leg_prices_cannot_carry_a_strategy_outside_its_limits(floor):
    rfq = ask(floor, [leg(MONTH), leg(YEAR)], shape="calendar-spread")
    assert refused(floor, quote, rfq, 60, legs=[120, 60]).cause == "price-limit"


def test_the_limits_are_checked_again_at_the_hit(floor):
    rfq = ask(floor, [leg(MONTH), leg(YEAR)], shape="calendar-spread")
    quoted = quote(floor, rfq, offer=59)
    publish(floor, rfq)
    floor.run(set_previous_close, MONTH, price(50))
    assert refused(floor, hit, quoted).cause == "price-limit"


FRENCH_Q3 = ("French Baseload", "2027-Q3", "fin")
PHYSICAL_Q4 = ("French Baseload", "2027-Q4", "phy")
PEAK_Q3 = ("Germany Peaks", "2027-Q3", "fin")
GAS_Q3 = ("TTF HI CAL 51.6", "2027-Q3", "phy")


@pytest.mark.parametrize(
    ("shape", "first", "second", "side", "reason"),
    [
        ("strip", FRENCH_Q3, PHYSICAL_Q4, 0, "is financial and FR-BASE-PHY-2027-Q4 is physical"),
        ("", FRENCH_Q3, PHYSICAL_Q4, BUY, "is financial and"),
        ("calendar-spread", FRENCH_Q3, PHYSICAL_Q4, 0, "is financial and"),
        ("location-spread", FRENCH_Q3, ("Dutch Baseload", "2027-Q3", "phy"), 0, "is financial and"),
        ("location-spread", FRENCH_Q3, PEAK_Q3, 0, "2208 hours and DE-PEAK-2027-Q3 for 792"),
        ("spark-spread", PEAK_Q3, GAS_Q3, 0, "their energy does not match"),
        ("spark-spread", ("Italian Spark Spread (50% Efficiency)", "2027-Q3", "phy"), GAS_Q3, 0, "already"),
        ("", FRENCH_Q3, ("EUA", "2027-12", "phy"), SELL, "EUA-2027-12 in EUR/t"),
    ],
)
def test_a_strategy_that_makes_no_sense_is_refused(floor, shape, first, second, side, reason):
    legs = [leg(listed(floor, *first), BUY), leg(listed(floor, *second), side)]
    assert reason in refused(floor, ask, legs, shape=shape).text


def test_no_plant_makes_more_power_than_it_burns_gas(floor):
    legs = [leg(MONTH, ratio=1), leg(ILLIQUID, ratio=2)]  # 2 MWh a day, not 2 MW
    assert "heat rate" in refused(floor, ask, legs, shape="spark-spread").text


def test_every_leg_is_deferred_with_one_since_its_figures_would_give_that_one_away(floor):
    may = listed(floor, "Spanish Baseload", "2027-05", post_trade_lis=Threshold(5))
    trades = lift(floor, ask(floor, [leg(APRIL), leg(may)], shape="strip"), 59)
    assert [trade.deferral for trade in trades] == [("LRGS",)] * 2 and not floor.of(TradePublished)

"""V12: the closing price that the last minutes form, and what a cancelled trade does to it."""

import pytest

from tests.market.supervision.steps import bust, voice
from tests.support.example import MONTH
from tests.support.floor import Floor, price
from tests.support.plain import COIN, amount, plain_config
from venue.market.listings.closes import set_closing_price


@pytest.fixture
def floor():
    return Floor(closing_price_minutes=15)


def close(floor):
    floor.move_to("18:30")
    return floor.market.contracts[MONTH].closing_price


def last_minutes(floor):
    early = floor.trade(50, 58)
    floor.move_to("18:15")
    return early, floor.trade(99, 60), floor.trade(1, 68)


def test_one_last_lot_cannot_set_the_close(floor):
    last_minutes(floor)
    voice(floor, 1000, 65)  # deferred
    assert close(floor) == price("60.08")
    floor.check_recovery()


def test_a_close_that_fractions_formed_is_read_back_from_a_snapshot():
    floor = Floor(plain_config(), closing_price_minutes=15)
    floor.move_to("18:20")
    for quantity, at in [("0.75", 60000), ("0.25", 60004)]:
        floor.sell(amount(quantity), at, COIN)
        floor.buy(amount(quantity), at, COIN)
    floor.move_to("18:30")
    assert floor.market.contracts[COIN].closing_price == price(60001)
    floor.check_recovery()


def test_without_the_setting_the_last_trade_is_the_close():
    floor = Floor()
    last_minutes(floor)
    assert close(floor) == price(68)


@pytest.mark.parametrize(
    ("quantity", "offer", "conditions", "expected"),
    [
        (5, "61.50", {}, "61.25"),
        (5, 63, {}, 58),  # too wide
        (600, "61.50", {}, 58),  # hidden
        (5, "61.50", {"all_or_none": True}, 58),
    ],
)
def test_without_trades_a_tight_quote_that_all_can_see_is_next(floor, quantity, offer, conditions, expected):
    floor.trade(5, 58)
    floor.buy(5, 61)
    floor.sell(quantity, offer, **conditions)
    assert close(floor) == price(expected)


@pytest.mark.parametrize("moment", ["2027-01-18T19:00:00", "2027-01-19T09:00:00", "2027-01-21T09:00:00"])
def test_the_close_is_formed_again_as_its_trades_are_cancelled(floor, moment):
    early, large, small = last_minutes(floor)
    floor.move_to(moment)
    contract, closes = floor.market.contracts[MONTH], []
    for trade in (large, small, early):
        bust(floor, trade)
        closes.append(contract.closing_price or contract.previous_close)
    assert closes == [price(68), price(58), price(60)]
    floor.check_recovery()


def test_a_later_close_falls_back_to_the_mean_and_not_to_the_last_lot(floor):
    last_minutes(floor)
    floor.move_to("2027-01-19T09:00:00")
    lone = floor.trade(5, 63)
    floor.move_to("2027-01-20T09:00:00")
    bust(floor, lone)
    contract = floor.market.contracts[MONTH]
    assert (contract.previous_close, contract.reference) == (price("60.08"), price("60.08"))


def test_an_operators_close_stays(floor):
    _, large, _ = last_minutes(floor)
    floor.run(set_closing_price, MONTH, price(61))
    close(floor)
    bust(floor, large)
    assert floor.market.contracts[MONTH].closing_price == price(61)

"""I8 and I9 in the market."""

import pytest

from tests.support.floor import Floor, price
from tests.support.plain import COIN, FUTURE, PAIR, SHARE, amount, plain_config
from venue.market.model.order import BUY, SELL
from venue.market.participants.membership import set_credit
from venue.market.positions.net import holders
from venue.market.positions.restriction import ALL_PRODUCTS, restrict


@pytest.fixture
def floor():
    floor = Floor(plain_config())
    yield floor
    floor.check_recovery()


def test_fractions_trade_exactly(floor):
    floor.sell(amount("0.1"), "60000", COIN)
    floor.sell(amount("0.2"), "60000.01", COIN)
    order = floor.buy(amount("0.30000001"), "60001", COIN)
    assert floor.fills() == ["0.1@60000", "0.2@60000.01"]
    assert floor.book(COIN) == (["0.00000001@60001"], [])
    floor.amend(order, 1)
    assert floor.book(COIN) == (["0.7@60001"], [])


def test_notional_is_in_the_instruments_currency_and_counts_the_multiplier(floor):
    trades = floor.trade(100_000_000, "1.08123", PAIR), floor.trade(3, 60005, FUTURE)
    assert [(it.notional, it.currency) for it in trades] == [
        (price(108_123_000), "USD"),
        (price("18001.5"), "USD"),
    ]


@pytest.mark.parametrize(
    ("quantity", "at", "symbol", "words"),
    [
        ("0.5", 200, SHARE, "Quantity 0.5 is not a whole number, and the lot is 1 "),
        ("1000000001", 1, COIN, "between 0.00000001 and 1000000000"),
        ("1", 1_000_000_001, COIN, "above the fixed limit of 1000000000.00"),
        ("1000000000", 1001, COIN, "above the largest, 1000000000000.00 USD"),
    ],
)
def test_sizes_beyond_the_limits_are_refused(floor, quantity, at, symbol, words):
    assert words in floor.refusal(floor.buy, amount(quantity), at, symbol).text


def test_totals_may_outgrow_64_bits(floor):
    for _ in range(12):
        floor.buy(1000, 1_000_000_000, SHARE)
    order = floor.sell(12_001, 1, SHARE)
    assert order.turnover == floor.market.contracts[SHARE].statistics.turnover == 12 * 10**18


def test_credit_does_not_apply_where_it_is_cleared(floor):
    floor.run(set_credit, "ALPHA", ("BRAVO",), {})
    assert floor.trade(1, 200, SHARE).cleared
    assert not any(floor.market.participants["ALPHA"].credit_used.values())


def test_positions_pass_it_by(floor):
    floor.run(restrict, "ALPHA", ALL_PRODUCTS, "Over the limit")
    floor.trade(amount("0.5"), 60000, COIN)
    floor.order("ALPHA", BUY, 1, 100, COIN)
    floor.order("ALPHA", SELL, 5, 70000, COIN)
    assert not holders(floor.market)


def test_it_has_no_price_limits_unless_a_mechanism_is_set(floor):
    assert floor.market.contracts[COIN].limits is None
    banded = Floor(
        plain_config(
            volatility="ranges",
            trading_range="1%",
            reasonable_range="0.5%",
            previous_close="1.08",
            tick="0.0001",
        )
    )
    limits = banded.market.contracts[COIN].limits
    assert (limits.low, limits.high) == (price("1.0692"), price("1.0908"))


def test_only_an_instrument_with_a_last_trading_day_ends(floor):
    floor.trade(1, 200, SHARE)
    order = floor.buy(1, 60000, FUTURE, good_till="2027-01-19")
    floor.move_to("2027-01-20T09:00")
    assert order.status == "expired"
    assert {COIN, PAIR, SHARE, FUTURE} - floor.market.contracts.keys() == {FUTURE}
    assert floor.market.contracts[SHARE].previous_close == price(200)

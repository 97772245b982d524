import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.market.rfq.steps import ask, book, hit, leg, publish, quote, refused
from tests.support.example import CHEAP, FREE, GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import Floor, price
from venue.market.listings.contracts import list_instrument
from venue.market.model.order import BUY, SELL
from venue.market.model.reference import Listing, Terms
from venue.market.model.trade import Traded
from venue.market.rfq.model import Hedge
from venue.market.rfq.pricing import split_price
from venue.market.rfq.strategy import build_strategy


def buy_at(floor, rfq, at, **options):
    """What ALPHA does when it lifts an offer, as "+5@60"."""
    quoted = quote(floor, rfq, offer=at, **options)
    publish(floor, rfq)
    hit(floor, quoted)
    signs = ["+" if event.trade.buy.participant == "ALPHA" else "-" for event in floor.of(Traded)]
    return [sign + fill for sign, fill in zip(signs, floor.fills(), strict=True)]


def list_gas(floor, product, delivery, close):
    listing = Listing(
        product=product,
        settlement="phy",
        delivery=delivery,
        terms=Terms(tick=5000),
        previous_close=price(close),
    )
    return floor.run(list_instrument, listing).instrument.symbol


def test_a_calendar_spread_moves_both_legs_from_their_public_prices(floor):
    rfq = ask(floor, [leg(MONTH), leg(CHEAP)], shape="calendar-spread")
    assert buy_at(floor, rfq, 56) == ["+10@60.5", "-10@4.5"]


def test_ratios_weigh_the_leg_prices(floor):
    rfq = ask(floor, [leg(MONTH, BUY, 2), leg(YEAR, SELL, 3)])
    assert buy_at(floor, rfq, "-59.99") == ["+20@59.99", "-30@59.99"]


def test_a_strip_trades_every_period_at_its_price(floor):
    assert buy_at(floor, ask(floor, [leg(MONTH), leg(CHEAP)], shape="strip"), 33) == ["+10@33", "+10@33"]


def test_a_spark_spread_counts_gas_in_mw_whatever_its_unit(floor):
    in_mw = ask(floor, [leg(FREE), leg(GAS)], shape="spark-spread")
    assert buy_at(floor, in_mw, 7) == ["+10@67", "-20@30"]
    a_day = ask(floor, [leg(MONTH), leg(ILLIQUID)], shape="spark-spread")
    assert buy_at(floor, a_day, -2) == ["+10@60", "-480@31"]  # the illiquid close, 32, plays no part


def test_a_location_spread_matches_mw_with_mwh_a_day(floor):
    rfq = ask(floor, [leg(GAS), leg(list_gas(floor, "PVB MWh", "2027-Q2", 31))], shape="location-spread")
    assert buy_at(floor, rfq, -1) == ["+10@30", "-240@31"]


def test_a_delta_hedge_trades_against_the_strategy_at_its_stated_price(floor):
    rfq = ask(floor, quantity=30, hedge=Hedge(GAS, price("30.5"), price("0.45")))
    assert buy_at(floor, rfq, 60) == ["+30@60", "-15@30.5"]
    assert len({event.trade.link for event in floor.of(Traded)}) == 1


def test_stated_leg_prices_must_add_up(floor):
    rfq = ask(floor, [leg(FREE, BUY), leg(ILLIQUID, SELL)])
    assert "state the leg prices" in refused(floor, quote, rfq, 20).text
    assert "add up to 19.00, not 20.00" in refused(floor, quote, rfq, 20, legs=[50, 31]).text
    assert buy_at(floor, rfq, 20, legs=[51, 31]) == ["+10@51", "-10@31"]


@pytest.mark.parametrize(("at", "text"), [("0.01", "multiple of 0.02"), (500, "price limits")])
def test_a_price_that_the_legs_cannot_make_is_refused_at_once(floor, at, text):
    rfq = ask(floor, [leg(MONTH, BUY, 2), leg(YEAR, SELL, 2)])
    assert text in refused(floor, quote, rfq, at).text


def test_the_most_hidden_leg_decides_how_an_order_is_shown(floor):
    rfq = ask(floor, [leg(MONTH, BUY, 3), leg(YEAR, SELL)], to=["BRAVO", "CHARLIE", "DELTA"])
    for name, size in (("BRAVO", 60), ("CHARLIE", 100), ("DELTA", 200)):
        quote(floor, rfq, offer=120, size=size, by=name)
    publish(floor, rfq)
    assert book(floor, rfq) == ["60@120", "average@120"]


MARKET = Floor().market
LEGS = st.tuples(st.sampled_from([BUY, SELL]), st.integers(1, 12), st.integers(5500, 6500))


@settings(max_examples=200)
@given(st.lists(LEGS, min_size=2, max_size=4))
def test_a_price_that_some_leg_prices_make_is_split_exactly(terms):
    symbols = [MONTH, YEAR, GAS, FREE][: len(terms)]
    legs = [leg(symbol, side, ratio) for symbol, (side, ratio, _) in zip(symbols, terms, strict=True)]
    total = sum(side * ratio * cents * 10_000 for side, ratio, cents in terms)
    prices = split_price(MARKET, build_strategy(MARKET, legs), total)
    assert sum(side * ratio * each for (side, ratio, _), each in zip(terms, prices, strict=True)) == total
    for symbol, each in zip(symbols, prices, strict=True):
        contract = MARKET.contracts[symbol]
        assert each % contract.instrument.terms.tick == 0
        assert contract.limits is None or contract.limits.low <= each <= contract.limits.high

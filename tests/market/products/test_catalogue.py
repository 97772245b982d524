from datetime import date

import pytest

from tests.support.optional_data import CIRCULAR, needs
from venue.market.model.hours import Hours
from venue.market.model.reference import Listing, Rules, Terms
from venue.market.products.catalogue import find_product, parse_band, products, resolve


def listed(name, delivery, settlement=None, symbol="", **terms):
    product = find_product(name, settlement)
    listing = Listing(
        product=product.name,
        settlement=product.settlement,
        delivery=delivery,
        symbol=symbol,
        terms=Terms(tick=product.tick, **terms),
    )
    return resolve(listing, date(2027, 1, 18), Hours(Rules()))


@needs(CIRCULAR)
def test_the_catalogue_is_annex_i():
    rows = [line.split("\t") for line in CIRCULAR.read_text(encoding="utf-8").splitlines()]
    underlyings = {"Electricity": "power", "GAS": "gas", "Environment": "emissions"}
    annex = {find_product(row[0], row[2]): underlyings[row[1]] for row in rows if row[-1] in ("phy", "fin")}
    assert annex == {product: product.underlying for product in products()}


def test_every_product_lists_under_its_own_symbol():
    symbols = {listed(product.name, "M+1", product.settlement).symbol for product in products()}
    assert len(symbols) == 46


@pytest.mark.parametrize(
    ("name", "tick", "energy", "units"),
    [
        ("spanish  BASELOAD", 10_000, 743, ("MW", "MWh")),
        ("TTF HI CAL 51.6", 5_000, 743, ("MW", "MWh")),
        ("PVB MWh", 5_000, 31, ("MWh/day", "MWh")),
        ("TRS", 5_000, 31, ("MWh/day", "MWh")),
        ("EUA", 10_000, 1000, ("lot", "t")),
    ],
)
def test_ticks_and_units(name, tick, energy, units):
    march = listed(name, "2027-03")
    assert (march.terms.tick, march.energy, (march.quantity_unit, march.energy_unit)) == (tick, energy, units)


@pytest.mark.parametrize("name", ["Spanish Baseload", "EUA"])
@pytest.mark.parametrize(("delivery", "ranges"), [("2029-03", ("15 EUR", "50 EUR")), ("Q+1", ("10%", "15%"))])
def test_default_ranges_go_by_the_length_of_delivery(name, delivery, ranges):
    terms = listed(name, delivery).terms
    assert (terms.reasonable_range, terms.trading_range) == tuple(map(parse_band, ranges))


def test_a_listing_keeps_its_own_symbol_and_range():
    instrument = listed("Spanish Baseload", "M+1", symbol="FRONT", trading_range=parse_band("99%"))
    assert (instrument.symbol, instrument.delivery) == ("FRONT", "2027-02")
    assert instrument.terms.trading_range == parse_band("99%")


def test_an_expired_delivery_still_resolves():
    instrument = listed("Spanish Baseload", "2026-05")
    assert (instrument.symbol, instrument.last_trading_day) == ("ES-BASE-2026-05", date(2026, 4, 30))


@pytest.mark.parametrize(
    ("name", "settlement", "fix"),
    [
        ("German Baseload", "fin", "did you mean 'Germany Baseload'"),
        ("TTF", None, "did you mean 'TTF HI CAL 51.6'"),
        ("French Baseload", None, '"phy" or "fin"'),
        ("Spanish Baseload", "phy", 'set settlement to "fin"'),
    ],
)
def test_a_wrong_product_says_the_fix(name, settlement, fix):
    with pytest.raises(ValueError, match=fix):
        find_product(name, settlement)

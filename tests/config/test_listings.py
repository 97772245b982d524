"""I7: runs, prompt contracts, last trading days, and added products with their currencies."""

from datetime import date, timedelta

import pytest
from attrs import evolve

from tests.support.curve import listing, listing_config
from tests.support.floor import Floor, price
from venue.config.definitions import describe_terms, parse_listings
from venue.config.load import load_config
from venue.config.problems import ConfigError
from venue.config.products import parse_product
from venue.config.sandbox import write_sandbox
from venue.market.model.hours import Hours
from venue.market.model.reference import Rules
from venue.market.participants import membership
from venue.market.positions.net import net_position
from venue.market.products.added import add_product
from venue.market.products.catalogue import resolve

UK = {"name": "UK Base", "underlying": "power", "settlement": "phy", "stem": "UK", "currency": "gbp"}


def resolved(table, today="2027-01-18", added=()):
    return [resolve(each, date.fromisoformat(today), Hours(Rules())) for each in parse_listings(table, added)]


@pytest.mark.parametrize(
    ("table", "today", "expected"),
    [
        (listing("M", "m+2 .. m+3"), "2027-01-18", ["M2 2027-03 2027-02-26", "M3 2027-04 2027-03-31"]),
        (listing("Q", "Q+4..Q+4"), "2027-01-18", ["Q4 2028-Q1 2027-12-31"]),
        (listing("DA", "DA"), "2027-01-22", ["DA 2027-01-25 2027-01-22"]),
        (listing("DA", "DA"), "2027-01-23", ["DA 2027-01-26 2027-01-25"]),
        (listing("DA", "DA"), "2027-03-25", ["DA 2027-03-30 2027-03-25"]),  # over Easter
        (listing("B", "BOM"), "2027-01-22", ["B 2027-01-23-BOM 2027-01-22"]),
        (listing("B", "BOM"), "2027-03-30", ["B 2027-03-31 2027-03-30"]),
        (listing("B", "BOM"), "2027-03-31", ["B 2027-04 2027-03-31"]),
        (listing("B", "BOM", product="Spanish Peaks"), "2027-01-29", ["B 2027-02 2027-01-29"]),
        (listing("E", "DEC+1", 70, "EUA", last_trading_day=15), "2027-12-15", ["E 2027-12 2027-12-15"]),
        (listing("E", "DEC+2", 70, "EUA", last_trading_day=15), "2027-12-16", ["E 2029-12 2029-12-14"]),
        (
            listing("E", "2027-12", 70, "EUA", last_trading_day="2027-12-13"),
            "2027-01-18",
            ["E 2027-12 2027-12-13"],
        ),
    ],
)
def test_what_a_listing_stands_for(table, today, expected):
    assert [f"{it.symbol} {it.delivery} {it.last_trading_day}" for it in resolved(table, today)] == expected


def test_a_run_of_fixed_deliveries():
    symbols = [each.symbol for each in resolved(listing(None, "2027-WIN..2028-WIN"))]
    assert symbols == ["ES-BASE-2027-WIN", "ES-BASE-2028-SUM", "ES-BASE-2028-WIN"]


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        *(
            (listing("M", run), "periods of one kind")
            for run in ("M+3..M+1", "M+1..Q+2", "DA..DA", "2028..M+1")
        ),
        (listing(None, "2027-03..2027-Q4"), "periods of one kind"),
        (listing("M", "M+1.."), "no delivery period"),
        (listing("M1", "M+1..M+2"), "leave the number out"),
        (listing("M", "2027-03..2027-04"), "its fixed symbols"),
        (listing("M", "M+1..M+2", isin="DE000BAY0017"), "names one contract"),
        (listing("M", "M+1..M+3", [60, 61]), "has 2 prices"),
        (listing("M", "M+1", last_trading_day="2027-01-20"), "give a day of the month"),
        (listing("W", "W+1", last_trading_day=15), "whole months"),
        (listing("M", "M+1", last_trading_day=32), "from 1 to 31"),
        (listing("M", "2027-03", last_trading_day="2027-04-01"), "the end of delivery, 2027-03-31"),
        (listing("M", "M+1", trading_range="50 GBP"), "amounts here are in EUR"),
        (listing("M", "M+1", product="UK Base", pre_trade_lis="9000 €"), "amounts here are in GBP"),
    ],
)
def test_a_listing_that_makes_no_sense(table, reason):
    with pytest.raises(ConfigError, match=reason):
        parse_listings(table, [parse_product(UK)])


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"stem": None}, "stem is missing"),
        ({"stem": "RFQ"}, "kept for requests for quote"),
        ({"currency": "pounds"}, "three letters"),
        ({"timezone": "London"}, "Europe/London"),
        ({"profile": "19-07"}, "two hours or more"),
        ({"profile": "allowance"}, "emissions, and nothing else"),
        ({"tick": 0}, "above zero"),
    ],
)
def test_a_product_that_makes_no_sense(change, reason):
    with pytest.raises(ConfigError, match=reason):
        parse_product(UK | change)


def test_a_product_delivers_by_its_own_clock_and_has_terms_in_its_own_currency():
    product = parse_product(UK | {"timezone": "America/New_York", "currency": "USD"})
    table = listing(None, "2027-03-14..2027-03-28", product="uk base", pre_trade_lis="9000 usd")
    first, *_, last = resolved(table, added=[product])
    assert (first.symbol, first.energy, last.energy) == ("UK-2027-03-14", 23, 24)
    terms = describe_terms(first.terms, first.currency)
    assert (terms["pre_trade_lis"], terms["trading_range"]) == ("9000 USD", "15%")


@pytest.fixture
def floor():
    tables = listing("EURO", "2027-03"), listing("POUND", "2027-03", product="UK Base")
    return Floor(listing_config(*tables, added=[parse_product(UK)]))


def test_credit_never_adds_two_currencies(floor):
    assert floor.trade(100, 60, "POUND").currency == "GBP"
    caps = {"BRAVO": price(60 * 743)}
    assert "POUND trades in GBP" in floor.refusal(floor.run, membership.set_credit, "ALPHA", (), caps).text
    # As when the file gains the listing after the cap was set at run time.
    floor.run(
        membership.put_participant, evolve(floor.market.participants["ALPHA"].participant, credit_caps=caps)
    )
    floor.sell(1, 60, "POUND")
    floor.buy(1, 60, "POUND")
    assert floor.fills() == []
    assert floor.trade(1, 60, "EURO").quantity == 1
    floor.check_recovery()


@pytest.mark.parametrize(
    "change", [{}, {"stem": "GB"}, {"name": "EUA", "stem": "X"}, {"name": "X", "stem": "ttf"}]
)
def test_a_product_cannot_be_taken_for_another(floor, change):
    assert (floor.refusal(floor.run, add_product, parse_product(UK | change)).cause, floor.last) == (
        "conflict",
        [],
    )


def test_a_product_with_listed_contracts_cannot_change(floor):
    edited = evolve(floor.config.rules, products=(parse_product(UK | {"currency": "USD"}),))
    assert "only its tick" in floor.refusal(floor.configure, evolve(floor.config, rules=edited)).text


def test_an_added_allowance_counts_in_positions_while_it_trades_into_december():
    product = parse_product(UK | {"name": "UKA", "underlying": "emissions"})
    table = listing("UKA", "DEC+1", product="UKA", last_trading_day=15)
    floor = Floor(listing_config(table, added=[product]), start="2027-12-10T09:00:00")
    floor.trade(2, 60, "UKA")
    assert net_position(floor.market, "ALPHA", "UKA", "spot-month") == 2000


def test_the_sandbox_s_curve_has_every_name_and_a_price_on_each_day_across_a_year_s_end(tmp_path):
    write_sandbox(tmp_path)
    config = load_config(tmp_path)
    floor = Floor(config, start="2027-12-14T09:00:00")
    for offset in range(20):
        floor.move_to(f"{date(2027, 12, 14) + timedelta(offset)}T09:00:00")
        closes = [floor.market.contract(each.symbol).previous_close for each in config.listings]
        assert all(price(20) < close < price(120) for close in closes), floor.market.day.today
    floor.check_recovery()

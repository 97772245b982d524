"""Listing, rolling and removing spreads (X1, I6)."""

import shutil

import pytest
from attrs import evolve

from tests.support.curve import LAST_DAY, MONDAY, listing, listing_config
from tests.support.example import CONFIG_DIR, GAS, MONTH
from tests.support.floor import Floor, price
from tests.support.spreads import APR, MAR, MAY, SPREAD, spread_config
from venue.config.load import load_config
from venue.config.problems import ConfigError
from venue.market.listings import contracts
from venue.market.listings.spreads import add_spread, remove_spread
from venue.market.model.reference import SpreadListing


def spread(symbol, *legs):
    return SpreadListing(symbol=symbol, legs=legs)


def curve(*spreads, symbol="M"):
    return Floor(evolve(listing_config(listing(symbol, "M+1..M+3")), spreads=spreads), start=LAST_DAY)


def books(floor):
    return {name: it.instrument.legs for name, it in floor.market.contracts.items() if it.instrument.legs}


def change(floor, symbol, **terms):
    floor.run(contracts.change_terms, symbol, evolve(floor.market.contract(symbol).instrument.terms, **terms))


def test_a_book_stays_with_its_contracts_through_the_roll():
    floor = curve(spread("M1-M2", "M1", "M2"), spread("M2-M3", "M2", "M3"))
    ending, staying = (floor.buy(5, 1, name, good_till="2027-02-10") for name in ("M1-M2", "M2-M3"))
    floor.move_to(MONDAY)
    assert books(floor) == {"M1-M2": ("M1", "M2"), "M2-M3": ("M2", "M3")}
    assert (ending.status, staying.symbol) == ("expired", "M1-M2")
    assert floor.market.symbol_of("ES-BASE-2027-03:ES-BASE-2027-04") == "M1-M2"
    floor.sell(5, 61, "M1"), floor.buy(5, 60, "M2", by="CHARLIE")
    assert staying.status == "filled"
    floor.check_recovery()


def test_a_book_that_no_name_is_left_for_takes_its_fixed_symbol():
    floor = curve(spread("FAR", "M2", "M3"))
    order = floor.buy(5, 1, "FAR", good_till="2027-02-10")
    floor.move_to(MONDAY)
    assert order.symbol == "ES-BASE-2027-03:ES-BASE-2027-04" and books(floor)["FAR"] == ("M2", "M3")


def test_a_fixed_spread_shares_its_book_with_a_relative_one_and_ends_with_its_leg():
    floor = curve(spread("FIXED", "ES-BASE-2027-03", "ES-BASE-2027-04"), spread("FRONT", "M1", "M2"))
    floor.move_to(MONDAY)
    assert books(floor) == {"FIXED": ("M1", "M2")} and floor.market.symbol_of("FRONT") == "FIXED"
    floor.move_to("2027-03-01T09:00")
    assert books(floor) == {"FRONT": ("M1", "M2")} and "FIXED" not in floor.market.aliases


def test_no_spread_takes_the_fixed_symbol_of_another():
    fixed = "ES-BASE-2027-03:ES-BASE-2027-04"
    floor = curve(spread("FAR", "M2", "M3"), spread(fixed, "M1", "M3"))
    order = floor.buy(5, 1, "FAR", good_till="2027-02-10")
    floor.move_to(MONDAY)
    assert floor.market.contract(order.symbol).instrument.legs == ("M1", "M2") and order.status == "live"
    floor.check_recovery()


def test_a_removed_spread_can_be_added_again():
    floor = Floor(spread_config())
    floor.run(remove_spread, SPREAD, "Unused"), floor.run(add_spread, spread(SPREAD, MAR, APR))
    assert books(floor) == {SPREAD: (MAR, APR)}
    floor.check_recovery()


def test_a_listing_with_no_symbol_is_a_leg_by_its_delivery():
    floor = curve(spread("FRONT", "ES-BASE-M+1", "ES-BASE-M+2"), symbol=None)
    floor.move_to(MONDAY)
    assert books(floor) == {"FRONT": ("ES-BASE-2027-03", "ES-BASE-2027-04")}


def test_what_an_operator_adds_or_removes_outlasts_a_restart():
    floor = Floor(spread_config())
    order = floor.buy(1, 15, SPREAD)
    floor.run(add_spread, spread("NEXT", APR, MAY)), floor.run(remove_spread, SPREAD, "Unused")
    floor.configure(floor.config)
    assert books(floor) == {"NEXT": (APR, MAY)} and order.status == "cancelled"
    floor.check_recovery()


def test_a_spread_that_leaves_the_file_is_suspended_with_its_orders():
    floor = Floor(spread_config())
    order = floor.buy(1, 15, SPREAD)
    floor.configure(spread_config(()))
    assert order.status == "live" and "suspended" in floor.refusal(floor.buy, 1, 15, SPREAD).text
    floor.configure(floor.config)
    assert floor.sell(1, 15, SPREAD).filled == 1


def test_a_spread_goes_and_comes_back_with_its_leg():
    floor = Floor(spread_config())
    order = floor.buy(1, 15, SPREAD)
    floor.run(contracts.exclude, APR, "Gone")
    assert order.status == "cancelled" and not books(floor)
    floor.run(contracts.list_instrument, floor.config.listings[1])
    assert books(floor) == {SPREAD: (MAR, APR)}


def test_a_spread_waits_while_its_legs_differ_and_then_takes_their_terms():
    floor = Floor(spread_config())
    fitting, misfit = floor.buy(1, 15, SPREAD), floor.buy(1, "15.01", SPREAD)
    change(floor, MAR, tick=price("0.05"))
    assert "legs differ" in floor.refusal(floor.buy, 1, 15, SPREAD).text
    floor.sell(1, 60, MAR), floor.buy(1, 45, APR, by="CHARLIE")
    assert not floor.market.trades
    change(floor, APR, tick=price("0.05"))
    assert (fitting.status, misfit.status) == ("filled", "cancelled")
    assert "from its legs" in floor.refusal(change, floor, SPREAD, lot=2).text


@pytest.mark.parametrize(
    ("listed", "words"),
    [
        (spread("X", MAR, "NOPE"), "Unknown symbol NOPE"),
        (spread("X", MAR, SPREAD), "is a spread"),
        (spread("X", MAR, "ES-BASE-2027-03"), "the same contract"),
        (spread("X", MAR, MAY), "the same lot: MAR has 1, MAY 5"),
        (spread("X", MAR, APR), "already listed, as MAR-APR"),
        (spread(MAY, APR, MAR), "MAY is already listed"),
    ],
)
def test_a_spread_that_cannot_be_listed_is_refused_with_the_reason(listed, words):
    floor = Floor(spread_config(only=MAY, lot=5))
    assert words in floor.refusal(floor.run, add_spread, listed).text and not floor.last


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (f'legs = ["{MONTH}", "ES-BASE-2027-04"]', None),
        (f'legs = ["{MONTH}", "{GAS}"]', "the same tick"),
        (f'legs = ["{MONTH}", "ES-BASE-2027-4"]', "no \\[\\[instrument\\]\\] in venue.toml has this symbol"),
        (f'legs = ["{MONTH}", "{MONTH}"]', "two different contracts"),
        (f'legs = "{MONTH}"', "write two symbols"),
        (f'legs = ["{MONTH}", "ES-BASE-2028"], order_types = ["short-sale"]', "no short-sale"),
    ],
)
def test_the_file_s_spreads_are_checked(tmp_path, table, words):
    shutil.copytree(CONFIG_DIR, tmp_path, dirs_exist_ok=True)
    file = tmp_path / "venue.toml"
    file.write_text(f'spread = [{{ symbol = "S", {table} }}]\n{file.read_text()}')
    if words is None:
        assert books(Floor(load_config(tmp_path))) == {"S": (MONTH, "ES-BASE-2027-04")}
    else:
        with pytest.raises(ConfigError, match=words):
            load_config(tmp_path)

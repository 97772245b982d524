"""S9 month by month, netted, and for reported positions. Each figure is hours times MW, worked by hand."""

from datetime import date

import pytest
from attrs import evolve

from tests.market.positions.files import DAY, read
from tests.market.supervision.steps import alerts, bust
from tests.records.reading import columns
from tests.records.reading import read as read_report
from tests.records.recorded_floor import RecordedFloor
from tests.support import curve
from tests.support.example import FREE, MONTH, example_config
from tests.support.floor import Floor, price, state_of
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.journal.snapshot import dump_market, load_market
from venue.market.model.reference import Listing, PositionLimit, Terms
from venue.market.notices.alerts import AlertRaised
from venue.market.positions.limits import PositionLimits, PositionLimitSet, approve_hedge, set_limit
from venue.market.positions.months import netted_name, shares
from venue.market.positions.net import NetPositions, net_position
from venue.market.positions.reports import report_positions
from venue.market.positions.restriction import PositionRestricted, lift_restriction, restrict
from venue.market.products.catalogue import products

FRANCE, ITALY, SPAIN = "French Baseload", "Italian Baseload", "Spanish Baseload"
TERMS = ("spot-month", "other-months")


def position(market, product):
    return tuple(net_position(market, "ALPHA", product, term) for term in TERMS)


def listing(*products):
    """A floor with March of each product, under its stem."""
    terms = Terms(tick=price("0.01"), volatility="none")
    listings = [
        Listing(product=it.name, settlement=it.settlement, delivery="2027-03", terms=terms, symbol=it.stem)
        for it in products
    ]
    return Floor(evolve(example_config(), listings=tuple(listings)))


@pytest.fixture
def italy():
    return listing(*(it for it in products() if it.name.startswith(ITALY)))


def report(floor, *rows, day=DAY):
    text = "\n".join(["holder,category,symbol,long,short,hedge", *rows])
    floor.run(report_positions, "ALPHA", day, read(text, day=DAY).holdings)
    return [(it.kind, it.text) for it in floor.of(AlertRaised)]


def test_a_quarter_counts_month_by_month(floor):
    trade = floor.trade(100, 60, FREE)
    for day, expected in (
        ("02-15", (0, 218_400)),
        ("03-15", (72_000, 146_400)),
        ("04-01", (74_400, 72_000)),
        ("05-03", (72_000, 0)),
        ("06-01", (0, 0)),
    ):
        floor.move_to(f"2027-{day}T09:00:00")
        assert position(floor.market, FRANCE) == expected, day
    assert trade.energy == 218_400 and not floor.market.part(NetPositions).contracts
    floor.check_recovery()


@pytest.mark.parametrize(
    ("product", "delivery", "energy", "today", "expected"),
    [
        (SPAIN, "2027-W13", 168, "2027-02-20", (72, 96)),  # 29 March to 4 April
        (SPAIN, "2027-W13", 168, "2027-03-30", (96, 0)),
        (SPAIN, "2027-WIN", 4392, "2027-09-15", (745, 3647)),
        (SPAIN, "2028", 8784, "2028-02-10", (743, 6601)),
        ("Spanish Peaks", "2027-Q2", 780, "2027-03-15", (22 * 12, 43 * 12)),
        ("TTF HI CAL 51.6", "2027-Q4", 2209, "2027-09-15", (745, 1464)),
        ("PVB MWh", "2027-Q2", 91, "2027-04-15", (31, 30)),
        ("An added peak product", "2027-Q2", 780, "2027-03-15", (22 * 12, 43 * 12)),
        ("An added block of two hours", "2027-Q2", 182, "2027-03-15", (60, 122)),
        ("An added allowance", "2027-12", 1000, "2027-12-10", (1000, 0)),
        ("EUA", "2027-12", 1000, "2027-10-31", (0, 1000)),
        ("EUA", "2027-12", 1000, "2027-12-10", (1000, 0)),
        ("EUA", "2027-12", 1000, "2028-01-01", (0, 0)),
    ],
)
def test_what_a_contract_adds_to_each_term(product, delivery, energy, today, expected):
    found = dict(shares(product, delivery, energy, date.fromisoformat(today)))
    assert tuple(found.get((product, term), 0) for term in TERMS) == expected


def test_every_product_with_both_settlements_is_netted():
    by_stem = {it.stem: it for it in products()}
    pairs = [(by_stem[stem[:-4]], it) for stem, it in by_stem.items() if stem.endswith("-PHY")]
    assert len(pairs) == 9 == len(products()) - len({netted_name(it.name) for it in products()})
    floor = listing(*(it for pair in pairs for it in pair))
    for financial, physical in pairs:
        bought = floor.trade(10, 60, financial.stem)
        floor.buy(4, 60, physical.stem, by="BRAVO")
        floor.sell(4, 60, physical.stem, by="ALPHA")
        assert position(floor.market, physical.name) == (0, 6 * bought.unit_energy)


def test_limits_and_restrictions_stored_under_a_settlement_hold_for_the_netted_product(italy):
    for name, limit in (("Fin", 100_000), ("Phy", 7000)):
        italy.run(
            lambda it, *args: it.emit(PositionLimitSet(it.now, *args)), f"{ITALY} ({name})", TERMS[1], limit
        )
    italy.trade(10, 60, "IT-BASE")
    assert alerts(italy, "position") == [("position-breach", "ALPHA"), ("position-breach", "BRAVO")]
    italy.run(lambda it: it.emit(PositionRestricted(it.now, "ALPHA", f"{ITALY} (Fin)", "Over the limit")))
    assert italy.refusal(italy.buy, 1, 50, "IT-BASE-PHY").cause == "forbidden"
    assert italy.sell(10, 70, "IT-BASE-PHY", by="ALPHA").status == "live"
    italy.run(lift_restriction, "ALPHA", ITALY)
    assert italy.buy(1, 50, "IT-BASE-PHY").status == "live"
    italy.run(set_limit, f"{ITALY} (Fin)", TERMS[1], 50_000)
    assert italy.market.part(PositionLimits).limits == {(ITALY, TERMS[1]): 50_000}
    edited = (PositionLimit(product=f"{ITALY} (Phy)", other_months=60_000),)
    italy.configure(evolve(italy.config, rules=evolve(italy.config.rules, position_limits=edited)))
    assert italy.market.part(PositionLimits).limit((ITALY, TERMS[1])) == 60_000
    italy.check_recovery()


def test_a_restricted_order_must_reduce_each_term_that_it_delivers_in():
    april = Listing(
        product=FRANCE, settlement="phy", delivery="2027-04", terms=Terms(tick=price(1), volatility="none")
    )
    config = example_config()
    floor = Floor(evolve(config, listings=(*config.listings, april)), start="2027-03-15T09:00:00")
    floor.run(set_limit, FRANCE, "spot-month", 70_000)
    floor.trade(100, 60, FREE)
    assert ("position-breach", "ALPHA") in alerts(floor, "position")
    month = floor.sell(60, 70, "FR-BASE-PHY-2027-04", by="ALPHA")
    quarter = floor.sell(41, 70, FREE, by="ALPHA")
    floor.run(restrict, "ALPHA", FRANCE, "Over the limit")
    assert (month.status, quarter.status) == ("live", "cancelled")
    assert "(spot-month)" in floor.refusal(floor.sell, 41, 70, FREE, by="ALPHA").text
    assert floor.sell(40, 70, FREE, by="ALPHA").status == "live"


def test_a_restriction_holds_in_a_contract_that_trades_during_its_delivery():
    config = curve.listing_config(curve.listing("FEB", "2027-02", last_trading_day=26))
    floor = Floor(config, start=curve.LAST_DAY)
    floor.trade(10, 60, "FEB")
    floor.run(restrict, "ALPHA", SPAIN, "Over the limit")
    order = floor.sell(5, 70, "FEB", by="ALPHA", good_till="2027-02-10")
    floor.move_to(curve.MONDAY)
    assert order.status == "cancelled"
    assert "FEB is in delivery" in floor.refusal(floor.buy, 1000, 60, "FEB").text


def test_a_reported_position_is_held_against_the_limit(floor):
    floor.run(set_limit, SPAIN, "other-months", 500_000)
    assert report(floor, f"ALPHA,,{MONTH},1000,900,no", f"Client,commercial,{MONTH},0,500,no") == []
    ((kind, text),) = report(floor, f"ALPHA,,{MONTH},1000,0,yes")
    assert kind == "position-breach" and "gives ALPHA a net position of 743000" in text
    floor.run(approve_hedge, "ALPHA", SPAIN, "other-months", 700_000)
    ((kind, text),) = report(floor, f"ALPHA,,{MONTH},1000,0,yes", f"Client,commercial,{MONTH},0,600,no")
    assert kind == "position-approach" and "gives Client a net position of -445800" in text


def test_a_new_limit_applies_to_the_last_report(floor):
    report(floor, f"ALPHA,,{MONTH},1000,0,no")
    floor.run(set_limit, SPAIN, "other-months", 500_000)
    assert alerts(floor, "position") == [("position-breach", "ALPHA")]


@pytest.mark.parametrize("moment", ["2027-01-18T10:00:00", "2027-01-19T10:00:00"])
def test_a_restricted_participant_may_reduce_what_it_reported_and_no_more(floor, moment):
    floor.move_to(moment)
    report(floor, f"ALPHA,,{MONTH},10,0,no")
    floor.run(restrict, "ALPHA", SPAIN, "Over the limit")
    assert floor.refusal(floor.buy, 1, 60).cause == "forbidden"
    floor.buy(4, 60, by="BRAVO")
    floor.sell(4, 60, by="ALPHA")
    assert floor.refusal(floor.sell, 7, 65, by="ALPHA").cause == "forbidden"
    assert floor.sell(6, 65, by="ALPHA").status == "live"
    floor.buy(3, 65, by="BRAVO")
    assert floor.refusal(floor.buy, 1, 60).cause == "forbidden"


def test_a_snapshot_that_dropped_a_quarter_in_delivery_is_counted_again(tmp_path):
    with RecordedFloor(Location(tmp_path / "data"), start="2027-03-30T09:00:00") as floor:
        floor.trade(100, 60, FREE)
        bust(floor, floor.trade(7, 60, FREE))
        floor.move_to("2027-04-02T09:00:00")
        floor.commit()
        earlier = load_market(dump_market(floor.market))
        earlier.parts[NetPositions] = NetPositions()
        floor.journal.save_snapshot(dump_market(earlier))
        floor.move_to("2027-04-05T09:00:00")
        rows = read_report(floor.records, "net-positions", participant="ALPHA")
        assert columns(rows, "term", "quantity", "net") == [(TERMS[0], 100, 74_400), (TERMS[1], 100, 72_000)]
        replica = Replica(floor.journal)
        assert replica.number and position(replica.market, FRANCE) == (74_400, 72_000)
        assert state_of(replica.catch_up()) == state_of(floor.market)

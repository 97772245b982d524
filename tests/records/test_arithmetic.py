"""S8, S10 and S11 against examples worked out on paper. The working is in the comments."""

from datetime import date

import pytest
from attrs import evolve

from tests.market.positions.files import DAY
from tests.market.positions.files import read as read_file
from tests.records.reading import columns, read
from tests.records.recorded_floor import RecordedFloor
from tests.support.example import FREE, MONTH
from tests.support.quotes import two_way
from venue.journal.location import Location
from venue.market.book.mass_quotes import replace_quote
from venue.market.listings.contracts import change_terms
from venue.market.positions.reports import report_positions


@pytest.fixture
def floor(tmp_path):
    with RecordedFloor(Location(tmp_path / "data")) as floor:
        yield floor


def ratios(floor):
    names = ("participant", "orders", "transactions", "ratio_by_number", "order_volume", "ratio_by_volume")
    return columns(read(floor.records, "order-to-trade"), *names)


def test_one_order_filled_in_ten_pieces_is_one_transaction(floor):
    floor.buy(10, 60)
    for _ in range(10):
        floor.sell(1, 60)
    assert ratios(floor) == [("ALPHA", 1, 1, "0.00", 10, "0.00"), ("BRAVO", 10, 10, "0.00", 10, "0.00")]


def test_the_ratios_of_a_mixed_day(floor):
    first = floor.buy(10, 60)  # 1 order, 10 MW
    floor.sell(4, 60)
    floor.amend(first, 12, 59)  # 2 orders: 6 MW taken out and 8 put in
    floor.sell(3, 59)
    floor.cancel(first)  # 1 order, 5 MW
    floor.sell(2, 61)
    floor.buy(9, 61, validity="ioc")  # 2 orders: 9 MW entered and 7 cancelled
    # 6 orders / 2 that traded - 1, and 45 MW / 9 MW - 1
    assert ratios(floor)[0] == ("ALPHA", 6, 2, "2.00", 45, "4.00")


def test_the_market_maker_test_on_each_of_its_edges(floor):
    floor.move_to("2027-01-29T18:00:00")
    quotes = {
        "ALPHA": (10, 59.4, 5, 60.6),  # sizes 50% apart, and a spread of 2% of 60
        "BRAVO": (11, 59.4, 5, 60.6),  # 55% apart
        "CHARLIE": (10, 59.39, 10, 60.6),  # a cent too wide
    }
    orders = {}
    for name, (bid_size, bid, offer_size, offer) in quotes.items():
        terms = {"by": name, "own_account": True, "good_till": "2027-02-26"}
        orders[name] = floor.buy(bid_size, bid, **terms)
        floor.sell(offer_size, offer, **terms)
    floor.move_to("2027-02-12T13:15:00")  # nine whole days, and 5.25 of the tenth's 10.5 hours
    floor.cancel(orders["ALPHA"])
    floor.move_to("2027-03-01T07:00:00")
    rows = read(floor.records, "market-makers", first_day=date(2027, 2, 1))
    # 9.5 of February's 20 trading days are 47.5% of its hours
    assert [tuple(row.values()) for row in rows] == [("2027-02", "ALPHA", MONTH, 20, 10, "47.50", True)]


def test_mass_quotes_count_as_market_making_and_in_the_ratios(floor):
    terms = evolve(floor.market.contracts[MONTH].instrument.terms, order_types=("mass-quote",))
    floor.run(change_terms, MONTH, terms)
    floor.move_to("2027-02-01T08:00:00")
    floor.run(replace_quote, two_way(MONTH, (10, 59.4), (10, 60.6)))  # 2 orders, 20 MW
    floor.run(replace_quote, two_way(MONTH, (10, 59.4), (10, 60.5)))  # an unchanged bid; 2 orders, 20 MW
    floor.run(replace_quote, two_way(MONTH, (8, 59.4), (10, 60.5)))  # 2 orders, 18 MW
    floor.buy(2, 60.5, by="BRAVO")
    floor.move_to("13:15")  # half of the day's 10.5 hours
    floor.run(replace_quote, two_way(MONTH, (8, 59.4)))  # 1 order, 8 MW
    floor.move_to("2027-03-01T07:00:00")
    assert ratios(floor)[0] == ("ALPHA", 7, 1, "6.00", 66, "32.00")
    rows = read(floor.records, "market-makers", first_day=date(2027, 2, 1))
    assert [tuple(row.values()) for row in rows] == [("2027-02", "ALPHA", MONTH, 20, 1, "2.50", False)]


def test_two_weekly_reports_across_the_start_of_a_quarter(floor):
    def send(participant, day, *rows):
        text = "\n".join(["holder,category,symbol,long,short,hedge", *rows])
        floor.run(report_positions, participant, day, read_file(text, day=DAY).holdings)

    def totals(friday):
        rows = read(floor.records, "weekly-positions", first_day=friday, last_day=friday)
        names = ("long", "short", "long_change", "short_change", "long_percent", "short_percent", "holders")
        held = [row for row in rows if row["kind"] == "total" and (row["long"], row["short"]) != ("0", "0")]
        return columns(held, "category", *names)

    floor.move_to("2027-03-25T19:00:00")
    funds = [f"Fund {number},investment-fund,{FREE},2,0,no" for number in range(5)]
    send("ALPHA", date(2027, 3, 25), *funds, f"ALPHA,commercial,{FREE},20,0,yes")
    send("BRAVO", date(2027, 3, 25), f"BRAVO,commercial,{FREE},0,30,no")
    floor.move_to("2027-04-06T09:00:00")
    # Q2 has 2,184 hours. Of the 30 MW that are long, the funds hold 10.
    assert totals(date(2027, 3, 26)) == [
        ("investment-fund", "21840", "0", "21840", "0", "33.33", "0.00", 5),
        ("commercial", "43680", "65520", "43680", "65520", "66.67", "100.00", None),
    ]
    # A week later April's 720 hours are in delivery, which leaves 1,464.
    assert totals(date(2027, 4, 2)) == [
        ("investment-fund", "14640", "0", "-7200", "0", "33.33", "0.00", 5),
        ("commercial", "29280", "43920", "-14400", "-21600", "66.67", "100.00", None),
    ]

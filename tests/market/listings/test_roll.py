"""I6 and V11: what happens to March when it goes from M2 to M1."""

from contextlib import suppress
from datetime import date
from random import Random

import pytest
from attrs import evolve
from msgspec.structs import replace

from tests.market.rfq.steps import ask, leg
from tests.support.curve import LAST_DAY, MONDAY, listing, listing_config, months
from tests.support.example import MONTH
from tests.support.floor import Floor, price
from venue.config.definitions import parse_listings, read_listings
from venue.config.problems import Problems
from venue.market.listings import contracts, halts
from venue.market.listings.closes import set_closing_price, set_previous_close
from venue.market.model.listing_events import ContractsRenamed
from venue.market.model.order import BUY, SELL, DeskRecord
from venue.market.model.refusal import Refusal
from venue.market.model.trade import Traded
from venue.market.orders.cancellation import live_orders
from venue.market.positions.net import NetPositions
from venue.market.positions.reports import instruments_on
from venue.market.rfq.state import open_rfqs
from venue.market.rfq.strategy import WantedLeg, build_strategy
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.trades.off_book import Deal, Party
from venue.market.transparency.last_trades import last_trade
from venue.market.transparency.pre_trade import ShownPrices, shown_prices
from venue.market.voice.applications import register_application
from venue.market.voice.indications import IndicationEnded, Interest, Sender, send_indication

ISIN = "DE000BAY0017"


@pytest.fixture
def floor():
    floor = Floor(months(), start=LAST_DAY)
    yield floor
    floor.check_recovery()


def deliveries(floor):
    return {symbol: each.instrument.delivery for symbol, each in floor.market.contracts.items()}


def test_a_suspended_contract_stays_suspended_and_the_next_is_open(floor):
    floor.run(halts.halt_instrument, "M2", "suspension", "Notice")
    floor.move_to(MONDAY)
    assert deliveries(floor) == {"M1": "2027-03", "M2": "2027-04"}
    assert (floor.refusal(floor.buy, 1, 60, "M1").cause, floor.buy(1, 60, "M2").status) == ("closed", "live")


def test_live_orders_keep_their_priority(floor):
    first, second = (floor.buy(1, 60, "M2", by=name, good_till="2027-02-10") for name in ("ECHO", "ALPHA"))
    ended = floor.buy(1, 60, "M1", good_till="2027-02-10")
    floor.move_to(MONDAY)
    assert [each.names for each in floor.of(ContractsRenamed)] == [{"M2": "M1"}]
    floor.sell(1, 60, "M1")
    assert [(it.symbol, it.status) for it in (first, second, ended)] == [
        *(("M1", "filled"), ("M1", "live"), ("M1", "expired"))
    ]


def test_a_price_that_rests_on_an_unpublished_trade_stays_hidden_until_it_is_due():
    floor = Floor(months(second={"liquid": False}), start=LAST_DAY)
    floor.trade(5, "71.23", "M2")
    floor.move_to(MONDAY)
    march = floor.market.contracts["M1"]
    assert (march.instrument.terms.liquid, march.previous_close) == (True, price("71.23"))
    assert floor.market.contracts["M2"].previous_close == price(60)
    assert "21.23" not in floor.refusal(floor.buy, 1, 200, "M1").text
    floor.move_to("2027-02-02T18:29:59")
    assert (shown_prices(march), last_trade(floor.market, "M1")) == (ShownPrices(), None)
    floor.move_to("18:30")
    assert shown_prices(march).previous_close == last_trade(floor.market, "M1").price == price("71.23")
    assert last_trade(floor.market, "M2") is None
    floor.check_recovery()


def test_a_new_contract_starts_from_the_latest_close_under_its_name():
    for symbol in ("DAY", None):
        floor = Floor(listing_config(listing(symbol, "D+1")))
        floor.run(set_closing_price, next(iter(floor.market.contracts)), price(150))
        floor.move_to("2027-01-19T09:00:00")
        assert floor.buy(1, 150, "ES-BASE-2027-01-20").status == "live"


def test_a_new_contract_starts_from_its_theoretical_price():
    tables = listing("M", "M+1..M+3", ["60", "45", "48"]), listing("Q1", "Q+1", 50)
    floor = Floor(listing_config(*tables), start="2027-02-26T09:00:00")
    floor.move_to("2027-03-01T09:00:00")
    assert floor.market.contracts["M3"].previous_close == price("57.07")  # June, from Q2, April and May


def test_months_that_never_trade_keep_to_their_quarters():
    tables = listing("M", "M+1..M+3", ["60", "45", "48"]), listing("Q", "Q+1..Q+3", ["50", "70", "90"])
    floor, starts = Floor(listing_config(*tables), start="2027-02-26T09:00:00"), []
    for month in ("03", "06", "09"):
        floor.move_to(f"2027-{month}-01T09:00:00")
        starts.append(floor.market.contracts["M3"].previous_close)
    assert starts == [price("57.07"), price(70), price(90)]  # June, September and December
    floor.check_recovery()


def test_a_month_that_has_traded_comes_off_its_quarter_and_one_that_has_not_shares_the_rest():
    tables = listing("M", "M+1..M+3", ["60", "45", "48"]), listing("Q", "Q+1..Q+2", ["50", "70"])
    floor = Floor(listing_config(*tables), start="2027-02-26T09:00:00")
    floor.move_to("2027-05-31T09:00:00")
    floor.trade(1, 64, "ES-BASE-2027-07")
    floor.move_to("19:00")
    assert floor.market.contracts["M3"].previous_close == price("73.05")  # Q3 less July, over 1,464 hours


@pytest.mark.parametrize("when", ["19:00", "2027-01-19T09:00:00", "2027-01-21T09:00:00"])
@pytest.mark.parametrize(("minutes", "expected"), [(0, 64), (15, 63)])
def test_a_cancelled_trade_leaves_the_contracts_that_started_from_it(when, minutes, expected):
    floor = Floor(listing_config(listing("DAY", "DA")), closing_price_minutes=minutes)
    floor.move_to("18:20")
    floor.trade(1, 62, "DAY")
    floor.trade(1, 64, "DAY")
    wrong = floor.trade(10, 110, "DAY")
    floor.move_to(when)
    floor.run(cancel_unsettleable, wrong.id, "No", [wrong])
    day = floor.market.contracts["DAY"]
    assert day.previous_close == day.reference == price(expected)
    floor.move_to("2027-01-22T09:00:00")
    assert floor.market.contracts["DAY"].reference == price(expected)
    floor.check_recovery()


@pytest.mark.parametrize("when", ["19:00", "2027-03-02T19:00:00"])
def test_a_cancelled_trade_leaves_a_theoretical_first_price(when):
    tables = listing("M", "M+1..M+3", ["60", "45", "48"]), listing("Q1", "Q+1", 50)
    floor = Floor(listing_config(*tables), start="2027-02-26T09:00:00")
    wrong = floor.trade(1, 55, "Q1")
    floor.move_to(when)
    floor.run(cancel_unsettleable, wrong.id, "No", [wrong])
    floor.move_to("2027-03-03T09:00:00")
    assert floor.market.contracts["M3"].reference == price("57.07")
    floor.check_recovery()


def test_an_operator_s_first_price_outlasts_a_cancelled_trade():
    floor = Floor(listing_config(listing("DAY", "DA")))
    wrong = floor.trade(1, 70, "DAY")
    floor.move_to("2027-01-19T09:00:00")
    floor.run(set_previous_close, "DAY", price(70))
    floor.run(cancel_unsettleable, wrong.id, "No", [wrong])
    assert floor.market.contracts["DAY"].reference == price(70)


def test_an_isin_belongs_to_the_first_contract_that_had_it():
    floor = Floor(months(second={"isin": ISIN}), start=LAST_DAY)
    floor.move_to(MONDAY)
    floor.configure(months(first={"max_quantity": 9}, second={"isin": ISIN, "max_quantity": 9}))
    assert [each.instrument.isin for each in floor.market.contracts.values()] == [ISIN, ""]


def test_an_operator_s_terms_follow_the_contract_and_configured_ones_the_name():
    floor = Floor(months(first={"max_quantity": 50, "pre_trade_lis": 40, "lot": 5}), start=LAST_DAY)
    terms = floor.market.contracts["M2"].instrument.terms
    floor.run(contracts.change_terms, "M2", evolve(terms, max_quantity=10))
    order = floor.buy(3, 60, "M2", good_till="2027-02-01")
    floor.move_to(MONDAY)
    march, april = (each.instrument.terms for each in floor.market.contracts.values())
    assert (march.max_quantity, march.pre_trade_lis.amount, march.lot, order.status) == (10, 40, 1, "live")
    assert april == terms
    floor.move_to("19:00")
    assert floor.market.contracts["M1"].instrument.terms.lot == 5
    floor.check_recovery()


def test_an_excluded_contract_comes_back_under_no_name(floor):
    floor.run(contracts.exclude, "M2", "Delisted")
    floor.move_to(MONDAY)
    assert deliveries(floor) == {"M2": "2027-04"}
    floor.move_to("2027-03-01T09:00:00")
    assert deliveries(floor) == {"M1": "2027-04", "M2": "2027-05"}


def test_a_circuit_breaker_ends_under_the_new_name(floor):
    floor.move_to("18:28")
    floor.run(halts.trip_breaker, "M2", None, 300, "Outage")
    floor.move_to("18:32")
    assert [list(each.stoppages) for each in floor.market.contracts.values()] == [["breaker"], []]
    floor.move_to("18:33")
    assert floor.market.contracts["M1"].stoppages == {}


@pytest.mark.parametrize("when", ["19:00", MONDAY])
def test_a_trade_cancelled_after_the_roll_corrects_its_own_contract(floor, when):
    floor.trade(1, 61, "M2")
    wrong = floor.trade(1, 70, "M2")
    floor.move_to(when)
    floor.run(cancel_unsettleable, wrong.id, "No", [wrong])
    floor.move_to("2027-02-02T09:00:00")
    assert floor.market.contracts["M1"].previous_close == last_trade(floor.market, "M1").price == price(61)


def test_a_contract_with_no_next_name_goes_on_under_its_fixed_symbol():
    floor = Floor(listing_config(listing("M2", "M+2")), start=LAST_DAY)
    order = floor.buy(1, 60, "M2", good_till="2027-02-10")
    floor.move_to(MONDAY)
    assert (deliveries(floor), order.symbol) == ({MONTH: "2027-03", "M2": "2027-04"}, MONTH)


def test_two_listings_that_reach_one_contract_share_its_book():
    floor = Floor(listing_config(listing("M1", "M+1"), listing(None, "2027-03")), start=LAST_DAY)
    floor.buy(1, 60, MONTH, good_till="2027-02-10")
    floor.move_to(MONDAY)
    floor.sell(1, 60, "M1")
    assert (floor.fills(), list(floor.market.contracts)) == (["1@60"], [MONTH])
    floor.check_recovery()


def test_every_command_knows_a_contract_by_its_fixed_symbol():
    floor = Floor(months(second={"liquid": False}), start=LAST_DAY)
    order = floor.buy(1, 60, MONTH)
    assert (order.symbol, live_orders(floor.market, symbol=MONTH)) == ("M2", [order])
    deal = Deal(MONTH, price(60), 1, Party("ALPHA"), Party("BRAVO"))
    floor.run(register_application, deal, DeskRecord("desk", "phone"))
    assert floor.of(Traded)[0].trade.symbol == "M2"
    assert floor.run(send_indication, Interest(MONTH, BUY, 1), Sender("ALPHA")).interest.symbol == "M2"
    assert build_strategy(floor.market, [WantedLeg(MONTH)]).symbol == "M2"
    floor.run(set_closing_price, MONTH, price(61))
    floor.run(halts.halt_instrument, MONTH, "halt", "News")
    floor.run(halts.trip_breaker, MONTH, None, 60, "News")
    floor.run(halts.resume_instrument, MONTH, "Over")
    floor.run(contracts.exclude, MONTH, "Delisted")
    assert floor.refusal(floor.buy, 1, 60, MONTH).cause == "unknown-symbol"
    floor.check_recovery()


def test_a_position_report_s_symbols_mean_what_they_did_on_its_date(floor):
    floor.move_to(MONDAY)
    friday, monday = (instruments_on(floor.market, date(2027, *day)) for day in ((1, 29), (2, 1)))
    assert [each["M1"].delivery for each in (friday, monday)] == ["2027-02", "2027-03"]
    assert [each[MONTH].symbol for each in (friday, monday)] == ["M2", "M1"]
    assert [each["ES-BASE-2027-02"].symbol for each in (friday, monday)] == ["M1", "ES-BASE-2027-02"]


def test_a_position_report_follows_a_name_that_rolls_on_to_a_fixed_listing():
    floor = Floor(listing_config(listing("M1", "M+1"), listing("MAR", "2027-03")), start=LAST_DAY)
    floor.move_to(MONDAY)
    friday, monday = (instruments_on(floor.market, date(2027, *day)) for day in ((1, 29), (2, 1)))
    assert [(each["M1"].symbol, each["M1"].delivery) for each in (friday, monday)] == [
        *(("M1", "2027-02"), ("MAR", "2027-03"))
    ]
    floor.move_to("2027-02-24T09:00:00")
    assert instruments_on(floor.market, date(2027, 2, 10))["M1"].symbol == "MAR"
    floor.check_recovery()


@pytest.mark.parametrize(
    "slip",
    [
        listing("MAR", "2027-05"),
        listing("MAR", "2027-03", product="Portuguese Baseload"),
        listing("MAR", "2027-03", last_trading_day="2027-01-15"),
    ],
)
def test_a_slip_under_a_symbol_with_live_orders_is_refused_and_changes_nothing(slip):
    floor = Floor(listing_config(listing("MAR", "2027-03")))
    order = floor.buy(1, 60, "MAR")
    assert (
        "MAR is Spanish Baseload 2027-03 and has live"
        in floor.refusal(floor.configure, listing_config(slip)).text
    )
    assert (floor.last, order.status) == ([], "live")


@pytest.mark.parametrize("delivery", ["2027-11", "M+7"])
def test_no_other_period_takes_a_fixed_symbol(floor, delivery):
    problems = Problems()
    (wrong,) = read_listings(listing("ES-BASE-2027-08", delivery), (), problems)
    assert [floor.refusal(floor.run, contracts.list_instrument, wrong).text] == problems.warnings
    assert "fixed symbol for 2027-08" in problems.warnings[0]
    floor.run(contracts.list_instrument, *parse_listings(listing("EUA-2027", "2027-12", product="EUA")))


def test_an_edited_symbol_renames_the_contract(floor):
    order = floor.buy(1, 60, "M1")
    floor.configure(listing_config(listing("FRONT", "M+1"), listing("M2", "M+2")))
    floor.sell(1, 60, "FRONT")
    assert order.status == "filled"


def test_a_run_is_listed_whole_or_not_at_all(floor):
    refusal = floor.refusal(floor.run, contracts.list_instruments, parse_listings(listing("M", "M+2..M+4")))
    assert (refusal.text, floor.last) == ("M2 is already listed", [])
    again = parse_listings(listing("MAR", "2027-03"))
    assert "already listed, as M2" in floor.refusal(floor.run, contracts.list_instruments, again).text
    floor.run(contracts.list_instruments, parse_listings(listing("M", "M+3..M+4")))
    assert list(deliveries(floor).values()) == ["2027-02", "2027-03", "2027-04", "2027-05"]


def outcome_of_a_flow(config, name_of):
    """Orders in the first months of 2028 through the ends of a year and a month, the same for any names."""
    floor, random = Floor(config, start="2027-12-28T09:00:00"), Random(1)
    market, closes = floor.market, []
    for day in ("2027-12-29", "2027-12-31", "2028-01-03", "2028-01-28", "2028-01-31", "2028-02-01"):
        floor.move_to(f"{day}T09:00:00")
        for _ in range(40):
            name = name_of(market, random.choice(("2028-01", "2028-02", "2028-03")))
            terms = (
                random.choice(("ALPHA", "BRAVO", "ECHO")),
                random.choice((BUY, SELL)),
                random.randint(1, 9),
            )
            good_till = random.choice((None, str(date.fromordinal(market.day.today.toordinal() + 30))))
            with suppress(Refusal):
                floor.order(*terms, random.randint(55, 65), name, good_till=good_till)
        trade = random.choice(list(market.trades.values()))
        floor.move_to("19:00")
        floor.run(cancel_unsettleable, trade.id, "No")
        closes += sorted(
            (it.instrument.delivery, it.closing_price)
            for it in market.contracts.values()
            if it.instrument.delivery <= "2028-03"
        )
    trades = [replace(event.trade, symbol="") for event in floor.events if isinstance(event, Traded)]
    return trades, closes, market.part(NetPositions)


def test_the_same_flow_on_fixed_and_on_relative_symbols_has_the_same_outcome():
    def relative_name(market, delivery):
        return next((name for name, it in market.contracts.items() if it.instrument.delivery == delivery), "")

    fixed = outcome_of_a_flow(
        listing_config(listing(None, "2028-01..2028-03")), lambda _, it: f"ES-BASE-{it}"
    )
    assert outcome_of_a_flow(listing_config(listing("M", "M+1..M+3")), relative_name) == fixed
    assert len(fixed[0]) > 60


def test_an_edited_symbol_ends_the_contract_s_rfqs_and_indications(floor):
    floor.run(send_indication, Interest("M1", BUY, 1), Sender("ALPHA"))
    ask(floor, [leg("M1")])
    other = ask(floor, [leg("M2")])
    floor.configure(listing_config(listing("FRONT", "M+1"), listing("M2", "M+2")))
    assert [each.number for each in open_rfqs(floor.market)] == [other.number]
    assert len(floor.of(IndicationEnded)) == 1

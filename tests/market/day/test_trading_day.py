"""I2, I5, and what a restart makes of the configuration."""

from datetime import date

from attrs import evolve

from tests.support.example import ILLIQUID, MONTH, YEAR, example_config
from tests.support.floor import Floor, price
from venue.market.day import schedule
from venue.market.listings import contracts, halts
from venue.market.listings.closes import set_closing_price
from venue.market.model.listing_events import ClosingPriceSet
from venue.market.model.reference import Band
from venue.market.participants import membership


def with_listings(*changes):
    config = example_config()
    return evolve(config, listings=tuple(evolve(config.listings[0], **change) for change in changes))


def test_i5_the_market_trades_on_business_days_only():
    floor = Floor(start="2027-01-22T07:59:59")
    for moment, is_open in [
        ("2027-01-22T07:59:59", False),
        ("2027-01-22T08:00:00", True),
        ("2027-01-22T18:30:00", False),
        ("2027-01-23T12:00:00", False),
        ("2027-03-26T12:00:00", False),  # Good Friday
        ("2027-03-30T08:00:00", True),  # summer time
    ]:
        floor.move_to(moment)
        assert floor.market.day.is_open is is_open, moment


def test_i5_an_operator_opens_out_of_hours(floor):
    floor.move_to("19:00")
    assert floor.refusal(floor.buy, 1, 60).cause == "closed"
    floor.run(schedule.open_out_of_hours, floor.market.hours.parse("2027-01-18T20:00:00"))
    floor.trade(1, 62)
    order = floor.buy(1, 60)
    floor.move_to("2027-01-19T07:00:00")
    assert (order.status, floor.market.contracts[MONTH].previous_close) == ("expired", price(62))


def test_a_venue_that_never_closes_still_ends_each_day():
    floor = Floor(open=0, close=24 * 60, calendar="every-day")
    order = floor.buy(1, 60)
    floor.move_to("2027-01-19T00:00:00")
    assert (order.status, floor.market.day.is_open) == ("expired", True)
    floor.check_recovery()


def test_an_operator_s_closing_price_stands(floor):
    floor.run(set_closing_price, MONTH, price(64))
    floor.trade(1, 61)
    floor.move_to("2027-01-19T08:00:00")
    assert floor.market.contracts[MONTH].reference == price(64)


def test_i2_trading_ends_at_the_last_close_before_delivery(floor):
    floor.move_to("2027-02-26T18:00:00")
    order = floor.buy(1, 60, good_till="2027-03-05")
    floor.move_to("18:30")
    assert (order.status, MONTH in floor.market.contracts) == ("expired", False)


def test_i2_a_relative_listing_rolls():
    floor = Floor(with_listings({"delivery": "M+1"}, {"delivery": "M+2"}, {"delivery": "Q+1", "symbol": "Q"}))
    assert list(floor.market.contracts) == ["ES-BASE-2027-02", MONTH, "Q"]
    floor.move_to("2027-03-31T18:30:00")
    deliveries = {symbol: each.instrument.delivery for symbol, each in floor.market.contracts.items()}
    assert deliveries == {"ES-BASE-2027-05": "2027-05", "ES-BASE-2027-06": "2027-06", "Q": "2027-Q3"}
    floor.check_recovery()


def test_i2_an_exclusion_cancels_orders_and_outlasts_a_restart(floor):
    order = floor.buy(1, 60)
    floor.run(contracts.exclude, MONTH, "Delisted")
    floor.configure(floor.config)
    floor.move_to("2027-01-19T09:00:00")
    assert (order.status, floor.refusal(floor.buy, 1, 60).cause) == ("cancelled", "unknown-symbol")


def test_an_unchanged_configuration_records_nothing(floor):
    floor.configure(floor.config)
    assert floor.last == []


def test_an_edited_key_wins_and_other_run_time_changes_stand(floor):
    terms = floor.market.contracts[MONTH].instrument.terms
    floor.run(contracts.change_terms, MONTH, evolve(terms, max_quantity=10, liquid=False))
    floor.run(membership.set_credit, "ALPHA", ("ECHO",), {})
    first, *others = floor.config.listings
    edited = evolve(first, terms=evolve(first.terms, max_quantity=99))
    renamed = evolve(floor.config.participants[0], name="New name")
    members = (renamed, *floor.config.participants[1:])
    floor.configure(evolve(floor.config, listings=(edited, *others), participants=members))
    terms, alpha = (
        floor.market.contracts[MONTH].instrument.terms,
        floor.market.participants["ALPHA"].participant,
    )
    assert (terms.max_quantity, terms.liquid, alpha.name, alpha.barred) == (99, False, "New name", ("ECHO",))


def test_an_instrument_left_out_of_the_file_is_suspended_with_its_orders(floor):
    order = floor.buy(1, 60, YEAR)
    floor.configure(with_listings({}))
    assert (floor.refusal(floor.buy, 1, 60, YEAR).cause, order.status) == ("closed", "live")
    floor.configure(floor.config)
    floor.sell(1, 60, YEAR)
    assert order.status == "filled"


def test_b6_crossed_orders_wait_for_trading_to_resume(floor):
    floor.sell(1, 60, by="CHARLIE")
    floor.buy(1, 61, by="DELTA")
    floor.run(halts.halt_instrument, MONTH, "suspension", "Notice")
    floor.run(membership.set_credit, "DELTA", (), {})
    assert floor.fills() == []
    floor.run(halts.resume_instrument, MONTH, "Lifted")
    assert floor.fills() == ["1@60"]


def test_a_suspended_participant_loses_its_orders_and_enters_none(floor):
    order = floor.buy(1, 60)
    floor.run(membership.suspend, "ALPHA", "Margin")
    assert (order.status, floor.refusal(floor.buy, 1, 60).cause) == ("cancelled", "forbidden")
    floor.run(membership.reinstate, "ALPHA")
    assert floor.buy(1, 60).status == "live"


def test_t6_an_instrument_stays_illiquid_until_the_trades_behind_its_reference_are_public(floor):
    floor.trade(5, "33.5", ILLIQUID)
    contract = floor.market.contracts[ILLIQUID]
    liquid = evolve(contract.instrument.terms, liquid=True)
    assert "T6" in floor.refusal(floor.run, contracts.change_terms, ILLIQUID, liquid).text
    *others, illiquid = floor.config.listings
    floor.configure(evolve(floor.config, listings=(*others, evolve(illiquid, terms=liquid))))
    assert not contract.instrument.terms.liquid
    floor.move_to("2027-01-20T18:30:00")
    floor.run(contracts.change_terms, ILLIQUID, liquid)
    assert contract.instrument.terms.liquid


def test_i2_a_restart_during_a_late_opening_brings_no_ended_contract_back():
    floor = Floor(with_listings({"delivery": "M+1", "symbol": "FRONT"}), start="2027-01-29T18:00:00")
    floor.move_to("19:00")
    floor.run(schedule.open_out_of_hours, floor.market.hours.parse("2027-01-29T20:00:00"))
    order = floor.buy(1, 60, "FRONT")
    floor.configure(floor.config)
    assert (floor.market.contracts["FRONT"].instrument.delivery, order.status) == ("2027-03", "live")
    floor.check_recovery()


def test_b8_an_order_never_outlives_its_date_when_that_becomes_a_holiday(floor):
    order = floor.buy(1, 60, good_till="2027-01-19")
    floor.move_to("19:00")
    rules = evolve(floor.config.rules, holidays=(order.expire_date,))
    floor.configure(evolve(floor.config, rules=rules))
    floor.move_to("2027-01-20T08:00:00")
    assert order.status == "expired"


def test_an_edited_close_may_lie_between_ticks_and_is_friday_s_on_a_monday(floor):
    floor.configure(with_listings({"previous_close": price("61.005")}))
    assert [each.day for each in floor.of(ClosingPriceSet)] == [date(2027, 1, 15)]
    limits = floor.market.contracts[MONTH].limits
    assert (limits.low, limits.high) == (price("11.01"), price(111))


def test_the_widest_range_can_be_stored(floor):
    terms = floor.market.contracts[YEAR].instrument.terms
    floor.run(contracts.change_terms, YEAR, evolve(terms, trading_range=Band(price(10**11), percent=True)))
    floor.trade(1, 1_000_000, YEAR)
    floor.move_to("11:30")
    assert floor.market.contracts[YEAR].limits.low == price(-1_000_000)


def test_prices_that_nobody_watches_are_forgotten_at_midnight(floor):
    floor.buy(1, 60)
    floor.move_to("2027-01-19T00:00:00")
    assert floor.market.books[MONTH].bids.shown_changes == set()

"""B22 where it meets other rules. The reference book covers a single book in continuous trading."""

import pytest
from attrs import evolve

from tests.support.auctions import ACME, OPENING_ENDS, auction_config
from tests.support.curve import listing, listing_config
from tests.support.example import FREE, YEAR
from tests.support.floor import Floor, price
from tests.support.order_types import with_all_types
from tests.support.quotes import protect, two_way
from tests.support.spreads import APR, MAR, SPREAD, spread_config
from venue.config.definitions import parse_participant
from venue.errors import VenueError
from venue.market.book.mass_quotes import make_way, replace_quote
from venue.market.listings.halts import halt_instrument
from venue.market.model.order import OrderCancelled
from venue.market.model.reference import ALL_TYPES
from venue.market.model.units import SECOND
from venue.market.orders.quote_protection import reset_protection, traded_lately
from venue.market.orders.quoters import live_sides
from venue.market.trades.off_book import Deal, Party, book_deals


@pytest.fixture
def floor():
    floor = Floor(with_all_types())
    yield floor
    floor.check_recovery()


def quote(floor, *args, **kwargs):
    floor.run(replace_quote, two_way(*args, **kwargs))


def spread_floor():
    config = spread_config()
    spreads = tuple(evolve(each, order_types=ALL_TYPES) for each in config.spreads)
    return Floor(evolve(config, spreads=spreads))


def test_a_bad_offer_keeps_the_bid_from_trading_and_ends_the_earlier_quote(floor):
    quote(floor, YEAR, (5, 58), (5, 62))
    floor.sell(5, 60, YEAR)
    assert floor.refusal(quote, floor, YEAR, (5, 60), (5, 99)).cause == "price-limit"
    assert floor.book(YEAR) == ([], ["5@60"])


def test_a_quote_stays_through_a_halt_and_can_be_withdrawn_in_it(floor):
    quote(floor, YEAR, (5, 58), (5, 62))
    floor.run(halt_instrument, YEAR, "halt", "News")
    assert floor.book(YEAR) == (["5@58"], ["5@62"])
    quote(floor, YEAR)
    assert floor.book(YEAR) == ([], [])


def test_only_fills_within_the_time_count_and_only_a_reset_ends_the_state(floor):
    protect(floor, 6, 10)
    quote(floor, FREE, (20, 58), (20, 62))
    own = floor.buy(5, 50, FREE)
    for seconds, traded in [(0, 3), (10, 3), (9, 6)]:
        floor.market.now += seconds * SECOND
        floor.sell(3, 58, FREE)
        assert traded_lately(floor.market, "ALPHA") == traded
    assert (live_sides(floor.market, "ALPHA"), own.status) == ([], "live")
    floor.move_to("2027-01-19T09:00:00")
    assert "reset" in floor.refusal(quote, floor, FREE, (1, 58)).text
    floor.run(reset_protection, "ALPHA")
    quote(floor, FREE, (1, 58))
    floor.move_to("18:31")
    assert [event.cause for event in floor.of(OrderCancelled)] == ["expired"]


def test_the_quotes_are_gone_before_a_triggered_stop_enters(floor):
    protect(floor, 3, 1)
    quote(floor, FREE, offer=(20, 60))
    floor.buy(9, 0, FREE, by="CHARLIE", order_type="stop", stop_price=price(60))
    floor.buy(5, 60, FREE, by="BRAVO")
    assert floor.fills() == ["5@60"]


def test_a_deal_at_the_desk_counts(floor):
    protect(floor, 3, 1)
    quote(floor, FREE, (20, 58), (20, 62))
    bid, _ = live_sides(floor.market, "ALPHA")
    floor.run(book_deals, [Deal(FREE, price(58), 3, bid, Party("BRAVO"))], "voice")
    assert floor.book(FREE) == ([], [])


def test_an_auction_gives_what_it_owes_and_then_the_protection_cancels_the_rest():
    floor = Floor(auction_config())
    protect(floor, 2, 1)
    quote(floor, ACME, (10, 60), (10, 61))
    floor.sell(3, 60, ACME), floor.sell(4, 60, ACME)
    floor.move_to(OPENING_ENDS)
    assert (floor.fills(), floor.book(ACME)) == (["3@60", "4@60"], ([], []))
    floor.check_recovery()


def test_a_fill_in_a_spread_counts_once_and_a_sweep_finishes_before_the_protection():
    floor = spread_floor()
    protect(floor, 5, 1)
    quote(floor, SPREAD, offer=(4, 15))
    floor.buy(2, 15, SPREAD, by="BRAVO")
    assert traded_lately(floor.market, "ALPHA") == 2
    quote(floor, MAR, (9, 58), (4, 59))
    floor.sell(2, 45, APR, by="CHARLIE")
    floor.buy(6, 60, MAR, by="BRAVO", validity="fok")
    assert (floor.fills(), live_sides(floor.market, "ALPHA")) == (["4@59", "2@60", "2@45"], [])
    floor.check_recovery()


def test_a_new_quote_does_not_meet_an_old_one_through_a_spread():
    floor = spread_floor()
    floor.sell(5, 15, SPREAD)
    quote(floor, APR, offer=(5, 45))
    moved = [two_way(MAR, (5, 61)), two_way(APR, offer=(5, 47))]
    floor.run(make_way, moved)
    for each in moved:
        floor.run(replace_quote, each)
    assert floor.market.trades == {}


def test_a_side_that_shrinks_does_so_before_another_entry_can_meet_it():
    floor = spread_floor()
    floor.sell(9, 15, SPREAD)
    quote(floor, APR, offer=(9, 45))
    floor.run(make_way, [two_way(MAR, (9, 60)), two_way(APR, offer=(2, 45))])
    quote(floor, MAR, (9, 60))
    assert floor.fills() == ["2@60", "2@45"]


def test_a_quote_follows_its_contract_to_a_new_name():
    def config(symbol):
        return listing_config(listing(symbol, "2027-03", order_types="mass-quote"))

    floor = Floor(config("OLD"))
    quote(floor, "OLD", (5, 59), (5, 61))
    floor.configure(config("NEW"))
    quote(floor, "NEW", (5, 58))
    assert floor.book("NEW") == (["5@58"], [])
    floor.check_recovery()


def test_half_a_protection_is_refused():
    with pytest.raises(VenueError, match="both"):
        parse_participant({"id": "A", "quote_protection_quantity": 5})

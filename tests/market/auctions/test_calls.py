"""A1-A5, and how a call meets the rest of the market."""

import pytest
from attrs import evolve

from tests.support.auctions import ACME, CLOSE, CLOSING_STARTS, TABLE, auction_config
from tests.support.example import MONTH, example_config
from tests.support.floor import Floor, price
from tests.support.plain import amount
from venue.config.definitions import parse_listing
from venue.config.problems import ConfigError
from venue.journal.snapshot import dump_market, load_market
from venue.market.book.entry import enter_order
from venue.market.listings import contracts, halts
from venue.market.model.exact import pack
from venue.market.model.order import BUY, SELL, DeskRecord, NewOrder
from venue.market.model.trade import Traded
from venue.market.orders.cancellation import cancel_on_disconnect
from venue.market.supervision.cancellation import withdraw_trade
from venue.market.trades.off_book import Deal, Party, book_deals, check_deals
from venue.market.voice.discretion import match_orders


def pairs(floor):
    trades = [event.trade for event in floor.of(Traded)]
    return [(trade.buy.order_id, trade.sell.order_id, trade.quantity) for trade in trades]


def change(floor, **terms):
    floor.run(contracts.change_terms, ACME, evolve(floor.contract.instrument.terms, **terms))


@pytest.mark.parametrize(
    ("bids", "offers", "reference", "expected"),
    [
        ([(30, 61), (20, 60)], [(10, 59), (25, 60)], "70", ("60", 35, 15)),
        ([(10, 62)], [(10, 58)], "60.50", ("60.5", 10, 0)),
        ([(10, 62)], [(10, 58)], "70", ("62", 10, 0)),
        ([(20, 62)], [(10, 58)], "60", ("62", 10, 10)),
    ],
)
def test_the_worked_examples(call, bids, offers, reference, expected):
    floor = call(previous_close=reference)
    for orders, enter in ((bids, floor.buy), (offers, floor.sell)):
        for quantity, at in orders:
            enter(quantity, at)
    assert not floor.market.trades and floor.indication() == expected
    trades = [event.trade for event in floor.open().of(Traded)]
    assert {trade.price for trade in trades} == {price(expected[0])} == {floor.contract.reference}
    assert sum(trade.quantity for trade in trades) == expected[1]
    assert not floor.contract.is_in_call and floor.indication() is None


def test_market_orders_go_first_and_what_is_left_of_them_and_of_auction_orders_is_cancelled(call):
    floor = call()
    limit, only, market = floor.buy(5, 61), floor.buy(5, 61, validity="opening"), floor.buy(5, None)
    own = floor.sell(12, 60, by="ALPHA")
    assert pairs(floor.open()) == [(market.id, own.id, 5), (limit.id, own.id, 5), (only.id, own.id, 2)]
    assert only.status == "cancelled" and floor.book() == ([], [])


def test_a_call_with_nothing_to_trade_cancels_its_market_orders_and_moves_no_price(call):
    floor = call()
    market = floor.buy(5, None)
    assert floor.indication() is None and not floor.open().fills()
    assert market.status == "cancelled" and floor.contract.reference == price(60)


@pytest.mark.parametrize(
    "conditions",
    [
        {"validity": "ioc"},
        {"validity": "fok"},
        {"min_quantity": 2},
        {"post_only": True},
        {"at": None, "order_type": "market-to-limit"},
        {"at": None, "all_or_none": True},
        {"validity": "closing", "all_or_none": True},
        {"validity": "closing", "min_quantity": 2},
        {"validity": "opening", "at": None, "stop": 65},
    ],
    ids=str,
)
def test_what_a_call_cannot_take_is_refused(call, conditions):
    floor = call()
    refusal = floor.refusal(floor.buy, 5, **{"at": 60} | conditions)
    assert refusal.cause == "unsupported" and "(A1)" in refusal.text


def test_an_order_for_an_auction_that_is_over_or_does_not_exist_is_refused(call):
    floor = call(closing_auction_minutes=0).open()
    assert "No opening auction is to come" in floor.refusal(floor.buy, 1, 60, validity="opening").text
    assert "closing_auction_minutes" in floor.refusal(floor.buy, 1, 60, validity="closing").text


def test_all_or_none_and_stop_orders_sit_out_and_then_trade(call):
    floor = call()
    floor.buy(4, 61, all_or_none=True), floor.buy(1, None, stop=60, validity="ioc"), floor.buy(2, 60)
    floor.sell(7, 60)
    assert floor.indication() == ("60", 2, -5)
    assert floor.open().fills() == ["2@60", "4@61", "1@60"]


def test_the_indication_counts_what_is_shown_and_the_auction_counts_everything(call):
    floor = call(pre_trade_lis=50)
    iceberg, behind = floor.sell(40, 60, peak=5), floor.sell(5, 60)
    floor.buy(20, 60), floor.buy(60, None)
    assert floor.indication() == ("60", 10, 10)
    assert [(sell, n) for _, sell, n in pairs(floor.open())] == [(iceberg.id, 40), (behind.id, 5)]


def test_an_illiquid_instrument_has_no_indication(call):
    floor = call(liquid=False)
    floor.buy(5, 61), floor.sell(5, 61)
    assert floor.indication() is None and floor.open().fills() == ["5@61"]


def test_an_auction_that_is_deferred_whole_moves_no_price(call):
    floor = call(post_trade_lis=10).open()
    floor.move_to(CLOSING_STARTS)
    floor.buy(10, 62), floor.sell(10, 62)
    floor.move_to(CLOSE)
    assert floor.fills() == ["10@62"] and floor.contract.reference == floor.contract.closing_price == price(
        60
    )


def test_amendments_in_a_call_trade_nothing_and_move_the_indication(call):
    floor = call()
    first, second, offer = floor.buy(5, None), floor.buy(5, None), floor.sell(6, 62)
    floor.amend(offer, at=61), floor.amend(first, 6), floor.amend(second, 4)
    assert floor.indication() == ("61", 6, 4)
    assert "cancel it" in floor.refusal(floor.amend, offer, validity="closing").text
    assert pairs(floor.open()) == [(second.id, offer.id, 4), (first.id, offer.id, 2)]


def test_the_price_stays_inside_the_price_limits(call):
    floor = call(volatility="ranges", reasonable_range="5%", trading_range="5%", previous_close="70")
    floor.buy(10, None), floor.sell(5, 67), floor.sell(5, 73)
    change(floor, max_price=price(72))
    assert floor.open().fills() == ["5@72"] and floor.contract.limits.high == price("75.6")


def test_orders_for_the_close_wait_unseen_keep_their_priority_and_set_the_closing_price(call):
    floor = call(rules={"closing_price_minutes": 30}).open()
    early, market = floor.buy(5, 61, validity="closing", peak=2), floor.sell(7, None, validity="closing")
    floor.move_to("2027-01-18T18:20")
    floor.trade(50, 62)
    day = floor.buy(5, 61)
    assert floor.book() == (["5@61"], [])
    floor.move_to(CLOSING_STARTS)
    assert floor.indication() == ("61", 7, 0)
    floor.move_to(CLOSE)
    assert pairs(floor) == [(early.id, market.id, 5), (day.id, market.id, 2)]
    assert floor.contract.closing_price == price(61) and day.status == "expired"


def test_a_stop_that_the_closing_auction_triggers_enters_after_the_next_opening_call(call):
    floor = call().open()
    floor.move_to(CLOSING_STARTS)
    floor.buy(1, None, stop=61, validity="gtc"), floor.buy(1, 61), floor.sell(2, 61, validity="gtc")
    floor.move_to("2027-01-19T09:29")
    assert floor.fills() == ["1@61"] and floor.contract.call.kind == "opening"
    floor.move_to("2027-01-19T09:30")
    assert floor.fills() == ["1@61"]


def test_removing_the_closing_auction_cancels_the_orders_for_it(call):
    floor = call().open()
    order = floor.buy(5, 61, validity="closing")
    change(floor, closing_auction_minutes=0)
    assert order.status == "cancelled"


def test_a_shorter_call_ends_at_once_and_a_new_one_starts_at_once(call):
    floor = call()
    floor.buy(5, 61), floor.sell(5, 61)
    change(floor, opening_auction_minutes=10)
    assert floor.fills() == ["5@61"]
    change(floor, opening_auction_minutes=61)
    floor.buy(5, 61), floor.sell(5, 61)
    assert not floor.fills()
    floor.move_to("2027-01-18T09:01")
    assert floor.fills() == ["5@61"]


@pytest.mark.parametrize(
    ("conditions", "fills", "status", "in_call"),
    [
        ({}, ["5@63"], "live", True),
        ({"at": None}, ["5@63"], "live", True),
        ({"min_quantity": 5}, ["5@63"], "live", True),
        ({"validity": "ioc"}, ["5@63"], "cancelled", True),
        ({"validity": "fok"}, [], "cancelled", False),
        ({"min_quantity": 6}, [], "cancelled", False),
        ({"all_or_none": True}, [], "live", False),
    ],
    ids=str,
)
def test_an_order_trades_up_to_the_band(call, conditions, fills, status, in_call):
    floor = call().open()
    floor.sell(5, 63), floor.sell(5, "63.01")
    order = floor.buy(10, **{"at": 64} | conditions)
    assert (floor.fills(), order.status, floor.contract.is_in_call) == (fills, status, in_call)


def test_a_volatility_call_lasts_two_minutes_and_only_its_auction_moves_the_band(call):
    floor = call().open()
    floor.trade(1, 62)
    floor.move_to("2027-01-18T12:00")
    floor.sell(5, 66)
    assert "Post only" in floor.refusal(floor.buy, 5, 66, post_only=True).text
    floor.buy(5, None, order_type="market-to-limit")
    floor.move_to("2027-01-18T12:01:59")
    assert not floor.fills()
    floor.move_to("2027-01-18T12:02")
    trade = floor.of(Traded)[0].trade
    assert (floor.contract.band.low, floor.contract.band.high) == (price("62.7"), price("69.3"))
    floor.run(withdraw_trade, trade, "agreed", "A mistake")
    assert floor.contract.band.high == price(63)


def test_a_volatility_call_runs_into_the_closing_call_or_ends_with_the_close(call):
    for minutes, start in ((5, "18:24"), (0, "18:29")):
        floor = call(closing_auction_minutes=minutes).open()
        floor.move_to(f"2027-01-18T{start}")
        floor.sell(5, 66), floor.buy(5, None)
        floor.move_to("2027-01-18T18:29:59")
        assert not floor.fills()
        floor.move_to(CLOSE)
        assert floor.fills() == ["5@66"] and floor.contract.closing_price == price(66)


@pytest.mark.parametrize("scope", ["instrument", "venue"])
def test_a_call_whose_end_passes_in_a_halt_lasts_two_minutes_beyond_it(call, scope):
    floor = call()
    floor.buy(5, 61), floor.sell(5, 61, validity="opening")
    is_own = scope == "instrument"
    floor.run(*(halts.halt_instrument, ACME, "halt") if is_own else (halts.halt_venue,), "News")
    floor.move_to("2027-01-18T10:00")
    floor.run(*(halts.resume_instrument, ACME) if is_own else (halts.resume_venue,), "Over")
    floor.move_to("2027-01-18T10:01:59")
    assert not floor.market.trades
    floor.move_to("2027-01-18T10:02")
    assert floor.fills() == ["5@61"]


def test_a_halt_until_the_close_leaves_no_auction(call):
    floor = call()
    orders = floor.buy(5, None, validity="gtc"), floor.sell(5, 61, validity="opening")
    floor.run(halts.halt_instrument, ACME, "halt", "News")
    floor.move_to(CLOSE)
    assert [order.status for order in orders] == ["cancelled"] * 2 and not floor.market.trades


def test_a_breaker_empties_the_call_and_the_call_goes_on(call):
    floor = call()
    orders = floor.buy(5, None), floor.sell(5, 61), floor.sell(5, 61, validity="closing")
    floor.run(halts.trip_breaker, ACME, price(70), 60, "Off the market")
    floor.move_to("2027-01-18T09:10")
    assert {order.status for order in orders} == {"cancelled"} and floor.contract.is_in_call
    assert floor.contract.band.high == price("73.5")


def test_an_auction_can_set_off_the_automatic_halt_but_is_booked_whole(call):
    floor = call(rules={"automatic_halt": True})
    floor.buy(2, 80), floor.sell(1, 80), floor.sell(2, 80), floor.buy(1, 80, all_or_none=True)
    assert floor.open().fills() == ["1@80", "1@80"] and "halt" in floor.contract.stoppages


def test_deals_outside_the_book_go_on_in_a_call_but_take_none_of_its_orders(call):
    floor = call(pre_trade_lis=5)
    buy, sell = floor.buy(10, 62), floor.sell(10, 58)
    desk = DeskRecord("desk", "phone")
    assert "(A1)" in floor.refusal(floor.run, match_orders, buy, sell, desk, "Asked for").text
    deals = [Deal(ACME, price(59), 6, Party("CHARLIE"), Party("DELTA"))]
    floor.run(check_deals, deals), floor.run(book_deals, deals, "voice")
    assert floor.open().fills() == ["10@59"]


def test_fractions_and_a_notional_beyond_64_bits(call):
    floor = call(lot="0.001", volatility="none")
    floor.buy(10**9, None), floor.sell(10**9, None), floor.buy(amount("0.001"), 10**9)
    assert floor.indication() == ("1000000000", 10**9, amount("0.001"))
    assert floor.open().fills() == ["1000000000@1000000000"] and pack(floor.last)


def crowd(floor):
    """An iceberg against seven orders, and a bid that does not reach."""
    buys = [floor.buy(2, 61, cancel_on_disconnect=True) for _ in range(7)]
    return floor.sell(20, 61, peak=3), floor.sell(1, 61), buys, floor.buy(1, 50)


def test_a_large_auction_gives_way_and_nothing_changes_its_outcome(call, small_pieces):
    floor = call()
    iceberg, behind, buys, far = crowd(floor)
    floor.start_auction()
    assert len(floor.fills()) == 2
    floor.check_recovery()
    floor.run(enter_order, NewOrder("ALPHA", MONTH, BUY, 1, price(60)))
    floor.cancel(far)
    assert floor.refusal(floor.cancel, buys[-1]).cause == "conflict"
    assert floor.refusal(floor.sell, 1, 60).cause == floor.refusal(floor.amend, iceberg, 19).cause == "closed"
    floor.run(halts.halt_instrument, ACME, "halt", "News")
    assert len(floor.finish_backlog()) == 3
    assert (iceberg.filled, behind.filled, floor.contract.is_in_call) == (14, 0, False)


def test_a_large_auction_goes_on_from_a_snapshot_with_the_same_trades(call, small_pieces):
    trades = []
    for crashes in (False, True):
        floor = call()
        crowd(floor)
        floor.start_auction()
        if crashes:
            floor.market = load_market(dump_market(floor.market))
        assert floor.finish_backlog()
        trades.append(floor.market.trades)
    assert trades[0] == trades[1]


@pytest.mark.parametrize(
    "command",
    [(cancel_on_disconnect,), (contracts.exclude, ACME, "Gone"), (halts.trip_breaker, ACME, None, 60, "Odd")],
    ids=["disconnect", "exclusion", "breaker"],
)
def test_a_command_that_ends_many_orders_lets_the_auction_finish_first(call, small_pieces, command):
    floor = call()
    iceberg, _, buys, _ = crowd(floor)
    floor.start_auction()
    floor.run(*command)
    assert iceberg.filled == 14 and {order.status for order in buys} == {"filled"}


@pytest.mark.parametrize("keys", [{}, {"last_trading_day": "2027-01-18"}], ids=["goes-on", "last-day"])
def test_the_market_closes_on_time_while_a_large_closing_auction_finishes(call, small_pieces, keys):
    floor = call(**keys).open()
    floor.move_to(CLOSING_STARTS)
    contract, (iceberg, _, _, far) = floor.contract, crowd(floor)
    floor.start_auction()
    assert not floor.market.day.is_open and contract.closing_price is None
    floor.finish_backlog()
    assert (iceberg.filled, iceberg.status, far.status) == (14, "expired", "expired")
    assert contract.closing_price == price(61) and (ACME in floor.market.contracts) == (not keys)


def test_cancelling_the_closing_auction_the_next_day_corrects_the_close_and_the_band(call, small_pieces):
    floor = call().open()
    floor.trade(1, 59)
    floor.move_to(CLOSING_STARTS)
    crowd(floor)
    floor.move_to("2027-01-19T12:00")
    trades = [event.trade for event in floor.of(Traded)]
    floor.trade(1, 60)
    for trade in trades:
        assert floor.contract.previous_close == floor.contract.reference == price(61)
        floor.run(withdraw_trade, trade, "unsettleable", "Failed")
    assert floor.contract.previous_close == floor.contract.reference == price(59)


def test_a_contract_keeps_its_orders_and_its_calls_through_a_roll():
    terms = {key: value for key, value in TABLE.items() if key not in ("symbol", "currency")}
    base = {
        "product": example_config().listings[0].product,
        "settlement": example_config().listings[0].settlement,
    }
    listings = [parse_listing(base | {"symbol": "M1", "delivery": "M+1", "previous_close": 60})]
    listings.append(parse_listing(base | terms | {"symbol": "M2", "delivery": "M+2", "cleared": True}))
    floor = Floor(evolve(example_config(), listings=tuple(listings)), start="2027-01-29T09:00")
    floor.run(
        contracts.change_terms,
        "M2",
        evolve(floor.market.contracts["M2"].instrument.terms, opening_auction_minutes=70),
    )
    floor.move_to("2027-02-01T09:00")
    assert floor.market.contracts["M1"].instrument.cleared and floor.market.contracts["M1"].is_in_call
    floor.order("ALPHA", BUY, 1, 61, "M1"), floor.order("BRAVO", SELL, 1, 59, "M1")
    floor.move_to("2027-02-01T09:10")
    assert floor.fills() == ["1@60"]
    floor.check_recovery()


@pytest.mark.parametrize("key", ["opening_auction_minutes", "closing_auction_minutes", "volatility"])
def test_an_instrument_that_is_not_cleared_can_have_no_auction(key):
    with pytest.raises(ConfigError, match=rf"{key}.*cleared = true"):
        parse_listing({"symbol": ACME, "currency": "EUR", "cleared": False, key: TABLE[key]})
    floor = Floor(auction_config())
    terms = evolve(floor.market.contracts[MONTH].instrument.terms, **{key: TABLE[key]})
    assert "cleared = true" in floor.refusal(floor.run, contracts.change_terms, MONTH, terms).text


def test_calls_must_fit_into_the_day(call):
    floor = call()
    assert "630 minutes" in floor.refusal(change, floor, closing_auction_minutes=541).text

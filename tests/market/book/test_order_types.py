"""B16-B21 where they meet the rest of the market. The reference book has the matching itself."""

from datetime import date

import pytest
from attrs import evolve

from tests.support.example import FREE, GAS, ILLIQUID, MONTH, YEAR
from tests.support.floor import Floor, price
from tests.support.order_types import with_all_types
from tests.support.plain import COIN, amount, plain_config
from venue.config.definitions import change_terms as changed_terms
from venue.config.definitions import describe_terms, parse_listing
from venue.config.problems import ConfigError
from venue.journal.snapshot import dump_market, load_market
from venue.market.listings.contracts import change_terms
from venue.market.listings.halts import resume_instrument, trip_breaker
from venue.market.model import backlog
from venue.market.model.order import BUY, SELL, DeskRecord, OrderCancelled, StopEntered
from venue.market.orders.cancellation import cancel_on_disconnect
from venue.market.trades.off_book import Deal, Party
from venue.market.transparency.pre_trade import shown_levels
from venue.market.voice.applications import register_application
from venue.market.voice.discretion import Leg, group_orders

DESK = DeskRecord("desk", "phone")


@pytest.fixture
def floor():
    floor = Floor(with_all_types(plain_config()))
    yield floor
    floor.check_recovery()


def stop(floor, side, quantity, at, symbol=MONTH, *, limit=0, by="ECHO", **conditions):
    kind = "stop-limit" if limit else "stop"
    return floor.order(by, side, quantity, limit, symbol, order_type=kind, stop_price=price(at), **conditions)


def shown(floor, side, symbol=MONTH):
    return [order.quantity for level in shown_levels(floor.market, symbol, side) for order in level.orders]


def change(floor, symbol, **changes):
    floor.run(change_terms, symbol, evolve(floor.market.contracts[symbol].instrument.terms, **changes))


def ladder(floor, count, symbol=FREE):
    """Offers a unit apart, and stops that each trigger the next."""
    for at in range(60, 61 + count):
        floor.sell(1, at, symbol)
    return [stop(floor, BUY, 1, at, symbol) for at in range(60, 60 + count)]


@pytest.mark.parametrize(
    ("at", "terms", "name"),
    [
        (0, {"order_type": "market"}, "market"),
        (0, {"order_type": "market-to-limit"}, "market-to-limit"),
        (0, {"order_type": "stop", "stop_price": price(59)}, "stop"),
        (58, {"order_type": "stop-limit", "stop_price": price(59)}, "stop-limit"),
        (60, {"peak": 1}, "iceberg"),
        (60, {"validity": "gtc"}, "good-till-cancel"),
        (60, {"post_only": True}, "post-only"),
        (60, {"short_sale": "short"}, "short-sale"),
    ],
)
def test_each_type_is_off_until_its_own_name_is_listed(floor, at, terms, name):
    floor.buy(1, 57, YEAR)
    change(floor, YEAR, order_types=())
    assert f'add "{name}" to its order_types' in floor.refusal(floor.sell, 5, at, YEAR, **terms).text
    change(floor, YEAR, order_types=(name,))
    assert floor.sell(5, at, YEAR, **terms).id


@pytest.mark.parametrize(
    ("quantity", "at", "terms", "text"),
    [
        (10, 0, {"order_type": "stop"}, "needs a stop price"),
        (10, 0, {"order_type": "stop", "stop_price": price("30.001")}, "Stop price 30.001"),
        (10, 30, {"order_type": "market"}, "takes no price"),
        (10, 30, {"stop_price": price(31)}, "takes no stop price"),
        (10, 30, {"peak": 3}, "Peak 3 must be a positive multiple"),
        (5005, 30, {"peak": 5}, "at most 1000 peaks"),
        (10, 30, {"peak": 5, "all_or_none": True}, "all or none"),
        (10, 0, {"peak": 5, "order_type": "market"}, "never rests"),
        (10, 30, {"post_only": True, "validity": "ioc"}, "cannot be immediate"),
        (10, 30, {"short_sale": "short"}, "Only a sell"),
        (10, 30, {"validity": "gtc", "expire_date": date(2027, 1, 20)}, "expiry date"),
    ],
)
def test_terms_that_do_not_fit_are_refused_with_the_reason(floor, quantity, at, terms, text):
    assert text in floor.refusal(floor.buy, quantity, at, GAS, **terms).text


def test_the_key_reads_back_and_post_only_cannot_meet_hidden_orders(floor):
    table = {"product": "Spanish Baseload", "delivery": "2027-03", "order_types": ["Post-Only", "market"]}
    terms = parse_listing(table).terms
    assert describe_terms(terms)["order_types"] == ["market", "post-only"]
    assert changed_terms(terms, {"order_types": "stop, mass-quote"}).order_types == ("stop", "mass-quote")
    for hiding in ({"pre_trade_lis": 500}, {"liquid": False}):
        with pytest.raises(ConfigError, match="post-only would reveal"):
            parse_listing(table | hiding)
    for symbol in (MONTH, ILLIQUID):
        assert "can hide orders" in floor.refusal(floor.buy, 1, 40, symbol, post_only=True).text


def test_a_market_order_keeps_to_the_price_limits_and_the_largest_notional(floor):
    for at in (60, 65, 68):
        floor.sell(1, at, YEAR, confirmed=True)
    change(floor, YEAR, max_price=price(66), max_notional=price(100 * 8784))
    assert "notional is above" in floor.refusal(floor.buy, 3, 0, YEAR, order_type="market").text
    change(floor, YEAR, max_notional=None)
    order = floor.buy(3, 0, YEAR, order_type="market")
    assert (floor.fills(), order.status) == (["1@60", "1@65"], "cancelled")


def test_a_voice_trade_triggers_a_stop_and_a_deferred_trade_does_not(floor):
    order = stop(floor, BUY, 1, 61, limit=62)
    floor.trade(1000, 63)
    assert order.waiting
    assert stop(floor, BUY, 1, 62).waiting, "nor does a refusal tell of it"
    legs = [Leg(order, 1)]
    refusal = floor.refusal(floor.run, group_orders, MONTH, price(60), BUY, legs, Party("BRAVO"), DESK, "Why")
    assert "has not entered" in refusal.text
    floor.run(register_application, Deal(MONTH, price(61), 501, Party("ALPHA"), Party("BRAVO")), DESK)
    assert floor.book() == (["1@62"], [])


def test_a_stop_limit_outside_new_boundaries_waits_and_is_cancelled_when_triggered(floor):
    order = stop(floor, BUY, 5, 31, GAS, limit=40)
    floor.trade(5, 30, GAS)
    assert order.status == "live"
    floor.trade(5, 31, GAS)
    assert "outside the price boundaries" in floor.of(OrderCancelled)[0].text


def test_a_long_cascade_gives_way_and_goes_on_from_a_snapshot(floor, monkeypatch):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 2)
    orders = ladder(floor, 9)
    floor.buy(1, 60, FREE)
    assert len(floor.of(StopEntered)) == 2
    floor.check_recovery()
    floor.market = load_market(dump_market(floor.market))
    assert len(floor.finish_backlog()) == 4
    assert [floor.market.find_order(order.id).turnover for order in orders] == list(map(price, range(61, 70)))


def test_a_halt_holds_the_triggered_stops_until_trading_resumes():
    floor = Floor(with_all_types(), automatic_halt=True, alert_percent=price(3), halt_percent=price(3))
    orders = ladder(floor, 3, MONTH)
    floor.buy(1, 60)
    assert (floor.fills(), orders[2].waiting) == (["1@60", "1@61", "1@62"], True)
    assert floor.refusal(floor.buy, 1, 60).cause == "closed"
    floor.check_recovery()
    floor.run(resume_instrument, MONTH, "Looked into")
    assert floor.fills() == ["1@63"]


@pytest.mark.parametrize("piece", [1, 500])
def test_whatever_ends_orders_ends_waiting_stops(floor, monkeypatch, piece):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", piece)
    for end in (
        lambda: floor.run(cancel_on_disconnect),
        lambda: change(floor, MONTH, tick=price(1)),
        lambda: floor.run(trip_breaker, MONTH, None, 1, "Drill"),
        lambda: floor.move_to("18:31"),
    ):
        floor.move_to(floor.market.hours.format(floor.market.now + 2_000_000))
        change(floor, MONTH, tick=price("0.5"))
        orders = [stop(floor, side, 1, "60.5", cancel_on_disconnect=True) for side in (BUY, SELL)]
        end()
        floor.finish_backlog()
        assert [order.leaves for order in orders] == [0, 0]


def test_an_iceberg_keeps_its_place_unless_it_would_show_more(floor):
    order = floor.sell(900, 60, peak=10)  # above LIS, but its peak is not
    floor.sell(5, 60)
    floor.buy(3, 60)
    floor.amend(order, 800)
    assert shown(floor, SELL) == [7, 5]
    floor.amend(order, peak=4)
    assert shown(floor, SELL) == [4, 5]
    floor.amend(order, peak=6)
    assert shown(floor, SELL) == [5, 6]
    floor.amend(order, 20, peak=20)
    assert (shown(floor, SELL), order.peak) == ([5, 17], 0)


def test_the_desk_can_trade_more_than_a_peak(floor):
    order = floor.sell(900, 60, peak=10)
    floor.run(group_orders, MONTH, price(60), SELL, [Leg(order, 505)], Party("ALPHA"), DESK, "Size")
    assert (order.leaves, shown(floor, SELL)) == (395, [10])


def test_fractions_work_in_peaks_and_stops(floor):
    floor.sell(amount("0.25"), 60000, COIN, peak=amount("0.1"))
    stop(floor, BUY, amount("0.00000001"), 60000, COIN)
    floor.buy(amount("0.15"), 0, COIN, order_type="market")
    assert floor.fills() == ["0.1@60000", "0.05@60000", "0.00000001@60000"]
    assert shown(floor, SELL, COIN) == [amount("0.04999999")]


def test_good_till_cancel_ends_with_its_contract_or_after_360_days(floor):
    month, coin = floor.buy(1, 60, validity="gtc"), floor.buy(1, 60000, COIN, validity="gtc")
    floor.move_to("2027-02-26T18:00")
    floor.amend(coin, 2, validity="gtc")
    assert (month.status, coin.expire_date) == ("live", date(2028, 1, 13))
    floor.move_to("2027-02-26T18:31")
    assert (month.status, coin.status) == ("expired", "live")


def test_post_only_is_refused_if_it_would_complete_an_all_or_none_order(floor):
    floor.buy(30, 60, FREE, all_or_none=True)
    order = floor.sell(5, 59, FREE, post_only=True)
    floor.sell(10, 59, FREE, by="ECHO")
    assert "would trade" in floor.refusal(floor.sell, 15, 60, FREE, post_only=True).text
    assert "would trade" in floor.refusal(floor.amend, order, 20).text
    assert floor.book(FREE) == (["30@60"], ["5@59", "10@59"])


def test_a_post_only_order_that_reaches_its_owner_s_first_is_cancelled_and_not_refused(floor):
    floor.sell(2, 58, FREE, by="ALPHA")
    floor.sell(3, 59, FREE)
    floor.buy(1, 60, FREE, post_only=True, all_or_none=True)
    assert [event.cause for event in floor.of(OrderCancelled)] == ["self-trade"]


@pytest.mark.parametrize("terms", [{"validity": "fok"}, {"min_quantity": 700}, {"all_or_none": True}])
@pytest.mark.parametrize(("symbol", "at"), [(MONTH, 61), (ILLIQUID, 33)])
def test_market_to_limit_cannot_read_a_hidden_price_without_trading(floor, symbol, at, terms):
    def refusal():
        return floor.refusal(floor.buy, 700, 0, symbol, order_type="market-to-limit", **terms).text

    without = refusal()
    floor.sell(600, at, symbol)
    assert refusal() == without
    floor.sell(100, at, symbol)
    assert floor.buy(700, 0, symbol, order_type="market-to-limit", **terms).status == "filled"


def test_market_to_limit_s_notional_does_not_give_a_hidden_price_away(floor):
    floor.sell(600, 61)
    change(floor, MONTH, max_notional=price(1000))
    assert floor.refusal(floor.buy, 1, 0, order_type="market-to-limit").text.startswith("The notional is")

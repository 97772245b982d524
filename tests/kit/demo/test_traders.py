import pytest

from tests.support.example import example_config
from tests.support.floor import price
from venue.kit.demo.firms import FIRMS, MAKERS, with_firms
from venue.market.book.entry import enter_order
from venue.market.listings import contracts, halts
from venue.market.model.order import BUY, SELL, CommandRefused, Details, NewOrder
from venue.market.model.trade import Traded
from venue.market.notices.alerts import AlertRaised
from venue.market.participants import membership
from venue.market.rfq.hits import hit_quote
from venue.market.rfq.model import CashDetails, Hedge, Origin, Principal, Request
from venue.market.rfq.requests import open_rfq, publish_rfq
from venue.market.rfq.state import Rfqs
from venue.market.rfq.strategy import WantedLeg, build_strategy

M1 = "ES-BASE-M1"


def alert_kinds(demo):
    return {event.kind for event in demo.of(AlertRaised)}


def assert_every_book_is_deep(demo):
    for symbol, book in demo.market.books.items():
        if demo.market.contracts[symbol].instrument.legs:
            assert demo.best(symbol, BUY) < demo.best(symbol, SELL), symbol
            continue
        assert min(len(list(side.up_to())) for side in book.sides.values()) >= 8, symbol
        assert not book.is_crossed(), symbol


def test_the_first_trade_stays_possible_across_midnights_and_a_roll(start_demo):
    demo = start_demo("2027-01-30T20:00:00")
    for _ in range(40):
        demo.play(20, seconds_each=240)
        assert_every_book_is_deep(demo)
        assert price(58) < demo.best(M1, BUY) < demo.best(M1, SELL) < price(62)
        assert sum(order.leaves for order in demo.market.books[M1].offers.up_to(price(65))) >= 25
    trades = [event.trade for event in demo.of(Traded)]
    assert {trade.delivery for trade in trades if trade.symbol == M1} == {"2027-02", "2027-03"}
    assert {trade.product for trade in trades} >= {"Spanish Baseload", "TTF HI CAL 51.6", "EUA"}
    assert {trade.spread.symbol for trade in trades if trade.spread} >= {"FR-ES-Q1", "DE-ES-Y1"}
    assert {side.participant for trade in trades for side in (trade.buy, trade.sell)} == set(FIRMS)
    assert (demo.of(CommandRefused), alert_kinds(demo)) == ([], set())


@pytest.mark.parametrize("side", [BUY, SELL])
@pytest.mark.parametrize(("quantity", "whole"), [(5, False), (400, True)])
def test_an_order_that_joins_the_best_price_is_filled_within_seconds(demo, side, quantity, whole):
    for symbol in demo.market.contracts:
        request = NewOrder("ALPHA", symbol, side, quantity, demo.best(symbol, side), all_or_none=whole)
        order = demo.run(enter_order, request)
        demo.play(3)
        assert order.status == "filled", symbol


def test_a_spread_order_is_filled_though_a_better_price_comes_to_be_implied(demo):
    order = demo.run(enter_order, NewOrder("ALPHA", "FR-ES-Q1", BUY, 5, demo.best("FR-ES-Q1", BUY)))
    demo.play(1)
    demo.run(
        enter_order, NewOrder("BRAVO", "FR-BASE-Q1", BUY, 5, demo.best("FR-BASE-Q1", SELL) - price("0.01"))
    )
    assert demo.best("FR-ES-Q1", BUY) > order.price
    demo.play(2)
    assert order.status == "filled"


@pytest.mark.parametrize("symbol", [M1, "FR-ES-Q1"])
def test_an_order_away_from_the_market_rests(demo, symbol):
    order = demo.run(enter_order, NewOrder("ALPHA", symbol, BUY, 5, demo.best(symbol, BUY) - price(5)))
    demo.play(120)
    assert (order.status, order.filled) == ("live", 0)


def test_a_swept_book_is_refilled(demo):
    order = demo.run(enter_order, NewOrder("ALPHA", M1, BUY, 490, price(65)))
    demo.play(4)
    assert order.status == "filled"
    assert_every_book_is_deep(demo)


def test_a_shock_raises_both_alerts_runs_into_the_ranges_and_passes(start_demo):
    demo = start_demo(shock=True)
    demo.play(90)
    assert alert_kinds(demo) >= {"price-move", "halt-proposed"}
    assert demo.best(M1, BUY) > price(72)
    assert {event.cause for event in demo.of(CommandRefused)} == {"price-limit"}
    demo.play(70, seconds_each=10)
    demo.play(10)
    assert demo.best(M1, SELL) < price(62)


def test_they_wait_through_stops_and_follow_a_breakers_reference(demo):
    demo.run(halts.trip_breaker, M1, price(90), 30, "Test")
    demo.run(contracts.exclude, "TTF-M1", "Test")
    demo.run(membership.suspend, MAKERS[0], "Test")
    demo.play(20)
    assert demo.market.books[M1].orders() == []
    demo.play(20)
    assert demo.best(M1, BUY) > price(74)
    assert demo.of(CommandRefused) == []


def test_they_keep_to_another_configurations_hours(start_demo):
    demo = start_demo("2027-01-18T07:59:00", config=with_firms(example_config()))
    demo.play(30)
    assert demo.events and not demo.of(Traded)
    demo.play(200)
    assert_every_book_is_deep(demo)
    assert demo.of(Traded)


@pytest.mark.parametrize(
    ("symbols", "shape", "hedge"),
    [
        ([M1], "", None),
        (["PVB-M1"], "", None),
        ([M1, "ES-BASE-M2"], "calendar-spread", None),
        ([M1, "ES-BASE-M2"], "strip", None),
        (["DE-BASE-M1", "TTF-M1"], "spark-spread", None),
        ([M1], "", Hedge("SPOT", price(58), price("0.5"), cash=True)),
    ],
)
def test_an_rfq_gets_quotes_that_trade(demo, symbols, shape, hedge):
    strategy = build_strategy(demo.market, [WantedLeg(symbol) for symbol in symbols], shape, hedge)
    principal = Principal(Details("C", "D", "E"), cash=hedge and CashDetails("SIM-FUND", "C", "D", "E"))
    alpha = Origin("ALPHA")
    rfq = demo.run(open_rfq, Request(alpha, principal, strategy, 10, ("SIM-BANK", "SIM-FUND", "BRAVO")), 1)
    demo.play(1)
    assert {name: len(quote.sides) for name, quote in rfq.quotes.items()} == {"SIM-BANK": 2, "SIM-FUND": 2}
    demo.run(publish_rfq, rfq.number, alpha)
    assert len(demo.run(hit_quote, rfq.number, rfq.quotes["SIM-BANK"].id, alpha, BUY).trade_ids) == len(
        symbols
    )
    demo.play(1)
    statuses = [each.status for each in demo.market.part(Rfqs).cash_hedges.values()]
    assert statuses == (["confirmed"] * 2 if hedge else [])

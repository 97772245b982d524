"""T3 and T6 in a call: two venues that differ only in their secrets look the same until the auction."""

from random import Random

from attrs import evolve

from tests.market.transparency.test_nothing_leaks import FIX_FRAME, OUTSIDER, check_same
from tests.support.auctions import ACME, CLOSING_STARTS, OPENING_ENDS, auction_config
from tests.support.floor import price
from tests.support.running import RunningVenue
from venue.market.book.entry import enter_order
from venue.market.model.order import BUY, SELL, NewOrder
from venue.market.orders.cancellation import cancel_all, live_orders

WATCHERS = (OUTSIDER, f"{OUTSIDER}-50", "BRAVO-42")
PATHS = (f"/api/instruments/{ACME}", f"/api/instruments/{ACME}/book", "/api/instruments")


def secrets(draw):
    side, at, large = draw.choice((BUY, SELL)), price(draw.randint(50, 70)), draw.randint(101, 900)
    return [
        NewOrder("FOXTROT", ACME, side, large, at),
        NewOrder("FOXTROT", ACME, side, large, 0, order_type="market"),
        NewOrder("FOXTROT", ACME, side, large, at, validity="closing"),
        NewOrder("FOXTROT", ACME, side, 5, 0, order_type="stop", stop_price=price(60 + side * 30)),
    ]


def observe(data, secret_seed):
    config = auction_config(pre_trade_lis=100, post_trade_lis=50)
    sessions = tuple(each for each in config.sessions if each.target_comp_id in WATCHERS)
    venue = RunningVenue(data, evolve(config, sessions=sessions)).start()
    script, secret, seen = Random(1), Random(secret_seed), []

    def look():
        for client in clients:
            seen.extend([pair for pair in each.pairs if pair[0] not in FIX_FRAME] for each in client.drain())
        seen.extend(venue.get(path, by=OUTSIDER) for path in PATHS)

    def play_call():
        for _ in range(4):
            side = script.choice((BUY, SELL))
            at, size = price(60 + side * script.randint(0, 3)), secret.randint(10, 900)
            orders = [
                NewOrder("DELTA", ACME, side, size, at, peak=5),
                *(secrets(secret) if secret_seed else ()),
            ]
            for order in (*orders, NewOrder("DELTA", ACME, -side, 3, 0, order_type="market")):
                venue.run(enter_order, order)
            look()
        venue.run(lambda market: cancel_all(market, live_orders(market), "kill-switch", "Over"))

    try:
        clients = [venue.client(name) for name in WATCHERS]
        for client in clients:
            types = "01245" + {"4.2": "", "4.4": "A", "5.0SP2": "AQ"}[client.version]
            client.subscribe(ACME, entry_types=types, incremental=True, request_id="book")
            client.send("e", {324: "status", 55: ACME, 263: 1})
        play_call()
        for side in (BUY, SELL) if secret_seed else ():  # an auction of which every trade is deferred
            venue.run(enter_order, NewOrder("FOXTROT", ACME, side, 500, price(62)))
        for moment in (OPENING_ENDS, CLOSING_STARTS):
            venue.move_to(moment)
            look()
        play_call()
        return seen, len(venue.engine.market.trades)
    finally:
        venue.stop()


def test_hidden_orders_reserves_and_a_deferred_auction_show_nowhere(tmp_path):
    (plain, no_trades), (secretive, trades) = (observe(tmp_path / str(seed), seed) for seed in (0, 1))
    check_same(plain, secretive)
    assert (no_trades, trades) == (0, 1)
    assert all(mark in str(plain) for mark in ("(269, 'Q')", "(330, ", "'indicative_price': '6"))

import random
from contextlib import suppress
from itertools import count, groupby, product

import pytest
from attrs import evolve

from tests.fix.market_data.bench import Bench
from tests.support.example import FREE, ILLIQUID, MONTH
from tests.support.floor import Floor, price
from venue.fix.market_data import feed, view
from venue.fix.market_data.pacer import Pacer
from venue.market.listings.contracts import change_terms, exclude, has_secret_prices, list_instrument
from venue.market.model.order import BUY, SELL
from venue.market.model.reference import Listing, Terms
from venue.market.model.refusal import Refusal
from venue.market.model.units import format_decimal
from venue.market.transparency import pre_trade
from venue.market.transparency.post_trade import TradePublished, publish_amendment, publish_cancellation
from venue.market.transparency.pre_trade import ShownLevel, ShownOrder

EVERYTHING = "01245789"


def set_liquid(floor, symbol, liquid):
    floor.run(change_terms, symbol, evolve(floor.market.contract(symbol).instrument.terms, liquid=liquid))


def test_a_snapshot_has_orders_best_first_and_depth_counts_prices(floor, bench, version):
    for quantity, at in [(1, 58), (2, 59), (3, 57)]:
        floor.buy(quantity, at)
    floor.buy(4, 59, all_or_none=True)
    floor.buy(5, 59)
    floor.sell(6, 61)
    (snapshot,) = bench.subscribe(version=version, depth=2).take()
    assert [(e[269], e[270], e[271], e.get(18), e[290]) for e in snapshot.group(268)] == [
        ("0", "59.00", "2", None, "1"),
        ("0", "59.00", "4", "G", "2"),
        ("0", "59.00", "5", None, "3"),
        ("0", "58.00", "1", None, "4"),
        ("1", "61.00", "6", None, "1"),
    ]
    totals = bench.subscribe(version=version, depth=1, aggregated=True)
    assert totals.book() == (["7@59.00(2)", "4@59.00G(1)"], ["6@61.00(1)"])


def test_a_turn_merges_book_changes_but_not_trades(floor, bench, version):
    floor.trade(1, 59)
    reader = bench.subscribe(version=version, types=EVERYTHING + ("" if version == "4.2" else "B"))
    assert reader.statistics()["5"] == "60.00"
    floor.trade(2, 62)
    floor.trade(2, 62)
    floor.buy(1, 50)
    bench.turn()
    assert [message.type for message in reader.take()] == ["W", "W"]
    assert [(each[271], each[270]) for each in reader.trades] == [
        ("1", "59.00"),
        ("2", "62.00"),
        ("2", "62.00"),
    ]
    volume = {} if version == "4.2" else {"B": "5"}
    assert (
        reader.statistics() == {"4": "59.00", "5": "60.00", "7": "62.00", "8": "59.00", "9": "61.40"} | volume
    )


@pytest.mark.parametrize("incremental", [False, True])
def test_nothing_is_sent_for_what_is_hidden_or_out_of_view(floor, bench, incremental):
    floor.buy(1, 59)
    readers = [
        bench.subscribe(symbol, depth=1, incremental=incremental, types=EVERYTHING + "B")
        for symbol in (MONTH, ILLIQUID)
    ]
    assert [len(reader.take()) for reader in readers] == [1, 1]
    assert readers[1].statistics() == {}
    hidden = floor.buy(501, 59)
    floor.amend(hidden, 600, 60)
    floor.cancel(hidden)
    floor.trade(1000, 61)
    floor.trade(5, 33, ILLIQUID)
    floor.buy(5, 32, ILLIQUID)
    floor.buy(1, 58)
    floor.cancel(floor.buy(1, 60))
    bench.turn()
    assert [reader.take() for reader in readers] == [[], []]


def test_hidden_activity_leaves_no_mark_on_later_messages():
    def seen(hidden_quantity):
        floor = Floor()
        bench = Bench(floor)
        readers = [
            bench.subscribe(version="5.0SP2", incremental=each, types="0129B") for each in (False, True)
        ]
        for step in range(3):
            if hidden_quantity:
                floor.buy(hidden_quantity, 55)
                floor.trade(hidden_quantity, 61)
            bench.turn()
            floor.buy(1, 55)
            floor.trade(2, 60 + step)
            bench.turn()
        return [[message.raw for message in reader.take()] for reader in readers]

    assert seen(0) == seen(1000) == seen(2000)


@pytest.mark.parametrize("incremental", [False, True])
def test_a_deferred_trade_arrives_late_without_its_size_and_then_in_full(floor, bench, version, incremental):
    reader = bench.subscribe(version=version, incremental=incremental, types="2")
    floor.trade(1000, 61)
    for moment, published in [
        ("2027-01-20T18:29:00", 0),
        ("2027-01-20T18:30:00", 1),
        ("2027-02-16T08:30:00", 2),
    ]:
        floor.move_to(moment)
        bench.turn()
        assert len(reader.trades) == published
    assert [(e.get(271), e[272], e[277], e[58]) for e in reader.trades] == [
        (None, "20270118", "I", "LRGS VOLO; delivery 2027-03"),
        ("1000", "20270118", "I", "LRGS FULV; delivery 2027-03"),
    ]
    if version == "5.0SP2":
        assert [(e[1934], e[1390], e[2669], e[2670]) for e in reader.trades] == [
            ("13", "2", "1", "6"),
            ("19", "2", "1", "6"),
        ]


def test_a_deferred_trade_still_arrives_after_its_instrument_has_gone(floor, bench):
    reader = bench.subscribe(ILLIQUID)
    floor.trade(5, 33, ILLIQUID)
    floor.run(exclude, ILLIQUID, "Withdrawn")
    floor.move_to("2027-01-20T18:30:00")
    bench.turn()
    assert [entry[58] for entry in reader.trades] == ["ILQD VOLO; delivery 2027-03"]


@pytest.mark.parametrize("incremental", [False, True])
def test_corrections_are_never_new_trades(floor, bench, version, incremental):
    first, second = floor.trade(1, 59), floor.trade(2, 61)
    reader = bench.subscribe(version=version, incremental=incremental)
    reader.take()
    floor.run(publish_cancellation, second)
    floor.run(publish_amendment, first)
    bench.turn()
    (update,) = reader.take()
    assert update.type == "X"
    assert [(e[279], e[278], e[58][:4]) for e in update.group(268)] == [
        ("2", "T2", "CANC"),
        ("2", "T1", "CANC"),
        ("1", "T1", "AMND"),
    ]
    assert [(e[299], e.get(58)) for e in bench.subscribe(version=version).trades] == [("T1", None)]


def test_a_subscription_follows_its_symbol_to_the_next_contract(floor, bench):
    terms = Terms(tick=price("0.01"))
    listing = Listing(
        product="Spanish Baseload", settlement="fin", delivery="D+1", terms=terms, symbol="NEXT"
    )
    floor.run(list_instrument, listing)
    floor.trade(1, 60, "NEXT")
    floor.buy(5, 59, "NEXT")
    reader = bench.subscribe("NEXT", incremental=True, types="0127")
    floor.move_to("2027-01-19T09:00:00")
    floor.sell(7, 61, "NEXT")
    bench.turn()
    assert (reader.book(), reader.statistics()) == (([], ["7@61.00"]), {})
    assert bench.subscribe("NEXT").trades == []


@pytest.mark.parametrize("incremental", [False, True])
def test_a_slow_reader_gets_one_merged_update_with_every_trade(floor, bench, incremental):
    quick, slow = bench.subscribe(incremental=incremental), bench.subscribe(incremental=incremental)
    slow.unsent_bytes = feed.CONGESTED_BYTES + 1
    for step in range(5):
        floor.trade(1, 60)
        floor.buy(1, 50 + step)
        bench.turn()
    assert (len(quick.take()), len(slow.take())) == (6, 1)
    slow.unsent_bytes = 0
    bench.turn()
    assert (len(slow.take()), len(slow.trades), slow.book()) == (1, 5, quick.book())


def test_trades_do_not_pile_up_for_a_reader_that_has_stopped(floor, bench, monkeypatch):
    monkeypatch.setattr(feed, "MAX_WAITING_TRADES", 3)
    stopped = bench.subscribe()
    stopped.unsent_bytes = feed.CONGESTED_BYTES + 1
    for _ in range(4):
        floor.trade(1, 60)
        bench.turn()
    assert len(stopped.trades) == 3


def test_an_update_reads_and_encodes_only_what_changed_and_only_once(floor, bench, monkeypatch):
    for cents in range(200):
        floor.buy(1, f"{50 + cents / 100:.2f}")
    readers = [bench.subscribe(incremental=True, checked=False) for _ in range(5)]
    calls = []
    for module, name in [(pre_trade, "shown_at"), (view.entries, "incremental_row")]:
        real = getattr(module, name)
        monkeypatch.setattr(
            module,
            name,
            lambda *args, real=real, name=name, **more: calls.append(name) or real(*args, **more),
        )
    floor.buy(3, 56)
    bench.turn()
    assert calls == ["shown_at", "incremental_row"]
    assert {reader.book()[0][0] for reader in readers} == {"3@56.00"}


def test_a_costly_view_is_paced_only_while_the_venue_is_busy(floor, bench):
    ticks = count()
    bench.feed._pacer = Pacer(lambda: next(ticks) * 0.03)  # each snapshot seems to take 30 ms
    reader = bench.subscribe()
    reader.take()
    for _ in range(30):
        for _ in range(4):
            floor.trade(1, 60)
        bench.turn()
    assert 0 < len(reader.take()) < 15
    for quantity in (1, 2, 3):
        floor.buy(quantity, 50)
        bench.turn()
    assert (len(reader.trades), len(reader.book()[0])) == (120, 3)


def test_another_service_can_offer_a_book(bench, version):
    levels = {SELL: [ShownLevel(price(60), [ShownOrder(1, 100, False)])], BUY: []}
    bench.feed.add_source(lambda symbol, side: levels[side] if symbol == "RFQ-X" else None)
    readers = [bench.subscribe("RFQ-X", version=version, incremental=each) for each in (False, True)]
    levels[SELL] = [*levels[SELL], ShownLevel(price("62.25"), [ShownOrder(0, None, False)])]
    bench.feed.mark_changed("RFQ-X")
    bench.turn()
    assert [reader.book() for reader in readers] == [([], ["100@60.00", "?@62.25"])] * 2
    assert bench.subscribe("RFQ-X", aggregated=True).book() == ([], ["100@60.00(1)", "?@62.25"])
    bench.feed.mark_ended("RFQ-X")
    assert [(reader.book(), reader.take()[-1].type) for reader in readers] == [(([], []), "Y")] * 2


def random_step(floor, rng):
    live = [order for firm in floor.market.participants.values() for order in firm.live.values()]
    quantity, at, roll = rng.choice([1, 2, 3, 5, 8, 400, 501, 1200]), rng.randint(57, 63), rng.random()
    with suppress(Refusal):
        if roll < 0.55 or not live:
            participant, side = rng.choice(["ALPHA", "BRAVO", "CHARLIE"]), rng.choice([BUY, SELL])
            floor.order(participant, side, quantity, at - 2 * side, all_or_none=rng.random() < 0.2)
        elif roll < 0.8:
            floor.amend(rng.choice(live), quantity, rng.choice([None, None, at]))
        elif roll < 0.985:
            floor.cancel(rng.choice(live))
        elif roll < 0.99:
            floor.move_to(f"{floor.market.hours.next_business_day(floor.market.day.today)}T09:00:00")
        else:
            set_liquid(floor, MONTH, False)
    if rng.random() < 0.1:
        if has_secret_prices(floor.market, floor.market.contract(MONTH)):
            floor.move_to(f"{floor.market.hours.next_business_day(floor.market.day.today, 3)}T09:00:00")
        set_liquid(floor, MONTH, True)


def expected_book(floor, depth):
    """Straight from the book, sharing nothing with the feed."""
    liquid = floor.market.contract(MONTH).instrument.terms.liquid
    sides = []
    for side in floor.market.books[MONTH].sides.values():
        shown = [order for order in side.up_to() if order.public_number and liquid]
        levels = [list(orders) for _, orders in groupby(shown, lambda order: order.price)][: depth or None]
        rows = [order for level in levels for order in level]
        sides.append([f"{o.leaves}@{format_decimal(o.price)}{'G' * o.all_or_none}" for o in rows])
    return tuple(sides)


@pytest.mark.parametrize("seed", range(3))
def test_incrementals_always_give_the_book_of_a_new_snapshot(floor, bench, seed):
    rng = random.Random(seed)
    bench.feed._pacer = Pacer(lambda: 0.0)
    shapes = [
        {"depth": depth, "aggregated": aggregated, "types": EVERYTHING + "B", "checked": False}
        for depth, aggregated in product([0, 1, 3], [False, True])
    ]
    readers = [
        (shape, bench.subscribe(incremental=each, **shape))
        for shape in shapes
        for each in (True, True, False)
    ]
    from_start = [reader for _, reader in readers]
    for _ in range(60):
        for _ in range(rng.randint(1, 5)):
            random_step(floor, rng)
            if rng.random() < 0.02:
                shape = rng.choice(shapes)
                readers.append((shape, bench.subscribe(incremental=True, **shape)))
        for _, reader in readers:
            reader.unsent_bytes = feed.CONGESTED_BYTES + 1 if rng.random() < 0.2 else 0
        bench.turn()
        for shape in shapes:
            fresh = bench.subscribe(updates=False, **shape)
            assert shape["aggregated"] or fresh.book() == expected_book(floor, shape["depth"])
            for reader in [each for asked, each in readers if asked is shape and not each.unsent_bytes]:
                assert (reader.book(), reader.statistics()) == (fresh.book(), fresh.statistics())
    for reader in from_start:
        reader.unsent_bytes = 0
    bench.turn()
    published = [f"T{event.trade_id}" for event in floor.events if isinstance(event, TradePublished)]
    assert published
    assert all([e.get(278) or e[299] for e in reader.trades] == published for reader in from_start)


def test_prices_may_be_negative(floor, bench):
    reader = bench.subscribe(FREE, incremental=True, aggregated=True)
    floor.buy(1, -2, FREE)
    floor.buy(1, 0, FREE)
    bench.turn()
    assert reader.book() == (["1@0.00(1)", "1@-2.00(1)"], [])

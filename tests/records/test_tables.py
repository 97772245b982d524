"""Deriving: piece by piece, by several processes, and again when the tables no longer fit."""

import os
import random
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date

import pytest
from attrs import evolve

from tests.market.rfq import steps as rfq
from tests.records.recorded_floor import RecordedFloor
from tests.support.example import FREE, ILLIQUID, MONTH
from venue.journal.location import Location
from venue.market.listings.contracts import change_terms, exclude
from venue.market.model.order import BUY, SELL
from venue.market.model.refusal import Refusal
from venue.market.model.units import SECOND
from venue.market.rfq.transparency import shown_rfq_levels
from venue.market.transparency.pre_trade import shown_levels
from venue.records import derivation, reader, schema
from venue.records import records as records_module
from venue.records.database import RecordsUnavailable
from venue.records.records import Records
from venue.records.sqlite import FILE
from venue.records.tables import published
from venue.records.tables.trades import TRADES, find_trade, list_trades
from venue.records.worker import RecordsWorker


def random_step(floor, chance):
    live = [order for firm in floor.market.participants.values() for order in firm.live.values()]
    roll = chance.random()
    with suppress(Refusal):
        if roll < 0.03:
            terms = floor.market.contracts[MONTH].instrument.terms
            floor.run(change_terms, MONTH, evolve(terms, liquid=not terms.liquid))
        elif live and roll < 0.15:
            floor.cancel(chance.choice(live))
        elif live and roll < 0.4:
            floor.amend(chance.choice(live), chance.choice((2, 9, 600)), chance.choice((None, 59, 61)))
        else:
            who, side = chance.choice(("ALPHA", "BRAVO", "ECHO", "FOXTROT")), chance.choice((BUY, SELL))
            terms = chance.choice(
                ({}, {}, {"all_or_none": True}, {"validity": "ioc"}, {"good_till": "2027-01-29"})
            )
            floor.order(who, side, chance.choice((1, 5, 20, 501)), 60 - side * chance.randint(-1, 3), **terms)


def gate(market):
    return [
        (order.public_number, side, level.price, order.quantity, order.all_or_none)
        for side in (BUY, SELL)
        for level in shown_levels(market, MONTH, side)
        for order in level.orders
    ]


def contents(records):
    helpers = (derivation.CHECKPOINTS, published.WHOLE_BOOKS)  # when these are kept depends on who derives
    return {table.name: list(records.scan(table)) for table in schema.TABLES if table not in helpers}


@pytest.fixture
def small_steps(monkeypatch):
    monkeypatch.setattr(records_module, "EVENTS_A_TRANSACTION", 20)
    monkeypatch.setattr(reader, "ROWS_A_READ", 7)
    monkeypatch.setattr(derivation, "MIN_EVENTS_BETWEEN_CHECKPOINTS", 50)
    monkeypatch.setattr(published, "MIN_CHANGES_BETWEEN_BOOKS", 5)


def test_past_books_match_the_market_whoever_derived_them(recorded, small_steps):
    chance, seen = random.Random(1), {}
    with Records(recorded.location) as other:
        for step in range(240):
            recorded.market.now += SECOND
            if step == 120:
                recorded.move_to("2027-01-19T09:00:00")
            random_step(recorded, chance)
            orders = [(order.id, order.leaves) for order in recorded.market.books[MONTH].orders()]
            seen[recorded.market.now] = gate(recorded.market), orders
            if chance.random() < 0.4:
                recorded.commit()
            if chance.random() < 0.1:
                chance.choice((other.catch_up, lambda: recorded.records))()
    records = recorded.records
    assert sum(bool(shown) for shown, _ in seen.values()) > 20
    for moment, (shown, orders) in list(seen.items())[::3]:
        book = published.shown_book(records, MONTH, moment)
        assert [(o.public_number, o.side, o.price, o.quantity, o.all_or_none) for o in book] == shown
        assert [(o.id, o.leaves) for o in records.market_at(moment).books[MONTH].orders()] == orders
    piecemeal = contents(records)
    records.rebuild()
    assert contents(records) == piecemeal


def test_past_rfq_books_are_what_the_market_was_shown(recorded):
    asked, market, seen = rfq.ask(recorded, to=("BRAVO", "CHARLIE", "ECHO")), recorded.market, {}
    terms = market.contracts[MONTH].instrument.terms
    for step in (
        lambda: rfq.quote(recorded, asked, 59, 61),
        lambda: rfq.quote(recorded, asked, 58, 62, 300, by="CHARLIE"),
        lambda: rfq.publish(recorded, asked),
        lambda: rfq.quote(recorded, asked, 57, 63, 300, by="ECHO"),
        lambda: rfq.quote(recorded, asked, 59, 61, 600, by="CHARLIE"),
        lambda: rfq.hit(recorded, asked.quotes["BRAVO"], BUY),
        lambda: recorded.run(change_terms, MONTH, evolve(terms, liquid=False)),
        lambda: recorded.run(change_terms, MONTH, terms),
        lambda: rfq.quote(recorded, asked, 59, 61, by="ECHO"),
        lambda: recorded.run(exclude, MONTH, "Gone"),
    ):
        market.now += SECOND
        step()
        seen[market.now] = [
            (order.public_number, side, level.price, order.quantity)
            for side in (BUY, SELL)
            for level in shown_rfq_levels(market, asked, side)
            for order in level.orders
        ]
        with Records(recorded.location) as records:  # each step by a process that has just started
            recorded.commit()
            records.catch_up()
    assert [len(book) for book in seen.values()] == [0, 0, 4, 4, 4, 3, 0, 3, 3, 0]
    for moment, shown in seen.items():
        book = published.shown_book(recorded.records, f"RFQ-{asked.number}", moment)
        assert [(o.public_number, o.side, o.price, o.quantity) for o in book] == shown


def test_several_catch_up_at_once(recorded, small_steps):
    for _ in range(60):
        recorded.trade(1, 60)
        recorded.commit()

    def trade_ids(_):
        with Records(recorded.location) as records:
            records.catch_up()
            return [row.id for row in list_trades(records)]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(trade_ids, range(4))) == [list(range(1, 61))] * 4


def test_trades_are_found_by_number_day_and_participant(recorded):
    monday, deferred = recorded.trade(5, 60), recorded.trade(5, 32, ILLIQUID)
    recorded.move_to("2027-01-19T09:00:00")
    tuesday = recorded.trade(1, -5, FREE, by="ECHO")
    records = recorded.records
    assert find_trade(records, deferred.id).trade == deferred
    assert find_trade(records, 99) is find_trade(records, 10**30) is None
    assert [row.trade for row in list_trades(records, last_day=date(2027, 1, 18))] == [monday, deferred]
    assert [row.trade for row in list_trades(records, participant="ECHO")] == [tuesday]
    assert [row.trade for row in list_trades(records, newest_first=True, limit=1)] == [tuesday]
    assert list_trades(records, participant="'; --\0") == []


def test_another_version_derives_again_and_a_reader_is_told(recorded, small_steps, monkeypatch):
    for _ in range(10):
        recorded.trade(1, 60)
    reading = recorded.records.rows(TRADES)
    next(reading)
    monkeypatch.setattr(schema, "version", lambda: "the next release")
    with Records(recorded.location) as newer:
        newer.catch_up()
        assert len(list_trades(newer)) == 10
    with pytest.raises(RecordsUnavailable, match="rebuilt while"):
        list(reading)


@pytest.mark.parametrize("turns", [1, 2, 3])
def test_tables_of_another_history_are_replaced(tmp_path, turns):
    with RecordedFloor(Location(tmp_path / "lost")) as lost:
        for _ in range(2):
            lost.trade(9, 61)
            assert lost.records
    with RecordedFloor(Location(tmp_path / "restored")) as restored:
        shutil.copy(tmp_path / "lost" / FILE, tmp_path / "restored")
        for _ in range(turns):
            restored.trade(1, 60)
            restored.commit()
        assert [row.trade.quantity for row in list_trades(restored.records)] == [1] * turns


def test_a_damaged_file_is_derived_again(tmp_path):
    with RecordedFloor(Location(tmp_path)) as floor:
        trade = floor.trade(1, 60)
        (tmp_path / FILE).write_bytes(b"rubbish" * 1000)
        with pytest.raises(RecordsUnavailable, match="was damaged"):
            Records(floor.location)
        assert find_trade(floor.records, trade.id).trade == trade


def test_the_worker_sees_each_commit_and_is_replaced_if_it_dies(recorded):
    worker = RecordsWorker(recorded.location)
    assert worker.pid is None
    try:
        for _ in range(2):
            trade = recorded.trade(1, 60)
            recorded.commit()
            assert worker.submit(find_trade, trade.id).result(60).trade == trade
        first = worker.pid
        os.kill(first, signal.SIGKILL)
        assert worker.submit(find_trade, trade.id).result(60).trade == trade
        assert worker.pid != first
    finally:
        worker.close()
    with pytest.raises(RecordsUnavailable):
        worker.submit(find_trade, 1).result(60)


def test_the_worker_ends_with_a_server_that_is_killed(tmp_path):
    with RecordedFloor(Location(tmp_path)) as floor:
        floor.commit()
    script = (
        "import os, pathlib, sys; from venue.records.worker import *\n"
        "RecordsWorker(Location(pathlib.Path(sys.argv[1]))).submit(caught_up).result()\n"
        "os.kill(os.getpid(), 9)"
    )
    # The worker shares this standard error, so the pipe closes only when it has ended too.
    ended = subprocess.run([sys.executable, "-c", script, tmp_path], capture_output=True, timeout=60)
    assert (ended.returncode, ended.stderr) == (-9, b"")


def test_the_worker_loads_none_of_the_server_s_libraries():
    script = (
        "import sys, venue.records.worker_process, venue.records.download, venue.records.published\n"
        "sys.exit(str({'quickfix', 'fastapi', 'structlog'} & set(sys.modules) or '') or 0)"
    )
    assert subprocess.run([sys.executable, "-c", script], timeout=60).returncode == 0

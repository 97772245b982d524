"""`kill -9` under load. VENUE_KILL_CYCLES asks for a longer run."""

import os
import random
import signal
import sqlite3
from contextlib import closing
from urllib.request import urlopen

import pytest

from tests.support.example import CONFIG_DIR, FREE, START
from tests.support.forked import ForkedProcess
from tests.support.load import Trader, check_nothing_lost
from venue.fix.session.gateway import MESSAGES_PER_TURN
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.sqlite.store import DATABASE_FILE
from venue.kit.client import Client, ClientError

CYCLES = int(os.environ.get("VENUE_KILL_CYCLES", "3"))


def kill_in_an_overlapped_commit(venue, trader):
    """The disk never answers, and more than a turn of orders waits. Neither FIX nor HTTP may say a word."""
    trader.reports += trader.client.drain()
    with closing(sqlite3.connect(venue.data / DATABASE_FILE, isolation_level=None)) as database:
        database.execute("BEGIN IMMEDIATE")
        venue.process.send_signal(signal.SIGSTOP)  # so that it finds all the orders at once
        trader.send(MESSAGES_PER_TURN + 100)
        venue.process.send_signal(signal.SIGCONT)
        with pytest.raises(ClientError):
            trader.client.receive(timeout=0.3)
        with pytest.raises(TimeoutError):
            urlopen(f"http://127.0.0.1:{venue.http_port}/public/trades", timeout=0.2)
        venue.kill()


def test_clients_carry_on_without_a_reset_and_nothing_is_lost_or_doubled(tmp_path):
    chance = random.Random(9)
    with ForkedProcess(CONFIG_DIR, tmp_path, ["--clock", START]) as venue:
        traders = [Trader("ALPHA", 1, venue.fix_port, 0), Trader("BRAVO", 2, venue.fix_port, 0)]
        for cycle in range(CYCLES):
            for _ in range(chance.randint(1, 4)):
                for trader in traders:
                    trader.send(chance.randint(10, 60))
            chance.choice(traders).read(chance.randint(0, 8))
            if cycle % 20 == 1:
                traders[1].reports += traders[1].client.drain()
                kill_in_an_overlapped_commit(venue, traders[0])
            else:
                venue.kill()
            for trader in traders:
                trader.send(3)
            venue.start()
            for trader in chance.sample(traders, 2):
                trader.reconnect()
        check_nothing_lost(*traders)
    with Journal.open(Location(tmp_path), read_only=True) as journal:
        assert sum(1 for _ in journal.records()) == journal.last_number


def test_a_restart_cancels_the_orders_marked_for_a_disconnect(tmp_path):
    with (
        ForkedProcess(CONFIG_DIR, tmp_path, ["--clock", START]) as venue,
        Client("ALPHA", port=venue.fix_port) as alpha,
    ):
        alpha.logon()
        alpha.order(FREE, "buy", 1, 60, cl_ord_id="marked", cancel_on_disconnect=True)
        venue.kill()
        venue.start()
        alpha.close()
        alpha.logon(reset=False)
        assert [(each[11], each[150]) for each in alpha.drain()] == [("marked", "4")]

"""The load: traders that follow the primary, and a prober at each venue that notes when it answers."""

import threading
import time
from contextlib import suppress
from itertools import cycle

from tests.partition.network import ADDRESSES, VENUES
from tests.support.load import Trader
from venue.kit.client import Client, ClientError

FIX_PORT = 9878
PASSWORD = "partition-trial"
PATIENCE_SECONDS = 3
BATCH = 10
PAUSE_SECONDS = 0.05


class Worker(threading.Thread):
    """Repeats `step` until it is finished."""

    def __init__(self):
        super().__init__(daemon=True)
        self._is_finished, self._failure = threading.Event(), None

    def run(self):
        try:
            while not self._is_finished.wait(PAUSE_SECONDS):
                self.step()
        except Exception as error:
            self._failure = error

    def finish(self):
        self._is_finished.set()
        self.join()
        if self._failure is not None:
            raise self._failure


class Follower(Worker):
    """A trader that tries the two addresses in turn, and never resets its sequence numbers."""

    def __init__(self, comp_id, side, primary):
        super().__init__()
        self.trader = Trader(comp_id, side, FIX_PORT, 0, host=ADDRESSES[primary], password=PASSWORD)
        self.trader.client.timeout = PATIENCE_SECONDS
        self.answered_at = 0.0  # when the last batch that has been answered was sent
        self._hosts = cycle(ADDRESSES[venue] for venue in VENUES)

    def step(self):
        trader, began = self.trader, time.monotonic()
        try:
            trader.send(BATCH)
            trader.reports += trader.client.drain()
            self.answered_at = began
        except ClientError:
            trader.client.host = next(self._hosts)
            with suppress(ClientError):
                trader.reconnect()


class Prober(Worker):
    """It stays with one venue, so it would hear an old primary that went on answering."""

    def __init__(self, comp_id, venue):
        super().__init__()
        self.venue, self.answers = venue, []  # each from when it was asked for to when it arrived
        self.client = Client(comp_id, host=ADDRESSES[venue], port=FIX_PORT, password=PASSWORD, timeout=30)

    def step(self):
        asked = time.monotonic()
        try:
            self.client.drain()
            self.answers.append((asked, time.monotonic()))
        except ClientError:
            self.client.close()
            self.client.timeout = 1
            with suppress(ClientError):
                self.client.logon()
            self.client.timeout = 30

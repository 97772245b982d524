from collections import deque
from contextlib import ExitStack, closing
from pathlib import Path

import pytest
from attrs import evolve
from structlog.testing import capture_logs

from venue.clock import SimulatedClock
from venue.config.load import load_config
from venue.engine import Engine
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.kit.demo.backfill import play_steps
from venue.kit.demo.firms import with_firms
from venue.kit.demo.traders import Traders
from venue.market.model.hours import Hours
from venue.market.model.units import SECOND
from venue.market.transparency.implied import best_implied
from venue.records.worker import RecordsWorker

CHECKOUT = Path(__file__).parents[3]


class Demo:
    """The engine and the traders, with no sockets, on a clock that the test moves."""

    def __init__(self, stack, data, config, start, shock, plan):
        location, now = Location(data), Hours(config.rules).parse(start)
        journal = stack.enter_context(Journal.open(location))
        journal.acquire()
        self.clock, self.events = SimulatedClock(now), []
        parts = evolve(config, sessions=()), journal, Replica(journal), self.clock, RecordsWorker(location)
        self.engine = stack.enter_context(closing(Engine(*parts, lambda: None)))
        self.engine.start()
        self.engine.after_commit.append(self.events.extend)
        self.market = self.engine.market
        self.traders = Traders(self.engine, 1, now + 5 * SECOND if shock else None, plan)
        self.play(1)

    def run(self, rule, *args, **kwargs):
        return self._in_turn(lambda: self.engine.execute(rule, *args, **kwargs))

    def play(self, steps, seconds_each=1):
        moments = [self.clock.now() + seconds_each * SECOND * (at + 1) for at in range(steps)]
        play_steps(self.engine, deque((moment, self.traders.step) for moment in moments))

    def best(self, symbol, side):
        if self.market.contracts[symbol].instrument.legs:
            return best_implied(self.market, symbol, side).price
        return next(self.market.books[symbol].sides[side].up_to()).price

    def of(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    def _in_turn(self, job):
        outcome = self.engine.submit(job)
        while not outcome.done():
            self.engine.turn()
        return outcome.result()


@pytest.fixture(scope="session")
def sandbox():
    return with_firms(load_config(CHECKOUT / "venue/config/templates"))


@pytest.fixture
def start_demo(tmp_path, sandbox):
    with ExitStack() as stack, capture_logs() as logs:
        yield lambda start="2027-01-18T09:00:00", shock=False, config=sandbox, plan=None: Demo(
            stack, tmp_path, config, start, shock, plan
        )
    assert [entry for entry in logs if entry["log_level"] == "error"] == []


@pytest.fixture
def demo(start_demo):
    return start_demo()

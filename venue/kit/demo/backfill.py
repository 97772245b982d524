"""Gives a new data folder a past, and keeps the demo out of any folder that is not its own."""

from collections import deque
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Final

from attrs import evolve

from venue.clock import SimulatedClock
from venue.config.model import Config
from venue.engine import Engine
from venue.errors import VenueError
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.kit.demo.firms import FIRMS
from venue.kit.demo.plan import Plan, fit_plan
from venue.kit.demo.traders import Traders
from venue.market.model.state import Market
from venue.market.model.units import MINUTE, SECOND
from venue.market.testing.mark import is_test_venue
from venue.records.worker import RecordsWorker

HOUR: Final = 60 * MINUTE
BACKFILL: Final = 12 * 24 * HOUR  # reaches back past the Friday of the last weekly position report
SKETCH_INTERVAL: Final = 2 * HOUR
SKETCH_VOICE_CHANCE: Final = 0.03
RECENT: Final = 40 * MINUTE  # with whole books, and longer than the public's delay
RECENT_INTERVAL: Final = 5 * SECOND
STEPS_A_COMMIT: Final = 12


def prepare_folder(config: Config, data: Path, seed: int, now: int, plan: Plan | None = None) -> None:
    plan, location = plan or Plan(), Location(data)
    with Journal.open(location) as journal, closing(RecordsWorker(location)) as records:
        journal.acquire()
        replica = Replica(journal)
        market = replica.catch_up()
        if journal.last_number and not _is_demo(market):
            raise VenueError(
                f"{data} holds the journal of a venue that is not a demo, and simulated trades must not get "
                f"into it. Give the demo another folder with --data, or run `venue serve --data {data}`."
            )
        if journal.last_number and is_test_venue(market) != (config.test is not None):
            kind = "a test venue" if is_test_venue(market) else "a venue that is not for tests"
            raise VenueError(f"{data} holds the demo of {kind}. Give this one another folder with --data.")
        if market.last_trade_id:
            return
        clock = SimulatedClock(max(now - BACKFILL, market.now))
        with closing(
            Engine(evolve(config, sessions=()), journal, replica, clock, records, lambda: None)
        ) as engine:
            engine.start()
            fit_plan(plan, engine)  # a mistake must not shape the past
            _play(engine, seed, now, Plan(flows=plan.flows.for_the_past(plan.replayed)))
            engine.snapshot()


def _is_demo(market: Market) -> bool:
    return any(name in FIRMS and firm.participant.simulated for name, firm in market.participants.items())


def _play(engine: Engine, seed: int, now: int, plan: Plan) -> None:
    traders, start = Traders(engine, seed, plan=plan), engine.clock.now()
    sketch: Callable[[], None] = partial(traders.sketch, SKETCH_VOICE_CHANCE)
    steps = [(moment, sketch) for moment in range(start, now - RECENT, SKETCH_INTERVAL)]
    steps += [(moment, traders.step) for moment in range(max(start, now - RECENT), now, RECENT_INTERVAL)]
    play_steps(engine, deque(steps))


def play_steps(engine: Engine, steps: deque[tuple[int, Callable[[], None]]]) -> None:
    """Each at its time. Long work on the way, such as a close, gets the turns that it needs first."""

    def play_some() -> None:
        for _ in range(min(STEPS_A_COMMIT, len(steps))):
            if not engine.step_clock(steps[0][0]):
                return
            steps.popleft()[1]()

    while steps:
        played = engine.submit(play_some)
        while not played.done():
            engine.turn()
        played.result()

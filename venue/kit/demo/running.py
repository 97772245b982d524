"""Runs the demo as this process's whole job."""

from pathlib import Path
from typing import Final

from venue.clock import Clock
from venue.config.model import Config
from venue.kit.demo.backfill import prepare_folder
from venue.kit.demo.firms import with_firms
from venue.kit.demo.plan import Plan, fit_plan
from venue.kit.demo.traders import Traders
from venue.kit.demo.welcome import welcome
from venue.market.model.hours import Hours
from venue.market.model.units import SECOND
from venue.server.logs import configure_logs
from venue.server.process import run_until_signalled
from venue.server.server import Ready, Server

SHOCK_DELAY_SECONDS: Final = 15


def run_demo(config: Config, data: Path, plan: Plan, *, seed: int, shock: bool) -> None:
    config, clock = with_firms(config), Clock()
    prepare_folder(config, data, seed, clock.now(), plan)

    def begin(ready: Ready) -> None:
        engine = ready.engine
        engine.gateway.accept_test_sessions()
        fit_plan(plan, engine)
        Traders(engine, seed, clock.now() + SHOCK_DELAY_SECONDS * SECOND if shock else None, plan).start()
        engine.turn()  # the books are there before anybody is told to connect
        lines = welcome(ready, data, plan)
        if shock:
            lines.append(f"\nA price shock starts in {SHOCK_DELAY_SECONDS} seconds.")
        print("\n".join([*lines, "\nCtrl-C stops the venue."]), flush=True)

    configure_logs("info")
    today = Hours(config.rules).date_of(clock.now())  # nothing real can expire, however long it was stopped
    run_until_signalled(Server(config, data, None, clock, begin, confirmed_day=today))

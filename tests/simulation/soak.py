"""Runs one engine, never restarted, through many trading days, and measures its memory after each."""

import argparse
import gc
import resource
import sys
from functools import lru_cache
from statistics import linear_regression
from typing import NamedTuple

from tests.simulation.world import open_world
from tests.support.example import START
from venue.journal.snapshot import dump_market
from venue.market.model.order import OrderAccepted
from venue.market.model.trade import Traded

# Keeping anything for each order would cost a block at least.
MAX_BLOCKS_AN_ORDER = 0.5
LARGE_CACHE = 256


class Reading(NamedTuple):
    orders: int
    trades: int
    blocks: int  # Python's allocations, the simulated participants' included
    state_bytes: int
    peak_resident_kb: int


def soak(days, steps, seed=0):
    """Yields a Reading at each morning's open."""
    # A deferred trade is rightly held until its full publication. After four weeks, no plateau would show.
    with open_world(seed, START, full_publication_weeks=1) as world:
        del world.actions[world.stop], world.actions[world.jump]
        del world.actions[world.restores.act], world.actions[world.reset]  # both need the whole history
        market, counts = world.engine.market, world.engine.event_counts
        for _ in range(days):
            for _ in range(steps):
                world.step()
            world.settle()
            world.skip_to_next_open()
            world.settle()
            for participant in world.participants:
                participant.forget_history()
            _empty_bounded_caches()
            gc.collect()
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (
                1024 if sys.platform == "darwin" else 1
            )
            state_bytes = len(dump_market(market))
            yield Reading(counts[OrderAccepted], counts[Traded], sys.getallocatedblocks(), state_bytes, peak)


def _empty_bounded_caches():
    """They fill slowly, which would look like a leak. One without a bound is left to show as one."""
    cache_type = type(lru_cache(len))
    for each in gc.get_objects():
        if type(each) is cache_type and (each.cache_parameters()["maxsize"] or 0) >= LARGE_CACHE:
            each.cache_clear()


def growth_an_order(readings):
    """In blocks: the trend over the second half of the run."""
    late = readings[len(readings) // 2 - 1 :]
    return linear_regression([each.orders for each in late], [each.blocks for each in late]).slope


def main():
    parser = argparse.ArgumentParser("scripts/soak", description=__doc__)
    # Decided reviews are kept for 31 calendar days, so the state of a shorter run is still filling up.
    parser.add_argument("--days", type=int, default=30, help="trading days (default 30)")
    parser.add_argument("--steps", type=int, default=2500, help="steps a day (default 2500)")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    if options.days < 2 or options.steps < 100:
        parser.error("a soak needs at least 2 days of 100 steps")
    print("day", *(f"{name:>17}" for name in Reading._fields))
    readings = []
    for day, reading in enumerate(soak(options.days, options.steps, options.seed), 1):
        readings.append(reading)
        print(f"{day:3}", *(f"{figure:17,}" for figure in reading), flush=True)
    growth = growth_an_order(readings)
    print(f"The second half kept {growth:.2f} blocks an order; flat is below {MAX_BLOCKS_AN_ORDER}.")
    return 0 if growth < MAX_BLOCKS_AN_ORDER else 1


if __name__ == "__main__":
    sys.exit(main())

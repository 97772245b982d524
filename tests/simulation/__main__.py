"""Runs the seeded simulation of the whole engine under faults."""

import argparse
import sys
import time
import traceback
from collections import Counter

from tests.simulation.calls import CallWorld
from tests.simulation.curve import CurveWorld
from tests.simulation.spreads import SpreadWorld
from tests.simulation.world import STEPS, simulate
from tests.support.example import example_config
from venue.fix.session import binding


def reuse_quickfix_sessions():
    """Reading the dictionaries at every start would take a third of the time.

    The venue keeps nothing in these sessions: it gives them their numbers from the journal at each logon.
    """
    configs = example_config().sessions
    protocols = dict(zip((each.key for each in configs), binding.create_protocols(configs), strict=True))

    def reuse(wanted):
        for protocol in protocols.values():
            protocol.disconnect()
            protocol.set_numbers(1, 1)
        return [protocols[each.key] for each in wanted]

    binding.create_protocols = reuse


def main():
    parser = argparse.ArgumentParser("scripts/simulate", description=__doc__)
    parser.add_argument("--first", type=int, default=0, help="the first seed (default 0)")
    parser.add_argument("--seeds", type=int, default=100, help="how many seeds to run (default 100)")
    parser.add_argument("--steps", type=int, default=STEPS, help=f"the length of each run (default {STEPS})")
    kinds = parser.add_mutually_exclusive_group()
    kinds.add_argument("--rolls", action="store_true", help="trade relative listings across their rolls")
    kinds.add_argument("--calls", action="store_true", help="trade instruments that have auctions")
    kinds.add_argument("--spreads", action="store_true", help="trade spreads and their legs")
    options = parser.parse_args()
    if options.seeds < 1 or options.steps < 1:
        parser.error("--seeds and --steps are 1 or more")
    worlds = {"rolls": CurveWorld, "calls": CallWorld, "spreads": SpreadWorld}
    chosen = next((name for name in worlds if getattr(options, name)), "")
    kind = worlds.get(chosen)
    reuse_quickfix_sessions()
    counts, failures, began = Counter(), 0, time.monotonic()
    for seed in range(options.first, options.first + options.seeds):
        try:
            counts += simulate(seed, options.steps, kind)
        except Exception:
            failures += 1
            again = f"scripts/simulate --first {seed} --seeds 1 --steps {options.steps}"
            again += chosen and f" --{chosen}"
            print(f"Seed {seed} failed; repeat it with {again}\n{traceback.format_exc(-2)}", flush=True)
        if (done := seed + 1 - options.first) % 100 == 0:
            print(f"{done} seeds, {failures} failed", file=sys.stderr, flush=True)
    print(", ".join(f"{name} {count:,}" for name, count in sorted(counts.items())))
    print(f"{options.seeds} seeds, {failures} failed, in {time.monotonic() - began:.0f} s")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())

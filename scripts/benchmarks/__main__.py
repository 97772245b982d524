"""Runs the measurements, and prints the table of docs/performance.md."""

import argparse
import os
import platform
import sys

from scripts.benchmarks import auctions, core, journal, long_commands, long_day, over_fix, spreads, stops
from scripts.benchmarks.figures import HEADER, Scale

MEASUREMENTS = {
    "throughput": over_fix.throughput,
    "latency": over_fix.latency,
    "postgres": over_fix.postgres,
    "journal-size": journal.journal_size,
    "resend": journal.resend,
    "long-day": long_day.long_day,
    "long-commands": long_commands.long_commands,
    "auctions": auctions.auctions,
    "pyorderbook": core.beside_pyorderbook,
    "crowded": core.crowded,
    "book-size": core.book_size,
    "stops": stops.stops,
    "spreads": spreads.spreads,
}
QUICK = Scale(rounds=3, orders=20_000, round_trips=500, large_book=100_000)


def main() -> int:
    parser = argparse.ArgumentParser("scripts/benchmark", description="Exits with 1 if a target is not met.")
    parser.add_argument("names", nargs="*", metavar="MEASUREMENT", help=f"of {', '.join(MEASUREMENTS)}")
    parser.add_argument("--quick", action="store_true", help="smaller and fewer runs, for a first look")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(MEASUREMENTS):
        parser.error(f"there is no measurement {min(unknown)}; choose from {', '.join(MEASUREMENTS)}")
    print(f"Python {platform.python_version()} on {os.cpu_count()} {platform.machine()} cores\n\n{HEADER}")
    is_short = False
    for name in arguments.names or MEASUREMENTS:
        for figure in MEASUREMENTS[name](QUICK if arguments.quick else Scale()):
            print(figure.row(), flush=True)
            is_short |= figure.is_short
    return int(is_short)


if __name__ == "__main__":
    sys.exit(main())

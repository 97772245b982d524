"""What a long day does to the real server: its stalls, and the time to restart afterwards."""

import time
from collections.abc import Iterator
from contextlib import closing
from functools import partial

from scripts.benchmarks import flows, servers
from scripts.benchmarks.figures import Figure, Scale, interleaved
from scripts.benchmarks.wire import Load
from venue.kit.process import VenueProcess

BATCH = 100_000  # encoded at once, so their SendingTime must stay fresh for as long as they take


def long_day(scale: Scale) -> Iterator[Figure]:
    many, few = scale.large_book, scale.large_book // 10
    with servers.venue() as short, servers.venue() as long:
        _trade_for_a_day(short, few)
        silence, close, midnight = _trade_for_a_day(long, many)
        slow, fast = interleaved(scale.rounds, partial(_restart, long), partial(_restart, short))
    measure = f"Restart after {many:,} orders on an earlier day, against {few:,}"
    yield Figure(measure, slow / fast, "", f"{slow:.2f} against {fast:.2f} s, after kill -9", at_most=1.5)
    yield Figure(
        "Longest stall while trading", silence * 1000, "ms", f"in {many:,} orders; snapshots and GC on"
    )
    detail = f"about {many // 3:,} orders expire; other sessions go on meanwhile"
    yield Figure("Time to report a close", close * 1000, "ms", detail)
    yield Figure("Stall at midnight", midnight * 1000, "ms", "the day is forgotten and a snapshot is taken")


def _trade_for_a_day(venue: VenueProcess, orders: int) -> tuple[float, float, float]:
    with closing(Load(venue.fix_port, flows.trading)) as load:
        for done in range(0, orders, BATCH):
            load.flat_out(min(BATCH, orders - done))
    return load.longest_silence, _move(venue, "2027-01-18T18:30:00"), _move(venue, "2027-01-19T09:00:00")


def _move(venue: VenueProcess, moment: str) -> float:
    api, began = servers.api(venue), time.perf_counter()
    api.post("/api/clock", {"to": moment})
    api.get("/healthz")
    return time.perf_counter() - began


def _restart(venue: VenueProcess) -> float:
    venue.kill()
    began = time.perf_counter()
    venue.start()
    seconds = time.perf_counter() - began
    venue.kill()  # so that it takes nothing from the other's turn
    return seconds

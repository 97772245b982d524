"""Throughput and latency of the real server, with every check, record and disk sync."""

import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from functools import partial
from statistics import median

from scripts.benchmarks import flows, servers
from scripts.benchmarks.figures import Figure, Scale, interleaved, percentile
from scripts.benchmarks.wire import Load
from venue.kit.process import VenueProcess

WARM_UP_ORDERS = 2_000
# Ten take every order as incrementals, five take five aggregated prices, and five take five prices by order.
SUBSCRIPTIONS = ["264=0|265=1|"] * 10 + ["264=5|265=0|266=Y|"] * 5 + ["264=5|265=0|"] * 5
# What the console's market page asks for each second.
CONSOLE_REQUESTS = [
    "/api/console/status",
    f"/api/console/market?symbol={flows.SYMBOL}",
    "/api/console/orders",
    f"/api/published-trades?symbol={flows.SYMBOL}&limit=100",
]

Run = Callable[[Load], float]


def on_baseline(run: Run, flow: flows.Flow = flows.trading) -> float:
    with servers.baseline() as port, closing(Load(port, flow)) as load:
        load.flat_out(WARM_UP_ORDERS)
        return run(load)


def on_venue(
    run: Run, flow: flows.Flow = flows.trading, *options: str, traders: int = 2, watched: bool = False
) -> float:
    with (
        servers.venue(*options) as venue,
        _console_open(venue) if watched else nullcontext(),
        closing(Load(venue.fix_port, flow, traders, SUBSCRIPTIONS if watched else ())) as load,
    ):
        load.flat_out(WARM_UP_ORDERS)
        return run(load)


def throughput(scale: Scale) -> Iterator[Figure]:
    rate = partial(Load.flat_out, orders=scale.orders)
    base, plain, base_amending, amending, crowded, watched = interleaved(
        scale.rounds,
        lambda: on_baseline(rate),
        lambda: on_venue(rate),
        lambda: on_baseline(rate, flows.amending),
        lambda: on_venue(rate, flows.amending),
        lambda: on_venue(rate, traders=servers.TRADERS),
        lambda: on_venue(rate, watched=True),
    )
    yield _ratio("Orders a second, against the baseline", plain, base, 1.6)
    yield _ratio("The same with the amend-heavy flow", amending, base_amending, 1.3)
    yield _ratio("100 trading sessions, against 2", crowded, plain, 0.7)
    yield _ratio("20 subscribers and the console, against none", watched, plain, 0.6)


def latency(scale: Scale) -> Iterator[Figure]:
    trip = partial(_median_trip, scale)
    base, ours, sync = interleaved(
        scale.rounds, lambda: on_baseline(trip), lambda: on_venue(trip), _disk_sync
    )
    detail = f"{ours * 1e6:.0f} µs against {base * 1e6:.0f} + {sync * 1e6:.0f} µs"
    yield Figure(
        "Round trip, against the baseline's plus a sync", ours / (base + sync), "", detail, at_most=2.2
    )

    half = on_venue(partial(Load.flat_out, orders=scale.orders)) / 2
    with servers.venue() as venue, closing(Load(venue.fix_port, flows.trading)) as load:
        load.flat_out(WARM_UP_ORDERS)
        delays = load.paced(scale.orders * 2, half)
        venue.stop()
        size = sum(path.stat().st_size for path in venue.data.glob("journal.*"))
    for name, fraction in (("p50", 0.5), ("p99", 0.99), ("p99.9", 0.999)):
        detail = f"at {half:,.0f} orders/s, from when each was due"
        yield Figure(f"{name} at half the top rate", percentile(delays, fraction) * 1000, "ms", detail)
    yield Figure(
        "Journal per order, at half the top rate",
        size / (WARM_UP_ORDERS + len(delays)),
        "bytes",
        "events and messages",
    )


def postgres(scale: Scale) -> Iterator[Figure]:
    from tests.support.postgres import PostgresServer, find_binaries

    if find_binaries() is None:
        print("PostgreSQL is not installed, so it is not measured.")
        return
    rate, trip = partial(Load.flat_out, orders=scale.orders), partial(_median_trip, scale)
    with PostgresServer() as server:

        def on_postgres(run: Run) -> float:
            return on_venue(run, flows.trading, "--database", server.new_database())

        rates = interleaved(scale.rounds, lambda: on_postgres(rate), lambda: on_venue(rate))
        trips = interleaved(scale.rounds, lambda: on_postgres(trip), lambda: on_venue(trip))
    yield _ratio("Orders a second on PostgreSQL, against SQLite", *rates)
    detail = f"{trips[0] * 1e6:.0f} µs against {trips[1] * 1e6:.0f} µs"
    yield Figure("Round trip on PostgreSQL, against SQLite", trips[0] / trips[1], "", detail)


def _ratio(measure: str, rate: float, against: float, at_least: float | None = None) -> Figure:
    return Figure(measure, rate / against, "", f"{rate:,.0f} against {against:,.0f} a second", at_least)


def _median_trip(scale: Scale, load: Load) -> float:
    return median(load.one_at_a_time(scale.round_trips))


def _disk_sync() -> float:
    """The cheapest durable write: one block of a file that has its size already."""
    sync, times = getattr(os, "fdatasync", os.fsync), []
    with servers.scratch() as folder, (folder / "sync").open("wb", buffering=0) as file:
        file.write(bytes(4096 * 500))
        os.fsync(file.fileno())
        file.seek(0)
        for _ in range(500):
            began = time.perf_counter()
            file.write(b"x" * 4096)
            sync(file.fileno())
            times.append(time.perf_counter() - began)
    return median(times)


@contextmanager
def _console_open(venue: VenueProcess) -> Iterator[None]:
    api, closed, failures = servers.api(venue), threading.Event(), []

    def refresh() -> None:
        for path in CONSOLE_REQUESTS:
            api.get(path)

    def poll() -> None:
        try:
            while not closed.wait(1):
                refresh()
        except Exception as error:
            failures.append(error)

    refresh()
    thread = threading.Thread(target=poll)
    thread.start()
    try:
        yield
    finally:
        closed.set()
        thread.join()
    if failures:
        raise failures[0]

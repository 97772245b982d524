"""How long another session waits while one command ends very many orders."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from statistics import median

from scripts.benchmarks import flows, servers
from scripts.benchmarks.figures import Figure, Scale
from scripts.benchmarks.wire import Line, Load, timestamp
from venue.kit.process import VenueProcess

ORDERS = 100_000
Command = Callable[[VenueProcess, Line], object]


def _mass_cancel(_: VenueProcess, owner: Line) -> None:
    owner.socket.sendall(owner.encode("q", f"11=all|530=7|60={timestamp()}|", timestamp()))


def _close(venue: VenueProcess, _: Line) -> None:
    servers.api(venue).post("/api/clock", {"to": "2027-01-18T18:30:00"})


def long_commands(scale: Scale) -> Iterator[Figure]:
    for name, command in (("mass cancel", _mass_cancel), ("close", _close)):
        runs = [_longest_wait(command) for _ in range(max(1, scale.rounds // 3))]
        wait, whole = map(median, zip(*runs, strict=True))
        measure = f"Another session's longest wait during a {name} of {ORDERS:,} orders"
        detail = f"{wait * 1000:.0f} ms of {whole * 1000:,.0f} ms"
        yield Figure(measure, 100 * wait / whole, "%", detail, at_most=10)


def _longest_wait(command: Command) -> tuple[float, float]:
    """The longest round trip of a TestRequest, and the time until the owner has its last report."""
    with servers.venue() as venue, closing(Load(venue.fix_port, flows.resting, traders=1)) as load:
        load.flat_out(ORDERS)
        owner, other, longest = load.traders[0], Line(venue.fix_port, "T1"), 0.0
        with closing(other.socket), ThreadPoolExecutor(2) as threads:
            began = time.perf_counter()
            reported = threads.submit(await_reports, owner)
            sent = threads.submit(command, venue, owner)
            while not reported.done():
                longest = max(longest, round_trip(other))
            sent.result()
            return longest, reported.result() - began


def await_reports(owner: Line, wanted: int = ORDERS) -> float:
    count, unfinished = 0, b""
    while count < wanted:
        whole, _, unfinished = (unfinished + owner.read()).rpartition(b"\x0110=")
        count += whole.count(b"\x0135=8\x01")
    return time.perf_counter()


def round_trip(line: Line) -> float:
    began = time.perf_counter()
    line.socket.sendall(line.encode("1", "112=waiting|", timestamp()))
    while b"\x01112=waiting\x01" not in line.read():
        pass
    return time.perf_counter() - began

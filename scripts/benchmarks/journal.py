"""What an order adds to the journal, and what it costs to read reports back from it."""

import time
from collections.abc import Iterator
from contextlib import closing

from scripts.benchmarks import flows, servers
from scripts.benchmarks.figures import Figure, Scale, interleaved
from scripts.benchmarks.wire import Line, Load, timestamp

REPORTS = 100_000


def journal_size(scale: Scale) -> Iterator[Figure]:
    with servers.venue() as venue:
        with closing(Load(venue.fix_port, flows.trading)) as load:
            load.flat_out(scale.orders)
        venue.stop()
        size = sum(path.stat().st_size for path in venue.data.glob("journal.*"))
    detail = f"the files after {scale.orders:,} orders at the top rate"
    yield Figure("Journal per order, under load", size / scale.orders, "bytes", detail, at_most=200)


def resend(scale: Scale) -> Iterator[Figure]:
    with servers.venue() as venue, closing(Load(venue.fix_port, flows.resting, traders=1)) as load:
        load.flat_out(REPORTS)
        owner, last_acceptance = load.traders[0], 1 + REPORTS  # after the Logon
        owner.socket.sendall(owner.encode("q", f"11=all|530=7|60={timestamp()}|", timestamp()))
        _read_reports(owner)
        from_one, ordinary = interleaved(
            scale.rounds,
            lambda: _time_resend(owner, last_acceptance + 1, 0),
            lambda: _time_resend(owner, 2, last_acceptance),
        )
    measure = f"Resend of {REPORTS:,} reports from one command, against ordinary ones"
    yield Figure(measure, from_one / ordinary, "", f"{from_one:.2f} against {ordinary:.2f} s", at_most=2)


def _time_resend(line: Line, first: int, last: int) -> float:
    began = time.perf_counter()
    line.socket.sendall(line.encode("2", f"7={first}|16={last}|", timestamp()))
    _read_reports(line)
    return time.perf_counter() - began


def _read_reports(line: Line) -> None:
    count, unfinished = 0, b""
    while count < REPORTS:
        whole, _, unfinished = (unfinished + line.read()).rpartition(b"\x0110=")
        count += whole.count(b"\x0135=8\x01")

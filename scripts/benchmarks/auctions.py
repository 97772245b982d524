"""A call of very many orders: what its indicative price costs, and how its auction gives way."""

import random
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count

from scripts.benchmarks import servers
from scripts.benchmarks.figures import Figure, Scale
from scripts.benchmarks.flows import MID_CENTS, SYMBOL, Request, side_of
from scripts.benchmarks.long_commands import await_reports, round_trip
from scripts.benchmarks.wire import Line, Load, timestamp

ORDERS = 100_000
_CALL = {"cleared": True, "opening_auction_minutes": 120, "volatility": "none", "reason": "A benchmark"}
_END_OF_CALL = "2027-01-18T10:00:00"


def crossing(trader: int) -> Iterator[Request]:
    """Orders that all fill in the auction, at thousands of prices."""
    chance, side = random.Random(trader), side_of(trader)
    for number in count():
        yield Request("D", str(number), MID_CENTS + side * chance.randint(1, 20_000))


def auctions(_: Scale) -> Iterator[Figure]:
    (small_call, small_auction, _wait), (call, auction, wait) = _run(ORDERS // 10), _run(ORDERS)
    for name, small, large in (("call", small_call, call), ("auction", small_auction, auction)):
        measure = f"An order's cost in a watched {name} of {ORDERS:,} orders, against one of {ORDERS // 10:,}"
        yield Figure(measure, 10 * large / small, "%", f"{large:.2f} s and {small:.2f} s", at_most=150)
    measure = f"Another session's longest wait during an auction of {ORDERS:,} orders"
    yield Figure(
        measure, 100 * wait / auction, "%", f"{wait * 1000:.0f} ms of {auction * 1000:,.0f} ms", at_most=10
    )


def _run(orders: int) -> tuple[float, float, float]:
    """Seconds to take the orders and to report the fills, and the longest round trip meanwhile."""
    with servers.venue() as venue, closing(Load(venue.fix_port, crossing)) as load:
        api = servers.api(venue)
        api.post(f"/api/instruments/{SYMBOL}/terms", _CALL)
        watcher, other = Line(venue.fix_port, "V0"), Line(venue.fix_port, "T2")
        with closing(watcher.socket), closing(other.socket), ThreadPoolExecutor(4) as threads:
            watcher.socket.sendall(watcher.encode("e", f"324=call|55={SYMBOL}|263=1|", timestamp()))
            watched = threads.submit(_watch, watcher)
            call = orders / load.flat_out(orders)
            began, longest = time.perf_counter(), 0.0
            reported = [threads.submit(await_reports, trader, orders // 2) for trader in load.traders]
            moved = threads.submit(api.post, "/api/clock", {"to": _END_OF_CALL})
            while not all(each.done() for each in reported):
                longest = max(longest, round_trip(other))
            moved.result()
            watched.result()
            return call, max(each.result() for each in reported) - began, longest


def _watch(line: Line) -> None:
    """Read the indicative prices, until trading is continuous."""
    heard = b""
    while b"\x01326=17\x01" not in heard:
        heard = heard[-16:] + line.read()

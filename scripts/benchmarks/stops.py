"""Stop orders, in the market alone: a long cascade, and what waiting stops cost other orders."""

import time
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from attrs import evolve

from scripts.benchmarks import flows
from scripts.benchmarks.core import CENT, SMALL_BOOK, Core
from scripts.benchmarks.figures import Figure, Scale, interleaved
from venue.market.book.entry import enter_order
from venue.market.listings.contracts import change_terms
from venue.market.model import backlog
from venue.market.model.order import NewOrder
from venue.market.model.reference import ALL_TYPES

CASCADE = 10_000


def stops(scale: Scale) -> Iterator[Figure]:
    shares: list[float] = []
    runs = partial(_cascade, CASCADE, shares), partial(_cascade, CASCADE // 10, [])
    long, short = interleaved(scale.rounds, *runs)
    measure = f"Cost of a stop in a cascade of {CASCADE:,}, against {CASCADE // 10:,}"
    yield Figure(measure, long / short, "", f"{long * 1e6:.1f} against {short * 1e6:.1f} µs", at_most=1.5)
    share = sorted(shares)[len(shares) // 2]
    yield Figure("The longest turn of that cascade", 100 * share, "%", "of the whole", at_most=10)

    waiting, none = _core().fill(SMALL_BOOK), _core().fill(SMALL_BOOK)
    for number in range(scale.large_book):
        trader = number % 2
        _stop(waiting, trader, flows.MID_CENTS + flows.side_of(trader) * (1000 + number % 4000))
    slow, fast = interleaved(scale.rounds, waiting.seconds_a_command, none.seconds_a_command)
    measure = f"Cost of a command with {scale.large_book:,} waiting stops, against none"
    yield Figure(measure, slow / fast, "", f"{slow * 1e6:.1f} against {fast * 1e6:.1f} µs", at_most=1.2)


def _core() -> Core:
    core = Core()
    terms = core.market.contracts[flows.SYMBOL].instrument.terms
    core.market.run(change_terms, flows.SYMBOL, evolve(terms, order_types=ALL_TYPES, volatility="none"))
    return core


def _stop(core: Core, trader: int, cents: int) -> None:
    core.market.outbox.clear()
    side = flows.side_of(trader)
    request = NewOrder(f"T{trader}", flows.SYMBOL, side, 1, 0, order_type="stop", stop_price=cents * CENT)
    core.market.run(enter_order, request)


def _cascade(count: int, shares: list[float]) -> float:
    """Seconds a stop, where each one's trade triggers the next. Adds the longest turn's share to `shares`."""
    core = _core()
    for cents in range(flows.MID_CENTS, flows.MID_CENTS + count):
        core.enter(1, cents)
        _stop(core, 0, cents)
    core.enter(1, flows.MID_CENTS + count)
    moments = [time.process_time()]
    core.enter(0, flows.MID_CENTS)
    moments.append(time.process_time())
    while core.market.backlog:
        core.market.outbox.clear()
        core.market.run(backlog.advance)
        moments.append(time.process_time())
    if core.market.books[flows.SYMBOL].orders():
        raise RuntimeError("The cascade stopped before its end")
    whole = moments[-1] - moments[0]
    shares.append(max(end - start for start, end in pairwise(moments)) / whole)
    return whole / count

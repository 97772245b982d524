"""The market alone, in this process: what a command costs as the book grows."""

import gc
import random
import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

import pyorderbook

from scripts.benchmarks import flows, servers
from scripts.benchmarks.figures import Figure, Scale, interleaved
from venue.config.load import load_config
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.model.hours import Hours
from venue.market.model.order import Instruction, NewOrder, Order
from venue.market.operations.configuration import configure
from venue.market.participants.membership import set_credit
from venue.market.subjects import new_market

SMALL_BOOK, CYCLES, CROWD = 1_000, 5_000, 5_000
CENT = 10_000


class Core:
    def __init__(self, spread_ticks: int = flows.DEPTH_TICKS) -> None:
        with servers.scratch() as folder:
            config = load_config(servers.write_config(folder))
        self.market = new_market(now=Hours(config.rules).parse(servers.START))
        self.market.run(configure, config.rules, config.participants, config.listings)
        self._chance, self._spread_ticks, self._count = random.Random(1), spread_ticks, 0

    def enter(
        self, trader: int, cents: int, quantity: int = 1, whole: bool = False, ioc: bool = False
    ) -> Order:
        self._count += 1
        self.market.outbox.clear()
        side, name = flows.side_of(trader), f"order-{self._count:010}"
        validity = "ioc" if ioc else "day"
        request = NewOrder(
            f"T{trader}", flows.SYMBOL, side, quantity, cents * CENT, "FIX", name, validity, all_or_none=whole
        )
        return self.market.run(enter_order, request)

    def rest(self, trader: int) -> Order:
        return self.enter(trader, self._passive_cents(trader))

    def fill(self, count: int) -> "Core":
        for number in range(count):
            self.rest(number % 2)
        return self

    def seconds_a_command(self) -> float:
        """Two entries, an amendment, a cancellation and a trade, which leave the book as large as it was."""
        run, began = self.market.run, time.perf_counter()
        for number in range(CYCLES):
            trader = number % 2
            order, _ = self.rest(trader), self.rest(trader)
            run(amend_order, order, Instruction(), 2, self._passive_cents(trader) * CENT)
            run(cancel_order, order, Instruction())
            self.enter(1 - trader, flows.MID_CENTS - flows.side_of(trader) * flows.DEPTH_TICKS, ioc=True)
        return (time.perf_counter() - began) / (5 * CYCLES)

    def _passive_cents(self, trader: int) -> int:
        return flows.MID_CENTS - flows.side_of(trader) * self._chance.randint(1, self._spread_ticks)


def book_size(scale: Scale) -> Iterator[Figure]:
    for name, spread in (
        (f"{scale.large_book:,} resting orders", flows.DEPTH_TICKS),
        ("all at one price", 1),
    ):
        small, large = Core(spread).fill(SMALL_BOOK), Core(spread).fill(scale.large_book)
        slow, fast = interleaved(scale.rounds, large.seconds_a_command, small.seconds_a_command)
        yield _cost(f"Cost of a command with {name}, against 1,000", slow, fast, at_most=2)
    del small, large

    core, count = Core(), scale.large_book // 5
    tracemalloc.start()
    core.fill(count)
    size = tracemalloc.get_traced_memory()[0] / count
    tracemalloc.stop()
    yield Figure("Memory per resting order", size, "bytes", f"allocated for {count:,} orders", at_most=1024)


def crowded(scale: Scale) -> Iterator[Figure]:
    def all_or_none(core: Core) -> list[Order]:
        return [core.enter(0, 6010, 7, whole=True), core.enter(1, 5990, 10, whole=True)]

    def barred(core: Core) -> list[Order]:
        return [core.enter(0, 6010), core.enter(1, 5990)]

    def crowd(pair: Callable[[Core], list[Order]], pairs: int) -> Callable[[], float]:
        core = Core()
        if pair is barred:
            core.market.run(set_credit, "T0", ("T1",), {})
        for _ in range(pairs):
            pair(core)

        def seconds_an_order() -> float:
            began = time.perf_counter()
            for _ in range(500):
                for order in pair(core):
                    core.market.run(cancel_order, order, Instruction())
            return (time.perf_counter() - began) / 1000

        return seconds_an_order

    for name, pair in (("all-or-none", all_or_none), ("credit-barred", barred)):
        slow, fast = interleaved(scale.rounds, crowd(pair, CROWD), crowd(pair, 50))
        yield _cost(f"Cost of joining {2 * CROWD:,} crossed {name} orders, against 100", slow, fast)


def beside_pyorderbook(scale: Scale) -> Iterator[Figure]:
    pairs = islice(zip(flows.trading(0), flows.trading(1), strict=True), scale.orders // 2)
    requests = [(trader, request) for pair in pairs for trader, request in enumerate(pair)]

    def ours() -> None:
        core = Core()
        for trader, request in requests:
            core.enter(trader, request.cents, ioc=request.immediate)

    def theirs() -> None:
        book = pyorderbook.Book()
        for trader, request in requests:
            book.match((pyorderbook.ask if trader else pyorderbook.bid)(flows.SYMBOL, request.cents / 100, 1))

    own, other = interleaved(scale.rounds, partial(_seconds, ours), partial(_seconds, theirs))
    detail = f"{len(requests) / own:,.0f} against {len(requests) / other:,.0f} orders a second"
    yield Figure("The core alone, against pyorderbook", other / own, "", detail)


def _seconds(work: Callable[[], None]) -> float:
    gc.collect()
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def _cost(measure: str, slow: float, fast: float, at_most: float | None = None) -> Figure:
    return Figure(measure, slow / fast, "", f"{slow * 1e6:.1f} against {fast * 1e6:.1f} µs", at_most=at_most)

"""A curve of twelve months with their eleven adjacent spreads, against one book, on the real server."""

import random
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import pairwise

from scripts.benchmarks import flows, servers
from scripts.benchmarks.figures import Figure, Scale, interleaved
from scripts.benchmarks.over_fix import WARM_UP_ORDERS
from scripts.benchmarks.wire import Load

STEP_CENTS = 300  # between neighbours, so that no spread's price is negative
MONTHS = {f"M{number}": 9000 - number * STEP_CENTS for number in range(1, 13)}
SPREADS = {f"{first}-{second}": (first, second) for first, second in pairwise(MONTHS)}
MIDDLES = MONTHS | dict.fromkeys(SPREADS, STEP_CENTS)

_CURVE = "".join(
    f'[[instrument]]\nsymbol = "{symbol}"\nproduct = "Spanish Baseload"\ndelivery = "2028-{number:02}"\n'
    f"previous_close = {cents // 100}\n"
    for number, (symbol, cents) in enumerate(MONTHS.items(), start=1)
) + "".join(
    f'[[spread]]\nsymbol = "{symbol}"\nlegs = ["{first}", "{second}"]\n'
    for symbol, (first, second) in SPREADS.items()
)


def spreads(scale: Scale) -> Iterator[Figure]:
    rate = partial(_rate, scale)
    alone, beside, curve = interleaved(
        scale.rounds,
        partial(rate, flows.trading, ""),
        partial(rate, flows.trading, _CURVE),
        partial(rate, across_the_curve, _CURVE),
    )
    for measure, value, target in (
        ("An instrument in no spread, with spreads listed against none", beside, 0.9),
        ("Twelve months and their eleven spreads, against one book", curve, 0.5),
    ):
        yield Figure(
            measure, value / alone, "", f"{value:,.0f} against {alone:,.0f} orders/s", at_least=target
        )


def across_the_curve(trader: int) -> Iterator[flows.Request]:
    """The usual flow, over all 23 books. Every order that takes has an implied price within its limit."""
    chance, symbols = random.Random(trader), list(MIDDLES)
    for request in flows.trading(trader):
        symbol = chance.choice(symbols)
        yield request._replace(symbol=symbol, cents=request.cents - flows.MID_CENTS + MIDDLES[symbol])


def _rate(scale: Scale, flow: flows.Flow, more: str) -> float:
    with servers.venue(more=more) as venue, closing(Load(venue.fix_port, flow)) as load:
        # A spread's buyer sells one leg, so an implied price often has one of its own orders in it.
        for trader in ("T0", "T1"):
            servers.api(venue).post(
                f"/api/participants/{trader}", {"self_trade": "allow", "reason": "Benchmark"}
            )
        load.flat_out(WARM_UP_ORDERS)
        return load.flat_out(scale.orders)

"""Seeded order flows for one instrument. Even-numbered traders buy and odd-numbered ones sell."""

import random
from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

SYMBOL = "ES-BASE-2027-03"
MID_CENTS = 6000
DEPTH_TICKS = 200


class Request(NamedTuple):
    kind: str  # the FIX message type: D, G or F
    name: str
    cents: int
    quantity: int = 1
    original: str = ""
    immediate: bool = False
    symbol: str = SYMBOL


Flow = Callable[[int], Iterator[Request]]


def side_of(trader: int) -> int:
    return -1 if trader % 2 else 1


def trading(trader: int) -> Iterator[Request]:
    """New orders. Every third takes the best price on the other side, and the rest queue behind it."""
    chance, side = random.Random(trader), side_of(trader)
    for number in count():
        ticks = -DEPTH_TICKS if number % 3 == 2 else chance.randint(1, DEPTH_TICKS)
        yield Request("D", str(number), MID_CENTS - side * ticks, immediate=ticks < 0)


def amending(trader: int) -> Iterator[Request]:
    """9% new orders, 3% immediate or cancel, 6% cancellations and 82% amendments of the price."""
    chance, side = random.Random(trader), side_of(trader)
    live: list[str] = []
    for number in count():
        name, roll = str(number), chance.random()
        cents = MID_CENTS - side * chance.randint(1, DEPTH_TICKS)
        if roll < 0.09 or not live:
            live.append(name)
            yield Request("D", name, cents, 400)  # too large to be filled, so no amendment comes too late
        elif roll < 0.12:
            yield Request("D", name, MID_CENTS + side * DEPTH_TICKS, immediate=True)
        else:
            index = chance.randrange(len(live))
            yield Request("F" if roll < 0.18 else "G", name, cents, 400, live[index])
            live[index] = name
            if roll < 0.18:
                live[index] = live[-1]
                live.pop()


def resting(trader: int) -> Iterator[Request]:
    """Orders that never trade."""
    chance, side = random.Random(trader), side_of(trader)
    for number in count():
        yield Request("D", str(number), MID_CENTS - side * chance.randint(1, DEPTH_TICKS))

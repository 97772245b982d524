"""`--flow`: how the simulated traders behave in each instrument."""

import re
from collections.abc import Iterable
from typing import Final, Self

from attrs import asdict, evolve, field, frozen

from venue.config import values
from venue.config.problems import Problems, Reader
from venue.market.model.reference import Band
from venue.market.model.units import SCALE

MAX_RATE: Final = 100
MAX_DEPTH: Final = 200


@frozen(kw_only=True)
class Flow:
    """What is None is left to the traders."""

    rate: int | None = None  # trades a second, in millionths
    spread: Band | None = None
    depth: int | None = None
    sizes: tuple[int, ...] | None = None
    volatility: int | None = None  # a percentage, in millionths
    price: int | None = None

    @property
    def shapes_book(self) -> bool:
        return (self.spread, self.depth, self.sizes) != (None, None, None)

    @property
    def given(self) -> dict[str, object]:
        return {key: value for key, value in asdict(self, recurse=False).items() if value is not None}


@frozen
class Flows:
    """Patterns of symbols, each with its flow. Where several fit, the later one's keys win."""

    patterns: tuple[tuple[str, Flow], ...] = ()
    _by_symbol: dict[str, Flow] = field(factory=dict, init=False, eq=False)

    def of(self, symbol: str) -> Flow:
        if symbol not in self._by_symbol:
            flow = Flow()
            for pattern, each in self.patterns:
                if fits(pattern, symbol):
                    flow = evolve(flow, **each.given)  # type: ignore[arg-type]
            self._by_symbol[symbol] = flow
        return self._by_symbol[symbol]

    def for_the_past(self, replayed: Iterable[str]) -> Self:
        """A high rate would slow the start, and a recording brings its own past."""
        calm = ((pattern, evolve(flow, rate=None) if flow.rate else flow) for pattern, flow in self.patterns)
        return type(self)((*calm, *((symbol, Flow(depth=0)) for symbol in replayed)))


def fits(pattern: str, symbol: str) -> bool:
    return re.fullmatch(".*".join(map(re.escape, re.split(r"\*+", pattern))), symbol) is not None


def read_flows(options: Iterable[str]) -> Flows:
    """Each is like `AAPL rate=5 spread=0.02`. Raises ConfigError."""
    problems, patterns = Problems(), []
    for option in options:
        before, *pieces = re.split(r"(?:^|[\s,;]+)(\w+)\s*=", option.strip())
        pattern, keys = before.removesuffix(":").strip() or "*", pieces[::2]
        here = problems.within(f"--flow {pattern}")
        if not keys:
            here.add('it sets nothing; write a symbol and its keys in quotes, as in "AAPL rate=5 depth=3"')
        for key in {key for key in keys if keys.count(key) > 1}:
            here.add(f"{key} is set twice; remove one")
        patterns.append((pattern, Flow(**here.read(dict(zip(keys, pieces[1::2], strict=True)), _KEYS))))
    problems.raise_if_any()
    return Flows(tuple(patterns))


def _rate(value: object) -> int:
    if not 0 <= (rate := values.price(value)) <= MAX_RATE * SCALE:
        raise ValueError(f"write the trades a second, from 0 to {MAX_RATE}")
    return rate


def _spread(value: object) -> Band:
    if values.text(value).endswith("%"):
        return Band(values.percent(50)(value), percent=True)
    return Band(values.positive_money(value), percent=False)


def _sizes(value: object) -> tuple[int, ...]:
    sizes = [size.strip() for size in values.text(value).split(",")]
    if any(re.fullmatch(r"0\d+", size) for size in sizes):
        raise ValueError("commas separate the sizes, so write a thousand as 1000")
    return tuple(map(values.quantity, sizes))


_KEYS: Final[dict[str, Reader]] = {
    "rate": _rate,
    "spread": _spread,
    "depth": values.whole(0, MAX_DEPTH),
    "sizes": _sizes,
    "volatility": values.percent(50, zero=True),
    "price": values.price,
}

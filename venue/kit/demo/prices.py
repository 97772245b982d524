"""What the simulated traders think each instrument is worth.

A value depends on the seed and the time alone. So it needs no state, carries on after a restart, and never
strays far from the configured close.
"""

from functools import lru_cache
from random import Random
from typing import Final

from venue.kit.demo.firms import MAKERS
from venue.kit.demo.flow import Flows
from venue.market.listings.listed import Listings
from venue.market.model.order import BUY
from venue.market.model.state import Contract, Market
from venue.market.model.units import MINUTE, SCALE, SECOND
from venue.market.testing.house import PRICE_OF_THE_UNKNOWN
from venue.market.testing.symbols import FINEST_LOT

# Each wave's period and largest share of the price. The shares add up to 2.5%.
WAVES: Final = (
    (3000 * MINUTE, 0.011),
    (420 * MINUTE, 0.007),
    (50 * MINUTE, 0.004),
    (7 * MINUTE, 0.002),
    (MINUTE, 0.001),
)
USUAL_VOLATILITY: Final = 2_500_000  # their sum, as a percentage
COMMON_SHARE: Final = 0.65  # of each wave, for all instruments with the same underlying
STEPS_IN_A_PRICE: Final = 3000
UNPRICED: Final = 50 * SCALE  # the value of an instrument that has never had a price

SHOCK_SIZES: Final = {
    "power": 0.28,
    "gas": 0.32,
    "emissions": 0.06,
    "": 0.06,
}  # the last is for plain instruments
SHOCK_RISE: Final = 40 * SECOND
SHOCK_HOLD: Final = 2 * MINUTE
SHOCK_FALL: Final = 10 * MINUTE


class Prices:
    def __init__(self, seed: int, shock_start: int | None, flows: Flows) -> None:
        self._seed, self._shock_start, self._flows = seed, shock_start, flows
        self.recorded: dict[str, int] = {}  # the values that a replay has set
        self._first_prices: dict[str, int] = {}

    def shock(self, now: int) -> float:
        """How much of the shock is in force, from 0 to 1."""
        if self._shock_start is None:
            return 0
        age = now - self._shock_start
        return max(0, min(age / SHOCK_RISE, 1, 1 - (age - SHOCK_RISE - SHOCK_HOLD) / SHOCK_FALL))

    def view(self, market: Market, contract: Contract) -> int:
        """The value, whatever the price limits say."""
        instrument, now = contract.instrument, market.now
        if (recorded := self.recorded.get(instrument.symbol)) is not None:
            return on_grid(recorded, instrument.terms.tick)
        volatility = self._flows.of(instrument.symbol).volatility
        scale = 1 if volatility is None else volatility / USUAL_VOLATILITY
        move = SHOCK_SIZES[instrument.underlying] * self.shock(now)
        for period, share in WAVES:
            common = _wave(f"{self._seed} {instrument.underlying}", period, now)
            own = _wave(f"{self._seed} {instrument.symbol}", period, now)
            move += scale * share * (COMMON_SHARE * common + (1 - COMMON_SHARE) * own)
        anchor = self._anchor(market, contract)
        value = anchor + round(abs(anchor) * move)
        return on_grid(value, price_grid(contract, value))

    def value(self, market: Market, contract: Contract) -> int:
        """The value, brought inside the reasonable range or, during a shock, the trading range."""
        value, limits, terms = self.view(market, contract), contract.limits, contract.instrument.terms
        lows, highs = [terms.min_price], [terms.max_price]
        if limits is not None:
            lows.append(limits.low)
            highs.append(limits.high)
            if not self.shock(market.now):
                lows.append(limits.reasonable_low)
                highs.append(limits.reasonable_high)
        room = 2 * price_step(contract, value)  # for a bid and an offer
        value = max([value, *(low + room for low in lows if low is not None)])
        return on_grid(min([value, *(high - room for high in highs if high is not None)]), terms.tick)

    def suggest(self, market: Market, contract: Contract, price: int) -> None:
        """It counts only for an instrument that has never had a price."""
        self._anchor(market, contract, price)

    def _anchor(self, market: Market, contract: Contract, suggested: int | None = None) -> int:
        symbol = contract.instrument.symbol
        if (price := self._flows.of(symbol).price) is not None:
            return price
        listing = market.part(Listings).active.get(contract.listing)
        if listing is not None and listing.previous_close is not None:
            return listing.previous_close
        if symbol not in self._first_prices:
            bids = market.books[symbol].sides[BUY].up_to()
            quoted = next((order.price for order in bids if order.participant in MAKERS), None)
            unpriced = PRICE_OF_THE_UNKNOWN if contract.instrument.is_plain else UNPRICED
            known = (contract.market_price, contract.previous_close, quoted, suggested, unpriced)
            self._first_prices[symbol] = next(price for price in known if price is not None)
        return self._first_prices[symbol]


def price_grid(contract: Contract, value: int) -> int:
    """The tick. Where that is only a formality, as for a symbol that a client named, about five digits."""
    terms = contract.instrument.terms
    if (terms.tick, terms.lot) != (1, FINEST_LOT):
        return terms.tick
    return int(10 ** max(0, len(str(3 * abs(value))) - 5))


def price_step(contract: Contract, value: int) -> int:
    """The distance between the prices that makers quote."""
    grid = price_grid(contract, value)
    return max(grid, on_grid(abs(value) // STEPS_IN_A_PRICE, grid))


def on_grid(price: int, grid: int) -> int:
    return (price + grid // 2) // grid * grid


def _wave(name: str, period: int, now: int) -> float:
    """From -1 to 1: a line through points drawn one period apart."""
    index, elapsed = divmod(now, period)
    start, end = _point(name, period, index), _point(name, period, index + 1)
    return start + (end - start) * elapsed / period


@lru_cache(maxsize=4096)
def _point(name: str, period: int, index: int) -> float:
    return Random(f"{name} {period} {index}").uniform(-1, 1)

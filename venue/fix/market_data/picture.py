"""What is shown of one symbol now. A price is read from the gate when needed, and again if it changes."""

from collections.abc import Callable, Iterator
from heapq import merge
from itertools import groupby, islice

from venue.fix.market_data.entries import CLOSE, HIGH, LOW, OPEN, VOLUME, VWAP, Statistic
from venue.fix.market_data.level import Level
from venue.market.model.order import BUY, SELL
from venue.market.model.state import Market
from venue.market.model.units import divide_rounded
from venue.market.transparency import pre_trade
from venue.market.transparency.implied import Implied, best_implied

# The shown levels of a symbol and side, best first, or None if the source has no such symbol.
Source = Callable[[str, int], list[pre_trade.ShownLevel] | None]


class Picture:
    """The symbol need not be listed: a subscription outlives its instrument."""

    def __init__(self, market: Market, symbol: str, source: Source | None) -> None:
        self.market, self.symbol, self.source = market, symbol, source
        self._levels: dict[int, dict[int, Level]] = {BUY: {}, SELL: {}}
        self._implied: dict[int, Implied | None] = {}
        self.forget()

    @property
    def listed_symbol(self) -> str:
        """What the market calls the contract. The subscribers may use another of its names."""
        return self.market.symbol_of(self.symbol)

    def forget_prices(self, side: int, prices: set[int]) -> None:
        levels = self._levels[side]
        for price in prices:
            levels.pop(price, None)

    def forget(self) -> None:
        self._levels = {BUY: {}, SELL: {}}
        self._implied = {side: best_implied(self.market, self.listed_symbol, side) for side in (BUY, SELL)}

    def reread_implied(self, side: int) -> set[int]:
        """Returns the prices at which it has changed."""
        before, now = self._implied[side], best_implied(self.market, self.listed_symbol, side)
        self._implied[side] = now
        return set() if before == now else {each.price for each in (before, now) if each is not None}

    def level(self, side: int, price: int) -> Level | None:
        level = self._levels[side].get(price)
        if level is None:
            orders, best = (
                pre_trade.shown_at(self.market, self.listed_symbol, side, price),
                self._implied[side],
            )
            implied = best.quantity if best is not None and best.price == price else 0
            if orders or implied:
                level = self._levels[side][price] = Level(side, price, orders, self._currency(), implied)
        return level

    def best(self, side: int, depth: int) -> dict[int, Level]:
        """By price, best first. A depth of 0 is the whole side."""
        return {level.price: level for level in islice(self._walk(side), depth or None)}

    def statistics(self) -> dict[str, Statistic]:
        contract = self.market.contracts.get(self.listed_symbol)
        if contract is None:
            return {}
        day, prices = contract.statistics, pre_trade.shown_prices(contract)
        values = {OPEN: day.open, CLOSE: prices.closing_price, HIGH: day.high, LOW: day.low}
        if day.volume:
            values |= {VWAP: divide_rounded(day.turnover, day.volume), VOLUME: day.volume}
        known = {kind: Statistic(value) for kind, value in values.items() if value is not None}
        if prices.previous_close is not None:
            known.setdefault(CLOSE, Statistic(prices.previous_close, is_previous_close=True))
        return known

    def _currency(self) -> str:
        instrument = self.market.contracts[self.listed_symbol].instrument
        return "" if instrument.product else instrument.currency

    def _walk(self, side: int) -> Iterator[Level]:
        if self.source is not None:
            for price, orders in self.source(self.symbol, side) or ():
                yield Level(side, price, orders)
        elif self.listed_symbol in self.market.contracts:
            prices = pre_trade.candidate_prices(self.market, self.listed_symbol, side)
            if (implied := self._implied[side]) is not None:
                prices = (price for price, _ in groupby(merge(prices, [implied.price], reverse=side > 0)))
            for price in prices:
                if (level := self.level(side, price)) is not None:
                    yield level

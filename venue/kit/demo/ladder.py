"""Keeps the makers' book in an exact shape: that of a `--flow`, or of a recording."""

from collections.abc import Sequence
from typing import NamedTuple

import structlog

from venue.kit.demo.dealing import ORDERS_A_SIDE, Dealing
from venue.kit.demo.flow import Flows
from venue.kit.demo.prices import on_grid, price_grid, price_step
from venue.market.model.order import BUY, SELL
from venue.market.model.state import Contract
from venue.market.model.units import SCALE

log = structlog.get_logger()


class Level(NamedTuple):
    price: int
    size: int | None = None  # None leaves it to the maker


class Ladder:
    def __init__(self, dealing: Dealing, flows: Flows) -> None:
        self._dealing, self._flows = dealing, flows
        self._warned: set[str] = set()

    def show_around(self, contract: Contract, value: int) -> None:
        flow, grid = self._flows.of(contract.instrument.symbol), price_grid(contract, value)
        if flow.spread is None:
            spread = 2 * price_step(contract, value)
        elif flow.spread.percent:
            spread = max(grid, on_grid(abs(value) * flow.spread.amount // (100 * SCALE), grid))
        else:
            tick = contract.instrument.terms.tick
            spread = -(-flow.spread.amount // tick) * tick
            grid = tick if spread % grid else grid
        bid = on_grid(value - spread // 2, grid)
        steps = range(0, (ORDERS_A_SIDE if flow.depth is None else flow.depth) * grid, grid)
        bids = [Level(bid - step) for step in steps if bid - step > 0 or value <= 0]
        self.show(contract, bids, [Level(bid + spread + step) for step in steps])

    def show(self, contract: Contract, bids: Sequence[Level], offers: Sequence[Level]) -> None:
        """Best first. Prices are rounded outward to the tick, and a locked book's offers give way."""
        symbol, tick = contract.instrument.symbol, contract.instrument.terms.tick
        depth = self._flows.of(symbol).depth
        bids = [Level(price // tick * tick, size) for price, size in bids[:depth]]
        offers = [Level(-(-price // tick) * tick, size) for price, size in offers[:depth]]
        if bids:
            offers = [Level(max(price, bids[0].price + tick), size) for price, size in offers]
        # The side that the price has run into moves first, so that makers do not trade with each other.
        standing = self._dealing.quotes(symbol, SELL)
        has_risen = bids and standing and bids[0].price >= standing[0].price
        for side in (SELL, BUY) if has_risen else (BUY, SELL):
            self._show_side(contract, side, self._allowed(contract, bids if side == BUY else offers))

    def _show_side(self, contract: Contract, side: int, levels: Sequence[Level]) -> None:
        dealing, instrument = self._dealing, contract.instrument
        sizes = [dealing.in_lots(instrument, size) for size in self._flows.of(instrument.symbol).sizes or ()]
        wanted: dict[int, int | None] = {}
        for price, size in levels:
            wanted[price] = size and dealing.in_lots(instrument, size + (wanted.get(price) or 0))
        spare = []
        for order in dealing.quotes(instrument.symbol, side):
            if order.price not in wanted:
                spare.append(order)
            elif size := wanted.pop(order.price):
                if order.leaves != size:
                    dealing.move(order, order.price, size)
            elif sizes and order.leaves not in sizes:
                dealing.move(order, order.price, dealing.maker_size(contract))
        for price, size in wanted.items():
            if spare:
                dealing.move(spare.pop(), price, size or dealing.maker_size(contract))
            else:
                dealing.rest(contract, side, size or dealing.maker_size(contract), price)
        for order in spare:
            dealing.withdraw(order)

    def _allowed(self, contract: Contract, levels: Sequence[Level]) -> list[Level]:
        terms, limits, symbol = contract.instrument.terms, contract.limits, contract.instrument.symbol
        lows = [low for low in (terms.min_price, limits.low if limits else None) if low is not None]
        highs = [high for high in (terms.max_price, limits.high if limits else None) if high is not None]
        allowed = [it for it in levels if max([it.price, *lows]) == it.price == min([it.price, *highs])]
        if len(allowed) < len(levels) and symbol not in self._warned:
            self._warned.add(symbol)
            log.warning("The simulated traders leave out prices beyond the price limits", symbol=symbol)
        return allowed

"""T1, T3 and T6: the part of a book, and of an instrument's prices, that outsiders may see."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from venue.market.model.order import Order
from venue.market.model.state import Contract, Market, PriceLimits


class ShownOrder(NamedTuple):
    public_number: int  # counts shown orders only, and is new whenever the order loses its place
    quantity: int | None  # None in the row that stands for an average price (R4)
    all_or_none: bool


class ShownLevel(NamedTuple):
    price: int
    orders: list[ShownOrder]


class ShownPrices(NamedTuple):
    previous_close: int | None = None
    closing_price: int | None = None
    reference: int | None = None
    limits: PriceLimits | None = None
    band: PriceLimits | None = None


def shown_order(market: Market, order: Order) -> ShownOrder | None:
    if order.resting and order.public_number and market.contracts[order.symbol].instrument.terms.liquid:
        return ShownOrder(order.public_number, order.leaves - order.reserve, order.all_or_none)
    return None


def shown_at(market: Market, symbol: str, side: int, price: int) -> list[ShownOrder]:
    level = market.books[symbol].sides[side].levels.get(-side * price)
    if level is None or not market.contracts[symbol].instrument.terms.liquid:
        return []
    return [
        ShownOrder(order.public_number, order.leaves - order.reserve, order.all_or_none)
        for order in level.values()
        if order.public_number
    ]


def shown_levels(market: Market, symbol: str, side: int) -> Iterator[ShownLevel]:
    """Best price first. Take only as many as are needed."""
    for price in candidate_prices(market, symbol, side):
        if orders := shown_at(market, symbol, side, price):
            yield ShownLevel(price, orders)


def candidate_prices(market: Market, symbol: str, side: int) -> Iterator[int]:
    """The prices to ask `shown_at` about, best first. Never publish one at which it shows nothing."""
    if market.contracts[symbol].instrument.terms.liquid:
        for rank in market.books[symbol].sides[side].ranks:
            yield -side * rank


def changed_symbols(market: Market, symbols: Iterable[str]) -> list[str]:
    """Those for which `take_changed_prices` may have something."""
    find = market.books.get
    return [
        symbol
        for symbol in symbols
        if (book := find(symbol)) is not None and (book.bids.shown_changes or book.offers.shown_changes)
    ]


def take_changed_prices(market: Market, symbol: str, side: int) -> set[int]:
    """The prices at which shown orders changed since the last call. For the one live feed."""
    book_side = market.books[symbol].sides[side]
    changed, book_side.shown_changes = book_side.shown_changes, set()
    return changed if market.contracts[symbol].instrument.terms.liquid else set()


def shown_prices(contract: Contract) -> ShownPrices:
    """An illiquid instrument's prices all come from deferred trades, so none is shown."""
    if not contract.shows_prices:
        return ShownPrices()
    return all_prices(contract)


def all_prices(contract: Contract) -> ShownPrices:
    """As operators see them."""
    closes = contract.previous_close, contract.closing_price
    return ShownPrices(*closes, contract.reference, contract.limits, contract.band)

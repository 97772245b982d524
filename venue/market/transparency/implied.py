"""X3 and X5: the best implied bid and offer. They rest on shown quantity only, so they reveal nothing (T6).

Like the orders in a book, they are the same for everybody, whatever the credit between their owners.
"""

from typing import NamedTuple

from venue.market.checks.admission import is_trading
from venue.market.model.book import SPREAD, BookSide
from venue.market.model.state import Contract, Market


class Implied(NamedTuple):
    price: int
    quantity: int


def best_implied(market: Market, symbol: str, side: int) -> Implied | None:
    book = market.books.get(symbol)
    if book is None or book.routes is None:
        return None
    best_rank, quantity = 0, 0
    used: dict[BookSide, int] = {}  # a spread and its reverse draw on the same orders in the other leg
    for route in book.routes[-side]:
        contracts = [market.contracts[each] for each in route.symbols]
        if not (contracts[SPREAD].instrument.terms.liquid and is_trading(market, contracts[SPREAD])):
            continue
        own = contracts.pop(route.place)
        one, other = _best_level(contracts[0], route.one), _best_level(contracts[1], route.other)
        if one is None or other is None:
            continue
        rank = one[0] + other[0]
        if not _is_tradable(own, -side * rank) or (quantity and rank > best_rank):
            continue
        if rank < best_rank or not quantity:
            best_rank, quantity, used = rank, 0, {}
        size = min(one[1] - used.get(route.one, 0), other[1] - used.get(route.other, 0))
        quantity += size
        for source in (route.one, route.other):
            used[source] = used.get(source, 0) + size
    return Implied(-side * best_rank, quantity) if quantity else None


def tied_symbols(market: Market, symbol: str) -> set[str]:
    """The books whose implied prices rest on this one, which are also those that its own rest on."""
    book = market.books.get(symbol)
    routes = book.routes.values() if book is not None and book.routes is not None else ()
    return {each for some in routes for route in some for each in route.symbols} - {symbol}


def _best_level(contract: Contract, side: BookSide) -> tuple[int, int] | None:
    """Its rank and its quantity."""
    for rank in side.ranks:
        if _is_tradable(contract, -side.side * rank):
            orders = side.levels[rank].values()
            quantity = sum(it.leaves - it.reserve for it in orders if it.public_number and not it.all_or_none)
            if quantity:
                return rank, quantity
    return None


def _is_tradable(contract: Contract, price: int) -> bool:
    """As far as the public can tell."""
    terms = contract.instrument.terms
    if terms.min_price is not None and price < terms.min_price:
        return False
    if terms.max_price is not None and price > terms.max_price:
        return False
    spans = (contract.limits, contract.band) if contract.shows_prices else ()
    return all(span is None or span.low <= price <= span.high for span in spans)

"""B6 across three books: resting orders that reach an implied price and have not traded.

Credit, self-trade prevention, a price limit or a halt in one leg can leave them so.
"""

from collections.abc import Iterator

from venue.market.book.implied.legs import is_barred
from venue.market.book.implied.queues import implies
from venue.market.book.implied.walk import is_open
from venue.market.model.book import FIRST, SECOND, SPREAD, Book, ImpliedRoute
from venue.market.model.order import Order
from venue.market.model.state import Market


def reaches_implied(book: Book) -> bool:
    assert book.routes is not None
    for side, routes in book.routes.items():
        worst_rank = -book.sides[side].best_rank
        for route in routes:
            if route.one.best_rank + route.other.best_rank <= worst_rank:
                return True
    return False


def crossed_orders(market: Market, symbols: list[str]) -> list[Order]:
    """Oldest first, those that may be able to trade through a spread on or in one of these books."""
    crossed = {
        route.sides: route
        for symbol in symbols
        for routes in (market.books[symbol].routes or {}).values()
        for route in routes
        if sum(side.best_rank for side in route.sides) <= 0 and is_open(market, route)
    }
    orders = {order.priority: order for route in crossed.values() for order in _hopeful(market, route)}
    return [orders[priority] for priority in sorted(orders)]


def _hopeful(market: Market, route: ImpliedRoute) -> Iterator[Order]:
    """Less those that credit rules out even for their owner's best and smallest order."""
    overlap = -sum(side.best_rank for side in route.sides)
    orders = [list(filter(implies, side.up_to(side.best_rank + overlap))) for side in route.sides]
    if not all(orders):
        return
    best: list[dict[str, int]] = [{}, {}, {}]
    smallest: list[dict[str, int]] = [{}, {}, {}]
    for place, each in enumerate(orders):
        for order in each:
            name, size = order.participant, order.leaves - order.reserve
            best[place].setdefault(name, -order.side * order.price)
            smallest[place][name] = min(size, smallest[place].get(name, size))

    def partners(owner: str, place: int) -> dict[str, int]:
        contract, rank = market.contracts[route.symbols[place]], route.sides[place].best_rank
        cheapest = max(rank, -rank - overlap, 0)  # the price in reach that is nearest to zero
        size = min(smallest[SPREAD][owner], *smallest[FIRST + SECOND - place].values())
        least = {
            name: contract.instrument.notional(cheapest, min(size, own))
            for name, own in smallest[place].items()
        }
        return {
            name: rank
            for name, rank in best[place].items()
            if not is_barred(market, contract, owner, name, least[name])
        }

    reach: list[dict[str, int]] = [{}, {}, {}]  # by participant, the worst rank at which it could trade
    for owner, rank in best[SPREAD].items():
        legs = {place: partners(owner, place) for place in (FIRST, SECOND)}
        if all(legs.values()):
            tops = {place: min(found.values()) for place, found in legs.items()}
            reach[SPREAD][owner] = -tops[FIRST] - tops[SECOND]
            for place, found in legs.items():
                worst = -rank - tops[FIRST + SECOND - place]
                reach[place] |= {name: max(worst, reach[place].get(name, worst)) for name in found}
    for each, worst_ranks in zip(orders, reach, strict=True):
        for order in each:
            if (
                order.participant in worst_ranks
                and -order.side * order.price <= worst_ranks[order.participant]
            ):
                yield order

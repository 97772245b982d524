"""X3: the index that ties each spread's book to its legs' books. It is worked out from the contracts."""

from venue.market.model.book import ImpliedRoute
from venue.market.model.order import BUY, SELL
from venue.market.model.state import Market


def index_routes(market: Market) -> None:
    """A spread whose legs no longer fit it has no routes, and neither do they through it."""
    for book in market.books.values():
        book.routes = None
    for symbol, contract in market.contracts.items():
        spread = contract.instrument
        if spread.legs and all(spread.fits_leg(market.contracts[leg].instrument) for leg in spread.legs):
            _tie(market, (symbol, spread.legs[0], spread.legs[1]))
    market.maybe_crossed = {symbol for symbol, book in market.books.items() if book.routes is not None}


def spreads_on(market: Market, symbol: str) -> list[str]:
    """The spreads that a contract is a leg of."""
    return [name for name, contract in market.contracts.items() if symbol in contract.instrument.legs]


def _tie(market: Market, symbols: tuple[str, str, str]) -> None:
    books = [market.books[symbol] for symbol in symbols]
    for direction in (BUY, SELL):
        # The spread's buyer buys the first leg from a seller, and sells the second to a buyer.
        sides = books[0].sides[direction], books[1].sides[-direction], books[2].sides[direction]
        for place, book in enumerate(books):
            if book.routes is None:
                book.routes = {BUY: [], SELL: []}
            one, other = sides[:place] + sides[place + 1 :]
            book.routes[sides[place].side].append(ImpliedRoute(one, other, symbols, sides, place))

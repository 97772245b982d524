"""Mass quotes on a Floor."""

from attrs import evolve

from tests.support.floor import price
from venue.market.book.mass_quotes import TwoWayQuote
from venue.market.model.order import BUY, SELL, Details
from venue.market.participants import membership


def two_way(symbol, bid=None, offer=None, by="ALPHA"):
    """Each side is a size and a price."""
    sides = {side: (price(it[1]), it[0]) for side, it in ((BUY, bid), (SELL, offer)) if it}
    return TwoWayQuote(participant=by, symbol=symbol, sides=sides, details=Details(quote_id="Q"))


def protect(floor, quantity, seconds, who="ALPHA"):
    settings = {"quote_protection_quantity": quantity, "quote_protection_seconds": seconds}
    floor.run(membership.change, evolve(floor.market.participants[who].participant, **settings))

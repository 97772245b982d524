"""Four months of Spanish baseload, and spreads between them."""

from itertools import combinations

from attrs import evolve

from tests.support.example import example_config
from venue.config.definitions import parse_listing
from venue.market.model.reference import SpreadListing

CLOSES = {"MAR": "60", "APR": "45", "MAY": "48", "JUN": "52"}
MAR, APR, MAY, JUN = MONTHS = tuple(CLOSES)
SPREAD = "MAR-APR"
ALL_PAIRS = tuple(combinations(MONTHS, 2))


def spread_config(pairs=((MAR, APR),), *, base=None, closes=CLOSES, only=None, **terms):
    """`terms` are those of every month, or `only` of one."""
    listings = [
        parse_listing(
            {"product": "Spanish Baseload", "delivery": f"2027-{number:02}", "symbol": symbol}
            | {"previous_close": close, "order_types": "all"}
            | (terms if only in (None, symbol) else {})
        )
        for number, (symbol, close) in enumerate(closes.items(), start=3)
    ]
    spreads = [SpreadListing(symbol="-".join(pair), legs=pair) for pair in pairs]
    return evolve(base or example_config(), listings=tuple(listings), spreads=tuple(spreads))

"""The example venue with a share that has auctions, and A3 worked out the slow way."""

from attrs import evolve

from tests.support.example import example_config
from venue.config.definitions import parse_listing

ACME = "ACME"
TABLE = {
    "symbol": ACME,
    "currency": "EUR",
    "previous_close": "60",
    "opening_auction_minutes": 90,  # tests start at 09:00, and so in the call
    "closing_auction_minutes": 5,
    "volatility": "auction",
    "boundary_percent": 5,
}
OPENING_ENDS, CLOSING_STARTS, CLOSE = "2027-01-18T09:30", "2027-01-18T18:25", "2027-01-18T18:30"


def auction_config(config=None, **keys):
    config = config or example_config()
    return evolve(config, listings=(*config.listings, parse_listing(TABLE | keys)))


def search_every_tick(orders, reference, tick, allowed=None):
    """`orders` are (side, limit or None, quantity). Returns (price, volume, surplus), or None."""
    ends = [limit for _, limit, _ in orders if limit is not None] + ([] if reference is None else [reference])
    found = []
    for price in range(min(ends), max(ends) + 1, tick) if ends else ():
        if allowed is None or allowed[0] <= price <= allowed[1]:
            bought = sum(n for side, limit, n in orders if side > 0 and (limit is None or limit >= price))
            sold = sum(n for side, limit, n in orders if side < 0 and (limit is None or limit <= price))
            found.append((price, min(bought, sold), bought - sold))
    most = max((volume for _, volume, _ in found), default=0)
    if not most:
        return None
    found = [each for each in found if each[1] == most]
    least = min(abs(surplus) for _, _, surplus in found)
    found = [each for each in found if abs(each[2]) == least]
    if all(surplus > 0 for _, _, surplus in found):
        return found[-1]
    if all(surplus < 0 for _, _, surplus in found):
        return found[0]
    if reference is None:
        return found[len(found) // 2]
    return min(found, key=lambda each: abs(each[0] - reference))

"""Configurations with listings of their own, written as in venue.toml."""

from attrs import evolve

from tests.support.example import example_config
from venue.config.definitions import parse_listings

LAST_DAY = "2027-01-29T09:00:00"  # of February, a Friday
MONDAY = "2027-02-01T09:00:00"


def listing(symbol, delivery, close=60, product="Spanish Baseload", **keys):
    return {"symbol": symbol, "product": product, "delivery": delivery, "previous_close": close, **keys}


def listing_config(*tables, added=()):
    config, listings = example_config(), (each for table in tables for each in parse_listings(table, added))
    return evolve(config, listings=tuple(listings), rules=evolve(config.rules, products=tuple(added)))


def months(first=(), second=()):
    """M1 and M2, each with some more keys."""
    return listing_config(listing("M1", "M+1", **dict(first)), listing("M2", "M+2", **dict(second)))

"""The example market with every optional order type switched on."""

from attrs import evolve

from tests.support.example import example_config
from venue.market.model.reference import ALL_TYPES


def with_all_types(config=None):
    config = config or example_config()
    listings = (evolve(each, terms=evolve(each.terms, order_types=ALL_TYPES)) for each in config.listings)
    return evolve(config, listings=tuple(listings))

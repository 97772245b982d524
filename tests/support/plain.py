"""The example venue with plain instruments (I8) beside its own."""

from attrs import evolve

from tests.support.example import example_config
from venue.config.definitions import parse_listing
from venue.market.model.units import parse_quantity

COIN, PAIR, SHARE, FUTURE = "BTC/USD", "EUR/USD", "AAPL", "MBT-H7"
TABLES = (
    {"symbol": COIN, "currency": "USD", "tick": "0.01", "lot": "0.00000001", "previous_close": "60000"},
    {"symbol": PAIR, "currency": "USD", "tick": "0.00001", "lot": 1000, "previous_close": "1.08"},
    {"symbol": SHARE, "currency": "USD", "isin": "US0378331005"},
    {"symbol": FUTURE, "currency": "USD", "tick": 5, "multiplier": "0.1", "last_trading_day": "2027-01-19"},
)


def amount(written):
    return parse_quantity(str(written))


def plain_config(config=None, **coin_keys):
    config = config or example_config()
    tables = (TABLES[0] | coin_keys, *TABLES[1:])
    return evolve(config, listings=(*config.listings, *map(parse_listing, tables)))

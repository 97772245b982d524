"""Plain instruments in venue.toml (I8)."""

import shutil

import pytest
from attrs import evolve

from tests.support.example import CONFIG_DIR
from tests.support.floor import Floor
from tests.support.plain import COIN, amount, plain_config
from venue.config.definitions import parse_listing
from venue.config.load import load_config
from venue.config.problems import ConfigError
from venue.market.listings.contracts import exclude

PAIR = {"symbol": "EUR/USD", "currency": "USD"}


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"symbol": "AAPL"}, "give product and delivery, or symbol and currency"),
        (PAIR | {"symbol": "EUR/book"}, "a pair is written EUR/USD"),
        (PAIR | {"symbol": "A/B/C"}, "a pair is written EUR/USD"),
        (PAIR | {"currency": "$"}, "three to five letters"),
        (PAIR | {"tick": "0.0000001"}, "the finest tick is 0.000001"),
        (PAIR | {"lot": "0.000000001"}, "more than 8 decimals"),
        (PAIR | {"multiplier": 0}, "above zero"),
        (PAIR | {"lot": "0.3", "min_quantity": "0.4", "max_quantity": "0.5"}, "no multiple of it"),
        (PAIR | {"last_trading_day": "9999-12-31"}, "choose a year"),
        (PAIR | {"trading_range": "5 EUR"}, "amounts here are in USD"),
        ({"product": "EUA", "delivery": "2027-12", "currency": "USD"}, "currency is for a plain instrument"),
        ({"product": "EUA", "delivery": "2027-12", "lot": "0.5"}, "write a whole number"),
    ],
)
def test_a_mistake_is_named(table, words):
    with pytest.raises(ConfigError, match=words):
        parse_listing(table)


def test_a_cap_needs_other_currencies_to_be_cleared(tmp_path):
    shutil.copytree(CONFIG_DIR, tmp_path, dirs_exist_ok=True)
    file = tmp_path / "venue.toml"
    text = file.read_text().replace('barred = ["CHARLIE"]', "credit_caps = { CHARLIE = 5 }")
    text = text.replace("instrument = [", 'instrument = [{ symbol = "X/Y", currency = "USD", lot = 1e-8 },')
    file.write_text(text)
    assert load_config(tmp_path).listings[0].terms.lot == amount("0.00000001")
    file.write_text(text.replace("lot = 1e-8", "cleared = false"))
    with pytest.raises(ConfigError, match="credit_caps of DELTA are in EUR, and cannot count trades in USD"):
        load_config(tmp_path)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        ({"currency": "EUR"}, "neither can change"),
        ({"multiplier": 5}, "neither can change"),
        ({"cleared": False}, "has live orders"),
        ({"last_trading_day": "2027-01-15"}, "correct last_trading_day"),
    ],
)
def test_an_edit_cannot_change_what_live_orders_mean(edit, words):
    floor = Floor(plain_config())
    floor.buy(amount("0.5"), 60000, COIN)
    assert words in floor.refusal(floor.configure, plain_config(**edit)).text
    floor.configure(plain_config(lot="0.1", last_trading_day="2027-02-01"))
    assert floor.book(COIN) == (["0.5@60000"], [])
    assert str(floor.market.contracts[COIN].instrument.last_trading_day) == "2027-02-01"


def test_excluding_one_does_not_keep_others_from_being_listed():
    config = plain_config()
    floor = Floor(config)
    floor.run(exclude, COIN, "Delisted")
    floor.configure(evolve(config, listings=(*config.listings, parse_listing(PAIR | {"symbol": "GBP/USD"}))))
    assert {COIN, "GBP/USD"} & floor.market.contracts.keys() == {"GBP/USD"}

"""A spread (X1), read alike from venue.toml and from the operator API."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import Final

from attrs import evolve

from venue.config import values
from venue.config.definitions import LISTING_KEYS
from venue.config.problems import Problems, Reader, nearest
from venue.market.model.hours import Hours
from venue.market.model.reference import ALL_TYPES, Instrument, Listing, Rules, SpreadListing
from venue.market.products.catalogue import contract_with_fixed_symbol, listing_name, resolve
from venue.market.products.delivery import is_relative
from venue.market.products.spreads import SPREAD_TYPES, misfit

_ANY_DAY: Final = date(2030, 1, 1)  # whether two listings fit does not depend on the day


def _legs(value: object) -> tuple[str, ...]:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError('write two symbols, the one that a buyer buys first: ["M1", "M2"]')
    legs = tuple(map(values.filled_text, value))
    if legs[0] == legs[1]:
        raise ValueError("a spread needs two different contracts; change one")
    return legs


def _order_types(value: object) -> tuple[str, ...]:
    chosen: tuple[str, ...] = LISTING_KEYS["order_types"](value)
    if "short-sale" in chosen:
        raise ValueError("either side of a spread sells one leg, so it has no short-sale; remove that")
    return SPREAD_TYPES if chosen == ALL_TYPES else chosen


SPREAD_KEYS: dict[str, Reader] = {
    "symbol": lambda value: LISTING_KEYS["symbol"](values.filled_text(value)),
    "legs": _legs,
    "order_types": _order_types,
}


def parse_spread(table: Mapping[str, object]) -> SpreadListing:
    """Raises ConfigError. Only the market knows whether its legs are listed."""
    problems = Problems()
    spread = _read({key: value for key, value in table.items() if value is not None}, problems)
    problems.raise_if_any()
    assert spread is not None
    return spread


def read_spreads(
    tables: Iterable[tuple[Mapping[str, object], Problems]], listings: Sequence[Listing], rules: Rules
) -> tuple[SpreadListing, ...]:
    by_name = {listing_name(listing): listing for listing in listings}
    spreads: dict[str, SpreadListing] = {}
    for table, problems in tables:
        if (spread := _read(table, problems)) is None:
            continue
        if spread.symbol in by_name or spread.symbol in spreads:
            problems.refuse(
                "symbol", spread.symbol, "another instrument has this symbol; rename or remove one"
            )
        if twin := next((it for it in spreads.values() if it.legs == spread.legs), None):
            problems.refuse("legs", spread.legs, f"{twin.symbol} has these legs already; remove one")
        first, second = (_find_leg(name, by_name, rules, problems) for name in spread.legs)
        if (
            first
            and second
            and (reason := misfit(first, second, may_coincide=_may_coincide(spread, by_name)))
        ):
            problems.refuse("legs", spread.legs, reason)
        spreads[spread.symbol] = spread
    return tuple(spreads.values())


def _read(table: Mapping[str, object], problems: Problems) -> SpreadListing | None:
    found = problems.read(table, SPREAD_KEYS, ["symbol", "legs"])
    return SpreadListing(**found) if found.keys() >= {"symbol", "legs"} else None


def _may_coincide(spread: SpreadListing, by_name: Mapping[str, Listing]) -> bool:
    """A fixed month and a relative one are the same contract only for a while."""
    kinds = {name in by_name and is_relative(by_name[name].delivery) for name in spread.legs}
    return len(kinds) > 1


def _find_leg(
    name: str, by_name: Mapping[str, Listing], rules: Rules, problems: Problems
) -> Instrument | None:
    """None also for the fixed symbol of a contract that a rolling listing may bring."""
    listing, key = by_name.get(name), contract_with_fixed_symbol(name, rules.products)
    if listing is None and key is not None:
        family = [it for it in by_name.values() if (it.product, it.settlement) == key[:2]]
        listing = next((it for it in family if it.delivery == key[2]), None)
        if listing is None and any(is_relative(it.delivery) for it in family):
            return None
    if listing is None:
        fix = f"did you mean {meant}?" if (meant := nearest(name, by_name)) else "add one or correct the name"
        problems.refuse("legs", name, f"no [[instrument]] in venue.toml has this symbol; {fix}")
        return None
    return evolve(resolve(listing, _ANY_DAY, Hours(rules)), symbol=name)

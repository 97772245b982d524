"""Instruments, participants and sessions, read alike from the files and from the operator API.

The `parse_` and `change_` functions raise ConfigError. They cannot know which participants exist.
"""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, TypeVar, get_args

from attrs import NOTHING, Factory, evolve, fields_dict

from venue.config import runs, values
from venue.config.problems import Problems, Reader
from venue.config.sessions import parse_session
from venue.market.checks.auction_terms import auction_problem
from venue.market.model.exact import Decimals
from venue.market.model.hours import YEARS
from venue.market.model.reference import (
    ALL_TYPES,
    OPTIONAL_TYPES,
    Band,
    Category,
    Listing,
    Participant,
    Product,
    SelfTrade,
    Settlement,
    Terms,
    Threshold,
)
from venue.market.model.units import format_decimal
from venue.market.products.catalogue import find_product
from venue.market.products.delivery import expand_run
from venue.market.products.plain import DEFAULT_TICK, plain_listing, plain_terms
from venue.market.volatility.mechanisms import MECHANISMS

__all__ = [
    "change_participant",
    "change_terms",
    "describe_terms",
    "parse_listing",
    "parse_listings",
    "parse_participant",
    "parse_session",
]

Record = TypeVar("Record", Terms, Participant)


def _delivery(value: object) -> str:
    # Without quotes, TOML reads 2028 as a number and 2027-01-19 as a date.
    return str(value) if isinstance(value, int | date) else values.text(value)


def _symbol(value: object) -> str:
    symbol = values.text(value) and values.symbol(value)
    if symbol.upper().startswith("RFQ-"):
        raise ValueError("symbols that start with RFQ- are kept for requests for quote; choose another")
    return symbol


def _order_types(value: object) -> tuple[str, ...]:
    """A list, or its names in one text, as a command line gives them."""
    names = value.replace(",", " ").split() if isinstance(value, str) else value
    if not isinstance(names, list | tuple):
        raise ValueError('write "all", or a list such as ["market", "stop"]')
    chosen = values.list_of(values.choice(*ALL_TYPES, "limit", *OPTIONAL_TYPES))(names)
    if ALL_TYPES[0] in chosen:
        return ALL_TYPES
    return tuple(name for name in OPTIONAL_TYPES if name in chosen)


def _last_day(value: object) -> date:
    if (day := values.day(value)).year not in YEARS:
        raise ValueError(f"choose a year from {YEARS[0]} to {YEARS[-1]}, or remove the key")
    return day


TERMS_KEYS: dict[str, Reader] = {
    "tick": values.tick,
    "lot": values.whole(1),
    "min_quantity": values.whole(1),
    "max_quantity": values.whole(1),
    "min_price": values.price,
    "max_price": values.price,
    "max_notional": values.positive_money,
    "volatility": values.choice(*list(MECHANISMS)),
    "reasonable_range": values.band,
    "trading_range": values.band,
    "boundary_percent": values.percent(1000),
    "liquid": values.flag,
    "pre_trade_ssti": values.threshold,
    "pre_trade_lis": values.threshold,
    "post_trade_ssti": values.threshold,
    "post_trade_lis": values.threshold,
    "market_maker_spread": values.band,
    "order_types": _order_types,
    "cleared": values.flag,
    "opening_auction_minutes": values.whole(0, 24 * 60),
    "closing_auction_minutes": values.whole(0, 24 * 60),
}
_QUANTITIES = ("lot", "min_quantity", "max_quantity")
_PLAIN_TERMS_KEYS = TERMS_KEYS | dict.fromkeys(_QUANTITIES, values.quantity)
LISTING_KEYS: dict[str, Reader] = {
    "product": values.text,
    "settlement": values.choice(*get_args(Settlement)),
    "delivery": _delivery,
    "symbol": _symbol,
    "isin": values.isin,
    "previous_close": runs.previous_closes,
    "last_trading_day": runs.last_trading_day,
    **TERMS_KEYS,
}
PLAIN_KEYS: dict[str, Reader] = {
    "symbol": lambda value: _symbol(values.filled_text(value)),
    "currency": values.currency_or_coin,
    "multiplier": values.quantity,
    "isin": values.isin,
    "previous_close": values.price,
    "last_trading_day": _last_day,
    **_PLAIN_TERMS_KEYS,
}
PARTICIPANT_KEYS: dict[str, Reader] = {
    "id": values.identifier,
    "name": values.filled_text,
    "settlement_instructions": values.text,
    "lei": values.lei,
    "email": lambda value: values.text(value) and values.email(value),
    "category": values.choice(*get_args(Category)),
    "self_trade": values.choice(*get_args(SelfTrade)),
    "barred": values.list_of(values.identifier),
    "credit_caps": values.credit_caps,
    "simulated": values.flag,
    "quote_protection_quantity": lambda value: 0 if str(value) == "0" else values.quantity(value),
    "quote_protection_seconds": values.whole(0, 86_400),
}
_MILLIONTHS = ("tick", "min_price", "max_price", "max_notional", "boundary_percent")


def parse_listing(table: Mapping[str, object]) -> Listing:
    """One contract of a product in Annex I."""
    (listing,) = parse_listings(table)
    return listing


def parse_listings(table: Mapping[str, object], added: Sequence[Product] = ()) -> list[Listing]:
    problems = Problems()
    listings = read_listings(_without_nulls(table), added, problems)
    problems.raise_if_any()
    return listings


def change_terms(
    terms: Terms, table: Mapping[str, object], currency: str = "EUR", *, plain: bool = False
) -> Terms:
    """None puts a key back to its default. The market fills in a range so unset from Annex II."""
    problems = Problems()
    readers = _in_currency(_PLAIN_TERMS_KEYS if plain else TERMS_KEYS, currency)
    changed = _change(terms, table, readers, problems)
    if plain:
        unset = [key for key, value in table.items() if value is None and key in readers]
        if terms.min_quantity == terms.lot and "min_quantity" not in table:
            unset.append("min_quantity")  # one lot stays one lot
        defaults = plain_terms(changed.tick, changed.lot)
        changed = evolve(changed, **{key: getattr(defaults, key) for key in unset})
    _check_terms(changed, currency, problems)
    problems.raise_if_any()
    return changed


def describe_terms(terms: Terms, currency: str = "EUR") -> dict[str, object]:
    """Every term as venue.toml spells it, or None where it is unset. `change_terms` reads it back."""
    return {key: _describe(key, getattr(terms, key), currency) for key in TERMS_KEYS}


def parse_participant(table: Mapping[str, object]) -> Participant:
    problems = Problems()
    participant = build_participant(problems.read(_without_nulls(table), PARTICIPANT_KEYS, ["id"]), problems)
    problems.raise_if_any()
    assert participant is not None
    return participant


def change_participant(participant: Participant, table: Mapping[str, object]) -> Participant:
    """None puts a key back to its default. A list or a table replaces the old one whole."""
    problems = Problems()
    changed = _change(participant, table, PARTICIPANT_KEYS, problems)
    if changed.id != participant.id:
        problems.refuse("id", changed.id, "an id never changes; add a new participant instead")
    _check_credit(changed, problems)
    _check_quote_protection(changed, problems)
    problems.raise_if_any()
    return changed


def read_listings(table: Mapping[str, object], added: Sequence[Product], problems: Problems) -> list[Listing]:
    """One listing, or one for each contract of a run. `added` are the products beyond Annex I."""
    keys = {key.lower() for key in table}
    if keys.isdisjoint(("product", "delivery", "settlement")):
        return _read_plain(table, problems)
    for key in sorted(keys & {"currency", "multiplier"}):
        problems.add(f"{key} is for a plain instrument; remove it, or remove product and delivery")
    table = {key: value for key, value in table.items() if key.lower() not in ("currency", "multiplier")}
    product = _find_product(Problems().read(table, LISTING_KEYS), added, problems)
    currency = product.currency if product else "EUR"
    found = problems.read(table, _in_currency(LISTING_KEYS, currency), ["product", "delivery"])
    found.setdefault("tick", product.tick if product else 1)
    terms = Terms(**{key: found[key] for key in TERMS_KEYS if key in found})
    _check_terms(terms, currency, problems)
    if "delivery" not in found:
        return []
    try:
        codes = expand_run(found["delivery"], product.profile if product else "base")
    except ValueError as error:
        problems.refuse("delivery", found["delivery"], str(error))
        return []
    if product is None:
        return []
    pattern = Listing(
        product=product.name,
        settlement=product.settlement,
        delivery=codes[0],
        terms=terms,
        symbol=found.get("symbol", ""),
        isin=found.get("isin", ""),
        added_product=product if product in added else None,
    )
    return runs.list_run(pattern, codes, found, problems)


def _read_plain(table: Mapping[str, object], problems: Problems) -> list[Listing]:
    currency = Problems().read(table, PLAIN_KEYS).get("currency", "EUR")
    found = problems.read(table, _in_currency(PLAIN_KEYS, currency))
    if not {"symbol", "currency"} <= {key.lower() for key in table}:
        problems.add("give product and delivery, or symbol and currency for a plain instrument")
    terms = plain_terms(found.get("tick", DEFAULT_TICK), found.get("lot", 1))
    terms = evolve(terms, **{key: found[key] for key in TERMS_KEYS if key in found})
    _check_terms(terms, currency, problems)
    if "symbol" not in found or "currency" not in found:
        return []
    rest = {
        key: found[key]
        for key in ("multiplier", "isin", "previous_close", "last_trading_day")
        if key in found
    }
    return [evolve(plain_listing(found["symbol"], currency, terms), **rest)]


def _in_currency(readers: Mapping[str, Reader], currency: str) -> dict[str, Reader]:
    def reading(read: Reader) -> Reader:
        return lambda value: read(values.in_currency(value, currency))

    amounts = (values.band, values.threshold, values.positive_money, values.tick)
    return {key: reading(read) if read in amounts else read for key, read in readers.items()}


def build_participant(found: Mapping[str, Any], problems: Problems) -> Participant | None:
    if "id" not in found:
        return None
    participant = Participant(
        **{"name": found["id"]} | {key: found[key] for key in PARTICIPANT_KEYS if key in found}
    )
    _check_credit(participant, problems)
    _check_quote_protection(participant, problems)
    return participant


def _find_product(found: Mapping[str, Any], added: Sequence[Product], problems: Problems) -> Product | None:
    if "product" not in found:
        return None
    try:
        return find_product(found["product"], found.get("settlement"), added)
    except ValueError as error:
        problems.refuse("product", found["product"], str(error))
        return None


def _check_terms(terms: Terms, currency: str, problems: Problems) -> None:
    written = describe_terms(terms, currency)

    def refuse_above(low: str, high: str) -> None:
        problems.refuse(low, written[low], f"it is above {high} ({written[high]}); change one of them")

    if terms.min_quantity > terms.max_quantity:
        refuse_above("min_quantity", "max_quantity")
    elif terms.max_quantity // terms.lot * terms.lot < terms.min_quantity:
        problems.refuse(
            "lot", terms.lot, "no multiple of it lies from min_quantity to max_quantity; widen that range"
        )
    if terms.min_price is not None and terms.max_price is not None and terms.min_price > terms.max_price:
        refuse_above("min_price", "max_price")
    inner, outer = terms.reasonable_range, terms.trading_range
    if inner and outer and inner.percent == outer.percent and inner.amount > outer.amount:
        refuse_above("reasonable_range", "trading_range")
    if problem := auction_problem(terms):
        problems.refuse(problem[0], written[problem[0]], problem[1])
    if "post-only" in terms.order_types and terms.can_hide_orders:
        hider = "pre_trade_lis" if terms.liquid else "liquid = false"
        text = f"post-only would reveal the orders that {hider} hides (B21); remove one of them"
        problems.refuse("order_types", written["order_types"], text)


def _check_credit(participant: Participant, problems: Problems) -> None:
    for key in ("barred", "credit_caps"):
        if participant.id in getattr(participant, key):
            problems.refuse(key, participant.id, "this is the participant itself; use self_trade for that")


def _check_quote_protection(participant: Participant, problems: Problems) -> None:
    if bool(participant.quote_protection_quantity) != bool(participant.quote_protection_seconds):
        problems.add(
            "quote_protection_quantity and quote_protection_seconds go together; set both or neither"
        )


def _change(
    record: Record, table: Mapping[str, object], readers: Mapping[str, Reader], problems: Problems
) -> Record:
    defaults = {key: field.default for key, field in fields_dict(type(record)).items()}
    return evolve(record, **problems.read(table, {k: _or_default(readers[k], defaults[k]) for k in readers}))


def _or_default(read: Reader, default: Any) -> Reader:
    def read_or_unset(value: object) -> Any:
        if value is not None:
            return read(value)
        if default is NOTHING:
            raise ValueError("it cannot be unset; give a value")
        return default.factory() if isinstance(default, Factory) else default  # type: ignore[arg-type]

    return read_or_unset


def _without_nulls(table: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in table.items() if value is not None}


def _describe(key: str, value: object, currency: str) -> object:
    if isinstance(value, tuple):
        return value[0] if value == ALL_TYPES else list(value)
    if isinstance(value, Band):
        return format_decimal(value.amount, 0) + ("%" if value.percent else f" {currency}")
    if isinstance(value, Threshold):
        return f"{format_decimal(value.amount, 0)} {currency}" if value.notional else value.amount
    if isinstance(value, Decimals):
        return str(value)
    if isinstance(value, int) and key in _MILLIONTHS:
        return format_decimal(value, 0 if key == "boundary_percent" else 2)
    return value

"""Instruments, their books and the catalogue."""

from typing import Literal, NotRequired, TypedDict

from venue.web.answers.values import Date, Decimal, Id, Quantity, Side, Time


class Terms(TypedDict):
    """As venue.toml spells them, or null where they are unset."""

    tick: Decimal
    lot: Quantity
    min_quantity: Quantity | None
    max_quantity: Quantity | None
    min_price: Decimal | None
    max_price: Decimal | None
    max_notional: Decimal | None
    volatility: str
    reasonable_range: str | None
    trading_range: str | None
    boundary_percent: Decimal | None
    liquid: bool
    pre_trade_ssti: int | str | None
    pre_trade_lis: int | str | None
    post_trade_ssti: int | str | None
    post_trade_lis: int | str | None
    market_maker_spread: str | None
    order_types: str | list[str] | None
    cleared: bool | None
    opening_auction_minutes: int | None
    closing_auction_minutes: int | None


class Band(TypedDict):
    low: Decimal | None
    high: Decimal | None


class Limits(Band):
    reasonable_low: Decimal | None
    reasonable_high: Decimal | None


class Statistics(TypedDict):
    open: Decimal | None
    high: Decimal | None
    low: Decimal | None
    last: Decimal | None
    average: Decimal | None
    volume: Quantity
    trades: int


class Call(TypedDict):
    ends: Time | None
    indicative_price: Decimal | None
    indicative_volume: Quantity
    surplus: Quantity
    surplus_side: Side | None


class Size(TypedDict):
    price: Decimal
    quantity: Quantity


class Best(Size):
    order_count: int


class BookOrder(TypedDict):
    """Only operators get the keys that may be missing."""

    quantity: Quantity
    all_or_none: bool
    order_id: NotRequired[Id]
    participant: NotRequired[str]
    shown: NotRequired[bool]


class Level(Best):
    orders: list[BookOrder]


class Book(TypedDict):
    symbol: str
    bids: list[Level]
    offers: list[Level]
    implied_bid: Size | None
    implied_offer: Size | None


class SpreadLeg(TypedDict):
    symbol: str
    side: Side


class Instrument(TypedDict):
    """A plain instrument has null for all that concerns delivery. Only operators get `theoretical_price`."""

    symbol: str
    fixed_symbol: str | None
    product: str | None
    underlying: str | None
    settlement: str | None
    isin: str
    delivery: str | None
    delivery_start: Date | None
    delivery_end: Date | None
    last_trading_day: Date | None
    quantity_unit: str | None
    energy: Quantity | None
    energy_unit: str | None
    currency: str
    multiplier: Quantity | None
    legs: list[SpreadLeg]
    terms: Terms
    status: Literal["open", "closed", "halted", "breaker", "suspended"]
    stops: dict[str, str]
    held_by_leg: str | None
    breaker_end: Time | None
    phase: str
    call: Call | None
    previous_close: Decimal | None
    closing_price: Decimal | None
    reference_price: Decimal | None
    theoretical_price: NotRequired[Decimal | None]
    limits: Limits | None
    band: Band | None
    statistics: Statistics
    best_bid: Best | None
    best_offer: Best | None
    implied_bid: Size | None
    implied_offer: Size | None


class Listed(Instrument):
    symbols: list[str]


class Removal(TypedDict):
    symbol: str
    status: Literal["excluded", "removed"]


class Spread(TypedDict):
    symbol: str
    legs: list[str]
    listed_as: str | None


class Product(TypedDict):
    name: str
    underlying: str
    settlement: str
    stem: str
    profile: str
    tick: Decimal
    currency: str
    timezone: str | None
    quantity_unit: str

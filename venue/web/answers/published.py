"""The rows of published data, as JSON. CSV has the same columns."""

from typing import TypedDict

from venue.web.answers.values import Date, Decimal, Id, Quantity, Side, Time


class Publication(TypedDict):
    """The quantity, the energy and the notional are null while they are deferred."""

    trade_id: Id
    trade_time: Time
    publication_time: Time
    symbol: str
    delivery: str
    price: Decimal
    currency: str
    quantity: Quantity | None
    energy: Quantity | None
    energy_unit: str
    notional: Decimal | None
    system: str
    flags: list[str]
    other_leg: Id | None


class PublishedTrade(Publication):
    isin: str
    venue: str
    price_notation: str
    unit_code: str | None
    notional_currency: str
    to_be_cleared: bool
    allowance_type: str | None
    publication_venue: str


class BookChange(TypedDict):
    time: Time
    symbol: str
    entry: Id | None
    side: Side
    price: Decimal
    quantity: Quantity | None
    all_or_none: bool


class BookRow(BookChange):
    level: int


class PublishedRfq(TypedDict):
    time: Time
    symbol: str
    subject: str
    deadline: Time


class PublishedInstrument(TypedDict):
    symbol: str
    isin: str
    product: str
    underlying: str
    settlement: str
    delivery: str
    delivery_start: Date | None
    delivery_end: Date | None
    last_trading_day: Date | None
    currency: str
    tick: Decimal
    lot: Quantity
    quantity_unit: str
    unit_energy: Quantity | None
    energy_unit: str
    liquid: bool
    multiplier: Quantity | None
    cleared: bool
    legs: str


class Reference(TypedDict):
    time: Time
    symbol: str
    reference: Decimal | None
    low: Decimal | None
    high: Decimal | None
    reasonable_low: Decimal | None
    reasonable_high: Decimal | None
    exceptional: bool


class WeeklyPosition(TypedDict):
    date: Date
    product: str
    unit: str
    category: str
    kind: str
    long: Decimal | None
    short: Decimal | None
    long_change: Decimal | None
    short_change: Decimal | None
    long_percent: Decimal | None
    short_percent: Decimal | None
    holders: int | str | None
    version: int
    published: Time
    venue_name: str
    venue: str
    product_code: str | None
    status: str
    unit_code: str | None

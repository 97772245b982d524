"""Orders, trades, indications of interest and reviews."""

from typing import Literal, NotRequired, TypedDict

from venue.market.model.order import OrderType, Status, System, Validity
from venue.web.answers.values import Date, Decimal, Id, Quantity, Side, Time


class DeskRecord(TypedDict):
    broker: str
    channel: str
    recording: str | None


class Order(TypedDict):
    order_id: Id
    participant: str
    symbol: str
    side: Side
    quantity: Quantity
    price: Decimal | None
    time: Time | None
    status: Status
    filled: Quantity
    leaves: Quantity
    average_price: Decimal | None
    validity: Validity
    expire_date: Date | None
    expire_time: Time | None
    all_or_none: bool
    order_type: OrderType
    stop_price: Decimal | None
    triggered: bool | None
    peak: Quantity | None
    post_only: bool
    short_sale: bool
    short_sale_exempt: bool
    own_account: bool
    shown: bool
    history: int
    system: System
    session: str | None
    client_order_id: str | None
    quote_id: str | None
    account: str | None
    client: str | None
    decision_maker: str | None
    executor: str | None
    algorithm: str | None
    risk_reducing: bool
    liquidity_provision: bool
    direct_electronic_access: bool
    matched_principal: bool
    non_executing_broker: str | None
    desk: DeskRecord | None


class TradeSide(TypedDict):
    """A participant gets the keys that may be missing only for its own side. A cleared one's name is null."""

    participant: str | None
    name: str | None
    settlement_instructions: str | None
    order_id: NotRequired[Id]
    client_order_id: NotRequired[str | None]
    own_account: NotRequired[bool]
    short_sale: NotRequired[bool]


class TradedSpread(TypedDict):
    symbol: str
    price: Decimal


class Trade(TypedDict):
    trade_id: Id
    time: Time
    symbol: str
    price: Decimal
    quantity: Quantity
    energy: Quantity | None
    energy_unit: str | None
    notional: Decimal
    currency: str
    status: Literal["standing", "cancelled"]
    system: System
    aggressor: Side | None
    deferral: list[str]
    side: Literal["buy", "sell", "both"] | None
    buyer: TradeSide
    seller: TradeSide
    link: str | None
    spread: TradedSpread | None


class Trades(TypedDict):
    trades: list[Trade]


class OrderOutcome(Order):
    """With the trades that the command made, and why the venue cancelled the order, if it did."""

    trades: list[Trade]
    text: str | None


class Indication(TypedDict):
    """Only operators get `broker` and `recipients`."""

    indication_id: Id
    time: Time
    symbol: str
    side: Side
    quantity: int | str
    price: Decimal | None
    text: str | None
    expires: Time | None
    participant: str | None
    broker: NotRequired[str | None]
    recipients: NotRequired[list[str]]


class TradeTerms(TypedDict):
    trade_id: Id
    symbol: str
    delivery: str
    trade_time: Time
    price: Decimal
    quantity: Quantity
    buyer: str | None
    seller: str | None


class Correction(TypedDict):
    trade_id: Id
    status: Literal["standing", "cancelled"]
    trades: list[TradeTerms]


class BidAndAsk(TypedDict):
    bid: Decimal
    ask: Decimal


class ReviewQuote(BidAndAsk):
    participant: str


class Interval(TypedDict):
    mean_bid: Decimal
    mean_ask: Decimal
    low: Decimal
    high: Decimal
    holds_price: bool


class _ReviewFromInside(TypedDict, total=False):
    price: Decimal
    quantity: Quantity
    buyer: str | None
    seller: str | None
    requested_by: str | None
    requested_at: Time
    reason: str
    due: Time
    late: bool
    strategy_price: Decimal | None
    other_legs: list[TradeTerms]
    invited: list[str]
    quotes_needed: int
    interval: Interval | None
    default_quote: BidAndAsk | None
    basis: str | None
    decided_at: Time | None


class Review(_ReviewFromInside):
    """A participant outside the trade gets only the required keys."""

    trade_id: Id
    symbol: str
    delivery: str
    trade_time: Time
    strategy: str | None
    status: Literal["under-review", "cancelled", "standing", "closed"]
    quotes: list[ReviewQuote]

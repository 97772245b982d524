"""Requests for quote and cash hedges. What the caller may not know is null, or left out of its list."""

from typing import Literal, TypedDict

from venue.market.rfq.model import HedgeStatus, Phase
from venue.web.answers.trading import DeskRecord
from venue.web.answers.values import Decimal, Id, Quantity, Side, Time


class CashDetails(TypedDict):
    member: str
    client: str
    decision_maker: str
    executor: str


class RfqDetails(TypedDict):
    client: str
    decision_maker: str
    executor: str
    algorithm: str
    own_account: bool
    cash: CashDetails | None
    desk: DeskRecord | None


class QuoteSide(TypedDict):
    price: Decimal
    quantity: Quantity
    leg_prices: list[Decimal]


class Quote(TypedDict):
    quote_id: str
    participant: str | None
    time: Time
    tier: int
    bid: QuoteSide | None
    offer: QuoteSide | None
    details: RfqDetails | None


class Hit(QuoteSide):
    quote_id: str
    time: Time
    buyer: str | None
    seller: str | None
    trade_ids: list[Id]


class RfqLeg(TypedDict):
    symbol: str
    side: Side
    ratio: Decimal
    weight: Decimal  # of its price in the strategy's, to six decimals


class RfqHedge(TypedDict):
    symbol: str
    price: Decimal
    delta: Decimal
    cash: bool


class RfqBookRow(TypedDict):
    price: Decimal
    quantity: Quantity | None
    average: bool


class RfqBook(TypedDict):
    symbol: str
    bids: list[RfqBookRow]
    offers: list[RfqBookRow]


class Rfq(TypedDict):
    number: Id
    role: Literal["operator", "applicant", "recipient", "market"]
    phase: Phase
    description: str
    symbol: str | None
    shape: str | None
    legs: list[RfqLeg]
    hedge: RfqHedge | None
    opened: Time | None
    published: Time | None
    deadline: Time | None
    ended: Time | None
    end_reason: str | None
    applicant: str | None
    quantity: Quantity | None
    side: Side | None
    recipients: list[str] | None
    details: RfqDetails | None
    quotes: list[Quote]
    hits: list[Hit]
    book: RfqBook | None


class CashHedge(TypedDict):
    hedge_id: str
    status: HedgeStatus
    participant: str
    counterparty_member: str
    cash: CashDetails
    symbol: str
    side: Side
    price: Decimal
    quantity: Quantity
    due: Time
    reason: str

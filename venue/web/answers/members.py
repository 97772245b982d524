"""Participants, their positions and their FIX sessions."""

from typing import Literal, TypedDict

from venue.config.model import FixVersion, SessionRole
from venue.market.positions.months import Term
from venue.web.answers.values import Date, Decimal, Quantity, Time


class Participant(TypedDict):
    id: str
    name: str
    settlement_instructions: str
    lei: str
    email: str
    category: str
    self_trade: str
    barred: list[str]
    credit_caps: dict[str, Decimal]
    simulated: bool
    quote_protection_quantity: Quantity
    quote_protection_seconds: int
    status: Literal["active", "suspended"]
    suspension_reason: str | None
    live_orders: int


class Credit(TypedDict):
    participant: str
    barred: list[str]
    caps: dict[str, Decimal]
    used: dict[str, Decimal]


class QuoteProtection(TypedDict):
    participant: str
    quantity: Quantity
    seconds: int
    traded: Quantity
    tripped: bool
    live_sides: int


class Token(TypedDict):
    participant: str
    token: str


class ContractPosition(TypedDict):
    settlement: str
    delivery: str
    quantity: Quantity
    net: Quantity


class PositionLimit(TypedDict):
    product: str
    term: Term
    limit: int | None


class Position(PositionLimit):
    participant: str
    net: Quantity
    hedge: int
    counted: Quantity
    level: str
    restricted: bool
    contracts: list[ContractPosition]


class _Scope(TypedDict):
    participant: str
    product: str | None


class Restriction(_Scope):
    reason: str


class RestrictionChange(_Scope):
    restricted: bool


class PositionReport(TypedDict):
    date: Date
    participant: str
    status: Literal["received", "awaited", "missing"]
    due: Time
    received_at: Time | None
    version: int | None
    rows: int | None


class PositionUpload(PositionReport):
    ignored_columns: list[str]


class Session(TypedDict):
    session: str
    comp_id: str
    version: FixVersion
    role: SessionRole
    participant: str | None
    logged_on: bool
    peer: str | None
    next_in: int
    next_out: int
    unsent_bytes: int
    has_password: bool
    client_certificate_name: str | None
    allowed_addresses: list[str]
    cancel_on_disconnect: bool
    max_messages_per_second: int | None
    extension_packs: bool


class RemovedSession(TypedDict):
    session: str
    live_orders: int


class LogonFailure(TypedDict):
    time: Time
    peer: str
    comp_id: str
    reason: str


class FixField(TypedDict):
    tag: int
    name: str | None
    value: str
    value_name: str | None


class SessionMessage(TypedDict):
    message_id: str
    time: Time
    direction: Literal["in", "out"]
    type: str | None
    sequence_number: str | None
    refusal: bool
    text: str | None
    fields: list[FixField]

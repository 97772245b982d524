"""Orders in the book: a participant's own, and those that brokers handle on its behalf (O1)."""

import asyncio
import heapq
from collections.abc import Callable
from datetime import date
from typing import Annotated, Final, Literal, Self

from fastapi import APIRouter, Query
from pydantic import Field, model_validator

from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.model.order import (
    DeskRecord,
    Details,
    Instruction,
    NewOrder,
    Order,
    OrderCancelled,
    OrderType,
    Validity,
)
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER, Market
from venue.market.model.trade import Traded
from venue.market.orders.lookup import own_order
from venue.market.orders.validity import Lifetime, lifetime
from venue.market.voice.applications import Channel
from venue.web.auth.caller import Anyone, Caller, Json, Trader
from venue.web.plumbing.bodies import SIDES, MaybeWhy, Name, OptionalName, Price, Quantity, Side
from venue.web.views.orders import describe_order, describe_trade

router = APIRouter(prefix="/api/orders", tags=["orders"])

PageSize = Annotated[int, Query(ge=1, le=1000)]
ExpireTime = Annotated[
    str | None, Field(max_length=40, description="The moment at which it ends: local time, or with an offset")
]
ORDERS_A_SLICE: Final = 5000
_AMENDABLE: Final = ("quantity", "price", "validity", "expire_date", "expire_time", "stop_price", "peak")


class Instructed(MaybeWhy):
    channel: Channel | None = Field(default=None, description="How a broker got the instruction")
    recording: OptionalName = Field(default="", description="Where that call or chat is recorded")


class OrderBody(Instructed):
    participant: OptionalName = Field("", description="For whom a broker acts")
    symbol: Name
    side: Side
    quantity: Quantity
    price: Price | None = Field(None, description="For a limit or a stop-limit order")
    order_type: OrderType | None = Field(None, description="limit; with a stop_price, stop or stop-limit")
    stop_price: Price | None = None
    peak: Quantity | None = Field(None, description="How much an iceberg shows at a time")
    post_only: bool = False
    short_sale: bool = False
    short_sale_exempt: bool = Field(False, description="A short sale under an exemption")
    validity: Validity | None = Field(None, description="day, or gtd when there is an expiry")
    expire_date: date | None = None
    expire_time: ExpireTime = None
    min_quantity: Quantity = 0
    all_or_none: bool = False
    confirmed: bool = Field(False, description="Accepts a price that got a warning")
    own_account: bool = False
    client_order_id: OptionalName = ""
    account: OptionalName = ""
    client: OptionalName = ""
    decision_maker: OptionalName = ""
    executor: OptionalName = ""
    algorithm: OptionalName = ""
    risk_reducing: bool = False
    liquidity_provision: bool = False
    direct_electronic_access: bool = False
    matched_principal: bool = False
    non_executing_broker: OptionalName = ""

    @property
    def chosen_type(self) -> OrderType:
        """A forgotten price never makes a market order."""
        if self.order_type is not None or self.stop_price is None:
            return self.order_type or "limit"
        return "stop" if self.price is None else "stop-limit"

    @model_validator(mode="after")
    def _check_price(self) -> Self:
        if (self.price is None) == (self.chosen_type in ("limit", "stop-limit")):
            need = "needs a price" if self.price is None else "takes no price"
            raise ValueError(f"a {self.chosen_type} order {need}")
        return self


class Amendment(Instructed):
    quantity: Quantity | None = Field(None, description="Includes what has traded")
    price: Price | None = None
    stop_price: Price | None = None
    peak: Quantity | None = Field(None, description="The whole quantity shows everything")
    validity: Literal["day", "gtd", "gtc", "opening", "closing"] | None = None
    expire_date: date | None = None
    expire_time: ExpireTime = None
    confirmed: bool = False


@router.get("")
async def read_orders(
    caller: Anyone,
    participant: str = "",
    symbol: str = "",
    side: Side | None = None,
    status: Literal["live", "ended", "all"] = "live",
    limit: PageSize = 100,
    before: Annotated[int | None, Query(description="The last order_id of the previous page")] = None,
) -> list[Json]:
    """Live orders, or those that ended today; the latest to take its place in the book comes first."""
    market = caller.market
    whose = whose_records(caller, participant)
    end = NEVER if before is None else named_order(caller, market, before).priority
    held = [
        orders
        for firm in ([market.participant(whose)] if whose else market.participants.values())
        for kind, orders in (("live", firm.live), ("ended", firm.finished))
        if status in (kind, "all")
    ]

    def is_wanted(order: Order) -> bool:
        is_listed = (
            order.system == "book"
            and order.priority < end
            and caller.market.symbol_of(symbol) in ("", order.symbol)
        )
        return is_listed and (side is None or order.side == SIDES[side])

    latest = await _latest_orders(held, is_wanted, limit)
    return [describe_order(market, order) for order in latest]


@router.get("/{order_id}")
async def read_order(caller: Anyone, order_id: int) -> Json:
    """An order that is live or ended today."""
    return describe_order(caller.market, named_order(caller, caller.market, order_id))


@router.post("")
async def enter(caller: Trader, body: OrderBody) -> Json:
    """A price outside the reasonable range is refused with the cause `warning`, until it is `confirmed`."""

    def run(market: Market) -> Order:
        if (test_venue := caller.engine.test_venue) is not None:
            test_venue.list_if_unknown(market, body.symbol)
        return enter_order(market, _new_order(caller, body))

    return await _command(caller, "new", body, run)


@router.post("/{order_id}/amend")
async def amend(caller: Trader, order_id: int, body: Amendment) -> Json:
    """What is left out stays as it is."""

    def run(market: Market) -> Order:
        order = named_order(caller, market, order_id)
        if all(getattr(body, term) is None for term in _AMENDABLE):
            raise Refusal("invalid", f"Nothing to change; give any of {', '.join(_AMENDABLE)}")
        validity, expire_date, expire_time = _lifetime(market, body, order)
        amend_order(
            market,
            order,
            Instruction(desk=desk_record(caller, body)),
            quantity=order.quantity if body.quantity is None else body.quantity,
            price=order.price if body.price is None else body.price,
            validity=validity,
            expire_date=expire_date,
            expire_time=expire_time,
            confirmed=body.confirmed,
            stop_price=body.stop_price,
            peak=_peak(body),
        )
        return order

    return await _command(caller, "amend", body, run)


@router.post("/{order_id}/cancel")
async def cancel(caller: Trader, order_id: int, body: Instructed | None = None) -> Json:
    def run(market: Market) -> Order:
        order = named_order(caller, market, order_id)
        cancel_order(market, order, Instruction(desk=desk_record(caller, body or Instructed())))
        return order

    return await _command(caller, "cancel", body, run)


def whose_records(caller: Caller, participant: str) -> str:
    """The participant that a list is about. An operator that names none sees everybody's."""
    if not (caller.participant or participant):
        return ""
    return caller.market.participant(caller.acting_for(participant)).participant.id


def named_order(caller: Caller, market: Market, order_id: int) -> Order:
    found = market.find_order(order_id)
    return own_order(market, caller.participant or (found.participant if found else ""), order_id)


async def _latest_orders(
    held: list[dict[int, Order]], is_wanted: Callable[[Order], bool], limit: int
) -> list[Order]:
    """Searches a copy of the orders a slice at a time, so that the market can take turns in between."""
    orders: list[Order] = []
    for each in held:
        orders += each.values()
    latest: list[Order] = []
    while True:
        found = filter(is_wanted, reversed(orders[-ORDERS_A_SLICE:]))
        latest = heapq.nlargest(limit, [*latest, *found], key=lambda order: order.priority)
        del orders[-ORDERS_A_SLICE:]
        if not orders:
            return latest
        await asyncio.sleep(0)


async def _command(
    caller: Caller, action: str, body: Instructed | None, run: Callable[[Market], Order]
) -> Json:
    """Answers with the order, the trades that it has just made, and why the venue cancelled it, if it did."""

    def answer(market: Market) -> Json:
        start = len(market.outbox)
        order = run(market)
        trades, text = [], None
        for event in market.outbox[start:]:
            if isinstance(event, Traded) and order.id in (
                event.trade.buy.order_id,
                event.trade.sell.order_id,
            ):
                trades.append(describe_trade(market, event.trade, caller.participant))
            elif isinstance(event, OrderCancelled) and event.order_id == order.id:
                text = event.text or None
        return describe_order(market, order) | {"trades": trades, "text": text}

    return await caller.command(action, body, answer)


def desk_record(caller: Caller, body: Instructed) -> DeskRecord | None:
    if caller.participant:
        if body.channel or body.recording:
            raise Refusal("invalid", "channel and recording are for brokers; leave them out")
        return None
    if body.channel is None or not body.recording:
        raise Refusal("invalid", "Acting for a participant needs channel (phone or chat) and recording (O1)")
    return DeskRecord(caller.name, body.channel, body.recording)


def _lifetime(market: Market, body: OrderBody | Amendment, order: Order | None = None) -> Lifetime:
    try:
        moment = None if body.expire_time is None else market.hours.parse(body.expire_time)
    except ValueError as error:
        raise Refusal("invalid", f"expire_time: {error}") from None
    has_expiry = body.expire_date is not None or moment is not None
    return lifetime(market, body.validity or ("gtd" if has_expiry else None), body.expire_date, moment, order)


def _peak(body: OrderBody | Amendment) -> int | None:
    if body.peak is not None and body.peak <= 0:
        raise Refusal("quantity", "The peak must be above 0; an order cannot ask to be hidden (B19)")
    return body.peak


def _new_order(caller: Caller, body: OrderBody) -> NewOrder:
    participant = caller.acting_for(body.participant)
    if body.own_account and body.matched_principal:
        raise Refusal("invalid", "An order has one capacity; give own_account or matched_principal, not both")
    validity, expire_date, expire_time = _lifetime(caller.market, body)
    details = Details(
        client=body.client,
        decision_maker=body.decision_maker,
        executor=body.executor,
        algorithm=body.algorithm,
        account=body.account,
        desk=desk_record(caller, body),
        liquidity_provision=body.liquidity_provision,
        risk_reducing=body.risk_reducing,
        direct_electronic_access=body.direct_electronic_access,
        matched_principal=body.matched_principal,
        non_executing_broker=body.non_executing_broker,
    )
    return NewOrder(
        participant,
        body.symbol,
        SIDES[body.side],
        body.quantity,
        body.price or 0,
        client_order_id=body.client_order_id,
        validity=validity,
        expire_date=expire_date,
        expire_time=expire_time,
        min_quantity=body.min_quantity,
        all_or_none=body.all_or_none,
        confirmed=body.confirmed,
        own_account=body.own_account,
        details=None if details == Details() else details,
        order_type=body.chosen_type,
        stop_price=body.stop_price,
        peak=_peak(body) or 0,
        post_only=body.post_only,
        short_sale="exempt" if body.short_sale_exempt else "short" if body.short_sale else "",
    )

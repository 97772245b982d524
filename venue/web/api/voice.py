"""The desk's trades: applications (O3), and matching, grouping and withdrawing orders (O4)."""

from typing import Self

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field, model_validator

from venue.market.model.order import DeskRecord, Order
from venue.market.model.state import Market
from venue.market.trades.off_book import Deal, Party
from venue.market.voice.applications import Channel, register_application
from venue.market.voice.discretion import Leg, group_orders, match_orders, withdraw_order
from venue.web.api.orders import named_order
from venue.web.auth.caller import Caller, Desk, Json
from venue.web.plumbing.bodies import SIDES, MaybeWhy, Name, OptionalName, Price, Quantity, Side, Why
from venue.web.views.orders import describe_order, describe_trade

router = APIRouter(prefix="/api", tags=["voice desk"])


class Application(MaybeWhy):
    symbol: Name
    price: Price
    quantity: Quantity
    buyer: Name
    seller: Name
    channel: Channel
    recording: OptionalName = ""
    buyer_own_account: bool = False
    seller_own_account: bool = False


class Discretion(Why):
    channel: Channel | None = Field(None, description="Where a participant gave an instruction")
    recording: OptionalName = ""


class Match(Discretion):
    buy_order_id: int
    sell_order_id: int
    price: Price | None = Field(None, description="By default, the older order's")
    quantity: Quantity | None = Field(None, description="By default, all that the two can trade")


class GroupSide(BaseModel):
    """An order in the book, or a participant that agreed by voice."""

    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    order_id: int | None = None
    participant: Name | None = None
    own_account: bool = False

    @model_validator(mode="after")
    def _one_or_the_other(self) -> Self:
        if (self.order_id is None) == (self.participant is None):
            raise ValueError("give either order_id or participant")
        if self.order_id is not None and self.own_account:
            raise ValueError("an order keeps its own own_account; leave it out")
        return self


class GroupLeg(GroupSide):
    quantity: Quantity | None = Field(None, description="By default, all that is left of the order")


class Group(Discretion):
    symbol: Name
    side: Side = Field(description="The legs' side; the counterparty takes the other")
    price: Price
    legs: list[GroupLeg]
    counterparty: GroupSide

    @model_validator(mode="after")
    def _voice_has_a_channel(self) -> Self:
        if self.channel is None and any(each.participant for each in (*self.legs, self.counterparty)):
            raise ValueError("a side with no order in the book needs channel: phone or chat")
        return self


@router.post("/voice-trades")
async def register(caller: Desk, body: Application) -> Json:
    """Register a trade agreed by voice. It must be in an illiquid instrument, or above pre-trade LIS."""

    def run(market: Market) -> Json:
        buyer = Party(body.buyer, own_account=body.buyer_own_account)
        seller = Party(body.seller, own_account=body.seller_own_account)
        deal = Deal(body.symbol, body.price, body.quantity, buyer, seller)
        return describe_trade(market, register_application(market, deal, _record(caller, body), body.reason))

    return await caller.command("register-application", body, run)


@router.post("/voice-trades/match")
async def match(caller: Desk, body: Match) -> Json:
    """Trade two chosen orders with each other, within their limits."""

    def run(market: Market) -> Json:
        buy, sell = (named_order(caller, market, each) for each in (body.buy_order_id, body.sell_order_id))
        desk = _record(caller, body)
        trade = match_orders(
            market,
            buy=buy,
            sell=sell,
            desk=desk,
            reason=body.reason,
            price=body.price,
            quantity=body.quantity,
        )
        return describe_trade(market, trade)

    return await caller.command("match-orders", body, run)


@router.post("/voice-trades/group")
async def group(caller: Desk, body: Group) -> Json:
    """Trade several legs against one counterparty, at one price: all of them or none."""

    def run(market: Market) -> Json:
        legs = [Leg(_party(caller, market, leg), leg.quantity) for leg in body.legs]
        other, desk = _party(caller, market, body.counterparty), _record(caller, body)
        trades = group_orders(
            market,
            symbol=body.symbol,
            price=body.price,
            side=SIDES[body.side],
            legs=legs,
            counterparty=other,
            desk=desk,
            reason=body.reason,
        )
        return {"trades": [describe_trade(market, trade) for trade in trades]}

    return await caller.command("group-orders", body, run)


@router.post("/orders/{order_id}/withdraw")
async def withdraw(caller: Desk, order_id: int, body: Discretion) -> Json:
    """Take an order out of the book to work it elsewhere. Its owner is told the reason."""

    def run(market: Market) -> Json:
        order = named_order(caller, market, order_id)
        withdraw_order(market, order, _record(caller, body), body.reason)
        return describe_order(market, order)

    return await caller.command("withdraw-order", body, run)


def _record(caller: Caller, body: Application | Discretion) -> DeskRecord:
    return DeskRecord(caller.name, body.channel or "", body.recording)


def _party(caller: Caller, market: Market, side: GroupSide) -> Party | Order:
    if side.order_id is not None:
        return named_order(caller, market, side.order_id)
    return Party(side.participant or "", own_account=side.own_account)

"""Request for quote (R1-R9), for participants and for the desk acting for them (O1)."""

import secrets
from itertools import islice
from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel, ConfigDict, Field

from venue.fix.values import read_number
from venue.market.model.order import BUY, SELL, Details
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.rfq.cash_hedges import answer_cash_hedge
from venue.market.rfq.hits import hit_quote
from venue.market.rfq.model import CashDetails, Hedge, HedgeStatus, Origin, Phase, Principal, Request
from venue.market.rfq.quotes import MAX_TIERS, WantedSide, cancel_quote, enter_quote
from venue.market.rfq.requests import DRAW_BITS, close_rfq, is_known_to, known_rfq, open_rfq, publish_rfq
from venue.market.rfq.state import Rfqs, open_rfqs
from venue.market.rfq.strategy import SHAPES, WantedLeg, build_strategy
from venue.web.api.orders import Instructed, PageSize, desk_record, whose_records
from venue.web.auth.caller import Anyone, Caller, Json, Trader
from venue.web.plumbing.bodies import SIDES, Name, OptionalName, Price, Quantity, Side
from venue.web.views.rfq import describe_cash_hedge, describe_hit, describe_quote, describe_rfq

router = APIRouter(prefix="/api", tags=["request for quote"])

Viewer = Annotated[str, Query(description="An operator can see what this participant sees")]
Tier = Annotated[int, Field(ge=1, le=MAX_TIERS)]
Offset = Annotated[int, Query(ge=0, le=10**9)]


class RfqPart(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)


class RfqLeg(RfqPart):
    symbol: Name
    side: Side | None = None
    ratio: Price | None = None


class RfqHedge(RfqPart):
    symbol: Name
    price: Price
    delta: Price


class RfqCash(RfqPart):
    member: Name
    client: Name
    decision_maker: Name
    executor: Name


class RfqOrder(RfqPart):
    price: Price
    quantity: Quantity | None = Field(None, description="By default, what was asked for")
    leg_prices: list[Price] = Field([], description="By default the venue derives them")


class RfqStep(Instructed):
    """The desk names the participant, the channel and the recording; a participant needs none of them."""

    participant: OptionalName = ""


class RfqDetailedStep(RfqStep):
    reference: OptionalName = Field("", description="An id of your own")
    client: Name
    decision_maker: Name
    executor: Name
    algorithm: OptionalName = ""
    own_account: bool = False
    cash: RfqCash | None = Field(None, description="Makes the hedge a cash hedge")


class RfqOpening(RfqDetailedStep):
    symbol: OptionalName = ""
    legs: list[RfqLeg] = Field([], description="In place of a symbol")
    shape: OptionalName = Field("", description=f"One of {', '.join(SHAPES)}")
    hedge: RfqHedge | None = None
    quantity: Quantity
    side: Side | None = None
    recipients: list[Name]


class RfqQuote(RfqDetailedStep):
    bid: RfqOrder | None = None
    offer: RfqOrder | None = None
    tier: Tier = Field(1, description="Quotes in different tiers are live together")


class RfqQuoteCancel(RfqStep):
    tier: Tier | None = Field(None, description="By default, every tier")


class RfqHit(RfqStep):
    quote_id: Name
    side: Side | None = Field(None, description="The applicant's; a one-sided quote needs none")
    quantity: Quantity | None = None
    price: Price | None = None
    reference: OptionalName = ""


@router.get("/rfqs")
async def list_rfqs(
    caller: Anyone,
    participant: Viewer = "",
    phase: Literal["open"] | Phase | None = None,
    limit: PageSize = 200,
    offset: Offset = 0,
) -> list[Json]:
    """Today's RFQs that the caller may know of, newest first."""
    market, viewer = caller.market, whose_records(caller, participant)
    today = market.part(Rfqs).today
    rfqs = reversed(today.values()) if phase in (None, "ended") else reversed(open_rfqs(market))
    found = (rfq for rfq in rfqs if phase in (None, "open", rfq.phase) and is_known_to(rfq, viewer))
    return [describe_rfq(market, rfq, viewer) for rfq in islice(found, offset, offset + limit)]


@router.get("/rfqs/{number}")
async def read_rfq(caller: Anyone, number: str, participant: Viewer = "") -> Json:
    viewer = whose_records(caller, participant)
    return describe_rfq(caller.market, known_rfq(caller.market, read_number(number), viewer), viewer)


@router.post("/rfqs")
async def create_rfq(caller: Trader, body: RfqOpening) -> Json:
    def run(market: Market) -> Json:
        origin = _origin(caller, body, body.reference)
        if bool(body.symbol) == bool(body.legs):
            raise Refusal("invalid", "Give either a symbol or legs")
        legs = [WantedLeg(leg.symbol, _side(leg.side), leg.ratio) for leg in body.legs]
        terms, is_cash = body.hedge, body.cash is not None
        hedge = Hedge(terms.symbol, terms.price, terms.delta, is_cash) if terms else None
        strategy = build_strategy(market, legs or [WantedLeg(body.symbol)], body.shape, hedge)
        recipients = tuple(body.recipients)
        request = Request(
            origin=origin,
            principal=_principal(body),
            strategy=strategy,
            quantity=body.quantity,
            recipients=recipients,
            side=_side(body.side),
        )
        return describe_rfq(
            market, open_rfq(market, request, secrets.randbits(DRAW_BITS)), origin.participant
        )

    return await caller.command("rfq-open", body, run)


@router.post("/rfqs/{number}/quote")
async def quote_rfq(caller: Trader, number: str, body: RfqQuote) -> Json:
    """Enter a quote, in place of the whole of the participant's last one in that tier."""

    def run(market: Market) -> Json:
        origin = _origin(caller, body, body.reference)
        sides = [
            WantedSide(side, order.price, order.quantity, order.leg_prices)
            for side, order in ((BUY, body.bid), (SELL, body.offer))
            if order is not None
        ]
        quote = enter_quote(market, read_number(number), origin, _principal(body), sides, tier=body.tier)
        return describe_quote(market, quote, origin.participant)

    return await caller.command("rfq-quote", body, run)


@router.post("/rfqs/{number}/quote/cancel")
async def cancel_rfq_quote(caller: Trader, number: str, body: RfqQuoteCancel | None = None) -> Json:
    def run(market: Market) -> Json:
        origin = _origin(caller, body)
        quote = cancel_quote(market, read_number(number), origin, body.tier if body else None)
        return describe_quote(market, quote, origin.participant)

    return await caller.command("rfq-quote-cancel", body, run)


@router.post("/rfqs/{number}/publish")
async def publish_rfq_book(caller: Trader, number: str, body: RfqStep | None = None) -> Json:
    def run(market: Market) -> Json:
        origin = _origin(caller, body)
        return describe_rfq(market, publish_rfq(market, read_number(number), origin), origin.participant)

    return await caller.command("rfq-publish", body, run)


@router.post("/rfqs/{number}/hit")
async def hit_rfq_quote(caller: Trader, number: str, body: RfqHit) -> Json:
    """Trade one whole side of a quote."""

    def run(market: Market) -> Json:
        origin, terms = _origin(caller, body, body.reference), (_side(body.side), body.quantity, body.price)
        hit = hit_quote(market, read_number(number), body.quote_id, origin, *terms)
        return describe_hit(market, hit, caller.participant)

    return await caller.command("rfq-hit", body, run)


@router.post("/rfqs/{number}/close")
async def close_rfq_book(caller: Trader, number: str, body: RfqStep | None = None) -> Json:
    def run(market: Market) -> Json:
        origin = _origin(caller, body)
        return describe_rfq(market, close_rfq(market, read_number(number), origin), origin.participant)

    return await caller.command("rfq-close", body, run)


@router.get("/cash-hedges")
async def list_cash_hedges(
    caller: Anyone,
    participant: Viewer = "",
    status: HedgeStatus | None = None,
    limit: PageSize = 200,
    offset: Offset = 0,
) -> list[Json]:
    """Today's cash hedges that the caller made or validates, newest first."""
    viewer = whose_records(caller, participant)
    found = (
        hedge
        for hedge in reversed(caller.market.part(Rfqs).cash_hedges.values())
        if viewer in ("", hedge.participant, hedge.details.member) and status in (None, hedge.status)
    )
    return [describe_cash_hedge(caller.market, hedge) for hedge in islice(found, offset, offset + limit)]


@router.post("/cash-hedges/{hedge_id}/confirm")
async def confirm_cash_hedge(caller: Trader, hedge_id: str, body: RfqStep | None = None) -> Json:
    return await _answer_hedge(caller, hedge_id, body, confirm=True)


@router.post("/cash-hedges/{hedge_id}/decline")
async def decline_cash_hedge(caller: Trader, hedge_id: str, body: RfqStep | None = None) -> Json:
    return await _answer_hedge(caller, hedge_id, body, confirm=False)


async def _answer_hedge(caller: Caller, hedge_id: str, body: RfqStep | None, *, confirm: bool) -> Json:
    def run(market: Market) -> Json:
        reason = body.reason if body else ""
        return describe_cash_hedge(
            market, answer_cash_hedge(market, hedge_id, _origin(caller, body), confirm, reason)
        )

    return await caller.command("cash-hedge-confirm" if confirm else "cash-hedge-decline", body, run)


def _origin(caller: Caller, body: RfqStep | None, reference: str = "") -> Origin:
    body = body or RfqStep()
    participant = caller.market.participant(caller.acting_for(body.participant)).participant.id
    return Origin(participant, reference=reference, desk=desk_record(caller, body))


def _principal(body: RfqDetailedStep) -> Principal:
    details = Details(body.client, body.decision_maker, body.executor, body.algorithm)
    return Principal(details, body.own_account, CashDetails(**body.cash.model_dump()) if body.cash else None)


def _side(side: Side | None) -> int:
    return SIDES[side] if side else 0

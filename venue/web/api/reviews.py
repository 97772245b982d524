"""Reviewing, reassigning and cancelling trades (S1-S5)."""

from collections.abc import Callable, Iterable
from typing import Annotated, Literal

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field

from venue.market.model.hours import Hours
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.trade import Trade
from venue.market.model.units import format_decimal
from venue.market.supervision import reviews
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.supervision.default_quote import default_quote, required_default_quote
from venue.market.supervision.interval import Interval, Quote
from venue.market.supervision.notices import known_to
from venue.market.supervision.past_details import recall_details
from venue.market.supervision.reassignment import reassign
from venue.market.supervision.reviews import Review, Reviews
from venue.market.supervision.standing import find_trade
from venue.market.supervision.strategy_reviews import Quoted, judged_interval, judged_price
from venue.records.tables.orders import details_behind
from venue.records.tables.trades import linked_trades
from venue.web.auth.caller import Anyone, Caller, Json, Supervisor, SupervisorOrParticipant
from venue.web.mailer import sending_mail
from venue.web.plumbing.bodies import SIDES, Body, MaybeWhy, Name, OptionalName, Price, Side, Why, read_moment

router = APIRouter(prefix="/api", tags=["supervision"], lifespan=sending_mail)

MAX_QUOTES = 100


class ReviewRequest(MaybeWhy):
    requested_by: OptionalName = ""


class Agreement(Body):
    participant: OptionalName = ""


class Invitation(Body):
    participants: Annotated[list[Name], Field(min_length=1, max_length=MAX_QUOTES)]


class ReviewPrices(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    bid: Price
    ask: Price


class NamedPrices(ReviewPrices):
    participant: Name


class ReviewQuote(Agreement):
    bid: Price
    ask: Price


class Decision(MaybeWhy):
    quotes: list[NamedPrices] = Field(default_factory=list, max_length=MAX_QUOTES)
    theoretical: ReviewPrices | Literal["default"] | None = None
    quoted: Quoted | None = Field(None, description="For a leg of a strategy: what the prices are of")


class Reassignment(Why):
    side: Side
    participant: Name
    reported_at: OptionalName = ""


@router.get("/reviews")
async def list_reviews(
    caller: Anyone, status: Literal["under-review", "cancelled", "standing"] | None = None
) -> list[Json]:
    """Open reviews and those decided in the last 31 days, newest first. A participant sees its own."""
    return [
        describe_review(caller, review)
        for review in reversed(caller.market.part(Reviews).by_trade.values())
        if status in (None, review.status) and may_see_review(caller, review)
    ]


@router.get("/trades/{trade_id}/review")
async def read_review(caller: Anyone, trade_id: int) -> Json:
    """A review, with the interval that its quotes give so far."""
    review = reviews.find_review(caller.market, trade_id)
    if review is None or not may_see_review(caller, review):
        raise reviews.no_review(trade_id)
    return describe_review(caller, review)


@router.post("/trades/{trade_id}/review")
async def request_review(caller: SupervisorOrParticipant, trade_id: int, body: ReviewRequest) -> Json:
    """Report an evident price error, for a side of the trade."""

    def step(market: Market) -> Review:
        if not (caller.participant or body.requested_by):
            raise Refusal("invalid", "Name the side that asks in requested_by")
        side, by_supervisor = caller.acting_for(body.requested_by), not caller.participant
        return reviews.request_review(market, trade_id, side, body.reason, by_supervisor=by_supervisor)

    return await _take_step(caller, "request-review", body, step)


@router.post("/trades/{trade_id}/review/agreement")
async def agree_to_cancel(
    caller: SupervisorOrParticipant, trade_id: int, body: Agreement | None = None
) -> Json:
    """The other side agrees that the price was an error, which cancels the trade."""

    def step(market: Market) -> Review:
        return reviews.agree(market, trade_id, caller.acting_for(body.participant if body else ""))

    return await _take_step(caller, "agree-review", body, step)


@router.post("/trades/{trade_id}/review/invitations")
async def invite_quotes(caller: Supervisor, trade_id: int, body: Invitation) -> Json:
    """Ask participants outside the trade for a bid and an offer."""
    return await _take_step(
        caller,
        "invite-quotes",
        body,
        lambda market: reviews.invite_quotes(market, trade_id, body.participants),
    )


@router.post("/trades/{trade_id}/review/quotes")
async def give_quote(caller: SupervisorOrParticipant, trade_id: int, body: ReviewQuote) -> Json:
    """A bid and an offer as of the time of the trade, from a participant outside it."""

    def step(market: Market) -> Review:
        return reviews.give_quote(
            market, trade_id, Quote(caller.acting_for(body.participant), body.bid, body.ask)
        )

    return await _take_step(caller, "quote-review", body, step)


@router.post("/trades/{trade_id}/review/decision")
async def decide_review(caller: Supervisor, trade_id: int, body: Decision) -> Json:
    """Decide from the quotes given here and earlier or, where there are too few, from theoretical prices."""
    quotes = [Quote(each.participant, each.bid, each.ask) for each in body.quotes]

    def step(market: Market) -> Review:
        if isinstance(body.theoretical, ReviewPrices):
            theoretical: Quote | None = Quote("", body.theoretical.bid, body.theoretical.ask)
        else:
            theoretical = required_default_quote(market, trade_id) if body.theoretical else None
        return reviews.decide(market, trade_id, quotes, theoretical, body.reason, quoted=body.quoted)

    return await _take_step(caller, "decide-review", body, step)


@router.post("/trades/{trade_id}/reassign")
async def reassign_trade(caller: Supervisor, trade_id: int, body: Reassignment) -> Json:
    """Give one side of a broker's entry to the right participant."""

    def run(market: Market) -> Json:
        reported = read_moment(market, body.reported_at) if body.reported_at else None
        legs = reassign(
            market,
            trade_id,
            side=SIDES[body.side],
            participant=body.participant,
            reason=body.reason,
            reported=reported,
        )
        return _outcome(market, trade_id, "standing", legs)

    return await caller.command("reassign-trade", body, run)


@router.post("/trades/{trade_id}/cancel")
async def cancel_trade(caller: Supervisor, trade_id: int, body: Why) -> Json:
    """Cancel a trade of any age that cannot settle."""
    is_recent = find_trade(caller.market, trade_id) is not None
    recorded = [] if is_recent else await caller.context.records.query(linked_trades, trade_id)
    older = [each.trade for each in recorded if each.stands]
    details = await caller.context.records.query(details_behind, older) if older else {}

    def run(market: Market) -> Json:
        recall_details(market, details)
        legs = cancel_unsettleable(market, trade_id, body.reason, older)
        return _outcome(market, trade_id, "cancelled", legs)

    return await caller.command("cancel-trade", body, run)


async def _take_step(
    caller: Caller, action: str, body: Body | None, step: Callable[[Market], Review]
) -> Json:
    return await caller.command(action, body, lambda market: describe_review(caller, step(market)))


def may_see_review(caller: Caller, review: Review) -> bool:
    return caller.participant in ("", *review.sides, *review.invited, *review.quotes)


def describe_review(caller: Caller, review: Review) -> Json:
    """A side does not see the quotes. An outsider sees only what it needs to quote, and its own."""
    trade, request, decision, viewer = review.trade, review.request, review.decision, caller.participant
    quotes = [
        {"participant": quote.participant, "bid": format_decimal(quote.bid), "ask": format_decimal(quote.ask)}
        for quote in review.quotes.values()
        if viewer in ("", quote.participant)
    ]
    hours = caller.market.hours
    brief = {
        "trade_id": str(trade.id),
        "symbol": trade.symbol,
        "trade_time": hours.format(trade.time),
        "delivery": trade.delivery,
    }
    strategy = trade.package and trade.package.description
    if viewer and viewer not in review.sides:
        return brief | {
            "strategy": strategy,
            "status": "closed" if decision else review.status,
            "quotes": quotes,
        }
    interval = decision.interval if decision else None
    if not decision and not viewer and review.quotes:
        interval = judged_interval(trade, review.quotes.values(), caller.market.rules.review_margin_percent)
    others = known_to(viewer, request.legs[1:]) if viewer else request.legs[1:]
    default = None if viewer or decision else default_quote(caller.market, review)
    return _terms(hours, trade, viewer) | {
        "status": review.status,
        "requested_by": trade.name_for(viewer, request.requested_by),
        "requested_at": hours.format(request.time),
        "reason": request.reason if trade.name_for(viewer, request.requested_by) else "",
        "due": hours.format(request.due),
        "late": (decision.time if decision else caller.market.now) > request.due,
        "strategy": strategy,
        "strategy_price": trade.package and format_decimal(trade.package.price),
        "other_legs": [_terms(hours, leg, viewer) for leg in others],
        "invited": [] if viewer else review.invited,
        "quotes": quotes,
        "quotes_needed": caller.market.rules.review_quotes,
        "interval": interval and _interval(interval, judged_price(trade)),
        "default_quote": default and {"bid": format_decimal(default.bid), "ask": format_decimal(default.ask)},
        "basis": decision and decision.basis,
        "decided_at": decision and hours.format(decision.time),
    }


def _outcome(market: Market, trade_id: int, status: str, legs: Iterable[Trade]) -> Json:
    trades = [_terms(market.hours, leg) for leg in legs]
    return {"trade_id": str(trade_id), "status": status, "trades": trades}


def _terms(hours: Hours, trade: Trade, viewer: str = "") -> Json:
    return {
        "trade_id": str(trade.id),
        "symbol": trade.symbol,
        "delivery": trade.delivery,  # the symbol may have moved on since (I6)
        "trade_time": hours.format(trade.time),
        "price": format_decimal(trade.price),
        "quantity": trade.quantity,
        "buyer": trade.name_for(viewer, trade.buy.participant),
        "seller": trade.name_for(viewer, trade.sell.participant),
    }


def _interval(interval: Interval, price: int) -> Json:
    prices = {name: format_decimal(getattr(interval, name)) for name in interval.__struct_fields__}
    return prices | {"holds_price": interval.holds(price)}

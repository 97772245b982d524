"""The venue as a whole: its state, halts (V8), opening out of hours (I5), and the kill switch."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field, StrictBool

from venue.config.values import time_of_day
from venue.market.day import schedule
from venue.market.listings import halts
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import cancel_all, live_orders
from venue.market.rfq.quotes import cancel_quotes, live_quotes, withdraw_from_rfqs
from venue.web.auth.caller import Anyone, Caller, Json, Supervisor, SupervisorOrParticipant
from venue.web.auth.session_names import find_session
from venue.web.plumbing.bodies import Name, Why, read_moment

router = APIRouter(prefix="/api", tags=["venue"])


class Opening(Why):
    until: Annotated[Name, Field(description='A date and time, "HH:MM" today, or "now" to end an opening')]


class Kill(Why):
    """An empty name is refused, so that a script's unset variable cannot widen the choice."""

    participant: Name | None = None
    session: Name | None = None
    symbol: Name | None = None
    order_id: Annotated[str, Field(pattern=r"^[0-9]{1,18}$", coerce_numbers_to_str=True)] | None = None
    all: StrictBool = False


@router.get("/me")
async def read_me(caller: Anyone) -> Json:
    """Who the token speaks for."""
    return {"name": caller.name, "role": caller.role, "participant": caller.participant or None}


@router.get("/venue")
async def read_venue(caller: Anyone) -> Json:
    return describe_venue(caller.market)


@router.post("/venue/halt")
async def halt_venue(caller: Supervisor, body: Why) -> Json:
    """Stop entry and trading in every instrument. The orders stay."""

    def run(market: Market) -> Json:
        halts.halt_venue(market, body.reason)
        return describe_venue(market)

    return await caller.command("halt-venue", body, run)


@router.post("/venue/resume")
async def resume_venue(caller: Supervisor, body: Why) -> Json:
    """Lift the venue's halt. Instruments with a stop of their own keep it."""

    def run(market: Market) -> Json:
        halts.resume_venue(market, body.reason)
        return describe_venue(market)

    return await caller.command("resume-venue", body, run)


@router.post("/venue/open")
async def open_out_of_hours(caller: Supervisor, body: Opening) -> Json:
    """Trade from now until a time today, whatever the usual hours."""

    def run(market: Market) -> Json:
        schedule.open_out_of_hours(market, _opening_end(market, body.until))
        return describe_venue(market)

    return await caller.command("open-out-of-hours", body, run)


@router.post("/kill-switch")
async def kill_switch(caller: SupervisorOrParticipant, body: Kill) -> Json:
    """Cancel the live orders that match everything given. A participant reaches only its own.

    Unless an order is named, the matching quotes go too; and unless a session is, the matching RFQs.
    """

    def run(market: Market) -> Json:
        participant = caller.acting_for(body.participant) if caller.participant else body.participant or ""
        orders = _chosen_orders(caller, participant, body)
        if not (body.session or body.order_id):
            withdraw_from_rfqs(market, participant, body.symbol or "")
        elif body.session and not body.order_id:
            session = find_session(caller, body.session).key
            quotes = live_quotes(market, participant, body.symbol or "")
            cancel_quotes(market, [it for it in quotes if it.origin.session == session], "kill-switch")
        return {"cancelled": len(cancel_all(market, orders, "kill-switch", f"Kill switch: {body.reason}"))}

    return await caller.command("kill-switch", body, run)


def _chosen_orders(caller: Caller, participant: str, body: Kill) -> list[Order]:
    is_narrowed = any((body.participant, body.session, body.symbol, body.order_id))
    if is_narrowed and body.all:
        raise Refusal("invalid", "Leave out all when you name a participant, session, symbol or order_id")
    if not (participant or is_narrowed or body.all):
        raise Refusal("invalid", "Name a participant, session, symbol or order_id, or set all to true")
    orders = live_orders(caller.market, participant, body.symbol or "")
    if body.session:
        key = find_session(caller, body.session).key
        orders = [order for order in orders if order.session == key]
    if body.order_id:
        orders = [order for order in orders if order.id == int(body.order_id)]
        if not orders:
            raise Refusal("unknown-order", f"There is no live order {body.order_id} that fits this request")
    return orders


def _opening_end(market: Market, until: str) -> int:
    if until == "now":
        return market.now
    try:
        return market.hours.at(market.day.today, time_of_day(until))
    except ValueError:
        return read_moment(market, until)


def describe_venue(market: Market) -> Json:
    day, hours = market.day, market.hours
    return {
        "name": market.rules.name,
        "mic": market.rules.mic,
        "now": hours.format(market.now),
        "status": "halted" if market.halt is not None else "open" if day.is_open else "closed",
        "halt_reason": market.halt,
        "business_day": hours.is_business_day(day.today),
        "opens": hours.format(hours.at(day.today, market.rules.open)),
        "closes": hours.format(hours.at(day.today, market.rules.close)),
        "period": day.period + 1 if day.is_open else None,
        "open_until": hours.format(day.open_until) if day.open_until > market.now else None,
    }

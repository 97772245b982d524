"""The market's clock."""

import asyncio

from fastapi import APIRouter

from venue.clock import SimulatedClock
from venue.engine import Engine
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import MINUTE
from venue.market.operations.actions import Action, perform
from venue.market.operations.timekeeping import STEP_TOLERANCE, Timekeeping, settle_leap
from venue.web.auth.caller import Anyone, Json, Supervisor
from venue.web.plumbing.bodies import Body, Name, Why, read_moment

router = APIRouter(prefix="/api", tags=["clock"])

MAX_STEP_DAYS = 2000


class Move(Body):
    to: Name


@router.get("/clock")
async def read_clock(caller: Anyone) -> Json:
    return _describe(caller.engine)


@router.post("/clock")
async def move_clock(caller: Supervisor, body: Move) -> Json:
    """Move a simulated clock forward. Everything due on the way happens, in order."""
    engine = caller.engine
    moment = read_moment(engine.market, body.to)
    request = f"{caller.route} {body.model_dump_json(exclude_unset=True)}"
    action = Action(operator=caller.name, role=caller.role, name="move-clock", reason="", request=request)

    # Not `caller.command`: each timer on the way is a command of its own.
    def move() -> bool:
        engine.execute(perform, action, lambda market: _check_move(engine, moment))
        return engine.step_clock(moment)

    has_arrived = await asyncio.wrap_future(engine.submit(move))
    while not has_arrived:
        has_arrived = await asyncio.wrap_future(engine.submit(lambda: engine.step_clock(moment)))
    return _describe(engine)


@router.post("/clock/confirm")
async def confirm_clock(caller: Supervisor, body: Why) -> Json:
    """Accept a leap of the system clock. Whatever it makes due then happens. The halt stays."""
    engine = caller.engine

    def confirm(market: Market) -> Json:
        leap = market.part(Timekeeping).unconfirmed_leap
        if not leap or abs(engine.clock.system_lead() - leap) > STEP_TOLERANCE:
            raise Refusal("conflict", "There is no leap of the system clock to confirm")
        settle_leap(market)
        engine.clock.adjust(leap)
        return {"now": market.hours.format(engine.clock.now())}

    return await caller.command("confirm-clock", body, confirm)


def _check_move(engine: Engine, moment: int) -> str:
    market = engine.market
    if not isinstance(engine.clock, SimulatedClock):
        raise Refusal("conflict", "The clock is the real one; start the venue with --clock to simulate it")
    if moment < market.now:
        raise Refusal(
            "conflict", f"The clock only moves forward, and it is {market.hours.format(market.now)}"
        )
    if moment > market.now + MAX_STEP_DAYS * 24 * 60 * MINUTE:
        raise Refusal("invalid", f"The clock moves at most {MAX_STEP_DAYS} days at a time")
    return ""


def _describe(engine: Engine) -> Json:
    market = engine.market
    return {
        "now": market.hours.format(market.now),
        "simulated": isinstance(engine.clock, SimulatedClock),
        "open": market.day.is_open,
    }

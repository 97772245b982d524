"""A test venue's behaviours, which script its answers to FIX messages."""

from itertools import islice
from typing import Annotated, Any

from fastapi import APIRouter, Query
from pydantic import Field

from venue.fix import tags
from venue.fix.dictionary.describe import describe
from venue.fix.session.monitor import LineEvent
from venue.fix.testing.sets import SETS
from venue.fix.testing.steps import STEPS
from venue.fix.testing.venue import TestVenue
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.testing.behaviours import (
    Behaviours,
    BehaviourSet,
    Definition,
    remove_behaviour,
    set_behaviour,
)
from venue.records.latest_messages import message_text
from venue.web.auth.caller import Caller, Json, Operator, Supervisor
from venue.web.plumbing.bodies import MaybeWhy

router = APIRouter(prefix="/api", tags=["test venue"])

_KEYS = ("session", "when", "do", "use", "times", "every")
_MOST_WAITING_SHOWN = 200


class NewBehaviour(MaybeWhy):
    """The readers of venue.toml check the values, in the command."""

    session: Annotated[Any, Field(description="A peer's CompID. Without it, every session.")] = None
    when: Annotated[Any, Field(examples=[{"35": "D", "38": ">1000"}])] = None
    do: Annotated[Any, Field(examples=[["pending", "wait 0.5", "fill 4"]])] = None
    use: Annotated[Any, Field(description="A named set, in place of `do`")] = None
    times: Annotated[Any, Field(description="It is removed after this many messages")] = None
    every: Annotated[Any, Field(description="Only every Nth message that matches")] = None


@router.get("/behaviours")
async def read_behaviours(caller: Operator) -> list[Json]:
    """In the order in which they are tried."""
    _test_venue(caller)
    return [_describe(caller.market, each) for each in caller.market.part(Behaviours).active.values()]


@router.get("/behaviours/choices")
async def read_choices(caller: Operator) -> Json:
    """The steps and the named sets."""
    _test_venue(caller)
    return {
        "steps": [{"name": name, "form": form, "effect": text} for name, (_, form, text) in STEPS.items()],
        "sets": [
            {"name": name, "summary": each.summary, "behaviours": list(map(_written, each.members))}
            for name, each in SETS.items()
        ],
    }


@router.get("/behaviours/waiting")
async def read_waiting(caller: Operator) -> list[Json]:
    """The oldest 200 messages whose behaviour is in a wait or a silence, with the steps that are left."""
    _test_venue(caller)
    return [
        {
            "behaviour_id": script.behaviour_id,
            "session": script.session,
            "sequence_number": dict(script.message)[tags.MsgSeqNum],
            "answered": script.is_answered,
            "resumes": caller.market.hours.format(script.resume_at),
            "do": script.steps,
        }
        for script in list(caller.market.part(Behaviours).waiting.values())[:_MOST_WAITING_SHOWN]
    ]


@router.post("/behaviours")
async def add_behaviour(caller: Supervisor, body: NewBehaviour) -> Json:
    """Script the answer to matching messages. It is tried after those set before, and survives a restart."""
    table = {key: value for key, value in body.given(_KEYS).items() if value is not None}

    def run(market: Market) -> Json:
        return _describe(market, set_behaviour(market, _test_venue(caller).read_behaviour(table)))

    return await caller.command("set-behaviour", body, run)


@router.post("/behaviours/clear")
async def clear_behaviours(caller: Supervisor, body: MaybeWhy | None = None) -> Json:
    """Remove them all. Those of venue.toml come back at the next start."""

    def run(market: Market) -> Json:
        _test_venue(caller)
        removed = list(market.part(Behaviours).active)
        for behaviour_id in removed:
            remove_behaviour(market, behaviour_id)
        return {"removed": removed}

    return await caller.command("clear-behaviours", body, run)


@router.post("/behaviours/{behaviour_id}/remove")
async def remove_one(caller: Supervisor, behaviour_id: int, body: MaybeWhy | None = None) -> Json:
    """Messages that it has already taken still get the rest of its steps."""

    def run(market: Market) -> Json:
        _test_venue(caller)
        remove_behaviour(market, behaviour_id)
        return {"removed": [behaviour_id]}

    return await caller.command("remove-behaviour", body, run)


@router.get("/line-messages")
async def read_line_messages(
    caller: Operator,
    session: Annotated[
        str, Query(description="A peer's CompID or a session's full name; by default, all")
    ] = "",
    after: Annotated[int, Query(ge=0, description="The `last` of the answer before")] = 0,
    limit: Annotated[int, Query(ge=1, le=200)] = 100,
) -> Json:
    """Oldest first, from the last 2,000: messages as they crossed the line, and a note for each step."""
    monitor = _test_venue(caller).monitor
    start = after if after <= monitor.last_number else 0  # the venue has restarted
    wanted = (
        each
        for each in monitor.entries
        if each.number > start and (session in ("", each.session) or each.session.endswith(f"->{session}"))
    )
    page = list(islice(wanted, limit))
    return {
        "last": page[-1].number if len(page) == limit else monitor.last_number,
        "messages": [_describe_entry(caller.market, each) for each in page],
    }


def _describe_entry(market: Market, entry: LineEvent) -> Json:
    text = message_text(entry.content)
    rows = [] if entry.direction == "note" else describe(text)
    return {
        "number": entry.number,
        "time": market.hours.format(entry.wall_time),
        "session": entry.session,
        "direction": entry.direction,
        "type": next((row.value_name or row.value for row in rows if str(row.tag) == tags.MsgType), None),
        "text": text.replace("\x01", "|"),
        "fields": [row._asdict() for row in rows],
    }


def _test_venue(caller: Caller) -> TestVenue:
    if caller.engine.test_venue is None:
        text = "This needs a test venue, and this one is real; see `venue init --template test`"
        raise Refusal("conflict", text)
    return caller.engine.test_venue


def _written(definition: Definition) -> Json:
    return {
        "session": definition.session or None,
        "when": {key: texts[0] if len(texts) == 1 else texts for key, texts in definition.when.items()},
        "do": definition.do or None,
        "use": definition.use or None,
        "times": definition.times,
        "every": definition.every,
    }


def _describe(market: Market, behaviour: BehaviourSet) -> Json:
    return {
        "behaviour_id": behaviour.id,
        **_written(behaviour.definition),
        "used": market.part(Behaviours).uses[behaviour.id],
        "from_file": behaviour.from_file,
    }

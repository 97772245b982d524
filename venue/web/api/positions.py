"""Net positions, limits, approved hedges and restrictions (S9)."""

from fastapi import APIRouter

from venue.market.model.state import Market
from venue.market.positions import limits, restriction
from venue.market.positions.limits import Key, PositionLimits, counted_position
from venue.market.positions.months import Term, netted_name, shares
from venue.market.positions.net import NetPositions, net_position
from venue.market.positions.restriction import Restrictions, is_restricted
from venue.web.auth.caller import Anyone, Caller, Json, Supervisor
from venue.web.plumbing.bodies import Name, OptionalName, Whole, Why

router = APIRouter(prefix="/api/positions", tags=["positions"])


class NewLimit(Why):
    product: Name
    term: Term
    limit: Whole | None


class Hedge(Why):
    participant: Name
    product: Name
    term: Term
    amount: Whole


class Restriction(Why):
    participant: Name
    product: OptionalName = ""


def chosen_participant(caller: Caller, participant: str) -> str:
    """Empty for all, which only an operator gets."""
    if not (caller.participant or participant):
        return ""
    return caller.market.participant(caller.acting_for(participant)).participant.id


@router.get("")
async def list_positions(caller: Anyone, participant: str = "") -> list[Json]:
    """Net positions against their limits, in MWh or tonnes. A participant sees its own."""
    market, chosen = caller.market, chosen_participant(caller, participant)
    held = {
        (name, *bucket)
        for (product, _, delivery), contract in market.part(NetPositions).contracts.items()
        for bucket, _ in shares(product, delivery, contract.unit_energy, market.day.today)
        for name, net in contract.net.items()
        if net
    }
    hedged = market.part(PositionLimits).hedges
    keys = sorted(held | {(name, netted_name(product), term) for name, product, term in hedged})
    return [_position(market, key) for key in keys if chosen in ("", key[0])]


@router.get("/limits")
async def list_limits(caller: Anyone) -> list[Json]:
    """The limits in force, in MWh or tonnes."""
    state = caller.market.part(PositionLimits)
    buckets = sorted({(netted_name(product), term) for product, term in state.limits})
    return [{"product": it[0], "term": it[1], "limit": state.limit(it)} for it in buckets]


@router.post("/limits")
async def set_limit(caller: Supervisor, body: NewLimit) -> Json:
    """Set a limit, or remove it with null."""

    def run(market: Market) -> Json:
        limits.set_limit(market, body.product, body.term, body.limit)
        return {"product": limits.product_named(market, body.product), "term": body.term, "limit": body.limit}

    return await caller.command("set-position-limit", body, run)


@router.post("/hedges")
async def approve_hedge(caller: Supervisor, body: Hedge) -> Json:
    """Approve a hedge, in place of the one before. An amount of 0 withdraws it."""

    def run(market: Market) -> Json:
        limits.approve_hedge(market, body.participant, body.product, body.term, body.amount)
        return _position(market, (body.participant, limits.product_named(market, body.product), body.term))

    return await caller.command("approve-hedge", body, run)


@router.get("/restrictions")
async def list_restrictions(caller: Anyone, participant: str = "") -> list[Json]:
    """Who may only reduce positions. A null product stands for all."""
    chosen = chosen_participant(caller, participant)
    return [
        {"participant": name, "product": product or None, "reason": reason}
        for name, reasons in caller.market.part(Restrictions).reasons.items()
        for product, reason in reasons.items()
        if chosen in ("", name)
    ]


@router.post("/restrictions")
async def restrict(caller: Supervisor, body: Restriction) -> Json:
    """Allow only orders that reduce a position, in one product or all. Other live orders are cancelled."""

    def run(market: Market) -> Json:
        restriction.restrict(market, body.participant, body.product, body.reason)
        return {"participant": body.participant, "product": body.product or None, "restricted": True}

    return await caller.command("restrict-positions", body, run)


@router.post("/restrictions/lift")
async def lift_restriction(caller: Supervisor, body: Restriction) -> Json:
    """End a restriction."""

    def run(market: Market) -> Json:
        restriction.lift_restriction(market, body.participant, body.product)
        return {"participant": body.participant, "product": body.product or None, "restricted": False}

    return await caller.command("lift-restriction", body, run)


def _position(market: Market, key: Key) -> Json:
    (participant, product, term), state = key, market.part(PositionLimits)
    contracts = [
        {"settlement": settlement, "delivery": delivery, "quantity": quantity, "net": quantity * size}
        for (name, settlement, delivery), it in market.part(NetPositions).contracts.items()
        if (quantity := it.net.get(participant, 0) // it.unit_energy)
        for bucket, size in shares(name, delivery, it.unit_energy, market.day.today)
        if bucket == (product, term)
    ]
    return {
        "participant": participant,
        "product": product,
        "term": term,
        "net": net_position(market, *key),
        "hedge": state.hedge(key),
        "counted": counted_position(market, key),
        "limit": state.limit((product, term)),
        "level": state.levels.get(key, "within"),
        "restricted": is_restricted(market, participant, product),
        "contracts": contracts,
    }

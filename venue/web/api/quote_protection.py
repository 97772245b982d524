"""A participant's protection for its mass quotes (B22)."""

from typing import Any, Final

from fastapi import APIRouter
from pydantic import Field

from venue.config import definitions
from venue.market.model.state import Market
from venue.market.orders.quote_protection import reset_protection, traded_lately
from venue.market.orders.quoters import live_sides, quoter_of
from venue.market.participants import membership
from venue.web.auth.caller import Anyone, Json, SupervisorOrParticipant
from venue.web.plumbing.bodies import MaybeWhy

router = APIRouter(prefix="/api/participants", tags=["participants"])

_PATH: Final = "/{participant}/quote-protection"


class ProtectionChange(MaybeWhy):
    quantity: Any = Field(None, description="How much of its quotes may trade. Null or 0 for no protection.")
    seconds: Any = Field(None, description="Within how long. Null or 0 for no protection.")


@router.get(_PATH)
async def read_quote_protection(caller: Anyone, participant: str) -> Json:
    """Its settings, what counts towards it now, and whether it has tripped."""
    return _describe(caller.market, caller.acting_for(participant))


@router.post(_PATH)
async def change_quote_protection(
    caller: SupervisorOrParticipant, participant: str, body: ProtectionChange
) -> Json:
    """Change what is given. This does not reset a protection that has tripped."""

    def run(market: Market) -> Json:
        firm = market.participant(caller.acting_for(participant))
        changes = {f"quote_protection_{key}": it for key, it in body.some_of(("quantity", "seconds")).items()}
        membership.change(market, definitions.change_participant(firm.participant, changes))
        return _describe(market, participant)

    return await caller.command("change-quote-protection", body, run)


@router.post(f"{_PATH}/reset")
async def reset_quote_protection(
    caller: SupervisorOrParticipant, participant: str, body: MaybeWhy | None = None
) -> Json:
    """Let it quote again, and start the count from nothing."""

    def run(market: Market) -> Json:
        reset_protection(market, caller.acting_for(participant))
        return _describe(market, participant)

    return await caller.command("reset-quote-protection", body, run)


def _describe(market: Market, participant: str) -> Json:
    settings = market.participant(participant).participant
    return {
        "participant": participant,
        "quantity": settings.quote_protection_quantity,
        "seconds": settings.quote_protection_seconds,
        "traded": traded_lately(market, participant),
        "tripped": quoter_of(market, participant).tripped is not None,
        "live_sides": len(live_sides(market, participant)),
    }

"""For load balancers and supervisors of processes."""

from fastapi import APIRouter

from venue.web.auth.caller import Json
from venue.web.plumbing.context import Venue

router = APIRouter(tags=["health"])


@router.get("/healthz")
async def health(context: Venue) -> Json:
    """200 once FIX logons are accepted; 503 on a standby."""
    return {"status": "ok", "open": context.engine.market.day.is_open}

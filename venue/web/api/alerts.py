"""Supervision's alerts."""

from itertools import islice
from typing import Annotated, Literal

from fastapi import APIRouter, Query

from venue.market.model.state import Market
from venue.market.notices.alerts import Alerts, acknowledge
from venue.web.auth.caller import Json, Operator, Supervisor
from venue.web.plumbing.bodies import MaybeWhy
from venue.web.views.notices import describe_alert

router = APIRouter(prefix="/api/alerts", tags=["alerts"])


@router.get("")
async def read_alerts(
    caller: Operator,
    status: Literal["open", "acknowledged", "all"] = "open",
    limit: Annotated[int | None, Query(ge=1, le=10**6, description="By default, all of them")] = None,
) -> list[Json]:
    """Newest first. Of the acknowledged ones, only the latest are kept here."""
    market = caller.market
    alerts = market.part(Alerts)
    waiting = reversed(alerts.open.values()) if status != "acknowledged" else ()
    found = [describe_alert(market, alert, None) for alert in islice(waiting, limit)]
    if status != "open":
        found += [describe_alert(market, *each) for each in alerts.acknowledged]
    return sorted(found, key=lambda each: -int(each["alert_id"]))[:limit]


@router.post("/{alert_id}/acknowledge")
async def acknowledge_alert(caller: Supervisor, alert_id: int, body: MaybeWhy | None = None) -> Json:
    def run(market: Market) -> Json:
        acknowledge(market, alert_id, caller.name, body.reason if body else "")
        return describe_alert(market, *market.part(Alerts).acknowledged[-1])

    return await caller.command("acknowledge-alert", body, run)

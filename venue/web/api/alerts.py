"""Supervision's alerts."""

from itertools import islice
from typing import Annotated, Literal

from fastapi import APIRouter, Query

from venue.market.model.state import Market
from venue.market.notices.alerts import AlertAcknowledged, AlertRaised, Alerts, acknowledge
from venue.web.auth.caller import Json, Operator, Supervisor
from venue.web.plumbing.bodies import MaybeWhy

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
    found = [_describe(market, alert, None) for alert in islice(waiting, limit)]
    if status != "open":
        found += [_describe(market, *each) for each in alerts.acknowledged]
    return sorted(found, key=lambda each: -int(each["alert_id"]))[:limit]


@router.post("/{alert_id}/acknowledge")
async def acknowledge_alert(caller: Supervisor, alert_id: int, body: MaybeWhy | None = None) -> Json:
    def run(market: Market) -> Json:
        acknowledge(market, alert_id, caller.name, body.reason if body else "")
        return _describe(market, *market.part(Alerts).acknowledged[-1])

    return await caller.command("acknowledge-alert", body, run)


def _describe(market: Market, alert: AlertRaised, seen: AlertAcknowledged | None) -> Json:
    return {
        "alert_id": str(alert.id),
        "time": market.hours.format(alert.time),
        "kind": alert.kind,
        "symbol": alert.symbol or None,
        "participant": alert.participant or None,
        "text": alert.text,
        "status": "open" if seen is None else "acknowledged",
        "acknowledged_by": seen.operator if seen else None,
        "acknowledged_at": market.hours.format(seen.time) if seen else None,
        "reason": seen.note if seen else None,
    }

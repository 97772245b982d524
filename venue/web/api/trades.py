"""Trades as their sides and the operators see them: at once and in full, deferred or not."""

from datetime import date
from typing import Annotated

from attrs import evolve
from fastapi import APIRouter, Query

from venue.market.model.refusal import Refusal
from venue.records.days import span_of_days
from venue.records.tables.trades import RecordedTrade
from venue.records.trade_search import (
    TradeSearch,
    contract_named,
    recent_since,
    recorded_trades,
    todays_trades,
)
from venue.web.api.orders import PageSize, whose_records
from venue.web.auth.caller import Anyone, Caller, Json
from venue.web.views.orders import describe_trade

router = APIRouter(prefix="/api/trades", tags=["trades"])


@router.get("")
async def read_trades(
    caller: Anyone,
    participant: str = "",
    symbol: str = "",
    order_id: int | None = None,
    first_day: Annotated[date | None, Query(alias="from")] = None,
    last_day: Annotated[date | None, Query(alias="to")] = None,
    limit: PageSize = 100,
    before: Annotated[int, Query(description="The last trade_id of the previous page")] = 0,
) -> list[Json]:
    """Newest first. Without dates, today's standing trades; with either, the cancelled ones too."""
    market, records = caller.market, caller.context.records
    search = TradeSearch(
        participant=whose_records(caller, participant),
        symbol=symbol,
        contract=contract_named(market, symbol),
        order_id=order_id,
    )
    midnight = market.hours.at(market.day.today, 0)
    if first_day is not None or last_day is not None:
        since, until = span_of_days(market.hours, first_day, last_day)
        rows = await records.query(recorded_trades, evolve(search, since=since, until=until), limit, before)
    elif recent_since(market) > midnight:
        search = evolve(search, since=midnight, only_standing=True)
        rows = await records.query(recorded_trades, search, limit, before)
    else:
        rows = todays_trades(market, search, limit, before)
    return [_describe(caller, row) for row in rows]


@router.get("/{trade_id}")
async def read_trade(caller: Anyone, trade_id: int) -> Json:
    """A trade of any day. Another participant's gets the same answer as one that does not exist."""
    search = TradeSearch(participant=caller.participant, trade_id=trade_id)
    rows = todays_trades(caller.market, search, 1)
    for row in rows or await caller.context.records.query(recorded_trades, search, 1):
        return _describe(caller, row)
    raise Refusal("not-found", f"Unknown trade {trade_id}")


def _describe(caller: Caller, row: RecordedTrade) -> Json:
    return describe_trade(caller.market, row.trade, caller.participant, stands=row.stands)

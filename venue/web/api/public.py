"""What was published, free and without a token, once the public delay has passed (T2)."""

import datetime
from collections.abc import AsyncIterator, Callable
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Response

from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import MINUTE, SECOND, format_time
from venue.market.positions.weekly import Weekly
from venue.records import published
from venue.records.days import read_moment
from venue.records.formats import MEDIA_TYPES, render
from venue.records.published import Ask, Page
from venue.records.reports.positions import WEEKLY_COLUMNS, weekly_rows
from venue.web.plumbing.context import Context, Venue
from venue.web.plumbing.paging import ROWS_ANSWER, Dates, Paged, Symbol


async def _wait_in_line(context: Venue) -> AsyncIterator[None]:
    async with context.public.admitted():
        yield


router = APIRouter(
    prefix="/public", tags=["public"], dependencies=[Depends(_wait_in_line)], responses=ROWS_ANSWER
)


@router.get("/trades")
async def public_trades(context: Venue, pager: Paged, days: Dates, symbol: Symbol = None) -> Response:
    """Delayed publications of trades, newest first. Dates are those of publication."""
    market = context.engine.market
    ask = pager.ask(market, symbol, _horizon(market), days)
    return pager.answer(await _page(context, published.trades, ask))


@router.get("/books")
async def public_books(
    context: Venue,
    pager: Paged,
    symbol: Symbol = None,
    at: Annotated[str | None, Query(max_length=50, description="A past moment; else the latest")] = None,
    depth: Annotated[int, Query(ge=0, le=10**6, description="Prices a side, or 0 for all")] = 0,
) -> Response:
    """The shown orders as they stood before the delay, bids and then offers, best first."""
    market = context.engine.market
    horizon = _horizon(market)
    moment = read_moment(market.hours, at) if at else horizon
    if moment > horizon:
        raise Refusal(
            "invalid", f"Books are public up to {market.hours.format(horizon)}; ask for no later (T2)"
        )
    page = await _page(context, published.books, pager.ask(market, symbol, moment), depth)
    return pager.answer(page, at=format_time(moment))


@router.get("/books/changes")
async def public_book_changes(context: Venue, pager: Paged, days: Dates, symbol: Symbol = None) -> Response:
    """The delayed history of the shown orders, newest first. A quantity of 0 means that one has gone."""
    market = context.engine.market
    ask = pager.ask(market, symbol, _horizon(market), days)
    return pager.answer(await _page(context, published.book_changes, ask))


@router.get("/rfqs")
async def public_rfqs(context: Venue, pager: Paged, days: Dates, symbol: Symbol = None) -> Response:
    """Delayed publications of requests for quote, newest first: what each `RFQ-` book was for."""
    market = context.engine.market
    ask = pager.ask(market, symbol, _horizon(market), days)
    return pager.answer(await _page(context, published.rfqs, ask))


@router.get("/positions")
async def weekly_positions(
    context: Venue, date: datetime.date | None = None, format: Literal["json", "csv"] = "json"
) -> Response:
    """The weekly report (ITS 4) for a Friday of the last year; by default the latest."""
    weeks = context.engine.market.part(Weekly).published
    if date is not None and date not in weeks:
        latest = f"; the latest is for {max(weeks)}" if weeks else ""
        raise Refusal("not-found", f"No weekly report is published for {date}{latest}")
    week = weeks[date or max(weeks)] if weeks else None

    async def write() -> Page:
        rows = weekly_rows(week, context.engine.market.rules) if week else ()
        return Page(b"".join(render(WEEKLY_COLUMNS, rows, format)), None)

    page = await context.public.page((week and (week.friday, week.version), format), write)
    return Response(page.body, media_type=MEDIA_TYPES[format])


@router.get("/instruments")
async def public_instruments(context: Venue, pager: Paged, symbol: Symbol = None) -> Response:
    """What is listed now. It holds no prices, so it is not delayed."""
    market = context.engine.market
    return pager.answer(await _page(context, published.instruments, pager.ask(market, symbol, market.now)))


def _horizon(market: Market) -> int:
    """The latest moment that is public. It moves in whole seconds, so that answers can be shared."""
    return market.now - market.now % SECOND - market.rules.public_delay_minutes * MINUTE


async def _page(context: Context, query: Callable[..., Page], ask: Ask, *more: object) -> Page:
    engine = context.engine
    # The past is fixed. The present moment can still gain rows, as a simulated clock stands still.
    version = engine.journal.last_number if ask.until > engine.market.now else 0
    return await context.public.page(
        (query, ask, more, version), lambda: context.records.query(query, ask, *more)
    )

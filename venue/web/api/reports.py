"""Reports to download, and the history that charts are drawn from."""

from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi.responses import StreamingResponse

from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER
from venue.records import download, published
from venue.records.export import all_reports, find_report
from venue.records.formats import MEDIA_TYPES
from venue.records.report import Selection
from venue.records.worker import RecordsWorker, caught_up
from venue.web.auth.caller import Anyone, Json
from venue.web.plumbing.paging import ROWS_ANSWER, Dates, Paged, Style, Symbol
from venue.web.plumbing.rationing import Downloads
from venue.web.plumbing.symbols import SYMBOL

router = APIRouter(prefix="/api", tags=["reports"])

Text = Annotated[str | None, Query(max_length=200)]


@router.get("/reports")
async def list_reports(caller: Anyone) -> list[Json]:
    """The reports that this token may download."""
    return [
        {key: getattr(each, key) for key in ("name", "summary", "filters", "required", "columns")}
        for each in all_reports().values()
        if each.for_participants or not caller.participant
    ]


@router.get("/reports/{name}", responses=ROWS_ANSWER)
async def download_report(
    caller: Anyone,
    name: str,
    style: Style,
    days: Dates,
    symbol: Symbol = None,
    participant: Text = None,
    order: Annotated[int | None, Query(ge=1, lt=1 << 63)] = None,
    session: Text = None,
    at: Text = None,
) -> Response:
    """A whole report, streamed. A participant gets only its own trades and confirmations."""
    chosen, context = find_report(name), caller.context
    if caller.participant:
        if not chosen.for_participants:
            raise Refusal("forbidden", f"The report {name} is for the venue's operators")
        participant = caller.acting_for(participant)
    selection = Selection(
        first_day=days[0],
        last_day=days[1],
        symbol=symbol or None,
        participant=participant or None,
        order=order,
        session=session or None,
        at=at or None,
    )
    worker = context.downloads.begin(context.location, caller.participant)
    try:
        await context.records.query(caught_up)  # it has the books in memory; the new process has not
        first = await worker.query(download.first_piece, name, selection, style)
    except BaseException:
        context.downloads.end(worker)
        raise
    context.downloads.await_client(worker)
    return StreamingResponse(
        _pieces(context.downloads, worker, first),
        media_type=MEDIA_TYPES[style],
        headers={"Content-Disposition": f'attachment; filename="{chosen.name}.{style}"'},
    )


async def _pieces(downloads: Downloads, worker: RecordsWorker, piece: bytes | None) -> AsyncIterator[bytes]:
    """A failure breaks the connection off, so that half a report is never taken for a whole one."""
    try:
        while piece is not None:
            yield piece
            downloads.resume(worker)
            piece = await worker.query(download.next_piece)
            downloads.await_client(worker)
    finally:
        downloads.end(worker)


@router.get("/published-trades", responses=ROWS_ANSWER)
async def published_trades(caller: Anyone, pager: Paged, days: Dates, symbol: Symbol = None) -> Response:
    """T1: the rows of /public/trades, without the delay."""
    ask = pager.ask(caller.market, symbol, NEVER, days)
    return pager.answer(await caller.context.records.query(published.trades, ask))


@router.get(f"/instruments/{SYMBOL}/references", responses=ROWS_ANSWER)
async def reference_history(caller: Anyone, symbol: str, pager: Paged, days: Dates) -> Response:
    """Each change of the reference and its limits, newest first. Participants get none if illiquid."""
    is_hidden = caller.participant and not caller.market.contract(symbol).shows_prices
    ask = pager.ask(caller.market, symbol, 0 if is_hidden else NEVER, days)
    return pager.answer(
        await caller.context.records.query(published.references, ask, bool(caller.participant))
    )

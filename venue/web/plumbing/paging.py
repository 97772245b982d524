"""What the paged routes of published data share: their parameters, and the link to the next page."""

from datetime import date
from typing import Annotated, Any, Final, Literal
from urllib.parse import quote, urlencode

from attrs import frozen
from fastapi import Depends, Query, Request, Response

from venue.market.model.state import Market
from venue.market.products.catalogue import fixed_symbol
from venue.records.days import choose_days, span_of_days
from venue.records.formats import MEDIA_TYPES, Format
from venue.records.published import Ask, Page

MAX_PAGE_ROWS: Final = 1000
ROWS_ANSWER: Final[dict[int | str, dict[str, Any]]] = {
    200: {"description": "A list of rows", "content": {"application/json": {}, "text/csv": {}}}
}

Days = tuple[date | None, date | None]
Symbol = Annotated[str | None, Query(max_length=100, description="Only this instrument")]


async def _days(
    day: Annotated[date | None, Query(alias="date", description="One local day")] = None,
    first: Annotated[date | None, Query(alias="from", description="The first local day")] = None,
    last: Annotated[date | None, Query(alias="to", description="The last local day")] = None,
) -> Days:
    return choose_days(day, first, last)


async def _style(
    request: Request, style: Annotated[Literal["json", "csv"] | None, Query(alias="format")] = None
) -> Format:
    return style or ("csv" if request.headers.get("accept", "").startswith("text/csv") else "json")


Dates = Annotated[Days, Depends(_days)]
Style = Annotated[Format, Depends(_style)]


@frozen
class Pager:
    request: Request
    style: Format
    limit: int
    cursor: int | None

    def ask(self, market: Market, symbol: str | None, latest: int, days: Days = (None, None)) -> Ask:
        """For rows up to and including the time `latest`."""
        since, until = span_of_days(market.hours, *days)
        contract = market.contracts.get(market.aliases.get(symbol or "", ""))
        return Ask(
            symbol=symbol or None,
            since=since,
            until=min(until, latest + 1),
            cursor=self.cursor,
            limit=self.limit,
            style=self.style,
            fixed_symbol=fixed_symbol(contract.instrument) if contract else "",
        )

    def answer(self, page: Page, **pinned: str) -> Response:
        headers = {"Vary": "Accept"}
        if page.cursor is not None:
            query = urlencode({**self.request.query_params, **pinned, "cursor": page.cursor})
            headers["Link"] = f'<{quote(self.request.scope["path"])}?{query}>; rel="next"'
        return Response(page.body, media_type=MEDIA_TYPES[self.style], headers=headers)


async def _pager(
    request: Request,
    style: Style,
    limit: Annotated[int, Query(ge=1, le=MAX_PAGE_ROWS, description="Rows on a page")] = 100,
    cursor: Annotated[int | None, Query(ge=1, le=10**15, description="From the `Link` header")] = None,
) -> Pager:
    return Pager(request, style, limit, cursor)


Paged = Annotated[Pager, Depends(_pager)]

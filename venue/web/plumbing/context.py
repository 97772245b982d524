"""What every route can reach."""

from typing import Annotated

from attrs import Factory, define
from fastapi import Depends, HTTPException, Request

from venue.config.model import Config
from venue.engine import Engine
from venue.journal.location import Location
from venue.records.worker import RecordsWorker
from venue.web.plumbing.rationing import Downloads, PublicQueue


@define
class Context:
    config: Config
    location: Location
    primary: Engine | None = None  # None on a standby
    records: RecordsWorker = Factory(lambda context: RecordsWorker(context.location), takes_self=True)
    public: PublicQueue = Factory(PublicQueue)
    downloads: Downloads = Factory(Downloads)

    @property
    def engine(self) -> Engine:
        if self.primary is None:
            raise HTTPException(503, "This venue is a standby or is starting; it is not trading")
        return self.primary


async def context_of(request: Request) -> Context:
    context: Context = request.app.state.context
    return context


Venue = Annotated[Context, Depends(context_of)]

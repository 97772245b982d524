"""The daily position reports (S7)."""

import datetime
from typing import Literal

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel

from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.positions.reports import (
    OPEN_DAYS,
    PositionsReported,
    Reports,
    instruments_on,
    report_deadline,
    report_positions,
)
from venue.records.formats import MEDIA_TYPES
from venue.records.positions.table import TEMPLATE
from venue.records.positions.upload import Upload, read_in_worker
from venue.web.api.positions import chosen_participant
from venue.web.auth.caller import Anyone, Json, SupervisorOrParticipant

router = APIRouter(tags=["positions"])

_FILE = {"schema": {"type": "string", "format": "binary"}}
_MARKS = {"point": ".", "comma": ",", None: ""}


class _Received(BaseModel):
    """Stands for the file in the record of the command."""

    sha256: str


@router.get("/api/positions/template")
async def download_template(caller: Anyone) -> Response:
    """The header of a position file."""
    disposition = {"Content-Disposition": 'attachment; filename="positions.csv"'}
    return Response(TEMPLATE, media_type=MEDIA_TYPES["csv"], headers=disposition)


@router.post(
    "/api/positions/reports", openapi_extra={"requestBody": {"content": {"application/octet-stream": _FILE}}}
)
async def upload_report(
    caller: SupervisorOrParticipant,
    request: Request,
    participant: str = "",
    date: datetime.date | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
) -> Json:
    """A day's positions as CSV or xlsx: the body itself, or a form's one file. It replaces an earlier one."""
    market = caller.market
    firm = market.participant(caller.acting_for(participant))
    days = [market.day.today - datetime.timedelta(days=back) for back in range(OPEN_DAYS + 1)]
    upload = Upload(
        data=await request.body(),
        participant=firm.participant,
        instruments={day: instruments_on(market, day) for day in days},
        max_unpacked_bytes=caller.context.config.limits.max_unpacked_bytes,
        day=date,
        decimal_mark=_MARKS[decimal_mark],
        content_type=request.headers.get("content-type", ""),
    )
    try:
        file = await caller.context.records.query(read_in_worker, upload)
    except Refusal as refusal:
        unusable = refusal

        def refuse(market: Market) -> Json:  # through a command, so that the refusal is on record (S6)
            raise unusable

        return await caller.command("report-positions", None, refuse)

    def run(market: Market) -> Json:
        taken = report_positions(market, firm.participant.id, file.day, file.holdings, file.sha256)
        return _status(market, taken.participant, taken.day, taken) | {
            "ignored_columns": file.ignored_columns
        }

    return await caller.command("report-positions", _Received(sha256=file.sha256), run)


@router.get("/api/positions/reports")
async def list_reports(
    caller: Anyone, participant: str = "", date: datetime.date | None = None
) -> list[Json]:
    """Recent daily reports, newest first: received, awaited or missing. A participant sees its own."""
    market, chosen = caller.market, chosen_participant(caller, participant)
    reports = market.part(Reports)
    owed = {(day, name) for day, names in reports.owed.items() for name in names}
    received = {(day, name) for name, days in reports.received.items() for day in days}
    return [
        _status(market, name, day, reports.received.get(name, {}).get(day))
        for day, name in sorted(owed | received, key=lambda key: (-key[0].toordinal(), key[1]))
        if chosen in ("", name) and date in (None, day)
    ]


def _status(market: Market, participant: str, day: datetime.date, report: PositionsReported | None) -> Json:
    due = report_deadline(market, day)
    return {
        "date": day.isoformat(),
        "participant": participant,
        "status": "received" if report else "awaited" if market.now < due else "missing",
        "due": market.hours.format(due),
        "received_at": report and market.hours.format(report.time),
        "version": report and report.version,
        "rows": report and len(report.holdings),
    }
